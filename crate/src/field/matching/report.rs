//! A match as people read it: sentences, the rates that moved, and the model drawn over the counts.

use serde::Serialize;
use tsify::Tsify;

use super::{
    findings::{Evidence, Finding},
    growth::{as_counted, log_lambda},
    history::{Chance, History, USUAL_YEARS},
    posterior::Moments,
};
use crate::{
    Result,
    catalogue::say,
    model::Model,
    solve,
    study::{Arrival, Parameter, Removal, Spread},
};

/// The standard errors to each side of a 95% interval.
pub const NORMAL: f64 = 1.959_964;
/// The pairs of the study and the last count can differ by this factor and still be one colony.
const SAME_SIZE: f64 = 1.3;

/// Counts whose relative error is larger than this suggest a slip.
const WIDE_SCATTER: f64 = 0.4;

/// What matching found.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct MatchReport {
    /// False when no believable rates explain the counts, and so none was moved.
    pub explained: bool,
    /// The trend that the study now has, or that the counts are not explained.
    pub headline: String,
    /// The trend that it had before, or what would explain the counts.
    pub details: Vec<String>,
    /// What makes the match less sure than it looks.
    pub cautions: Vec<String>,
    /// Empty when the counts are not explained.
    pub moves: Vec<RateMove>,
    /// The model in each counted year. Empty for a trend.
    pub years: Vec<CountedYear>,
}

/// One rate, before and after.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct RateMove {
    /// The parameter's id in the study.
    pub id: String,
    /// The parameter's label there.
    pub label: String,
    /// Its value before matching.
    pub before: f64,
    /// Its standard error then.
    pub error_before: f64,
    /// Its value after matching.
    pub after: f64,
    /// Its standard error now.
    pub error_after: f64,
}

/// A count, beside the model's lines through the middle of the counts.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct CountedYear {
    /// The calendar year.
    pub year: i32,
    /// The pairs that were counted.
    pub counted: f64,
    /// With the rates as they were.
    pub before: f64,
    /// With the rates as they are now.
    pub after: f64,
    /// The lower end of the range that should hold 95% of counts.
    pub low: f64,
    /// The upper end.
    pub high: f64,
}

pub fn moves(before: &Model, after: &Model, parameters: &[usize]) -> Vec<RateMove> {
    let error =
        |model: &Model, index: usize| model.study.parameters[index].uncertainty.map_or(0.0, Spread::sd);
    let rate = |&index: &usize| RateMove {
        id: before.study.parameters[index].id.clone(),
        label: before.study.parameters[index].label.clone(),
        before: before.today[index],
        error_before: error(before, index),
        after: after.today[index],
        error_after: error(after, index),
    };
    parameters.iter().map(rate).collect()
}

/// `before` and `after` are typical log growth rates.
pub fn years(
    history: &History,
    chance: &Chance,
    count_error: f64,
    before: f64,
    after: Moments,
) -> Vec<CountedYear> {
    let share = 1.0 / history.years.len() as f64;
    let counts = history.counts.iter().zip(&history.years).enumerate();
    let year = counts.map(|(place, (count, &year))| {
        let from_mean: Vec<f64> =
            (0..history.years.len()).map(|other| f64::from(other == place) - share).collect();
        let variance =
            (after.sd * year).powi(2) + chance.variance_of(&from_mean) + count_error.powi(2) * (1.0 + share);
        let pairs = |growth: f64, side: f64| {
            (history.level() + growth * year + side * NORMAL * variance.sqrt()).min(100.0).exp()
        };
        CountedYear {
            year: count.year,
            counted: count.pairs,
            before: pairs(before, 0.0),
            after: pairs(after.mean, 0.0),
            low: pairs(after.mean, -1.0),
            high: pairs(after.mean, 1.0),
        }
    });
    year.collect()
}

pub fn evidence(history: &History) -> Evidence {
    match (history.counts.first(), history.counts.last()) {
        (Some(first), Some(last)) => {
            Evidence::EvidenceCounts { counts: history.counts.len(), first: first.year, last: last.year }
        }
        _ => Evidence::EvidenceTrend { lambda: history.slope().exp() },
    }
}

/// The immigrants, or the unseen kill, that would bring log lambda to `target`.
pub fn remedy(model: &Model, target: f64, too_slow: bool) -> Result<Finding<'static>> {
    const BIRDS: &str = "birds_that_the_counts_need";
    let mut study = model.study.clone();
    study.parameters.push(Parameter::new(BIRDS, "", 0.0));
    match model
        .layout
        .stages
        .iter()
        .rfind(|stage| study.stages[stage.entry].breeding.is_some())
        .filter(|_| too_slow)
    {
        Some(adults) => study.arrivals.push(Arrival { birds: BIRDS.into(), to: adults.id.clone() }),
        None => study.removals.push(Removal { birds: BIRDS.into(), from: Vec::new() }),
    }
    let mended = Model::new(study)?;
    let quantity = mended.quantity(BIRDS)?;
    let mut dynamics = mended.under(&mended.at_present().pinning(quantity, 0.0))?;
    let mut excess = |birds: f64| {
        dynamics.pin(quantity, birds);
        log_lambda(&mut dynamics) - target
    };
    let birds =
        solve::root_between(&mut excess, 0.0, model.start_census().0 * model.study.counts.birds_each());
    Ok(if too_slow { Finding::MatchImmigrants { birds } } else { Finding::MatchUnseenKill { birds } })
}

/// The labels of the main values that move the trend, and have no stated doubt.
fn held(model: &Model) -> Result<Vec<&str>> {
    let (mut labels, now) = (Vec::new(), log_lambda(&mut as_counted(model, 1.0, false)?));
    for (index, parameter) in model.study.parameters.iter().enumerate() {
        let exact = !parameter.advanced && parameter.uncertainty.is_none_or(|spread| spread.sd() == 0.0);
        let is_start = model.study.start.as_ref().is_some_and(|start| start.parts().0.text() == parameter.id);
        if let Some(value) = parameter.value.number().filter(|_| exact && !is_start) {
            let lowered = log_lambda(&mut model.under(&model.at_present().pinning(index, 0.9 * value))?);
            labels.extend(((lowered - now).abs() > 0.002).then_some(&*parameter.label));
        }
    }
    Ok(labels)
}

pub fn cautions(model: &Model, history: &History, count_error: f64) -> Result<Vec<String>> {
    let (study, labels, pairs) = (&model.study, held(model)?, model.start_census().1);
    let first = history.counts.first().map(|count| count.year);
    let other_size = |counted: &f64| *counted > SAME_SIZE * pairs || SAME_SIZE * counted < pairs;
    let varies = crate::simulation::years_differ(study);
    let findings = [
        (count_error > WIDE_SCATTER && history.counts.len() > 2).then_some(Finding::MatchScattered),
        (!labels.is_empty()).then_some(Finding::MatchHeld { labels }),
        (!varies).then_some(Finding::MatchYearsAlike),
        history
            .trend
            .filter(|trend| varies && trend.years.is_none())
            .map(|_| Finding::MatchUsualSpan { years: USUAL_YEARS }),
        first
            .filter(|first| study.observed.iter().any(|count| count.year < *first))
            .map(|first| Finding::MatchOldCounts { first }),
        history
            .counts
            .last()
            .map(|count| count.pairs)
            .filter(other_size)
            .map(|counted| Finding::MatchOtherSize { pairs, counted }),
    ];
    Ok(findings.iter().flatten().map(say).collect())
}
