//! Matches a study's uncertain rates to its counts: all together, each by as much as its doubt allows.
//!
//! ```
//! use skerry::{matching, study::{KnownTrend, built_in}};
//!
//! let trend = KnownTrend::new(0.92, 0.01, Some(20));
//! let matched = matching::to_trend(&built_in("corys-shearwater")?, trend)?;
//! assert!(matched.report.moves.iter().any(|rate| rate.error_after < rate.error_before));
//! # Ok::<(), skerry::Error>(())
//! ```

mod findings;
mod growth;
mod history;
mod likelihood;
mod posterior;
mod record;
mod report;

use serde::Serialize;
use tsify::Tsify;

pub(crate) use record::unmatched;
pub use report::{CountedYear, MatchReport, RateMove};

use self::{
    findings::Finding,
    growth::{Growth, as_counted, log_lambda, values},
    history::History,
    posterior::{Moments, Posterior},
    record::{Recorder, with_means},
    report::NORMAL,
};
use crate::{
    Error, Result,
    catalogue::say,
    estimation::{start_from_counts, tidy},
    model::Model,
    order::sorted,
    study::{KnownTrend, Matching, ObservedCount, SpreadKind, Study},
};

/// The most rates that move for their own effect on the trend. Each pair of them needs a correlation.
const MOST_RATES: usize = 14;
/// The least change in log lambda, for one standard error, that counts as an effect.
const SLIGHT: f64 = 1e-6;
/// Counts that the rates would give less often than this, on their side, are not explained by them.
const UNBELIEVABLE: f64 = 0.005;
const STRAINED: f64 = 0.025;
/// The arithmetic allowed for finding growth rates, of which each draw needs about fifteen.
const WORK: f64 = 1.5e8;

/// A study after matching, and what happened to it.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct Matched {
    /// With its rates moved, and with the record by which the match can be taken back.
    pub study: Study,
    /// Whether the counts were explained, and how.
    pub report: MatchReport,
}

fn refusal(finding: &Finding) -> Error {
    Error::new(say(finding))
}

/// Puts counts from `file` into a study and matches it to them. Unless the study starts in a later
/// year, it then starts from the last count. An earlier match is taken back first.
pub fn to_counts(study: &Study, counts: &[ObservedCount], file: &str) -> Result<Matched> {
    let (mut study, counts) = (unmatched(study), sorted(counts.to_vec(), |count| count.year.into()));
    let last = counts.last().ok_or_else(|| refusal(&Finding::MatchNeedsCounts))?;
    if study.settings.start_year.is_some_and(|start| start > last.year) {
        study.observed = counts;
        return to_observed(&study);
    }
    let source = say(&Finding::MatchCountSource { file, named: !file.is_empty() });
    let mut matched = to_observed(&start_from_counts(&Model::new(study)?, &counts, &source)?.0)?;
    matched.report.details.push(say(&Finding::MatchStart { pairs: last.pairs, year: last.year }));
    Ok(matched)
}

/// Matches a study to the counts that it holds. An earlier match is taken back first.
pub fn to_observed(study: &Study) -> Result<Matched> {
    let model = Model::new(unmatched(study))?;
    let history =
        History::of_counts(&study.observed).filter(|history| history.span() <= crate::limits::YEARS as f64);
    matched(&model, &history.ok_or_else(|| refusal(&Finding::MatchNeedsCounts))?)
}

/// Matches a study to a trend. An earlier match is taken back first.
pub fn to_trend(study: &Study, trend: KnownTrend) -> Result<Matched> {
    if !(0.1..=10.0).contains(&trend.lambda) || !(1e-9..=1.0).contains(&trend.error) {
        return Err(refusal(&Finding::MatchBadTrend));
    }
    let model = Model::new(unmatched(study))?;
    matched(&model, &History::of_trend(trend, model.start_census().1))
}

/// The uncertain parameters that move the trend, and those whose errors are tied to theirs.
fn movable(model: &Model, size: f64) -> Result<Vec<usize>> {
    model.check_spreads(SpreadKind::Uncertainty)?;
    let parameters = &model.study.parameters;
    let uncertain: Vec<usize> = (0..parameters.len())
        .filter(|&index| parameters[index].uncertainty.is_some_and(|spread| spread.sd() > 0.0))
        .collect();
    let slopes = Growth::new(model, uncertain.clone(), size)?.slopes();
    let effects = uncertain.iter().copied().zip(slopes).filter(|(_, slope)| slope.abs() > SLIGHT).collect();
    let mut movable: Vec<usize> = sorted(effects, |(_, slope)| -slope.abs())
        .into_iter()
        .take(MOST_RATES)
        .map(|(index, _)| index)
        .collect();
    let tied = |one: usize, other: usize| {
        let mut correlations =
            model.study.correlations.iter().filter(|correlation| correlation.of == SpreadKind::Uncertainty);
        correlations.any(|correlation| {
            [one, other].iter().all(|&index| correlation.between.contains(&parameters[index].id))
        })
    };
    while let Some(&more) = uncertain
        .iter()
        .find(|&&index| !movable.contains(&index) && movable.iter().any(|&other| tied(index, other)))
    {
        movable.push(more);
    }
    if movable.is_empty() {
        return Err(refusal(&Finding::MatchNothingUncertain));
    }
    Ok(uncertain.into_iter().filter(|index| movable.contains(index)).collect())
}

/// The model with rates that give about the counts' trend, so that its runs have about their sizes.
fn roughly_matched(model: &Model, growth: &mut Growth, target: f64) -> Model {
    let direction = growth.steepest();
    let lean = growth.scores(&direction);
    let distance = growth.distance_to(target, &vec![0.0; lean.len()], &lean, 3.0).unwrap_or(0.0);
    let mean = |(&index, lean): (&usize, &f64)| values(model, index, [distance * lean].into_iter())[0];
    let means: Vec<f64> = growth.parameters.iter().zip(&lean).map(mean).collect();
    Model::new(with_means(model, &growth.parameters, &means)).unwrap_or_else(|_| model.clone())
}

/// The fastest growth that a ceiling leaves room for in the counted years.
fn room(model: &Model, history: &History) -> Result<f64> {
    let Some(ceiling) = &model.study.ceiling else { return Ok(f64::INFINITY) };
    let first = model.start_census().1 * history.size_before(history.span());
    Ok((model.today_value(ceiling)? / first).ln().max(0.0) / history.span())
}

fn matched(model: &Model, history: &History) -> Result<Matched> {
    let size = history.size_before(history.span() / 2.0);
    let parameters = movable(model, size)?;
    let mut growth = Growth::new(model, parameters.clone(), size)?;
    let chance = history.chance(&roughly_matched(model, &mut growth, history.slope()))?;
    let (likelihood, most) = (history.likelihood(&chance)?, room(model, history)? - chance.drag);
    let draws = (WORK / (15.0 * model.lambda_effort())).clamp(256.0, 2048.0) as usize;
    let posterior = Posterior::new(&mut growth, &likelihood, most, draws);

    // What the counts would show of a growth rate.
    let seen = |rate: f64| rate.min(most) + chance.drag;
    let shown = |Moments { mean, sd }| [0.0, -NORMAL, NORMAL].map(|side| seen(mean + side * sd).exp());
    let ([_, low, high], evidence) = (shown(posterior.before), report::evidence(history));
    let before = seen(log_lambda(&mut as_counted(model, size, false)?));
    let rarity = posterior.chance_of_faster.min(1.0 - posterior.chance_of_faster);
    let mut report = MatchReport {
        explained: rarity >= UNBELIEVABLE,
        cautions: report::cautions(model, history, likelihood.count_error)?,
        ..MatchReport::default()
    };
    let mut matching = Matching {
        trend: history.trend,
        agrees: (0.0, 0.0),
        rates: Vec::new(),
        correlations: Vec::new(),
        bend: Vec::new(),
    };
    let [mut slowest, mut fastest] = likelihood.interval();
    let (mut study, after) = if report.explained {
        let recorder = Recorder { model, parameters: &parameters, posterior: &posterior, size };
        let matched = recorder.record(&mut matching)?;
        report.details.push(say(&Finding::MatchBefore { lambda: before.exp(), low, high }));
        let [lambda, low, high] = shown(posterior.after);
        report.headline = say(&Finding::MatchDone { evidence, lambda, low, high });
        report.cautions.splice(..0, (rarity < STRAINED).then(|| say(&Finding::MatchStrained)));
        report.moves = report::moves(model, &matched, &parameters);
        // With a fixed kill or crowding, lambda at the present size is not that of the counted years.
        let [now, then] = [1.0, size]
            .map(|size| as_counted(&matched, size, false).map(|mut dynamics| log_lambda(&mut dynamics)));
        let (now, reach) = (now?, NORMAL * posterior.after.sd);
        let since = now - then?;
        (slowest, fastest) = ((slowest + since).min(now - reach), (fastest + since).max(now + reach));
        (recorder.doubt_start(matched, &mut matching, history, &likelihood)?, posterior.after)
    } else {
        let counted = (likelihood.mean() + chance.drag).exp();
        report.headline = say(&Finding::MatchUnexplained { evidence, seen: counted, low, high });
        report.details.push(say(&report::remedy(
            model,
            likelihood.mean(),
            posterior.chance_of_faster < 0.5,
        )?));
        (model.study.clone(), posterior.before)
    };
    let after = Moments {
        mean: seen(after.mean),
        sd: (seen(after.mean + after.sd) - seen(after.mean - after.sd)) / 2.0,
    };
    report.years = report::years(history, &chance, likelihood.count_error, before, after);
    matching.agrees = (tidy((slowest - 1e-5).exp()), tidy((fastest + 1e-5).exp()));
    study.matching = Some(matching);
    Ok(Matched { study, report })
}
