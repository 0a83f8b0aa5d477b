//! JSON reading whose errors name the field and say how to mend it.

use serde::de::DeserializeOwned;
use serde_json::error::Category;

use crate::{Error, Result, wording};

/// Reads JSON text into `T`.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    convert(serde_json::from_str(text).map_err(|error| refusal(&error))?)
}

/// Reads a JSON value into `T`.
pub fn convert<T: DeserializeOwned>(value: serde_json::Value) -> Result<T> {
    serde_path_to_error::deserialize(value).map_err(|error| {
        let path = error.path().to_string();
        Error { field: (path != ".").then_some(path), ..refusal(error.inner()) }
    })
}

fn refusal(error: &serde_json::Error) -> Error {
    let text = error.to_string();
    if error.classify() != Category::Data {
        return Error::new(format!(
            "This is not valid JSON: {text}. Look there for a missing comma, quote or bracket."
        ));
    }
    // serde quotes the offending name first, then the names that it would accept.
    let mut quoted = text.split('`').skip(1).step_by(2);
    let name = quoted.next().unwrap_or_default();
    Error::new(if text.starts_with("unknown field") {
        format!("There is no field \"{name}\" here. {}", wording::suggestion(name, quoted))
    } else if text.starts_with("unknown variant") {
        format!("\"{name}\" is not one of the choices. {}", wording::suggestion(name, quoted))
    } else if text.starts_with("missing field") {
        format!("The field \"{name}\" is missing. Add it.")
    } else if let Some((found, expected)) = text.split_once(", expected ") {
        let found = found.split_once(": ").map_or(found, |(_, found)| found).replace('`', "");
        format!("Found {found}. Write {} here.", plain_type(expected))
    } else {
        wording::capitalised(&text) + "."
    })
}

fn plain_type(expected: &str) -> &str {
    match expected {
        "f64" => "a number",
        "u32" | "u64" | "usize" => "a whole number, zero or more,",
        "i32" => "a whole number",
        "a boolean" => "true or false",
        "a string" => "text in quotes",
        "a sequence" => "a list in square brackets",
        _ if expected.starts_with("struct ") || expected == "a map" => "an object in curly brackets",
        _ => expected,
    }
}
