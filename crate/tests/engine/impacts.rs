//! Impacts in a study's own projections. Values are from NumPy and closed forms.

use serde_json::json;
use skerry::{
    model::Model,
    outlook::{Outlook, projection},
    study::{Impact, Loss, LossKind, built_in},
};

use crate::support::{near, runs, simple_with};

fn with_impact(impact: serde_json::Value) -> skerry::Result<Model> {
    let mut whole = json!({"id": "farm", "label": "Farm"});
    whole.as_object_mut().unwrap().extend(impact.as_object().unwrap().clone());
    simple_with(&[("/impacts", json!([whole]))])
}

fn pairs(impact: serde_json::Value) -> Vec<f64> {
    projection(&with_impact(impact).unwrap(), 0).unwrap().pairs
}

#[test]
fn each_kind_of_loss_acts_in_the_steps_into_its_years() {
    // The colony has 900 pairs in year 1, and would have 810 in year 2.
    for (kind, amount, second) in [
        ("adults", 100.0, 760.0),
        ("adult_survival", 0.05, 765.0),
        ("success", 0.1, 765.0),
        ("chicks", 90.0, 765.0),
        ("success", 5.0, 720.0),
        ("adult_survival", 1.0, 90.0),
        ("adults", 1e6, 0.0),
    ] {
        let path =
            pairs(json!({"first_year": 2, "last_year": 2, "losses": [{"of": kind, "amount": amount}]}));
        for (year, expected) in [1000.0, 900.0, second, 0.9 * second].into_iter().enumerate() {
            near(path[year], expected, 1e-9);
        }
    }
}

#[test]
fn an_uneven_kill_costs_pairs_of_the_scarcer_sex() {
    for share in [0.3, 0.7] {
        let path = pairs(json!({"female_share": share, "losses": [{"of": "adults", "amount": 100}]}));
        near(path[1], 830.0, 1e-9);
    }
}

#[test]
fn only_lasting_impacts_enter_the_long_run_growth() {
    for (last, lambda) in [(json!(null), 0.85), (json!(30), 0.9)] {
        let losses = json!([{"of": "adult_survival", "amount": 0.05}]);
        let model = with_impact(json!({"first_year": 5, "last_year": last, "losses": losses})).unwrap();
        near(Outlook::of(&model).unwrap().scenarios[0].lambda, lambda, 1e-12);
    }
}

#[test]
fn resting_birds_are_adults_and_the_start_is_unharmed() {
    let plain = Model::new(built_in("corys-shearwater").unwrap()).unwrap();
    let next_total = |kind| {
        let mut study = plain.study.clone();
        study.impacts.push(Impact::new("farm", "Farm", vec![Loss::new(kind, 0.01, 0.0)]));
        let model = Model::new(study).unwrap();
        assert_eq!(model.start, plain.start);
        projection(&model, 0).unwrap().total[1]
    };
    let unharmed = projection(&plain, 0).unwrap().total[1];
    let (young, adults) = plain.start.split_at(6);
    near(unharmed - next_total(LossKind::AdultSurvival), 0.01 * adults.iter().sum::<f64>(), 1e-9);
    near(unharmed - next_total(LossKind::ImmatureSurvival), 0.01 * young.iter().sum::<f64>(), 1e-9);
}

#[test]
fn the_error_of_a_loss_spreads_the_futures() {
    // scipy.stats.gamma(25, scale=4).ppf([0.025, 0.975]) is 64.7 and 142.8 birds.
    let mut study =
        with_impact(json!({"losses": [{"of": "adults", "amount": 100, "error": 20}]})).unwrap().study;
    study.settings.runs = 20_000;
    let pairs = runs(&Model::new(study).unwrap()).remove(0).pairs;
    near(pairs.high[1], 900.0 - 64.7 / 2.0, 0.5);
    near(pairs.low[1], 900.0 - 142.8 / 2.0, 0.8);
}

#[test]
fn impossible_impacts_are_refused_by_field() {
    let loss = |kind: &str, amount: f64| json!([{"of": kind, "amount": amount}]);
    for (impact, field) in [
        (json!({"first_year": 0, "losses": []}), "first_year"),
        (json!({"first_year": 2030, "losses": []}), "first_year"),
        (json!({"first_year": 5, "last_year": 4, "losses": []}), "last_year"),
        (json!({"losses": loss("adults", -1.0)}), "losses[0].amount"),
        (json!({"losses": loss("adult_survival", 5.0)}), "losses[0].amount"),
        (json!({"losses": loss("immatures", 5.0)}), "losses[0].of"),
        (json!({"losses": [{"of": "adults", "amount": 0, "error": 1}]}), "losses[0].error"),
        (json!({"id": "bycatch", "losses": []}), "id"),
    ] {
        assert_eq!(with_impact(impact).unwrap_err().field.unwrap(), format!("impacts[0].{field}"));
    }
}
