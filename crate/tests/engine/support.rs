use proptest::{prelude::ProptestConfig, test_runner::RngSeed};
use serde_json::{Value, json};
use skerry::{
    Result,
    model::Model,
    outlook::Outlook,
    simulation::{Simulated, simulate},
    study::{Study, built_in},
};

#[track_caller]
pub fn near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

/// Equal when rounded to as many decimals as `expected` is written with.
#[track_caller]
pub fn to_digits(actual: f64, expected: &str) {
    let decimals = expected.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    assert_eq!(format!("{actual:.decimals$}"), expected, "from {actual}");
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn changed(mut study: Study, changes: &[(&str, f64)]) -> Model {
    changes.iter().for_each(|&(name, value)| study.set(name, value.into()).unwrap());
    Model::new(study).unwrap()
}

pub fn paper(id: &str, changes: &[(&str, f64)]) -> Model {
    changed(built_in(id).unwrap(), changes)
}

pub fn lambdas(model: &Model) -> Vec<f64> {
    Outlook::of(model).unwrap().scenarios.iter().map(|scenario| scenario.lambda).collect()
}

pub fn runs(model: &Model) -> Vec<Simulated> {
    simulate(model, &mut |_| {}).unwrap()
}

/// One stage, so that every answer has a closed form: lambda = survival - loss + success / 2.
/// Today that is 0.9 - 0.1 + 0.1 = 0.9; without rats 0.95; without bycatch 1; without both 1.05.
pub fn simple() -> Value {
    json!({
        "format": "skerry-study", "version": 1, "id": "simple", "title": "Simple",
        "parameters": [
            {"id": "pairs", "label": "Pairs", "value": 1000, "min": 0},
            {"id": "survival", "label": "Survival", "value": 0.9, "min": 0, "max": 1},
            {"id": "loss", "label": "Loss at sea", "value": 0.1, "min": 0, "max": 1},
            {"id": "taken", "label": "Chicks taken", "value": 0.1},
            {"id": "success", "label": "Success", "value": "0.3 - taken * rats", "min": 0, "max": 1},
            {"id": "overall", "label": "Overall survival", "value": "survival - loss * bycatch", "min": 0, "max": 1}
        ],
        "roles": {"adult_survival": "survival", "overall_survival": "overall", "breeding_success": "success"},
        "stages": [{"id": "adult", "label": "Adult", "breeding": 1}],
        "start": {"pairs": "pairs"},
        "transitions": [{"from": "adult", "to": "adult", "rate": "overall"}],
        "births": [{"from": "adult", "to": "adult", "rate": "success / 2", "brood": 1}],
        "threats": [{"id": "bycatch", "label": "Bycatch", "place": "sea"}, {"id": "rats", "label": "Rats", "place": "land"}],
        "actions": [
            {"id": "gear", "label": "Cut bycatch", "lever": true, "yearly_cost": 100, "effects": [{"target": "bycatch", "change": "cut", "amount": 1}]},
            {"id": "clear", "label": "Remove the rats", "lever": true, "one_off_cost": 1000, "effects": [{"target": "rats", "change": "cut", "amount": 1}]}
        ],
        "scenarios": [
            {"id": "current", "label": "Nothing"},
            {"id": "land", "label": "Land", "actions": ["clear"]},
            {"id": "sea", "label": "Sea", "actions": ["gear"]},
            {"id": "both", "label": "Both", "actions": ["gear", "clear"]}
        ],
        "settings": {"years": 20, "demographic_chance": false}
    })
}

/// The simple study with values written at JSON pointers.
pub fn simple_with(edits: &[(&str, Value)]) -> Result<Model> {
    let mut document = simple();
    for (pointer, value) in edits {
        let (owner, key) = pointer.rsplit_once('/').unwrap();
        match document.pointer_mut(owner).unwrap() {
            Value::Array(list) => list.push(value.clone()),
            owner => owner[key] = value.clone(),
        }
    }
    Model::new(Study::from_json(&document.to_string())?)
}

pub fn simple_set(changes: &[(&str, f64)]) -> Model {
    changed(Study::from_json(&simple().to_string()).unwrap(), changes)
}
