//! What a column's cells look like, judged from the first few hundred.

use super::vocabulary::yes_or_no;
use super::year::is_calendar_year;
use super::{Cell, Row, Table, is_missing};

const CELLS_SAMPLED: usize = 500;

impl Table<'_> {
    pub(super) fn sample(&self, column: usize) -> impl Iterator<Item = &Cell> + Clone {
        self.cells(column).filter(|cell| !is_missing(&cell.text)).take(CELLS_SAMPLED)
    }

    /// Rough values, for comparing columns.
    pub(super) fn values(&self, column: usize) -> impl Iterator<Item = f64> {
        self.sample(column).filter_map(|cell| cell.text.replace([',', ' '], "").parse().ok())
    }

    pub(super) fn is_mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        2 * self.sample(column).filter(|cell| test(&cell.text)).count() > self.sample(column).count()
    }

    pub(super) fn is_years(&self, column: usize) -> bool {
        self.is_mostly(column, is_calendar_year)
    }

    pub(super) fn is_marks(&self, column: usize) -> bool {
        self.is_mostly(column, |text| matches!(text, "0" | "1" | "0.0" | "1.0") || yes_or_no(text).is_some())
    }

    pub(super) fn is_histories(&self, column: usize) -> bool {
        let is_history = |text: &str| text.len() > 2 && text.chars().all(|mark| "01.".contains(mark));
        let is_unlike_a_number = |cell: &Cell| cell.text.starts_with('0') && !cell.text.contains('.');
        self.is_mostly(column, is_history) && self.sample(column).any(is_unlike_a_number)
    }

    /// Whether two or more of a column's names come back, as opposed to one name and a few remarks.
    pub(super) fn is_divided(&self, column: usize) -> bool {
        let (places, names) = self.names(column);
        let mut times = vec![0; names.len()];
        places.into_iter().flatten().for_each(|place| times[place] += 1);
        times.into_iter().filter(|times| *times > 1).count() > 1
    }

    /// Whether `total` is the sum of `parts` in most rows.
    pub(super) fn is_sum(&self, total: usize, parts: &[usize]) -> bool {
        let value = |cell: &Cell| cell.text.replace([',', '.', ' '], "").parse::<f64>().unwrap_or(0.0);
        let adds_up = |row: &&Row| {
            parts.iter().map(|&part| value(&row.cells[part])).sum::<f64>() == value(&row.cells[total])
        };
        2 * self.grid.rows.iter().filter(adds_up).count() > self.grid.rows.len()
    }
}
