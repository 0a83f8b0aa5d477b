//! Blocks of runs, and explicit SIMD over them for the loops that the compiler leaves scalar.

use std::ops::{Deref, DerefMut};

use wide::bytemuck::{cast_slice, cast_slice_mut};

/// Runs are advanced in blocks of this many, small enough for a block's numbers to stay in cache.
pub const BLOCK: usize = 64;

/// One number for each run of a block.
pub type Lanes = [f64; BLOCK];

/// Runs that are worked on together.
pub type Pack = wide::f64x4;

/// The runs in a pack.
pub const PACK: usize = 4;

/// A list of [`Lanes`] that begins on a pack's boundary, so that no load straddles two lines of cache.
#[derive(Debug, Clone, Default)]
pub struct Rows(Vec<Pack>);

impl Rows {
    pub fn zeros(rows: usize) -> Self {
        Self(vec![Pack::ZERO; rows * BLOCK / PACK])
    }

    pub fn of(rows: &[Lanes]) -> Self {
        let mut copy = Self::zeros(rows.len());
        copy.copy_from_slice(rows);
        copy
    }
}

impl Deref for Rows {
    type Target = [Lanes];

    #[inline(always)]
    fn deref(&self) -> &[Lanes] {
        cast_slice(&self.0).as_chunks().0
    }
}

impl DerefMut for Rows {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Lanes] {
        cast_slice_mut(&mut self.0).as_chunks_mut().0
    }
}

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

/// Several running sums are kept, since one would make every addition wait for the last.
#[inline(never)]
pub fn sum(values: &[f64]) -> f64 {
    let (rows, rest) = values.as_chunks::<8>();
    let sums = rows.iter().fold(wide::f64x8::ZERO, |sums, row| sums + wide::f64x8::from_array(*row));
    sums.to_array().iter().chain(rest).sum()
}

/// Whether every run has the same number.
#[inline(always)]
pub fn all_alike<const RUNS: usize>(runs: &[f64; RUNS]) -> bool {
    let ((packs, rest), first) = (runs.as_chunks::<PACK>(), Pack::splat(runs[0]));
    let differing = packs.iter().fold(Pack::ZERO, |any, pack| any | Pack::from_array(*pack).simd_ne(first));
    !differing.any() && rest.iter().all(|value| *value == runs[0])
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
        let (mut held, mut terms) = ([Pack::ZERO; HELD], terms.clone());
        if let Some((first, second)) = terms.next() {
            for (place, sum) in held.iter_mut().enumerate() {
                *sum = pack(first, group * HELD + place) * second.pack(group * HELD + place);
            }
        }
        for (first, second) in terms {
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
