//! One species' account: what it loses, what it wins back, and what that means for each colony.

use serde::Serialize;
use tsify::Tsify;

use super::{
    ColonyBalance, Islands, Price, Reckoning, Sizing, TermKind, Terms,
    books::{Books, Variant},
    deaths::deaths,
    findings::{LedgerFinding, Name, SizeFinding},
    price::paid,
    sizing::Sizer,
};
use crate::{
    Result,
    catalogue::say,
    mitigation::SafeLimits,
    model::Model,
    region::{Chance, Joined, Sentence, SpeciesGroup},
    study::Assessment,
};

/// A debit or a credit below this many adult-years is none.
const NOTHING: f64 = 1e-6;
/// A colony that grows by this factor with nothing to stop it is worth a word.
const NOTICEABLY: f64 = 1.25;
/// A colony that grows this many times over with nothing to stop it is past believing.
const MANY_TIMES: f64 = 3.0;
/// The later starts that are tried, in years.
const DELAYS: [i32; 2] = [5, 10];

/// The expected account if the offsets began at another time.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct LateStart {
    /// Years after their own time; negative for a start at once.
    pub delay: i32,
    /// In discounted adult-years, at the horizon.
    pub credit: f64,
    /// The lowest point of the running balance, as a positive number.
    pub deepest_debt: f64,
    /// Years from the start. Null if the debt is not repaid by the horizon.
    pub repaid_year: Option<u32>,
}

/// Birds of both sexes in a year, summed over a species' colonies at today's numbers.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct KillLimit {
    /// From bycatch, with its unseen deaths, and from the assessed impacts in their worst year.
    pub deaths: f64,
    /// The most that the models can sustain, before any impact.
    pub sustainable: f64,
    /// Null if a colony lacks an input.
    pub pbr: Option<f64>,
}

/// All that the ledger says of one species.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct Account {
    /// Its name. One without a name is empty if alone, and otherwise goes by those of its colonies.
    pub species: String,
    /// Whether it has a debit in the expected projections.
    pub harmed: bool,
    /// Whether it has a credit in the expected projections.
    pub helped: bool,
    /// Whether the offset has added birds of any age by the horizon. They may not yet be breeding.
    pub adds_birds: bool,
    /// Whether the loss is repaid, and when.
    pub headline: Sentence,
    /// What the headline must not be taken to mean. Empty without both a debit and a credit.
    pub details: Vec<Sentence>,
    /// One for each colony whose credit rests on growth past believing, which nothing in its model limits.
    pub warnings: Vec<Sentence>,
    /// At mean rates, with every action working.
    pub expected: Reckoning,
    /// The medians of the futures. Null where there is only one, or none was simulated.
    pub typical: Option<Reckoning>,
    /// The share of futures that are repaid by the horizon. Null without runs or without a debit.
    pub chance_repaid: Option<f64>,
    /// The same for reaching the assessment's ratio.
    pub chance_of_ratio: Option<f64>,
    /// The chance of repayment as sentences give it, which rounding cannot lift to a confidence that it
    /// misses. Null where there is only one future.
    pub quoted_chance: Option<f64>,
    /// Whether those chances allow for an offset that fails.
    pub may_fail: bool,
    /// Whether they allow for one that is undone, as by reinvasion.
    pub may_be_undone: bool,
    /// Whether it is repaid, and reaches that ratio with the assessment's confidence.
    pub meets_standard: bool,
    /// What would reach the ratio. Null without both a debit and a credit.
    pub sizing: Option<Sizing>,
    /// As planned, 5 and 10 years later, and at once if that is sooner. Empty without both a debit and a
    /// credit.
    pub late_starts: Vec<LateStart>,
    /// What starting five years later costs. Null if it costs nothing.
    pub late_sentence: Option<Sentence>,
    /// Null without both a debit and a credit, or unless every offset has a cost, all in one currency.
    pub price: Option<Price>,
    /// Only in a region.
    pub islands: Option<Islands>,
    /// Only where there are several species.
    pub limit: Option<KillLimit>,
}

/// What an account is drawn up from.
pub(super) struct Clerk<'a> {
    pub sizer: Sizer<'a>,
    pub species: &'a SpeciesGroup,
    /// The runs, even if they are all alike.
    pub runs: Option<&'a Books>,
}

impl Account {
    /// The account that the headline speaks of.
    pub fn shown(&self) -> &Reckoning {
        self.typical.as_ref().unwrap_or(&self.expected)
    }

    pub(super) fn is_repaid(&self) -> bool {
        self.harmed && self.helped && self.shown().repaid_year.is_some()
    }
}

impl Clerk<'_> {
    pub fn account(&self) -> Result<Account> {
        let Sizer { joined, terms, colonies, expected, futures, progress } = self.sizer;
        let (harmed, helped) = (expected.debit[0] > NOTHING, expected.credit[0] > NOTHING);
        let (expected, typical) =
            (expected.reckoning(joined), futures.map(|(books, _)| books.reckoning(joined)));
        let chance = |ratio| self.runs.filter(|_| harmed).map(|books| books.chance_of(ratio));
        let (shown, both) = (typical.as_ref().unwrap_or(&expected), harmed && helped);
        let Assessment { ratio, confidence, .. } = joined.region.assessment;
        let repaid = both && shown.repaid_year.is_some();
        let meets_standard =
            repaid && futures.map_or(self.sizer.expected, |(books, _)| books).chance_of(ratio) >= confidence;
        let quoted = |ratio| futures.map(|(books, _)| books.quoted_chance(ratio, confidence));
        let offered = || terms.offsets_in(colonies).map(|term| paid(joined, term).2);
        // A loss that is only just repaid must not pass for one that is repaid as many times as was asked.
        let mut lines = vec![self.headline(shown, harmed, helped, quoted(1.0))?];
        if let Some(reached) = shown.ratio.filter(|_| repaid && ratio > 1.0) {
            lines.insert(
                0,
                LedgerFinding::LedgerAgainstRatio {
                    offsets: terms.offset_names(joined, colonies)?,
                    harms: terms.harm_names(colonies),
                    met: reached >= ratio,
                    end: joined.moment(joined.years),
                    chance: quoted(ratio),
                    ratio,
                    reached: if reached < ratio { reached.min(ratio - 0.01) } else { reached },
                },
            );
        }
        let (warnings, uncrowded) = self.unlimited(shown)?;
        let headline = lines.remove(0);
        lines.extend(self.details(shown).into_iter().chain(uncrowded));
        let late_starts = if both { self.late_starts()? } else { Vec::new() };
        let late = late_starts
            .iter()
            .find(|late| late.delay == DELAYS[0])
            .filter(|late| late.credit < expected.credit);
        let worded =
            |findings: Vec<LedgerFinding>| findings.iter().filter(|_| both).map(Sentence::of).collect();
        Ok(Account {
            species: self.species.name.clone(),
            harmed,
            helped,
            adds_birds: self.sizer.expected.adds_birds,
            headline: Sentence::of(&headline),
            details: worded(lines),
            warnings: worded(warnings),
            chance_repaid: chance(1.0),
            chance_of_ratio: chance(ratio),
            quoted_chance: quoted(1.0),
            may_fail: offered().any(|action| action.success_chance < 1.0),
            may_be_undone: offered().any(|action| action.reversal_chance > 0.0),
            meets_standard,
            sizing: both.then(|| self.sizer.sizing()).transpose()?,
            late_sentence: late.map(|late| {
                let share = (1.0 - late.credit / expected.credit).min(1.0);
                let (years, end) = (late.delay, joined.moment(joined.years));
                Sentence::of(&match late.repaid_year {
                    year if year == expected.repaid_year => SizeFinding::LateStart { years, share },
                    year => SizeFinding::LateStartDelays {
                        years,
                        share,
                        year: year.map(|year| joined.moment(year)),
                        end,
                    },
                })
            }),
            late_starts,
            price: if both { Price::of(joined, terms, colonies)? } else { None },
            islands: if joined.is_lone() { None } else { Islands::of(joined, terms, colonies, progress)? },
            limit: (joined.species.len() > 1)
                .then(|| limit(joined, terms, colonies, progress))
                .transpose()?,
            expected,
            typical,
        })
    }

    fn headline(
        &self,
        shown: &Reckoning,
        harmed: bool,
        helped: bool,
        chance: Option<f64>,
    ) -> Result<LedgerFinding> {
        let Sizer { joined, terms, colonies, .. } = self.sizer;
        let (harms, end) = (terms.harm_names(colonies), joined.moment(joined.years));
        let offsets =
            terms.offset_names(joined, &if helped { colonies.to_vec() } else { joined.everyone() })?;
        Ok(match (shown.repaid_year, shown.ratio, chance) {
            _ if terms.harms.iter().all(|harm| !harm.chosen) => LedgerFinding::LedgerNoHarm,
            _ if harms.is_empty() => LedgerFinding::LedgerUnharmed,
            _ if !harmed => LedgerFinding::LedgerNoLoss { harms, end },
            _ if offsets.is_empty() => {
                LedgerFinding::LedgerNoOffset { harms, debit: shown.debit.max(0.0), end }
            }
            _ if !helped => {
                LedgerFinding::LedgerNoHelp { offsets, harms, end, birds: self.sizer.expected.adds_birds }
            }
            (Some(0), ..) => LedgerFinding::LedgerNeverOwed { offsets, harms, end, chance },
            (Some(year), ..) => {
                LedgerFinding::LedgerRepaid { offsets, harms, year: joined.moment(year), end, chance }
            }
            (None, Some(ratio), Some(chance)) if ratio <= 0.0 => {
                LedgerFinding::LedgerMostlyFails { offsets, harms, end, chance }
            }
            (None, ratio, _) => {
                let share = (1.0 - ratio.unwrap_or_default()).clamp(0.0, 1.0);
                LedgerFinding::LedgerUnpaid { offsets, harms, share, end, chance }
            }
        })
    }

    fn subject(&self, colony: &ColonyBalance) -> String {
        if self.sizer.joined.is_lone() { say(&Name::TheLoneColony) } else { colony.title.clone() }
    }

    /// What a reader must not take the headline to mean.
    fn details(&self, shown: &Reckoning) -> Vec<LedgerFinding> {
        let Sizer { joined, terms, colonies, .. } = self.sizer;
        let (end, mut details) = (joined.moment(joined.years), Vec::new());
        let least = |share: fn(&ColonyBalance) -> f64| {
            let short = shown.colonies.iter().filter(|colony| share(colony) < 0.995);
            crate::order::sorted(short.collect(), |colony| share(colony))
        };
        if shown.repaid_year.is_some() {
            details.push(match least(|colony| colony.helped / colony.start).first() {
                Some(colony) => LedgerFinding::LedgerStillShrinks {
                    subject: self.subject(colony),
                    start: colony.start,
                    pairs: colony.helped,
                    end,
                },
                None => LedgerFinding::LedgerNotSafe,
            });
            details.extend(shown.balanced_year.is_none().then_some(LedgerFinding::LedgerSlipping { end }));
        }
        let mut short = least(|colony| colony.helped / colony.unharmed);
        short.retain(|colony| crate::wording::counts_differ(colony.helped, colony.unharmed));
        if let [colony, others @ ..] = &short[..]
            && colonies.len() > 1
        {
            details.push(LedgerFinding::LedgerLeftShort {
                colony: colony.title.clone(),
                pairs: colony.helped,
                unharmed: colony.unharmed,
                others: others.len(),
                end,
            });
        }
        let sure = terms.offsets_in(colonies).all(|term| !paid(joined, term).2.is_risky());
        details.extend(sure.then_some(LedgerFinding::LedgerTakenAsSure));
        details
    }

    /// The colonies whose credit rests on growth that nothing in their model limits: warnings, and a remark.
    fn unlimited(&self, shown: &Reckoning) -> Result<(Vec<LedgerFinding>, Option<LedgerFinding>)> {
        let Sizer { joined, colonies, .. } = self.sizer;
        let (mut warnings, mut remark) = (Vec::new(), None);
        for (&index, colony) in colonies.iter().zip(&shown.colonies) {
            let (model, times) = (&joined.models[index], colony.helped / colony.start);
            let matters = colony.credit > 0.1 * shown.credit && times.is_finite() && times >= NOTICEABLY;
            if matters
                && model.study.ceiling.is_none()
                && !model.under(&model.at_present())?.is_density_dependent()
            {
                let (subject, end) = (self.subject(colony), joined.moment(joined.years));
                if times >= MANY_TIMES {
                    warnings.push(LedgerFinding::LedgerUnlimited { subject, times, end });
                } else {
                    remark.get_or_insert(LedgerFinding::LedgerUncrowded { subject, pairs: colony.helped });
                }
            }
        }
        Ok((warnings, remark))
    }

    fn late_starts(&self) -> Result<Vec<LateStart>> {
        let Sizer { joined, terms, colonies, .. } = self.sizer;
        let latest =
            terms.offsets_in(colonies).map(|term| paid(joined, term).2.start as i32).max().unwrap_or(0);
        let delays = (latest > 0).then_some(-latest).into_iter().chain([0]).chain(DELAYS);
        let late = |delay| {
            let books = Books::of(joined, terms, colonies, Variant { multiple: 1.0, delay }, Chance::None)?;
            let Reckoning { credit, deepest_debt, repaid_year, .. } = books.reckoning(joined);
            Ok(LateStart { delay, credit, deepest_debt, repaid_year })
        };
        delays.map(late).collect()
    }
}

fn limit(joined: &Joined, terms: &Terms, colonies: &[usize], progress: &dyn Fn(f64)) -> Result<KillLimit> {
    let impacts = terms.harms_in(colonies).filter(|harm| harm.kind == TermKind::Impact);
    let mut limit = KillLimit { deaths: deaths(joined, impacts)?, sustainable: 0.0, pbr: Some(0.0) };
    for &colony in colonies {
        progress(1.0);
        let mut study = joined.models[colony].study.clone();
        study.impacts.clear();
        let own = SafeLimits::of(&Model::new(study)?)?;
        limit.deaths += own.deaths;
        limit.sustainable += own.sustainable_kill;
        limit.pbr = limit.pbr.zip(own.pbr).map(|(sum, pbr)| sum + pbr);
    }
    Ok(limit)
}
