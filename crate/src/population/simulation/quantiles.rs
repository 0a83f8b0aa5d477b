//! The median and the 95% range of a set of runs.

use serde::Serialize;
use tsify::Tsify;
use wide::{
    bytemuck::{cast, cast_slice},
    f64x8, i32x4, i32x8,
};

/// The quantiles that are reported, in rising order.
const LEVELS: [f64; 3] = [0.025, 0.5, 0.975];
const MOST_BUCKETS: usize = 2048;

/// The 2.5%, 50% and 97.5% points.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Tsify)]
pub struct Interval<Value> {
    /// 2.5% of runs are below this.
    pub low: Value,
    /// Half of the runs are below this.
    pub median: Value,
    /// 2.5% of runs are above this.
    pub high: Value,
}

impl<Value> From<[Value; 3]> for Interval<Value> {
    fn from([low, median, high]: [Value; 3]) -> Self {
        Self { low, median, high }
    }
}

/// Linear interpolation between ranks, as R and NumPy do by default (Hyndman and Fan's type 7).
fn interpolate(count: usize, mut ranked: impl FnMut(usize) -> f64) -> [f64; 3] {
    LEVELS.map(|level| {
        let place = level * (count - 1) as f64;
        let (below, above) = (ranked(place as usize), ranked(place.ceil() as usize));
        match below {
            _ if below == above || below.is_infinite() => below,
            _ => below + place.fract() * (above - below),
        }
    })
}

/// The quantiles of any values, infinite ones included. All NaN if there are none.
pub fn quantiles(values: Vec<f64>) -> [f64; 3] {
    quantiles_after(values, &|value| value)
}

/// Those of what a rising function makes of the values. It is called only at the ranks that count.
pub fn quantiles_after(values: Vec<f64>, rising: &dyn Fn(f64) -> f64) -> [f64; 3] {
    // Whole numbers in the order of `f64::total_cmp`, so that one compiled selection serves all quantiles.
    let turn = |bits: u64, negative: bool| if negative { !bits } else { bits ^ 1 << 63 };
    let mut keys: Vec<u64> =
        values.iter().map(|value| turn(value.to_bits(), value.is_sign_negative())).collect();
    if keys.is_empty() {
        return [f64::NAN; 3];
    }
    // Those below a rank that has been found need not be looked at again.
    let mut placed = 0;
    interpolate(keys.len(), |rank| {
        if rank >= placed {
            keys[placed..].select_nth_unstable(rank - placed);
            placed = rank + 1;
        }
        rising(f64::from_bits(turn(keys[rank], keys[rank] >> 63 == 0)))
    })
}

/// With `None` where a quantile is not a finite number.
pub fn finite(quantiles: [f64; 3]) -> Interval<Option<f64>> {
    quantiles.map(|value| value.is_finite().then_some(value)).into()
}

/// The same quantiles for counts of birds, in a few passes and without sorting.
///
/// The bits of a number that is not negative rise with it, about as its logarithm does. They sort
/// the runs into buckets, and only the buckets that hold a wanted rank are looked into.
#[derive(Debug, Clone, Default)]
pub struct CountQuantiles {
    /// For each run, the upper half of its bits and then its bucket. The last row is filled out with the first run's.
    keys: Vec<i32x8>,
    tally: Vec<u32>,
    members: [Vec<u64>; 3],
}

/// The buckets that hold a level's two ranks, and the runs in those below.
#[derive(Clone, Copy)]
struct Window {
    first: i32,
    last: i32,
    below: usize,
}

#[inline(always)]
fn upper_halves(counts: [f64; 8]) -> i32x8 {
    let [first, second, third, fourth]: [i32x4; 4] = cast(f64x8::from_array(counts));
    let odd = |low: i32x4, high: i32x4| low.interleave_low(high).interleave_high(low.interleave_high(high));
    cast::<_, i32x8>([odd(first, second), odd(third, fourth)]) & i32x8::MAX
}

impl CountQuantiles {
    #[inline(never)]
    pub fn of(&mut self, counts: &[f64]) -> [f64; 3] {
        let (lowest, highest) = self.take_keys(counts);
        self.fill_buckets(counts.len(), lowest, highest);
        let (mut bucket, mut below) = (0, 0);
        let windows = LEVELS.map(|level| {
            let (place, tally) = (level * (counts.len() - 1) as f64, &self.tally[..]);
            let (lower, upper) = (place as u32, place.ceil() as u32);
            while below + tally[bucket] <= lower {
                below += tally[bucket];
                bucket += 1;
            }
            let (mut last, mut through) = (bucket, below + tally[bucket]);
            while through <= upper {
                last += 1;
                through += tally[last];
            }
            Window { first: bucket as i32, last: last as i32, below: below as usize }
        });
        self.gather(counts, windows);
        let mut asked = 0;
        interpolate(counts.len(), |rank| {
            let level = asked / 2;
            asked += 1;
            f64::from_bits(*self.members[level].select_nth_unstable(rank - windows[level].below).1)
        })
    }

    /// Returns their span. Extinct runs are far below all others, so they are left out of it.
    #[inline(never)]
    fn take_keys(&mut self, counts: &[f64]) -> (i32, i32) {
        let (rows, rest) = counts.as_chunks::<8>();
        let last = std::array::from_fn(|place| *rest.get(place).unwrap_or(&counts[0]));
        self.keys.resize(rows.len() + 1, i32x8::ZERO);
        self.keys[rows.len()] = upper_halves(last);
        let below = |keys: i32x8| (keys - 1) & i32x8::MAX;
        let (mut lowest, mut highest) = (below(self.keys[rows.len()]), self.keys[rows.len()]);
        for (keys, row) in self.keys.iter_mut().zip(rows) {
            *keys = upper_halves(*row);
            (lowest, highest) = (lowest.min(below(*keys)), highest.max(*keys));
        }
        (lowest.reduce_min().min(highest.reduce_max()), highest.reduce_max())
    }

    #[inline(never)]
    fn fill_buckets(&mut self, runs: usize, lowest: i32, highest: i32) {
        let buckets = (runs / 2).next_power_of_two().clamp(2, MOST_BUCKETS);
        let shift = (32 - (highest - lowest).leading_zeros()).saturating_sub(buckets.trailing_zeros());
        self.keys.iter_mut().for_each(|keys| *keys = (*keys - lowest).max(i32x8::ZERO) >> shift);
        self.tally.resize(MOST_BUCKETS, 0);
        let tally = &mut self.tally[..MOST_BUCKETS];
        tally[..buckets].fill(0);
        let (rows, rest) = cast_slice::<_, u32>(&self.keys)[..runs].as_chunks::<4>();
        let mut count = |bucket: &u32| tally[*bucket as usize % MOST_BUCKETS] += 1;
        rows.iter().for_each(|row| row.iter().for_each(&mut count));
        rest.iter().for_each(count);
    }

    #[inline(never)]
    fn gather(&mut self, counts: &[f64], windows: [Window; 3]) {
        self.members.iter_mut().for_each(Vec::clear);
        let [low, middle, high] =
            windows.map(|window| (i32x8::splat(window.first - 1), i32x8::splat(window.last + 1)));
        let buckets = &cast_slice::<_, i32>(&self.keys)[..counts.len()];
        // A mask for many runs at once keeps down the branches that cannot be foreseen.
        for (group, rows) in self.keys.chunks(8).enumerate() {
            let mut wanted = 0u64;
            for (row, keys) in rows.iter().enumerate() {
                let inside = |(below, above): (i32x8, i32x8)| keys.simd_gt(below) & keys.simd_lt(above);
                wanted |= u64::from((inside(low) | inside(middle) | inside(high)).to_bitmask()) << (8 * row);
            }
            while wanted != 0 {
                let run = 64 * group + wanted.trailing_zeros() as usize;
                wanted &= wanted - 1;
                let Some(bucket) = buckets.get(run) else { break };
                for (members, window) in self.members.iter_mut().zip(&windows) {
                    if (window.first..=window.last).contains(bucket) {
                        members.push(counts[run].abs().to_bits());
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn quantiles_match_numpy() {
        // numpy.quantile([1, 2, 4, 8, 16], [0.025, 0.5, 0.975])
        let [low, median, high] = quantiles(vec![16.0, 1.0, 4.0, 2.0, 8.0]);
        assert!((low - 1.1).abs() < 1e-12 && median == 4.0 && (high - 15.2).abs() < 1e-12);
        assert_eq!(quantiles(vec![3.0, -1.0, -4.0, f64::NEG_INFINITY, 2.0])[..2], [f64::NEG_INFINITY, -1.0]);
        assert_eq!(finite(quantiles(vec![1.0, 1.0, 3.0, f64::INFINITY])).high, None);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(2), ..Default::default() })]
        #[test]
        fn buckets_agree_with_sorting(
            counts in prop::collection::vec(prop_oneof![Just(0.0), (0..9u8).prop_map(f64::from), 0.0..1e-300, 1e3..1.001e3, 0.0..1e90], 1..400),
        ) {
            let mut sorted = counts.clone();
            sorted.sort_by(f64::total_cmp);
            let expected = interpolate(sorted.len(), |rank| sorted[rank]);
            prop_assert_eq!(CountQuantiles::default().of(&counts), expected);
            prop_assert_eq!(quantiles(counts), expected);
        }
    }
}
