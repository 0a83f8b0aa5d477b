//! What plans cost, what they gain, and which are the best buys.

mod appraisal;
mod gain;
mod search;

use serde::Serialize;
use tsify::Tsify;

pub use self::{
    appraisal::{Appraisal, Appraiser, present_value},
    search::Search,
};
use crate::{Result, mitigation::choices, model::Model};

/// Costs and gains against the baseline, from today's birds.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Costs {
    pub currency: String,
    pub discount_rate: f64,
    /// Each scenario but the baseline, and each other action alone.
    pub options: Vec<Appraisal>,
    pub search: Search,
}

impl Costs {
    pub fn of(model: &Model) -> Result<Self> {
        let appraiser = Appraiser::new(model)?;
        let options = choices(model)
            .into_iter()
            .skip(1)
            .map(|choice| appraiser.appraise(choice.id, choice.label, &choice.plan));
        let economics = &model.study.economics;
        Ok(Self {
            currency: economics.currency.clone(),
            discount_rate: economics.discount_rate,
            options: options.collect::<Result<_>>()?,
            search: Search::new(model, &appraiser)?,
        })
    }
}
