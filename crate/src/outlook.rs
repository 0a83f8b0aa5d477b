//! The expected future under each scenario: all that a page needs within a frame.

use std::collections::BTreeMap;

use serde::Serialize;
use tsify::Tsify;

use crate::{
    Error, Result,
    mitigation::{Course, Fates, Lever, SafeLimits, Verdict, levers},
    model::{Conditions, Dynamics, Model, Plan, StageClass, Trajectory},
    wording,
};

/// More than all the seabirds on Earth.
const UNBELIEVABLE: f64 = 1e10;

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct ScenarioOutlook {
    pub id: String,
    pub label: String,
    /// The yearly multiplier in the long run, with all its actions in force.
    pub lambda: f64,
    /// The state at which lambda was taken. Empty when the rates are constant.
    pub lambda_basis: String,
    /// If its actions work.
    pub expected: Trajectory,
    pub course: Course,
    /// From today's birds until the threshold; null if not within 1,000 years.
    pub years_left: Option<f64>,
    /// Whether `expected` begins from the scenario's own numbers, and not today's birds.
    pub own_start: bool,
    /// An earlier scenario that has the same actions switched on.
    pub same_as: Option<String>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Outlook {
    pub scenarios: Vec<ScenarioOutlook>,
    pub verdict: Verdict,
    /// What the projections show, as a chart's title.
    pub finding: String,
    pub warnings: Vec<String>,
    pub levers: Vec<Lever>,
    pub stages: Vec<StageClass>,
    /// Today's birds by stage, in the unit that the study counts.
    pub start: Vec<f64>,
    /// The value of every parameter and threat with no action taken.
    pub today: BTreeMap<String, f64>,
}

/// Says at which state lambda is taken, if that matters.
pub fn lambda_basis(dynamics: &Dynamics) -> String {
    let reasons = [
        (dynamics.is_density_dependent(), "rates change with the colony\u{2019}s size"),
        (dynamics.removed() > 0.0, "a fixed number of birds is removed"),
        (dynamics.uses_year(), "rates change with the year"),
        (dynamics.arriving() > 0.0, "immigrants add a fixed number"),
        (dynamics.model.study.ceiling.is_some(), "the ceiling is left out"),
    ];
    match wording::list(reasons.iter().filter(|(holds, _)| *holds).map(|(_, reason)| reason)) {
        reasons if reasons.is_empty() => reasons,
        reasons => format!("Taken at the starting numbers, in the first year: {reasons}."),
    }
}

/// The expected projection of a scenario.
pub fn projection(model: &Model, scenario: usize) -> Result<Trajectory> {
    let study = &model.study;
    let start = model.own_start(scenario).unwrap_or_else(|| model.start.clone());
    let mut dynamics = model.under(&Conditions::scheduled(&Plan::of_scenario(study, scenario)))?;
    dynamics
        .project(&start, study.settings.years)
        .map_err(|error| error.under(&study.scenarios[scenario].label))
}

impl Outlook {
    pub fn of(model: &Model) -> Result<Self> {
        let study = &model.study;
        let plans: Vec<Plan> =
            (0..study.scenarios.len()).map(|index| Plan::of_scenario(study, index)).collect();
        let (mut scenarios, mut fates) = (Vec::new(), Fates::new(model));
        for (index, (scenario, plan)) in study.scenarios.iter().zip(&plans).enumerate() {
            let expected = projection(model, index)?;
            let (mut in_force, fate, own_start) =
                (model.under(&Conditions::in_force(plan))?, fates.of(plan)?, model.own_start(index));
            let lambda = in_force.lambda();
            if !lambda.is_finite() {
                return Err(Error::at(
                    "births",
                    "The rates are too large to give a growth rate. Check their units.",
                )
                .under(&scenario.label));
            }
            let twin = (0..index).find(|&other| plans[other] == *plan && model.own_start(other) == own_start);
            scenarios.push(ScenarioOutlook {
                id: scenario.id.clone(),
                label: scenario.label.clone(),
                lambda,
                lambda_basis: lambda_basis(&in_force),
                expected,
                course: fate.course,
                years_left: fate.years_left,
                own_start: own_start.is_some(),
                same_as: twin.map(|other| study.scenarios[other].id.clone()),
            });
        }
        Ok(Self {
            verdict: Verdict::from_fates(&mut fates)?,
            finding: finding(&scenarios, study.settings.years),
            warnings: warnings(model, &scenarios)?,
            levers: levers(model)?,
            stages: model.layout.stages.clone(),
            start: model.start.clone(),
            today: model
                .quantities
                .iter()
                .map(|quantity| quantity.id.clone())
                .zip(model.today.iter().copied())
                .collect(),
            scenarios,
        })
    }
}

fn finding(scenarios: &[ScenarioOutlook], years: u32) -> String {
    let shown: Vec<&ScenarioOutlook> =
        scenarios.iter().filter(|scenario| scenario.same_as.is_none()).collect();
    let holds = |scenario: &&ScenarioOutlook| {
        scenario.expected.pairs[years as usize] >= 0.995 * scenario.expected.pairs[0]
    };
    let holding: Vec<&ScenarioOutlook> = shown.iter().copied().filter(holds).collect();
    let after = wording::counted(years.into(), "year");
    match (holding.as_slice(), shown.as_slice()) {
        _ if shown.iter().all(|scenario| scenario.expected.total.iter().all(|total| *total == 0.0)) => {
            "There are no birds to project".into()
        }
        (_, [only]) => {
            let [start, end] = [0, years as usize].map(|year| only.expected.pairs[year]);
            format!("From {} to {} in {after}", wording::count(start), wording::counted(end, "pair"))
        }
        ([], _) => format!("After {after}, the colony is smaller in every scenario"),
        _ if holding.len() == shown.len() => {
            format!("After {after}, the colony is no smaller in any scenario")
        }
        ([only], _) => {
            format!("After {after}, only \u{201c}{}\u{201d} has kept the colony\u{2019}s size", only.label)
        }
        _ => format!(
            "After {after}, {} of {} scenarios have kept the colony\u{2019}s size",
            holding.len(),
            shown.len()
        ),
    }
}

fn warnings(model: &Model, scenarios: &[ScenarioOutlook]) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    for (index, caution) in model.study.cautions.iter().enumerate() {
        if model.today_value(&caution.when).map_err(|error| error.or_at(format!("cautions[{index}].when")))?
            > 0.0
        {
            warnings.push(caution.message.clone());
        }
    }
    let [.., max_growth] = SafeLimits::potential(model)?;
    // Immigrants can raise a colony faster than breeding can.
    if let Some((most, fastest)) = max_growth
        .filter(|_| model.study.arrivals.is_empty())
        .and_then(|most| Some((most, scenarios.iter().find(|scenario| scenario.lambda > most + 0.0005)?)))
    {
        warnings.push(format!(
            "Under \u{201c}{}\u{201d} the colony grows by {} a year, faster than the maximum of {} expected of a bird with this survival and age at first breeding. Check the rates.",
            fastest.label,
            wording::percent(fastest.lambda - 1.0, 1),
            wording::percent(most - 1.0, 1)
        ));
    }
    if let Some(scenario) =
        scenarios.iter().find(|scenario| scenario.expected.birds.iter().any(|birds| *birds > UNBELIEVABLE))
    {
        warnings.push(format!(
            "Under \u{201c}{}\u{201d} the population explodes past 10 billion birds, because nothing in the model limits its growth. Project fewer years, or give the colony a ceiling.",
            scenario.label
        ));
    }
    Ok(warnings)
}
