//! Survival in words.

use super::{FieldSummary, range};
use crate::estimation::Survival;
use crate::import::{exactly, some_of};
use crate::wording::{fixed, percent, whole};

impl FieldSummary {
    pub(super) fn survival(&mut self, survival: &Survival) {
        let rate = |value: f64| percent(value, 1);
        self.headline = format!("{} of ringed birds survive each year.", rate(survival.recommended.value));
        self.details.push(format!(
            "The true rate is likely between {} and {} (95% interval), from {} birds over {} years. A living bird is seen in {} of years with field work.",
            rate(survival.recommended.low),
            rate(survival.recommended.high),
            whole(survival.birds),
            survival.last_year - survival.first_year + 1,
            percent(survival.recapture, 0)
        ));
        if survival.recommended_recapture_varies {
            self.details.push(format!(
                "Birds were easier to see in some years, and the estimate allows for that. Without it, survival is {}.",
                rate(survival.survival)
            ));
        }
        if !survival.years_without_effort.is_empty() {
            let years = some_of(survival.years_without_effort.iter().map(i32::to_string));
            self.details.push(format!("Years in which no birds were looked for: {years}."));
        }
        if survival.models[0].survival_varies {
            self.cautions.push(
                "Survival seems to differ between years, so its mean is less sure than the interval says."
                    .into(),
            );
        }
        if survival.never_seen > 0.0 {
            self.cautions.push(format!(
                "Left out for having no sighting at all: {}.",
                exactly(survival.never_seen as usize, "bird")
            ));
        }
        self.cautions.push("A bird that leaves for good, or loses its ring, counts as dead. Birds ringed as chicks pull the estimate down.".into());
        self.method = format!(
            "Cormack-Jolly-Seber, both rates constant: survival {} (standard error {}), recapture {} ({}), \u{2212}2 log L {}.",
            fixed(survival.survival, 5),
            fixed(survival.survival_standard_error, 5),
            fixed(survival.recapture, 5),
            survival.recapture_standard_error.map_or("at its limit".into(), |error| fixed(error, 5)),
            fixed(survival.minus_two_log_likelihood, 3)
        );
        let varies = |varies: bool| if varies { "by year" } else { "constant" };
        let best = survival.models[0].aicc.unwrap_or_default();
        let rows = survival.models.iter().map(|model| {
            [
                format!(
                    "Survival {}, recapture {}",
                    varies(model.survival_varies),
                    varies(model.recapture_varies)
                ),
                model.parameters.to_string(),
                model.aicc.map_or(model.failure.clone().unwrap_or_default(), |aicc| fixed(aicc, 2)),
                model.aicc.map_or(String::new(), |aicc| fixed(aicc - best, 2)),
            ]
        });
        self.table("Models, best first", ["Model", "Parameters", "AICc", "Above the best"], rows);
        let rows = survival.yearly.iter().map(|year| {
            let value = year.survival.map_or("not estimable".into(), |own| rate(own.value));
            [
                format!("{} to {}", year.from, year.to),
                value,
                year.survival.map_or(String::new(), |own| range(own, rate)),
            ]
        });
        self.table("Survival by year", ["Years", "Survival per year", "95% interval"], rows);
    }
}
