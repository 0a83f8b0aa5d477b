//! A distribution's inverse, tabulated against the normal score.

use std::sync::Arc;

use wide::{bytemuck::cast, f64x2};

use super::lanes::{PACK, Pack};

/// A cubic from 0 to 1: its constant and linear terms, then its square and cube.
#[derive(Debug, Clone, Copy)]
pub struct Cubic([f64x2; 2]);

impl Cubic {
    const UNKNOWN: Self = Self([f64x2::NAN; 2]);

    /// Hermite's cubic through a value and a slope at each end.
    pub fn through((left, left_slope): (f64, f64), (right, right_slope): (f64, f64)) -> Self {
        let rise = right - left;
        let (square, cube) =
            (3.0 * rise - 2.0 * left_slope - right_slope, left_slope + right_slope - 2.0 * rise);
        Self([[left, left_slope].into(), [square, cube].into()])
    }

    /// Its even and odd terms, each summed without the odd terms' last factor (Estrin's scheme).
    #[inline(always)]
    fn halves(&self, square: f64) -> f64x2 {
        self.0[0] + self.0[1] * square
    }

    #[inline]
    fn at(&self, across: f64) -> f64 {
        let [even, odd] = self.halves(across * across).to_array();
        even + odd * across
    }

    #[inline]
    fn towards(&self, other: &Self, weight: f64) -> Self {
        let ([low, high], [other_low, other_high]) = (self.0, other.0);
        Self([low + (other_low - low) * weight, high + (other_high - high) * weight])
    }
}

/// Past the furthest score that a 32-bit random number gives.
pub const REACH: f64 = 6.5;

/// Adding this leaves a whole number in the low bits, which is quicker than a checked cast.
const TWO_TO_52: f64 = 4_503_599_627_370_496.0;

#[inline(always)]
fn cell(cells: &[Cubic], shifted: f64) -> &Cubic {
    cells.get(shifted.to_bits() as u32 as usize).unwrap_or(&Cubic::UNKNOWN)
}

/// The value of a cubic for each run of a pack.
#[inline(always)]
pub fn across_cubics(cubics: [&Cubic; PACK], across: Pack) -> Pack {
    let squares = (across * across).to_array();
    let [first, second] = [cubics[0].halves(squares[0]), cubics[1].halves(squares[1])];
    let [third, fourth] = [cubics[2].halves(squares[2]), cubics[3].halves(squares[3])];
    let even: Pack = cast([first.interleave_low(second), third.interleave_low(fourth)]);
    let odd: Pack = cast([first.interleave_high(second), third.interleave_high(fourth)]);
    even + odd * across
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

    /// The cell that holds a score within [`REACH`], and how far across it the score lies.
    #[inline]
    fn locate(&self, score: f64) -> (&Cubic, f64) {
        let place = (score + REACH) * self.per_score;
        (cell(&self.cells, place.floor() + TWO_TO_52), place - place.floor())
    }

    /// The quantile at a score within [`REACH`].
    #[inline]
    pub fn at(&self, score: f64) -> f64 {
        let (cubic, across) = self.locate(score);
        cubic.at(across)
    }

    /// The same for many scores.
    #[inline(never)]
    pub fn at_each(&self, quantiles: &mut [f64], scores: &[f64]) {
        let (cells, per_score) = (&*self.cells, Pack::splat(self.per_score));
        let (packs, rest) = scores.as_chunks::<PACK>();
        for (quantiles, scores) in quantiles.as_chunks_mut::<PACK>().0.iter_mut().zip(packs) {
            let place = (Pack::from_array(*scores) + REACH) * per_score;
            let whole = place.floor();
            let [first, second, third, fourth] = (whole + TWO_TO_52).to_array();
            let cubics = [cell(cells, first), cell(cells, second), cell(cells, third), cell(cells, fourth)];
            *quantiles = across_cubics(cubics, place - whole).to_array();
        }
        (scores.len() - rest.len()..scores.len()).for_each(|run| quantiles[run] = self.at(scores[run]));
    }

    /// The table that is `weight` of the way to another, if their cells lie at the same scores.
    pub fn towards(&self, other: &Self, weight: f64) -> Option<Self> {
        let cells = self.cells.iter().zip(&*other.cells).map(|(own, other)| own.towards(other, weight));
        (self.per_score == other.per_score).then(|| Self { cells: cells.collect(), ..*self })
    }

    /// The quantile that is `weight` of the way to another table's: to the last bit what [`Self::towards`] gives.
    #[inline]
    pub fn between(&self, other: &Self, weight: f64, score: f64) -> f64 {
        let ((own, across), (others, others_across)) = (self.locate(score), other.locate(score));
        if self.per_score == other.per_score {
            return own.towards(others, weight).at(across);
        }
        own.at(across) + weight * (others.at(others_across) - own.at(across))
    }

    /// The room that it takes.
    pub fn cells(&self) -> usize {
        self.cells.len()
    }
}
