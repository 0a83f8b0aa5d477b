//! What matters: how lambda answers to each parameter, and where its uncertainty comes from.

use serde::Serialize;
use tsify::Tsify;

use crate::{
    Result,
    model::{Conditions, Model, Plan},
    order::sorted,
    simulation::{Interval, UncertainMeans},
    study::SpreadKind,
    wording,
};

/// The normal score that leaves 2.5% in each tail.
const SCORE_95: f64 = 1.959_963_984_540_054;

/// Where the range of a tornado bar comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum RangeBasis {
    Plausible,
    /// The mean and 1.96 standard errors each way.
    Uncertainty,
    /// A tenth of the value each way, for want of better.
    Tenth,
}

/// One parameter or threat.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Influence {
    pub id: String,
    pub label: String,
    pub value: f64,
    /// The change in lambda for a unit change in the value.
    pub sensitivity: f64,
    /// The percentage change in lambda for a 1% change in the value.
    pub elasticity: f64,
    pub range: (f64, f64),
    pub range_basis: RangeBasis,
    /// Lambda at the two ends of the range.
    pub lambda_range: (f64, f64),
    /// The share of lambda's variance that would go if this value were known exactly.
    pub variance_share: Option<f64>,
}

/// For one scenario, with its actions in force, at today's birds.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct WhatMatters {
    pub scenario: String,
    pub lambda: f64,
    /// By the delta method. Null when no parameter that matters is uncertain.
    pub lambda_standard_error: Option<f64>,
    pub lambda_interval: Option<Interval<f64>>,
    /// Those that lambda depends on, by falling size of elasticity.
    pub parameters: Vec<Influence>,
    pub elasticity_finding: String,
    pub range_finding: String,
    pub uncertainty_finding: String,
}

/// The slope of lambda against one quantity, and its swing over a range.
pub fn influence(model: &Model, conditions: &Conditions, index: usize) -> Result<Influence> {
    let (quantity, parameter) = (&model.quantities[index], model.study.parameters.get(index));
    let value = model.under(conditions)?.value(index);
    let mut dynamics = model.under(&conditions.clone().pinning(index, value))?;
    let lambda = dynamics.lambda();
    let mut around = |(low, high): (f64, f64)| {
        let ends = (low.max(quantity.range.0), high.min(quantity.range.1));
        let [low, high] = [ends.0, ends.1].map(|end| {
            dynamics.pin(index, end);
            Some(dynamics.lambda()).filter(|lambda| lambda.is_finite()).unwrap_or(lambda)
        });
        (ends, (low, high))
    };
    let step = 1e-6 * if value == 0.0 { 1.0 } else { value.abs() };
    let (ends, lambdas) = around((value - step, value + step));
    // A difference within the solver's rounding is no slope at all.
    let sensitivity = if (lambdas.1 - lambdas.0).abs() > 1e-14 * lambda {
        (lambdas.1 - lambdas.0) / (ends.1 - ends.0)
    } else {
        0.0
    };
    let error = parameter.and_then(|parameter| parameter.uncertainty).map_or(0.0, |spread| spread.sd());
    let (range, range_basis) =
        match parameter.map_or(Some((0.0, 1.5 * model.today[index])), |parameter| parameter.plausible) {
            Some(range) => (range, RangeBasis::Plausible),
            None if error > 0.0 => {
                ((value - SCORE_95 * error, value + SCORE_95 * error), RangeBasis::Uncertainty)
            }
            None => ((value - 0.1 * value.abs(), value + 0.1 * value.abs()), RangeBasis::Tenth),
        };
    let (range, lambda_range) = around(range);
    let elasticity = if lambda > 0.0 { sensitivity * value / lambda } else { 0.0 };
    Ok(Influence {
        id: quantity.id.clone(),
        label: quantity.label.clone(),
        value,
        sensitivity,
        elasticity,
        range,
        range_basis,
        lambda_range,
        variance_share: None,
    })
}

fn variance(values: &[f64]) -> f64 {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / values.len() as f64
}

impl WhatMatters {
    pub fn of(model: &Model, scenario: usize) -> Result<Self> {
        let (study, plan) = (&model.study, Plan::of_scenario(&model.study, scenario));
        let conditions = Conditions::in_force(&plan);
        let lambda = model.under(&conditions)?.lambda();
        // A parameter that is a formula of others would count them twice, unless it has an error of its own.
        // Adult survival is always shown: a ranking without it would mislead.
        let own = |&index: &usize| {
            model.role(&study.roles.adult_survival) == Some(index)
                || study.parameters.get(index).is_none_or(|parameter| {
                    parameter.value.number().is_some() || parameter.uncertainty.is_some()
                })
        };
        let mut found = Vec::new();
        for index in (0..model.quantities.len()).filter(own) {
            found.push((index, influence(model, &conditions, index)?));
        }
        found.retain(|(_, row)| {
            row.sensitivity != 0.0 || (row.lambda_range.0 - row.lambda_range.1).abs() > 1e-12
        });

        let mut by_source = vec![0.0; study.parameters.len()];
        for (index, row) in &found {
            if let Some(spread) = study.parameters.get(*index).and_then(|parameter| parameter.uncertainty) {
                model.loadings(SpreadKind::Uncertainty, *index).iter().for_each(|&(source, weight)| {
                    by_source[source] += row.sensitivity * spread.sd() * weight
                });
            }
        }
        let error = Some(by_source.iter().map(|part| part * part).sum::<f64>().sqrt())
            .filter(|error| *error > 0.0 && error.is_finite());
        if let Some(means) = UncertainMeans::new(model, found.len() + 1).filter(|_| error.is_some()) {
            let whole = variance(&means.lambdas(model, &plan, None)?);
            for (index, row) in found.iter_mut().filter(|(index, _)| means.parameters.contains(index)) {
                let left = variance(&means.lambdas(model, &plan, Some(*index))?) / whole;
                row.variance_share = left.is_finite().then(|| (1.0 - left).clamp(0.0, 1.0));
            }
        }

        let parameters = sorted(found.into_iter().map(|(_, row)| row).collect(), |row| -row.elasticity.abs());
        let leader = |size: &dyn Fn(&Influence) -> f64| {
            parameters
                .iter()
                .filter(|row| size(row) > 0.0)
                .max_by(|one, other| size(one).total_cmp(&size(other)))
        };
        let name = |row: &Influence| wording::uncapitalised(&row.label);
        let none = || "No parameter of this study changes its growth".to_owned();
        Ok(Self {
            scenario: study.scenarios[scenario].id.clone(),
            lambda,
            lambda_standard_error: error,
            lambda_interval: error.map(|error| {
                [(lambda - SCORE_95 * error).max(0.0), lambda, lambda + SCORE_95 * error].into()
            }),
            elasticity_finding: leader(&|row| row.elasticity.abs())
                .map_or_else(none, |row| format!("Growth is most sensitive to {}", name(row))),
            range_finding: leader(&|row| (row.lambda_range.0 - row.lambda_range.1).abs())
                .map_or_else(none, |row| {
                    format!("Over its plausible range, {} moves the trend most", name(row))
                }),
            uncertainty_finding: leader(&|row| row.variance_share.unwrap_or(0.0)).map_or(
                "Nothing that sets the trend has an uncertainty in use".into(),
                |row| {
                    let share = wording::chance(row.variance_share.unwrap_or(0.0));
                    let stand_in = study
                        .parameters
                        .iter()
                        .any(|parameter| parameter.id == row.id && parameter.illustrative_spread);
                    let aside = if stand_in { ", if its illustrative error is right" } else { "" };
                    format!(
                        "Measure {} next: it explains {share} of the doubt about the trend{aside}",
                        name(row)
                    )
                },
            ),
            parameters,
        })
    }
}
