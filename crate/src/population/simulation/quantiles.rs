//! The median and the 95% range of a set of runs.

use serde::Serialize;
use tsify::Tsify;

/// The quantiles that are reported, in rising order.
const LEVELS: [f64; 3] = [0.025, 0.5, 0.975];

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
    // Whole numbers in the order of `f64::total_cmp`, so that one compiled selection serves all quantiles.
    let turn = |bits: u64, negative: bool| if negative { !bits } else { bits ^ 1 << 63 };
    let mut keys: Vec<u64> =
        values.iter().map(|value| turn(value.to_bits(), value.is_sign_negative())).collect();
    if keys.is_empty() {
        return [f64::NAN; 3];
    }
    interpolate(keys.len(), |rank| {
        let key = *keys.select_nth_unstable(rank).1;
        f64::from_bits(turn(key, key >> 63 == 0))
    })
}

/// The same, with `None` where a quantile is not a finite number.
pub fn finite_quantiles(values: Vec<f64>) -> Interval<Option<f64>> {
    quantiles(values).map(|value| value.is_finite().then_some(value)).into()
}

/// The same quantiles for counts of birds, in a few passes and without sorting.
///
/// The bits of a number that is not negative rise with it, about as its logarithm does. They sort
/// the runs into buckets, and only the buckets that hold a wanted rank are looked into.
#[derive(Debug, Default)]
pub struct CountQuantiles {
    keys: Vec<u32>,
    tally: Vec<u32>,
    members: [Vec<u64>; 3],
}

impl CountQuantiles {
    #[inline(never)]
    pub fn of(&mut self, counts: &[f64]) -> [f64; 3] {
        self.keys.clear();
        self.keys.extend(counts.iter().map(|count| (count.to_bits() >> 32) as u32 & 0x7fff_ffff));
        // Extinct runs are far below all others, so they are left out of the span and share its first bucket.
        let lowest = self.keys.iter().map(|key| key.wrapping_sub(1)).min().unwrap_or(0);
        let span = self.keys.iter().copied().max().unwrap_or(0).saturating_sub(lowest);
        let buckets = (counts.len() / 4).next_power_of_two().clamp(2, 2048);
        let shift = (32 - span.leading_zeros()).saturating_sub(buckets.trailing_zeros());
        self.keys.iter_mut().for_each(|key| *key = key.saturating_sub(lowest) >> shift);
        self.tally.clear();
        self.tally.resize(buckets, 0);
        self.keys.iter().for_each(|&key| self.tally[key as usize & (buckets - 1)] += 1);

        // For each level: its first bucket, how many more it needs, and the runs below them.
        let (mut bucket, mut below) = (0, 0);
        let windows = LEVELS.map(|level| {
            let place = level * (counts.len() - 1) as f64;
            while below + self.tally[bucket] <= place as u32 {
                below += self.tally[bucket];
                bucket += 1;
            }
            let (mut last, mut through) = (bucket, below + self.tally[bucket]);
            while through <= place.ceil() as u32 {
                last += 1;
                through += self.tally[last];
            }
            (bucket as u32, (last - bucket) as u32, below as usize)
        });
        self.members.iter_mut().for_each(Vec::clear);
        let inside = |key: u32, (first, more, _): (u32, u32, usize)| key.wrapping_sub(first) <= more;
        for (keys, counts) in self.keys.chunks(8).zip(counts.chunks(8)) {
            if keys.iter().fold(false, |any, &key| {
                any | inside(key, windows[0]) | inside(key, windows[1]) | inside(key, windows[2])
            }) {
                for (&key, count) in keys.iter().zip(counts) {
                    for (members, _) in
                        self.members.iter_mut().zip(windows).filter(|(_, window)| inside(key, *window))
                    {
                        members.push(count.abs().to_bits());
                    }
                }
            }
        }
        let mut asked = 0;
        interpolate(counts.len(), |rank| {
            let level = asked / 2;
            asked += 1;
            f64::from_bits(*self.members[level].select_nth_unstable(rank - windows[level].2).1)
        })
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
        assert_eq!(finite_quantiles(vec![1.0, 1.0, 3.0, f64::INFINITY]).high, None);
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
