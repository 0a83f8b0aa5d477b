//! Bycatch and predators.

use skerry::{mitigation::SafeLimits, outlook::projection};

use super::*;

#[test]
fn the_form_asks_whether_survival_includes_a_loss() {
    for (loss, question) in
        [("birds-killed=50", "bycatch-included"), ("adult-predation=2%", "predation-included")]
    {
        let asked = problem(loss);
        assert_eq!((asked.place.as_deref(), asked.answers.len()), (Some(question), 2));
    }
}

#[test]
fn deaths_are_counted_once() {
    let observed = basic(0.9, 0.9, 0.9, 0.6);
    let included = model("bycatch-rate=4%|bycatch-included=yes|young-bycatch=0.5");
    near(lambda(&included, "current"), observed, 1e-9);
    near(lambda(&included, "no-bycatch"), basic(0.9, 0.9 / 0.98, 0.9 / 0.96, 0.6), 1e-9);
    let added = model("bycatch-rate=4%|bycatch-included=no|young-bycatch=0");
    near(lambda(&added, "current"), basic(0.9, 0.9, 0.9 * 0.96, 0.6), 1e-9);
    near(lambda(&added, "no-bycatch"), observed, 1e-9);
    for risk in ["0", "1", "2.5"] {
        let fixed =
            model(&format!("birds-killed=100|bycatch-as=number|bycatch-included=yes|young-bycatch={risk}"));
        near(lambda(&fixed, "current"), observed, 1e-8);
    }
}

#[test]
fn a_hundred_birds_killed_is_fifty_females() {
    for how in ["rate", "number"] {
        for (included, risk) in [("yes", 1.0), ("no", 1.0), ("yes", 0.0), ("no", 3.0)] {
            let model = model(&format!(
                "birds-killed=100|bycatch-as={how}|bycatch-included={included}|young-bycatch={risk}"
            ));
            let [now, spared] = [0, 2].map(|scenario| projection(&model, scenario).unwrap());
            near(spared.total[1] - now.total[1], 50.0, 1e-6);
            near(now.pairs[0], 1000.0, 1e-6);
            near(SafeLimits::of(&model).unwrap().birds_killed, 100.0, 1e-6);
        }
    }
}

#[test]
fn a_fixed_kill_stops_at_the_birds_there_are() {
    let total = projection(&model("pairs=100|birds-killed=40|bycatch-as=number|bycatch-included=no"), 0)
        .unwrap()
        .total;
    assert!(total.iter().all(|total| *total >= 0.0) && total[50] < 1e-6, "{total:?}");
}

#[test]
fn predators_take_chicks_and_adults_and_a_dead_parent_costs_the_chick() {
    let preyed =
        model("success-without-predators=0.8|adult-predation=0.02|predation-included=yes|predators=cats");
    near(lambda(&preyed, "current"), basic(0.9, 0.9, 0.9, 0.6), 1e-9);
    near(lambda(&preyed, "eradication"), basic(0.9, 0.9, 0.9 / 0.98, 0.8), 1e-9);
    assert_eq!(preyed.study.scenarios[1].label, "Cats removed");
    let orphaned = model("bycatch-rate=0.1|bycatch-included=no|young-bycatch=0|season-bycatch=50%");
    near(value(&orphaned, "success"), 0.6 * 0.95 * 0.95, 1e-12);
    near(lambda(&orphaned, "no-bycatch"), basic(0.9, 0.9, 0.9, 0.6), 1e-9);
}

#[test]
fn what_is_legal_but_implausible_gets_a_warning() {
    for (changes, words) in [
        ("birds-killed=2000|bycatch-included=yes", "than die in all"),
        ("birds-killed=2000000|bycatch-included=yes", "than die in all"),
        ("birds-killed=90000|bycatch-included=no|bycatch-as=number", "than the colony has"),
        ("breeding-success=2.5", "faster than the maximum"),
        ("success-without-predators=0.3", "not swapped"),
        ("adult-survival=0.5|juvenile-survival=0.5", "steep fall"),
    ] {
        let draft = draft(changes);
        assert!(
            draft.warnings.iter().any(|warning| warning.contains(words)),
            "{changes}: {:?} {:?}",
            draft.warnings,
            draft.problems
        );
    }
    assert!(problem("birds-killed=90000|bycatch-included=no").message.contains("kill them all"));
}

#[test]
fn advice_on_included_bycatch_follows_the_source_and_a_contradiction_is_warned_of() {
    let made = |more: &str| {
        colony::draft(&answers(&format!("species=flesh-footed|pairs=9000|birds-killed=90|{more}")))
    };
    let asked = made("");
    assert!(
        asked.remarks["bycatch-included"].contains("answer No")
            && asked.problems[0].message.contains("answer No")
    );
    assert!(made("adult-survival=0.9").remarks["bycatch-included"].contains("answer Yes"));
    let (yes, no) = (made("bycatch-included=yes"), made("bycatch-included=no"));
    says(&yes.warnings, "is without bycatch, yet");
    assert!(!no.warnings.concat().contains("without bycatch"));
    assert!(no.summary.contains("at average rates with every action working"));
    says(&yes.study.unwrap().notes, "taken to include the deaths from bycatch");
    let no = no.study.unwrap();
    says(&no.notes, "added on top");
    assert_eq!((&*no.id, &*no.title), ("your-colony", "Flesh-footed shearwater colony"));
}

#[test]
fn millions_are_read_only_where_they_mean_one_thing() {
    for (text, cost) in [("2 million", 2e6), ("1,1 millones", 1.1e6), ("1.250 million", 1.25e6)] {
        assert_eq!(study(&format!("gear-cost={text}")).actions[0].one_off_cost, Some(cost.into()));
    }
    for text in ["2 to 3 million", "2 ± 0.5 million", "1,250 million", "-2 million", "million"] {
        assert_eq!(problem(&format!("gear-cost={text}")).place.unwrap(), "gear-cost");
    }
}
