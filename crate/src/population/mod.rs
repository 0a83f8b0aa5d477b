//! From a study to numbers of birds: its matrix, its expected projection and its simulated runs.

pub mod demography;
pub mod model;
#[doc(hidden)]
pub mod sampling;
pub mod simulation;
