//! Your own colony: plain answers, and the study that they make.
//!
//! ```
//! let answers = [("species", "puffin"), ("pairs", "2,500"), ("adult-survival", "92%")];
//! let draft = skerry::colony::draft(&answers.map(|(id, text)| (id.into(), text.into())).into());
//! assert_eq!(draft.study.unwrap().scenarios.len(), 4);
//! ```

mod answers;
mod life_cycle;
mod losses;
mod management;
mod notation;
mod parameters;
mod questions;
mod species;
mod survival;

use std::collections::BTreeMap;

use serde::Serialize;
use tsify::Tsify;

pub(crate) use management::manage;
pub(crate) use parameters::{derived, plausible_survival};
pub use questions::{FormChoice, FormGroup, FormQuestion, GROUPS};
pub use species::{Species, library};

use self::{answers::Colony, losses::AtRisk, parameters::Builder};
use crate::{
    import::{Outcome, Problem},
    model::Model,
    outlook::Outlook,
    study::Study,
    wording,
};

/// Text as typed, by question.
#[tsify::declare]
pub type Answers = BTreeMap<String, String>;

/// What a set of answers comes to: a study, or the problems in its way.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
pub struct ColonyDraft {
    pub study: Option<Study>,
    /// The place of each is its question.
    pub problems: Vec<Problem>,
    /// The questions among the problems that are only waiting for an answer.
    pub missing: Vec<&'static str>,
    /// The species' answers that stand in for blanks.
    pub defaults: Answers,
    /// What the answers imply, in a sentence or two.
    pub summary: String,
    /// What is legal but hard to believe.
    pub warnings: Vec<String>,
}

/// Makes a study from answers to the form. Blank answers count as not given.
pub fn draft(answers: &Answers) -> ColonyDraft {
    let given = answers.iter().map(|(id, text)| (id.clone(), text.trim().to_owned()));
    let mut typed: Answers = given.filter(|(_, text)| !text.is_empty()).collect();
    let species = match typed.get("species").map(|name| species::find(name)).transpose() {
        Ok(species) => species,
        Err(problem) => return ColonyDraft { problems: vec![problem], ..ColonyDraft::default() },
    };
    typed.extend(species.as_ref().map(|species| ("species".into(), species.id.clone())));
    let colony = Colony::read(typed, species);
    let made = if colony.problems.is_empty() {
        make(&colony).map_err(|problem| vec![problem])
    } else {
        Err(colony.problems)
    };
    let draft = made.unwrap_or_else(|problems| ColonyDraft { problems, ..ColonyDraft::default() });
    ColonyDraft { missing: colony.missing, defaults: colony.defaults, ..draft }
}

fn make(colony: &Colony) -> Outcome<ColonyDraft> {
    let mut model = build(colony, None)?;
    if colony.has("birds-killed") {
        model = build(colony, Some(losses::at_risk(colony, &model)?))?;
    }
    let outlook = Outlook::of(&model).map_err(|error| Problem::new(error.message))?;
    let doubts = doubts(colony, &outlook);
    let summary = summary(&model, &outlook);
    let mut study = model.study;
    study.notes.extend(doubts.iter().cloned());
    Ok(ColonyDraft {
        study: Some(study),
        summary,
        warnings: [outlook.warnings, doubts].concat(),
        ..ColonyDraft::default()
    })
}

fn build(colony: &Colony, at_risk: Option<AtRisk>) -> Outcome<Model> {
    let mut builder = Builder { colony, study: outline(colony), spreads: BTreeMap::new() };
    builder.life_cycle(at_risk);
    Model::new(builder.study).map_err(|error| {
        let place = error.field.and_then(|field| builder.spreads.remove(&field));
        let one_egg = colony.number("brood").is_none()
            && place.as_ref().is_some_and(|id| id.starts_with("breeding-success"));
        let hint =
            if one_egg { " If pairs can raise more than one chick, give the largest brood." } else { "" };
        Problem { place, ..Problem::new(error.message + hint) }
    })
}

/// All of the study but its life cycle.
fn outline(colony: &Colony) -> Study {
    let mut study = Study::empty("your-colony", colony.text("name").unwrap_or("Your colony"));
    study.form = colony.typed.clone();
    study.notes = vec!["The model counts females just before breeding, with as many males assumed. It starts from the age structure that today\u{2019}s rates settle to.".into()];
    study.notes.extend(colony.notes.iter().cloned());
    study.introduction =
        "A colony described in the form. Choose \u{201c}Your own colony\u{201d} to change the answers."
            .into();
    if let Some(species) = &colony.species {
        study.notes.push(format!(
            "Answers left blank are for the {}, from {}. {}",
            species.name, species.source, species.note
        ));
        study.references.push(species.reference.clone());
    }
    manage(&mut study, colony.text("predators").unwrap_or("Predators"));
    let levers = [
        (colony.has_bycatch(), "No bycatch was", "gear-cost", "bycatch-cost"),
        (colony.has_predators(), "No harm by predators was", "eradication-cost", "biosecurity-cost"),
    ];
    for (action, (described, nothing, once, yearly)) in study.actions.iter_mut().zip(levers) {
        [action.one_off_cost, action.yearly_cost] =
            [once, yearly].map(|id| colony.number(id).map(Into::into));
        // The verdict must not say that an action is useless when its threat was only left blank.
        action.off = !described;
        if action.off {
            study.notes.push(format!(
                "{nothing} entered in the form, so \u{201c}{}\u{201d} began switched off.",
                action.label
            ));
        }
    }
    let settings = &mut study.settings;
    settings.start_year = colony.number("start-year").map(|year| year as i32);
    settings.years = colony.number("years").map_or(settings.years, |years| years as u32);
    settings.threshold =
        colony.number("threshold").unwrap_or(if colony.pairs() < 50.0 { 1.0 } else { settings.threshold });
    if let Some(currency) = colony.text("currency") {
        study.economics.currency = currency.into();
    }
    study
}

fn change(lambda: f64) -> String {
    let size = wording::percent((lambda - 1.0).abs(), 1);
    match lambda {
        _ if (lambda - 1.0).abs() < 0.0005 => "holds steady".into(),
        _ if lambda > 1.0 => format!("grows by {size} a year"),
        _ => format!("shrinks by {size} a year"),
    }
}

fn summary(model: &Model, outlook: &Outlook) -> String {
    let now = &outlook.scenarios[0];
    let [birds, pairs] = [(now.expected.birds[0], "bird"), (now.expected.pairs[0], "pair")]
        .map(|(count, noun)| wording::counted(count, noun));
    let aside = if model.study.arrivals.is_empty() { "" } else { " at first, immigrants included" };
    let mut text = format!("A colony of {pairs}, about {birds} in all, that {}{aside}.", change(now.lambda));
    for scenario in outlook.scenarios[1..].iter().filter(|scenario| scenario.same_as.is_none()) {
        text += &format!(" {}: {}.", scenario.label, wording::trend(scenario.lambda));
    }
    text
}

/// Warnings about the answers as a whole, which no caution in the study covers.
fn doubts(colony: &Colony, outlook: &Outlook) -> Vec<String> {
    let lambda = outlook.scenarios[0].lambda;
    // A decline that the threats account for is no fault of the rates.
    let unthreatened = outlook.scenarios.iter().map(|scenario| scenario.lambda).fold(lambda, f64::max);
    let rates = ["adult-survival", "juvenile-survival", "survival-by-age", "breeding-success"];
    let borrowed = rates.iter().any(|id| colony.defaults.contains_key(*id));
    let trend = format!("As entered in the form, the colony {}.", change(lambda));
    let mut doubts = Vec::new();
    if borrowed && (lambda > 1.03 || unthreatened < 0.97) {
        doubts.push(format!("{trend} Few colonies keep that up, and the library\u{2019}s rates were not fitted to any trend. Compare it with your counts, and use local rates where you have them."));
    } else if lambda < 0.85 {
        doubts.push(format!(
            "{trend} That is a very steep fall for a seabird. Check that each survival is for one year."
        ));
    }
    if colony.number("pairs").is_none() {
        doubts.push(format!(
            "No count was entered in the form, so {} pairs stand in for it.",
            wording::whole(colony.pairs())
        ));
    }
    doubts
}
