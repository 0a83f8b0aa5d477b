//! The compensation question: can action on land make up for the birds killed at sea?

mod break_even;
mod bycatch;
mod chance;
mod deadline;
mod fate;
mod levers;
mod long_runs;
mod map;
mod red_list;
mod safe_limits;
mod verdict;
mod years_bought;

use serde::Serialize;
use tsify::Tsify;

pub(crate) use self::fate::Fates;
pub use self::{
    break_even::{BreakEven, Finding, solve_for},
    bycatch::Bycatch,
    chance::certainty,
    deadline::Deadline,
    fate::{Course, Fate},
    levers::{Choice, Lever, choices, levers},
    map::{GrowthMap, MapRequest, map},
    red_list::RedList,
    safe_limits::SafeLimits,
    verdict::{Tone, Verdict},
    years_bought::YearsBought,
};
use crate::{Result, model::Model};

/// Years bought, deadlines, safe limits and Red List thresholds.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct TradeOff {
    /// A row for each scenario but the baseline, and for each other action alone.
    pub years_bought: Vec<YearsBought>,
    pub deadlines: Vec<Deadline>,
    pub safe_limits: SafeLimits,
    pub red_list: RedList,
    /// The paired runs behind the intervals and extinction risks, and their length in years.
    pub runs: usize,
    pub run_years: u32,
}

impl TradeOff {
    pub fn of(model: &Model) -> Result<Self> {
        let choices = choices(model);
        let fates = choices.iter().map(|choice| Fate::of(model, &choice.plan)).collect::<Result<Vec<_>>>()?;
        let runs = long_runs::LongRuns::new(model, &choices, &fates);
        Ok(Self {
            years_bought: years_bought::rows(model, &choices, &fates, runs.as_ref())?,
            deadlines: deadline::deadlines(model)?,
            safe_limits: SafeLimits::of(model)?,
            red_list: RedList::of(model, &choices, runs.as_ref())?,
            runs: runs.as_ref().map_or(0, |runs| runs.losses[0].extinct.len()),
            run_years: runs.map_or(0, |runs| runs.years),
        })
    }
}
