//! Results as pictures and workbooks.

#[doc(hidden)]
pub mod chart;
#[cfg(any(test, all(target_arch = "wasm32", feature = "field-exports")))]
pub(crate) mod spreadsheet;
