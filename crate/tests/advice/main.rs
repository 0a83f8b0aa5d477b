//! Advice, held against closed forms, values worked out in NumPy, and large simulations with other seeds.

mod claims;
mod colonies;
mod one_story;
mod quoted_alone;
mod references;

use skerry::{
    colony,
    model::Model,
    outlook::Outlook,
    study::{Study, built_in},
};

/// A study from the colony form, with answers written as "id=text|id=text".
fn form(answers: &str) -> Study {
    let answers = answers.split('|').filter_map(|pair| pair.split_once('='));
    let draft = colony::draft(&answers.map(|(id, text)| (id.into(), text.into())).collect());
    draft.study.unwrap_or_else(|| panic!("{:?}", draft.problems))
}

/// The form's plain model: pairs, age at first breeding, adult survival, young survival and success.
fn plain([pairs, age, adult, young, success]: [f64; 5], more: &str) -> Study {
    form(&format!(
        "pairs={pairs}|first-breeding={age}|adult-survival={adult}|juvenile-survival={young}|breeding-success={success}|{more}"
    ))
}

fn model(mut study: Study, changes: &[(&str, f64)]) -> Model {
    changes.iter().for_each(|&(name, value)| study.set(name, value.into()).unwrap());
    Model::new(study).unwrap()
}

fn paper(id: &str, changes: &[(&str, f64)]) -> Model {
    model(built_in(id).unwrap(), changes)
}

fn words(outlook: &Outlook) -> String {
    format!("{} {}", outlook.verdict.headline, outlook.verdict.details.join(" "))
}

#[track_caller]
fn near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not within {tolerance} of {expected}");
}
