//! Tries combinations of actions and start years, and picks the best buys.

use serde::Serialize;
use tsify::Tsify;

use super::{Appraisal, Appraiser, gain::projections};
use crate::{
    Result,
    mitigation::Fate,
    model::{Model, Plan},
    order::sorted,
    wording,
};

/// Start years, in the order that they are taken up as the work allows.
const STARTS: [u32; 10] = [0, 10, 5, 20, 2, 15, 30, 1, 3, 7];
const MOST_PLANS: f64 = 1500.0;
const WORK: f64 = 1.5e8;

/// One plan on the chart of cost against gain.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Candidate {
    pub label: String,
    pub present_value: f64,
    pub gain_birds: f64,
    pub stops_decline: bool,
    /// No other plan gains as much for less, or more for as little.
    pub efficient: bool,
}

#[derive(Debug, Clone, Default, Serialize, Tsify)]
pub struct Search {
    /// Every plan tried, cheapest first. The first is to do nothing more.
    pub plans: Vec<Candidate>,
    /// The start years that were tried for each action.
    pub start_years: Vec<u32>,
    /// The most birds for the study's budget. Null without a budget, or if it buys no gain.
    pub best_for_budget: Option<Appraisal>,
    /// Null if no plan does; a plan with no steps if the colony is not in decline.
    pub cheapest_to_stop_decline: Option<Appraisal>,
    pub finding: String,
    pub notes: Vec<String>,
}

fn label(model: &Model, plan: &Plan, actions: &[usize]) -> String {
    let steps = plan.actions().iter().filter(|planned| actions.contains(&planned.action)).map(|planned| {
        let when = if planned.start == 0 {
            "now".into()
        } else {
            format!("after {}", wording::counted(planned.start.into(), "year"))
        };
        format!("{} {when}", model.study.actions[planned.action].label)
    });
    Some(steps.collect::<Vec<_>>().join(" + "))
        .filter(|label| !label.is_empty())
        .unwrap_or("Nothing more".into())
}

/// The costed actions and the start years that can be searched within the work allowed.
fn scope(model: &Model, notes: &mut Vec<String>) -> (Vec<usize>, Vec<u32>) {
    let (study, baseline) = (&model.study, model.baseline());
    let open = (0..study.actions.len()).filter(|&action| !study.actions[action].off && !baseline.has(action));
    let (mut actions, uncosted): (Vec<usize>, Vec<usize>) =
        open.partition(|&action| study.actions[action].is_costed());
    let names = |actions: &[usize]| {
        wording::list(
            actions.iter().map(|&action| format!("\u{201c}{}\u{201d}", study.actions[action].label)),
        )
    };
    if !uncosted.is_empty() {
        notes.push(format!("Left out for want of a cost: {}.", names(&uncosted)));
    }
    let fits = |actions: &[usize], starts: usize| {
        let plans = (starts as f64 + 1.0).powi(actions.len() as i32);
        let all = actions.iter().fold(baseline.clone(), |plan, &action| plan.with(action, 0));
        let years = projections(model, &all) * f64::from(study.settings.years) + 1000.0;
        plans <= MOST_PLANS && plans * years * model.effort() <= WORK
    };
    let kept =
        (2..=actions.len()).rev().find(|&count| fits(&actions[..count], 1)).unwrap_or(actions.len().min(1));
    if kept < actions.len() {
        notes.push(format!(
            "Too many combinations to try them all. Left out: {}.",
            names(&actions.split_off(kept))
        ));
    }
    let mut starts: Vec<u32> = STARTS.into_iter().filter(|&year| year < study.settings.years).collect();
    while starts.len() > 1 && !fits(&actions, starts.len()) {
        starts.pop();
    }
    (actions, sorted(starts, |&year| year.into()))
}

impl Search {
    pub(super) fn new(model: &Model, appraiser: &Appraiser) -> Result<Self> {
        let mut search = Self::default();
        let (actions, starts) = scope(model, &mut search.notes);
        let plans = actions.iter().fold(vec![model.baseline()], |plans, &action| {
            let begun =
                plans.iter().flat_map(|plan| starts.iter().map(move |&start| plan.with(action, start)));
            plans.iter().cloned().chain(begun).collect()
        });
        let mut tried = Vec::new();
        for plan in plans {
            let (present_value, gain_birds) = appraiser.cost_and_gain(&plan)?;
            let stops_decline = Fate::of(model, &plan)?.stops_decline();
            tried.push((
                Candidate {
                    label: label(model, &plan, &actions),
                    present_value,
                    gain_birds,
                    stops_decline,
                    efficient: false,
                },
                plan,
            ));
        }
        let by_gain = sorted(tried, |(candidate, _)| -candidate.gain_birds);
        let mut tried = sorted(by_gain, |(candidate, _)| candidate.present_value);
        let mut best = f64::NEG_INFINITY;
        for (candidate, _) in &mut tried {
            candidate.efficient = candidate.gain_birds > best;
            best = best.max(candidate.gain_birds);
        }
        let appraise = |id: &str, found: Option<&(Candidate, Plan)>| {
            found
                .map(|(candidate, plan)| appraiser.appraise(id.into(), candidate.label.clone(), plan))
                .transpose()
        };
        let affordable = |candidate: &Candidate| {
            model.study.economics.budget.is_some_and(|budget| candidate.present_value <= budget)
        };
        let best = tried.iter().rfind(|(candidate, _)| {
            candidate.efficient && affordable(candidate) && candidate.gain_birds > 0.0
        });
        search.best_for_budget = appraise("best-for-budget", best)?;
        search.cheapest_to_stop_decline = appraise(
            "cheapest-to-stop-decline",
            tried.iter().find(|(candidate, _)| candidate.stops_decline),
        )?;
        let horizon = wording::counted(model.study.settings.years.into(), "year");
        search.finding = match &search.cheapest_to_stop_decline {
            _ if actions.is_empty() => "No action has a cost yet".into(),
            Some(plan) if plan.steps.is_empty() => {
                "The colony is not in decline, so spending only adds to it".into()
            }
            Some(cheapest) => {
                search.notes.push(format!(
                    "Costs are counted for {horizon}, but a yearly cost goes on for as long as its action does. That, and discounting, make a late start look cheap."
                ));
                let stand_ins = actions.iter().any(|&action| model.study.actions[action].illustrative_costs);
                let horizon = if stand_ins { format!("{horizon}, on illustrative costs") } else { horizon };
                let price = |cost| {
                    format!("{} over {horizon}", wording::money(&model.study.economics.currency, cost))
                };
                let at_once = |plan: &Plan| {
                    plan.actions()
                        .iter()
                        .all(|planned| planned.start == 0 || !actions.contains(&planned.action))
                };
                match tried.iter().find(|(candidate, plan)| candidate.stops_decline && at_once(plan)) {
                    Some((now, _)) => {
                        format!("Starting now, stopping the decline costs {}", price(now.present_value))
                    }
                    None => format!(
                        "The cheapest plan tried that stops the decline costs {}",
                        price(cheapest.present_value.unwrap_or(0.0))
                    ),
                }
            }
            None => "No plan made of these actions stops the decline".into(),
        };
        search.plans = tried.into_iter().map(|(candidate, _)| candidate).collect();
        search.start_years = starts;
        Ok(search)
    }
}
