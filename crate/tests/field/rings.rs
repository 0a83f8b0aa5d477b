use serde_json::{Value, json};

use crate::{assert_near, assert_stops, estimate};

/// Made-up histories with a year of no effort, birds not looked for, and two lost on capture.
#[rustfmt::skip]
const HISTORIES: [(&str, i32); 18] = [
    ("110110", 9), ("100000", 31), ("110000", 14), ("100110", 4), ("100101", 3), ("010100", 8),
    ("010000", 17), ("110101", 5), ("000111", 12), ("000100", 15), ("000110", 7), ("1.0110", 3),
    ("0101.0", 4), ("010110", -2), ("110111", 6), ("000011", 9), ("000010", 8), ("000101", 4),
];

fn lines(write: impl Fn(&str, i32) -> String) -> String {
    HISTORIES.iter().map(|(history, birds)| write(history, *birds) + "\n").collect()
}

/// The histories that every layout can write, one for each bird.
fn birds() -> impl Iterator<Item = (usize, &'static str)> {
    let plain = HISTORIES.into_iter().filter(|(history, birds)| *birds > 0 && !history.contains('.'));
    plain.flat_map(|(history, birds)| std::iter::repeat_n(history, birds as usize)).enumerate()
}

/// Expected values are from summing over the year of death, maximised in SciPy.
#[track_caller]
fn assert_reference(survival: &Value) {
    assert_near(&survival["survival"], 0.727_598_19, 1e-6);
    assert_near(&survival["recapture"], 0.755_789_84, 1e-6);
}

#[test]
fn all_four_models_match_an_independent_likelihood() {
    let survival = estimate(lines(|history, birds| format!("{history} {birds};")), json!({}));
    assert_reference(&survival);
    assert_eq!(survival["years_without_effort"], json!([3]));
    let models: Vec<&Value> = survival["models"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|model| model["first_interval"] == false)
        .collect();
    for (index, (deviance, parameters)) in
        [(471.958_284, 5), (468.646_643, 7), (492.110_512, 2), (488.711_630, 5)].into_iter().enumerate()
    {
        assert_near(&models[index]["minus_two_log_likelihood"], deviance, 1e-5);
        assert_eq!(models[index]["parameters"], parameters);
    }
    assert_near(&models[0]["survival"]["value"], 0.736_059_39, 1e-6);
    assert_near(&survival["yearly"][1]["survival"]["value"], 0.733_657_16, 1e-5);
    assert!(survival["yearly"][3]["survival"].is_null());
}

#[test]
fn mark_files_may_have_groups_comments_and_covariates() {
    let each_bird = |history: &str, birds: i32| {
        let line = |bird: i32| {
            format!(
                "/* A{bird}; */ {history}\t{} {} {} 12.5 ;",
                bird % 2 * birds.signum(),
                (1 - bird % 2) * birds.signum(),
                bird % 3
            )
        };
        (0..birds.abs()).map(line).collect::<Vec<_>>().join("\r\n")
    };
    for file in [
        format!(
            "/* two\n lines */\n{}",
            lines(|history, birds| format!("{history} {} {};", birds / 2, birds - birds / 2))
        ),
        lines(each_bird),
        lines(|history, birds| format!("{history} {birds} 0.4;")).replace('\n', " "),
        lines(|history, birds| format!("{history} {birds}")),
        format!("ch,freq\n{}", lines(|history, birds| format!("{history},{birds}"))),
    ] {
        assert_reference(&estimate(file, json!({})));
    }
}

#[test]
fn doubtful_mark_files_are_asked_about() {
    let file = lines(|history, birds| format!("{history} {birds} 3;")) + "100000 0 0;";
    assert_stops(&file, json!({}), &["line 1", "groups"]);
    assert_reference(&estimate(&file, json!({"groups": 1})));
    let coded = lines(|history, birds| format!("{history} {birds};")).replace("010110 -2", "010120 2");
    assert_stops(&coded, json!({}), &["line 14", "codes"]);
    assert_reference(&estimate(&coded, json!({"codes": "removed"})));
    assert_stops(coded.replace("110000", "11000"), json!({}), &["line 3", "5 marks"]);
    assert_stops(coded.replace("110000", "/* 110000"), json!({}), &["line 3", "never closes"]);
}

#[test]
fn lists_and_tables_give_the_result_of_a_mark_file() {
    let expected =
        estimate(birds().map(|(_, history)| format!("{history} 1;\n")).collect::<String>(), json!({}));
    let rows = |write: &dyn Fn(usize, &str) -> String| {
        birds().map(|(ring, history)| write(ring, history)).collect::<String>()
    };
    let marks = |history: &str| history.chars().map(String::from).collect::<Vec<_>>().join(",");
    let years = |history: &str| history.match_indices('1').map(|(at, _)| 2011 + at).collect::<Vec<_>>();
    for file in [
        "Ring,Date\n".to_owned()
            + &rows(&|ring, history| {
                years(history)
                    .iter()
                    .map(|year| format!("R{ring},3/6/{year}\nr {ring},{year}-07-01\n"))
                    .collect()
            }),
        "Ring,Year,Seen\n".to_owned()
            + &rows(&|ring, history| {
                history.chars().zip(2011..).map(|(mark, year)| format!("{ring},{year},{mark}\n")).collect()
            }),
        "Ring,Sex,2011,2012,2013,2014,2015,2016\n".to_owned()
            + &rows(&|ring, history| format!("R{ring},1,{}\n", marks(history))),
        "Ring,X2011,X2012,X2014,X2015,X2016\n".to_owned()
            + &rows(&|ring, history| {
                format!("R{ring},{}\n", marks(&[&history[..2], &history[3..]].concat()))
            }),
        "Bird,1,2,3,4,5,6\n".to_owned()
            + &rows(&|ring, history| {
                format!("R{ring},{}\n", marks(history).replace('0', "").replace('1', "x"))
            }),
        rows(&|_, history| marks(history) + "\n"),
        rows(&|_, history| marks(history).replace(',', ";") + "\n"),
        rows(&|_, history| format!("{history}\n")),
        rows(&|ring, history| {
            format!("R{ring},{}\n", years(history).iter().map(usize::to_string).collect::<Vec<_>>().join(","))
        }),
    ] {
        let survival = estimate(&file, json!({"kind": "rings"}));
        for key in ["survival", "recapture", "birds"] {
            assert_near(&survival[key], expected[key].as_f64().unwrap(), 1e-9);
        }
    }
}

#[test]
fn birds_that_are_always_seen_give_the_binomial_estimate() {
    let survival = estimate("111 30;\n110 10;\n100 20;", json!({}));
    assert_near(&survival["survival"], 0.7, 1e-7);
    assert_near(&survival["survival_standard_error"], (0.7 * 0.3 / 100.0f64).sqrt(), 1e-6);
    assert_near(&survival["recapture"], 1.0, 0.0);
}

#[test]
fn a_year_of_ringing_without_searching_can_be_declared() {
    let file = "11011 20;\n10010 9;\n11000 15;\n10000 20;\n00110 8;\n00101 4;\n00100 9;";
    let dotted = "11.11 20;\n10.10 9;\n11.00 15;\n10.00 20;\n00110 8;\n00101 4;\n00100 9;";
    assert_eq!(estimate(file, json!({"no_effort": [3]})), estimate(dotted, json!({})));
    assert_stops(file, json!({"no_effort": [2]}), &["had effort"]);
}

#[test]
fn fits_without_support_give_no_number() {
    assert_stops("11 30;\n10 20;", json!({}), &["not identifiable"]);
    assert_stops("100 30;\n010 20;\n001 5;", json!({}), &["no bird was seen in more"]);
    assert_stops("111 30;\n101 20;", json!({}), &["separate"]);
}
