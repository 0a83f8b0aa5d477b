//! Recruitment and cause of death, from the file to the study.

use rand::{SeedableRng, rngs::Xoshiro256PlusPlus as Random};
use serde_json::{Value, json};
use skerry::estimation::recruitment_example;

use crate::birds::{ALL_AGES, Colony};
use crate::cases::case;
use crate::{analysis, answered, assert_near, assert_stops, estimate};

fn reference() -> String {
    String::from_utf8(case("recruitment-and-recoveries.csv")).unwrap()
}

fn recruitment(file: &str, mut options: Value) -> Value {
    options["estimate"] = json!("recruitment");
    estimate(file, options)["recruitment"].take()
}

fn constant() -> Value {
    json!({"estimate": "recruitment", "recapture": "constant", "first_return": 3, "full_recruitment": 6})
}

/// Expected values are from an independent fit in NumPy.
#[test]
#[expect(clippy::approx_constant, reason = "one rate happens to be near ln 2")]
fn the_multi_event_fit_matches_the_reference_and_its_ages_are_chosen() {
    let found = answered(reference(), json!({}), &["estimate recruitment"])["recruitment"].take();
    assert_eq!([&found["first_return"], &found["full_recruitment"]], [3, 6]);
    assert_near(&found["minus_two_log_likelihood"], 10_230.452, 5e-4);
    for (path, expected) in [
        ("/immature_survival", 0.6073),
        ("/adult_survival", 0.8503),
        ("/recruitment/0", 0.0392),
        ("/recruitment/1", 0.3325),
        ("/recruitment/2", 0.6931),
        ("/breeder_recapture", 0.6121),
        ("/non_breeder_recapture", 0.2618),
        ("/breeder_known", 0.8009),
        ("/bycatch_share", 0.5114),
        ("/recovery", 0.1362),
    ] {
        assert_near(&found.pointer(path).unwrap()["value"], expected, 6e-5);
    }
    assert_near(&found["survival_without_bycatch"]["value"], 0.8503 + 0.5114 * 0.1497, 1e-4);
    assert_near(&found["mean_first_breeding"], 3.0 + 0.9608 * (1.0 + 0.6675 * (1.0 + 0.3069)), 5e-4);
}

#[test]
fn a_list_in_words_and_other_marks_give_the_same_fit() {
    let (file, mut list) = (reference(), "Ring,Year,Status\n".to_owned());
    let expected = recruitment(&file, constant());
    let rows = file.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>());
    for (ring, row) in
        rows.flat_map(|row| std::iter::repeat_n(row.clone(), row[2].parse().unwrap())).enumerate()
    {
        for (order, (mark, year)) in row[0].bytes().zip(2001..).filter(|(mark, _)| *mark != b'0').enumerate()
        {
            let status = ["seen", "breeding", "dead in fishing gear", "dead"][usize::from(mark - b'1')];
            list += &format!(
                "R{ring},{year},{}\n",
                if order == 0 && row[1] == "chick" { "chick" } else { status }
            );
        }
    }
    assert_eq!(recruitment(&list, constant()), expected);
    let recode = |line: &str| {
        let (history, rest) = line.split_once(',').unwrap();
        format!(
            "{},{}\n",
            history.replace('2', "B").replace('3', "H").replace('4', "D"),
            rest.split_once(',').unwrap().1
        )
    };
    let lettered: String = file.lines().map(recode).collect();
    assert_eq!(
        answered(lettered, constant(), &["dead D|H", "breeding B", "gear H", "chicks 1"])["recruitment"],
        expected
    );
}

#[test]
fn without_recoveries_or_their_causes_there_is_no_share() {
    let living = Colony { recovery: 0.0, ..ALL_AGES }.file(&mut Random::seed_from_u64(1));
    let found = analysis(living, constant());
    assert!(found["estimate"]["recruitment"]["bycatch_share"].is_null());
    assert_near(&found["estimate"]["recruitment"]["adult_survival"]["value"], 0.85, 0.03);
    assert!(found["summary"]["details"].to_string().contains("No bird was found dead"));
    let causeless = recruitment(&reference(), json!({"gear": "none"}));
    assert!(causeless["bycatch_share"].is_null());
    assert_near(&causeless["adult_survival"]["value"], 0.8503, 6e-5);
}

#[test]
fn a_share_says_what_it_rests_on_and_is_named_at_its_boundary() {
    let file =
        |gear_share| Colony { recovery: 0.01, gear_share, ..ALL_AGES }.file(&mut Random::seed_from_u64(1));
    let few = analysis(file(0.5), constant());
    let words = format!("rests on only {} birds", few["estimate"]["recoveries"].as_f64().unwrap());
    assert!(
        ["as likely to be found", &words]
            .iter()
            .all(|words| few["summary"]["cautions"].to_string().contains(words))
    );
    let none = recruitment(&file(0.0), constant());
    assert_eq!(none["bycatch_share"]["limit"], "boundary");
    assert!(none["bycatch_share"]["high"].as_f64() > Some(0.1) && none["survival_without_bycatch"].is_null());
}

#[test]
fn years_without_effort_leave_the_rates_right() {
    let colony = Colony { adults: 40, chicks: 200, idle: &[1, 2, 3, 8], ..ALL_AGES };
    let file = colony.file(&mut Random::seed_from_u64(1));
    // Undeclared, they are years in which recapture lies at zero.
    for (options, varies) in [(json!({"no_effort": [2, 3, 4, 9]}), false), (json!({}), true)] {
        let found = recruitment(&file, options);
        assert_near(&found["adult_survival"]["value"], 0.85, 0.015);
        assert_near(&found["immature_survival"]["value"], 0.6, 0.025);
        assert_eq!(found["limits"].to_string().contains("recapture in 9"), varies);
    }
}

#[test]
fn records_that_cannot_give_recruitment_say_why() {
    let asked = json!({"estimate": "recruitment"});
    assert_stops("1110 30;\n1010 10;\n1000 20;", asked.clone(), &["when a bird was breeding"]);
    let adults: String =
        reference().lines().filter(|line| !line.contains("chick")).map(|line| format!("{line}\n")).collect();
    assert_stops(adults, json!({"estimate": "recruitment", "chicks": "none"}), &["later seen breeding"]);
    assert_stops(
        reference(),
        json!({"estimate": "recruitment", "chicks": "all"}),
        &["both a chick and breeding"],
    );
    assert_stops(reference(), json!({"estimate": "recruitment", "full_recruitment": 40}), &["from 3 to 18"]);
    assert_stops(reference(), json!({"estimate": "recruitment", "first_return": 0}), &["from 1 to 30"]);
    assert!(recruitment(&reference(), json!({"first_return": 4}))["early_sightings"].as_f64() > Some(0.0));
}

#[test]
fn the_example_is_made_up_and_fills_the_template() {
    let files = recruitment_example();
    let example = estimate(files.example, json!({}));
    assert!(
        files.example.starts_with("Made-up example") && example["recruitment"]["bycatch_share"].is_object()
    );
    let rows = files.example.splitn(3, '\n').last().unwrap();
    assert_eq!(estimate(format!("{}{rows}", files.template), json!({})), example);
}
