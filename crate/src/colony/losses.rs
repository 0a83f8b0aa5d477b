//! Birds killed at sea and on land, as factors on survival.
//!
//! A rate of loss is the share killed of the birds that would have lived through the year. Where the
//! rates given already include a loss, its factor is 1 today and rises as the threat is cut.

use super::{
    answers::Colony,
    life_cycle::is_adult,
    parameters::{Builder, derived, product},
};
use crate::{
    demography::Dominant,
    import::{Outcome, Problem},
    model::{Conditions, Model},
    solve,
    study::{Parameter, Removal},
    wording,
};

/// The birds that a reported kill is taken from.
#[derive(Debug, Clone, Copy)]
pub struct AtRisk {
    /// Birds for each pair, with young ones weighted by their risk.
    per_pair: f64,
    /// The share of the kill that falls on adults.
    adults: f64,
}

/// Factors as formulas, empty where there is none.
pub struct Losses {
    pub adults: String,
    pub young: String,
    pub chicks: String,
}

fn escape(threat: &str, rate: &str, included: bool) -> String {
    let escape = format!("max(0, 1 - {threat} * {rate})");
    if included { format!("{escape} / max(0.01, 1 - {rate})") } else { escape }
}

impl Builder<'_> {
    /// Without `at_risk`, bycatch is a plain rate.
    pub fn losses(&mut self, at_risk: Option<AtRisk>) -> Losses {
        let colony = self.colony;
        let (included, fixed) =
            (!colony.chose("bycatch-included", "no"), at_risk.is_some() && colony.fixed_kill());
        self.bycatch_rate(at_risk);
        // A fixed number is removed afterwards, so its factor only puts back what was observed.
        let at_sea = |rate: &str| match (fixed, included) {
            (true, true) => format!("1 / max(0.01, 1 - {rate})"),
            (true, false) => String::new(),
            (false, _) => escape("bycatch", rate, included),
        };
        let taken_included = colony.chose("predation-included", "yes");
        let taken = self.optional("adult-predation");
        let on_land = taken.as_ref().map_or(String::new(), |rate| escape("predators", rate, taken_included));
        let adults = self.factor("adult_change", "adult", product(&[&at_sea("bycatch_rate"), &on_land]));
        let mut young = String::new();
        if colony.has_bycatch() && colony.young_risk() > 0.0 {
            if !fixed || included {
                self.add(Parameter { advanced: true, ..self.answered("young-bycatch", colony.young_risk()) });
            }
            young =
                self.factor("young_change", "young birds\u{2019}", at_sea("young_bycatch * bycatch_rate"));
        }
        let season = colony.has_bycatch().then(|| self.optional("season-bycatch")).flatten();
        // A chick needs both its parents.
        let chicks = season.map_or(String::new(), |share| {
            format!("({})^2", escape("bycatch", &format!("{share} * bycatch_rate"), included))
        });
        let inside =
            [(included, "(1 - bycatch_rate)"), (taken_included && taken.is_some(), "(1 - adult_predation)")];
        let spared = product(&inside.map(|(included, factor)| if included { factor } else { "" }));
        if !spared.is_empty() {
            let message = "More adults are said to be killed than die in all, at this adult survival. Survival is held at 100% once the killing stops, which flatters that action. Check the kill, the pairs and the survival.";
            self.caution(format!("adult_survival > {spared}"), message);
        }
        Losses { adults, young, chicks }
    }

    fn factor(&mut self, id: &str, whose: &str, formula: String) -> String {
        if formula.is_empty() {
            return formula;
        }
        let (label, help) =
            (format!("Effect of threats on {whose} survival"), "Multiplies the survival that was entered.");
        self.add(derived(id, &label, "times", formula, help))
    }

    fn bycatch_rate(&mut self, at_risk: Option<AtRisk>) {
        let colony = self.colony;
        let (label, help) = (
            "Adults killed by fisheries",
            "The share killed, of those that would have lived through the year.",
        );
        let Some(AtRisk { per_pair, .. }) = at_risk else {
            let rate = self.answered("bycatch-rate", colony.number("bycatch-rate").unwrap_or_default());
            self.add(Parameter { label: label.into(), help: help.into(), ..rate });
            return;
        };
        self.add(self.answered("birds-killed", colony.number("birds-killed").unwrap_or_default()));
        let about = "Birds that would live through the year, with young ones weighted by their risk.";
        let source = "Worked out from the answers in the colony form".into();
        self.add(Parameter {
            source,
            ..derived("birds_at_risk", "Birds at risk of bycatch", "per pair", per_pair, about)
        });
        let share = "birds_killed / max(1e-9, pairs * birds_at_risk)";
        self.add(derived(
            "bycatch_rate",
            label,
            "per year",
            format!("min({}, {share})", colony.most_bycatch()),
            help,
        ));
        self.study.safe_limits.birds_killed = Some("birds_killed".into());
        if colony.fixed_kill() {
            self.caution(
                format!("{share} >= 1"),
                "More birds are killed in a year than the colony has. Deaths stop at the birds there are.",
            );
        }
    }

    /// Takes a fixed kill from the birds that were aged one or more during the year.
    pub fn removals(&mut self, at_risk: AtRisk, stages: &[String]) {
        let (adults, young): (Vec<String>, Vec<String>) =
            stages.iter().filter(|stage| *stage != "immature_1").cloned().partition(|stage| is_adult(stage));
        let parts = match self.colony.young_risk() {
            1.0 => vec![(1.0, [young, adults].concat())],
            _ => vec![(at_risk.adults, adults), (1.0 - at_risk.adults, young)],
        };
        for (share, from) in parts.into_iter().filter(|(share, from)| *share > 0.0 && !from.is_empty()) {
            let share = if share == 1.0 { String::new() } else { share.to_string() };
            self.study
                .removals
                .push(Removal { birds: product(&[&share, "birds_killed * bycatch"]).into(), from });
        }
    }
}

/// Finds the birds at risk at the rate that kills the reported number. `trial` has bycatch as a rate.
pub fn at_risk(colony: &Colony, trial: &Model) -> Outcome<AtRisk> {
    let quantity = trial.quantity("bycatch_rate")?;
    let mut dynamics = trial.under(&Conditions::default().pinning(quantity, 0.0))?;
    let mut at = |rate: f64| {
        dynamics.pin(quantity, rate);
        let cycle = dynamics.rates();
        let stable = Dominant::of(&cycle.matrix())?.stable;
        let (_, [pairs]) = trial.census(&stable.iter().map(|share| [*share]).collect::<Vec<_>>());
        let (mut all, mut adults) = (0.0, 0.0);
        for link in &trial.layout.transitions {
            let adult =
                is_adult(&trial.layout.stages[if colony.fixed_kill() { link.to } else { link.from }].id);
            let risk = if adult { 1.0 } else { colony.young_risk() };
            let birds =
                2.0 * stable[link.from] * cycle.survival[(link.to, link.from)] * risk / (1.0 - risk * rate);
            all += birds;
            adults += if adult { birds } else { 0.0 };
        }
        Some(AtRisk { per_pair: all / pairs, adults: adults / all })
            .filter(|found| found.per_pair.is_finite())
    };
    let unfished =
        at(0.0).ok_or_else(|| Problem::new("These rates leave no breeders. Check the survival."))?;
    let killed = colony.number("birds-killed").unwrap_or_default();
    let (per_pair, included) = (killed / colony.pairs(), colony.chose("bycatch-included", "yes"));
    let mut excess = |rate: f64| at(rate).map_or(1.0, |found| rate * found.per_pair - per_pair);
    let rate = (included || per_pair < unfished.per_pair)
        .then(|| solve::root_between(&mut excess, 0.0, colony.most_bycatch()))
        .flatten();
    match rate.and_then(at) {
        Some(found) => Ok(found),
        None if included || colony.fixed_kill() => Ok(unfished),
        None => Err(Problem::at(
            "birds-killed",
            format!(
                "Only about {} would live through the year, so this would kill them all. Count only this colony\u{2019}s share of the bycatch.",
                wording::counted(unfished.per_pair * colony.pairs(), "bird")
            ),
        )),
    }
}
