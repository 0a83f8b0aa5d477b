//! Answers as a study's parameters, and the rates that threats and crowding make of them.

use std::collections::BTreeMap;

use super::{
    answers::{Colony, Rate},
    questions::{Kind, question},
};
use crate::{
    formula::Formula,
    study::{Caution, Correlation, Parameter, Spread, SpreadKind, Study},
};

/// A study on its way.
pub struct Builder<'a> {
    pub colony: &'a Colony,
    pub study: Study,
    /// The question behind each spread, by the field that holds it.
    pub spreads: BTreeMap<String, String>,
}

/// A parameter that follows from others.
pub fn derived(id: &str, label: &str, unit: &str, formula: impl Into<Formula>, help: &str) -> Parameter {
    Parameter {
        unit: unit.into(),
        min: Some(0.0),
        help: help.into(),
        advanced: true,
        ..Parameter::new(id, label, formula)
    }
}

/// A range around a survival that is worth exploring: about half the deaths either way.
pub fn plausible_survival(value: f64) -> (f64, f64) {
    let reach = (0.5 * (1.0 - value)).clamp(0.02, 0.15);
    hundredths((value - reach).max(0.0), (value + reach).min(1.0))
}

fn hundredths(low: f64, high: f64) -> (f64, f64) {
    ((low * 100.0 + 1e-9).floor() / 100.0, (high * 100.0 - 1e-9).ceil().max(0.0) / 100.0)
}

/// Factors as one formula, leaving out the empty ones.
pub fn product(factors: &[&str]) -> String {
    factors.iter().copied().filter(|factor| !factor.is_empty()).collect::<Vec<_>>().join(" * ")
}

impl Builder<'_> {
    /// The parameter that an answer gives, with the question's words and the answer's source.
    pub fn answered(&self, id: &str, value: f64) -> Parameter {
        let question = question(id);
        let source = match &self.colony.species {
            Some(species) if self.colony.defaults.contains_key(id) => &species.source,
            _ if self.colony.typed.contains_key(id) => "Your answer in the colony form",
            _ => "The colony form\u{2019}s default",
        };
        let (max, plausible) = match question.kind {
            Kind::Share => (Some(1.0), hundredths((value - 0.2).max(0.0), (value + 0.2).min(1.0))),
            Kind::Loss => (Some(0.99), hundredths(0.0, (2.0 * value).clamp(0.05, 0.98))),
            Kind::Multiple => (Some(10.0), (0.0, (2.0 * value).clamp(2.0, 10.0))),
            Kind::Text => (Some(1.0), plausible_survival(value)),
            Kind::Count | Kind::Whole(..) => (None, ((value / 2.0).floor(), (2.0 * value).ceil().max(10.0))),
        };
        Parameter {
            unit: question.unit.into(),
            min: Some(0.0),
            max,
            plausible: Some(plausible),
            help: question.help.into(),
            source: source.into(),
            ..Parameter::new(id.replace('-', "_"), question.label, value)
        }
    }

    /// Adds a parameter unless the study has it, and returns its id.
    pub fn add(&mut self, parameter: Parameter) -> String {
        let id = parameter.id.clone();
        if self.position(&id).is_none() {
            self.study.parameters.push(parameter);
        }
        id
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.study.parameters.iter().position(|parameter| parameter.id == id)
    }

    /// Adds the answer to a question of a plain kind, if it is above zero, and returns its id.
    pub fn optional(&mut self, id: &str) -> Option<String> {
        let value = self.colony.number(id).filter(|value| *value > 0.0)?;
        Some(self.add(Parameter { advanced: true, ..self.answered(id, value) }))
    }

    /// Gives a parameter a spread, which `question` answered.
    pub fn spread(&mut self, id: &str, kind: SpreadKind, sd: f64, question: &str) {
        let Some(index) = self.position(id).filter(|_| sd > 0.0) else { return };
        let parameter = &mut self.study.parameters[index];
        let spread = Some(if parameter.max.is_some() { Spread::Beta { sd } } else { Spread::Gamma { sd } });
        match kind {
            SpreadKind::Uncertainty => parameter.uncertainty = spread,
            SpreadKind::Variation => parameter.variation = spread,
        }
        self.spreads.insert(format!("parameters[{index}].{}", kind.name()), question.into());
    }

    /// Makes parameters share their error, or their good and bad years.
    pub fn draw_together(&mut self, between: Vec<String>, of: SpreadKind) {
        if between.len() > 1 {
            self.study.correlations.push(Correlation { between, of, coefficient: 1.0 });
        }
    }

    pub fn caution(&mut self, when: impl Into<Formula>, message: &str) {
        self.study.cautions.push(Caution { when: when.into(), message: message.into() });
    }

    /// The factor by which crowding changes a rate: 1 at today's size, in Beverton and Holt's form.
    pub fn crowding(&mut self, id: &str) -> String {
        self.optional(id)
            .map_or(String::new(), |loss| format!("(1 / (1 - {loss} + {loss} * pairs_now / pairs_start))"))
    }

    /// The share that a catastrophe spares.
    pub fn spared(&mut self, id: &str) -> String {
        let loss = self.colony.has("catastrophe-chance").then(|| self.optional(id)).flatten();
        loss.map_or(String::new(), |loss| format!("(1 - catastrophe * {loss})"))
    }

    /// Adds `breeding_success` as observed, and what predators do to it.
    pub fn observed_success(&mut self) {
        let Colony { success: Rate { value, error, .. }, brood, success_without_predators, .. } =
            *self.colony;
        let chicks = |parameter: Parameter| {
            let value = parameter.value.number().unwrap_or_default();
            let reach = 0.2 * value.max(1.0);
            let plausible =
                hundredths((value - reach).max(0.0), (value + reach).min(brood.unwrap_or(f64::MAX)));
            Parameter { max: brood, plausible: Some(plausible), ..parameter }
        };
        self.add(chicks(self.answered("breeding-success", value)));
        self.spread("breeding_success", SpreadKind::Uncertainty, error, "breeding-success-se");
        if let Some(without) = success_without_predators {
            // With no error of its own, this would make the result of an eradication look certain.
            let sd = error.min(0.7 * (without * (brood.unwrap_or(f64::MAX) - without)).sqrt());
            let parameter = chicks(self.answered("success-without-predators", without));
            let id = self.add(Parameter { illustrative_spread: sd > 0.0, ..parameter });
            self.spread(&id, SpreadKind::Uncertainty, sd, "breeding-success-se");
            if sd > 0.0 {
                self.draw_together(vec!["breeding_success".into(), id], SpreadKind::Uncertainty);
                self.study.notes.push(
                    "Breeding success without predators is taken to share the error of success with them."
                        .into(),
                );
            }
            let message = "Breeding success is lower without predators than with them, so removing them does harm. Check that the two are not swapped.";
            self.caution("success_without_predators < breeding_success", message);
        } else {
            let (label, help) =
                ("Chicks lost to predators".into(), "What each pair would gain if they were gone.".into());
            let parameter = self.answered("success-without-predators", 0.0);
            self.add(Parameter {
                id: "chicks_lost".into(),
                label,
                help,
                plausible: Some((0.0, 0.3)),
                ..chicks(parameter)
            });
        }
    }

    /// Adds `success`: breeding success after every change. `orphaned` is the factor for parents killed.
    pub fn realised_success(&mut self, orphaned: &str) {
        let colony = self.colony;
        let gain = match colony.success_without_predators {
            Some(_) => "(success_without_predators - breeding_success)",
            None => "chicks_lost",
        };
        let crowding = self.crowding("crowding-success");
        let formula =
            product(&[&format!("max(0, breeding_success + (1 - predators) * {gain})"), orphaned, &crowding]);
        let formula = colony.brood.map_or(formula.clone(), |brood| format!("min({brood}, {formula})"));
        let help = "Breeding success after changes to predators, bycatch and crowding.";
        let plausible = Some((0.0, colony.brood.unwrap_or((2.0 * colony.success.value).ceil().max(2.0))));
        self.add(Parameter {
            max: colony.brood,
            plausible,
            ..derived("success", "Overall breeding success", "chicks per pair", formula, help)
        });
        // Years vary about the mean that a scenario reaches, so that the largest brood clips nothing.
        let moved =
            colony.success_without_predators.is_some() || !orphaned.is_empty() || !crowding.is_empty();
        let holder = if moved { "success" } else { "breeding_success" };
        self.spread(holder, SpreadKind::Variation, colony.success.yearly, "breeding-success-sd");
    }
}
