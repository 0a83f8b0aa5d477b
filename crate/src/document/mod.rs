//! A study as it is written down.

pub mod formula;
pub mod study;
