//! When each run first falls below the threshold, and when it dies out.

use super::ensemble::Ensemble;
use crate::{
    model::projection::{is_lost, part_of_year},
    sampling::lanes::{PACK, Pack, pack},
};

/// Years for each run of one population; infinite until it happens. A recovery does not undo it.
#[derive(Debug, Clone)]
pub struct Losses {
    pub below_threshold: Vec<f64>,
    /// Fewer than one bird of those counted.
    pub extinct: Vec<f64>,
    last_pairs: Vec<f64>,
}

impl Losses {
    pub fn new(runs: usize) -> Self {
        Self {
            below_threshold: vec![f64::INFINITY; runs],
            extinct: vec![f64::INFINITY; runs],
            last_pairs: vec![0.0; runs],
        }
    }

    /// Notes the ensemble's present year.
    #[inline(never)]
    pub fn record(&mut self, ensemble: &Ensemble, population: usize, threshold: f64) {
        let population = &ensemble.populations[population];
        let (total, pairs) = (ensemble.each_run(&population.total), ensemble.each_run(&population.pairs));
        let year = f64::from(ensemble.year);
        let mut note = |run: usize, total: f64, pairs: f64| {
            if is_lost(total, pairs, threshold) && self.extinct[run] > year {
                if self.below_threshold[run] > year {
                    // Kept after the year before, at whose count the run was not yet lost.
                    let part = part_of_year(self.last_pairs[run], pairs, threshold).max(1e-9);
                    self.below_threshold[run] = if year == 0.0 { 0.0 } else { year - 1.0 + part };
                }
                if is_lost(total, pairs, 0.0) {
                    self.extinct[run] = year;
                }
            }
        };
        // In most years most runs are well clear of the threshold, and are passed over a pack at a time.
        for index in 0..total.len() / PACK {
            let close =
                pack(pairs, index).simd_lt(Pack::splat(threshold)) | pack(total, index).simd_lt(Pack::ONE);
            if close.any() {
                (index * PACK..(index + 1) * PACK).for_each(|run| note(run, total[run], pairs[run]));
            }
        }
        (total.len() / PACK * PACK..total.len()).for_each(|run| note(run, total[run], pairs[run]));
        self.last_pairs.copy_from_slice(pairs);
    }
}

/// The share of runs in which something has happened, by each year from 0 to `years`.
pub fn share_by_year(times: &[f64], years: u32) -> Vec<f64> {
    let mut runs = vec![0; years as usize + 1];
    times.iter().filter(|time| **time <= years.into()).for_each(|time| runs[time.ceil() as usize] += 1);
    let running = runs.iter().scan(0, |sum, more| {
        *sum += more;
        Some(f64::from(*sum) / times.len() as f64)
    });
    running.collect()
}
