//! Seabird population models: can clearing predators from an island make up for bycatch at sea?
//!
//! Data flows one way. A [`study::Study`] is a document; a [`model::Model`] is one that has been
//! checked; [`outlook`], [`simulation`], [`mitigation`], [`economics`] and [`influence`] turn a model
//! into results; [`run()`] does all of that at once.
//!
//! ```
//! use skerry::{model::Model, outlook::Outlook, study::built_in};
//!
//! let mut study = built_in("corys-shearwater")?;
//! study.set("adult_survival", 0.94.into())?;
//! let outlook = Outlook::of(&Model::new(study)?)?;
//! assert!(outlook.verdict.headline.starts_with("Removing the rats stops the decline"));
//! # Ok::<(), skerry::Error>(())
//! ```

pub mod chart;
pub mod colony;
pub mod comparison;
pub mod demography;
pub mod economics;
mod error;
pub mod estimation;
pub mod formula;
pub mod import;
pub mod influence;
mod json;
pub mod limits;
pub mod matrix;
pub mod mitigation;
pub mod model;
mod order;
pub mod outlook;
mod run;
pub mod sampling;
pub mod simulation;
pub mod solve;
pub mod study;
pub mod wording;

#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Error, Result};
pub use run::{Run, RunOptions, ScenarioRun, demography as scenario_demography, run};
