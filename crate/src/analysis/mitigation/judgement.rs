//! The claims that a plan's futures bear out, alone and next to the baseline's.

use serde::Serialize;
use tsify::Tsify;

use super::{
    Claim, Course, Fate, Shortfall,
    futures::Futures,
    prospect::{Prospect, floor_pairs},
    watch::CENTURY,
};
use crate::{Result, model::Model, wording};

/// A chance that is further than this from 0 or 1 is part of the finding itself.
const DOUBTFUL: f64 = 0.1;
/// A colony that ends below this share of what its long-run rate would leave is said to fall first.
const STEEPER: f64 = 0.8;
/// A line this many times the floor would belie "falls below the floor".
const CLEAR_OF_FLOOR: f64 = 1.15;

/// What the headline amounts to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Tone {
    /// In most futures the colony keeps itself up in the long run, and does not pass the floor on the way.
    Enough,
    /// Better, but not that.
    NotEnough,
    /// In decline with no help, or harmed.
    Bad,
}

fn same(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs().max(other.abs())
}

/// Whether the expected projection is worse off. Unlike a median, it shows the smallest harm without fail.
fn harms(fate: &Fate, baseline: &Fate) -> bool {
    match fate.years_bought(baseline) {
        _ if fate.course != baseline.course => fate.course < baseline.course,
        Some(years) if years.abs() >= 1e-9 => years < 0.0,
        _ if fate.years_left.is_some() != baseline.years_left.is_some() => fate.years_left.is_some(),
        _ if same(fate.pairs, baseline.pairs) => {
            fate.lambda < baseline.lambda && !same(fate.lambda, baseline.lambda)
        }
        _ => fate.pairs < baseline.pairs,
    }
}

impl Prospect {
    /// Where the colony is heading.
    pub(crate) fn trend(&self, model: &Model) -> Claim {
        let (pairs, years) = (self.at_horizon().0, model.study.settings.years);
        let later = self.begins_otherwise(model);
        match (self.sink, self.course, self.level) {
            (Some(growth), ..) => Claim::IsSink { growth },
            (_, Course::Declines, _) => {
                Claim::Shrinks { growth: self.growth.filter(|growth| *growth < 1.0), later }
            }
            (_, Course::LevelsOff, Some(pairs)) => Claim::LevelsOffAt { pairs },
            (_, Course::LevelsOff, None) => Claim::LevelsOff { pairs, years },
            (_, Course::Steady, _) => Claim::HoldsSteady { later },
            (_, Course::Grows, Some(pairs)) => Claim::GrowsTo { pairs },
            _ if self.growth.is_none() && pairs > 1.02 * self.pairs[0] => Claim::GrowsWithin { pairs, years },
            _ => Claim::Grows { growth: self.growth, later },
        }
    }

    /// Whether the line up to the horizon would seem to belie the long-run rate.
    fn begins_otherwise(&self, model: &Model) -> bool {
        let drawn = &self.pairs[..self.birds.len()];
        let least = model.study.settings.threshold.max(1.0);
        let years = drawn.iter().rposition(|pairs| *pairs >= least).unwrap_or(0);
        let change = (drawn[years] / drawn[0]).ln();
        let steady = (self.course == Course::Steady).then_some(1.0);
        self.growth.or(steady).is_some_and(|growth| {
            let promised = growth.ln() * years as f64;
            let contrary = self.course != Course::Steady && change * promised < 0.0;
            contrary || (change - promised).abs() > (0.5 * promised.abs()).max(0.05)
        })
    }

    /// The worst that happens to it on the way.
    pub(crate) fn setback(&self, model: &Model) -> Option<Claim> {
        let lost = |years| Claim::IsLost { threshold: model.study.settings.threshold, years };
        let judged = self.pairs.iter().take(self.window as usize + 1);
        let (dip, floor) = (judged.copied().fold(f64::INFINITY, f64::min), floor_pairs(model));
        match (self.years_left, self.years_to_floor()) {
            (Some(years), _) if years <= CENTURY.into() || self.course > Course::Declines => {
                Some(lost(years))
            }
            // Futures that swing widely each dip below the floor long before their median does.
            (_, Some(years)) if self.pairs_in(years as u32) > CLEAR_OF_FLOOR * floor => {
                Some(Claim::TouchesFloor { floor, years })
            }
            (_, Some(years)) => Some(Claim::PassesFloor { floor, years }),
            _ => (self.course >= Course::Steady && dip < 0.9 * self.pairs[0])
                .then_some(Claim::Dips { pairs: dip }),
        }
    }

    /// The colony's course and setback. One that is lost has no course but that.
    pub(crate) fn description(&self, model: &Model) -> Vec<Claim> {
        let cut_short = self.years_left.is_some() && self.course > Course::Declines;
        let trend = if cut_short { Claim::Shrinks { growth: None, later: false } } else { self.trend(model) };
        match self.setback(model) {
            // Quoted alone, the rate in the end would hide the fall that comes first.
            Some(Claim::PassesFloor { floor, .. } | Claim::TouchesFloor { floor, .. })
                if self.course >= Course::Steady && self.sink.is_none() && self.lowest < floor =>
            {
                vec![Claim::RecoversLate { lowest: self.lowest, floor, grows: self.course == Course::Grows }]
            }
            setback => {
                [self.steep_start(model, &trend).unwrap_or(trend)].into_iter().chain(setback).collect()
            }
        }
    }

    /// Takes the place of a slow decline that would hide a fast one.
    fn steep_start(&self, model: &Model, trend: &Claim) -> Option<Claim> {
        let Claim::Shrinks { growth: Some(growth), later: true } = *trend else { return None };
        let (pairs, years) = (self.at_horizon().0, model.study.settings.years);
        let steeper = pairs < STEEPER * self.pairs[0] * growth.powf(years.into());
        (steeper && pairs >= model.study.settings.threshold.max(1.0)).then_some(Claim::FallsFirst {
            pairs,
            years,
            growth,
        })
    }

    /// Said after a good course that rests on too few of the futures to stand alone.
    pub(super) fn doubt(&self) -> Option<Claim> {
        let good = self.course > Course::Declines && self.sink.is_none() && self.years_left.is_none();
        let doubtful = self.chance < 1.0 - DOUBTFUL && self.chance > 0.0 && self.years_to_floor().is_none();
        (good && doubtful).then_some(Claim::HoldsInSome { chance: self.chance })
    }

    /// The tone for a colony that is judged on its own.
    pub(super) fn tone(&self) -> Tone {
        match self.course {
            _ if self.stops_decline() => Tone::Enough,
            Course::Steady | Course::Grows if self.years_left.is_none() => Tone::NotEnough,
            _ => Tone::Bad,
        }
    }

    /// Said where the mean matrix grows and the typical future does not.
    pub(super) fn shortfall(&self, futures: &Futures) -> Result<Option<Claim>> {
        let (study, lambda) = (&futures.model.study, self.expected.lambda);
        if self.course > Course::Declines || Course::of_lambda(lambda) != Course::Grows {
            return Ok(None);
        }
        let risky = self.plan.actions().iter().any(|planned| study.actions[planned.action].is_risky());
        let cause = match () {
            _ if Course::of_lambda(lambda * futures.bad_years(&self.plan)?) == Course::Declines => {
                Shortfall::BadYears
            }
            _ if self.expected.course == Course::Declines && !futures.model.layout.removals.is_empty() => {
                Shortfall::FixedKill
            }
            _ if self.expected.course > Course::Declines && risky => Shortfall::Failure,
            _ => Shortfall::Other,
        };
        Ok(Some(Claim::MeanMisleads { lambda, cause }))
    }

    /// What the plan does next to the baseline: that claim, then any that complete it.
    pub(crate) fn against(&self, model: &Model, baseline: &Self) -> (Vec<Claim>, Tone) {
        let (claim, tone) = self.outcome(model, baseline);
        let rest = match claim {
            Claim::StopsDecline { .. }
            | Claim::EndsSink { .. }
            | Claim::AddsBirds { .. }
            | Claim::ChangesLittle
            | Claim::SlowsDecline { .. }
            | Claim::DoesHarm => self.description(model),
            Claim::BuysYears { .. } => self.too_late(model, baseline).into_iter().collect(),
            Claim::DoesNotSave => self.setback(model).into_iter().collect(),
            Claim::StaysSink { .. } | Claim::TurnsRound { .. } => vec![self.trend(model)],
            _ => Vec::new(),
        };
        ([claim].into_iter().chain(rest).collect(), tone)
    }

    /// Years bought for a remnant would otherwise sound better than the same plan begun now.
    fn too_late(&self, model: &Model, baseline: &Self) -> Option<Claim> {
        let years = self.plan.beyond(&baseline.plan).map(|planned| planned.start).min()?;
        let (pairs, floor) = (self.pairs_in(years), floor_pairs(model));
        (pairs < floor && wording::counts_differ(pairs, floor)).then_some(Claim::FallsBeforeStart {
            pairs,
            floor,
            years,
        })
    }

    fn outcome(&self, model: &Model, baseline: &Self) -> (Claim, Tone) {
        let (years, expected) = (model.study.settings.years, (&self.expected, &baseline.expected));
        let ((pairs, birds), (without, birds_without)) = (self.at_horizon(), baseline.at_horizon());
        let tone = if self.stops_decline() { Tone::Enough } else { Tone::NotEnough };
        let bought = self.years_bought(baseline);
        let alike = !harms(expected.0, expected.1) && !harms(expected.1, expected.0);
        if alike && same(pairs, without) && self.stops_decline() == baseline.stops_decline() {
            return (Claim::MakesNoDifference, baseline.tone());
        }
        let shown_apart = wording::counts_differ(pairs, without);
        let less_likely = self.window == baseline.window && self.chance < baseline.chance - DOUBTFUL;
        if !harms(expected.0, expected.1) && !less_likely {
            return (self.benefit(model, baseline), tone);
        }
        let lower = self.course < baseline.course
            || self.growth.zip(baseline.growth).is_some_and(|(with, without)| with < without);
        match bought {
            _ if !lower && !less_likely && expected.0.lambda > expected.1.lambda && birds > birds_without => {
                (Claim::AddsBirds { birds, without: birds_without, years }, tone)
            }
            Some(bought) if bought <= -0.5 => {
                (Claim::HastensLoss { years: -bought, threshold: model.study.settings.threshold }, Tone::Bad)
            }
            _ if self.course == baseline.course && pairs < without && shown_apart => {
                (Claim::CostsPairs { pairs, without, years }, Tone::Bad)
            }
            _ if lower || less_likely => (Claim::DoesHarm, Tone::Bad),
            _ => (Claim::ChangesLittle, self.tone()),
        }
    }

    fn benefit(&self, model: &Model, baseline: &Self) -> Claim {
        let (horizon, floor) = (model.study.settings.years, floor_pairs(model));
        let gains_in = |year| {
            let (pairs, without) = (self.pairs_in(year), baseline.pairs_in(year));
            pairs > without && wording::counts_differ(pairs, without)
        };
        // A plan that starts late may show nothing by the horizon, and is then compared where it is judged.
        let judged = self.window.min(self.pairs.len().min(baseline.pairs.len()) as u32 - 1);
        let late = self.plan.actions().iter().any(|planned| planned.start > 0);
        let years = if late && !gains_in(horizon) && gains_in(judged) { judged } else { horizon };
        let (pairs, without, gains) = (self.pairs_in(years), baseline.pairs_in(years), gains_in(years));
        if self.stops_decline() {
            let chance = Some(self.chance).filter(|chance| *chance < 1.0 - DOUBTFUL);
            let softens = self.course == Course::LevelsOff;
            return match baseline.stops_decline() {
                false if baseline.sink.is_some() => Claim::EndsSink { chance },
                true if softens && gains => Claim::SoftensDecline { pairs, without, years },
                true if baseline.course >= Course::Steady && gains => Claim::Helps { pairs, without, years },
                true if gains => Claim::KeepsSize { pairs, without, years },
                true => Claim::ChangesLittle,
                false => Claim::StopsDecline { chance, smaller: softens },
            };
        }
        let chance = Some(self.chance).filter(|chance| *chance >= DOUBTFUL);
        let slower = self.growth.zip(baseline.growth).map(|(with, without)| with > without + 0.0005);
        match (self.course, self.years_bought(baseline)) {
            // "Buys over a century" would sound safe, said of a colony that halves within decades.
            (Course::Declines, Some(years)) if years > CENTURY.into() => Claim::SlowsDecline { chance },
            (Course::Declines, Some(years)) => Claim::BuysYears { years: years.max(0.0), chance },
            (Course::Declines, None) if slower.unwrap_or(gains) => Claim::SlowsDecline { chance },
            (Course::Declines, None) => Claim::LeavesDecline { pairs, without, years },
            _ if self.years_left.is_some() => Claim::DoesNotSave,
            _ if self.sink.is_some() => Claim::StaysSink { pairs, without, years },
            (Course::LevelsOff, _) if gains => Claim::SoftensDecline { pairs, without, years },
            (Course::LevelsOff, _) if baseline.course == Course::LevelsOff => Claim::ChangesLittle,
            _ if self.floor_risk() <= 0.5 || self.lowest >= floor => {
                Claim::MayNotBeEnough { chance: self.chance }
            }
            (Course::Grows, _) => Claim::TurnsRound { lowest: self.lowest, floor },
            _ => Claim::HaltsLow { lowest: self.lowest, floor },
        }
    }
}
