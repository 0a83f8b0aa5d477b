//! Whole numbers of birds: exact inverse binomial and Poisson distribution functions.
//!
//! The method is that of Giles (2016, ACM TOMS 42:7). A normal series gives the count on a continuous
//! scale; only when that lands too near a whole number to be sure are chances added up.

use statrs::function::factorial::ln_factorial;

use super::{BLOCK, Lanes, normal};

/// A random number for each run, as a chance and as the matching normal score.
#[derive(Debug, Clone)]
pub struct Luck {
    pub chance: Lanes,
    score: Lanes,
}

impl Luck {
    pub fn new(chance: Lanes) -> Self {
        Self { score: normal::scores(&chance), chance }
    }
}

/// Successes in `trials` with chance `share` each. More luck never gives fewer.
#[inline(never)]
pub fn binomial(trials: &Lanes, share: &Lanes, luck: &Luck) -> Lanes {
    let means = std::array::from_fn(|run| trials[run] * share[run]);
    counts(&means, share, luck, |run| {
        let (trials, share, chance) = (trials[run], share[run], luck.chance[run]);
        // Count the rarer outcome, which takes fewer steps.
        if share > 0.5 {
            trials
                - Count { mean: trials * (1.0 - share), trials, share: 1.0 - share }
                    .exact(1.0 - chance, -luck.score[run])
        } else {
            Count { mean: means[run], trials, share }.exact(chance, luck.score[run])
        }
    })
}

/// Events with this mean. More luck never gives fewer.
pub fn poisson(means: &Lanes, luck: &Luck) -> Lanes {
    counts(means, &[0.0; BLOCK], luck, |run| {
        Count { mean: means[run], trials: f64::INFINITY, share: 0.0 }.exact(luck.chance[run], luck.score[run])
    })
}

/// The count on a continuous scale, whose whole part is the answer. Poisson has a share of 0.
#[inline]
fn series(mean: f64, share: f64, sd: f64, inverse_sd: f64, score: f64) -> f64 {
    let (square, both) = (score * score, share * (1.0 - share));
    mean + sd * score
        + (2.0 + 2.0 * share + (1.0 - 2.0 * share) * square) * (1.0 / 6.0)
        + score * (14.0 * both - 2.0 - (1.0 + 2.0 * both) * square) * inverse_sd * (1.0 / 72.0)
}

#[inline]
fn counts(means: &Lanes, shares: &Lanes, luck: &Luck, exact: impl Fn(usize) -> f64) -> Lanes {
    let mut counts = [0.0; BLOCK];
    for run in 0..BLOCK {
        let (mean, share, score) = (means[run], shares[run], luck.score[run]);
        let variance = mean * (1.0 - share);
        let sd = variance.sqrt();
        let inverse_sd = 1.0 / sd;
        let smooth = series(mean, share, sd, inverse_sd, score);
        let square = score * score;
        let doubt = (0.04 + square * (0.02 + square * 0.01)) * inverse_sd * inverse_sd + sd * 1e-6;
        let count = (smooth - doubt).floor();
        // The bound holds while the score stays well inside the distribution's ends.
        let sure = (smooth + doubt < count + 1.0) & (variance > 1.0 + 0.5 * square) | (variance > 1e6);
        counts[run] = if variance <= 0.0 {
            mean
        } else if sure {
            smooth.floor()
        } else {
            -1.0
        };
    }
    for (run, count) in counts.iter_mut().enumerate() {
        if *count < 0.0 {
            *count = exact(run);
        }
    }
    counts
}

struct Count {
    mean: f64,
    trials: f64,
    share: f64,
}

impl Count {
    /// The chance of `count + 1` over the chance of `count`.
    fn ratio(&self, count: f64) -> f64 {
        (self.mean - self.share * count) / ((1.0 - self.share) * (count + 1.0))
    }

    #[inline(never)]
    fn exact(&self, chance: f64, score: f64) -> f64 {
        if self.mean < 40.0 { self.upwards(chance) } else { self.nearby(chance, score) }
    }

    fn upwards(&self, chance: f64) -> f64 {
        let term = match self.trials {
            f64::INFINITY => (-self.mean).exp(),
            trials if trials < 4096.0 => (1.0 - self.share).powi(trials as i32),
            trials => (trials * (-self.share).ln_1p()).exp(),
        };
        self.climb(0.0, term, chance - term)
    }

    /// Goes up from `count`, whose chance is `term`, until the chance that is `left` is used up.
    fn climb(&self, mut count: f64, mut term: f64, mut left: f64) -> f64 {
        while left > 0.0 && count < self.trials && term > 1e-300 {
            term *= self.ratio(count);
            left -= term;
            count += 1.0;
        }
        count
    }

    fn chance_of(&self, count: f64) -> f64 {
        let rest = if self.share < 1e-7 {
            count * self.mean.ln() - self.mean
        } else {
            let others = self.trials - count;
            ln_factorial(self.trials as u64) - ln_factorial(others as u64)
                + count * self.share.ln()
                + others * (-self.share).ln_1p()
        };
        (rest - ln_factorial(count as u64)).exp()
    }

    /// Adds up the nearer tail at the series' guess, then walks to the answer.
    #[inline(never)]
    fn nearby(&self, chance: f64, score: f64) -> f64 {
        let sd = (self.mean * (1.0 - self.share)).sqrt();
        if !sd.is_finite() {
            return f64::NAN;
        }
        let mut count = series(self.mean, self.share, sd, 1.0 / sd, score).floor().clamp(0.0, self.trials);
        let mut term = self.chance_of(count);
        let (mut place, mut other, mut tail) = (count, term, 0.0);
        while other > term * 1e-12 {
            if score > 0.0 {
                other *= self.ratio(place);
                place += 1.0;
            } else {
                place -= 1.0;
                other = if place < 0.0 { 0.0 } else { other / self.ratio(place) };
            }
            tail += other;
        }
        // What is left of `chance` once every count up to this one is taken from it.
        let mut left = if score > 0.0 { tail - (1.0 - chance) } else { chance - tail - term };
        while left + term <= 0.0 && count > 0.0 {
            left += term;
            count -= 1.0;
            term /= self.ratio(count);
        }
        self.climb(count, term, left)
    }
}
