//! A sentence that is quoted without the next must still agree with the line beside it.

use skerry::{mitigation::Claim, model::Model, outlook::Outlook, study::built_in};

use crate::paper;

#[test]
fn a_decline_that_stops_at_a_smaller_size_says_so() {
    let outlook = Outlook::of(&paper("tuna-fishery", &[])).unwrap();
    let closure = outlook.typical.iter().find(|line| line.id == "closure").unwrap();
    assert!(closure.stops_decline && closure.pairs[39] < 0.9 * closure.pairs[0]);
    let statement = outlook.verdict.statements.iter().find(|statement| statement.about == "closure").unwrap();
    assert!(statement.sentences[0].ends_with("stops the decline, but at a smaller size."));
}

#[test]
fn a_lever_in_every_scenario_shares_the_credit_and_a_decline_is_stopped_only_once() {
    let mut study = built_in("tuna-fishery").unwrap();
    study.actions.iter_mut().for_each(|action| action.off = false);
    let outlook = Outlook::of(&Model::new(study).unwrap()).unwrap();
    assert!(outlook.typical[0].stops_decline);
    assert!(matches!(outlook.verdict.statements[0].claims[0], Claim::KeepsSize { .. }));
    assert!(outlook.verdict.headline.starts_with("With “New gear arrives” in place, removing the rats"));
}

#[test]
fn a_rate_that_the_line_does_not_show_is_called_the_long_run() {
    for (id, differs) in [("tristan-albatross", true), ("corys-shearwater", false)] {
        let outlook = Outlook::of(&paper(id, &[])).unwrap();
        let together = outlook.together.as_ref().unwrap();
        let line = outlook.typical.iter().find(|line| line.id == *together).unwrap();
        let years = line.pairs.len() - 1;
        let shown = (line.pairs[years] / line.pairs[0]).powf(1.0 / years as f64);
        assert_eq!((shown - line.growth.unwrap()).abs() > 0.005, differs, "{id}");
        let statement = outlook.verdict.statements.iter().find(|statement| statement.about == *together);
        assert_eq!(statement.unwrap().sentences[0].ends_with("in the long run."), differs, "{id}");
    }
}
