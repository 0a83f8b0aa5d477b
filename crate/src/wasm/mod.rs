//! The only module that knows JavaScript.

mod border;
#[cfg(feature = "engine-exports")]
mod canvas;
#[cfg(feature = "engine-exports")]
mod engine;
#[cfg(feature = "field-exports")]
mod field;
