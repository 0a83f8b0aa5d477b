//! How often the intervals of the ringing and nest models hold the truth, with each model chosen afresh.
//!
//! `SKERRY_TRIALS=400 cargo test --test field ringing_coverage -- --show-output` gives the manual's figures.

use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus as Random};
use serde_json::{Value, json};

use crate::birds::{ADULTS, ALL_AGES, Colony};
use crate::coverage::normal;
use crate::estimate;

/// Choosing a model from the same data costs some coverage. An interval that holds less than this is at fault.
const LEAST: f64 = 0.9;

/// Each of `truths` is the path to an estimate, and its true value. A missing interval counts as a miss.
fn check(options: Value, truths: &[(&str, f64)], simulate: impl Fn(&mut Random) -> String) {
    let trials: usize = std::env::var("SKERRY_TRIALS").map_or(25, |trials| trials.parse().unwrap());
    let mut random = Random::seed_from_u64(1);
    let fits: Vec<Value> = (0..trials).map(|_| estimate(simulate(&mut random), options.clone())).collect();
    let share = |&(path, truth): &(&str, f64)| {
        let found = || fits.iter().filter_map(|fit| fit.pointer(path));
        let intervals = found().filter_map(|own| own["low"].as_f64().zip(own["high"].as_f64()));
        let covered = intervals.clone().filter(|(low, high)| (low..=high).contains(&&truth)).count() as f64
            / trials as f64;
        let values: Vec<f64> =
            found().filter_map(|own| own["value"].as_f64().or(own["coefficient"].as_f64())).collect();
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        println!(
            "{path}: truth {truth:.4}, mean {mean:.4}, covered {covered:.3}, no interval {}",
            trials - intervals.count()
        );
        covered
    };
    let least = LEAST - 3.0 * (LEAST * (1.0 - LEAST) / trials as f64).sqrt();
    let shares: Vec<f64> = truths.iter().map(share).collect();
    assert!(shares.iter().all(|share| *share >= least), "{shares:?}");
}

fn living(colony: Colony, truths: &[(&str, f64)]) {
    check(json!({"codes": "seen"}), truths, |random| colony.file(random));
}

#[test]
fn residents_among_transients() {
    living(Colony { transients: 0.3, ..ADULTS }, &[("/recommended", 0.85)]);
}

#[test]
fn sexes_that_differ() {
    living(
        Colony { survival: [0.8, 0.9], ..ADULTS },
        &[("/groups/0/survival", 0.8), ("/groups/1/survival", 0.9)],
    );
}

#[test]
fn good_and_bad_years() {
    let colony = Colony { years: 15, yearly_range: 0.1, ..ADULTS };
    living(colony, &[("/recommended", 0.85), ("/yearly_sd", 0.1 / 3f64.sqrt())]);
}

#[test]
fn trap_dependence() {
    living(Colony { recapture_after_miss: Some(0.45), ..ADULTS }, &[("/recommended", 0.85)]);
}

#[test]
fn chicks_and_recoveries() {
    let truths = [("/recommended", 0.85), ("/young/to_age", 0.6 * 0.6 * 0.85)];
    check(json!({"dead": "3|4", "by": "none"}), &truths, |random| ALL_AGES.file(random));
}

#[test]
fn emigration() {
    let colony = Colony { adults: 50, emigration: 0.1, recovery: 0.25, ..ADULTS };
    check(json!({"dead": "3|4", "by": "none"}), &[("/recommended", 0.85)], |random| colony.file(random));
}

#[test]
fn recruitment_and_cause_of_death() {
    let truths = [
        ("/recruitment/immature_survival", 0.6),
        ("/recruitment/adult_survival", 0.85),
        ("/recruitment/recruitment/0", 0.1),
        ("/recruitment/recruitment/1", 0.35),
        ("/recruitment/recruitment/2", 0.6),
        ("/recruitment/bycatch_share", 0.45),
        ("/recruitment/survival_without_bycatch", 0.85 + 0.45 * 0.15),
    ];
    let options = json!({"estimate": "recruitment", "columns": [{"column": "sex", "role": "unused"}]});
    check(options, &truths, |random| ALL_AGES.file(random));
}

#[test]
fn nests_that_recur() {
    let logistic = |logit: f64| 1.0 / (1.0 + (-logit).exp());
    let rats = |year: i32| f64::from(year % 4) * 0.8;
    // The mean over nests, by the midpoint rule.
    let mean = |rats: f64| {
        let part = |score: f64| {
            logistic(0.9 - 0.7 * rats + score) * (-score * score / 2.0).exp()
                / std::f64::consts::TAU.sqrt()
                / 100.0
        };
        (-600..600).map(|step| part((f64::from(step) + 0.5) / 100.0)).sum::<f64>()
    };
    let truths = [
        ("/mixed/terms/1", -0.7),
        ("/mixed/nest_sd_interval", 1.0),
        ("/mixed/regression/curve/0/1", mean(0.0)),
    ];
    check(json!({}), &truths, |random| {
        let mut file = "Nest,Year,Rats,Fledged\n".to_owned();
        for nest in 0..80 {
            let own = normal(random);
            for year in 2010..2018 {
                let fledged = random.random_bool(logistic(0.9 - 0.7 * rats(year) + own));
                file += &format!("N{nest},{year},{:.1},{}\n", rats(year), u8::from(fledged));
            }
        }
        file
    });
}
