//! The only module that knows JavaScript.

mod border;
#[cfg(feature = "engine-exports")]
mod canvas;
#[cfg(feature = "field-exports")]
mod colony;
#[cfg(feature = "engine-exports")]
mod engine;
#[cfg(feature = "field-exports")]
mod field;
#[cfg(feature = "field-exports")]
mod matrix;
