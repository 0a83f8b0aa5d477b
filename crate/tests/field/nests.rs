use serde_json::json;

use crate::{assert_near, assert_stops, estimate};

/// Nests, fledged, rats and habitat.
const PLOTS: [(u32, u32, u32, u32); 6] =
    [(50, 33, 0, 0), (60, 41, 0, 1), (55, 24, 1, 0), (48, 29, 1, 1), (62, 17, 2, 0), (51, 27, 2, 1)];

fn by_plot() -> String {
    let rows = PLOTS.map(|(nests, fledged, rats, habitat)| format!("{habitat},{nests},{fledged},{rats}\n"));
    format!("Habitat,Nests,Fledged,Rats\n{}", rows.concat())
}

#[test]
fn rows_of_plots_and_rows_of_nests_match_an_independent_regression() {
    let mut by_nest = "Nest,Eggs,Outcome,Rats,Habitat\n".to_owned();
    for (nests, fledged, rats, habitat) in PLOTS {
        for nest in 0..nests {
            let outcome = if nest < fledged { "Fledged" } else { "failed" };
            by_nest += &format!("{nest},1,{outcome},{rats},{}\n", ["open", "scrub"][habitat as usize]);
        }
    }
    // From NumPy.
    let expected = [
        (0.624_855_98, 0.267_119_66),
        (-0.816_877_71, 0.206_379_93),
        (0.137_995_26, 0.369_466_41),
        (0.491_131, 0.285_431_3),
    ];
    for file in [by_plot(), by_nest] {
        let success = estimate(file, json!({}));
        assert_near(&success["success"], 171.0 / 326.0, 1e-12);
        for (index, (coefficient, error)) in expected.into_iter().enumerate() {
            assert_near(&success["regression"]["terms"][index]["coefficient"], coefficient, 1e-7);
            assert_near(&success["regression"]["terms"][index]["standard_error"], error, 1e-7);
        }
    }
}

#[test]
fn habitat_can_act_only_through_the_rats() {
    let terms = &estimate(by_plot(), json!({"interaction": "only"}))["regression"]["terms"];
    for (index, coefficient) in [0.697_653_29, -0.861_282_56, 0.574_139_99].into_iter().enumerate() {
        assert_near(&terms[index]["coefficient"], coefficient, 1e-7);
    }
}

#[test]
fn yearly_variation_leaves_out_sampling_error() {
    // With equal samples the estimator has a closed form: (s^2 - p q / n) / (1 - 1 / n).
    let expected = ((0.04 - 0.25 / 50.0) / (1.0 - 1.0 / 50.0f64)).sqrt();
    for file in [
        "Year,Nests,Chicks\n2001,50,15\n2002,50,25\n2003,50,35\n2004,50,",
        "Year,Failed nests,Successful nests\n2001,35,15\n2002,25,25\n2003,15,35",
        "Année;Nids;Succès\n2001;50;30 %\n2002;50;0,5\n2003;50;70%",
        "Year,Nests,Breeding success (%)\n2001,50,30\n2002,50,50\n2003,50,70",
    ] {
        assert_near(&estimate(file, json!({}))["yearly_sd"], expected, 1e-9);
    }
    assert_near(
        &estimate("Year,Nests,Chicks\n2001,50,24\n2002,50,25\n2003,50,26", json!({}))["yearly_sd"],
        0.0,
        0.0,
    );
}

#[test]
fn more_chicks_than_nests_is_a_question() {
    let file = "Year,Nests,Chicks\n2001,10,15\n2002,10,9";
    assert_stops(file, json!({}), &["cell C2", "brood"]);
    assert_near(&estimate(file, json!({"brood": "several"}))["success"], 1.2, 1e-12);
}

#[test]
fn a_regression_without_support_says_so() {
    for (file, reason) in [
        ("Nests,Fledged,Rats\n20,0,yes\n30,0,yes\n20,12,no", "separate"),
        ("Nests,Fledged,Rats\n20,8,1\n30,9,1\n20,12,1", "not identifiable"),
    ] {
        let success = estimate(file, json!({}));
        assert!(success["regression"].is_null() && success["no_regression"].to_string().contains(reason));
    }
}

/// Expected values are from lme4 with 25 quadrature points.
#[test]
fn nests_that_recur_are_a_random_effect() {
    let file = String::from_utf8(crate::cases::case("repeat-nests.csv")).unwrap();
    let options = json!({"interaction": "only"});
    let found = estimate(&file, options.clone());
    let mixed = &found["mixed"];
    for (index, (coefficient, error)) in
        [(0.899_457, 0.2376), (-0.817_409, 0.2013), (0.560_463, 0.2208)].into_iter().enumerate()
    {
        assert_near(&mixed["terms"][index]["coefficient"], coefficient, 5e-5);
        assert_near(&mixed["terms"][index]["standard_error"], error, 1e-4);
    }
    assert_near(&mixed["nest_sd"], 1.051_95, 5e-5);
    assert_near(&mixed["minus_two_log_likelihood"], 530.168, 5e-4);
    assert_near(&mixed["regression"]["curve"][0][1]["value"], 0.6760, 5e-5);
    assert_eq!(estimate(file.replacen("nest", "pesä", 1), options)["mixed"], *mixed);
    let apart = estimate(&file, json!({"nest_id": "none"}));
    assert!(apart["mixed"].is_null() && apart["standard_error"].as_f64() < found["standard_error"].as_f64());
}

#[test]
fn nests_that_differ_not_at_all_or_without_limit_are_named() {
    let file = |fledged: fn(i32, i32) -> i32| {
        let rows = (0..20).flat_map(|nest| {
            (2010..2016).map(move |year| format!("N{nest},{year},{}\n", fledged(nest, year)))
        });
        "Nest,Year,Fledged\n".to_owned() + &rows.collect::<String>()
    };
    let alike = estimate(file(|nest, year| (nest + year) % 2), json!({}));
    assert_eq!(
        alike["mixed"]["nest_sd_interval"],
        json!({"value": 0.0, "standard_error": null, "low": null, "high": null, "limit": "boundary"})
    );
    let fixed = estimate(file(|nest, _| nest % 2), json!({}));
    assert!(fixed["mixed"].is_null() && fixed["nests_differ_without_limit"] == true);
    // Twenty nests, and not 120 records, are then all that is known.
    assert_near(&fixed["standard_error"], (0.25f64 / 20.0).sqrt(), 1e-9);
}
