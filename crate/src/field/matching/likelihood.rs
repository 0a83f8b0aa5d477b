//! What counts say about the typical growth rate, given that years differ and that counts err.

use nalgebra::{DMatrix, DVector};

use crate::sampling::normal::{below, density};

/// The error of a single count, as the deviation of its logarithm, is not known beforehand. It is
/// weighed on a grid, under a lognormal that is wide enough for four counts to overrule it.
const USUAL_ERROR: f64 = 0.05;
const ERROR_SPREAD: f64 = 1.5;
const LEAST_ERROR: f64 = 0.002;
const MOST_ERROR: f64 = 2.0;
const ERRORS: usize = 40;

#[derive(Clone, Copy)]
struct Part {
    weight: f64,
    mean: f64,
    sd: f64,
}

/// A mixture of normal densities of the yearly growth in log pairs.
pub struct Likelihood {
    parts: Vec<Part>,
    /// The relative error of one count.
    pub count_error: f64,
}

impl Likelihood {
    pub fn normal(mean: f64, sd: f64) -> Self {
        Self { parts: vec![Part { weight: 1.0, mean, sd }], count_error: 0.0 }
    }

    /// Generalised least squares for each error on the grid, weighted by its restricted likelihood.
    /// `years` are centred, and `chance` is the covariance that good and bad years give the log counts.
    pub fn of_counts(years: &[f64], logs: &[f64], chance: &DMatrix<f64>) -> Option<Self> {
        let size = years.len();
        let columns = [vec![1.0; size], years.to_vec(), logs.to_vec()].map(DVector::from_vec);
        let mut fits = Vec::new();
        for step in 0..ERRORS {
            let error = LEAST_ERROR * (MOST_ERROR / LEAST_ERROR).powf(step as f64 / (ERRORS - 1) as f64);
            let factor = (chance + DMatrix::identity(size, size) * (error * error)).cholesky()?;
            let solved = columns.each_ref().map(|column| factor.solve(column));
            let product = |one: usize, other: usize| columns[one].dot(&solved[other]);
            // The same products, with the level taken out.
            let net = |one, other| product(one, other) - product(0, one) * product(0, other) / product(0, 0);
            let slope = net(1, 2) / net(1, 1);
            let misfit = net(2, 2) - slope * net(1, 2);
            let volume = factor.ln_determinant() + (product(0, 0) * net(1, 1)).ln();
            let surprise = ((error / USUAL_ERROR).ln() / ERROR_SPREAD).powi(2);
            let weight = -0.5 * (misfit + volume + surprise);
            fits.push((error, Part { weight, mean: slope, sd: net(1, 1).sqrt().recip() }));
        }
        let most = fits.iter().map(|(_, part)| part.weight).fold(f64::MIN, f64::max);
        let total: f64 = fits.iter().map(|(_, part)| (part.weight - most).exp()).sum();
        fits.iter_mut().for_each(|(_, part)| part.weight = (part.weight - most).exp() / total);
        let count_error = fits.iter().map(|(error, part)| part.weight * error * error).sum::<f64>().sqrt();
        count_error
            .is_finite()
            .then(|| Self { count_error, parts: fits.into_iter().map(|fit| fit.1).collect() })
    }

    /// The same evidence about a rate that is higher by `step`.
    pub fn raised(mut self, step: f64) -> Self {
        self.parts.iter_mut().for_each(|part| part.mean += step);
        self
    }

    pub fn mean(&self) -> f64 {
        self.parts.iter().map(|part| part.weight * part.mean).sum()
    }

    pub fn variance(&self) -> f64 {
        let mean = self.mean();
        self.parts.iter().map(|part| part.weight * (part.sd.powi(2) + (part.mean - mean).powi(2))).sum()
    }

    pub fn density(&self, growth: f64) -> f64 {
        self.parts.iter().map(|part| part.weight * density((growth - part.mean) / part.sd) / part.sd).sum()
    }

    /// The share of the density that lies below a growth rate.
    pub fn below(&self, growth: f64) -> f64 {
        self.parts.iter().map(|part| part.weight * below((growth - part.mean) / part.sd)).sum()
    }

    /// The ends of its 95% interval.
    pub fn interval(&self) -> [f64; 2] {
        let mean = self.mean();
        [0.025, 0.975].map(|share| {
            crate::solve::root_between(&mut |growth| self.below(growth) - share, mean - 20.0, mean + 20.0)
                .unwrap_or(mean)
        })
    }

    /// A draw, from a uniform number and a normal score.
    pub fn draw(&self, mut uniform: f64, score: f64) -> f64 {
        let part = self.parts.iter().find(|part| {
            uniform -= part.weight;
            uniform <= 0.0
        });
        part.map_or_else(|| self.mean(), |part| part.mean + part.sd * score)
    }
}
