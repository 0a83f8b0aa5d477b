//! The Cormack-Jolly-Seber likelihood and its maximum (Lebreton et al. 1992).
//!
//! Step `n` is the year from occasion `n` to the next: a bird survives it, then may be seen.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};

use super::glm::Family;
use super::interval::{Estimated, NORMAL};
use crate::formula::logistic;
use crate::import::Mark;

const ITERATIONS: usize = 200;
/// A logit beyond this is a chance of 0 or 1.
const BOUNDARY: f64 = 12.0;

/// Bird-years at each step, as far as they are known or expected.
#[derive(Debug, Clone, Copy, Default)]
pub struct Tally {
    pub survived: f64,
    pub died: f64,
    pub seen: f64,
    pub missed: f64,
}

/// All that the likelihood needs of the histories.
#[derive(Debug, Clone, Default)]
pub struct Encounters {
    /// What is certain, between a bird's first and last sighting.
    pub known: Vec<Tally>,
    /// Birds never seen again, by their marks since they were last released.
    pub vanished: BTreeMap<Vec<Mark>, f64>,
}

/// Where a step gets one of its rates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Rate {
    Free(usize),
    Fixed(f64),
}

/// Each step's survival and recapture.
#[derive(Debug, Clone)]
pub struct Design {
    pub steps: Vec<(Rate, Rate)>,
    pub parameters: usize,
}

/// Why there is no fit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    NotIdentifiable,
    NotConverged,
}

pub struct Maximum {
    pub log_likelihood: f64,
    logits: DVector<f64>,
    /// Of each logit; none at the boundary.
    errors: Vec<Option<f64>>,
}

impl Maximum {
    /// A parameter with its interval, or `Err` with 0 or 1 if it lies on that boundary.
    pub fn rate(&self, parameter: usize) -> Result<Estimated, f64> {
        let logit = self.logits[parameter];
        let error = self.errors[parameter].ok_or(logistic(logit).round())?;
        Ok(Family::Binomial.back(Estimated::around(logit, error, NORMAL)))
    }
}

impl Encounters {
    /// The log-likelihood and its gradient, which is that of the expected tallies.
    fn evaluate(&self, design: &Design, logits: &DVector<f64>) -> (f64, DVector<f64>) {
        let chance = |rate| match rate {
            Rate::Free(parameter) => logistic(logits[parameter]),
            Rate::Fixed(chance) => chance,
        };
        let rates: Vec<(f64, f64)> =
            design.steps.iter().map(|step| (chance(step.0), chance(step.1))).collect();
        let part = |birds: f64, chance: f64| if birds > 0.0 { birds * chance.ln() } else { 0.0 };
        let known = self.known.iter().zip(&rates).map(|(tally, (survival, recapture))| {
            part(tally.survived, *survival)
                + part(tally.seen, *recapture)
                + part(tally.missed, 1.0 - recapture)
        });
        let (mut likelihood, mut tallies) = (known.sum::<f64>(), self.known.clone());
        let mut unseen = vec![1.0; rates.len() + 1];
        for (marks, birds) in &self.vanished {
            let first = rates.len() - marks.len();
            let sought = |step: usize| marks[step - first] != Mark::NotSought;
            let slips_by = |step: usize| rates[step].0 * if sought(step) { 1.0 - rates[step].1 } else { 1.0 };
            for step in (first..rates.len()).rev() {
                unseen[step] = 1.0 - rates[step].0 + slips_by(step) * unseen[step + 1];
            }
            likelihood += part(*birds, unseen[first]);
            let mut alive = birds / unseen[first];
            for step in first..rates.len() {
                tallies[step].died += alive * (1.0 - rates[step].0);
                alive *= slips_by(step);
                tallies[step].survived += alive * unseen[step + 1];
                tallies[step].missed += if sought(step) { alive * unseen[step + 1] } else { 0.0 };
            }
        }
        let mut gradient = DVector::zeros(design.parameters);
        for ((step, tally), (survival, recapture)) in design.steps.iter().zip(tallies).zip(rates) {
            for (rate, yes, no, chance) in [
                (step.0, tally.survived, tally.died, survival),
                (step.1, tally.seen, tally.missed, recapture),
            ] {
                if let Rate::Free(parameter) = rate {
                    gradient[parameter] += yes * (1.0 - chance) - no * chance;
                }
            }
        }
        (likelihood, gradient)
    }

    /// The observed information, by central differences of the gradient.
    fn information(&self, design: &Design, logits: &DVector<f64>) -> DMatrix<f64> {
        const STEP: f64 = 1e-4;
        let shifted = |parameter: usize, shift: f64| {
            let mut logits = logits.clone();
            logits[parameter] += shift;
            self.evaluate(design, &logits).1
        };
        let columns: Vec<_> = (0..design.parameters)
            .map(|index| (shifted(index, -STEP) - shifted(index, STEP)) / (2.0 * STEP))
            .collect();
        let information = DMatrix::from_columns(&columns);
        (&information + information.transpose()) / 2.0
    }

    /// Newton's method, damped wherever a full step would not climb.
    pub fn maximise(&self, design: &Design, start: Vec<f64>) -> Result<Maximum, Failure> {
        let mut logits = DVector::from_vec(start);
        let mut damping: f64 = 1.0;
        for _ in 0..ITERATIONS {
            let (likelihood, gradient) = self.evaluate(design, &logits);
            let information = self.information(design, &logits);
            let mut gain = 0.0;
            while damping < 1e15 {
                let damped = &information + DMatrix::identity(logits.len(), logits.len()) * damping;
                if let Some(step) = damped.cholesky().map(|factor| factor.solve(&gradient)) {
                    // Long strides would strand a rate near 0 or 1, where the slope is flat.
                    let trial =
                        (&logits + &step / step.amax().max(2.0) * 2.0).map(|logit| logit.clamp(-25.0, 25.0));
                    gain = self.evaluate(design, &trial).0 - likelihood;
                    if gain >= -1e-14 * likelihood.abs() {
                        logits = trial;
                        break;
                    }
                }
                damping *= 10.0;
            }
            let flat = gain.is_nan() || gain < 1e-11 + 1e-14 * likelihood.abs();
            if flat && (damping <= 1e-7 || damping >= 1e15) {
                return self.conclude(design, logits);
            }
            damping = (damping / 10.0).max(1e-9);
        }
        Err(Failure::NotConverged)
    }

    fn conclude(&self, design: &Design, logits: DVector<f64>) -> Result<Maximum, Failure> {
        let inside: Vec<usize> = (0..logits.len()).filter(|&index| logits[index].abs() < BOUNDARY).collect();
        let information = self.information(design, &logits).select_rows(&inside).select_columns(&inside);
        let covariance = information.clone().cholesky().ok_or(Failure::NotIdentifiable)?.inverse();
        let mut errors = vec![None; logits.len()];
        for (place, &index) in inside.iter().enumerate() {
            let variance = covariance[(place, place)];
            // On a ridge, a rate is far less certain than it would be were the others known.
            if !(variance * information[(place, place)] < 1e5 && variance < 1e6) {
                return Err(Failure::NotIdentifiable);
            }
            errors[index] = Some(variance.sqrt());
        }
        let log_likelihood = self.evaluate(design, &logits).0;
        if log_likelihood.is_finite() {
            Ok(Maximum { log_likelihood, logits, errors })
        } else {
            Err(Failure::NotConverged)
        }
    }
}
