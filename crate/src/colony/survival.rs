//! The survival of a bird of each age, as entered and as threats and crowding change it.

use std::ops::Range;

use super::{
    answers::Rate,
    losses::Losses,
    parameters::{Builder, derived, product},
};
use crate::{
    study::{Parameter, SpreadKind},
    wording,
};

/// What a bird is during a year, which decides the losses that it meets.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Phase {
    Fledgling,
    Immature,
    /// Immature, but among the adults when a fixed kill is taken.
    Maturing,
    Adult,
}

/// A survival that was entered.
struct Band {
    id: String,
    label: String,
    /// The ages that it is for, if it was given by age.
    ages: Option<Range<u32>>,
    yearly: f64,
    /// The question that gave `yearly`.
    question: String,
    /// The parameters that carry its good and bad years.
    varying: Vec<String>,
}

/// The adult band, then any for all young birds, then those by age.
pub struct Survivals {
    bands: Vec<Band>,
    /// Nothing that was described changes survival, so the entered rates can be used as they are.
    plain: bool,
}

impl Survivals {
    /// Adds the survivals that were entered.
    pub fn new(builder: &mut Builder) -> Self {
        let colony = builder.colony;
        let plain =
            !(colony.has_bycatch() || colony.has("adult-predation") || colony.has("crowding-survival"));
        let mut survivals = Self { bands: Vec::new(), plain };
        let adults = "Share of adults alive a year later, as entered.";
        survivals.enter(builder, "adult-survival", colony.adult, None, adults);
        if let Some(rate) = colony.juvenile {
            survivals.enter(
                builder,
                "juvenile-survival",
                rate,
                None,
                "In each year from fledging to first breeding.",
            );
        }
        for (ages, rate) in &colony.by_age {
            survivals.enter(
                builder,
                "survival-by-age",
                *rate,
                Some(ages.clone()),
                "In each year between these ages.",
            );
        }
        survivals
    }

    fn enter(
        &mut self,
        builder: &mut Builder,
        question: &str,
        rate: Rate,
        ages: Option<Range<u32>>,
        help: &str,
    ) {
        let mut parameter = Parameter { help: help.into(), ..builder.answered(question, rate.value) };
        if let Some(Range { start, end }) = ages {
            // The youngest band keeps the usual id, so that every colony has one.
            parameter.id = if self.bands.len() == 1 {
                "juvenile_survival".into()
            } else {
                format!("survival_{start}_to_{end}")
            };
            parameter.label = format!("Survival from age {start} to {end}");
        }
        let label = parameter.label.clone();
        let id = builder.add(parameter);
        builder.spread(&id, SpreadKind::Uncertainty, rate.error, &format!("{question}-se"));
        let question = if ages.is_some() { question.into() } else { format!("{question}-sd") };
        if self.plain {
            builder.spread(&id, SpreadKind::Variation, rate.yearly, &question);
        }
        let shape = (1.0 - rate.value) * (rate.value * (1.0 - rate.value) / rate.yearly.powi(2) - 1.0);
        if shape < 0.5 {
            builder.study.notes.push(format!(
                "{label}: a yearly deviation of {} is so large for this mean that most years have almost no deaths and a few have very many. If it includes sampling error, it overstates the risk.",
                wording::significant(rate.yearly, 3)
            ));
        }
        let yearly = if self.plain { 0.0 } else { rate.yearly };
        self.bands.push(Band { id, label, ages, yearly, question, varying: Vec::new() });
    }

    /// The parameter that holds the survival from `age` to the next.
    pub fn of(&mut self, builder: &mut Builder, losses: &Losses, age: u32, phase: Phase) -> String {
        let by_age =
            self.bands.iter().position(|band| band.ages.as_ref().is_some_and(|ages| ages.contains(&age)));
        let index = by_age.unwrap_or(usize::from(phase != Phase::Adult && builder.colony.juvenile.is_some()));
        let crowding =
            if phase == Phase::Adult { String::new() } else { builder.crowding("crowding-survival") };
        let (loss, ending, who) = match phase {
            Phase::Fledgling => ("", "fledglings", "in the first year"),
            Phase::Immature => (&*losses.young, "immatures", "among immatures"),
            Phase::Maturing => (&*losses.adults, "recruits", "among recruits"),
            Phase::Adult => (&*losses.adults, "adults", "among adults"),
        };
        let band = &mut self.bands[index];
        let (id, label) = match (index, phase) {
            (0, Phase::Adult) if builder.study.removals.is_empty() => {
                ("survival".into(), "Adult survival from all causes".into())
            }
            (0, Phase::Adult) => {
                ("survival_before_kill".into(), "Adult survival before the fixed kill".into())
            }
            _ if loss.is_empty() && crowding.is_empty() && band.yearly == 0.0 => return band.id.clone(),
            _ => (format!("{}_{ending}", band.id), format!("{}, realised {who}", band.label)),
        };
        if builder.position(&id).is_none() {
            let formula = format!("min(1, {})", product(&[&band.id, loss, &crowding]));
            builder.add(Parameter {
                max: Some(1.0),
                ..derived(&id, &label, "per year", formula, "After changes to threats and crowding.")
            });
            // Years vary about the mean that a scenario reaches, so that the limit of 100% clips nothing.
            builder.spread(&id, SpreadKind::Variation, band.yearly, &band.question);
            band.varying.extend((band.yearly > 0.0).then(|| id.clone()));
        }
        id
    }

    /// Gives each entered survival one draw a year, however many rates are made from it.
    pub fn finish(self, builder: &mut Builder) {
        self.bands.into_iter().for_each(|band| builder.draw_together(band.varying, SpreadKind::Variation));
    }
}
