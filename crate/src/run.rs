//! Everything that can be said about a study, in one result.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{
    Result,
    comparison::{Comparison, compare},
    demography::Demography,
    economics::Costs,
    influence::WhatMatters,
    mitigation::{BreakEven, GrowthMap, MapRequest, TradeOff, Verdict, certainty, map},
    model::{Conditions, Model, Plan, StageClass},
    outlook::{Outlook, ScenarioOutlook},
    simulation::{Simulated, check_work, simulate},
    study::{Counted, Settings, Study},
};

#[derive(Debug, Clone, Default, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct RunOptions {
    /// Leave out the trade-off, costs, what matters and published figures.
    pub brief: bool,
    /// Also map the growth rate over these axes.
    pub map: Option<MapRequest>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct ScenarioRun {
    #[serde(flatten)]
    pub outlook: ScenarioOutlook,
    /// Of the matrix that lambda was taken from.
    pub demography: Demography,
    /// Absent when no runs were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub simulated: Option<Simulated>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Run {
    /// The version of Skerry that computed this.
    pub skerry: String,
    pub id: String,
    pub title: String,
    /// The unit of every `total`.
    pub counts: Counted,
    pub settings: Settings,
    pub stages: Vec<StageClass>,
    pub verdict: Verdict,
    /// How sure the verdict is. Null when nothing is uncertain, or in a brief run.
    pub certainty: Option<String>,
    pub finding: String,
    pub scenarios: Vec<ScenarioRun>,
    pub break_even: BreakEven,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trade_off: Option<TradeOff>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<GrowthMap>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub costs: Option<Costs>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub what_matters: Option<WhatMatters>,
    pub published: Vec<Comparison>,
    /// Doubts about the inputs, and the reason for any part that is left out.
    pub warnings: Vec<String>,
}

/// The matrix analysis of a scenario, with its actions in force, at today's birds.
pub fn demography(model: &Model, scenario: usize) -> Result<Demography> {
    Ok(model.under(&Conditions::in_force(&Plan::of_scenario(&model.study, scenario)))?.life_cycle().analyse())
}

/// A further analysis that is refused costs the run only that part.
fn optional<Part>(
    wanted: bool,
    name: &str,
    warnings: &mut Vec<String>,
    part: impl FnOnce() -> Result<Part>,
) -> Option<Part> {
    wanted.then(part)?.map_err(|error| warnings.push(format!("{name} left out: {error}"))).ok()
}

/// Checks, projects, simulates and analyses a study.
///
/// ```
/// let mut study = skerry::study::built_in("corys-shearwater")?;
/// study.settings.runs = 0;
/// let result = skerry::run(study, &skerry::RunOptions::default())?;
/// assert!((result.break_even.adult_survival.unwrap() - 0.931719).abs() < 1e-6);
/// # Ok::<(), skerry::Error>(())
/// ```
pub fn run(study: Study, options: &RunOptions) -> Result<Run> {
    let model = &Model::new(study)?;
    check_work(model)?;
    let Outlook { scenarios, verdict, finding, mut warnings, stages, .. } = Outlook::of(model)?;
    let mut simulated = simulate(model, &mut |_| {})?.into_iter();
    let scenarios = scenarios.into_iter().enumerate().map(|(index, outlook)| {
        Ok(ScenarioRun { outlook, demography: demography(model, index)?, simulated: simulated.next() })
    });
    let (study, full) = (&model.study, !options.brief);
    Ok(Run {
        skerry: env!("CARGO_PKG_VERSION").into(),
        id: study.id.clone(),
        title: study.title.clone(),
        counts: study.counts,
        settings: study.settings.clone(),
        stages,
        verdict,
        certainty: optional(full, "Certainty", &mut warnings, || certainty(model)).flatten(),
        finding,
        scenarios: scenarios.collect::<Result<_>>()?,
        break_even: BreakEven::of(model)?,
        trade_off: optional(full, "Trade-off", &mut warnings, || TradeOff::of(model)),
        map: options.map.as_ref().map(|request| map(model, request)).transpose()?,
        costs: optional(full, "Costs", &mut warnings, || Costs::of(model)),
        what_matters: optional(full, "What matters", &mut warnings, || WhatMatters::of(model, 0)),
        published: if full { compare(study) } else { Vec::new() },
        warnings,
    })
}
