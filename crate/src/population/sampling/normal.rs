//! The standard normal distribution, and a fast table of its inverse.

use std::{array::from_fn, f64::consts::SQRT_2, sync::LazyLock};

use statrs::function::erf::erfc_inv;

use super::{
    BLOCK, Lanes,
    lanes::{PACK, Pack, pack, store},
    table::{Cubic, across_cubics},
};

/// The chance of a score below this one.
pub fn below(score: f64) -> f64 {
    0.5 * libm::erfc(-score / SQRT_2)
}

/// The density at a score.
pub fn density(score: f64) -> f64 {
    (-0.5 * score * score).exp() / std::f64::consts::TAU.sqrt()
}

// A cell is picked by the exponent and four leading bits of the tail's chance, so cells narrow
// towards the tail, where the curve steepens.
const CELL_BITS: u32 = 48;
const FIRST_CELL: u64 = (1023 - 33) << 4;
const CELLS: usize = 32 * 16 + 1;

static LOWER_TAIL: LazyLock<Vec<Cubic>> = LazyLock::new(|| {
    let edge = |cell: usize| f64::from_bits((FIRST_CELL + cell as u64) << CELL_BITS);
    let cubic = |cell| {
        let width = edge(cell + 1) - edge(cell);
        let [left, right] = [cell, cell + 1].map(|cell| -SQRT_2 * erfc_inv(2.0 * edge(cell)));
        Cubic::through((left, width / density(left)), (right, width / density(right)))
    };
    (0..CELLS).map(cubic).collect()
});

/// The scores with these chances below them, to within 1e-6, for chances from 2^-33 to 1 - 2^-33.
#[inline(never)]
pub fn scores(chances: &Lanes) -> Lanes {
    let cells = &LOWER_TAIL[..CELLS];
    let mut scores = [0.0; BLOCK];
    for index in 0..BLOCK / PACK {
        let chance = pack(chances, index);
        let tail = chance.fast_min(1.0 - chance);
        let edge = tail & Pack::splat(f64::from_bits(u64::MAX << CELL_BITS));
        // A cell is a sixteenth of its power of two wide.
        let across = (tail - edge) * 16.0 / (tail & Pack::splat(f64::INFINITY));
        let edges = edge.to_array();
        let cell = |run: usize| ((edges[run].to_bits() >> CELL_BITS).wrapping_sub(FIRST_CELL)) as usize;
        let score = across_cubics(from_fn(|run| &cells[cell(run).min(CELLS - 1)]), across);
        store(&mut scores, index, score.copysign(chance - 0.5));
    }
    scores
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scores_invert_the_distribution_function_out_to_the_last_tail() {
        for step in 0..3200 {
            let tail = 0.5 * 2f64.powf(-f64::from(step) / 100.0);
            for chance in [tail, 1.0 - tail] {
                let score = scores(&[chance; BLOCK])[0];
                assert!((below(score) - chance).abs() < 1e-6 * density(score) + 2e-16, "{chance}");
            }
        }
    }
}
