//! How much does it matter when the rats are removed?
//!
//! `cargo run --example years_bought [STUDY.json]` moves a study's action `eradication` to later years.

use skerry::{RunOptions, run, study};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut study = match std::env::args().nth(1) {
        Some(file) => study::Study::from_json(&std::fs::read_to_string(file)?)?,
        None => study::built_in("corys-shearwater")?,
    };
    study.settings.runs = 200;
    let scenario = study.scenario("eradication")?;
    println!("{}", study.title);
    for start in [0.0, 10.0, 20.0] {
        study.set("eradication.start", start.into())?;
        let result = run(study.clone(), &RunOptions { brief: true, ..RunOptions::default() })?;
        println!("\nStarting in year {start}: {}", result.verdict.headline);
        if let Some(risk) = result.scenarios[scenario].simulated.as_ref().and_then(|runs| runs.risk.last()) {
            println!(
                "The colony is lost within {} years in {:.0}% of runs.",
                study.settings.years,
                100.0 * risk
            );
        }
    }
    Ok(())
}
