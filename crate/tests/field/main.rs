//! Field data from the file to the estimate.

mod counts;
mod coverage;
mod fuzz;
mod nests;
mod observers;
mod offers;
mod rings;

use serde_json::{Value, json};
use skerry::estimation::analyse;

/// The whole analysis of a file, as JSON.
fn analysis(file: impl AsRef<[u8]>, options: Value) -> Value {
    json!(analyse(file.as_ref(), &serde_json::from_value(options).unwrap()))
}

#[track_caller]
fn estimate(file: impl AsRef<[u8]>, options: Value) -> Value {
    let mut analysis = analysis(&file, options);
    assert!(
        analysis["problem"].is_null(),
        "{}\n{}",
        analysis["problem"],
        String::from_utf8_lossy(file.as_ref())
    );
    analysis["estimate"].take()
}

/// Checks that a file gives no number, and that its problem holds all of `words`.
#[track_caller]
fn assert_stops(file: &str, options: Value, words: &[&str]) {
    let analysis = analysis(file, options);
    let problem = analysis["problem"].to_string();
    assert!(
        analysis["estimate"].is_null() && words.iter().all(|word| problem.contains(word)),
        "{problem}\n{file}"
    );
}

#[track_caller]
fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    assert!(
        value.as_f64().is_some_and(|value| (value - expected).abs() <= tolerance),
        "{value} is not {expected}"
    );
}

#[test]
fn examples_are_recognised_fitted_and_marked_as_made_up() {
    for kind in ["counts", "nests", "rings", "observers"] {
        let files = skerry::estimation::examples(serde_json::from_value(json!(kind)).unwrap());
        let example = estimate(files.example, json!({}));
        assert_eq!(example["kind"], kind);
        assert!(files.example.starts_with("Made-up example"));
        let rows = files.example.splitn(3, '\n').last().unwrap();
        assert_eq!(estimate(format!("{}{rows}", files.template), json!({})), example);
        assert_stops(files.template, json!({}), &["no data"]);
    }
}
