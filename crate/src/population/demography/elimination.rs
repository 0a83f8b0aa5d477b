//! Gaussian elimination that visits only the cells a life cycle has, and those that it fills.

/// A place in a matrix, counted column by column, and an amount to add there.
pub type Cell = (usize, f64);

/// The order of work for one pattern of cells, which is found once and used for many rates.
#[derive(Debug, Default)]
pub struct Elimination {
    size: usize,
    values: Vec<f64>,
    is_used: Vec<bool>,
    used: Vec<usize>,
    /// For each pivot: the rows still to come in its column, and the starts of such columns in its row.
    /// Pivots go from the oldest stage to the youngest, which in a cycle by age fills almost no cells.
    steps: Vec<(Vec<usize>, Vec<usize>)>,
}

impl Elimination {
    /// Widens the pattern to hold these cells.
    pub fn prepare(&mut self, size: usize, matrix: &[Cell]) {
        if size != self.size {
            let (values, is_used) = (vec![0.0; size * size], vec![false; size * size]);
            *self = Self { size, values, is_used, ..Self::default() };
        } else if matrix.iter().all(|(place, _)| self.is_used[*place]) {
            return;
        }
        let is_used = &mut self.is_used;
        matrix.iter().for_each(|(place, _)| is_used[*place] = true);
        self.steps.clear();
        for pivot in (0..size).rev() {
            let (mut rows, mut columns) = (Vec::new(), Vec::new());
            for later in 0..pivot {
                rows.extend(is_used[pivot * size + later].then_some(later));
                columns.extend(is_used[later * size + pivot].then_some(later * size));
            }
            for column in &columns {
                rows.iter().for_each(|row| is_used[column + row] = true);
            }
            self.steps.push((rows, columns));
        }
        self.used = (0..size * size).filter(|place| is_used[*place]).collect();
    }

    /// The product of the pivots of `I - A / trial`, up to the first that is not positive.
    /// It is never zero, since a zero pivot can also belong to a lesser eigenvalue.
    #[inline(never)]
    pub fn determinant(&mut self, matrix: &[Cell], trial: f64) -> f64 {
        let (values, scale) = (&mut self.values[..], -1.0 / trial);
        self.used.iter().for_each(|&place| values[place] = 0.0);
        matrix.iter().for_each(|&(place, cell)| values[place] += cell * scale);
        let mut product = 1.0;
        for (index, (rows, columns)) in (0..self.size).rev().zip(&self.steps) {
            let own = index * self.size;
            let pivot = 1.0 + values[own + index];
            if pivot.is_nan() || pivot <= 0.0 {
                return (product * pivot).clamp(-1e300, -1e-300).max(-1e300);
            }
            product = if product * pivot > 1e-300 { product * pivot } else { 1e-300 };
            for row in rows {
                let factor = values[own + row] / pivot;
                for column in columns {
                    values[column + row] -= factor * values[column + index];
                }
            }
        }
        product
    }
}
