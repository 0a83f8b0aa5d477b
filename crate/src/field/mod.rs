//! From what people have (tables, answers, counts and matrices) to a study.

pub mod colony;
pub mod estimation;
pub mod import;
pub mod matching;
pub mod matrix;
