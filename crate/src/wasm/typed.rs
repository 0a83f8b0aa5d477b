//! The exports that read what people type: numbers, and the names in formulas.

use wasm_bindgen::prelude::*;

use crate::formula::Formula;
use crate::model::compile::BUILT_IN_NAMES;
use crate::typed::{self, Size};

/// A number as people type it, or undefined if the text is not one. Text that could be two numbers is
/// refused with the question. `about` is the id and unit of what it stands for, and `present` its value.
#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(text: &str, about: &str, present: Option<f64>) -> Result<Option<f64>, JsValue> {
    Ok(typed::number(text, Size::of(about, present))?)
}

/// Whether a study can give this name to something for its formulas to use.
#[wasm_bindgen(js_name = isOwnName)]
pub fn is_own_name(text: &str) -> bool {
    !BUILT_IN_NAMES.contains(&text) && Formula::from(text).parse().is_ok_and(|read| read.names().eq([text]))
}

/// A formula with every use of the name `from` changed to `to`.
#[wasm_bindgen(js_name = renameInFormula)]
pub fn rename_in_formula(formula: &str, from: &str, to: &str) -> String {
    Formula::from(formula).renamed(from, to).text().into()
}
