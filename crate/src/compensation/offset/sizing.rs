//! Solves for the size of colony, or the cut in the kill, that reaches the ratio.
//!
//! The expected projection is solved exactly. For a confidence, it is solved for a higher ratio: higher by
//! as much as the futures fall short of it. That is exact where credit and debit scale alike in every
//! future. The answer is rounded to the safe side, put back into the simulation as a reader would enter it,
//! and corrected as far as the work allows.

use serde::Serialize;
use tsify::Tsify;

use super::{
    Terms,
    books::{Books, Variant},
    deaths::{deaths, only_kills, recruits},
    findings::SizeFinding,
    terms::distinct,
};
use crate::{
    Result,
    formula::Formula,
    model::Model,
    region::{Chance, Joined, Sentence},
    solve,
    study::{Start, Study},
    wording,
};

/// The arithmetic allowed for checking one answer, and the most checks that it gets.
const WORK: f64 = 1e8;
const CHECKS: f64 = 4.0;
/// A chance that passes the confidence by no more than this needs no correcting.
const CLOSE: f64 = 0.01;
/// A colony is tried at up to 2^16 times its size, and down to as small a part. Under a ceiling the credit
/// rises and falls again, so longer steps would pass over the sizes that do.
const STEPS: usize = 16;

/// An answer in the futures.
#[derive(Debug, Clone, Copy, Serialize, Tsify)]
#[non_exhaustive]
pub struct Solved {
    /// Pairs, or the share by which the harms are cut.
    pub value: f64,
    /// The share of futures that reach the ratio with it. Null where simulating it again is too much work.
    pub chance: Option<f64>,
    /// The typical year of repayment with it. Null if that is past the horizon, or was not simulated.
    pub repaid_year: Option<u32>,
}

/// What would reach the assessment's ratio. Each is null where nothing does.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct Sizing {
    /// Today's pairs in the helped colonies together.
    pub pairs_now: f64,
    /// From the expected projections.
    pub pairs_needed: Option<f64>,
    /// The share by which the harms must be cut, from the expected projections.
    pub cut_needed: Option<f64>,
    /// The pairs needed with the assessment's confidence. Also null where there is only one future.
    pub sure_pairs: Option<Solved>,
    /// The cut needed with that confidence. Also null where there is only one future.
    pub sure_cut: Option<Solved>,
    /// The ratio times the yearly kill, over the recruits that each pair gains.
    pub rule_of_thumb: Option<f64>,
    /// The size, the cut and the rule of thumb in words, or why there is no answer.
    pub sentences: Vec<Sentence>,
}

/// What is moved to reach the ratio. Its scale is 1 as things are written.
enum Dial {
    /// The helped colonies, each with the parameter that holds its count if one does, and all their pairs.
    Size {
        helped: Vec<(usize, Option<usize>)>,
        pairs: f64,
    },
    Kill,
}

impl Dial {
    /// The nearest scale that a sentence can state exactly, and that asks for no less.
    fn stated(&self, scale: f64) -> f64 {
        match self {
            Self::Size { pairs, .. } => wording::count_rounded_up(scale * pairs) / pairs,
            Self::Kill if (0.01..=0.99).contains(&scale) => (100.0 * scale + 1e-9).floor() / 100.0,
            Self::Kill => scale,
        }
    }
}

pub(super) struct Sizer<'a> {
    pub joined: &'a Joined,
    pub terms: &'a Terms,
    pub colonies: &'a [usize],
    pub expected: &'a Books,
    /// With the arithmetic that they took. `None` where there is only one future.
    pub futures: Option<(&'a Books, f64)>,
    pub progress: &'a dyn Fn(f64),
}

fn counts(study: &mut Study) -> Vec<&mut Formula> {
    match &mut study.start {
        Some(Start::Pairs(count) | Start::Birds(count)) => vec![count],
        None => study.stages.iter_mut().filter_map(|stage| stage.start.as_mut()).collect(),
    }
}

/// The study as someone would change it to have `scale` times the birds.
fn resized(study: &Study, parameter: Option<usize>, scale: f64) -> Study {
    let mut study = study.clone();
    let scaled = |formula: &mut Formula| {
        *formula = formula
            .number()
            .map_or_else(|| format!("({}) * {scale}", formula.text()).into(), |count| (count * scale).into());
    };
    match parameter.map(|index| &mut study.parameters[index]) {
        Some(parameter) => {
            scaled(&mut parameter.value);
            (parameter.max, parameter.plausible) = (None, None);
        }
        None => counts(&mut study).into_iter().for_each(scaled),
    }
    study
}

/// The parameter that today's pairs are in proportion to. Other formulas may depend on it too.
fn count_parameter(model: &Model) -> Option<usize> {
    let (study, pairs) = (&model.study, model.start_census().1);
    let behind = distinct(counts(&mut study.clone()).into_iter().flat_map(|count| study.ancestors(count)));
    behind.into_iter().find(|&index| {
        study.parameters[index].value.number().is_some_and(|count| count > 1.0)
            && Model::new(resized(study, Some(index), 2.0))
                .is_ok_and(|doubled| (doubled.start_census().1 / pairs - 2.0).abs() < 1e-6)
    })
}

impl Sizer<'_> {
    fn books(&self, dial: &Dial, scale: f64, chance: Chance) -> Result<Books> {
        (self.progress)(1.0);
        let Self { joined, terms, colonies, .. } = *self;
        let Dial::Size { helped, .. } = dial else {
            return Books::of(joined, terms, colonies, Variant { multiple: scale, delay: 0 }, chance);
        };
        let study = |&(colony, parameter): &(usize, _)| {
            (colony, resized(&joined.models[colony].study, parameter, scale))
        };
        Books::of(
            &joined.replacing(helped.iter().map(study).collect())?,
            terms,
            colonies,
            Variant::AS_WRITTEN,
            chance,
        )
    }

    /// The scale nearest to 1 at which the expected credit is `ratio` times the debit.
    fn solve(&self, dial: &Dial, ratio: f64) -> Option<f64> {
        let surplus = |books: &Books| books.credit[0] - ratio * books.debit[0];
        // A size that the study refuses, or at which it explodes, is no answer.
        let mut at =
            |scale: f64| self.books(dial, scale, Chance::None).map_or(f64::NAN, |books| surplus(&books));
        let mut near = (1.0, surplus(self.expected));
        let ends: Vec<f64> = match dial {
            Dial::Kill if near.1 >= 0.0 => return Some(1.0),
            Dial::Kill => vec![0.0],
            Dial::Size { .. } => {
                (1..=STEPS as i32).map(|step| 2f64.powi(if near.1 < 0.0 { step } else { -step })).collect()
            }
        };
        for end in ends {
            let far = (end, at(end));
            if near.1 * far.1 < 0.0 || near.1 == 0.0 {
                return Some(solve::root(&mut at, near, far, 1e-9 * near.0));
            }
            near = far;
        }
        None
    }

    /// The scale at which the assessment's share of futures reach its ratio.
    fn solve_surely(&self, dial: &Dial) -> Option<Solved> {
        let ((futures, work), assessment) = (self.futures?, &self.joined.region.assessment);
        let (ratio, confidence) = (assessment.ratio, assessment.confidence);
        let checked = |value, books: &Books| Solved {
            value,
            chance: Some(books.chance_of(ratio)),
            repaid_year: books.reckoning(self.joined).repaid_year,
        };
        let (mut expected, mut reached) =
            (self.expected.ratio_reached(0.5), futures.ratio_reached(confidence));
        if matches!(dial, Dial::Kill) && reached >= ratio {
            return Some(checked(1.0, futures));
        }
        let (checks, mut tried) = ((WORK / work).min(CHECKS) as usize, Vec::<Solved>::new());
        for _ in 0..checks.max(1) {
            let target =
                Some(ratio * expected / reached).filter(|target| *target > 0.0 && target.is_finite());
            let value = target.and_then(|target| self.solve(dial, target)).map(|scale| dial.stated(scale));
            let Some(value) = value.filter(|value| tried.iter().all(|other| other.value != *value)) else {
                break;
            };
            if checks == 0 {
                return Some(Solved { value, chance: None, repaid_year: None });
            }
            let (books, alike) =
                (self.books(dial, value, Chance::All).ok()?, self.books(dial, value, Chance::None).ok()?);
            tried.push(checked(value, &books));
            if (confidence..=confidence + CLOSE).contains(&books.chance_of(ratio)) {
                break;
            }
            // Aimed at the very edge, half of the corrections would fall short again.
            let aim = Some(books.ratio_reached((confidence + CLOSE / 2.0).min(1.0)))
                .filter(|reached| *reached > 0.0);
            (expected, reached) =
                (alike.ratio_reached(0.5), aim.unwrap_or_else(|| books.ratio_reached(confidence)));
        }
        // The least that is enough, or else the nearest to it.
        let miss = |found: &Solved| match found.chance.unwrap_or_default() - confidence {
            spare if spare >= 0.0 => spare,
            short => 1.0 - short,
        };
        tried.into_iter().min_by(|one, other| miss(one).total_cmp(&miss(other)))
    }

    fn rule_of_thumb(&self, helped: &[usize], pairs: f64) -> Result<Option<f64>> {
        let Self { joined, terms, colonies, .. } = *self;
        let mut gained = 0.0;
        for &colony in helped {
            let model = &joined.models[colony];
            gained +=
                recruits(model, &terms.helping(joined, colony, 0))? - recruits(model, &model.baseline())?;
        }
        let needed =
            joined.region.assessment.ratio * deaths(joined, terms.harms_in(colonies))? * pairs / gained;
        Ok(Some(needed)
            .filter(|needed| gained > 1e-9 * pairs && *needed > 0.0 && only_kills(joined, terms, colonies)))
    }

    /// For a species with a debit and a credit.
    pub fn sizing(&self) -> Result<Sizing> {
        let Self { joined, terms, colonies, .. } = *self;
        let helped = distinct(terms.offsets_in(colonies).map(|term| term.colony));
        let now: f64 = helped.iter().map(|&colony| joined.models[colony].start_census().1).sum();
        let counted = helped.iter().map(|&colony| (colony, count_parameter(&joined.models[colony])));
        let size = Dial::Size { helped: counted.collect(), pairs: now };
        let ratio = joined.region.assessment.ratio;
        let mut sizing = Sizing {
            pairs_now: now,
            pairs_needed: self.solve(&size, ratio).map(|scale| scale * now),
            cut_needed: self.solve(&Dial::Kill, ratio).map(|multiple| 1.0 - multiple),
            sure_pairs: self.solve_surely(&size).map(|found| Solved { value: found.value * now, ..found }),
            sure_cut: self
                .solve_surely(&Dial::Kill)
                .map(|found| Solved { value: 1.0 - found.value, ..found }),
            rule_of_thumb: self.rule_of_thumb(&helped, now)?,
            sentences: Vec::new(),
        };
        sizing.sentences = self.findings(&sizing, &helped)?.iter().map(Sentence::of).collect();
        Ok(sizing)
    }

    fn findings(&self, sizing: &Sizing, helped: &[usize]) -> Result<Vec<SizeFinding>> {
        let Self { joined, terms, colonies, .. } = *self;
        let (ratio, wanted) = (joined.region.assessment.ratio, joined.region.assessment.confidence);
        // A check that came out elsewhere is reported as it came out.
        let answer = |expected: Option<f64>, sure: Option<Solved>| match self.futures {
            Some(_) => sure.map(|found| (found.value, found.chance.or(Some(wanted)))),
            None => expected.map(|value| (value, None)),
        };
        let mut findings = Vec::new();
        match self.futures.filter(|(futures, _)| futures.ratio_reached(wanted) <= 0.0) {
            Some((futures, _)) => {
                findings.push(SizeFinding::SizeOutOfReach {
                    confidence: wanted,
                    share: futures.chance_of_no_gain(),
                });
            }
            None => {
                let names = helped.iter().filter(|_| !joined.is_lone()).map(|&colony| joined.name(colony));
                let repaid = sizing.sure_pairs.and_then(|found| found.repaid_year).filter(|year| *year > 0);
                findings.push(match answer(sizing.pairs_needed, sizing.sure_pairs) {
                    Some((pairs, confidence)) => SizeFinding::SizeNeeded {
                        ratio,
                        confidence,
                        helped: names.collect(),
                        pairs: pairs.max(1.0),
                        now: sizing.pairs_now,
                        year: repaid.map(|year| joined.moment(year)),
                    },
                    None => SizeFinding::SizeNone {
                        enough: self
                            .futures
                            .map_or(self.expected, |(futures, _)| futures)
                            .ratio_reached(wanted)
                            >= ratio,
                        ratio,
                        confidence: self.futures.map(|_| wanted),
                    },
                });
                let killed = Some(deaths(joined, terms.harms_in(colonies))?)
                    .filter(|killed| *killed > 0.0 && only_kills(joined, terms, colonies));
                findings.extend(answer(sizing.cut_needed, sizing.sure_cut).map(|(cut, confidence)| {
                    match cut > 0.0 {
                        true => SizeFinding::CutNeeded {
                            ratio,
                            confidence,
                            cut,
                            deaths: killed.filter(|_| cut >= 0.01).map(|all| all * (1.0 - cut)),
                        },
                        false => SizeFinding::CutNotNeeded { ratio, confidence },
                    }
                }));
            }
        }
        findings.extend(sizing.rule_of_thumb.map(|pairs| SizeFinding::RuleOfThumb { pairs }));
        Ok(findings)
    }
}
