//! Potential biological removal (PBR), beside the actual kill and the model's own limit.

use serde::Serialize;
use tsify::Tsify;

use super::Bycatch;
use crate::{
    Result,
    formula::Formula,
    model::{Model, projection::check_range},
    study::Place,
    wording,
};

/// Counts are birds of both sexes; kills are for one year. Null where the study lacks an input.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct SafeLimits {
    pub best_survival: Option<f64>,
    pub first_breeding: Option<f64>,
    /// The greatest yearly multiplier that the species can reach (Niel and Lebreton 2005).
    pub max_growth: Option<f64>,
    pub population: f64,
    /// The 20th percentile of the population estimate.
    pub min_population: f64,
    pub pbr: Option<f64>,
    pub birds_killed: f64,
    /// The kill at which lambda is 1; 0 if the colony declines without any.
    pub sustainable_kill: f64,
    pub sustainable_kill_without_predators: f64,
    pub summary: String,
}

/// Niel and Lebreton's demographic invariant, from adult survival and age at first breeding.
fn max_growth(survival: f64, age: f64) -> f64 {
    let b = survival * age - survival + age + 1.0;
    (b + (b * b - 4.0 * survival * age * age).max(0.0).sqrt()) / (2.0 * age)
}

impl SafeLimits {
    /// Best survival, age at first breeding and the maximum growth that follows from them.
    pub fn potential(model: &Model) -> Result<[Option<f64>; 3]> {
        let (study, inputs) = (&model.study, &model.study.safe_limits);
        let threats = [model.threats(Place::Sea), model.threats(Place::Land)].concat();
        let (present, unthreatened) =
            (model.under(&model.at_present())?, model.under(&model.at_present().without(&threats))?);
        let given = |formula: &Option<Formula>, field: &str, range| {
            let value = formula.as_ref().map(|formula| {
                present
                    .formula(formula)
                    .and_then(|value| check_range("The value", value, range).and(Ok(value)))
            });
            value.transpose().map_err(|error| error.or_at(format!("safe_limits.{field}")))
        };
        let role = model.role(&study.roles.overall_survival).or(model.role(&study.roles.adult_survival));
        let survival = given(&inputs.best_survival, "best_survival", (0.0, 1.0))?
            .or(role.map(|role| unthreatened.value(role).clamp(0.0, 1.0)));
        let age = given(&inputs.first_breeding, "first_breeding", (1.0, 200.0))?
            .or_else(|| unthreatened.rates().age_at_first_breeding());
        Ok([survival, age, survival.zip(age).map(|(survival, age)| max_growth(survival, age))])
    }

    pub fn of(model: &Model) -> Result<Self> {
        let inputs = &model.study.safe_limits;
        let [best_survival, first_breeding, max_growth] = Self::potential(model)?;
        let population = model.start_census().0 * model.study.counts.birds_each();
        // Dillingham and Fletcher (2008); -0.84 is the normal score of the 20th percentile.
        let min_population = population * (-0.84 * inputs.population_cv.powi(2).ln_1p().sqrt()).exp();
        let pbr = max_growth.map(|growth| {
            0.5 * (growth - 1.0) * min_population * inputs.recovery_factor * inputs.calibration_factor
        });
        let bycatch = Bycatch::new(model)?;
        let sustainable = |conditions| {
            Ok::<_, crate::Error>(bycatch.sustainable(&conditions)?.map_or(0.0, |(_, killed)| killed))
        };
        let killed = wording::counted(bycatch.killed, "bird");
        let factor = format!("(recovery factor {})", wording::significant(inputs.recovery_factor, 3));
        let summary = match pbr.map(|pbr| (pbr, wording::count(pbr))) {
            None => "There is no safe limit without adult survival and an age at first breeding.".into(),
            Some((_, limit)) if bycatch.killed == 0.0 => {
                format!("This study has no bycatch. The safe limit is {limit} birds a year {factor}.")
            }
            Some((pbr, limit)) if pbr >= bycatch.killed => {
                format!("Bycatch kills about {killed} a year, within the safe limit of {limit} {factor}.")
            }
            Some((pbr, limit)) if pbr < 1.0 => {
                format!("Bycatch kills about {killed} a year, above the safe limit of {limit} {factor}.")
            }
            Some((pbr, limit)) => format!(
                "Bycatch kills about {killed} a year, {} times the safe limit of {limit} {factor}.",
                wording::significant(bycatch.killed / pbr, 2)
            ),
        };
        Ok(Self {
            best_survival,
            first_breeding,
            max_growth,
            population,
            min_population,
            pbr,
            birds_killed: bycatch.killed,
            sustainable_kill: sustainable(model.at_present())?,
            sustainable_kill_without_predators: sustainable(
                model.at_present().without(&model.threats(Place::Land)),
            )?,
            summary,
        })
    }
}
