//! The actions that a study offers its readers, and the plans that are set side by side.

use serde::Serialize;
use tsify::Tsify;

use crate::{
    Result,
    model::{Model, Plan},
    study::{Action, Change, Place, Threat},
    wording,
};

/// An action under "What if we...".
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Lever {
    /// The action's index.
    pub action: usize,
    /// Where the threat that it cuts acts.
    pub place: Option<Place>,
    /// The share of that threat which it takes away, before uptake.
    pub cut: Option<f64>,
    /// The action as the subject of a sentence: "removing the rats".
    pub phrase: String,
}

/// The threat that an action's first effect cuts.
fn threat_cut<'a>(model: &'a Model, action: &Action) -> Option<&'a Threat> {
    let effect = action.effects.first().filter(|effect| effect.change == Change::Cut)?;
    model.study.threats.iter().find(|threat| threat.id == effect.target)
}

/// Every lever, whether or not it is switched on.
pub fn levers(model: &Model) -> Result<Vec<Lever>> {
    let actions = model.study.actions.iter().enumerate().filter(|(_, action)| action.lever);
    let lever = |(index, action): (usize, &Action)| {
        let threat = threat_cut(model, action);
        let cut = threat.map(|_| model.today_value(&action.effects[0].amount)).transpose()?;
        let mut phrase = match threat.zip(cut.map(|cut| cut * action.uptake)).filter(|(_, cut)| *cut >= 0.0) {
            Some((threat, cut)) => {
                let (name, share) = (wording::uncapitalised(&threat.label), wording::chance(cut));
                match threat.place {
                    Place::Land if cut == 1.0 => format!("removing the {name}"),
                    Place::Land => format!("cutting the {name} by {share}"),
                    Place::Sea if cut == 1.0 => format!("ending {name}"),
                    Place::Sea => format!("cutting {name} by {share}"),
                }
            }
            None => format!("\u{201c}{}\u{201d}", action.label),
        };
        if action.start > 0 {
            phrase += &format!(" after {}", wording::counted(action.start.into(), "year"));
        }
        Ok(Lever { action: index, place: threat.map(|threat| threat.place), cut, phrase })
    };
    actions.map(lever).collect()
}

/// The levers that are switched on and are not part of the baseline.
pub(super) fn pulled(model: &Model) -> Result<Vec<Lever>> {
    let baseline = model.baseline();
    let mut levers = levers(model)?;
    levers.retain(|lever| !model.study.actions[lever.action].off && !baseline.has(lever.action));
    Ok(levers)
}

/// A plan that is compared with the baseline.
#[derive(Debug, Clone)]
pub struct Choice {
    /// The scenario's id, or `action:ID` for one action added to the baseline.
    pub id: String,
    pub label: String,
    pub is_scenario: bool,
    pub plan: Plan,
}

/// The baseline, each scenario that differs from those before it, and each action that no scenario tries alone.
pub fn choices(model: &Model) -> Vec<Choice> {
    let study = &model.study;
    let scenarios = study.scenarios.iter().enumerate().map(|(index, scenario)| Choice {
        id: scenario.id.clone(),
        label: scenario.label.clone(),
        is_scenario: true,
        plan: Plan::of_scenario(study, index),
    });
    let actions =
        study.actions.iter().enumerate().filter(|(_, action)| !action.off).map(|(index, action)| Choice {
            id: format!("action:{}", action.id),
            label: action.label.clone(),
            is_scenario: false,
            plan: model.baseline().with(index, action.start),
        });
    let mut choices: Vec<Choice> = Vec::new();
    for choice in scenarios.chain(actions) {
        if choices.iter().all(|other| other.plan != choice.plan) {
            choices.push(choice);
        }
    }
    choices
}
