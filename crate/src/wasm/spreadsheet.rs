//! The export that writes workbooks.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::border::read;
use crate::output::spreadsheet::Spreadsheet;

/// The bytes of an .xlsx file.
#[wasm_bindgen(js_name = writeSpreadsheet)]
pub fn write_spreadsheet(spreadsheet: &Ts<Spreadsheet>) -> Result<Vec<u8>, JsValue> {
    Ok(read(spreadsheet)?.write()?)
}
