//! Several predators, fisheries and impacts.

use skerry::{mitigation::SafeLimits, outlook::projection};

use super::*;

const RATS_AND_CATS: &str = "predators=Rats|success-without-predators=0.75|predators-2=Cats|success-without-predators-2=0.55|adult-predation-2=2%|predation-included-2=yes";

#[test]
fn each_predator_has_its_own_effect_and_action() {
    let adding = model(RATS_AND_CATS);
    near(lambda(&adding, "only-eradication"), basic(0.9, 0.9, 0.9, 0.75), 1e-9);
    near(lambda(&adding, "only-eradication-2"), basic(0.9, 0.9, 0.9 / 0.98, 0.55), 1e-9);
    near(lambda(&adding, "eradication"), basic(0.9, 0.9, 0.9 / 0.98, 0.7), 1e-9);
    let labels: Vec<&str> = adding.study.scenarios.iter().map(|scenario| &*scenario.label).collect();
    assert_eq!(
        labels,
        [
            "No action",
            "Only rats removed",
            "Only cats removed",
            "Rats and cats removed",
            "Bycatch cut",
            "Action on land and at sea"
        ]
    );
    // With the cats left alone, no line says that they are gone.
    let mut rats_only = adding.study.clone();
    rats_only.set("eradication-2.off", 1.0.into()).unwrap();
    let lines = skerry::outlook::Outlook::of(&Model::new(rats_only).unwrap()).unwrap().typical;
    assert_eq!(lines.iter().map(|line| &*line.label).collect::<Vec<_>>(), ["No action", "Only rats removed"]);
    // Cats alone may release rats without the form calling it a slip.
    let together = draft(&format!("{RATS_AND_CATS}|success-without-all=0.85"));
    assert!(!together.warnings.concat().contains("swapped"));
    let together = Model::new(together.study.unwrap()).unwrap();
    near(lambda(&together, "eradication"), basic(0.9, 0.9, 0.9 / 0.98, 0.85), 1e-9);
    near(lambda(&together, "only-eradication"), basic(0.9, 0.9, 0.9, 0.75), 1e-9);
}

#[test]
fn success_can_be_given_for_some_of_three() {
    let mut study = study(&format!(
        "{RATS_AND_CATS}|predators-3=Mice|success-without-predators-3=0.62|success-without-all=rats + mice: 0.8; all: 0.9"
    ));
    study.scenarios.last_mut().unwrap().actions = vec!["eradication".into(), "eradication-3".into()];
    let model = Model::new(study).unwrap();
    near(lambda(&model, "both"), basic(0.9, 0.9, 0.9, 0.8), 1e-9);
    near(lambda(&model, "eradication"), basic(0.9, 0.9, 0.9 / 0.98, 0.9), 1e-9);
    assert!(
        problem(&format!("{RATS_AND_CATS}|success-without-all=rats + pigs: 0.8"))
            .message
            .contains("Rats and Cats")
    );
    assert_eq!(problem("predators=Rats|predators-2=rats").place.unwrap(), "predators-2");
    assert!(problem("predators-7=Pigs").message.contains("2 to 6"));
}

#[test]
fn ending_one_fishery_saves_its_own_birds() {
    for (first, second) in [("rate", "rate"), ("rate", "number"), ("number", "number")] {
        for included in ["yes", "no"] {
            let model = model(&format!(
                "fishery=longlines|birds-killed=100|bycatch-as={first}|bycatch-included={included}|fishery-2=gillnets|birds-killed-2=40|young-bycatch-2=2|bycatch-as-2={second}|bycatch-included-2={included}"
            ));
            let after = |id| projection(&model, model.study.scenario(id).unwrap()).unwrap().birds[1];
            // Birds that both would have killed make the sum a little uneven.
            near(after("only-cut-bycatch") - after("current"), 100.0, 2.0);
            near(after("only-cut-bycatch-2") - after("current"), 40.0, 1.0);
            near(SafeLimits::of(&model).unwrap().birds_killed, 140.0, 1e-6);
            if included == "yes" {
                near(lambda(&model, "current"), basic(0.9, 0.9, 0.9, 0.6), 1e-4);
            }
        }
    }
}

#[test]
fn an_uneven_kill_acts_on_pairs_as_a_larger_even_one() {
    for (uneven, even) in [
        ("birds-killed=100|female-share=70%", "birds-killed=140"),
        ("birds-killed=100|female-share=0.3|bycatch-as=number", "birds-killed=140|bycatch-as=number"),
        ("bycatch-rate=0.02|female-share=1", "bycatch-rate=0.04"),
    ] {
        let [uneven, even] = [uneven, even]
            .map(|kill| projection(&model(&format!("{kill}|bycatch-included=no")), 0).unwrap().pairs[50]);
        near(uneven, even, 1e-6 * even);
    }
    near(
        SafeLimits::of(&model("birds-killed=100|female-share=70%|bycatch-included=no")).unwrap().birds_killed,
        100.0,
        1e-9,
    );
}

#[test]
fn impacts_give_the_ratios_of_an_independent_projection() {
    const NORTH: &str =
        "pairs=10000|first-breeding=4|adult-survival=0.88|juvenile-survival=0.78|breeding-success=0.66";
    let pairs = |impact: &str| projection(&model(&format!("{NORTH}|{impact}")), 0).unwrap().pairs;
    // From NumPy.
    for (impact, ratio) in [
        ("impact-adults=100|impact-from=5|impact-to=39", 0.874223),
        ("impact-adults=60 to 140|start-year=2020|impact-from=2025|impact-to=2059", 0.874223),
        (
            "impact-adults=30|impact-from=5|impact-to=39|impact-adults-9=70|impact-from-9=5|impact-to-9=39",
            0.874223,
        ),
        ("impact-survival=0.005|impact-success=0.02|impact-from=5|impact-to=39", 0.802981),
    ] {
        near(pairs(impact)[39] / pairs("")[39], ratio, 1e-6);
    }
    near(study("impact-adults=60 to 140").impacts[0].losses[0].error, 80.0 / 3.92, 1e-3);
    for (changes, id) in [
        ("impact-adults=5|impact-from=2030", "start-year"),
        ("impact-adults=5|impact-from=9|impact-to=3", "impact-to"),
        ("impact=Spill", "impact-adults"),
        ("impact-adults-2=1 ± 50", "impact-adults-2"),
    ] {
        assert_eq!(problem(changes).place.as_deref(), Some(id));
    }
}
