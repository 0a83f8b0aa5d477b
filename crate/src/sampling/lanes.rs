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

/// Adds the product of two numbers to a sum, in each run.
#[inline]
pub fn add_product<const RUNS: usize>(sums: &mut [f64; RUNS], first: &[f64; RUNS], second: &[f64; RUNS]) {
    for index in 0..RUNS / PACK {
        let sum = pack(sums, index) + pack(first, index) * pack(second, index);
        store(sums, index, sum);
    }
    for run in RUNS / PACK * PACK..RUNS {
        sums[run] += first[run] * second[run];
    }
}
