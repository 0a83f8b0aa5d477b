//! One plan's cost, gain and value for money.

use serde::Serialize;
use tsify::Tsify;

use super::gain::mean_census;
use crate::{
    Result,
    formula::Formula,
    mitigation::{Bycatch, Fate},
    model::{Conditions, Model, Plan},
    wording,
};

/// An action of a plan.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Step {
    pub action: String,
    pub start: u32,
}

/// A plan against the baseline. Gains allow for the chance that an action fails or is undone.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Appraisal {
    pub id: String,
    pub label: String,
    pub steps: Vec<Step>,
    /// Beyond the baseline's. Null when one of its actions has no cost.
    pub present_value: Option<f64>,
    pub illustrative_costs: bool,
    /// At the horizon: all ages and both sexes.
    pub gain_birds: f64,
    pub gain_pairs: f64,
    /// Extra birds in each year, discounted and added up.
    pub gain_bird_years: f64,
    /// Null without a cost or without a gain.
    pub cost_per_bird: Option<f64>,
    /// Twice the cost per bird, as papers whose models count females report it.
    pub cost_per_female: Option<f64>,
    /// The cost per bird, or why there is none: "no gain" or "not costed".
    pub cost_per_bird_text: String,
    /// If the actions work.
    pub years_bought: Option<f64>,
    pub cost_per_year_bought: Option<f64>,
    /// The charge on each bird still killed under the plan that would pay for it. Null if none are.
    pub levy_per_bird_killed: Option<f64>,
    pub stops_decline: bool,
    pub years_left: Option<f64>,
    /// What becomes of the colony if the actions work. It belongs next to the price.
    pub outcome: String,
}

fn discount(model: &Model, year: u32) -> f64 {
    (1.0 + model.study.economics.discount_rate).powi(-(year as i32))
}

/// What a plan's costed actions come to today. One-off costs fall when an action begins, and yearly
/// costs at the end of each year, whether or not it works.
pub fn present_value(model: &Model, plan: &Plan) -> Result<f64> {
    let study = &model.study;
    let years = study.settings.years + u32::from(study.economics.pay_final_year);
    let mut value = 0.0;
    for planned in plan.actions() {
        let action = &study.actions[planned.action];
        let end = plan.end(study, planned).unwrap_or(years).min(years);
        let amount = |cost: &Option<Formula>| cost.as_ref().map_or(Ok(0.0), |cost| model.today_value(cost));
        if planned.start < end {
            let yearly: f64 = (planned.start..end).map(|year| discount(model, year + 1)).sum();
            value += amount(&action.one_off_cost)? * discount(model, planned.start)
                + amount(&action.yearly_cost)? * yearly;
        }
    }
    Ok(value)
}

/// Holds the baseline that plans are measured against.
pub struct Appraiser<'a> {
    model: &'a Model,
    census: Vec<(f64, f64)>,
    cost: f64,
    fate: Fate,
    bycatch: Bycatch<'a>,
}

impl<'a> Appraiser<'a> {
    pub fn new(model: &'a Model) -> Result<Self> {
        let baseline = model.baseline();
        Ok(Self {
            model,
            census: mean_census(model, &baseline)?,
            cost: present_value(model, &baseline)?,
            fate: Fate::of(model, &baseline)?,
            bycatch: Bycatch::new(model)?,
        })
    }

    /// The extra birds and pairs in each year.
    fn gains(&self, plan: &Plan) -> Result<Vec<(f64, f64)>> {
        // Rounding must not pass for a gain, which would give an astronomical cost per bird.
        let gain = |with: f64, without: f64| {
            if (with - without).abs() > 1e-9 * without { with - without } else { 0.0 }
        };
        let each = self.model.study.counts.birds_each();
        let years = mean_census(self.model, plan)?.into_iter().zip(&self.census);
        Ok(years.map(|(with, without)| (each * gain(with.0, without.0), gain(with.1, without.1))).collect())
    }

    /// The present value and the birds gained at the horizon.
    pub fn cost_and_gain(&self, plan: &Plan) -> Result<(f64, f64)> {
        Ok((
            present_value(self.model, plan)? - self.cost,
            self.gains(plan)?.pop().map_or(0.0, |(birds, _)| birds),
        ))
    }

    pub fn appraise(&self, id: String, label: String, plan: &Plan) -> Result<Appraisal> {
        let (model, study) = (self.model, &self.model.study);
        let baseline = model.baseline();
        let own = || plan.actions().iter().filter(|planned| !baseline.has(planned.action));
        let costed = own().all(|planned| study.actions[planned.action].is_costed());
        let cost = costed.then_some(present_value(model, plan)? - self.cost);
        let per =
            |amount: f64| cost.map(|cost| cost / amount).filter(|each| amount > 0.0 && each.is_finite());
        let gains = self.gains(plan)?;
        let (gain_birds, gain_pairs) = gains[gains.len() - 1];
        let fate = Fate::of(model, plan)?;
        let years_bought = fate.years_bought(&self.fate);
        let killed = self.bycatch.yearly(&Conditions::scheduled(plan), study.settings.years)?;
        let discounted = |yearly: &mut dyn Iterator<Item = f64>| {
            (1..).zip(yearly).map(|(year, value)| value * discount(model, year)).sum::<f64>()
        };
        let killed = discounted(&mut killed.into_iter());
        let cost_per_bird = per(gain_birds).filter(|_| gain_birds >= 0.5);
        Ok(Appraisal {
            id,
            label,
            steps: own()
                .map(|planned| Step {
                    action: study.actions[planned.action].id.clone(),
                    start: planned.start,
                })
                .collect(),
            present_value: cost,
            illustrative_costs: own().any(|planned| study.actions[planned.action].illustrative_costs),
            gain_birds,
            gain_pairs,
            gain_bird_years: discounted(&mut gains.iter().skip(1).map(|(birds, _)| *birds)),
            cost_per_bird,
            cost_per_female: cost_per_bird.map(|cost| 2.0 * cost),
            cost_per_bird_text: match cost_per_bird {
                Some(cost) => wording::money(&study.economics.currency, cost),
                None if gain_birds < 0.5 => "no gain".into(),
                None => "not costed".into(),
            },
            years_bought,
            cost_per_year_bought: years_bought.filter(|years| *years >= 0.05).and_then(per),
            levy_per_bird_killed: per(killed).filter(|_| killed >= 0.5),
            stops_decline: fate.stops_decline(),
            years_left: fate.years_left,
            outcome: match fate.years_left {
                Some(0.0) => "The colony starts below the threshold.".into(),
                Some(_) => format!("The colony is still lost: it {}.", fate.describe(model)),
                None => format!("The colony {}.", fate.describe(model)),
            },
        })
    }
}
