//! The years that each plan buys, and what delay costs.

use serde::Serialize;
use tsify::Tsify;

use super::{Choice, Course, Fate, chance::chance_of_stopping, long_runs::LongRuns, verdict::compare};
use crate::{
    Result,
    model::Model,
    simulation::{Interval, UncertainMeans, quantiles},
    wording,
};

/// One plan against the baseline, both from today's birds.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct YearsBought {
    pub id: String,
    pub label: String,
    /// Until the expected projection falls below the threshold; null if not within 1,000 years.
    pub years_left: Option<f64>,
    /// Null unless both this plan and the baseline fall below it. Negative if the plan does harm.
    pub years_bought: Option<f64>,
    /// The same in a few words, whether or not there is a number.
    pub text: String,
    /// The same as a sentence.
    pub summary: String,
    /// Run by run, over the runs in which either is lost. Null where the runs ended too soon to tell.
    pub interval: Option<Interval<Option<f64>>>,
    pub interval_text: String,
    /// The share of draws of the uncertain means in which the decline stops, if the actions work.
    pub chance_of_stopping_decline: Option<f64>,
    /// What starting one year later costs, in years before the threshold and in pairs at the horizon.
    pub delay_years: Option<f64>,
    pub delay_pairs: f64,
}

#[inline(never)]
pub(super) fn rows(
    model: &Model,
    choices: &[Choice],
    fates: &[Fate],
    runs: Option<&LongRuns>,
) -> Result<Vec<YearsBought>> {
    let (baseline, means) = (&fates[0], UncertainMeans::new(model, choices.len()));
    let mut rows = Vec::new();
    for (index, (choice, fate)) in choices.iter().zip(fates).enumerate().skip(1) {
        let own = choice.plan.actions().iter().filter(|planned| !choices[0].plan.has(planned.action));
        let delayed = Fate::of(
            model,
            &own.fold(choice.plan.clone(), |plan, planned| plan.with(planned.action, planned.start + 1)),
        )?;
        let chance = means.as_ref().map(|means| chance_of_stopping(model, &choice.plan, fate, means));
        let (interval, interval_text) = runs.and_then(|runs| paired(runs, index)).unzip();
        rows.push(YearsBought {
            id: choice.id.clone(),
            label: choice.label.clone(),
            years_left: fate.years_left,
            years_bought: fate.years_bought(baseline),
            text: fate.years_bought_text(baseline),
            summary: format!("\u{201c}{}\u{201d} {}.", choice.label, compare(model, fate, baseline).0),
            interval,
            interval_text: interval_text.unwrap_or_default(),
            chance_of_stopping_decline: chance.transpose()?.flatten(),
            delay_years: fate.years_bought(&delayed),
            delay_pairs: fate.pairs - delayed.pairs,
        });
    }
    Ok(rows)
}

impl Fate {
    /// The years by which this outlasts another, when both are lost.
    pub fn years_bought(&self, other: &Self) -> Option<f64> {
        self.years_left.zip(other.years_left).map(|(with, without)| with - without)
    }

    /// The same in a few words.
    pub fn years_bought_text(&self, other: &Self) -> String {
        match (self.years_left, other.years_left) {
            (Some(with), Some(without)) => wording::counted(with - without, "year"),
            (None, Some(without)) if self.course == Course::Declines => {
                format!("over {}", wording::counted(1000.0 - without, "year"))
            }
            (None, Some(_)) => "never lost".into(),
            (Some(with), None) => format!("lost in {}", wording::counted(with, "year")),
            (None, None) => "not at risk".into(),
        }
    }
}

/// A run that is never lost only bounds its difference. A quantile is given as a number only when it
/// is the same whether such runs are lost the moment the simulation ends, or never.
fn paired(runs: &LongRuns, index: usize) -> Option<(Interval<Option<f64>>, String)> {
    let end = f64::from(runs.years);
    let times = runs.losses[index].below_threshold.iter().zip(&runs.losses[0].below_threshold);
    let lost = times.filter(|(with, without)| with.is_finite() || without.is_finite());
    let (least, most): (Vec<f64>, Vec<f64>) =
        lost.map(|(with, without)| (with.min(end) - without, with - without.min(end))).unzip();
    // A handful of unlucky runs says nothing about the typical one.
    if least.len() * 2 < runs.losses[0].below_threshold.len() {
        return None;
    }
    let (least, most) = (quantiles(least), quantiles(most));
    let exact = [0, 1, 2]
        .map(|level| (least[level] == most[level] && least[level].is_finite()).then_some(least[level]));
    let show = |level: usize| match exact[level] {
        Some(years) => wording::count(years),
        None if least[level].is_finite() => format!("over {}", wording::count(least[level])),
        None if most[level].is_finite() => format!("under {}", wording::count(most[level])),
        None => "unknown".into(),
    };
    let text = if exact[0].is_none() && least[0].is_finite() {
        show(0)
    } else {
        format!("{} to {}", show(0), show(2))
    };
    Some((exact.into(), text))
}
