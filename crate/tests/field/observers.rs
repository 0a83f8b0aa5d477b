use serde_json::json;

use crate::{assert_near, assert_stops, estimate};

const RECORDS: &str = "50,12,9\n150,30,14\n300,45,13\n450,40,6\n600,60,5\n800,80,4\n";

#[test]
fn the_regression_on_distance_matches_r() {
    let in_hooks: String = RECORDS
        .lines()
        .map(|row| row.rsplit_once(',').map(|(a, b)| format!("{a}000,{b}\n")).unwrap())
        .collect();
    for (file, options) in [
        (format!("km,Thousands of hooks,Birds\n{RECORDS}"), json!({})),
        (format!("distance_km,hooks,birds\n{RECORDS}"), json!({"hook_unit": 1000})),
        (format!("Distancia,Anzuelos,Aves capturadas\n{in_hooks}"), json!({})),
    ] {
        let bycatch = estimate(file, options);
        assert_near(&bycatch["rate"], 51.0 / 267.0, 1e-12);
        assert_near(&bycatch["regression"]["intercept"], -0.163_845, 5e-7);
        assert_near(&bycatch["regression"]["slope"], -0.003_709_69, 5e-9);
    }
    assert_stops(format!("km,hooks,birds\n{RECORDS}"), json!({}), &["cell B2", "hook_unit"]);
}

#[test]
fn a_closure_moves_its_hooks_outside() {
    let file = format!("km,Hooks (1000s),Birds\n{RECORDS}");
    let closure = &estimate(&file, json!({"radius": 200, "yearly_hooks": 2_670_000}))["closure"];
    // From R's coefficients, in NumPy.
    assert_near(&closure["share_avoided"]["value"], 0.349_895_7, 1e-6);
    assert_near(&closure["birds_avoided_per_year"], 510.0 * 0.349_895_7, 1e-3);
    assert_near(&closure["effort_moved"], 42.0 / 267.0, 1e-12);
    assert_stops(&file, json!({"radius": 900}), &["nowhere", "800 km"]);
}

#[test]
fn the_whole_fishery_is_weighted_by_its_own_effort_and_value() {
    // Rates of 2 and 0.5 on 10,000 and 40,000 hooks a year, which earn 3 and 2 a hook.
    let year = |year| format!("{year},10,4000,8,10000,30000\n{year},100,2000,1,40000,80000\n");
    let file = format!("Year,km,Hooks observed,Birds,Hooks set,Value\n{}{}", year(2020), year(2021));
    let bycatch = estimate(file, json!({"radius": 50}));
    assert_near(&bycatch["birds_per_year"]["value"], 40.0, 1e-7);
    assert_near(&bycatch["closure"]["birds_avoided_per_year"], 15.0, 1e-7);
    assert_near(&bycatch["closure"]["catch_lost_per_year"], 10_000.0, 1e-7);
}

#[test]
fn no_birds_is_a_rate_of_zero_with_an_upper_limit() {
    let bycatch = estimate("km,Hooks,Birds\n10,4000,0\n90,6000,0", json!({}));
    assert_near(&bycatch["rate"], 0.0, 0.0);
    // Half the 97.5% point of chi-squared on one degree of freedom, over ten thousand hooks.
    assert_near(&bycatch["high"], 5.023_886 / 20.0, 1e-6);
    assert!(bycatch["regression"].is_null() && bycatch["no_regression"].is_string());
}

#[test]
fn a_census_that_names_the_gear_is_not_observer_records() {
    let kind = |headings: &str| {
        crate::analysis(format!("{headings}\n2011,1340,22\n2012,1285,31\n2013,1272,18"), json!({}))["kind"]
            .take()
    };
    assert_eq!(kind("Year,Breeding pairs,Adults killed (longline)"), "counts");
    assert_eq!(kind("Year,Breeding pairs,Birds on hooks"), "counts");
    assert_eq!(kind("Year,Hooks,Breeders killed"), "observers");
    assert_eq!(kind("Year,Sets,Birds per 1000 hooks"), "observers");
}
