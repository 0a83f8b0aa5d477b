//! The latest year in which ending bycatch still saves the colony.

use serde::Serialize;
use tsify::Tsify;

use super::{Course, Fate, levers::pulled};
use crate::{
    Result,
    model::{Model, Plan},
    study::{Action, Change, Effect, Place},
    wording,
};

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Deadline {
    pub label: String,
    /// Whether the levers on land are pulled as well.
    pub with_eradication: bool,
    /// Years from the start. Null when no year is early enough, or when the colony is not at risk.
    pub latest_year: Option<u32>,
    pub text: String,
}

#[inline(never)]
pub(super) fn deadlines(model: &Model) -> Result<Vec<Deadline>> {
    let at_sea = model.study.threats.iter().filter(|threat| threat.place == Place::Sea);
    let effects: Vec<Effect> = at_sea
        .map(|threat| Effect { target: threat.id.clone(), change: Change::Set, amount: 0.0.into() })
        .collect();
    if effects.is_empty() {
        return Ok(Vec::new());
    }
    let mut fixable = model.clone();
    fixable.study.actions.push(Action::new("", "", effects));
    let mut deadlines =
        vec![deadline(&fixable, &model.baseline(), "With nothing done on land".into(), false)?];
    let mut on_land = pulled(model)?;
    on_land.retain(|lever| lever.place == Some(Place::Land));
    if !on_land.is_empty() {
        let plan = model
            .baseline()
            .with_all(&model.study, &on_land.iter().map(|lever| lever.action).collect::<Vec<_>>());
        deadlines.push(deadline(
            &fixable,
            &plan,
            format!("After {}", wording::list(on_land.iter().map(|lever| &lever.phrase))),
            true,
        )?);
    }
    Ok(deadlines)
}

/// The model's last action is the one that ends bycatch.
fn deadline(model: &Model, plan: &Plan, label: String, with_eradication: bool) -> Result<Deadline> {
    let fixed_in = |year| Fate::of(model, &plan.with(model.study.actions.len() - 1, year));
    let saved = |fate: Fate| fate.years_left.is_none() && fate.course != Course::Declines;
    let (latest_year, text) = match Fate::of(model, plan)?.years_left {
        None => (None, "No deadline: the colony stays above the threshold for 1,000 years as it is.".into()),
        Some(_) if !saved(fixed_in(0)?) => {
            let fate = fixed_in(0)?;
            let outcome = if fate.years_left == Some(0.0) {
                "starts below the threshold".into()
            } else {
                fate.describe(model)
            };
            (None, format!("No year is early enough: even if bycatch ends now, the colony {outcome}."))
        }
        Some(years_left) => {
            let (mut in_time, mut too_late) = (0, years_left as u32 + 1);
            while too_late - in_time > 1 {
                let year = in_time.midpoint(too_late);
                if saved(fixed_in(year)?) { in_time = year } else { too_late = year }
            }
            let when = if in_time == 0 {
                "now".into()
            } else {
                format!("within {}", wording::counted(in_time.into(), "year"))
            };
            (
                Some(in_time),
                format!("Bycatch must end {when}, and waiting that long leaves the colony at the threshold."),
            )
        }
    };
    Ok(Deadline { label, with_eradication, latest_year, text })
}
