//! The stages of a colony and the moves between them. Females are counted just before breeding.

use super::{
    answers::Colony,
    losses::{AtRisk, Losses},
    parameters::{Builder, derived, product},
    survival::{Phase, Survivals},
};
use crate::study::{Arrival, Birth, Catastrophe, Parameter, SpreadKind, Stage, Start, Transition};

pub fn is_adult(stage: &str) -> bool {
    !stage.contains("immature")
}

/// The ages that get a class of their own.
struct Ages {
    first_adult: u32,
    /// From this age on, survival no longer depends on age.
    settled: u32,
    oldest_immature: u32,
    /// Some birds stay in the oldest immature class.
    lingering: bool,
}

impl Ages {
    fn of(colony: &Colony) -> Self {
        let settled = colony.by_age.last().map_or(0, |(ages, _)| ages.end);
        let last_recruitment = colony.first_age + colony.recruitment.len() as u32 - 1;
        let lingering = colony.recruitment.last() != Some(&1.0);
        let oldest_immature =
            if lingering { (last_recruitment - 1).max(settled).max(2) } else { last_recruitment - 1 };
        Self { first_adult: colony.first_age, settled, oldest_immature, lingering }
    }

    fn immature(&self, age: u32) -> String {
        if self.lingering && age >= self.oldest_immature {
            "older_immature".into()
        } else {
            format!("immature_{age}")
        }
    }

    /// The stage of an adult or a resting bird of this age.
    fn grown(&self, stage: &str, age: u32) -> String {
        if age < self.settled { format!("young_{stage}_{age}") } else { stage.into() }
    }

    /// The age of each adult class from `youngest` on, the last of which holds all older birds.
    fn grown_ages(&self, youngest: u32) -> std::ops::RangeInclusive<u32> {
        youngest..=self.settled.max(youngest)
    }
}

impl Builder<'_> {
    /// Writes the parameters, stages and flows.
    pub fn life_cycle(&mut self, at_risk: Option<AtRisk>) {
        let (colony, ages) = (self.colony, Ages::of(self.colony));
        self.add(Parameter {
            illustrative: colony.number("pairs").is_none(),
            ..self.answered("pairs", colony.pairs())
        });
        self.study.start = Some(Start::Pairs("pairs".into()));
        let mut survivals = Survivals::new(self);
        self.observed_success();
        let losses = self.losses(at_risk);
        self.realised_success(&losses.chicks);
        let breeding = self.optional("breeding-share").unwrap_or_default();
        self.spread(&breeding, SpreadKind::Uncertainty, colony.breeding_share_error, "breeding-share-se");
        let classes = self.stages(&ages, &breeding);
        if let Some(at_risk) = at_risk.filter(|_| colony.fixed_kill()) {
            self.removals(at_risk, &classes);
        }
        self.immatures(&ages, &mut survivals, &losses);
        self.adults(&ages, &mut survivals, &losses, &breeding);
        survivals.finish(self);
        if !self.study.removals.is_empty() {
            let formula = "survival_before_kill * max(0, 1 - bycatch * bycatch_rate)";
            let help = "At today\u{2019}s numbers. Shown for reading only: the kill is taken as a number.";
            self.add(Parameter {
                max: Some(1.0),
                ..derived("survival", "Adult survival from all causes", "per year", formula, help)
            });
        }
        self.outside_forces();
    }

    /// Adds the stages, and returns the id of every class.
    fn stages(&mut self, ages: &Ages, breeding: &str) -> Vec<String> {
        let mut classes = Vec::new();
        let mut add = |id: &str, label: &str, span: Option<(u32, u32)>, breeds: bool| {
            match span {
                Some((first, last)) if first > last => return,
                Some((first, last)) => classes.extend((first..=last).map(|age| format!("{id}_{age}"))),
                None => classes.push(id.into()),
            }
            let share = if breeding.is_empty() { 1.0.into() } else { breeding.into() };
            self.study.stages.push(Stage {
                id: id.into(),
                label: label.into(),
                ages: span,
                breeding: breeds.then_some(share),
                start: None,
            });
        };
        add("immature", "Immature", Some((1, ages.oldest_immature - u32::from(ages.lingering))), false);
        if ages.lingering {
            add("older_immature", &format!("Immature, age {} and over", ages.oldest_immature), None, false);
        }
        let last_young = ages.settled.saturating_sub(1);
        add("young_adult", "Young adult", Some((ages.first_adult, last_young)), true);
        add("adult", "Adult", None, true);
        if self.colony.chose("biennial", "yes") {
            add("young_resting", "Young adult at rest", Some((ages.first_adult + 1, last_young)), false);
            add("resting", "Resting after a chick", None, false);
        }
        classes
    }

    /// Where an immature bird goes on reaching `age`, with the share that goes each way.
    fn recruiting(&mut self, ages: &Ages, age: u32) -> Vec<(String, String)> {
        let (shares, stay, start) = (&self.colony.recruitment, ages.immature(age), ages.grown("adult", age));
        let Some(place) = age.checked_sub(ages.first_adult) else { return vec![(stay, String::new())] };
        let place = (place as usize).min(shares.len() - 1);
        match shares[place] {
            0.0 => vec![(stay, String::new())],
            1.0 => vec![(start, String::new())],
            share => {
                let age = ages.first_adult as usize + place;
                let question =
                    if self.colony.text("recruitment").is_some() { "recruitment" } else { "first-breeding" };
                let id = self.add(Parameter {
                    id: format!("recruitment_{age}"),
                    label: format!(
                        "Recruitment at age {age}{}",
                        if place + 1 == shares.len() { " and over" } else { "" }
                    ),
                    unit: "share".into(),
                    help: "Of the birds that have not yet bred, those that now join the adults.".into(),
                    advanced: true,
                    ..self.answered(question, share)
                });
                vec![(stay, format!("(1 - {id})")), (start, id)]
            }
        }
    }

    fn transition(&mut self, from: String, to: String, factors: &[&str]) {
        let spared = self.spared("catastrophe-deaths");
        let rate = product(&[&product(factors), &spared]).into();
        self.study.transitions.push(Transition { from, to, rate });
    }

    fn immatures(&mut self, ages: &Ages, survivals: &mut Survivals, losses: &Losses) {
        for age in 1..=ages.oldest_immature {
            for (to, share) in self.recruiting(ages, age + 1) {
                let phase =
                    if is_adult(&to) && self.colony.fixed_kill() { Phase::Maturing } else { Phase::Immature };
                let survival = survivals.of(self, losses, age, phase);
                self.transition(ages.immature(age), to, &[&survival, &share]);
            }
        }
    }

    fn adults(&mut self, ages: &Ages, survivals: &mut Survivals, losses: &Losses, breeding: &str) {
        let biennial = self.colony.chose("biennial", "yes");
        let (first_year, spared) =
            (survivals.of(self, losses, 0, Phase::Fledgling), self.spared("catastrophe-chicks"));
        let successful = product(&[breeding, "success"]);
        for age in ages.grown_ages(ages.first_adult) {
            let (from, next) = (ages.grown("adult", age), ages.grown("adult", age + 1));
            let survival = survivals.of(self, losses, age, Phase::Adult);
            if biennial {
                self.transition(from.clone(), next, &[&survival, &format!("(1 - {successful})")]);
                self.transition(from.clone(), ages.grown("resting", age + 1), &[&survival, &successful]);
            } else {
                self.transition(from.clone(), next, &[&survival]);
            }
            for (to, share) in self.recruiting(ages, 1) {
                let rate = product(&["0.5", &successful, &first_year, &spared, &share]).into();
                self.study.births.push(Birth {
                    from: from.clone(),
                    to,
                    rate,
                    brood: self.colony.brood.map(|brood| brood as u32),
                });
            }
        }
        for age in ages.grown_ages(ages.first_adult + 1).filter(|_| biennial) {
            let survival = survivals.of(self, losses, age, Phase::Adult);
            self.transition(ages.grown("resting", age), ages.grown("adult", age + 1), &[&survival]);
        }
    }

    fn outside_forces(&mut self) {
        if let Some(chance) = self.optional("catastrophe-chance") {
            self.study.catastrophes.push(Catastrophe {
                id: "catastrophe".into(),
                label: "Catastrophe".into(),
                chance: chance.into(),
            });
        }
        if let Some(birds) = self.optional("immigrants") {
            self.study.arrivals.push(Arrival { birds: birds.into(), to: "adult".into() });
        }
        if let Some(ceiling) = self.optional("ceiling") {
            self.study.ceiling = Some(ceiling.into());
            self.caution("ceiling < pairs", "The colony already has more pairs than there is room for, so it is cut back in the first year.");
        }
    }
}
