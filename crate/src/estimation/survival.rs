//! Survival from ringing histories: four Cormack-Jolly-Seber models, compared by AICc.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Estimated;
use super::cjs::{Design, Encounters, Failure, Rate, Tally};
use super::glm::Family;
use crate::import::{Histories, History, Mark};
use crate::{Error, Result, limits};

/// Distinct runs of "not looked for" marks x years x years: the cost of one step of the largest fit.
const WORK: usize = 4_000_000;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Survival {
    /// Yearly survival when both rates are constant.
    pub survival: f64,
    pub survival_standard_error: f64,
    pub low: f64,
    pub high: f64,
    /// The chance of seeing a living bird in a year with effort, in the same model.
    pub recapture: f64,
    /// None when recapture is 1.
    pub recapture_standard_error: Option<f64>,
    pub minus_two_log_likelihood: f64,
    /// Survival from the better of the two models in which it is constant.
    pub recommended: Estimated,
    /// That model lets recapture differ between years.
    pub recommended_recapture_varies: bool,
    pub birds: f64,
    /// Histories without a single sighting, which are not used.
    pub never_seen: f64,
    /// Releases before the last year: the sample size for AICc.
    pub releases: f64,
    pub first_year: i32,
    pub last_year: i32,
    pub years_without_effort: Vec<i32>,
    /// Best first.
    pub models: Vec<SurvivalModel>,
    /// From the best model in which survival varies.
    pub yearly: Vec<YearSurvival>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct SurvivalModel {
    pub survival_varies: bool,
    pub recapture_varies: bool,
    pub parameters: usize,
    pub minus_two_log_likelihood: Option<f64>,
    pub aicc: Option<f64>,
    /// Why the model gives no number.
    pub failure: Option<String>,
}

/// Survival per year between two years with effort.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct YearSurvival {
    pub from: i32,
    pub to: i32,
    /// None where it lies at 0 or 1, or cannot be told from recapture.
    pub survival: Option<Estimated>,
}

/// The histories from the first sighting to the last year with effort.
struct Record {
    encounters: Encounters,
    /// For each step, whether birds were looked for at its end.
    effort: Vec<bool>,
    first_year: i32,
    releases: f64,
}

struct Fitted {
    model: SurvivalModel,
    /// Each survival parameter, or its boundary.
    survival: Vec<std::result::Result<Estimated, f64>>,
    recapture: Option<std::result::Result<Estimated, f64>>,
}

impl Histories {
    /// `no_effort` lists years in which birds were ringed but none was looked for.
    pub fn survival(&self, no_effort: &[i32]) -> Result<Survival> {
        let record = self.record(no_effort)?;
        let constant = record.fit(false, false, (0.8, 0.5));
        let (Some(survival), Some(recapture)) = (constant.survival.first().copied(), constant.recapture)
        else {
            return Err(Error::new(format!(
                "No survival can be given: the model is {}. More birds or more years are needed.",
                constant.model.failure.unwrap_or_default()
            )));
        };
        let survival = survival.map_err(|_| {
            Error::new("No survival can be given: the data separate, as the best fit is that no bird ever dies. More birds or more years are needed.")
        })?;
        let recapture_value = recapture.map_or_else(|boundary| boundary, |rate| rate.value);
        let minus_two_log_likelihood = constant.model.minus_two_log_likelihood.unwrap_or_default();
        let others = [(false, true), (true, false), (true, true)];
        let others =
            others.map(|(survives, seen)| record.fit(survives, seen, (survival.value, recapture_value)));
        let mut fits: Vec<Fitted> = std::iter::once(constant).chain(others).collect();
        fits.sort_by(|a, b| {
            a.model.aicc.unwrap_or(f64::INFINITY).total_cmp(&b.model.aicc.unwrap_or(f64::INFINITY))
        });
        let mut steady = fits.iter().filter(|fit| !fit.model.survival_varies);
        let steady = steady.find_map(|fit| Some((fit.survival.first()?.ok()?, fit.model.recapture_varies)));
        let (recommended, recommended_recapture_varies) = steady.unwrap_or((survival, false));
        let birds = |seen: bool| {
            let histories =
                self.histories.iter().filter(|history| history.marks.contains(&Mark::Seen) == seen);
            histories.fold(0.0, |sum, history| sum + history.birds)
        };
        let year = |step: usize| record.first_year + step as i32 + 1;
        Ok(Survival {
            survival: survival.value,
            survival_standard_error: survival.standard_error,
            low: survival.low,
            high: survival.high,
            recapture: recapture_value,
            recapture_standard_error: recapture.ok().map(|rate| rate.standard_error),
            minus_two_log_likelihood,
            recommended,
            recommended_recapture_varies,
            birds: birds(true),
            never_seen: birds(false),
            releases: record.releases,
            first_year: record.first_year,
            last_year: year(record.effort.len() - 1),
            years_without_effort: (0..record.effort.len())
                .filter(|&step| !record.effort[step])
                .map(year)
                .collect(),
            yearly: fits
                .iter()
                .find(|fit| fit.model.survival_varies && fit.model.aicc.is_some())
                .map_or(Vec::new(), |fit| record.yearly(fit)),
            models: fits.into_iter().map(|fit| fit.model).collect(),
        })
    }

    fn record(&self, no_effort: &[i32]) -> Result<Record> {
        let length = self.histories.first().map_or(0, |history| history.marks.len());
        let year = |occasion: usize| self.first_year.unwrap_or(1) + occasion as i32;
        let histories = || self.histories.iter().filter(|history| history.birds > 0.0);
        let sightings =
            |history: &History| (0..length).filter(|&at| history.marks[at] == Mark::Seen).collect::<Vec<_>>();
        let (mut caught, mut recaught) = (vec![false; length], vec![false; length]);
        for (order, at) in histories().flat_map(|history| sightings(history).into_iter().enumerate()) {
            caught[at] = true;
            recaught[at] |= order > 0;
        }
        for &idle in no_effort {
            let fault = match (0..length).find(|&at| year(at) == idle) {
                None => format!(
                    "The histories run from {} to {}. Name a year between them.",
                    year(0),
                    year(length.max(1) - 1)
                ),
                Some(at) if recaught[at] => {
                    "Ringed birds were seen again in this year, so it had effort. Leave it off the list."
                        .into()
                }
                Some(_) => continue,
            };
            return Err(Error::at(format!("year {idle}"), fault));
        }
        if !recaught.contains(&true) {
            return Err(Error::new(
                "No survival can be given: no bird was seen in more than one year. Check which column is which.",
            ));
        }
        let first = caught.iter().position(|caught| *caught).unwrap_or(0);
        // Nobody was out in a year without a single bird, or none that could have been seen again was sought.
        let mut sought = vec![false; length];
        for history in histories() {
            let after = history.marks.iter().enumerate().skip_while(|(_, mark)| **mark != Mark::Seen).skip(1);
            after.for_each(|(at, mark)| sought[at] |= *mark != Mark::NotSought);
        }
        let mut effort: Vec<bool> = (first + 1..length)
            .map(|at| caught[at] && sought[at] && !no_effort.contains(&year(at)))
            .collect();
        effort.truncate(effort.iter().rposition(|effort| *effort).map_or(0, |last| last + 1));
        if effort.iter().filter(|effort| **effort).count() < 2 {
            return Err(Error::new(
                "Survival is not identifiable from two years of field work: a bird that died cannot be told from one that was missed. It takes three.",
            ));
        }
        let mut encounters =
            Encounters { known: vec![Tally::default(); effort.len()], ..Encounters::default() };
        let (end, mut releases) = (first + effort.len(), 0.0);
        for history in histories() {
            let (seen, birds) = (sightings(history), history.birds);
            let (Some(&ringed), Some(&last)) = (seen.first(), seen.last()) else { continue };
            let mark = |at: usize| if effort[at - first - 1] { history.marks[at] } else { Mark::NotSought };
            for at in ringed + 1..=last {
                let tally = &mut encounters.known[at - first - 1];
                tally.survived += birds;
                tally.seen += if mark(at) == Mark::Seen { birds } else { 0.0 };
                tally.missed += if mark(at) == Mark::Unseen { birds } else { 0.0 };
            }
            releases += birds * (seen.len() - 1) as f64;
            if last < end && !history.removed {
                releases += birds;
                *encounters.vanished.entry((last + 1..=end).map(mark).collect()).or_default() += birds;
            }
        }
        limits::check(
            "the histories",
            "patterns of dots",
            encounters.vanished.len(),
            WORK / effort.len().pow(2),
        )?;
        Ok(Record { encounters, effort, first_year: year(first), releases })
    }
}

impl Record {
    /// The steps over a run of years without effort share one survival, as nothing tells them apart.
    fn design(&self, survival_varies: bool, recapture_varies: bool) -> (Design, usize) {
        let periods = self.effort.iter().filter(|effort| **effort).count();
        let survivals = if survival_varies { periods } else { 1 };
        // When both vary, only the product of the last two is known, so the last survival stands for it.
        let recaptures = if recapture_varies { periods - usize::from(survival_varies) } else { 1 };
        let mut period = 0;
        let steps = self.effort.iter().map(|&effort| {
            let own = |varies: bool| if varies { period } else { 0 };
            let recapture = match own(recapture_varies) {
                _ if !effort => Rate::Fixed(0.0),
                index if index < recaptures => Rate::Free(survivals + index),
                _ => Rate::Fixed(1.0),
            };
            let survival = Rate::Free(own(survival_varies));
            period += usize::from(effort);
            (survival, recapture)
        });
        (Design { steps: steps.collect(), parameters: survivals + recaptures }, survivals)
    }

    fn fit(&self, survival_varies: bool, recapture_varies: bool, start: (f64, f64)) -> Fitted {
        let (design, survivals) = self.design(survival_varies, recapture_varies);
        let start = (0..design.parameters).map(|index| if index < survivals { start.0 } else { start.1 });
        let found = self
            .encounters
            .maximise(&design, start.map(|rate| Family::Binomial.link(rate.clamp(0.05, 0.95))).collect());
        let (parameters, spare) = (design.parameters as f64, self.releases - design.parameters as f64 - 1.0);
        let found = match found {
            _ if spare <= 0.0 => Err("not identifiable from so few birds"),
            Err(Failure::NotIdentifiable) => Err("not identifiable"),
            Err(Failure::NotConverged) => Err("not converging"),
            Ok(maximum) => Ok(maximum),
        };
        let maximum = found.as_ref().ok();
        let deviance = maximum.map(|maximum| -2.0 * maximum.log_likelihood);
        Fitted {
            survival: maximum
                .map_or(Vec::new(), |maximum| (0..survivals).map(|index| maximum.rate(index)).collect()),
            recapture: maximum.map(|maximum| maximum.rate(survivals)),
            model: SurvivalModel {
                survival_varies,
                recapture_varies,
                parameters: design.parameters,
                minus_two_log_likelihood: deviance,
                aicc: deviance.map(|deviance| {
                    deviance + 2.0 * parameters + 2.0 * parameters * (parameters + 1.0) / spare
                }),
                failure: found.as_ref().err().map(|reason| (*reason).to_owned()),
            },
        }
    }

    fn yearly(&self, fit: &Fitted) -> Vec<YearSurvival> {
        let ends = (0..self.effort.len())
            .filter(|&step| self.effort[step])
            .map(|step| self.first_year + step as i32 + 1);
        let mut from = self.first_year;
        let years = ends.zip(&fit.survival).enumerate().map(|(period, (to, survival))| {
            let confounded = fit.model.recapture_varies && period + 1 == fit.survival.len();
            YearSurvival {
                from: std::mem::replace(&mut from, to),
                to,
                survival: survival.ok().filter(|_| !confounded),
            }
        });
        years.collect()
    }
}
