//! What would be enough: the values at which lambda is exactly 1.

use serde::Serialize;
use tsify::Tsify;

use super::Bycatch;
use crate::{
    Result,
    demography::growth_rate,
    model::{Conditions, Model},
    solve,
    study::Place,
    wording,
};

/// A question and its answer, in words.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Finding {
    pub label: String,
    pub text: String,
}

/// Each value is null where none is possible, or the study has no such parameter; `findings` says which.
/// Where rates depend on the colony's size, they hold it at today's.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
pub struct BreakEven {
    /// The study's adult survival parameter, with land threats gone.
    pub adult_survival: Option<f64>,
    /// The same, as survival from all causes.
    pub overall_survival: Option<f64>,
    pub adult_survival_with_predators: Option<f64>,
    /// The share of today's bycatch that must go; 0 if none need.
    pub bycatch_cut: Option<f64>,
    pub bycatch_cut_without_predators: Option<f64>,
    /// With bycatch as it is.
    pub breeding_success: Option<f64>,
    /// The extra birds a year, of both sexes, that a steady colony can lose once land threats are gone.
    pub birds_offset: f64,
    /// The same as a loss of yearly adult survival.
    pub mortality_offset: Option<f64>,
    /// The rise in births that makes up for today's bycatch, as a share, by Lebreton's T x K rule.
    pub birth_rise_by_rule: Option<f64>,
    /// The same, solved exactly.
    pub birth_rise_exact: Option<f64>,
    pub findings: Vec<Finding>,
}

/// The value of a parameter or threat at which lambda is 1, nearest to its present one and within its range.
pub fn solve_for(model: &Model, conditions: &Conditions, quantity: usize) -> Result<Option<f64>> {
    let now = model.under(conditions)?.value(quantity);
    let mut dynamics = model.under(&conditions.clone().pinning(quantity, now))?;
    let mut excess = |value| {
        dynamics.pin(quantity, value);
        dynamics.lambda() - 1.0
    };
    let (min, max) = model.quantities[quantity].range;
    let mut reaches =
        (-3..20).flat_map(|power| [1.0, -1.0].map(|side| side * 2f64.powi(power) * now.abs().max(0.01)));
    Ok(reaches.find_map(|reach| solve::root_between(&mut excess, now, (now + reach).clamp(min, max))))
}

pub(super) struct SurvivalNeeded {
    pub parameter: Option<f64>,
    pub overall: Option<f64>,
    /// Overall survival at present.
    pub now: f64,
}

fn overall_survival(model: &Model) -> Option<usize> {
    model.role(&model.study.roles.overall_survival).or(model.role(&model.study.roles.adult_survival))
}

/// `None` when the study does not say which parameter is adult survival.
pub(super) fn survival_needed(model: &Model, conditions: &Conditions) -> Result<Option<SurvivalNeeded>> {
    let Some((adult, overall)) = model.role(&model.study.roles.adult_survival).zip(overall_survival(model))
    else {
        return Ok(None);
    };
    let parameter = solve_for(model, conditions, adult)?;
    let reached = match parameter {
        Some(value) => Some(model.under(&conditions.clone().pinning(adult, value))?.value(overall)),
        None => solve_for(model, conditions, overall)?,
    };
    Ok(Some(SurvivalNeeded {
        parameter,
        overall: reached,
        now: model.under(&model.at_present())?.value(overall),
    }))
}

const IMPOSSIBLE: &str = "impossible: it would take over 100%";

impl BreakEven {
    pub fn of(model: &Model) -> Result<Self> {
        let mut result = Self::default();
        let present = model.at_present();
        let cleared = present.clone().without(&model.threats(Place::Land));
        let predators = model.under(&cleared)?.rates() != model.under(&present)?.rates()
            || model.under(&cleared)?.removed() != model.under(&present)?.removed();
        let names = model
            .study
            .threats
            .iter()
            .filter(|threat| threat.place == Place::Land)
            .map(|threat| wording::uncapitalised(&threat.label));
        let names = wording::list(names);
        let suffixes = if predators {
            [format!(", with {names}"), format!(", without {names}")]
        } else {
            Default::default()
        };
        let bycatch = Bycatch::new(model)?;
        let mut kills = [0.0; 2];
        let mut survivals = [None; 2];
        for (index, conditions) in [&present, &cleared].into_iter().enumerate() {
            let shown = index == 0 || predators;
            let growing = model.under(conditions)?.lambda() >= 1.0;
            if let Some(needed) = survival_needed(model, conditions)? {
                (result.adult_survival_with_predators, result.adult_survival) =
                    (result.adult_survival, needed.parameter);
                (result.overall_survival, survivals[index]) = (needed.overall, needed.overall);
                let text = against_now(
                    needed.overall,
                    needed.now,
                    growing,
                    |share| wording::percent(share, 1),
                    IMPOSSIBLE,
                );
                result.add(shown, format!("Adult survival{}", suffixes[index]), text);
            }
            let sustainable = bycatch.sustainable(conditions)?;
            let cut = sustainable.map(|(multiple, _)| (1.0 - multiple).max(0.0));
            (result.bycatch_cut, result.bycatch_cut_without_predators) =
                (result.bycatch_cut_without_predators, cut);
            kills[index] = sustainable.map_or(0.0, |(_, killed)| killed);
            let text = cut.map_or(IMPOSSIBLE.into(), |cut| {
                if cut > 0.0 { wording::chance(cut) } else { "none needed".into() }
            });
            result.add(shown && bycatch.killed > 0.0, format!("Cut in bycatch{}", suffixes[index]), text);
        }
        result.add_success(model, &present)?;
        result.birds_offset = (kills[1] - kills[0]).max(0.0);
        let unfished = overall_survival(model)
            .map(|overall| {
                Ok::<_, crate::Error>(
                    model.under(&present.clone().without(&model.threats(Place::Sea)))?.value(overall),
                )
            })
            .transpose()?;
        let margin = |needed: Option<f64>| {
            needed.zip(unfished).map_or(0.0, |(needed, unfished)| (unfished - needed).max(0.0))
        };
        result.mortality_offset = unfished.map(|_| (margin(survivals[1]) - margin(survivals[0])).max(0.0));
        let text = match result.birds_offset {
            0.0 if kills[1] == 0.0 => "none: the colony declines even with no bycatch".into(),
            birds => format!(
                "{} a year (bycatch now kills {})",
                wording::counted(birds, "bird"),
                wording::count(bycatch.killed)
            ),
        };
        result.add(predators, format!("Most bycatch that removing {names} can offset"), text);
        result.add_birth_rise(model, &present)?;
        Ok(result)
    }

    fn add(&mut self, shown: bool, label: String, text: String) {
        self.findings.extend(shown.then_some(Finding { label, text }));
    }

    fn add_success(&mut self, model: &Model, present: &Conditions) -> Result<()> {
        let Some(success) = model.role(&model.study.roles.breeding_success) else { return Ok(()) };
        self.breeding_success = solve_for(model, present, success)?;
        let mut dynamics = model.under(present)?;
        let (now, growing) = (dynamics.value(success), dynamics.lambda() >= 1.0);
        let text = match model.quantities[success].range.1 {
            1.0 => against_now(
                self.breeding_success,
                now,
                growing,
                |share| wording::percent(share, 0),
                IMPOSSIBLE,
            ),
            _ => {
                let impossible = "impossible: it would take over 100% of the largest brood";
                against_now(
                    self.breeding_success,
                    now,
                    growing,
                    |chicks| format!("{} per pair", wording::fixed(chicks, 2)),
                    impossible,
                )
            }
        };
        self.add(true, "Breeding success, with bycatch as it is".into(), text);
        Ok(())
    }

    /// Lebreton (2005): a relative loss K of survival is made up by a relative rise in births of about T x K.
    fn add_birth_rise(&mut self, model: &Model, present: &Conditions) -> Result<()> {
        let Some(overall) = overall_survival(model) else { return Ok(()) };
        let (fished, spared) =
            (model.under(present)?, model.under(&present.clone().without(&model.threats(Place::Sea)))?);
        let loss = 1.0 - fished.value(overall) / spared.value(overall);
        let (cycle, unfished) = (fished.life_cycle(), spared.life_cycle());
        let Some(generation) = unfished.mean_age_of_mothers().filter(|_| loss > 0.0) else { return Ok(()) };
        let target = unfished.lambda();
        let mut shortfall =
            |rise: f64| growth_rate(&(&cycle.survival + &cycle.births * (1.0 + rise))) - target;
        self.birth_rise_exact = solve::root_between(&mut shortfall, 0.0, 1000.0);
        self.birth_rise_by_rule = Some(generation * loss);
        let exact = self
            .birth_rise_exact
            .map_or("no rise is enough".into(), |rise| format!("{} exactly", wording::percent(rise, 0)));
        let (rule, generation, loss) = (
            wording::percent(generation * loss, 0),
            wording::fixed(generation, 1),
            wording::percent(loss, 1),
        );
        let text = format!(
            "{exact}; {rule} by Lebreton\u{2019}s rule (a generation of {generation} years without bycatch \u{d7} {loss} of survival lost)"
        );
        self.add(true, "Rise in chicks that would cancel today\u{2019}s bycatch".into(), text);
        Ok(())
    }
}

fn against_now(
    needed: Option<f64>,
    now: f64,
    growing: bool,
    show: impl Fn(f64) -> String,
    impossible: &str,
) -> String {
    match needed {
        Some(needed) if growing => format!("{} (now {}, which is enough)", show(needed), show(now)),
        Some(needed) => format!("{} (now {})", show(needed), show(now)),
        None if growing => "any value would do".into(),
        None => impossible.into(),
    }
}
