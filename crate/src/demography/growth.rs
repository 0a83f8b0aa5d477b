//! The growth rate: the dominant eigenvalue of a matrix with no negative cells.

use nalgebra::DMatrix;

use crate::solve;

/// Finds growth rates, reusing its memory and starting from its last answer.
///
/// A number is above the dominant eigenvalue of `A` exactly when `I - A / number` has only positive
/// pivots (it is then an M-matrix). That test brackets the answer for every life cycle, periodic or
/// reducible, where power iteration and QR can fail to settle.
#[derive(Debug, Default)]
pub struct GrowthSolver {
    cells: Vec<f64>,
    filled: Vec<usize>,
    last: Option<f64>,
}

impl GrowthSolver {
    /// The dominant eigenvalue, to within `tolerance` relative to its size.
    pub fn solve(&mut self, matrix: &DMatrix<f64>, tolerance: f64) -> f64 {
        if !matrix.iter().all(|cell| cell.is_finite()) {
            return f64::NAN;
        }
        let (guess, mut stride) = self.last.map_or((1.0, 1.1), |last| (last, 1.005));
        let mut near = (guess, self.determinant(matrix, guess));
        let far = loop {
            let place = if near.1 > 0.0 { near.0 / stride } else { near.0 * stride };
            if !(1e-30..1e30).contains(&place) {
                self.last = None;
                return if place < 1.0 { 0.0 } else { f64::NAN };
            }
            let far = (place, self.determinant(matrix, place));
            if (far.1 > 0.0) != (near.1 > 0.0) {
                break far;
            }
            near = far;
            stride = (stride * stride).min(100.0);
        };
        let lambda = solve::root(
            &mut |trial| self.determinant(matrix, trial),
            near,
            far,
            tolerance * near.0.min(far.0),
        );
        self.last = Some(lambda);
        lambda
    }

    /// The product of the pivots of `I - A / trial`, up to the first that is not positive.
    /// It is never zero, since a zero pivot can also belong to a lesser eigenvalue.
    fn determinant(&mut self, matrix: &DMatrix<f64>, trial: f64) -> f64 {
        let size = matrix.nrows();
        let scale = -1.0 / trial;
        self.cells.clear();
        self.cells.extend(matrix.as_slice().iter().map(|cell| cell * scale));
        let mut product = 1.0;
        for index in 0..size {
            let (done, later) = self.cells.split_at_mut((index + 1) * size);
            let column = &done[index * size..];
            let pivot = 1.0 + column[index];
            if pivot.is_nan() || pivot <= 0.0 {
                return (product * pivot).clamp(-1e300, -1e-300).max(-1e300);
            }
            product = (product * pivot).max(1e-300);
            // Life cycles are sparse: only cells that are there take part.
            self.filled.clear();
            self.filled.extend((index + 1..size).filter(|&row| column[row] != 0.0));
            for other in later.chunks_exact_mut(size).filter(|other| other[index] != 0.0) {
                let factor = other[index] / pivot;
                for &row in &self.filled {
                    other[row] -= factor * column[row];
                }
            }
        }
        product
    }
}

/// The yearly multiplier that a population approaches under this matrix. NaN if a cell is not finite.
///
/// ```
/// let matrix = nalgebra::DMatrix::from_row_slice(2, 2, &[0.0, 0.25, 0.5, 0.875]);
/// assert!((skerry::demography::growth_rate(&matrix) - 1.0).abs() < 1e-14);
/// ```
pub fn growth_rate(matrix: &DMatrix<f64>) -> f64 {
    GrowthSolver::default().solve(matrix, 0.0)
}
