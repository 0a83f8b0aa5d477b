//! Draws of a parameter around a mean that may differ between scenarios, runs and years.

use std::array::from_mut;

use super::{inverse, normal, table::Table};
use crate::{Error, Result, study::Spread, wording};

/// Turns a mean and a normal score into a draw.
#[derive(Debug, Clone)]
pub struct Sampler(Shape);

#[derive(Debug, Clone)]
enum Shape {
    Normal(f64),
    /// Added to the mean.
    Offset(Table),
    /// Multiplies the mean, so the coefficient of variation holds when the mean moves.
    Factor(Table),
    Beta(BetaFamily),
}

impl Sampler {
    /// Refuses a spread that no distribution of its kind has at this mean.
    pub fn check(spread: Spread, mean: f64, (min, max): (f64, f64)) -> Result<()> {
        let sd = spread.sd();
        let show = |value| wording::significant(value, 3);
        let fault = match spread {
            Spread::Skewed { below, above } if !(below >= 0.0 && above >= 0.0) => {
                "\"below\" and \"above\" are distances from the mean. Make both zero or more.".into()
            }
            _ if !(0.0..1e100).contains(&sd) => "A spread cannot be negative or endless. Use zero or more.".into(),
            _ if sd == 0.0 => return Ok(()),
            Spread::Beta { .. } if !(max - min).is_finite() => {
                "A beta distribution needs both ends. Give the parameter a \"min\" and a \"max\".".into()
            }
            Spread::Beta { .. } if sd * sd >= (mean - min) * (max - mean) => format!(
                "A mean of {} cannot have a standard deviation of {}: the largest possible is {}. Use a smaller deviation.",
                show(mean),
                show(sd),
                show(((mean - min) * (max - mean)).max(0.0).sqrt())
            ),
            Spread::Lognormal { .. } | Spread::Gamma { .. } if mean <= 0.0 || sd > 10.0 * mean => {
                "This distribution needs a mean above zero and a deviation of at most ten times it. Change either.".into()
            }
            _ => return Ok(()),
        };
        Err(Error::new(fault))
    }

    /// A sampler for a spread that is above zero and has passed [`Sampler::check`] at this mean.
    pub fn new(spread: Spread, mean: f64, (min, max): (f64, f64)) -> Self {
        Self(match spread {
            Spread::Normal { sd } => Shape::Normal(sd),
            Spread::Uniform { width } => Shape::Offset(sloping(width / 2.0, width / 2.0)),
            Spread::Skewed { below, above } => Shape::Offset(sloping(below, above)),
            Spread::Gamma { sd } => Shape::Factor(inverse::gamma(sd / mean)),
            Spread::Lognormal { sd } => {
                let sigma = (sd / mean).powi(2).ln_1p().sqrt();
                Shape::Factor(Table::new(16, &mut |score| {
                    let factor = (sigma * (score - sigma / 2.0)).exp();
                    (factor, sigma * factor)
                }))
            }
            Spread::Beta { sd } => Shape::Beta(BetaFamily::new(mean, sd, min, max - min)),
        })
    }

    /// Whether draws always stay within the parameter's range.
    pub fn stays_in_range(&self) -> bool {
        matches!(self.0, Shape::Beta(_))
    }

    /// One draw for each run. Scores must lie strictly between -6.5 and 6.5.
    #[inline(never)]
    pub fn draw<const RUNS: usize>(
        &mut self,
        draws: &mut [f64; RUNS],
        means: &[f64; RUNS],
        scores: &[f64; RUNS],
    ) {
        match &mut self.0 {
            Shape::Normal(sd) => (0..RUNS).for_each(|run| draws[run] = means[run] + *sd * scores[run]),
            Shape::Offset(table) => {
                table.at_each(draws, scores);
                (0..RUNS).for_each(|run| draws[run] += means[run]);
            }
            Shape::Factor(table) => {
                table.at_each(draws, scores);
                (0..RUNS).for_each(|run| draws[run] *= means[run]);
            }
            // A fold has no early way out, so it compiles to SIMD.
            Shape::Beta(family) if means.iter().fold(true, |alike, mean| alike & (*mean == means[0])) => {
                family.draw(draws, means[0], scores)
            }
            Shape::Beta(family) => {
                for run in 0..RUNS {
                    family.draw(from_mut(&mut draws[run]), means[run], &[scores[run]]);
                }
            }
        }
        // A cubic can overshoot the ends a little.
        if let Shape::Beta(BetaFamily { min, width, .. }) = self.0 {
            let raised = |draw: f64| if draw < min { min } else { draw };
            draws.iter_mut().for_each(|draw| {
                *draw = if min + width < raised(*draw) { min + width } else { raised(*draw) }
            });
        }
    }
}

/// The beta distribution with one shape of 1 that runs from `-below` to `above` with mean 0.
fn sloping(below: f64, above: f64) -> Table {
    let (power, side) = if below <= above { (below / above, 1.0) } else { (above / below, -1.0) };
    Table::new(16, &mut |score| {
        let beyond = normal::below(-side * score);
        let gap = (below + above) * beyond.powf(power);
        (side * (below.max(above) - gap), gap * power * normal::density(score) / beyond)
    })
}

/// Beta distributions with one deviation, tabulated on demand at a grid of means.
/// Between two of them a draw is the blend that has exactly the mean asked for.
#[derive(Debug, Clone)]
struct BetaFamily {
    min: f64,
    width: f64,
    sd: f64,
    /// The deviation is held to this share of the largest possible, for means that move near an end.
    most: f64,
    origin: f64,
    origin_row: usize,
    means: Vec<f64>,
    tables: Vec<Option<Table>>,
}

const ROWS_PER_UNIT: f64 = 64.0;

/// A scale from -1 to 1 that packs the grid closer near the ends, where shapes change fastest.
fn stretched(mean: f64) -> f64 {
    mean.sqrt() - (1.0 - mean).sqrt()
}

impl BetaFamily {
    fn new(mean: f64, sd: f64, min: f64, width: f64) -> Self {
        let (mean, sd) = ((mean - min) / width, sd / width);
        let origin = stretched(mean);
        let origin_row = ((origin + 1.0) * ROWS_PER_UNIT) as usize + 1;
        let mut means: Vec<f64> = (0..2 * ROWS_PER_UNIT as usize + 3)
            .map(|row| (origin + (row as f64 - origin_row as f64) / ROWS_PER_UNIT).clamp(-1.0, 1.0))
            .map(|place| 0.5 + 0.5 * place * (2.0 - place * place).sqrt())
            .collect();
        means[origin_row] = mean;
        let most = (sd / (mean * (1.0 - mean)).sqrt()).max(0.7);
        Self { min, width, sd, most, origin, origin_row, tables: vec![None; means.len()], means }
    }

    #[cold]
    fn tabulate(&mut self, row: usize) {
        let mean = self.means[row];
        let sd = self.sd.min(self.most * (mean * (1.0 - mean)).max(0.0).sqrt());
        self.tables[row].get_or_insert_with(|| inverse::beta(mean, sd));
    }

    #[inline(always)]
    fn draw<const RUNS: usize>(&mut self, draws: &mut [f64; RUNS], mean: f64, scores: &[f64; RUNS]) {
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
        let (Some(lower), Some(upper)) = (&self.tables[row], &self.tables[other]) else { return };
        let (min, width) = (self.min, self.width);
        lower.at_each(draws, scores);
        if weight != 0.0 {
            let mut above = [0.0; RUNS];
            upper.at_each(&mut above, scores);
            (0..RUNS).for_each(|run| draws[run] += weight * (above[run] - draws[run]));
        }
        draws.iter_mut().for_each(|draw| *draw = min + width * *draw);
    }
}
