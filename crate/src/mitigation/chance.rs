//! How likely a plan is to stop the decline, given what is uncertain.

use super::{
    Fate, Fates,
    levers::pulled,
    verdict::{by_place, combine},
};
use crate::{
    Result, limits,
    model::{Conditions, Model, Plan},
    simulation::UncertainMeans,
    wording,
};

/// The arithmetic allowed for following one plan's draws to the longest horizon.
const FOLLOWING_WORK: f64 = 2e7;

/// Where lambda does not tell the colony's fate, each draw is projected as the verdict is.
pub(super) fn chance_of_stopping(
    model: &Model,
    plan: &Plan,
    fate: &Fate,
    means: &UncertainMeans,
) -> Result<Option<f64>> {
    let lasting = plan.lasting(&model.study);
    let stops: Vec<bool> = if fate.constant && plan.settled_from(&model.study) == 0 {
        means.lambdas(model, &lasting, None)?.into_iter().map(|lambda| lambda >= 1.0).collect()
    } else {
        let drawn = |conditions| model.under(&Conditions { uncertainty: true, ..conditions });
        let (mut lasting, mut scheduled) =
            (drawn(Conditions::in_force(&lasting))?, drawn(Conditions::scheduled(plan))?);
        let years =
            if fate.constant { model.study.settings.years.max(100).into() } else { limits::YEARS as f64 };
        let draws = (FOLLOWING_WORK / (model.effort() * years)).max(32.0);
        let follow = |scores| {
            lasting.draw(Clone::clone(&scores));
            scheduled.draw(scores);
            scheduled.begin(&model.start);
            Fate::follow(plan, &mut lasting, &mut scheduled).stops_decline()
        };
        means.scores().take(draws as usize).map(follow).collect()
    };
    let count = stops.iter().filter(|stops| **stops).count();
    Ok((!stops.is_empty()).then(|| count as f64 / stops.len() as f64))
}

/// How sure the verdict is, as a sentence. `None` when nothing is uncertain, or the colony is already lost.
pub fn certainty(model: &Model) -> Result<Option<String>> {
    let mut fates = Fates::new(model);
    let baseline = fates.of(&model.baseline())?;
    let Some(means) = UncertainMeans::new(model, 4).filter(|_| baseline.years_left != Some(0.0)) else {
        return Ok(None);
    };
    let levers = pulled(model)?;
    let mut plans: Vec<(Plan, String)> = Vec::new();
    if baseline.stops_decline() || levers.is_empty() {
        plans.push((model.baseline(), "as things stand".into()));
    }
    let groups = by_place(&levers);
    for group in &groups {
        let (plan, subject) = combine(model, group);
        plans.push((plan, format!("after {subject}")));
    }
    if groups.len() > 1 {
        let all = if levers.len() == 2 { "with both" } else { "with all of these" };
        plans.push((combine(model, &levers.iter().collect::<Vec<_>>()).0, all.into()));
    }
    let mut parts = Vec::new();
    for (plan, name) in plans {
        let chance = chance_of_stopping(model, &plan, &fates.of(&plan)?, &means)?;
        parts.extend(chance.map(|chance| format!("{} {name}", wording::chance(chance))));
    }
    Ok((!parts.is_empty()).then(|| {
        // Semicolons, because a plan's name can itself end in a percentage.
        format!("The rates are uncertain. The chance that the colony holds or grows is {}.", parts.join("; "))
    }))
}
