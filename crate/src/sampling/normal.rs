//! The standard normal distribution, and a fast table of its inverse.

use std::{f64::consts::SQRT_2, sync::LazyLock};

use statrs::function::erf::erfc_inv;

use super::{Lanes, table::Cubic};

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
    chances.map(|chance| {
        let above = 1.0 - chance;
        let bits = if above < chance { above } else { chance }.to_bits();
        let cell = ((bits >> CELL_BITS).wrapping_sub(FIRST_CELL) as usize).min(CELLS - 1);
        let across = f64::from_bits((bits << 16 >> 12) | 1f64.to_bits()) - 1.0;
        cells[cell].at(across).copysign(chance - 0.5)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::BLOCK;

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
