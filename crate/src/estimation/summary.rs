//! Each estimate in plain words and small tables, the same on the page and the command line.

use std::collections::BTreeMap;

use serde::Serialize;
use tsify::Tsify;

use super::bycatch::ClosureEffect;
use super::regression::Regression;
use super::{BreedingSuccess, Bycatch, FieldEstimate, Interval, Survival, Trend};
use crate::import::{exactly, some_of};
use crate::wording::{self, count, fixed, percent, significant, whole};

#[derive(Debug, Clone, PartialEq, Default, Serialize, Tsify)]
pub struct FieldSummary {
    /// The finding, in one sentence.
    pub headline: String,
    pub details: Vec<String>,
    /// What limits the estimate.
    pub cautions: Vec<String>,
    pub method: String,
    pub tables: Vec<FieldTable>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct FieldTable {
    pub title: String,
    /// The headings first.
    pub rows: Vec<Vec<String>>,
}

impl FieldSummary {
    pub fn new(estimate: &FieldEstimate) -> Self {
        let mut summary = Self::default();
        match estimate {
            FieldEstimate::Counts(trend) => summary.trend(trend),
            FieldEstimate::Nests(success) => summary.success(success),
            FieldEstimate::Rings(survival) => summary.survival(survival),
            FieldEstimate::Observers(bycatch) => summary.bycatch(bycatch),
        }
        summary
    }

    fn table<const N: usize>(
        &mut self,
        title: &str,
        headings: [&str; N],
        rows: impl Iterator<Item = [String; N]>,
    ) {
        let rows: Vec<Vec<String>> =
            std::iter::once(headings.map(String::from)).chain(rows).map(Vec::from).collect();
        self.tables.extend((rows.len() > 1).then(|| FieldTable { title: title.into(), rows }));
    }

    fn trend(&mut self, trend: &Trend) {
        let change = percent((trend.lambda - 1.0).abs(), 1);
        self.headline = match (trend.high < 1.0, trend.low > 1.0) {
            (true, _) if change != "0.0%" => format!("The counts are falling by {change} a year."),
            (_, true) if change != "0.0%" => format!("The counts are rising by {change} a year."),
            _ => format!("The counts show no clear trend: {} a year.", wording::trend(trend.lambda)),
        };
        let (first, last) = (trend.years[0].year, trend.years[trend.years.len() - 1].year);
        self.details.push(format!(
            "The true change is likely between {} and {} a year (95% interval), from {} of counts between {first} and {last}.",
            wording::trend(trend.low),
            wording::trend(trend.high),
            exactly(trend.years.len(), "year"),
        ));
        if !trend.filled.is_empty() {
            let filled = trend
                .filled
                .iter()
                .map(|cell| format!("{} in {} ({})", cell.sector, cell.year, whole(cell.count)));
            self.details.push(format!("Filled in from the other sectors and years: {}.", some_of(filled)));
        }
        let mut gaps: BTreeMap<&str, usize> = BTreeMap::new();
        trend.filled.iter().for_each(|cell| *gaps.entry(&cell.sector).or_default() += 1);
        let once = some_of(
            gaps.into_iter()
                .filter(|(_, gaps)| gaps + 1 == trend.years.len())
                .map(|(sector, _)| format!("\"{sector}\"")),
        );
        if !once.is_empty() {
            self.cautions.push(format!(
                "Counted only once, and added to every other year: {once}. Check the spelling."
            ));
        }
        if trend.years.iter().any(|year| year.filled > year.count / 2.0) {
            self.cautions.push("In some years most of the total is filled in, so the trend is less sure than its interval says.".into());
        }
        self.method = format!(
            "Log-linear quasi-Poisson regression: lambda {} ({} to {}), slope {} (standard error {}), dispersion {}.",
            fixed(trend.lambda, 4),
            fixed(trend.low, 4),
            fixed(trend.high, 4),
            significant(trend.slope, 5),
            significant(trend.standard_error, 5),
            fixed(trend.dispersion, 2)
        );
        let amount = |value: f64| if value < 10.0 { significant(value, 3) } else { whole(value) };
        let rows = trend.years.iter().map(|year| {
            [
                year.year.to_string(),
                amount(year.count),
                amount(year.filled),
                amount(year.fitted.value),
                range(year.fitted, amount),
            ]
        });
        self.table(
            "Counts by year",
            ["Year", "Count", "Of which filled in", "Trend line", "95% interval"],
            rows,
        );
    }

    fn success(&mut self, success: &BreedingSuccess) {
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

    fn survival(&mut self, survival: &Survival) {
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

    fn bycatch(&mut self, bycatch: &Bycatch) {
        let rate = |value: f64| significant(value, 2);
        self.headline = format!("{} birds are caught for every 1,000 hooks.", rate(bycatch.rate));
        self.details.push(format!(
            "The true rate is likely between {} and {} (95% interval), from {} birds on {} watched hooks.",
            rate(bycatch.low),
            rate(bycatch.high),
            whole(bycatch.birds),
            whole(bycatch.hooks)
        ));
        self.details.push(format!(
            "That is about {} birds a year ({}), of both sexes, on the {} hooks {} a year.",
            count(bycatch.birds_per_year.value),
            range(bycatch.birds_per_year, count),
            count(bycatch.hooks_per_year),
            if bycatch.whole_fishery { "set" } else { "watched" }
        ));
        if !bycatch.whole_fishery {
            self.cautions.push("Hooks that nobody watched catch birds too. Give the hooks that the whole fishery sets in a year.".into());
        }
        if bycatch.years.is_empty() {
            self.cautions.push("The table has no years, so it is taken to cover one.".into());
        }
        self.cautions.extend(bycatch.no_regression.clone());
        self.method = format!(
            "Pooled rate {} (standard error {}).",
            significant(bycatch.rate, 5),
            significant(bycatch.standard_error, 3)
        );
        if let Some(fit) = &bycatch.regression {
            self.details.push(match (fit.high < 0.0, fit.low > 0.0) {
                (true, _) => format!(
                    "The rate halves with every {} km from the colony.",
                    count(2f64.ln() / -fit.slope)
                ),
                (_, true) => {
                    "The rate rises with distance from the colony, so a closure would catch more birds."
                        .into()
                }
                _ => "The rate does not clearly change with distance from the colony.".into(),
            });
            self.method += &format!(
                " Poisson regression of the log rate per 1,000 hooks: intercept {}, slope {} per km (standard error {}), dispersion {}.",
                significant(fit.intercept, 6),
                significant(fit.slope, 6),
                significant(fit.standard_error, 3),
                fixed(fit.dispersion, 2)
            );
        }
        self.details.extend(bycatch.closure.as_ref().map(describe_closure));
        let rows = bycatch.closures.iter().map(|closure| {
            [
                significant(closure.radius, 6),
                percent(closure.effort_moved, 0),
                format!(
                    "{} ({})",
                    percent(closure.share_avoided.value, 0),
                    range(closure.share_avoided, |share| percent(share, 0))
                ),
                count(closure.birds_avoided_per_year),
                closure.catch_lost_per_year.map_or("not known".into(), count),
            ]
        });
        let headings =
            ["Radius, km", "Hooks moved", "Bycatch avoided", "Birds saved a year", "Catch value lost a year"];
        self.table("Closures around the colony", headings, rows);
        let rows = bycatch.years.iter().map(|year| {
            [
                year.year.to_string(),
                whole(year.hooks),
                whole(year.birds),
                rate(year.rate.value),
                range(year.rate, rate),
            ]
        });
        self.table(
            "Bycatch by year",
            ["Year", "Hooks watched", "Birds", "Per 1,000 hooks", "95% interval"],
            rows,
        );
    }
}

fn describe_closure(closure: &ClosureEffect) -> String {
    let share = closure.share_avoided;
    let lost = closure.catch_lost_per_year.map_or(String::new(), |lost| {
        format!(
            " The catch is worth about {} {} a year.",
            count(lost.abs()),
            if lost < 0.0 { "more" } else { "less" }
        )
    });
    format!(
        "Closing the sea within {} km, with its hooks moving farther out, changes bycatch by {} ({} to {}): about {} birds {} a year.{lost}",
        significant(closure.radius, 6),
        percent(-share.value, 0),
        percent(-share.high, 0),
        percent(-share.low, 0),
        count(closure.birds_avoided_per_year.abs()),
        if share.value < 0.0 { "more" } else { "fewer" },
    )
}

fn range(interval: Interval, write: impl Fn(f64) -> String) -> String {
    format!("{} to {}", write(interval.low), write(interval.high))
}
