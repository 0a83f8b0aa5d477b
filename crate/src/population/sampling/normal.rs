//! The standard normal distribution, and a fast table of its inverse.

use std::{f64::consts::SQRT_2, sync::LazyLock};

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
pub fn scores(chances: &Lanes) -> Lanes {
    let mut scores = *chances;
    turn_to_scores(&mut scores);
    scores
}

/// The same, in the chances' place.
#[inline(never)]
pub fn turn_to_scores(chances: &mut Lanes) {
    let cells = &LOWER_TAIL[..CELLS];
    for index in 0..BLOCK / PACK {
        let chance = pack(chances, index);
        let tail = chance.fast_min(1.0 - chance).to_bits();
        // The bits below the cell's say how far across it the chance lies.
        let across = (Pack::from_bits(tail << (64 - CELL_BITS) >> 12) | Pack::ONE) - 1.0;
        let places = (tail >> CELL_BITS).to_array();
        let cell = |run: usize| &cells[(places[run].wrapping_sub(FIRST_CELL) as usize).min(CELLS - 1)];
        let score = across_cubics([cell(0), cell(1), cell(2), cell(3)], across);
        store(chances, index, score.copysign(chance - 0.5));
    }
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
