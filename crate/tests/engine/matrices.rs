//! Matrix analysis, above all on the life cycles that trip up tools of this kind.

use nalgebra::DMatrix;
use proptest::prelude::*;
use skerry::{
    demography::{Demography, LifeCycle, growth_rate},
    influence::WhatMatters,
    scenario_demography,
};

use crate::support::*;

macro_rules! dmatrix {
    ($($($cell:expr),+);+) => {{
        let rows = [$([$($cell),+]),+];
        DMatrix::from_row_slice(rows.len(), rows.len(), rows.as_flattened())
    }};
}

/// Reads the first row, apart from its first cell, as births.
fn analyse(matrix: DMatrix<f64>) -> Demography {
    let births =
        matrix.map_with_location(|row, column, cell| if row == 0 && column > 0 { cell } else { 0.0 });
    LifeCycle { survival: matrix - &births, births }.analyse()
}

fn says(result: &Demography, words: &str) -> bool {
    result.notes.iter().any(|note| note.contains(words))
}

fn sum(rows: &[Vec<f64>]) -> f64 {
    rows.iter().flatten().sum()
}

#[test]
fn two_stages_match_the_closed_form() {
    // The eigenvalues of [0 a; b c] are the roots of x^2 - c x - a b: here 1 and -0.125.
    let result = analyse(dmatrix![0.0, 0.25; 0.5, 0.875]);
    near(result.lambda, 1.0, 1e-14);
    near(result.stable_stage[0], 0.2, 1e-12);
    near(result.reproductive_value[1], 2.0, 1e-12);
    near(result.sensitivity[1][1], 8.0 / 9.0, 1e-12);
    near(result.damping_ratio.unwrap(), 8.0, 1e-10);
    near(result.net_reproductive_rate.unwrap(), 1.0, 1e-12);
    near(result.generation_time.unwrap(), 9.0, 1e-9);
    near(result.life_expectancy.unwrap(), 5.0, 1e-12);
    assert_eq!(result.age_at_first_breeding, Some(2.0));
    assert!(result.generation_time_definition.contains("ln R0") && result.notes.is_empty());
}

#[test]
fn cycles_return_at_once_and_say_that_they_never_settle() {
    let result = analyse(dmatrix![0.0, 0.0, 2.0; 0.3, 0.0, 0.0; 0.0, 0.6, 0.0]);
    to_digits(result.lambda, "0.7113787");
    for (row, column) in [(0, 2), (1, 0), (2, 1)] {
        near(result.elasticity[row][column], 1.0 / 3.0, 1e-10);
    }
    for size in [2, 6, 7, 200] {
        let result = analyse(DMatrix::from_fn(size, size, |to, from| f64::from(to == (from + 1) % size)));
        near(result.lambda, 1.0, 1e-14);
        assert!(says(&result, &format!("repeats every {size} years, so the structure never settles")));
        assert_eq!(result.damping_ratio, Some(1.0));
    }
}

#[test]
fn a_stage_past_breeding_is_harmless_unless_it_outlasts_the_breeders() {
    let result = analyse(dmatrix![0.0, 1.2, 0.0; 0.4, 0.7, 0.0; 0.0, 0.1, 0.9]);
    to_digits(result.lambda, "1.1262087");
    near(sum(&result.elasticity), 1.0, 1e-10);
    assert!(result.notes.is_empty() && result.reproductive_value[2] == 0.0);

    let result = analyse(dmatrix![0.0, 0.3, 0.0; 0.5, 0.6, 0.0; 0.0, 0.2, 0.95]);
    near(result.lambda, 0.95, 1e-14);
    assert!(says(&result, "non-breeding stage fading") && says(&result, "0.7899"));
    assert_eq!(result.generation_time, None);
}

#[test]
fn what_does_not_exist_is_not_invented() {
    let immortal = analyse(dmatrix![0.0, 0.3; 0.5, 1.0]);
    assert_eq!((immortal.net_reproductive_rate, immortal.life_expectancy), (None, None));
    assert!(says(&immortal, "lifespan and R0 are unbounded"));
    for matrix in [dmatrix![0.0, 0.3; 0.0, 0.9], DMatrix::zeros(3, 3)] {
        let result = analyse(matrix);
        assert!(
            result.age_at_first_breeding.is_none() && says(&result, "no path from birth to a breeding stage")
        );
    }
    assert_eq!(analyse(DMatrix::zeros(3, 3)).lambda, 0.0);
    assert!(says(&analyse(dmatrix![0.9, 0.0; 0.05, 0.9]), "sensitivities are not defined"));
}

#[test]
fn net_reproductive_rate_follows_the_split() {
    near(analyse(dmatrix![0.5, 2.0; 0.4, 0.0]).net_reproductive_rate.unwrap(), 1.6, 1e-12);
    let first_row =
        LifeCycle { survival: dmatrix![0.0, 0.0; 0.4, 0.0], births: dmatrix![0.5, 2.0; 0.0, 0.0] };
    near(first_row.analyse().net_reproductive_rate.unwrap(), 1.3, 1e-12);
}

#[test]
fn sensitivity_to_a_covariate_follows_the_chain_rule() {
    let model = paper("corys-shearwater", &[]);
    let success = 1.0 / (1.0 + (0.653f64 * 2.46 - 0.661).exp());
    let to_births = scenario_demography(&model, 0).unwrap().sensitivity[0][6];
    let matters = WhatMatters::of(&model, 0).unwrap();
    let found = |id| matters.parameters.iter().find(|row| row.id == id).unwrap().sensitivity;
    near(found("rats"), to_births * 0.5 * 0.52 * success * (1.0 - success) * -0.653, 1e-8);
    near(found("habitat"), to_births * 0.5 * 0.52 * success * (1.0 - success) * 0.405 * 2.46, 1e-8);
}

/// A sparse matrix with a loop through every stage.
fn life_cycles() -> impl Strategy<Value = DMatrix<f64>> {
    (2..9usize).prop_flat_map(|size| {
        prop::collection::vec((0.05..1.0f64, prop::bool::weighted(0.25)), size * size).prop_map(
            move |cells| {
                DMatrix::from_fn(size, size, |to, from| {
                    let (value, present) = cells[to * size + from];
                    if present || to == (from + 1) % size { value } else { 0.0 }
                })
            },
        )
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn lambda_and_its_vectors_satisfy_their_definition(matrix in life_cycles()) {
        let result = analyse(matrix.clone());
        let stable = nalgebra::DVector::from_vec(result.stable_stage);
        // Only the dominant eigenvalue has an eigenvector with every entry positive.
        prop_assert!(stable.min() > 0.0 && (&matrix * &stable - &stable * result.lambda).amax() < 1e-10);
        prop_assert!((sum(&result.elasticity) - 1.0).abs() < 1e-9);
    }

    #[test]
    fn sensitivities_equal_finite_differences(matrix in life_cycles()) {
        let result = analyse(matrix.clone());
        for (index, _) in matrix.iter().enumerate().filter(|(_, cell)| **cell > 0.0) {
            let nudged = |step| growth_rate(&matrix.map_with_location(|to, from, cell| cell + if from * matrix.nrows() + to == index { step } else { 0.0 }));
            let slope = (nudged(1e-6) - nudged(-1e-6)) / 2e-6;
            prop_assert!((result.sensitivity[index % matrix.nrows()][index / matrix.nrows()] - slope).abs() < 1e-6);
        }
    }
}
