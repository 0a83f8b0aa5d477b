//! Whole numbers of birds: exact inverse binomial and Poisson distribution functions.
//!
//! The method is that of Giles (2016, ACM TOMS 42:7). A normal series gives the count on a continuous
//! scale; only when that lands too near a whole number to be sure are chances added up.

use statrs::function::factorial::ln_factorial;

use super::{
    BLOCK, Lanes,
    lanes::{PACK, Pack, pack, store},
    normal,
};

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
pub fn binomial(trials: &Lanes, share: &Lanes, luck: &Luck) -> Lanes {
    counts(&std::array::from_fn(|run| trials[run] * share[run]), trials, share, luck)
}

/// Events with this mean. More luck never gives fewer.
pub fn poisson(means: &Lanes, luck: &Luck) -> Lanes {
    counts(means, &[f64::INFINITY; BLOCK], &[0.0; BLOCK], luck)
}

/// Below this mean, chances are added up from zero.
const FEW: f64 = 40.0;

/// Poisson is the limit of endless trials with a share of 0.
#[inline(never)]
fn counts(means: &Lanes, trials: &Lanes, shares: &Lanes, luck: &Luck) -> Lanes {
    let mut counts = [0.0; BLOCK];
    let mut unsure = 0u64;
    for index in 0..BLOCK / PACK {
        let [mean, share, score] = [pack(means, index), pack(shares, index), pack(&luck.score, index)];
        // No success at all is at least as likely as 1 - mean, and no failure as 1 - failures.
        let (chance, tried) = (pack(&luck.chance, index), pack(trials, index));
        let (none, all) = (chance.simd_le(1.0 - mean), chance.simd_gt(tried - mean));
        if (none | all).all() {
            store(&mut counts, index, none.select(Pack::ZERO, tried));
            continue;
        }
        let variance = mean * (1.0 - share);
        let (sd, square, both) = (variance.sqrt(), score * score, share * (1.0 - share));
        let inverse_sd = 1.0 / sd;
        // The count on a continuous scale, whose whole part is the answer.
        let smooth = mean
            + sd * score
            + (2.0 + 2.0 * share + (1.0 - 2.0 * share) * square) * (1.0 / 6.0)
            + score * (14.0 * both - 2.0 - (1.0 + 2.0 * both) * square) * inverse_sd * (1.0 / 72.0);
        let doubt = (0.04 + square * (0.02 + square * 0.01)) * inverse_sd * inverse_sd + sd * 1e-6;
        let count = smooth.floor();
        // The bound holds while the score stays well inside the distribution's ends.
        let bounded = (smooth - doubt).simd_ge(count)
            & (smooth + doubt).simd_lt(count + 1.0)
            & variance.simd_gt(1.0 + 0.5 * square);
        store(&mut counts, index, none.select(Pack::ZERO, all.select(tried, count)));
        let sure = none | all | bounded | variance.simd_gt(Pack::splat(1e6));
        unsure |= u64::from(!sure.to_bitmask() & 0b1111) << (index * PACK);
    }
    if unsure != 0 {
        count_exactly(&mut counts, unsure, [means, trials, shares, &luck.chance]);
    }
    counts
}

/// Mends the counts of the runs whose bits are set. They count their rarer outcome, which takes fewer steps.
#[inline(never)]
fn count_exactly(counts: &mut Lanes, mut unsure: u64, [means, trials, shares, chances]: [&Lanes; 4]) {
    let (mut few, mut runs, mut waiting) = (Few::default(), [0; PACK], 0);
    while unsure != 0 {
        let run = unsure.trailing_zeros() as usize % BLOCK;
        unsure &= unsure - 1;
        let (tried, flipped) = (trials[run], shares[run] > 0.5);
        let (share, chance) =
            if flipped { (1.0 - shares[run], 1.0 - chances[run]) } else { (shares[run], chances[run]) };
        let mean = if flipped { tried * share } else { means[run] };
        let turn = |count: f64| if flipped { tried - count } else { count };
        if mean < FEW {
            few.set(waiting, Count { mean, trials: tried, share }, chance);
            runs[waiting] = run;
            waiting += 1;
        } else {
            counts[run] = turn(Count { mean, trials: tried, share }.near(turn(counts[run]), chance));
        }
        if waiting == PACK || (waiting > 0 && unsure == 0) {
            for (&run, count) in runs[..waiting].iter().zip(few.counts(waiting)) {
                counts[run] = if shares[run] > 0.5 { trials[run] - count } else { count };
            }
            waiting = 0;
        }
    }
}

/// A pack of counts with small means, searched together from zero.
#[derive(Default)]
struct Few {
    mean: [f64; PACK],
    share: [f64; PACK],
    chance: [f64; PACK],
    trials: [f64; PACK],
    /// The chance of a count of zero is `base` to the power of `power`.
    base: [f64; PACK],
    power: [f64; PACK],
}

impl Few {
    #[inline]
    fn set(&mut self, at: usize, Count { mean, trials, share }: Count, chance: f64) {
        (self.mean[at], self.share[at], self.chance[at], self.trials[at]) = (mean, share, chance, trials);
        (self.base[at], self.power[at]) = match trials {
            _ if trials < 4096.0 => (1.0 - share, trials),
            f64::INFINITY => ((-mean).exp(), 1.0),
            _ => ((trials * (-share).ln_1p()).exp(), 1.0),
        };
    }

    #[inline(never)]
    fn counts(&mut self, waiting: usize) -> [f64; PACK] {
        (waiting..PACK).for_each(|spare| (self.power[spare], self.chance[spare]) = (0.0, 0.0));
        let (mut term, mut base, mut power) =
            (Pack::ONE, Pack::from_array(self.base), Pack::from_array(self.power));
        while power.simd_gt(Pack::ZERO).any() {
            let half = (power * 0.5).floor();
            term = power.simd_gt(half + half).select(term * base, term);
            (base, power) = (base * base, half);
        }
        let (share, trials) = (Pack::from_array(self.share), Pack::from_array(self.trials));
        let odds = 1.0 / (1.0 - share);
        let (mut rise, fall) = (Pack::from_array(self.mean) * odds, share * odds);
        let (mut count, mut left) = (Pack::ZERO, Pack::from_array(self.chance) - term);
        // With a mean below `FEW`, no random number reaches the end of this loop.
        for next in 1..200 {
            let more = left.simd_gt(Pack::ZERO) & count.simd_lt(trials);
            if !more.any() {
                break;
            }
            count += more & Pack::ONE;
            term *= rise * (1.0 / f64::from(next));
            (left, rise) = (left - term, (rise - fall).fast_max(Pack::ZERO));
        }
        count.to_array()
    }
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

    /// Adds up the nearer tail at a guess, then walks to the answer.
    #[cold]
    fn near(&self, guess: f64, chance: f64) -> f64 {
        if !guess.is_finite() {
            return f64::NAN;
        }
        let (mut count, upper) = (guess.clamp(0.0, self.trials), chance > 0.5);
        let mut term = self.chance_of(count);
        let (mut place, mut other, mut tail) = (count, term, 0.0);
        while other > term * 1e-12 {
            if upper {
                other *= self.ratio(place);
                place += 1.0;
            } else {
                place -= 1.0;
                other = if place < 0.0 { 0.0 } else { other / self.ratio(place) };
            }
            tail += other;
        }
        // What is left of `chance` once every count up to this one is taken from it.
        let mut left = if upper { tail - (1.0 - chance) } else { chance - tail - term };
        while left + term <= 0.0 && count > 0.0 {
            left += term;
            count -= 1.0;
            term /= self.ratio(count);
        }
        while left > 0.0 && count < self.trials && term > 1e-300 {
            term *= self.ratio(count);
            left -= term;
            count += 1.0;
        }
        count
    }
}
