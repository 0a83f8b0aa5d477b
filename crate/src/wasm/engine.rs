//! Exports that open, check and analyse studies.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::border::{Reply, read, read_study, reply};
use crate::{
    Result, Run, RunOptions,
    comparison::{self, Comparison},
    demography::Demography,
    economics::Costs,
    influence::WhatMatters,
    mitigation::{self, BreakEven, GrowthMap, MapRequest, TradeOff},
    model::Model,
    outlook::Outlook,
    sampling,
    simulation::{self, Simulated},
    study::{self, Listing, Study},
    wording::{self, Style},
};

#[derive(Serialize, Tsify)]
pub struct Listings(Vec<Listing>);

#[derive(Serialize, Tsify)]
pub struct Simulation(Vec<Simulated>);

#[derive(Serialize, Tsify)]
pub struct Comparisons(Vec<Comparison>);

fn model(study: &Ts<Study>) -> Result<Model> {
    Model::new(read_study(study)?)
}

/// The version of Skerry.
#[wasm_bindgen]
pub fn version() -> String {
    env!("CARGO_PKG_VERSION").into()
}

/// The built-in studies.
#[wasm_bindgen(js_name = listStudies)]
pub fn list_studies() -> Reply<Listings> {
    reply(&Listings(study::listings()))
}

/// A built-in study, by its id.
#[wasm_bindgen(js_name = builtInStudy)]
pub fn built_in_study(id: &str) -> Reply<Study> {
    reply(&study::built_in(id)?)
}

/// Reads the text of a study file, bringing it up to this version. Its model is checked when it is used.
#[wasm_bindgen(js_name = parseStudy)]
pub fn parse_study(text: &str) -> Reply<Study> {
    reply(&Study::from_json(text)?)
}

/// The text that follows `#study=` in a link to this study.
#[wasm_bindgen(js_name = packLink)]
pub fn pack_link(study: &Ts<Study>) -> std::result::Result<String, JsValue> {
    Ok(read_study(study)?.to_link()?)
}

/// The study in the text that follows `#study=`.
#[wasm_bindgen(js_name = unpackLink)]
pub fn unpack_link(link: &str) -> Reply<Study> {
    reply(&Study::from_link(link)?)
}

/// Refuses a file that is too large, before it is read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> std::result::Result<(), JsValue> {
    Ok(crate::limits::check_file(bytes as usize)?)
}

/// A copy of a study with one value changed: a parameter, a threat, or `ACTION.FIELD`.
#[wasm_bindgen(js_name = setValue)]
pub fn set_value(study: &Ts<Study>, name: &str, value: &str) -> Reply<Study> {
    let mut study = read_study(study)?;
    study.set(name, wording::typed_number(value).map_or_else(|| value.into(), Into::into))?;
    reply(&study)
}

/// A number as people type it ("0.91", "0,91", "91%"), or undefined if the text is not one.
#[wasm_bindgen(js_name = typedNumber)]
pub fn typed_number(text: &str) -> Option<f64> {
    wording::typed_number(text)
}

/// A number as people read it. `currency` is for the money style.
#[wasm_bindgen]
pub fn format(
    value: f64,
    style: &Ts<Style>,
    currency: Option<String>,
) -> std::result::Result<String, JsValue> {
    Ok(read(style)?.show(value, &currency.unwrap_or_default()))
}

/// A seed from the system's randomness.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> std::result::Result<u32, JsValue> {
    Ok(sampling::fresh_seed()?)
}

/// Checks a study, and gives its expected projections and verdict.
#[wasm_bindgen]
pub fn outlook(study: &Ts<Study>) -> Reply<Outlook> {
    let model = model(study)?;
    simulation::check_work(&model)?;
    reply(&Outlook::of(&model)?)
}

/// Simulates every scenario. `progress` hears the share that is done after each year.
#[wasm_bindgen]
pub fn simulate(
    study: &Ts<Study>,
    #[wasm_bindgen(unchecked_optional_param_type = "(share: number) => void")] progress: Option<
        js_sys::Function,
    >,
) -> Reply<Simulation> {
    // A listener that throws must not cost the caller its result.
    let mut tell =
        |share: f64| drop(progress.as_ref().map(|progress| progress.call1(&JsValue::NULL, &share.into())));
    reply(&Simulation(simulation::simulate(&model(study)?, &mut tell)?))
}

/// The matrix and its analysis, for a scenario with its actions in force.
#[wasm_bindgen]
pub fn demography(study: &Ts<Study>, scenario: &str) -> Reply<Demography> {
    let model = model(study)?;
    reply(&crate::scenario_demography(&model, model.study.scenario(scenario)?)?)
}

/// How sure the verdict is, as a sentence. Empty when nothing is uncertain.
#[wasm_bindgen]
pub fn certainty(study: &Ts<Study>) -> std::result::Result<String, JsValue> {
    Ok(mitigation::certainty(&model(study)?)?.unwrap_or_default())
}

/// The values that would hold the colony steady.
#[wasm_bindgen(js_name = breakEven)]
pub fn break_even(study: &Ts<Study>) -> Reply<BreakEven> {
    reply(&BreakEven::of(&model(study)?)?)
}

/// Years bought, deadlines, safe limits and Red List thresholds.
#[wasm_bindgen(js_name = tradeOff)]
pub fn trade_off(study: &Ts<Study>) -> Reply<TradeOff> {
    reply(&TradeOff::of(&model(study)?)?)
}

/// The growth rate over two threats or parameters.
#[wasm_bindgen(js_name = growthMap)]
pub fn growth_map(study: &Ts<Study>, request: &Ts<MapRequest>) -> Reply<GrowthMap> {
    reply(&mitigation::map(&model(study)?, &read(request)?)?)
}

/// Costs, gains and the best plans.
#[wasm_bindgen]
pub fn costs(study: &Ts<Study>) -> Reply<Costs> {
    reply(&Costs::of(&model(study)?)?)
}

/// Elasticities, tornado ranges and sources of uncertainty, for a scenario.
#[wasm_bindgen(js_name = whatMatters)]
pub fn what_matters(study: &Ts<Study>, scenario: &str) -> Reply<WhatMatters> {
    let model = model(study)?;
    reply(&WhatMatters::of(&model, model.study.scenario(scenario)?)?)
}

/// The study's published figures beside the same figures computed now.
#[wasm_bindgen]
pub fn published(study: &Ts<Study>) -> Reply<Comparisons> {
    reply(&Comparisons(comparison::compare(&model(study)?.study)))
}

/// Everything at once, as `skerry run --json` prints it.
#[wasm_bindgen]
pub fn run(study: &Ts<Study>, options: Option<Ts<RunOptions>>) -> Reply<Run> {
    let options = options.as_ref().map(read).transpose()?.unwrap_or_default();
    reply(&crate::run(read_study(study)?, &options)?)
}
