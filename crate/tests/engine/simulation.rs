//! The simulation against closed forms, and the promises of pairing.

use serde_json::json;
use skerry::outlook::{Outlook, projection};

use crate::support::*;

#[test]
fn with_no_chance_every_run_is_the_expected_projection() {
    for id in ["corys-shearwater", "tuna-fishery", "tristan-albatross"] {
        let off = ["settings.uncertainty", "settings.variation", "settings.demographic_chance"]
            .map(|name| (name, 0.0));
        let model = paper(
            id,
            &[&off[..], &[("settings.runs", 3.0), ("eradication.start", 4.0), ("eradication.phase_in", 3.0)]]
                .concat(),
        );
        for (scenario, runs) in runs(&model).iter().enumerate() {
            assert_eq!(runs.total.low, runs.total.high);
            runs.total
                .median
                .iter()
                .zip(projection(&model, scenario).unwrap().total)
                .for_each(|(run, expected)| near(*run, expected, 1e-9 * expected));
        }
    }
}

#[test]
fn the_mean_of_many_runs_approaches_the_expected_projection() {
    let model = paper(
        "tristan-albatross",
        &[
            ("settings.uncertainty", 0.0),
            ("settings.runs", 4000.0),
            ("pairs", 100.0),
            ("settings.years", 15.0),
        ],
    );
    for (scenario, runs) in runs(&model).iter().enumerate().take(4) {
        let expected = projection(&model, scenario).unwrap().total[15];
        let error = (runs.total.high[15] - runs.total.low[15]) / 3.92 / 4000f64.sqrt();
        near(runs.total.mean[15], expected, 4.0 * error);
    }
}

#[test]
fn uncertainty_is_drawn_once_and_variation_every_year() {
    // Lambda is normal with SD 0.01, so the yearly multiplier has that SD, or 1 / sqrt(25) of it.
    for (kind, switch, sd) in [
        ("/parameters/1/uncertainty", "/settings/uncertainty", 0.01),
        ("/parameters/1/variation", "/settings/variation", 0.002),
    ] {
        let edits = [
            (kind, json!({"distribution": "normal", "sd": 0.01})),
            ("/settings/years", json!(25)),
            ("/settings/runs", json!(20_000)),
        ];
        let growth = runs(&simple_with(&edits).unwrap())[0].growth;
        near((growth.high - growth.low) / 3.92, sd, 0.03 * sd);
        near(growth.median, 0.9, 0.0004);
        let growth = runs(&simple_with(&[edits[0].clone(), (switch, json!(false))]).unwrap())[0].growth;
        assert_eq!(growth.low, growth.high);
    }
}

#[test]
fn correlated_rates_add_or_cancel() {
    for (coefficient, sd) in [(1.0, 0.0), (0.5, 0.01), (-1.0, 0.02)] {
        let normal = json!({"distribution": "normal", "sd": 0.01});
        let model = simple_with(&[
            ("/parameters/1/variation", normal.clone()),
            ("/parameters/2/variation", normal),
            (
                "/correlations",
                json!([{"between": ["survival", "loss"], "of": "variation", "coefficient": coefficient}]),
            ),
            ("/settings", json!({"years": 1, "runs": 20_000, "demographic_chance": false})),
        ]);
        let growth = runs(&model.unwrap())[0].growth;
        near((growth.high - growth.low) / 3.92, sd, 0.03 * sd + 1e-12);
    }
}

#[test]
fn a_deviation_of_zero_is_a_constant() {
    let growth =
        runs(&simple_with(&[("/parameters/1/variation", json!({"distribution": "beta", "sd": 0}))]).unwrap())
            [0]
        .growth;
    assert_eq!(growth.low, growth.high);
    near(growth.median, 0.9, 1e-12);
}

#[test]
fn catastrophes_strike_at_their_chance() {
    let model = simple_with(&[
        ("/catastrophes", json!([{"id": "storm", "label": "Storm", "chance": 0.1}])),
        ("/transitions/0/rate", json!("overall * (1 - storm)")),
        ("/settings", json!({"years": 3, "runs": 20_000, "threshold": 500, "demographic_chance": false})),
    ])
    .unwrap();
    let runs = &runs(&model)[0];
    near(runs.risk[3], 1.0 - 0.9f64.powi(3), 0.012);
    near(projection(&model, 0).unwrap().pairs[1], 1000.0 * (0.8 * 0.9 + 0.1), 1e-9);
}

#[test]
fn whole_birds_die_out_as_a_branching_process_does() {
    let model = simple_set(&[
        ("pairs", 10.0),
        ("settings.demographic_chance", 1.0),
        ("settings.runs", 20_000.0),
        ("settings.threshold", 0.0),
    ]);
    let runs = &runs(&model)[0];
    // A female leaves herself with 0.8 and a daughter with 0.1; iterate the generating function from 0.
    let mut line_lost = 0.0f64;
    for year in 1..=20 {
        line_lost = (0.2 + 0.8 * line_lost) * (0.9 + 0.1 * line_lost);
        near(runs.extinction[year], line_lost.powi(10), 0.012);
    }
    assert_eq!(runs.risk, runs.extinction);
    assert_eq!((runs.pairs.low[20], runs.growth.low, runs.years_to_threshold.high), (0.0, 0.0, None));
    assert!(runs.notes[0].contains("stays above the threshold"));
}

#[test]
fn an_action_with_no_effect_has_a_counterfactual_of_exactly_one() {
    // Density dependence and a chance of failure keep the two scenarios from being recognised as one.
    let model = simple_with(&[
        ("/parameters/1/variation", json!({"distribution": "beta", "sd": 0.03})),
        ("/parameters/1/uncertainty", json!({"distribution": "beta", "sd": 0.02})),
        ("/parameters/0/value", json!(12)),
        ("/births/0/rate", json!("success / (2 + pairs_now / 100)")),
        ("/actions/1/effects", json!([{"target": "survival", "change": "set", "amount": 0.9}])),
        ("/actions/1/success_chance", json!(0.5)),
        ("/settings/demographic_chance", json!(true)),
    ]);
    let runs = runs(&model.unwrap());
    assert_eq!(runs[1].total, runs[0].total);
    for ratio in [runs[1].counterfactual_size, runs[1].counterfactual_growth] {
        assert_eq!([ratio.low, ratio.median, ratio.high], [Some(1.0); 3]);
    }
    assert!(runs[0].extinction[20] > 0.2 && runs[2].counterfactual_size.high.is_none());
}

#[test]
fn pairing_holds_when_a_scenario_changes_a_mean() {
    let model = simple_with(&[
        ("/parameters/1/variation", json!({"distribution": "beta", "sd": 0.05})),
        ("/actions/1/effects", json!([{"target": "survival", "change": "add", "amount": 0.001}])),
    ]);
    let ratio = runs(&model.unwrap())[1].counterfactual_growth;
    near(ratio.low.unwrap(), 0.901 / 0.9, 1e-4);
    near(ratio.high.unwrap(), 0.901 / 0.9, 1e-4);
}

#[test]
fn a_run_does_not_depend_on_the_other_scenarios_or_the_horizon() {
    let model = paper("corys-shearwater", &[("settings.runs", 100.0)]);
    let mut alone = paper("corys-shearwater", &[("settings.runs", 100.0), ("settings.years", 10.0)]);
    alone.study.scenarios.drain(..3);
    assert_eq!(runs(&alone)[0].pairs.mean, runs(&model)[3].pairs.mean[..11]);
    assert_ne!(
        runs(&paper("corys-shearwater", &[("settings.runs", 100.0), ("settings.seed", 2.0)]))[3].pairs,
        runs(&model)[3].pairs
    );
}

#[test]
fn actions_fail_and_are_undone_at_their_chances() {
    let model = simple_set(&[
        ("clear.success_chance", 0.8),
        ("clear.reversal_chance", 0.25),
        ("settings.years", 2.0),
        ("settings.runs", 50_000.0),
    ]);
    let expected = 1000.0 * (0.2 * 0.9 * 0.9 + 0.8 * 0.25 * 0.95 * 0.9 + 0.8 * 0.75 * 0.95 * 0.95);
    near(runs(&model)[1].pairs.mean[2], expected, 0.7);
}

#[test]
fn schedules_start_phase_in_and_end() {
    let changes = [("gear.start", 2.0), ("gear.phase_in", 2.0), ("gear.duration", 3.0), ("gear.uptake", 0.5)];
    let pairs = projection(&simple_set(&changes), 2).unwrap().pairs;
    for (year, multiplier) in [0.9, 0.9, 0.925, 0.95, 0.95, 0.9].into_iter().enumerate() {
        near(pairs[year + 1] / pairs[year], multiplier, 1e-12);
    }
}

#[test]
fn fixed_deaths_stop_at_the_birds_there_are() {
    for whole in [false, true] {
        let edits = [
            ("/parameters/0/value", json!(100)),
            ("/removals", json!([{"birds": 40}])),
            ("/settings/demographic_chance", json!(whole)),
        ];
        let model = simple_with(&edits).unwrap();
        let outlook = &Outlook::of(&model).unwrap().scenarios[0];
        // 40 birds are 20 females: 100, 70, 43, 18.7, then none.
        outlook
            .expected
            .pairs
            .iter()
            .zip([100.0, 70.0, 43.0, 18.7, 0.0, 0.0])
            .for_each(|(pairs, expected)| near(*pairs, expected, 1e-9));
        near(outlook.lambda, 0.7, 1e-12);
        assert!(outlook.lambda_basis.contains("fixed number"));
        let pairs = &runs(&model)[0].pairs;
        assert!(pairs.low.iter().all(|pairs| *pairs >= 0.0) && pairs.high[20] == 0.0);
    }
}

#[test]
fn immigrants_and_a_ceiling_set_a_level() {
    let end = |edits: &[_]| {
        projection(&simple_with(&[edits, &[("/settings/years", json!(400))]].concat()).unwrap(), 0)
            .unwrap()
            .pairs[400]
    };
    near(end(&[("/arrivals", json!([{"birds": 60, "to": "adult"}]))]), 30.0 / 0.1, 1e-9);
    near(
        end(&[
            ("/parameters/2/value", json!(0)),
            ("/parameters/1/value", json!(1)),
            ("/ceiling", json!(1500)),
        ]),
        1500.0,
        1e-9,
    );
    // 0.8 + 0.4 / (1 + N / 500) = 1 at N = 500.
    near(end(&[("/births/0/rate", json!("0.4 / (1 + pairs_now / 500)"))]), 500.0, 1e-6);
}

#[test]
fn a_colony_that_dips_and_recovers_counts_as_lost() {
    let model = simple_set(&[("gear.start", 5.0), ("clear.start", 5.0), ("settings.threshold", 600.0)]);
    let runs = &runs(&model)[3];
    assert!(runs.pairs.low[20] > 1000.0);
    assert_eq!((runs.risk[4], runs.risk[5], runs.risk[20]), (0.0, 1.0, 1.0));
    near(runs.years_to_threshold.median.unwrap(), 0.6f64.ln() / 0.9f64.ln(), 1e-9);
}

#[test]
fn an_explosion_is_a_warning_and_then_a_refusal() {
    let outlook = Outlook::of(&simple_set(&[("settings.years", 1000.0)])).unwrap();
    assert!(outlook.warnings.iter().any(|warning| warning.contains("explodes")));
    let model = simple_set(&[
        ("settings.years", 1000.0),
        ("success", 1.0),
        ("settings.demographic_chance", 1.0),
        ("settings.runs", 10.0),
    ]);
    assert!(Outlook::of(&model).unwrap_err().message.contains("explodes"));
    assert!(skerry::simulation::simulate(&model, &mut |_| {}).unwrap_err().message.contains("explodes"));
}

#[test]
fn an_effect_is_on_the_scale_of_its_parameter() {
    let model = simple_with(&[
        ("/parameters/4/value", json!(0.9)),
        ("/parameters/4/max", json!(3)),
        ("/parameters/4/variation", json!({"distribution": "beta", "sd": 0.3})),
        ("/births/0/brood", json!(3)),
        ("/actions/1/effects", json!([{"target": "success", "change": "add", "amount": -0.1}])),
        ("/settings", json!({"years": 1, "runs": 50_000})),
    ])
    .unwrap();
    near(lambdas(&model)[1], 0.8 + 0.8 / 2.0, 1e-12);
    near(runs(&model)[1].pairs.mean[1], 1200.0, 3.0);
}
