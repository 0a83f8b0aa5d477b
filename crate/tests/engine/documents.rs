//! Study files and links: what is refused, with which words, and what must open for ever.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use proptest::prelude::*;
use serde_json::{Value, json};
use skerry::{
    simulation::check_work,
    study::{Study, built_in, listings},
};

use crate::support::*;

#[test]
fn a_refusal_names_the_field_and_the_mend() {
    for (pointer, value, field, words) in [
        ("/parameters/1/value", json!(91), "parameters[1].value", "For 91%, write 0.91"),
        ("/parameters/1/value", json!(true), "parameters[1].value", "a number, or a formula in quotes"),
        ("/parameters/1/value", json!("overall"), "parameters[5].value", "depends on itself"),
        ("/parameters/1/value", json!("0 / 0"), "parameters[1].value", "not a number"),
        ("/parameters/1/lable", json!("x"), "parameters[1].lable", "Did you mean \"label\"?"),
        ("/parameters/1/id", json!("pairs"), "parameters[1].id", "is taken"),
        ("/parameters/1/id", json!("adult survival"), "parameters[1].id", "underscores"),
        (
            "/parameters/1/variation",
            json!({"distribution": "beta", "sd": 0.31}),
            "parameters[1].variation",
            "the largest possible is 0.3.",
        ),
        (
            "/parameters/0/variation",
            json!({"distribution": "beta", "sd": 1}),
            "parameters[0].variation",
            "\"max\"",
        ),
        (
            "/parameters/1/variation",
            json!({"distribution": "betta", "sd": 0.1}),
            "parameters[1].variation",
            "Did you mean \"beta\"?",
        ),
        ("/transitions/0/rate", json!("overal"), "transitions[0].rate", "Did you mean \"overall\"?"),
        ("/transitions/0/rate", json!(1.2), "transitions[0].rate", "Survival out of \"Adult\" sums to 1.2"),
        ("/transitions/0/to", json!("chick"), "transitions[0].to", "There is no stage \"chick\""),
        (
            "/transitions/-",
            json!({"from": "adult", "to": "adult", "rate": 0}),
            "transitions[1]",
            "already in",
        ),
        ("/births/0/rate", json!(-0.1), "births[0].rate", "from \"Adult\" to \"Adult\" is \u{2212}0.1"),
        ("/stages/0/breeding", json!(0), "stages", "No stage breeds"),
        ("/start", json!(null), "start", "no starting numbers"),
        ("/actions/0/effects/0/amount", json!(50), "actions[0].effects[0].amount", "For 50%, write 0.5"),
        ("/actions/0/success_chance", json!(-1), "actions[0].success_chance", "below 0"),
        (
            "/actions/0/yearly_cost",
            json!("price"),
            "actions[0].yearly_cost",
            "no parameter or threat \"price\"",
        ),
        ("/scenarios/1/actions", json!(["claer"]), "scenarios[1].actions", "Did you mean \"clear\"?"),
        ("/settings/years", json!(2.5), "settings.years", "whole number"),
        ("/settings/years", json!(0), "settings.years", "1 or more"),
        ("/version", json!(skerry::study::VERSION + 1), "version", "newer Skerry"),
        ("/format", json!("other"), "format", "not a Skerry study"),
        (
            "/correlations",
            json!([{"between": ["survival", "loss", "taken"], "of": "variation", "coefficient": -0.9}]),
            "correlations",
            "contradict",
        ),
    ] {
        let error = simple_with(&[(pointer, value)]).unwrap_err();
        assert!(error.field.as_deref() == Some(field) && error.message.contains(words), "{pointer}: {error}");
    }
    assert!(Study::from_json("{\"format\": ").unwrap_err().message.contains("not valid JSON"));
}

#[test]
fn a_rate_that_goes_wrong_later_names_its_year() {
    let model = simple_with(&[("/transitions/0/rate", json!("0.8 + year / 49"))]).unwrap();
    assert!(
        skerry::outlook::projection(&model, 0)
            .unwrap_err()
            .message
            .starts_with("In year 10: Survival out of")
    );
}

/// Edits that make the simple study as large as `size` in one respect.
fn sized(things: &str, size: usize) -> Vec<(&'static str, Value)> {
    let list = |entry: &dyn Fn(usize) -> Value| Value::Array((0..size).map(entry).collect());
    match things {
        "stages" => vec![("/stages/-", json!({"id": "old", "label": "Old", "ages": [2, size]}))],
        "years" => vec![("/settings/years", json!(size))],
        "runs" => vec![("/settings/runs", json!(size))],
        _ => vec![("/scenarios", list(&|index| json!({"id": index.to_string(), "label": "Scenario"})))],
    }
}

#[test]
fn each_limit_holds_from_both_sides() {
    for (things, limit, written) in [
        ("stages", 200, "200"),
        ("years", 1000, "1,000"),
        ("runs", 100_000, "100,000"),
        ("scenarios", 20, "20"),
    ] {
        check_work(&simple_with(&sized(things, limit)).unwrap()).unwrap();
        let message = simple_with(&sized(things, limit + 1)).unwrap_err().message;
        assert!(message.contains(&format!("limit of {written} {things}")), "{message}");
    }
    assert!(simple_with(&sized("stages", u32::MAX as usize)).unwrap_err().message.contains("limit of 200"));
    let everything =
        simple_with(&[sized("stages", 200), sized("years", 1000), sized("runs", 100_000)].concat()).unwrap();
    assert!(check_work(&everything).unwrap_err().message.contains("limit on total work"));
    let text = simple().to_string();
    let padded = |size: usize| Study::from_json(&(text.clone() + &" ".repeat(size - text.len())));
    assert!(padded(10_000_000).is_ok() && padded(10_000_001).unwrap_err().message.contains("10 MB"));
}

#[test]
fn a_link_that_unpacks_too_large_is_refused() {
    let text = simple().to_string();
    let link = |size: usize| {
        let packed = miniz_oxide::deflate::compress_to_vec_zlib(
            (text.clone() + &" ".repeat(size - text.len())).as_bytes(),
            1,
        );
        Study::from_link(&format!("z1.{}", URL_SAFE_NO_PAD.encode(packed)))
    };
    assert!(link(1_000_000).is_ok() && link(1_000_001).unwrap_err().message.contains("limit of 1 MB"));
    assert!(Study::from_link("z2.abc").unwrap_err().message.contains("newer Skerry"));
}

#[test]
fn files_and_links_lose_nothing() {
    for listing in listings() {
        let study = built_in(&listing.id).unwrap();
        assert_eq!(Study::from_json(&format!("\u{feff}{}\r\n", study.to_json())).unwrap(), study);
        assert_eq!(Study::from_link(&study.to_link().unwrap()).unwrap(), study);
    }
}

/// Every field of `frozen` is still in `kept`, with the same value.
fn assert_kept(frozen: &Value, kept: &Value) {
    match frozen {
        Value::Object(fields) => fields.iter().for_each(|(key, value)| assert_kept(value, &kept[key])),
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(index, item)| assert_kept(item, &kept[index]))
        }
        Value::Number(number) => assert_eq!(number.as_f64(), kept.as_f64()),
        _ => assert_eq!(frozen, kept),
    }
}

/// The two samples use every field of version 1, and must never be edited.
#[test]
fn the_frozen_file_and_link_open_whole() {
    let text = include_str!("../../../tests/fixtures/version-1.skerry.json");
    let study = Study::from_json(text).unwrap();
    let mut frozen: Value = serde_json::from_str(text).unwrap();
    frozen["version"] = skerry::study::VERSION.into();
    assert_kept(&frozen, &serde_json::from_str(&study.to_json()).unwrap());
    let link = include_str!("../../../tests/fixtures/version-1.link.txt");
    assert_eq!(Study::from_link(link.trim_start_matches("#study=")).unwrap(), study);
    // Value stability: a saved seed must go on giving the same runs.
    let runs = runs(&changed(study, &[]));
    assert_eq!([runs[0].total.mean[25], runs[1].total.mean[25]], [112.105, 449.26]);
}

#[test]
fn the_published_schema_is_up_to_date() {
    let schema = serde_json::to_string_pretty(&schemars::schema_for!(Study)).unwrap() + "\n";
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/study.schema.json");
    if std::env::var_os("UPDATE_SCHEMA").is_some() {
        std::fs::write(path, &schema).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap().replace('\r', "") == schema,
        "run: UPDATE_SCHEMA=1 cargo test schema"
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_link_is_refused_or_unchanged(place in any::<prop::sample::Index>(), letter in any::<char>(), cut in any::<bool>()) {
        let study = Study::from_json(&simple().to_string()).unwrap();
        let mut link: Vec<char> = study.to_link().unwrap().chars().collect();
        let place = place.index(link.len());
        if cut { link.truncate(place) } else { link[place] = letter }
        prop_assert!(Study::from_link(&String::from_iter(link)).map_or(true, |opened| opened == study));
    }
}
