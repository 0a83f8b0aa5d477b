//! Each estimate in plain words and small tables, the same on the page and the command line.

mod counts;
mod nests;
mod observers;
mod rings;

use serde::Serialize;
use tsify::Tsify;

use super::{Estimated, FieldEstimate};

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
}

fn range(interval: Estimated, write: impl Fn(f64) -> String) -> String {
    format!("{} to {}", write(interval.low), write(interval.high))
}
