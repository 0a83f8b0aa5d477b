//! Breeding success: its mean, how much years truly differ, and what it depends on.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::glm::Family;
use super::interval::{Estimated, NORMAL, one_sample, student};
use super::regression::{self, Regression};
use crate::import::Interaction;
use crate::import::{Covariate, NestRecord, Nests, YEAR_ORIGIN};
use crate::{Error, Result, solve, wording};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct BreedingSuccess {
    /// Chicks fledged per nest, all records pooled.
    pub success: f64,
    pub standard_error: f64,
    pub low: f64,
    pub high: f64,
    /// The standard deviation between years that sampling does not explain. It takes three years.
    pub yearly_sd: Option<f64>,
    pub nests: f64,
    pub fledged: f64,
    pub broods: bool,
    pub years: Vec<YearSuccess>,
    /// On the year, counted from 2000.
    pub year_trend: Option<Regression>,
    /// On the covariates.
    pub regression: Option<Regression>,
    /// Why there are covariates and no regression.
    pub no_regression: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct YearSuccess {
    pub year: i32,
    pub nests: f64,
    pub fledged: f64,
    pub success: Estimated,
}

impl BreedingSuccess {
    /// A success as a percentage, or as chicks where a nest can raise several.
    pub(super) fn written(&self, success: f64) -> String {
        if self.broods { wording::fixed(success, 2) } else { wording::percent(success, 0) }
    }
}

impl Nests {
    pub(super) fn family(&self) -> Family {
        if self.broods { Family::Poisson } else { Family::Binomial }
    }

    pub fn success(&self, interaction: Interaction) -> Result<BreedingSuccess> {
        let family = self.family();
        let mut by_year: BTreeMap<Option<i32>, (f64, f64)> = BTreeMap::new();
        for record in &self.records {
            let totals = by_year.entry(record.year).or_default();
            *totals = (totals.0 + record.nests, totals.1 + record.fledged);
        }
        let samples: Vec<(f64, f64)> = by_year.values().copied().collect();
        let (nests, fledged) =
            samples.iter().fold((0.0, 0.0), |sum, sample| (sum.0 + sample.0, sum.1 + sample.1));
        if nests < 1.0 {
            return Err(Error::new(
                "No row gives both the nests and the chicks fledged. Check which column is which.",
            ));
        }
        let yearly_variance = (samples.len() > 2).then(|| yearly_variance(family, &samples, fledged / nests));
        let mean = match yearly_variance.filter(|_| family.variance(fledged / nests) > 0.0) {
            Some(between) => {
                let mean = fledged / nests;
                let parts =
                    samples.iter().map(|(own, _)| own * own * total_variance(family, mean, between, *own));
                let error = parts.sum::<f64>().sqrt() / nests / family.variance(mean);
                let reach = if between > 0.0 { student(samples.len() - 1) } else { NORMAL };
                Estimated { value: mean, ..family.back(Estimated::around(family.link(mean), error, reach)) }
            }
            None => one_sample(family, fledged, nests),
        };
        let years = by_year.iter().filter_map(|(year, &(nests, fledged))| {
            Some(YearSuccess { year: (*year)?, nests, fledged, success: one_sample(family, fledged, nests) })
        });
        let years: Vec<YearSuccess> = years.collect();
        let regression = (!self.covariates.is_empty()).then(|| regression::fit(self, interaction));
        Ok(BreedingSuccess {
            success: mean.value,
            standard_error: mean.standard_error,
            low: mean.low,
            high: mean.high,
            yearly_sd: yearly_variance.map(f64::sqrt),
            nests,
            fledged,
            broods: self.broods,
            year_trend: self.year_trend(&years),
            years,
            no_regression: regression.as_ref().and_then(|fit| Some(fit.as_ref().err()?.message.clone())),
            regression: regression.and_then(Result::ok),
        })
    }

    fn year_trend(&self, years: &[YearSuccess]) -> Option<Regression> {
        let record = |year: &YearSuccess| NestRecord {
            year: Some(year.year),
            nests: year.nests,
            fledged: year.fledged,
            covariates: vec![Some(f64::from(year.year - YEAR_ORIGIN))],
        };
        let covariates =
            vec![Covariate { name: format!("Year since {YEAR_ORIGIN}"), group: 0, is_amount: true }];
        let by_year = Self { records: years.iter().map(record).collect(), covariates, broods: self.broods };
        (years.len() > 2).then(|| regression::fit(&by_year, Interaction::None).ok())?
    }
}

/// The variance of one year's observed success: that between years, and that of sampling its nests.
fn total_variance(family: Family, mean: f64, between: f64, nests: f64) -> f64 {
    let shared = if family == Family::Binomial { between } else { 0.0 };
    between + (family.variance(mean) - shared) / nests
}

/// The variance between years at which the weighted squares equal their degrees of freedom
/// (the moment estimator of Williams 1982).
fn yearly_variance(family: Family, samples: &[(f64, f64)], mean: f64) -> f64 {
    let mut excess = |between: f64| {
        let weighted = || {
            samples.iter().map(|(nests, fledged)| {
                (1.0 / total_variance(family, mean, between, *nests), fledged / nests)
            })
        };
        let centre = weighted().map(|(weight, share)| weight * share).sum::<f64>()
            / weighted().map(|(weight, _)| weight).sum::<f64>();
        weighted().map(|(weight, share)| weight * (share - centre).powi(2)).sum::<f64>()
            - (samples.len() - 1) as f64
    };
    if family.variance(mean) == 0.0 || excess(0.0) <= 0.0 {
        return 0.0;
    }
    // No share can vary by more than its mean allows.
    let most = if family == Family::Binomial { 0.99 * family.variance(mean) } else { 100.0 };
    solve::root_between(&mut excess, 0.0, most).unwrap_or(most)
}
