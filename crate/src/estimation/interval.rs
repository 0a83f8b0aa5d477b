//! Estimates with their 95% intervals.

use serde::{Deserialize, Serialize};
use statrs::distribution::{Beta, ContinuousCDF, Gamma, StudentsT};
use tsify::Tsify;

use super::glm::Family;
use crate::solve;

/// The 97.5% point of the normal distribution.
pub const NORMAL: f64 = 1.959_963_984_540_054;

/// An estimate, its standard error and its 95% interval.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Estimated {
    pub value: f64,
    pub standard_error: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimated {
    /// From a centre and a standard error, reaching `reach` errors each way.
    pub fn around(value: f64, standard_error: f64, reach: f64) -> Self {
        Self {
            value,
            standard_error,
            low: value - reach * standard_error,
            high: value + reach * standard_error,
        }
    }

    /// The same estimate through a rising function; the error follows by the delta method.
    pub fn through(self, function: impl Fn(f64) -> f64, slope: impl Fn(f64) -> f64) -> Self {
        let value = function(self.value);
        let standard_error = self.standard_error * slope(value);
        Self { value, standard_error, low: function(self.low), high: function(self.high) }
    }

    /// The same estimate in another unit.
    pub fn times(self, factor: f64) -> Self {
        self.through(|value| value * factor, |_| factor)
    }
}

/// The 97.5% point of Student's t.
pub fn student(freedom: usize) -> f64 {
    match StudentsT::new(0.0, 1.0, freedom as f64) {
        Ok(distribution) if freedom < 5_000 => distribution.inverse_cdf(0.975),
        _ => NORMAL,
    }
}

/// A share or a rate from one sample, with Jeffreys' interval, which holds up at zero too.
pub fn one_sample(family: Family, events: f64, size: f64) -> Estimated {
    let value = events / size;
    let standard_error = (family.variance(value) / size).sqrt();
    let rest = if family == Family::Binomial { size - events } else { f64::INFINITY };
    if events.min(rest) > 1_000.0 {
        return Estimated::around(value, standard_error, NORMAL);
    }
    let rare = |events: f64, share: f64| {
        let distribution = Gamma::new(events + 0.5, 1.0).expect("a shape above zero");
        solve::root_between(&mut |x| distribution.cdf(x) - share, 0.0, 2.0 * events + 20.0).unwrap_or(events)
            / size
    };
    let quantile = |share: f64| match family {
        Family::Binomial if size < 1e5 => {
            let distribution = Beta::new(events + 0.5, rest + 0.5).expect("shapes above zero");
            solve::root_between(&mut |x| distribution.cdf(x) - share, 0.0, 1.0).unwrap_or(value)
        }
        _ if rest < events => 1.0 - rare(rest, 1.0 - share),
        _ => rare(events, share),
    };
    Estimated { value, standard_error, low: quantile(0.025).min(value), high: quantile(0.975).max(value) }
}
