//! All the answers together, read and checked against each other.

use std::{collections::BTreeMap, ops::Range};

use super::{
    Answers, Species, notation,
    questions::{self, Kind, question},
};
use crate::{
    import::{Outcome, Problem, shortened},
    wording,
};

/// The pairs of a colony that has a species and no count.
pub const STAND_IN_PAIRS: f64 = 1000.0;

/// A rate with its standard error and its deviation between years.
#[derive(Debug, Clone, Copy, Default)]
pub struct Rate {
    pub value: f64,
    pub error: f64,
    pub yearly: f64,
}

/// What the form was told. Shares are from 0 to 1, and survival is yearly.
#[derive(Debug, Default)]
pub struct Colony {
    pub species: Option<Species>,
    pub typed: Answers,
    /// The species' answers to the other questions.
    pub defaults: Answers,
    numbers: BTreeMap<&'static str, f64>,
    /// The youngest age at which any bird breeds.
    pub first_age: u32,
    /// Of the birds yet to breed, the share that starts at `first_age` and at each age after.
    pub recruitment: Vec<f64>,
    pub adult: Rate,
    pub juvenile: Option<Rate>,
    pub by_age: Vec<(Range<u32>, Rate)>,
    pub success: Rate,
    pub success_without_predators: Option<f64>,
    pub breeding_share_error: f64,
    pub brood: Option<f64>,
    pub problems: Vec<Problem>,
    /// Questions that must be answered, and are blank.
    pub missing: Vec<&'static str>,
    pub notes: Vec<String>,
}

impl Colony {
    pub fn read(typed: Answers, species: Option<Species>) -> Self {
        let defaults = species.as_ref().map(|species| species.defaults(&typed)).unwrap_or_default();
        let mut colony = Self { typed, defaults, species, ..Self::default() };
        colony.read_plain();
        colony.read_survival();
        colony.read_breeding();
        colony.check_threats();
        colony
    }

    pub fn text(&self, id: &str) -> Option<&str> {
        self.typed.get(id).or(self.defaults.get(id)).map(String::as_str)
    }

    pub fn number(&self, id: &str) -> Option<f64> {
        self.numbers.get(id).copied()
    }

    /// Whether the answer is a number above zero.
    pub fn has(&self, id: &str) -> bool {
        self.number(id).is_some_and(|number| number > 0.0)
    }

    pub fn chose(&self, id: &str, choice: &str) -> bool {
        self.text(id).is_some_and(|text| text.eq_ignore_ascii_case(choice))
    }

    pub fn has_bycatch(&self) -> bool {
        self.has("birds-killed") || self.has("bycatch-rate")
    }

    pub fn has_predators(&self) -> bool {
        self.success_without_predators.is_some() || self.has("adult-predation")
    }

    /// Whether fisheries kill the same number every year.
    pub fn fixed_kill(&self) -> bool {
        self.has("birds-killed") && self.chose("bycatch-as", "number")
    }

    pub fn young_risk(&self) -> f64 {
        self.number("young-bycatch").unwrap_or(1.0)
    }

    /// The highest rate of bycatch that leaves some birds of every age.
    pub fn most_bycatch(&self) -> f64 {
        0.99 / self.young_risk().max(1.0)
    }

    pub fn pairs(&self) -> f64 {
        self.number("pairs").unwrap_or(STAND_IN_PAIRS)
    }

    /// The mean age at first breeding that the schedule gives, leaving deaths aside.
    fn mean_first_breeding(&self) -> f64 {
        let Some((last, earlier)) = self.recruitment.split_last() else { return 1.0 };
        let wait = earlier.iter().rev().fold((1.0 - last) / last, |wait, share| (1.0 - share) * (1.0 + wait));
        f64::from(self.first_age) + wait
    }

    fn refuse(&mut self, id: &str, mut problem: Problem) {
        problem.place = Some(id.into());
        problem.answers.iter_mut().for_each(|answer| answer.option = id.into());
        self.problems.push(problem);
    }

    fn get<T>(&mut self, id: &str, read: impl FnOnce(&str) -> Outcome<T>) -> Option<T> {
        read(self.text(id)?).map_err(|problem| self.refuse(id, problem)).ok()
    }

    fn require(&mut self, id: &'static str) {
        if self.text(id).is_none() {
            self.missing.push(id);
            self.refuse(
                id,
                Problem::new(format!("{} is needed. Give it, or choose a species.", question(id).label)),
            );
        }
    }

    fn choose(&mut self, id: &str, message: String) {
        let offer =
            |problem: Problem, choice: &questions::FormChoice| problem.answer(choice.label, id, choice.id);
        self.refuse(id, question(id).choices.iter().fold(Problem::new(message), offer));
    }

    fn read_plain(&mut self) {
        let known = || questions::all().map(|question| question.id).chain(["species"]);
        for id in self.typed.keys().filter(|id| known().all(|known| known != *id)) {
            let mend = wording::suggestion(id, known());
            self.problems
                .push(Problem::new(format!("The form has no question \"{}\". {mend}", shortened(id))));
        }
        if self.species.is_none() {
            self.require("pairs");
        }
        for question in questions::all() {
            let Some(text) = self.text(question.id).map(shortened) else { continue };
            if question.kind != Kind::Text {
                let number = self.get(question.id, |text| notation::of_kind(text, question.kind));
                self.numbers.extend(number.map(|number| (question.id, number)));
            } else if !question.choices.is_empty()
                && !question.choices.iter().any(|choice| self.chose(question.id, choice.id))
            {
                self.choose(question.id, format!("\"{text}\" is not one of the choices."));
            }
            if !question.follows.is_empty() && question.follows.iter().all(|id| self.text(id).is_none()) {
                self.unused(question.id, question.follows[0]);
            }
        }
    }

    fn unused(&mut self, id: &str, needed: &str) {
        if self.typed.contains_key(id) {
            let message = format!(
                "This does nothing without \u{201c}{}\u{201d}. Give that too, or clear this.",
                question(needed).label
            );
            self.refuse(id, Problem::new(message));
        }
    }

    /// The standard error of a mean between 0 and `most`, whose interval has ends that `end` reads.
    fn error(&mut self, id: &str, mean: f64, most: f64, end: impl Fn(&str) -> Outcome<f64>) -> f64 {
        let read = |text: &str| notation::interval(text, mean, &end);
        match self.text(&format!("{id}-se")).and_then(read) {
            Some(error) => self.get(&format!("{id}-se"), |_| error).unwrap_or_default(),
            None => self.deviation(id, "se", mean, most),
        }
    }

    fn deviation(&mut self, id: &str, ending: &str, mean: f64, most: f64) -> f64 {
        let spread = format!("{id}-{ending}");
        // The library writes its deviations as shares, however the mean was typed.
        let mean_text =
            self.text(id).filter(|_| self.typed.contains_key(&spread)).unwrap_or_default().to_owned();
        let given =
            self.get(&spread, |text| notation::deviation(text, mean, &mean_text, most)).unwrap_or_default();
        let fitting = 0.7 * (mean * (most - mean)).sqrt();
        if given == 0.0 || given <= fitting || self.typed.contains_key(&spread) {
            return given;
        }
        let [given, shown] = [given, fitting].map(|value| wording::significant(value, 3));
        self.notes.push(format!(
            "{}: the published deviation of {given} is too large for this mean, so {shown} is used.",
            question(id).label
        ));
        fitting
    }

    fn survival(&mut self, id: &str) -> Option<Rate> {
        let first_breeding = self.mean_first_breeding();
        let typed = self.get(id, |text| notation::survival(text, first_breeding))?;
        let value = typed.yearly();
        if typed.years != 1.0 {
            self.notes.push(format!(
                "{} of {} over {} years is {} a year.",
                question(id).label,
                wording::significant(typed.overall, 3),
                wording::significant(typed.years, 3),
                wording::fixed(value, 3)
            ));
        }
        // The delta method carries the error from the whole period to one year.
        let error =
            self.error(id, typed.overall, 1.0, notation::share) * value / (typed.years * typed.overall);
        Some(Rate { value, error, yearly: self.deviation(id, "sd", value, 1.0) })
    }

    fn read_survival(&mut self) {
        self.require("first-breeding");
        let age = self.get("first-breeding", notation::age).unwrap_or(1.0);
        self.first_age = age as u32;
        self.recruitment = match self.get("recruitment", notation::recruitment) {
            Some(_) if age.fract() > 0.0 => {
                let message = "With recruitment by age, give the youngest age at which any bird breeds, as a whole number.";
                self.refuse("first-breeding", Problem::new(message));
                vec![1.0]
            }
            Some(shares) => shares,
            None if age.fract() > 0.0 => vec![((1.0 - age.fract()) * 1e9).round() / 1e9, 1.0],
            None => vec![1.0],
        };
        self.require("adult-survival");
        self.adult = self.survival("adult-survival").unwrap_or_default();
        let bands = self.get("survival-by-age", notation::survival_by_age).unwrap_or_default();
        self.by_age = bands
            .into_iter()
            .map(|(ages, value, yearly)| (ages, Rate { value, error: 0.0, yearly }))
            .collect();
        if self.text("survival-by-age").is_none() {
            self.require("juvenile-survival");
        }
        if self.text("juvenile-survival").is_some() && !self.chose("juvenile-survival", "as adults") {
            self.juvenile = self.survival("juvenile-survival");
        } else if !self.missing.contains(&"juvenile-survival") {
            self.unused("juvenile-survival-sd", "juvenile-survival");
            self.unused("juvenile-survival-se", "juvenile-survival");
        }
    }

    fn read_breeding(&mut self) {
        self.require("breeding-success");
        let given = self.number("brood");
        let read = |text: &str| notation::success(text, given);
        self.success_without_predators = self.get("success-without-predators", read);
        let Some(value) = self.get("breeding-success", read) else { return };
        let best = value.max(self.success_without_predators.unwrap_or_default());
        self.brood = given.or((best <= 1.0).then_some(1.0));
        let most = self.brood.unwrap_or(f64::INFINITY);
        let error = self.error("breeding-success", value, most, |end| notation::success(end, None));
        self.success = Rate { value, error, yearly: self.deviation("breeding-success", "sd", value, most) };
        match self.number("breeding-share") {
            Some(0.0) => self.refuse(
                "breeding-share",
                Problem::new("If no adult breeds, there are no pairs. Use a share above zero."),
            ),
            Some(share) => {
                self.breeding_share_error = self.error("breeding-share", share, 1.0, notation::share)
            }
            None => {}
        }
        if self.chose("biennial", "yes") && self.brood != Some(1.0) {
            let message = "A year off after success needs a brood of one, so that success is the share of pairs that rest. Use \u{201c}Adults that breed in a year\u{201d} instead.";
            self.refuse("biennial", Problem::new(message));
        }
    }

    fn check_threats(&mut self) {
        if self.has("birds-killed") && self.has("bycatch-rate") {
            self.refuse(
                "bycatch-rate",
                Problem::new("Bycatch is also given as birds killed. Clear one of the two."),
            );
        }
        if self.number("bycatch-rate").is_some_and(|rate| rate > self.most_bycatch()) {
            self.refuse(
                "young-bycatch",
                Problem::new("At this risk every young bird is killed. Lower it, or the rate."),
            );
        }
        for (id, asked, deaths) in [
            ("bycatch-included", self.has_bycatch(), "this bycatch"),
            ("predation-included", self.has("adult-predation"), "the adults that predators take"),
        ] {
            if asked && self.text(id).is_none() {
                self.missing.push(id);
                self.choose(id, format!("Do the rates given already include {deaths}? If so, adding it would count deaths twice."));
            }
        }
        if self.number("ceiling") == Some(0.0) {
            self.refuse(
                "ceiling",
                Problem::new("There must be room for at least one pair. For no limit, leave this blank."),
            );
        }
        if self.has("catastrophe-chance")
            && !self.has("catastrophe-deaths")
            && !self.has("catastrophe-chicks")
        {
            self.missing.push("catastrophe-deaths");
            self.refuse(
                "catastrophe-deaths",
                Problem::new("Say what share of birds or chicks a catastrophe kills."),
            );
        }
    }
}
