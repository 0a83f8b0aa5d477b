//! The ways in which an estimate can go into a study. Each offer is the changed study, checked,
//! with a sentence that says what changed.

mod bycatch;
mod counts;
mod edit;
mod rates;

use serde::Serialize;
use tsify::Tsify;

pub use counts::Explanation;

use super::FieldEstimate;
use crate::model::{Conditions, Model, Plan};
use crate::study::{Action, Study};
use crate::{Error, Result, import, wording};

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Offers {
    /// The most useful first.
    pub offers: Vec<Offer>,
    /// For counts: what would make the study's trend theirs.
    pub explanation: Option<Explanation>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Offer {
    pub id: &'static str,
    /// The action, as on a button.
    pub label: &'static str,
    /// What changes; without a study, why nothing can.
    pub text: String,
    pub study: Option<Study>,
}

/// A changed study, and what changed.
type Changed = Result<(Study, String)>;

/// Everything that `estimate`, which was fitted to `file`, can do for `model`'s study.
pub fn offers(model: &Model, estimate: &FieldEstimate, file: &str) -> Result<Offers> {
    let source = |method: String| format!("{method}, from {}", import::shortened(file));
    let mut explanation = None;
    let changes: Vec<(&str, &str, Option<Changed>)> = match estimate {
        FieldEstimate::Counts(trend) => {
            let source = source(format!("Trend in {} years of counts", trend.years.len()));
            let explained = explanation.insert(Explanation::new(model, trend)?);
            let survival = explained.interval().map(|needed| rates::survival(model, needed, &source));
            vec![
                ("counts", "Draw these counts on the projection", Some(counts::start(model, trend, &source))),
                ("survival", "Use the survival that explains the trend", survival),
            ]
        }
        FieldEstimate::Nests(success) => {
            let source = source(format!("Breeding success of {} nests", wording::whole(success.nests)));
            let formula = success.regression.as_ref().map(|fit| rates::formula(model, success, fit, &source));
            vec![
                ("formula", "Use the fitted curve in the study", formula),
                (
                    "success",
                    "Use the mean success in the study",
                    Some(rates::success(model, success, &source)),
                ),
            ]
        }
        FieldEstimate::Rings(survival) => {
            let source =
                source(format!("Cormack-Jolly-Seber fit to {} ringed birds", wording::whole(survival.birds)));
            vec![(
                "survival",
                "Use this survival in the study",
                Some(rates::survival(model, survival.recommended, &source)),
            )]
        }
        FieldEstimate::Observers(records) => {
            let source = source(format!("Observer records of {} hooks", wording::whole(records.hooks)));
            let closure = records.closure.as_ref().map(|closure| bycatch::closure(model, closure, &source));
            vec![
                ("closure", "Add this closure as a scenario", closure),
                ("kill", "Use this yearly kill in the study", Some(bycatch::kill(model, records, &source))),
            ]
        }
    };
    let offers = changes.into_iter().filter_map(|(id, label, changed)| {
        Some(match changed?.and_then(|(study, text)| checked(model, study, text)) {
            Ok((study, text)) => Offer { id, label, text, study: Some(study) },
            Err(error) => Offer { id, label, text: error.message, study: None },
        })
    });
    Ok(Offers { offers: offers.collect(), explanation })
}

/// Refuses a study that no longer holds together, and adds the side effects to the text.
fn checked(before: &Model, mut study: Study, mut text: String) -> Changed {
    for correlation in &mut study.correlations {
        let drawn = |id: &String| {
            study.parameters.iter().any(|own| own.id == *id && own.spread(correlation.of).is_some())
        };
        correlation.between = correlation.between.iter().filter(|id| drawn(id)).cloned().collect();
    }
    study.correlations.retain(|correlation| correlation.between.len() > 1);
    let after = Model::new(study)?;
    let [old, new] = [present_lambda(before)?, present_lambda(&after)?].map(wording::trend);
    if old != new {
        text += &format!(" The colony\u{2019}s trend goes from {old} to {new} a year.");
    }
    let still = working_actions(&after)?;
    let idle = working_actions(before)?
        .into_iter()
        .filter(|action| !still.iter().any(|other| other.id == action.id));
    let idle = wording::list(idle.map(|action| format!("\u{201c}{}\u{201d}", action.label)));
    if !idle.is_empty() {
        text += &format!(" Take care: {idle} would then make no difference.");
    }
    Ok((after.study, text))
}

/// The actions that change the trend.
fn working_actions(model: &Model) -> Result<Vec<&Action>> {
    let lambda = |plan: Plan| Ok::<_, Error>(model.under(&Conditions::in_force(&plan))?.lambda());
    let (none, mut working) = (lambda(Plan::default())?, Vec::new());
    for (index, action) in model.study.actions.iter().enumerate() {
        working.extend(((lambda(Plan::default().with(index, 0))? - none).abs() > 1e-9).then_some(action));
    }
    Ok(working)
}

fn present_lambda(model: &Model) -> Result<f64> {
    Ok(model.under(&model.at_present())?.lambda())
}
