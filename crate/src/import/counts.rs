//! Yearly counts: one series, a row for each sector and year, or a column for each sector or year.

use std::collections::BTreeMap;

use super::records::{Count, Counts};
use super::vocabulary::{mentions, names_total};
use super::{Cell, Outcome, Problem, Repeats, Role, Table, Years, fold};

/// A count and the cell that it came from.
struct Entry {
    year: Option<i32>,
    sector: usize,
    count: Option<f64>,
    row: usize,
    column: usize,
}

impl Table<'_> {
    pub fn counts(&mut self) -> Outcome<Counts> {
        let occasions = self.all(Role::Occasion);
        let by_year = !occasions.is_empty();
        if !by_year {
            self.require(Role::Year, "the year")?;
            self.require(Role::Count, "the counts")?;
        }
        self.settle_rows()?;
        let (row_sectors, row_names) = self.row_sectors(by_year)?;
        let columns = if by_year { occasions } else { self.all(Role::Count) };
        let years = if by_year { self.heading_years(&columns)? } else { self.optional_years()? };
        let mut entries = Vec::new();
        for (place, &column) in columns.iter().enumerate() {
            for (row, count) in self.numbers(column)?.into_iter().enumerate() {
                let (year, sector) = match by_year {
                    true => (years[place], row_sectors[row]),
                    false => (years[row], row_sectors[row] * columns.len() + place),
                };
                entries.push(Entry { year, sector, count, row, column });
            }
        }
        let headings: Vec<&str> = columns.iter().map(|&column| self.columns[column].name.as_str()).collect();
        let name = if columns.len() == 1 { headings[0] } else { "" }.to_owned();
        let sectors = match by_year || columns.len() == 1 {
            true => row_names,
            false => row_names
                .iter()
                .flat_map(|row| headings.iter().map(move |own| format!("{row} {own}").trim().into()))
                .collect(),
        };
        self.account_for(&entries)?;
        Ok(Counts { name, sectors, counts: self.combine(&entries)? })
    }

    /// Each row's sector, and the sectors' names.
    fn row_sectors(&mut self, by_year: bool) -> Outcome<(Vec<usize>, Vec<String>)> {
        let Some(column) = self.find(Role::Sector) else {
            let rows = &self.grid.rows;
            return Ok(match by_year {
                true => (
                    (0..rows.len()).collect(),
                    rows.iter().map(|row| format!("row {}", row.number)).collect(),
                ),
                false => (vec![0; rows.len()], vec![String::new()]),
            });
        };
        let totals: Vec<bool> = self.cells(column).map(|cell| names_total(&fold(&cell.text))).collect();
        if totals.contains(&false) {
            self.leave_out(&totals, "as a total");
        }
        let (places, names) = self.names(column);
        let chicks = names.iter().position(|name| mentions("chicks fledg* pollos poussins", &fold(name)));
        let chicks = chicks.filter(|_| names.len() > 1);
        if let Some(row) = places.iter().position(|place| place.is_some() && *place == chicks) {
            let reason = "is not a part of the colony, and would be added to the other rows. Remove it.";
            return Err(self.fault(row, column, reason));
        }
        let unnamed = |row| self.fault(row, column, "names no sector. Write the sector in every row.");
        let places = places.into_iter().enumerate().map(|(row, place)| place.ok_or_else(|| unnamed(row)));
        Ok((places.collect::<Outcome<_>>()?, names))
    }

    /// The years in the headings of `columns`, or `None` for a heading that has no number.
    pub(super) fn heading_years(&self, columns: &[usize]) -> Outcome<Vec<Option<i32>>> {
        let row = self.header_row.unwrap_or(1) - 1;
        let heading =
            |&column: &usize| Cell { text: self.heading_year(column).into(), row, column, exact: false };
        let cells: Vec<Cell> = columns.iter().map(heading).collect();
        let reader = Years::new(cells.iter(), self.options.season_start.unwrap_or(1));
        cells
            .iter()
            .map(|cell| cell.text.parse::<u8>().map_or_else(|_| reader.read(cell), |n| Ok(Some(n.into()))))
            .collect()
    }

    /// Notes the rows that give no count, and refuses counts that have lost their year.
    fn account_for(&mut self, entries: &[Entry]) -> Outcome<()> {
        let undated = || entries.iter().filter(|entry| entry.year.is_none() && entry.count.is_some());
        let last_row = self.grid.rows.len().saturating_sub(1);
        // A last row without a year is a total; any other is a count that would be lost.
        if let Some(entry) = undated().find(|entry| entry.row < last_row || self.find(Role::Year).is_none()) {
            return Err(self.fault(entry.row, entry.column, "has no year. Write the year of every count."));
        }
        let mut used = vec![false; self.grid.rows.len()];
        entries.iter().for_each(|entry| used[entry.row] |= entry.year.is_some() && entry.count.is_some());
        let unused: Vec<usize> = (0..used.len()).filter(|&row| !used[row]).collect();
        self.note_unused(&unused, "for having no count or no year");
        Ok(())
    }

    /// One count for each year and sector.
    fn combine(&self, entries: &[Entry]) -> Outcome<Vec<Count>> {
        let mut gathered: BTreeMap<(i32, usize), Vec<f64>> = BTreeMap::new();
        for entry in entries {
            let (Some(year), Some(count)) = (entry.year, entry.count) else { continue };
            let repeats = gathered.entry((year, entry.sector)).or_default();
            repeats.push(count);
            if repeats.len() > 1 && self.options.repeats.is_none() {
                return Err(self.ask_about_repeat(entry, year));
            }
        }
        let combined = gathered.into_iter().map(|((year, sector), repeats)| {
            let count = match self.options.repeats {
                Some(Repeats::Highest) => repeats.iter().copied().fold(0.0, f64::max),
                Some(Repeats::Mean) => repeats.iter().sum::<f64>() / repeats.len() as f64,
                Some(Repeats::Sum) | None => repeats.iter().sum(),
            };
            Count { year, sector, count }
        });
        Ok(combined.collect())
    }

    fn ask_about_repeat(&self, entry: &Entry, year: i32) -> Problem {
        let reason =
            format!("is a second count for {year}. What should be done with counts of the same year?");
        let mut question = self
            .fault(entry.row, entry.column, &reason)
            .answer("Add them: they are parts of the colony", "repeats", "sum")
            .answer("Take their mean: they count the same birds", "repeats", "mean")
            .answer("Take the highest", "repeats", "highest");
        if self.find(Role::Sector).is_none() {
            let names = self.all(Role::Unused).into_iter().filter(|&column| self.names(column).1.len() > 1);
            for answer in self.ask_column(String::new(), Role::Sector, names).answers {
                question = question.answer(
                    format!("{} names the sector", answer.label),
                    &answer.option,
                    answer.value,
                );
            }
        }
        question
    }
}
