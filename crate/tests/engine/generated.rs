//! Generated and damaged studies through every analysis: a result with sound numbers, or a refusal.

use proptest::{prelude::*, sample::select};
use serde_json::{Value, json};
use skerry::{
    RunOptions,
    mitigation::{MapRequest, map},
    model::Model,
    run,
    study::Study,
};

use crate::support::*;

fn share() -> impl Strategy<Value = f64> {
    prop_oneof![6 => 0.3..0.97, 1 => Just(0.0), 1 => Just(1.0), 1 => 0.0..1.0]
}

fn spread() -> impl Strategy<Value = Value> {
    (select(vec!["beta", "normal", "lognormal", "gamma", "none"]), select(vec![0.0, 1e-9, 0.01, 0.05]))
        .prop_map(|(distribution, sd)| {
            if distribution == "none" { Value::Null } else { json!({"distribution": distribution, "sd": sd}) }
        })
}

prop_compose! {
    fn studies()(
        (survival, young, success, skip) in (share(), share(), share(), share()),
        (uncertainty, variation) in (spread(), spread()),
        pairs in select(vec![0.0, 1.0, 12.0, 1000.0, 1e9]),
        (ages, years, whole) in (1..6u32, select(vec![1, 8, 30]), any::<bool>()),
        births in select(vec!["success / 2", "success * 3", "success / (1 + pairs_now / 50)", "success * exp(-total_now / total_start)", "success * (year < 3)"]),
        (killed, arriving, ceiling) in (select(vec![0.0, 0.0, 7.0, 1e6]), select(vec![0.0, 0.0, 5.0]), select(vec![None, None, Some(0.0), Some(40.0)])),
        (start, success_chance, cut) in (select(vec![0, 3, 50]), share(), select(vec![1.0, 0.5, 0.0, -0.5])),
    ) -> Value {
        let mut study = simple();
        let parameters = study["parameters"].as_array_mut().unwrap();
        parameters[0]["value"] = json!(pairs);
        parameters[1] = json!({"id": "survival", "label": "Survival", "value": survival, "min": 0, "max": 1, "uncertainty": uncertainty, "variation": variation});
        parameters[4]["value"] = json!(format!("{success} * (1 - 0.5 * min(rats, 2))"));
        parameters[5]["value"] = json!("survival * (1 - loss * bycatch)");
        study["stages"] = json!([{"id": "young", "label": "Young", "ages": [1, ages]}, {"id": "adult", "label": "Adult", "breeding": 1}, {"id": "rest", "label": "Rest"}]);
        study["transitions"] = json!([
            {"from": "young", "to": "next", "rate": young},
            {"from": "adult", "to": "adult", "rate": format!("overall * {}", 1.0 - skip)},
            {"from": "adult", "to": "rest", "rate": format!("overall * {skip}")},
            {"from": "rest", "to": "adult", "rate": "overall"}
        ]);
        study["births"] = json!([{"from": "adult", "to": "young", "rate": births}]);
        study["removals"] = json!([{"birds": format!("{killed} * bycatch"), "from": ["adult", "rest"]}]);
        study["arrivals"] = json!([{"birds": arriving, "to": "adult"}]);
        study["ceiling"] = json!(ceiling);
        study["actions"][1]["start"] = json!(start);
        study["actions"][1]["success_chance"] = json!(success_chance);
        study["actions"][0]["effects"][0]["amount"] = json!(cut);
        study["economics"] = json!({"budget": 900});
        study["settings"] = json!({"years": years, "runs": 20, "demographic_chance": whole});
        study
    }
}

/// Whether the study was accepted.
fn analyse(document: &Value) -> bool {
    let Ok(result) =
        Study::from_json(&document.to_string()).and_then(|study| run(study, &RunOptions::default()))
    else {
        return false;
    };
    for scenario in &result.scenarios {
        let expected = &scenario.outlook.expected;
        let simulated =
            scenario.simulated.iter().flat_map(|runs| runs.pairs.low.iter().chain(&runs.total.low));
        assert!(
            expected.total.iter().chain(&expected.pairs).chain(simulated).all(|birds| *birds >= 0.0),
            "{document}"
        );
    }
    let map = Model::new(Study::from_json(&document.to_string()).unwrap())
        .and_then(|model| map(&model, &MapRequest::default()));
    // JSON would write NaN and infinity as null, so look at the debug text.
    let text = format!("{result:?} {:?}", map.map(|map| (map.today, map.scenarios, map.x, map.y)));
    let unsound =
        text.split(|letter: char| !letter.is_alphanumeric()).position(|word| word == "NaN" || word == "inf");
    assert!(
        unsound.is_none(),
        "{:?} in {document}",
        text.find("NaN")
            .or(text.find("inf,"))
            .or(text.find("inf)"))
            .map(|at| &text[at.saturating_sub(200)..at])
    );
    true
}

fn pointers(value: &Value, at: String, found: &mut Vec<String>) {
    match value {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| pointers(value, format!("{at}/{key}"), found))
        }
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(index, item)| pointers(item, format!("{at}/{index}"), found))
        }
        _ => {}
    }
    found.push(at);
}

fn cases(usual: u32) -> u32 {
    std::env::var("PROPTEST_CASES").map_or(usual, |cases| cases.parse().unwrap())
}

#[test]
fn generated_studies_give_sound_numbers() {
    let accepted = std::cell::Cell::new(0);
    let mut runner =
        proptest::test_runner::TestRunner::new(ProptestConfig { max_shrink_iters: 0, ..seeded(cases(60)) });
    runner
        .run(&studies(), |study| {
            accepted.set(accepted.get() + u32::from(analyse(&study)));
            Ok(())
        })
        .unwrap();
    assert!(accepted.get() * 2 > cases(60), "only {} studies were valid", accepted.get());
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(cases(150)) })]

    #[test]
    fn a_damaged_study_is_refused_or_gives_sound_numbers(
        place in any::<prop::sample::Index>(),
        value in select(vec![json!(null), json!(0), json!(1), json!(-1), json!(1e-300), json!(1e300), json!(4_000_000_000u32), json!(""), json!("1 / 0"), json!("ln(year - 5)"), json!("1 / pairs_now"), json!([]), json!({})]),
    ) {
        let mut document: Value = serde_json::from_str(include_str!("../../../tests/fixtures/version-1.skerry.json")).unwrap();
        document["settings"]["runs"] = json!(10);
        document["settings"]["years"] = json!(8);
        let mut found = Vec::new();
        pointers(&document, String::new(), &mut found);
        *document.pointer_mut(place.get(&found).as_str()).unwrap() = value;
        analyse(&document);
    }
}
