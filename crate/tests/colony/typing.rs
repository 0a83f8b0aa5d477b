//! Answers as people type them.

use super::*;

#[test]
fn a_survival_can_be_typed_in_many_ways() {
    for text in ["0.91", "91", "91%", "0,91", " 91,0 % ", ".91"] {
        assert_eq!(value(&model(&format!("adult-survival={text}")), "adult_survival"), 0.91, "{text}");
    }
    near(value(&model("juvenile-survival=0.709 over 3 years"), "juvenile_survival"), 0.892, 5e-4);
    near(
        value(&model("juvenile-survival=|survival-by-age=0-3: 70.9% over 3 years"), "juvenile_survival"),
        0.892,
        5e-4,
    );
    near(value(&model("juvenile-survival=32.768% to first breeding"), "juvenile_survival"), 0.8, 1e-12);
    assert_eq!(value(&model("breeding-success=60"), "breeding_success"), 0.6);
    assert_eq!(value(&model("pairs=17,462"), "pairs"), 17462.0);
}

#[test]
fn what_is_ambiguous_is_asked_and_each_answer_settles_it() {
    for (changes, id) in [
        ("pairs=1.200", "pairs"),
        ("adult-survival=9.1", "adult-survival"),
        ("bycatch-included=no|bycatch-rate=1", "bycatch-rate"),
        ("adult-survival=91%|adult-survival-sd=0.2", "adult-survival-sd"),
        ("biennial=maybe", "biennial"),
    ] {
        let question = problem(changes);
        assert!(question.place.as_deref() == Some(id) && !question.answers.is_empty(), "{question:?}");
        for answer in question.answers {
            study(&format!("{changes}|{}={}", answer.option, answer.value));
        }
    }
}

#[test]
fn a_fault_is_shown_at_its_question() {
    for changes in [
        "pairs=",
        "pairs=-5",
        "pairs=many",
        "first-breeding=0",
        "first-breeding=400",
        "adult-survival=120",
        "adult-survival=0",
        "juvenile-survival=0.7 over 3 months",
        "brood=1|breeding-success=1.4",
        "brood=2.5",
        "survival-by-age=2-4: 0.8; 0-3: 0.7",
        "recruitment=0.5; 0",
        "adult-survival-se=0.5 to 0.6",
        "breeding-success-sd=0.6",
        "birds-killed=5|bycatch-rate=0.1",
        "young-bycatch=2",
        "brood=2|biennial=yes",
        "years=1001",
    ] {
        let id = changes.rsplit('|').next().unwrap().split('=').next();
        assert_eq!(problem(changes).place.as_deref(), id, "{changes}");
    }
    assert!(problem("adult-survivl=1").message.contains("Did you mean \"adult-survival\""));
    assert_eq!(colony::draft(&Answers::new()).missing.len(), 5);
}
