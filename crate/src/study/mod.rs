//! The study: the one versioned document that describes a colony, its threats and what could be done.
//!
//! These types only hold what was written. [`Model::new`](crate::model::Model::new) checks it.

mod built_in;
mod edit;
mod evidence;
mod file;
mod life_cycle;
mod link;
mod management;
mod parameter;
mod settings;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

pub use built_in::{Listing, built_in, listings};
pub use evidence::{Caution, Figure, ObservedCount, Reference};
pub use file::{FORMAT, VERSION};
pub use life_cycle::{Arrival, Birth, Counted, Removal, Stage, Start, Transition};
pub use management::{Action, ActionKind, Change, Effect, Place, Scenario, Threat};
pub use parameter::{Catastrophe, Correlation, Parameter, Roles, Spread, SpreadKind};
pub use settings::{Economics, SafeLimitInputs, Settings};

use crate::formula::Formula;

/// A seabird colony, its threats, and the scenarios to compare.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Study {
    /// Where an editor finds this schema. Skerry keeps it and does not read it.
    #[serde(rename = "$schema", default, skip_serializing_if = "is_default")]
    pub schema: String,
    /// Always "skerry-study".
    pub format: String,
    /// The version of this format.
    pub version: u32,
    pub id: String,
    pub title: String,
    /// A few sentences for someone who has never heard of the colony.
    #[serde(default)]
    pub introduction: String,
    /// Assumptions and caveats, shown beside the results.
    #[serde(default)]
    pub notes: Vec<String>,
    #[serde(default)]
    pub references: Vec<Reference>,
    /// Whether the stages hold females or birds of both sexes.
    #[serde(default)]
    pub counts: Counted,
    #[serde(default)]
    pub parameters: Vec<Parameter>,
    #[serde(default)]
    pub roles: Roles,
    #[serde(default)]
    pub correlations: Vec<Correlation>,
    #[serde(default)]
    pub catastrophes: Vec<Catastrophe>,
    pub stages: Vec<Stage>,
    /// A count to spread over the stable structure. Without it, each stage gives its own `start`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub start: Option<Start>,
    #[serde(default)]
    pub transitions: Vec<Transition>,
    #[serde(default)]
    pub births: Vec<Birth>,
    #[serde(default)]
    pub removals: Vec<Removal>,
    #[serde(default)]
    pub arrivals: Vec<Arrival>,
    /// The most pairs that the colony can hold. Above it, every stage is scaled down alike.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ceiling: Option<Formula>,
    #[serde(default)]
    pub threats: Vec<Threat>,
    #[serde(default)]
    pub actions: Vec<Action>,
    /// The first is the baseline.
    pub scenarios: Vec<Scenario>,
    #[serde(default)]
    pub settings: Settings,
    #[serde(default)]
    pub economics: Economics,
    #[serde(default)]
    pub safe_limits: SafeLimitInputs,
    #[serde(default)]
    pub cautions: Vec<Caution>,
    /// Field counts, drawn over the projection.
    #[serde(default)]
    pub observed: Vec<ObservedCount>,
    /// Figures from a paper, each with the way to compute it from this study.
    #[serde(default)]
    pub published: Vec<Figure>,
    /// The answers to the colony form that made this study, as typed, so that the form can reopen.
    #[serde(default, skip_serializing_if = "is_default")]
    pub form: BTreeMap<String, String>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

fn one() -> f64 {
    1.0
}
