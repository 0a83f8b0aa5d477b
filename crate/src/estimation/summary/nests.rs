//! Breeding success in words.

use super::{FieldSummary, range};
use crate::estimation::{BreedingSuccess, regression::Regression};
use crate::wording::{fixed, significant, whole};

impl FieldSummary {
    pub(super) fn success(&mut self, success: &BreedingSuccess) {
        let rate = |value: f64| success.written(value);
        self.headline = match success.broods {
            true => format!("A nest fledges {} chicks on average.", rate(success.success)),
            false => format!("{} of nests fledge a chick.", rate(success.success)),
        };
        self.details.push(format!(
            "The true mean is likely between {} and {} (95% interval), from {} chicks in {} nests.",
            rate(success.low),
            rate(success.high),
            whole(success.fledged),
            whole(success.nests)
        ));
        match success.yearly_sd {
            Some(0.0) => self.details.push("Years differ no more than chance explains.".into()),
            Some(sd) => self.details.push(format!(
                "Good and bad years differ from the mean by about {} (standard deviation, with sampling error taken out).",
                if success.broods { format!("{} chicks", fixed(sd, 2)) } else { format!("{} percentage points", fixed(sd * 100.0, 1)) }
            )),
            None => self.cautions.push("With fewer than three years, the interval leaves out the difference between good and bad years.".into()),
        }
        self.method = format!(
            "Pooled success {} (standard error {}).",
            fixed(success.success, 4),
            significant(success.standard_error, 3)
        );
        self.cautions.extend(
            success.no_regression.as_ref().map(|reason| format!("No regression can be given. {reason}")),
        );
        let kind = if success.broods { "Poisson regression" } else { "Logistic regression" };
        if let Some(regression) = &success.regression {
            self.effect(regression, rate);
            self.coefficients(&format!("{kind} on the possible causes"), regression);
        }
        if let Some(regression) = &success.year_trend {
            self.coefficients(&format!("{kind} on the year"), regression);
        }
        let rows = success.years.iter().map(|year| {
            [
                year.year.to_string(),
                whole(year.nests),
                whole(year.fledged),
                rate(year.success.value),
                range(year.success, rate),
            ]
        });
        self.table("Success by year", ["Year", "Nests", "Chicks fledged", "Success", "95% interval"], rows);
    }

    fn effect(&mut self, regression: &Regression, rate: impl Fn(f64) -> String) {
        let (first, last) = (regression.curve[0], regression.curve[regression.curve.len() - 1]);
        let clear = |low: f64, high: f64| low > 0.0 || high < 0.0;
        self.details.push(format!(
            "As \"{}\" goes from {} to {}, success goes from {} to {}{}.",
            regression.covariates[0].name,
            significant(first.0, 3),
            significant(last.0, 3),
            rate(first.1.value),
            rate(last.1.value),
            if clear(regression.first_slope.low, regression.first_slope.high) {
                ""
            } else {
                ", which could be chance"
            }
        ));
        for term in
            regression.terms.iter().filter(|term| term.covariates.len() == 2 && clear(term.low, term.high))
        {
            self.details.push(format!(
                "That effect depends on \"{}\".",
                regression.covariates[term.covariates[1]].name
            ));
        }
        if regression.nests_left_out > 0.0 {
            self.cautions.push(format!(
                "The regression leaves out {} nests that lack a possible cause.",
                whole(regression.nests_left_out)
            ));
        }
    }

    fn coefficients(&mut self, title: &str, regression: &Regression) {
        let rows = regression.terms.iter().map(|term| {
            let interval = format!("{} to {}", significant(term.low, 3), significant(term.high, 3));
            [
                term.name.clone(),
                significant(term.coefficient, 5),
                significant(term.standard_error, 5),
                interval,
            ]
        });
        let widened = if regression.dispersion > 1.0 {
            format!(" (intervals widened for dispersion {})", fixed(regression.dispersion, 2))
        } else {
            String::new()
        };
        self.table(
            &format!("{title}{widened}"),
            ["Term", "Coefficient", "Standard error", "95% interval"],
            rows,
        );
    }
}
