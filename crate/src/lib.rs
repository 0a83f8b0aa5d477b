//! Seabird population models.

mod error;
pub mod estimation;
pub mod import;
mod json;
pub mod limits;
pub mod wording;

#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Error, Result};
