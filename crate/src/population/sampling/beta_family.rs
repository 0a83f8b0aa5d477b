//! Beta draws around a mean that moves.

use super::{inverse, lanes::all_alike, table::Table};

/// Beta distributions with one deviation, tabulated on demand at a grid of means.
/// Between two of them a draw is the blend that has exactly the mean asked for.
#[derive(Debug, Clone)]
pub struct BetaFamily {
    min: f64,
    width: f64,
    sd: f64,
    /// The deviation is held to this share of the largest possible, for means that move near an end.
    most: f64,
    origin: f64,
    origin_row: usize,
    means: Vec<f64>,
    tables: Vec<Option<Table>>,
    /// For the last few means that a whole block of runs shared.
    blends: Vec<(f64, Table)>,
}

const ROWS_PER_UNIT: f64 = 64.0;
const KEPT_BLENDS: usize = 16;

/// A scale from -1 to 1 that packs the grid closer near the ends, where shapes change fastest.
fn stretched(mean: f64) -> f64 {
    mean.sqrt() - (1.0 - mean).sqrt()
}

impl BetaFamily {
    pub fn new(mean: f64, sd: f64, min: f64, width: f64) -> Self {
        let (mean, sd) = ((mean - min) / width, sd / width);
        let origin = stretched(mean);
        let origin_row = ((origin + 1.0) * ROWS_PER_UNIT) as usize + 1;
        let mut means: Vec<f64> = (0..2 * ROWS_PER_UNIT as usize + 3)
            .map(|row| (origin + (row as f64 - origin_row as f64) / ROWS_PER_UNIT).clamp(-1.0, 1.0))
            .map(|place| 0.5 + 0.5 * place * (2.0 - place * place).sqrt())
            .collect();
        means[origin_row] = mean;
        let most = (sd / (mean * (1.0 - mean)).sqrt()).max(0.7);
        Self {
            min,
            width,
            sd,
            most,
            origin,
            origin_row,
            tables: vec![None; means.len()],
            means,
            blends: Vec::new(),
        }
    }

    #[cold]
    fn tabulate(&mut self, row: usize) {
        let mean = self.means[row];
        let sd = self.sd.min(self.most * (mean * (1.0 - mean)).max(0.0).sqrt());
        self.tables[row].get_or_insert_with(|| inverse::beta(mean, sd));
    }

    /// The tables on either side of a mean, and the weight of the upper.
    #[inline]
    fn around(&mut self, mean: f64) -> Option<(&Table, &Table, f64)> {
        let mean = ((mean - self.min) / self.width).clamp(0.0, 1.0);
        let offset = ((stretched(mean) - self.origin) * ROWS_PER_UNIT).floor() as isize;
        let row = self.origin_row.saturating_add_signed(offset).min(self.means.len() - 2);
        let gap = self.means[row + 1] - self.means[row];
        let weight = if gap > 0.0 { (mean - self.means[row]) / gap } else { 0.0 };
        let other = if weight == 0.0 { row } else { row + 1 };
        if self.tables[row].is_none() || self.tables[other].is_none() {
            self.tabulate(row);
            self.tabulate(other);
        }
        Some((self.tables[row].as_ref()?, self.tables[other].as_ref()?, weight))
    }

    /// The one table for a mean, where its neighbours can be blended cell by cell.
    #[inline(never)]
    fn blend(&mut self, mean: f64) -> Option<&Table> {
        if let Some(place) = self.blends.iter().position(|(other, _)| *other == mean) {
            return Some(&self.blends[place].1);
        }
        let (lower, upper, weight) = self.around(mean)?;
        let blend = lower.towards(upper, weight)?;
        if self.blends.len() == KEPT_BLENDS {
            self.blends.clear();
        }
        self.blends.push((mean, blend));
        self.blends.last().map(|(_, blend)| blend)
    }

    #[inline(never)]
    fn draw_singly(&mut self, draws: &mut [f64], means: &[f64], scores: &[f64]) {
        for ((draw, &mean), &score) in draws.iter_mut().zip(means).zip(scores) {
            let around = self.around(mean);
            *draw = around.map_or(f64::NAN, |(lower, upper, weight)| lower.between(upper, weight, score));
        }
    }

    #[inline(always)]
    pub fn draw<const RUNS: usize>(
        &mut self,
        draws: &mut [f64; RUNS],
        means: &[f64; RUNS],
        scores: &[f64; RUNS],
    ) {
        match (RUNS > 1 && all_alike(means)).then(|| self.blend(means[0])).flatten() {
            Some(table) => table.at_each(draws, scores),
            None => self.draw_singly(draws, means, scores),
        }
        let (min, width) = (self.min, self.width);
        for draw in draws {
            // A cubic can overshoot the ends a little.
            let raised = if *draw < 0.0 { 0.0 } else { *draw };
            *draw = min + width * if 1.0 < raised { 1.0 } else { raised };
        }
    }
}
