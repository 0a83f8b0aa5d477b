//! Known rates are recovered from simulated data, and their intervals cover about 95% of the time.

use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus as Random};
use serde_json::{Value, json};

use crate::estimate;

const TRIALS: usize = 600;

fn binomial(random: &mut Random, trials: usize, chance: f64) -> usize {
    (0..trials).filter(|_| random.random::<f64>() < chance).count()
}

fn poisson(random: &mut Random, mean: f64) -> usize {
    let mut time = 0.0;
    std::iter::repeat_with(|| {
        time -= random.random::<f64>().ln();
        time
    })
    .take_while(|time| *time < mean)
    .count()
}

/// Close to a standard normal number.
pub fn normal(random: &mut Random) -> f64 {
    (0..12).map(|_| random.random::<f64>()).sum::<f64>() - 6.0
}

/// Fits many simulated files. Each of `truths` is the path to an object, the key of its estimate, and
/// the true value. With 600 trials, three standard errors around 95% are 92.3% to 97.7%.
fn check(
    options: Value,
    truths: &[(&str, &str, f64)],
    mut simulate: impl FnMut(&mut Random) -> String,
) -> Vec<Value> {
    let mut random = Random::seed_from_u64(1);
    let fits: Vec<Value> = (0..TRIALS).map(|_| estimate(simulate(&mut random), options.clone())).collect();
    for (path, key, truth) in truths {
        let values = |key: &str| {
            fits.iter().map(|fit| fit.pointer(path).unwrap()[key].as_f64().unwrap()).collect::<Vec<_>>()
        };
        let (low, high) = (values("low"), values("high"));
        let covered = low.iter().zip(&high).filter(|(low, high)| (**low..=**high).contains(truth)).count()
            as f64
            / TRIALS as f64;
        let (mean, width) = (average(values(key)), average(high) - average(low));
        println!("{path}/{key}: truth {truth}, mean {mean:.5}, covered {covered:.3}");
        assert!((0.923..=0.977).contains(&covered), "{path}/{key} is covered {covered} of the time");
        assert!((mean - truth).abs() < width / 20.0, "{path}/{key} averages {mean}");
    }
    fits
}

fn average(values: Vec<f64>) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn trend_with_noisy_years_and_missing_sectors() {
    check(json!({}), &[("", "lambda", 0.97)], |random| {
        let mut file = "Year,Sector,Pairs\n".to_owned();
        for year in (0..15).filter(|year| year % 6 != 4) {
            let level = 0.97f64.powi(year) * (0.12 * normal(random)).exp();
            for (sector, size) in [("A", 120.0), ("B", 60.0), ("C", 30.0)] {
                if sector == "A" || random.random::<f64>() < 0.8 {
                    file += &format!("{},{sector},{}\n", 2000 + year, poisson(random, size * level));
                }
            }
        }
        file
    });
}

#[test]
fn breeding_success_and_its_yearly_variation() {
    let fits = check(json!({}), &[("", "success", 0.55)], |random| {
        let year = |year| {
            let (nests, success) = (random.random_range(20..90), 0.55 + 0.1 * normal(random));
            format!("{year},{nests},{}\n", binomial(random, nests, success))
        };
        "Year,Nests,Fledged\n".to_owned() + &(2000..2014).map(year).collect::<String>()
    });
    // The raw variance of the yearly shares is about 0.015.
    let variance = average(fits.iter().map(|fit| fit["yearly_sd"].as_f64().unwrap().powi(2)).collect());
    assert!((variance - 0.01).abs() < 0.001, "{variance}");
}

#[test]
fn regression_with_an_interaction() {
    let truths =
        [("/regression/terms/1", "coefficient", -0.653), ("/regression/terms/3", "coefficient", 0.405)];
    check(json!({}), &truths, |random| {
        let plot = |plot: u32| {
            let (rats, habitat) = (f64::from(plot / 2) / 12.0, f64::from(plot % 2));
            let success = 1.0 / (1.0 + (-0.661 + 0.653 * rats - 0.405 * rats * habitat).exp());
            format!("25,{},{rats},{habitat}\n", binomial(random, 25, success))
        };
        "Nests,Fledged,Rats,Habitat\n".to_owned() + &(0..60).map(plot).collect::<String>()
    });
}

#[test]
fn survival_with_a_year_of_no_effort() {
    check(json!({}), &[("", "survival", 0.85), ("/recommended", "value", 0.85)], |random| {
        let mut file = String::new();
        for ringed in [0, 0, 1, 2, 4, 5].repeat(30) {
            let mut alive = true;
            for year in 0..7 {
                alive &= year <= ringed || random.random::<f64>() < 0.85;
                let seen =
                    year == ringed || year > ringed && year != 3 && alive && random.random::<f64>() < 0.6;
                file.push(if seen { '1' } else { '0' });
            }
            file += " 1;\n";
        }
        file
    });
}

#[test]
fn clustered_bycatch_and_its_fall_with_distance() {
    let distances = || (1..=150).map(|set| f64::from(set) * 4.0);
    let rate = |far: f64| 0.8 * (-0.004 * far).exp();
    let mean = |beyond: f64| average(distances().filter(|far| *far >= beyond).map(rate).collect());
    let truths = [
        ("", "rate", mean(0.0)),
        ("/regression", "slope", -0.004),
        ("/birds_per_year", "value", mean(0.0) * 1500.0),
        ("/closure/share_avoided", "value", 1.0 - mean(200.0) / mean(0.0)),
    ];
    check(json!({"radius": 200}), &truths, |random| {
        // Birds are caught two at a time.
        let set = |far| format!("{far},10000,{}\n", 2 * poisson(random, 5.0 * rate(far)));
        "km,Hooks,Birds\n".to_owned() + &distances().map(set).collect::<String>()
    });
}
