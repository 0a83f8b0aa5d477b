//! A distribution's inverse, tabulated against the normal score.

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

/// Quantiles at evenly spaced scores, joined by cubics.
#[derive(Debug, Clone)]
pub struct Table {
    cells: Vec<Cubic>,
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
        // Adding 2^52 leaves a whole number in the low bits, which is quicker than a checked cast.
        let index = (cell + 4_503_599_627_370_496.0).to_bits() as u32 as usize;
        self.cells.get(index).map_or(f64::NAN, |cubic| cubic.at(place - cell))
    }
}
