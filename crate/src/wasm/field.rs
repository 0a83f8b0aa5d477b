//! Exports of the module that reads tables and fits field data.

use wasm_bindgen::prelude::*;

use crate::import;

/// The text of a file in UTF-8, UTF-16 or Windows-1252.
#[wasm_bindgen(js_name = decodeText)]
pub fn decode_text(bytes: &[u8]) -> Result<String, JsValue> {
    Ok(import::decode(bytes)?)
}
