//! A distribution's inverse, tabulated against the normal score.

use std::{array::from_fn, sync::Arc};

use super::lanes::{PACK, Pack, pack, store};

/// A cubic from 0 to 1.
#[derive(Debug, Clone, Copy)]
pub struct Cubic([f64; 4]);

impl Cubic {
    /// Hermite's cubic through a value and a slope at each end.
    pub fn through((left, left_slope): (f64, f64), (right, right_slope): (f64, f64)) -> Self {
        let rise = right - left;
        Self([
            left,
            left_slope,
            3.0 * rise - 2.0 * left_slope - right_slope,
            left_slope + right_slope - 2.0 * rise,
        ])
    }

    #[inline]
    pub fn at(&self, across: f64) -> f64 {
        self.0[0] + across * (self.0[1] + across * (self.0[2] + across * self.0[3]))
    }
}

/// Past the furthest score that a 32-bit random number gives.
pub const REACH: f64 = 6.5;

/// Adding this leaves a whole number in the low bits, which is quicker than a checked cast.
const TWO_TO_52: f64 = 4_503_599_627_370_496.0;

/// The value of a cubic for each run of a pack.
#[inline(always)]
pub fn across_cubics(cubics: [&Cubic; PACK], across: Pack) -> Pack {
    let terms = |power: usize| {
        Pack::from_array([cubics[0].0[power], cubics[1].0[power], cubics[2].0[power], cubics[3].0[power]])
    };
    terms(0) + across * (terms(1) + across * (terms(2) + across * terms(3)))
}

/// Quantiles at evenly spaced scores, joined by cubics.
#[derive(Debug, Clone)]
pub struct Table {
    cells: Arc<[Cubic]>,
    per_score: f64,
}

impl Table {
    /// `quantile` gives the value and its slope at a score. It is called outwards from the centre,
    /// first down and then up, so that a search can begin at its last answer.
    pub fn new(per_score: usize, quantile: &mut dyn FnMut(f64) -> (f64, f64)) -> Self {
        let per_score = per_score as f64;
        let side = (REACH * per_score) as usize;
        let mut points = vec![(0.0, 0.0); 2 * side + 1];
        for index in (0..=side).rev().chain(side..=2 * side) {
            let (value, slope) = quantile((index as f64 - side as f64) / per_score);
            points[index] = (value, slope / per_score);
        }
        Self { cells: points.windows(2).map(|ends| Cubic::through(ends[0], ends[1])).collect(), per_score }
    }

    /// The quantile at a score within [`REACH`].
    #[inline]
    pub fn at(&self, score: f64) -> f64 {
        let place = (score + REACH) * self.per_score;
        let cell = place.floor();
        self.cell(cell + TWO_TO_52).at(place - cell)
    }

    #[inline(always)]
    fn cell(&self, shifted: f64) -> &Cubic {
        self.cells.get(shifted.to_bits() as u32 as usize).unwrap_or(&Cubic([f64::NAN; 4]))
    }

    /// The same for many scores.
    #[inline(never)]
    pub fn at_each(&self, quantiles: &mut [f64], scores: &[f64]) {
        let packs = scores.len() / PACK;
        for index in 0..packs {
            let place = (pack(scores, index) + REACH) * self.per_score;
            let cell = place.floor();
            let shifted = (cell + TWO_TO_52).to_array();
            store(quantiles, index, across_cubics(from_fn(|run| self.cell(shifted[run])), place - cell));
        }
        (packs * PACK..scores.len()).for_each(|run| quantiles[run] = self.at(scores[run]));
    }

    /// The room that it takes.
    pub fn cells(&self) -> usize {
        self.cells.len()
    }
}
