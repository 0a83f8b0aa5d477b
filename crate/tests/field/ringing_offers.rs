//! Ringing and nest estimates put into studies of every shape.

use rand::{SeedableRng, rngs::Xoshiro256PlusPlus as Random};
use serde_json::{Value, json};
use skerry::estimation::{FieldEstimate, analyse, offers};
use skerry::model::{Conditions, Model};
use skerry::study::{Place, Study, built_in, listings};

use crate::assert_near;
use crate::birds::{ADULTS, ALL_AGES, Colony};
use crate::cases::case;

fn fit(file: impl AsRef<[u8]>, options: Value) -> FieldEstimate {
    analyse(file.as_ref(), &serde_json::from_value(options).unwrap()).estimate.unwrap()
}

#[track_caller]
fn accept(study: Study, estimate: &FieldEstimate, id: &str) -> Model {
    let title = study.id.clone();
    let offers = offers(&Model::new(study).unwrap(), estimate, "ours.csv").unwrap().offers;
    let offer = offers.into_iter().find(|offer| offer.id == id).unwrap();
    Model::new(offer.study.unwrap_or_else(|| panic!("{title}: {}", offer.text))).unwrap()
}

fn form(more: &[(&str, &str)]) -> Study {
    let plain = [
        ("pairs", "1000"),
        ("first-breeding", "5"),
        ("adult-survival", "0.9"),
        ("juvenile-survival", "0.8"),
        ("breeding-success", "0.6"),
    ];
    let answers = plain.iter().chain(more).map(|(id, text)| ((*id).into(), (*text).into())).collect();
    skerry::colony::draft(&answers).study.unwrap()
}

fn studies() -> impl Iterator<Item = Study> {
    let forms = [
        form(&[]),
        form(&[("birds-killed", "60"), ("bycatch-included", "yes"), ("adult-survival-sd", "0.02")]),
    ];
    listings().into_iter().map(|listing| built_in(&listing.id).unwrap()).chain(forms)
}

fn adult_survival(model: &Model, conditions: &Conditions) -> Value {
    let roles = &model.study.roles;
    json!(
        model
            .under(conditions)
            .unwrap()
            .value(model.role(&roles.overall_survival).or(model.role(&roles.adult_survival)).unwrap())
    )
}

fn recruitment() -> FieldEstimate {
    fit(case("recruitment-and-recoveries.csv"), json!({"estimate": "recruitment"}))
}

#[test]
fn every_study_takes_survival_recruitment_and_bycatch_and_can_take_them_again() {
    let estimate = recruitment();
    for study in studies() {
        let once = accept(study, &estimate, "recruitment");
        let model = accept(once.study.clone(), &estimate, "recruitment");
        assert_eq!(model.study.parameters.len(), once.study.parameters.len());
        let without = model.at_present().without(&model.threats(Place::Sea));
        assert_near(&adult_survival(&model, &model.at_present()), 0.8503, 1e-4);
        assert_near(&adult_survival(&model, &without), 0.8503 + 0.5114 * 0.1497, 1e-4);
        let [now, spared] = [model.at_present(), without]
            .map(|conditions| model.under(&conditions).unwrap().rates().survival);
        assert_near(&json!(now[(1, 0)]), 0.6073, 1e-4);
        assert_near(&json!(spared[(1, 0)]), 0.6073 + 0.5114 * 0.1497, 2e-4);
        // From age 3 to 4, birds join the first stage after the five immature ones.
        assert_near(&json!(now[(5, 2)]), 0.8503 * 0.3325, 1e-4);
    }
}

#[test]
fn the_colony_then_grows_as_lotkas_equation_says() {
    let model = accept(form(&[]), &recruitment(), "recruitment");
    let lambda = model.under(&model.at_present()).unwrap().lambda();
    let bred = |age: i32| 1.0 - [0.9608, 0.6675, 0.3069, 0.0].iter().take(age as usize - 2).product::<f64>();
    let daughters =
        |age: i32| 0.5 * 0.6 * 0.6073f64.powi(2) * 0.8503f64.powi(age - 2) * bred(age) / lambda.powi(age);
    assert_near(&json!((3..600).map(daughters).sum::<f64>()), 1.0, 1e-3);
}

#[test]
fn errors_go_in_with_their_correlations() {
    let estimate = recruitment();
    let found = json!(estimate)["recruitment"].take();
    let study = accept(built_in("balearic-shearwater").unwrap(), &estimate, "recruitment").study;
    let number = |path: &str| found.pointer(path).unwrap().as_f64().unwrap();
    let sd =
        |id: &str| json!(study.parameters.iter().find(|own| own.id == id).unwrap().uncertainty.unwrap().sd());
    let between = |ids: [&str; 2]| {
        let mut pairs = study.correlations.iter();
        json!(
            pairs
                .find(|own| ids.iter().all(|id| own.between.iter().any(|other| other == id)))
                .unwrap()
                .coefficient
        )
    };
    assert_near(&sd("recruitment_4"), number("/recruitment/1/standard_error"), 1e-6);
    assert_near(&sd("survival_without_bycatch"), number("/survival_without_bycatch/standard_error"), 1e-6);
    assert!(number("/correlations/0/1") < -0.1);
    assert_near(&between(["adult_survival", "immature_survival"]), number("/correlations/0/1"), 0.003);
    let shared = number("/adult_survival/standard_error") * (1.0 - 0.5114)
        / number("/survival_without_bycatch/standard_error");
    assert_near(&between(["adult_survival", "survival_without_bycatch"]), shared, 0.003);
}

#[test]
fn young_survival_brings_as_many_birds_to_breeding_age() {
    let estimate = fit(ALL_AGES.file(&mut Random::seed_from_u64(1)), json!({"dead": "3|4"}));
    let [to_three, adult] = ["/young/to_age/value", "/recommended/value"]
        .map(|path| json!(estimate).pointer(path).unwrap().as_f64().unwrap());
    let value = |study: Study, id: &str| {
        let model = accept(study, &estimate, "young");
        model.today[model.quantity(id).unwrap()]
    };
    assert_near(&json!(value(form(&[]), "juvenile_survival").powi(5)), to_three * adult.powi(2), 1e-5);
    let corys = value(built_in("corys-shearwater").unwrap(), "first_year_survival");
    assert_near(&json!(corys * adult.powi(2)), to_three, 1e-5);
    let lord_howe = value(built_in("lord-howe-shearwater").unwrap(), "young_survival");
    assert_near(&json!(0.96 * lord_howe.powi(5)), to_three * adult.powi(3), 1e-5);
    studies().for_each(|study| drop(accept(study, &estimate, "young")));
}

#[test]
fn yearly_variation_goes_in_once() {
    let file =
        Colony { years: 15, adults: 60, yearly_range: 0.1, ..ADULTS }.file(&mut Random::seed_from_u64(1));
    let estimate = fit(file, json!({"codes": "seen"}));
    for study in studies() {
        let study = accept(study, &estimate, "variation").study;
        let is_adults = |id: &String| {
            [&study.roles.adult_survival, &study.roles.overall_survival].contains(&&Some(id.clone()))
        };
        let varying: Vec<f64> = study
            .parameters
            .iter()
            .filter(|own| is_adults(&own.id))
            .filter_map(|own| Some(own.variation?.sd()))
            .collect();
        assert_eq!(varying.len(), 1);
        assert_near(&json!(estimate)["yearly_sd"]["value"], varying[0], 1e-6);
    }
}

#[test]
fn a_study_gets_the_colonys_mean_success_and_not_the_median_nests() {
    let estimate = fit(case("repeat-nests.csv"), json!({"interaction": "only"}));
    let model = accept(built_in("corys-shearwater").unwrap(), &estimate, "formula");
    let cleared = model.under(&model.at_present().without(&model.threats(Place::Land))).unwrap();
    assert_near(&json!(cleared.value(model.quantity("breeding_success").unwrap())), 0.6760, 1e-4);
}
