//! Blocks of runs, and explicit SIMD over them for the loops that the compiler leaves scalar.

/// Runs are advanced in blocks of this many, small enough for a block's numbers to stay in cache.
pub const BLOCK: usize = 64;

/// One number for each run of a block.
pub type Lanes = [f64; BLOCK];

/// Runs that are worked on together.
pub type Pack = wide::f64x4;

/// The runs in a pack.
pub const PACK: usize = 4;

/// The pack at an index.
#[inline]
pub fn pack(runs: &[f64], index: usize) -> Pack {
    Pack::from_array(runs.as_chunks::<PACK>().0[index])
}

/// Writes the pack at an index.
#[inline]
pub fn store(runs: &mut [f64], index: usize, pack: Pack) {
    runs.as_chunks_mut::<PACK>().0[index] = pack.to_array();
}

/// A number for each run, or one that all runs share.
pub trait Factor: Copy {
    fn pack(self, index: usize) -> Pack;
    fn run(self, run: usize) -> f64;
}

impl Factor for f64 {
    #[inline(always)]
    fn pack(self, _: usize) -> Pack {
        Pack::splat(self)
    }

    #[inline(always)]
    fn run(self, _: usize) -> f64 {
        self
    }
}

impl<const RUNS: usize> Factor for &[f64; RUNS] {
    #[inline(always)]
    fn pack(self, index: usize) -> Pack {
        pack(self, index)
    }

    #[inline(always)]
    fn run(self, run: usize) -> f64 {
        self[run]
    }
}

/// Packs whose running sums fit in a processor's registers together.
const HELD: usize = 4;

/// In each run, the sum of the products of pairs of numbers.
#[inline(always)]
pub fn sum_products<'a, const RUNS: usize>(
    sums: &mut [f64; RUNS],
    terms: impl Iterator<Item = (&'a [f64; RUNS], impl Factor)> + Clone,
) {
    let groups = RUNS / (HELD * PACK);
    for group in 0..groups {
        let mut held = [Pack::ZERO; HELD];
        for (first, second) in terms.clone() {
            for (place, sum) in held.iter_mut().enumerate() {
                *sum += pack(first, group * HELD + place) * second.pack(group * HELD + place);
            }
        }
        for (place, sum) in held.into_iter().enumerate() {
            store(sums, group * HELD + place, sum);
        }
    }
    for run in groups * HELD * PACK..RUNS {
        sums[run] = terms.clone().fold(0.0, |sum, (first, second)| sum + first[run] * second.run(run));
    }
}
