use serde_json::json;
use skerry::estimation::{Offers, analyse, examples, offers};
use skerry::import::DataKind;
use skerry::model::{Conditions, Model};
use skerry::study::{Place, Study, built_in, listings};

use crate::assert_near;

fn offers_for(study: Study, file: &str) -> Offers {
    let options = serde_json::from_value(json!({"radius": 200})).unwrap();
    offers(&Model::new(study).unwrap(), &analyse(file.as_bytes(), &options).estimate.unwrap(), "ours.csv")
        .unwrap()
}

fn accept(study: &Study, file: &str, id: &str) -> Model {
    let offer = offers_for(study.clone(), file).offers.into_iter().find(|offer| offer.id == id).unwrap();
    Model::new(offer.study.expect(&offer.text)).unwrap()
}

fn lambda(model: &Model) -> f64 {
    model.under(&model.at_present()).unwrap().lambda()
}

fn studies() -> impl Iterator<Item = Study> {
    listings().into_iter().map(|listing| built_in(&listing.id).unwrap())
}

/// 700 of 1,000 bird-years survived, with every bird seen.
const RINGS: &str = "111 300;\n110 100;\n100 200;";

#[test]
fn every_study_takes_the_observed_survival_with_its_threats_in_place() {
    for study in studies() {
        let model = accept(&study, RINGS, "survival");
        let roles = &model.study.roles;
        let overall = model.role(&roles.overall_survival).or(model.role(&roles.adult_survival)).unwrap();
        assert_near(&json!(model.today[overall]), 0.7, 1e-5);
    }
    let model = accept(&built_in("corys-shearwater").unwrap(), RINGS, "survival");
    let parameter = &model.study.parameters[model.quantity("adult_survival").unwrap()];
    assert_near(&json!(parameter.uncertainty.unwrap().sd()), (0.7 * 0.3 / 1000.0f64).sqrt(), 1e-6);
    assert!(parameter.source.contains("600 ringed birds, from ours.csv"));
}

#[test]
fn every_study_takes_the_mean_success_and_the_regression() {
    // Two groups are fitted exactly: odds of 3 without rats and 1/3 with two, so 1 at the mean.
    let file = "Nests,Fledged,Rats\n200,150,0\n200,50,2";
    for study in studies() {
        for id in ["success", "formula"] {
            let model = accept(&study, file, id);
            let success = model.role(&model.study.roles.breeding_success).unwrap();
            assert_near(&json!(model.today[success]), 0.5, 1e-5);
            let predators = model.threats(Place::Land);
            if id == "formula" && !predators.is_empty() {
                let cleared = model.under(&Conditions::default().without(&predators)).unwrap();
                assert_near(&json!(cleared.value(success)), 0.75, 1e-5);
            }
        }
    }
}

#[test]
fn the_regression_carries_its_uncertainty_to_an_island_without_rats() {
    let model =
        accept(&built_in("corys-shearwater").unwrap(), "Nests,Fledged,Rats\n200,150,0\n100,25,2", "formula");
    let error = |id| model.study.parameters[model.quantity(id).unwrap()].uncertainty.unwrap().sd();
    let (level, slope) = (error("nest_level_error"), error("nest_slope_error") * -2.0 / 3.0);
    let correlation = model.study.correlations.last().unwrap().coefficient;
    let variance = level * level + slope * slope + 2.0 * correlation * level * slope;
    // The variance of the log odds of 150 to 50.
    assert_near(&json!(variance), 1.0 / 150.0 + 1.0 / 50.0, 1e-6);
    assert!(model.quantity("habitat").is_err(), "a parameter that does nothing is left behind");
}

#[test]
fn the_explanation_gives_the_study_the_trend_of_the_counts() {
    let file = "Year,Pairs\n2020,1000\n2021,800\n2022,640";
    for study in studies() {
        assert_near(&json!(lambda(&accept(&study, file, "survival"))), 0.8, 1e-5);
        let (before, started) = (Model::new(study.clone()).unwrap(), accept(&study, file, "counts"));
        assert_near(&json!(started.start_census().1), 640.0, 1e-6);
        assert_eq!((started.study.settings.start_year, started.study.observed.len()), (Some(2022), 3));
        assert_near(&json!(lambda(&started)), lambda(&before), 1e-9);
    }
}

#[test]
fn removing_the_unseen_kill_gives_the_counted_decline() {
    let (file, study) = ("Year,Pairs\n2020,1000\n2021,800\n2022,640", built_in("corys-shearwater").unwrap());
    let kill = offers_for(study.clone(), file).explanation.unwrap().unseen_kill[1];
    let mut study = accept(&study, file, "counts").study;
    study.removals.push(serde_json::from_value(json!({"birds": kill})).unwrap());
    assert_near(&json!(lambda(&Model::new(study).unwrap())), 0.8, 1e-6);
}

#[test]
fn a_closure_becomes_a_costed_scenario() {
    // Rates of 2 and 0.5 on equal effort: moving out avoids 60%, and loses 1 a hook.
    let file = "km,Hooks,Birds,Value\n100,10000,20,30000\n300,10000,5,20000";
    let model = accept(&built_in("corys-shearwater").unwrap(), file, "closure");
    let closed = model.under(&Conditions::in_force(&skerry::model::Plan::of_scenario(
        &model.study,
        model.study.scenarios.len() - 1,
    )));
    assert_near(&json!(closed.unwrap().value(model.quantity("bycatch").unwrap())), 0.4, 1e-6);
    assert_eq!(model.study.actions.last().unwrap().yearly_cost, Some(10_000.0.into()));
}

#[test]
fn accepting_an_offer_twice_changes_nothing_more() {
    for (study, kind) in studies().flat_map(|study| {
        [DataKind::Counts, DataKind::Nests, DataKind::Observers].map(|kind| (study.clone(), kind))
    }) {
        let file = examples(kind).example;
        let first = offers_for(study.clone(), file).offers[0].id;
        let once = accept(&study, file, first).study;
        assert_eq!(accept(&once, file, first).study, once, "{} {first}", study.id);
    }
}
