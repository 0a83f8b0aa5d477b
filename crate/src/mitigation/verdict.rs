//! The answer in plain words.

use serde::Serialize;
use tsify::Tsify;

use super::{
    Course, Fate, Fates,
    break_even::survival_needed,
    fate::loss,
    levers::{Lever, pulled},
};
use crate::{
    Result,
    model::{Conditions, Model, Plan, projection::is_lost},
    study::Place,
    wording,
};

/// What the headline amounts to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Tone {
    /// The colony is safe.
    Enough,
    /// Better, but still in decline.
    NotEnough,
    /// In decline with no help, or harmed.
    Bad,
}

/// The levers' effect on the expected projection, from today's birds.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Verdict {
    pub headline: String,
    pub details: Vec<String>,
    pub tone: Tone,
}

impl Verdict {
    /// Leads with what is done on land, since that is what is offered in place of ending bycatch.
    pub fn of(model: &Model) -> Result<Self> {
        Self::from_fates(&mut Fates::new(model))
    }

    pub(crate) fn from_fates(fates: &mut Fates) -> Result<Self> {
        let model = fates.model;
        let (total, pairs) = model.start_census();
        let baseline = fates.of(&model.baseline())?;
        if is_lost(total, pairs, model.study.settings.threshold) {
            return Ok(already_lost(model, baseline, total, pairs));
        }
        let unaided =
            if model.baseline().actions().is_empty() { "With no action" } else { "As things stand" };
        let unaided = format!("{unaided}, the colony {}.", baseline.describe(model));
        let levers = pulled(model)?;
        let groups = by_place(&levers);
        let Some((first, others)) = groups.split_first() else {
            let tone = if baseline.stops_decline() { Tone::Enough } else { Tone::Bad };
            let needed = survival_sentence(model, &model.baseline(), &baseline, "Holding it steady takes")?;
            return Ok(Self { headline: unaided, details: needed.into_iter().collect(), tone });
        };
        let (plan, subject) = combine(model, first);
        let fate = fates.of(&plan)?;
        let (predicate, tone) = compare(model, &fate, &baseline);
        let lead =
            if tone == Tone::NotEnough { "Stopping it takes" } else { "Holding the colony steady takes" };
        let mut details: Vec<String> = survival_sentence(model, &plan, &fate, lead)?.into_iter().collect();
        details.push(unaided);
        for group in others {
            let (plan, subject) = combine(model, group);
            details.push(format!(
                "{} instead {}.",
                wording::capitalised(&subject),
                compare(model, &fates.of(&plan)?, &baseline).0
            ));
        }
        if !others.is_empty() {
            let together = fates.of(&combine(model, &levers.iter().collect::<Vec<_>>()).0)?;
            details.push(format!(
                "With {}, it {}.",
                if levers.len() == 2 { "both" } else { "all of these" },
                together.describe(model)
            ));
        }
        if levers.iter().any(|lever| model.study.actions[lever.action].is_risky()) {
            details.push("This assumes that the work succeeds and lasts; the bands and risks include the chance that it does not.".into());
        }
        Ok(Self { headline: format!("{} {predicate}.", wording::capitalised(&subject)), details, tone })
    }
}

fn already_lost(model: &Model, baseline: Fate, total: f64, pairs: f64) -> Verdict {
    let baseline = Fate { years_left: None, ..baseline };
    let (headline, detail) = if is_lost(total, pairs, 0.0) {
        (
            "The colony is already extinct.".into(),
            "With no birds to start from, only immigrants could bring it back.".into(),
        )
    } else {
        let (pairs, threshold) =
            (wording::significant(pairs, 3), wording::significant(model.study.settings.threshold, 6));
        (
            format!(
                "The colony is already below the threshold: it has {pairs} pairs, and counts as lost below {threshold}."
            ),
            format!(
                "Without further action it {}. Lower the threshold to see the years that an action buys.",
                baseline.describe(model)
            ),
        )
    };
    Verdict { headline, details: vec![detail], tone: Tone::Bad }
}

/// The levers on land, those at sea, and any others.
pub(super) fn by_place(levers: &[Lever]) -> Vec<Vec<&Lever>> {
    [Some(Place::Land), Some(Place::Sea), None]
        .into_iter()
        .map(|place| levers.iter().filter(|lever| lever.place == place).collect::<Vec<_>>())
        .filter(|group| !group.is_empty())
        .collect()
}

/// The baseline with these levers pulled, and the words for that.
pub(super) fn combine(model: &Model, levers: &[&Lever]) -> (Plan, String) {
    let actions: Vec<usize> = levers.iter().map(|lever| lever.action).collect();
    let phrases: Vec<&str> = levers.iter().map(|lever| lever.phrase.as_str()).collect();
    (model.baseline().with_all(&model.study, &actions), phrases.join(" together with "))
}

fn survival_sentence(model: &Model, plan: &Plan, fate: &Fate, lead: &str) -> Result<Option<String>> {
    if fate.course >= Course::Steady || fate.lambda >= 1.0 {
        return Ok(None);
    }
    let Some(needed) = survival_needed(model, &Conditions::in_force(&plan.lasting(&model.study)))? else {
        return Ok(None);
    };
    Ok(Some(match needed.overall {
        Some(survival) => format!(
            "{lead} adult survival of {} (now {}).",
            wording::percent(survival, 1),
            wording::percent(needed.now, 1)
        ),
        None => "Higher adult survival alone could not stop the decline.".into(),
    }))
}

/// What a plan does next to the baseline, as the rest of a sentence whose subject is the plan.
pub(super) fn compare(model: &Model, fate: &Fate, baseline: &Fate) -> (String, Tone) {
    let same = |one: f64, other: f64| (one - other).abs() <= 1e-9 * one.abs().max(other.abs());
    let tone = if fate.stops_decline() { Tone::Enough } else { Tone::NotEnough };
    let then = fate.describe(model);
    let bought = fate.years_left.zip(baseline.years_left).map(|(with, without)| with - without);
    if fate.course == baseline.course
        && same(fate.lambda, baseline.lambda)
        && same(fate.pairs, baseline.pairs)
        && bought.is_none_or(|years| years.abs() < 1e-9)
        && fate.years_left.is_some() == baseline.years_left.is_some()
    {
        return ("makes no difference".into(), if fate.stops_decline() { Tone::Enough } else { Tone::Bad });
    }
    let worse = match bought {
        _ if fate.course != baseline.course => fate.course < baseline.course,
        Some(years) if years.abs() >= 1e-9 => years < 0.0,
        _ if fate.years_left.is_some() != baseline.years_left.is_some() => fate.years_left.is_some(),
        _ if same(fate.pairs, baseline.pairs) => fate.lambda < baseline.lambda,
        _ => fate.pairs < baseline.pairs,
    };
    // Parents that rest after raising a chick make fewer pairs for a time, in a colony that is better off.
    if worse && fate.course >= baseline.course && fate.lambda > baseline.lambda && fate.birds > baseline.birds
    {
        let (birds, without) = (wording::counted(fate.birds, "bird"), wording::count(baseline.birds));
        let after = wording::counted(model.study.settings.years.into(), "year");
        let text = format!(
            "adds birds ({birds} after {after}, against {without}), though for a time fewer pairs nest: the colony {then}"
        );
        return (text, tone);
    }
    let ends = format!(
        "{} after {}, against {} without it",
        wording::counted(fate.pairs, "pair"),
        wording::counted(model.study.settings.years.into(), "year"),
        wording::count(baseline.pairs)
    );
    let predicate = match (fate.course, bought) {
        (_, Some(years)) if worse && years <= -0.5 => {
            format!("does harm: the colony {} about {} sooner", loss(model), wording::counted(-years, "year"))
        }
        _ if worse && fate.course == baseline.course => format!("does harm: the colony has {ends}"),
        _ if worse => format!("does harm: the colony then {then}"),
        (Course::Declines, Some(years)) if years >= 0.5 => {
            format!("buys about {} but does not stop the decline", wording::counted(years, "year"))
        }
        (Course::Declines, Some(_)) => "buys less than a year and does not stop the decline".into(),
        (Course::Declines, None) if baseline.years_left.is_some() || fate.lambda > baseline.lambda => {
            format!("slows the decline but does not stop it: the colony still {then}")
        }
        (Course::Declines, None) => format!("does not stop the decline, but leaves {ends}"),
        _ if fate.years_left.is_some() => format!("is not in time: the colony {then}"),
        (Course::LevelsOff, _) => format!("softens the decline but does not prevent it: the colony {then}"),
        _ if baseline.stops_decline() && wording::count(fate.pairs) == wording::count(baseline.pairs) => {
            format!("changes little: with it, the colony {then}")
        }
        _ if baseline.stops_decline() => format!("helps a colony that is not in decline: {ends}"),
        _ => format!("stops the decline: the colony then {then}"),
    };
    (predicate, if worse { Tone::Bad } else { tone })
}
