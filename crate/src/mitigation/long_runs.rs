//! Paired runs from today's birds, long enough to see colonies lost.

use super::{Choice, Fate};
use crate::{
    limits,
    model::Model,
    simulation::{Ensemble, Losses, Trial},
};

/// Red List criterion E looks this far ahead.
const SHORTEST: f64 = 100.0;
const MOST_RUNS: f64 = 1000.0;
const WORK: f64 = 5e8;

pub struct LongRuns {
    /// For each choice.
    pub losses: Vec<Losses>,
    pub years: u32,
}

impl LongRuns {
    /// `None` when the study asks for no runs, or is too large for enough of them to be quick.
    #[inline(never)]
    pub fn new(model: &Model, choices: &[Choice], fates: &[Fate]) -> Option<Self> {
        let settings = &model.study.settings;
        let longest = fates.iter().filter_map(|fate| fate.years_left).fold(0.0, f64::max);
        let years =
            ((3.0 * longest / SHORTEST).ceil() * SHORTEST).clamp(SHORTEST, limits::YEARS as f64) as u32;
        let trials: Vec<Trial> = choices.iter().map(|choice| (choice.plan.clone(), None)).collect();
        let mut ensemble = Ensemble::new(model, &trials).ok().filter(|_| settings.runs > 0)?;
        let affordable = (WORK / (ensemble.work() * f64::from(years)) / 100.0).floor() * 100.0;
        ensemble
            .begin(affordable.min(MOST_RUNS).min(settings.runs.into()) as usize, years)
            .ok()
            .filter(|_| affordable > 0.0)?;
        let mut losses = vec![Losses::new(ensemble.runs); ensemble.populations.len()];
        let mut recorded;
        loop {
            losses
                .iter_mut()
                .enumerate()
                .for_each(|(index, losses)| losses.record(&ensemble, index, settings.threshold));
            recorded = ensemble.year;
            for (population, losses) in ensemble.populations.iter_mut().zip(&losses) {
                population.paused = f64::from(recorded) >= SHORTEST
                    && losses.below_threshold.iter().all(|year| year.is_finite());
            }
            // A population that explodes ends the runs early, and the results say how far they got.
            if recorded == years || ensemble.advance().is_err() {
                break;
            }
        }
        Some(Self {
            losses: ensemble.population_of.iter().map(|&index| losses[index].clone()).collect(),
            years: recorded,
        })
    }
}
