//! The five studies against an independent NumPy rebuild of each model, and against the papers.

use skerry::{
    comparison::compare,
    economics::{Costs, present_value},
    mitigation::{BreakEven, MapRequest, SafeLimits, map},
    model::Plan,
    outlook::{Outlook, projection},
    scenario_demography,
    study::{built_in, listings},
};

use crate::support::*;

/// Checks the rows of a study's "Compared with the paper" whose heading begins with `group`.
#[track_caller]
fn figures(id: &str, group: &str, expected: &[&str]) {
    let rows: Vec<_> =
        compare(&built_in(id).unwrap()).into_iter().filter(|row| row.group.starts_with(group)).collect();
    assert_eq!(rows.len(), expected.len());
    for (row, expected) in rows.iter().zip(expected) {
        match row.value {
            Some(value) => to_digits(value, expected),
            None => assert_eq!(row.text, *expected),
        }
    }
}

#[track_caller]
fn all_to_digits(values: &[f64], expected: &[&str]) {
    assert_eq!(values.len(), expected.len());
    values.iter().zip(expected).for_each(|(value, expected)| to_digits(*value, expected));
}

#[test]
fn ids_are_as_promised() {
    let ids: Vec<String> =
        listings().iter().map(|study| format!("{}: {}", study.id, study.scenarios.join(" "))).collect();
    assert_eq!(
        ids,
        [
            "corys-shearwater: current eradication no-bycatch both",
            "balearic-shearwater: current discard-ban discard-ban-no-bycatch no-bycatch optimal-discard-ban optimal",
            "lord-howe-shearwater: current eradication closure both",
            "tuna-fishery: current closure eradication",
            "tristan-albatross: current mice-only fishing-only best fixed-kill",
        ]
    );
}

#[test]
fn corys_shearwater() {
    let id = "corys-shearwater";
    let model = paper(id, &[]);
    all_to_digits(&lambdas(&model), &["0.905400", "0.934499", "0.988334", "1.018772"]);
    figures(id, "Growth rate", &["0.905400", "0.934499", "1.028306", "0.980259", "0.890914", "0.849400"]);
    figures(id, "Years from", &["46.3", "68.0", "65"]);
    figures(id, "What would", &["0.931719", "1.8", "38"]);
    // Table 2. Survival and fecundity elasticities sum to 1 only with the paper's 0.499 for breeders.
    figures(id, "Sensitivity", &["0.048", "0.048", "0.048", "0.047", "0.044", "0.191", "0.499", "0.104"]);
    let break_even = BreakEven::of(&model).unwrap();
    to_digits(break_even.adult_survival.unwrap(), "0.931719");
    to_digits(break_even.mortality_offset.unwrap(), "0.018");
    for (rats, success) in [(2.46, "0.28"), (1.63, "0.40"), (0.0, "0.659")] {
        to_digits(Outlook::of(&paper(id, &[("rats", rats)])).unwrap().today["breeding_success"], success);
    }
    let warnings = |habitat| Outlook::of(&paper(id, &[("habitat", habitat)])).unwrap().warnings.len();
    assert_eq!((warnings(1.6), warnings(1.7)), (0, 1));
}

#[test]
fn the_map_of_rats_against_habitat_is_iguals_first_figure() {
    let request = MapRequest { x: Some("rats".into()), y: Some("habitat".into()) };
    let map = map(&paper("corys-shearwater", &[]), &request).unwrap();
    assert_eq!((map.lambda.len(), map.lambda[0].len()), (100, 100));
    for row in &map.lambda {
        near(row[0], 0.934499, 1e-6);
        assert!(
            row.windows(2).all(|pair| pair[1] <= pair[0] + 1e-7),
            "more rats never help at these habitats"
        );
    }
    assert_eq!(map.finding, "The colony declines everywhere on this map");
}

#[test]
fn balearic_shearwater() {
    let id = "balearic-shearwater";
    let model = paper(id, &[]);
    all_to_digits(
        &lambdas(&model),
        &["0.862759", "0.847542", "0.943500", "0.962244", "1.012400", "1.046964"],
    );
    // NumPy gives R0 = 0.1572606, and ln(11,890) / -ln(lambda) = 63.565.
    figures(id, "Today", &["0.862759", "61.0", "12.531", "63.565", "4.83"]);
    // 0.05 x 0.102278 x 19,965 = 102.1.
    figures(id, "Potential biological removal", &["1.102", "23188", "118.6", "102.1"]);
    near(model.start_census().0, 11890.0, 1e-6);
    let calibrated = SafeLimits::of(&paper(
        id,
        &[("safe_limits.calibration_factor", 0.5), ("safe_limits.population_cv", 0.21)],
    ))
    .unwrap();
    near(calibrated.min_population, 19965.0, 10.0);
    near(calibrated.pbr.unwrap(), 102.1 / 2.0, 0.05);
}

#[test]
fn balearic_stochastic_table() {
    let table = [
        [0.861, 0.829, 0.892],
        [0.845, 0.818, 0.873],
        [0.939, 0.904, 0.970],
        [0.959, 0.923, 0.993],
        [1.003, 0.950, 1.058],
        [1.042, 0.987, 1.082],
    ];
    for (runs, [centre, low, high]) in runs(&paper("balearic-shearwater", &[])).iter().zip(table) {
        near(runs.growth.median, centre, 0.01);
        near(runs.growth.low, low, 0.02);
        near(runs.growth.high, high, 0.02);
    }
}

#[test]
fn balearic_rates_drawn_yearly_give_intervals_ten_times_too_narrow() {
    let mut study = built_in("balearic-shearwater").unwrap();
    study.parameters.iter_mut().for_each(|parameter| parameter.variation = parameter.uncertainty.take());
    let growth = runs(&changed(study, &[]))[0].growth;
    near(growth.low, 0.860, 0.001);
    near(growth.high, 0.866, 0.001);
}

#[test]
fn lord_howe_shearwater() {
    let id = "lord-howe-shearwater";
    all_to_digits(&lambdas(&paper(id, &[])), &["0.906979", "0.966048", "0.986509", "1.036225"]);
    // 0.897286 x 0.94^(5/12) = 0.87445, which the panel rounds up; 33.3 g x 152 days / 75 g = 67.5.
    figures(id, "The panel", &["0.8973", "0.87445", "0.326", "0.373", "33.3", "67.5", "7.25", "10.9", "7.2"]);
    let blameless = lambdas(&paper(id, &[("loss_due_to_rats", 0.0)]));
    assert_eq!(blameless[0], blameless[1]);
    near(SafeLimits::of(&paper(id, &[])).unwrap().birds_killed, 4783.0, 1e-6);
}

#[test]
fn tuna_fishery() {
    let id = "tuna-fishery";
    let expected = projection(&paper(id, &[]), 0).unwrap();
    assert_eq!(expected.total.len(), 40);
    all_to_digits(&[expected.total[0], expected.pairs[0]], &["33149", "17462"]);
    let table = [
        "6119", "28246", "21659", "12762", "15529", "25359", "28246", "64681", "43710", "50543", "22183",
        "28246", "59792", "39512", "46077",
    ];
    figures(id, "Table 1", &table);
    let costs = [
        "10.98", "2.77", "4.94", "40.15", "10.13", "18.07", "6.26", "2.43", "3.93", "22.88", "8.87", "14.38",
    ];
    figures(id, "Table 2", &costs);
    let rows = compare(&built_in(id).unwrap());
    for row in rows.iter().filter(|row| row.group.starts_with("Table 1")) {
        near(row.value.unwrap() / row.paper.replace(',', "").parse::<f64>().unwrap(), 1.0, 0.045);
    }
    // Table 3 is Table 2 over the gains of Table 1.
    let [table, costs] = [&table[..], &costs[..]]
        .map(|texts| texts.iter().map(|text| text.parse().unwrap()).collect::<Vec<f64>>());
    let mut per_female = rows.iter().filter(|row| row.group.starts_with("Table 3"));
    for (rate, options) in [(0, 5), (1, 2)] {
        for (gear, option) in (0..3).flat_map(|gear| (0..options).map(move |option| (gear, option))) {
            let cost = if option < 2 { costs[6 * rate + 3 * option + gear] } else { 0.92 };
            let gain = table[5 * gear + option.max(1)] - table[5 * gear];
            near(per_female.next().unwrap().value.unwrap() * gain / 1e6 / cost, 1.0, 0.003);
        }
    }
    let model = paper(id, &[]);
    near(present_value(&model, &Plan::of_scenario(&model.study, 2)).unwrap(), 920_000.0, 1e-6);
    let eradication = &Costs::of(&model).unwrap().options[1];
    near(eradication.cost_per_female.unwrap(), 920_000.0 / (12762.0 - 6119.0), 0.05);
    assert!(Outlook::of(&model).unwrap().scenarios[0].lambda_basis.contains("starting numbers"));
}

#[test]
fn tristan_albatross() {
    let id = "tristan-albatross";
    let model = paper(id, &[]);
    all_to_digits(&lambdas(&model)[..4], &["0.937509", "0.984127", "0.951993", "0.999046"]);
    for (scenario, ends) in
        [["5631", "821.8"], ["5631", "3521.2"], ["7567", "1708.5"], ["7567", "7254.2"]].iter().enumerate()
    {
        let total = projection(&model, scenario).unwrap().total;
        all_to_digits(&[total[0], total[30]], ends);
    }
    figures(id, "Change a year over 30 years, straight", &["-2.85", "-1.25", "-2.58", "-0.14"]);
    figures(id, "Change a year over 30 years, compound", &["-6.21", "-1.55", "-4.84", "-0.14"]);
    figures(id, "Outcomes", &["353", "19"]);
    figures(id, "What would", &["0.971", "impossible", "0.960"]);
    assert_eq!(BreakEven::of(&model).unwrap().breeding_success, None);
    to_digits(scenario_demography(&model, 0).unwrap().matrix[0][10] * 2400.0, "293");
}

#[test]
fn a_real_eradication_starts_from_todays_birds() {
    let [own, today, later] = [&[][..], &[("settings.own_starts", 0.0)], &[("eradication.start", 1.0)]]
        .map(|changes| Outlook::of(&paper("tristan-albatross", changes)).unwrap());
    assert_eq!(own.scenarios[2].years_left, today.scenarios[2].years_left);
    assert_eq!(own.verdict.headline, today.verdict.headline);
    all_to_digits(
        &[today.scenarios[2].expected.total[0], later.scenarios[2].expected.total[0]],
        &["5631", "5631"],
    );
}
