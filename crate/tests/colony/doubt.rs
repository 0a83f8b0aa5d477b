//! Ranges and errors, from the form to the futures.

use skerry::simulation::simulate;

use super::*;

#[test]
fn every_kind_of_number_takes_a_range_or_an_error() {
    for (changes, id, mean, sd) in [
        ("birds-killed=20 to 60|bycatch-included=no", "birds_killed", 40.0, 40.0 / 3.92),
        (
            "birds-killed=between 20 and 60 birds a year|bycatch-included=no",
            "birds_killed",
            40.0,
            40.0 / 3.92,
        ),
        ("pairs=1,000-1,400", "pairs", 1200.0, 400.0 / 3.92),
        ("pairs=about 640 ± 10%", "pairs", 640.0, 64.0),
        ("adult-survival=93 +/- 2", "adult_survival", 0.93, 0.02),
        ("adult-survival=0.93 (0.88–0.95)", "adult_survival", 0.93, 0.07 / 3.92),
        ("success-without-predators=70-80%", "success_without_predators", 0.75, 0.1 / 3.92),
        ("survival-by-age=0-1: 0.5 to 0.6; 1-3: 0.8 ± 0.03 (0.05)", "survival_1_to_3", 0.8, 0.03),
        ("bycatch-rate=0.5 to 2%|bycatch-included=no", "bycatch_rate", 0.0125, 0.015 / 3.92),
        ("first-breeding=6 ± 1", "first_breeding", 6.0, 1.0),
        ("recruitment=0.2 to 0.4; 1", "recruitment_5", 0.3, 0.2 / 3.92),
        ("immigrants=0 to 20", "immigrants", 10.0, 20.0 / 3.92),
    ] {
        let model = model(changes);
        near(value(&model, id), mean, 1e-9);
        near(error(&model.study, id), sd, 1e-4 * sd);
    }
    for (changes, id) in [
        ("pairs=700 to 600", "pairs"),
        ("years=20 to 30", "years"),
        ("adult-survival=0.95 ± 0.3", "adult-survival"),
    ] {
        assert_eq!(problem(changes).place.as_deref(), Some(id));
    }
}

#[test]
fn an_uncertain_age_has_the_growth_of_its_mean() {
    near(
        lambda(&model("first-breeding=5.25 ± 1"), "current"),
        lambda(&model("first-breeding=5.25"), "current"),
        1e-9,
    );
}

#[test]
fn a_range_of_kills_widens_the_band_by_what_its_ends_would_do() {
    let last = |kill: &str| {
        let mut study = study(&format!("birds-killed={kill}|bycatch-included=no|years=20"));
        (study.settings.demographic_chance, study.settings.runs) = (false, 8000);
        let pairs = simulate(&Model::new(study).unwrap(), &mut |_| {}).unwrap().remove(0).pairs;
        (pairs.low[20], pairs.high[20])
    };
    // A gamma with mean 40 and SD 10.204 has these 2.5% and 97.5% points (SciPy).
    let (low, high) = last("20 to 60");
    near(low / last("62.34").0, 1.0, 0.01);
    near(high / last("22.56").0, 1.0, 0.01);
}

#[test]
fn a_mean_without_an_error_is_not_certain_unseen() {
    assert!(
        draft("adult-survival=0.9 ± 0.01").summary.contains("exact, for want of an error or a range: young")
    );
    let typical = draft("unstated-errors=typical|success-without-predators=0.8");
    assert!(!typical.summary.contains("exact"));
    let study = typical.study.unwrap();
    near(error(&study, "adult_survival"), 0.03, 1e-12);
    near(error(&study, "success_without_predators"), 0.049, 1e-12);
    assert_eq!(error(&super::study("unstated-errors=typical|adult-survival=0.9 ± 0"), "adult_survival"), 0.0);
}

#[test]
fn an_eradication_says_how_sure_it_is() {
    let sure = draft("success-without-predators=0.8");
    assert!(sure.summary.contains("certain to work") && !sure.study.unwrap().actions[1].is_risky());
    let risky = draft("success-without-predators=0.8|eradication-chance=80%|success-without-predators-2=0.7");
    assert!(risky.summary.contains("chance of 80%"));
    assert!(risky.study.unwrap().actions[1..].iter().all(|action| action.success_chance == 0.8));
}
