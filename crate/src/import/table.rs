//! A grid with named columns and rows of data, which keeps account of every row that it leaves out.

use super::grid::{CELLS, column_letters};
use super::text::{quoted, some_of};
use super::vocabulary::{ASIDE, mentions, names_total, yes_or_no};
use super::year::is_value;
use super::{Blanks, Cell, FieldOptions, Grid, Outcome, Problem, Role, Row, fold, header, is_missing};
use crate::limits;

pub struct Column {
    /// The heading, or "Column B" if there is none.
    pub name: String,
    /// The heading folded; empty if there is none.
    pub folded: String,
    /// The row under the heading, if that gives units.
    pub unit: String,
    pub holds_values: bool,
    pub role: Role,
    /// The role is settled, and is not to be guessed.
    pub chosen: bool,
}

pub struct Table<'a> {
    /// The rows of data, all as long as `columns`.
    pub grid: Grid,
    pub columns: Vec<Column>,
    pub header_row: Option<usize>,
    pub options: &'a FieldOptions,
    /// What was left out or assumed.
    pub notes: Vec<String>,
}

impl<'a> Table<'a> {
    pub fn new(mut grid: Grid, options: &'a FieldOptions) -> Outcome<Self> {
        let width = grid.rows.iter().filter_map(|row| row.filled().last()).map(|cell| cell.column + 1).max();
        let width = width.unwrap_or(0);
        limits::check("the table", "cells", width * grid.rows.len(), CELLS)?;
        let header = match options.header_row {
            None => header::find(&grid.rows, width),
            Some(0) => None,
            Some(number) => Some(grid.rows.iter().position(|row| row.number == number).ok_or_else(|| {
                Problem::at(
                    format!("row {number}"),
                    "This row is empty. Name the row that holds the headings.",
                )
            })?),
        };
        let mut above: Vec<Row> = grid.rows.drain(..header.map_or(0, |index| index + 1)).collect();
        let mut headings = above.pop();
        let mut table = Self { grid, columns: Vec::new(), header_row: None, options, notes: Vec::new() };
        table.note_rows(&above, "above the headings");
        if let Some(headings) = &mut headings {
            table.header_row = Some(headings.number);
            table.align(headings)?;
        }
        for row in &mut table.grid.rows {
            let blank = |column| Cell { row: row.number - 1, column, ..Cell::default() };
            row.cells.truncate(width);
            row.cells.extend((row.cells.len()..width).map(blank));
        }
        let holds_values = header::value_columns(&table.grid.rows, width);
        let units = table.grid.rows.first().filter(|row| !row.filled().any(|cell| is_value(&cell.text)));
        for (index, holds_values) in holds_values.into_iter().enumerate() {
            let heading =
                headings.as_ref().and_then(|row| row.cells.get(index)).map_or("", |cell| &cell.text);
            let name =
                if heading.is_empty() { format!("Column {}", column_letters(index)) } else { heading.into() };
            let unit = units.map_or(String::new(), |row| fold(&row.cells[index].text));
            let (folded, role) = (fold(heading), Role::Unused);
            table.columns.push(Column { name, folded, unit, holds_values, role, chosen: false });
        }
        table.leave_out_asides();
        if table.grid.rows.is_empty() {
            return Err(Problem::new("The table has headings but no data. Add a row for each record."));
        }
        Ok(table)
    }

    /// Deals with rows of a text file that have more fields than the headings.
    fn align(&self, headings: &mut Row) -> Outcome<()> {
        let (rows, length) = (&self.grid.rows, headings.cells.len());
        let Some(separator) = self.grid.separator else { return Ok(()) };
        // R writes no heading over its row numbers.
        if rows
            .iter()
            .zip(1..)
            .all(|(row, n)| row.cells.len() == length + 1 && row.cells[0].text == n.to_string())
        {
            headings.cells.insert(0, Cell::default());
            return Ok(());
        }
        let is_digits = |cell: &Cell| cell.text.starts_with(|digit: char| digit.is_ascii_digit());
        let is_split = |pair: &[Cell]| pair.iter().all(|cell| cell.text.parse::<u32>().is_ok());
        let spills = |row: &&Row| {
            row.filled().any(|cell| cell.column >= length && is_digits(cell) && is_value(&cell.text))
        };
        let split = rows
            .iter()
            .filter(spills)
            .find(|row| matches!(separator, ',' | ' ') && row.cells.windows(2).any(is_split));
        // A list of the years in which a bird was seen is ragged by nature.
        let is_list =
            |row: &&Row| row.filled().skip(length).all(|cell| super::year::is_calendar_year(&cell.text));
        let Some(row) = split.filter(|row| !is_list(row)) else { return Ok(()) };
        Err(Problem::at(
            row.cells[length].place(),
            "This row has more cells than there are headings, so a number or a note may have been split in \
             two. Put quotes around it, as in \"1,234\", or give the extra column a heading.",
        ))
    }

    /// Leaves out totals, averages and footnotes.
    fn leave_out_asides(&mut self) {
        let is_aside = |row: &Row| {
            row.filled()
                .next()
                .filter(|first| !is_missing(&first.text) && !is_value(&first.text))
                .is_some_and(|first| {
                    let (text, in_values) = (&first.text, self.columns[first.column].holds_values);
                    let is_sentence = in_values && text.split(' ').count() > 4;
                    let remark =
                        is_sentence || text.contains(": ") || text.ends_with(':') || text.starts_with("# ");
                    let folded = fold(text);
                    remark
                        || names_total(&folded)
                        || in_values && (text.starts_with('#') || mentions(ASIDE, &folded))
                })
        };
        let asides: Vec<bool> = self.grid.rows.iter().map(is_aside).collect();
        if asides.contains(&false) {
            self.leave_out(&asides, "as a total or a note");
        }
    }

    /// Once columns have their roles, keeps the rows that are records and completes their labels.
    pub fn settle_rows(&mut self) -> Outcome<()> {
        self.leave_out_words();
        for role in [Role::Year, Role::Sector, Role::Ring] {
            if let [column] = self.all(role)[..] {
                self.settle_blanks(column)?;
            }
        }
        Ok(())
    }

    /// People often write a year or a name once, over the first of its rows.
    fn settle_blanks(&mut self, column: usize) -> Outcome<()> {
        let blanks: Vec<bool> = self.cells(column).map(|cell| cell.text.is_empty()).collect();
        let many = blanks.iter().filter(|blank| **blank).count() > (blanks.len() / 5).max(1);
        let first = self.cells(column).find(|cell| cell.text.is_empty()).map(Cell::place);
        match (self.options.blanks, first) {
            (Some(Blanks::Skip), _) => self.leave_out(&blanks, "for a blank"),
            (Some(Blanks::Above), _) => {
                for row in (1..blanks.len()).filter(|&row| blanks[row]) {
                    self.grid.rows[row].cells[column].text =
                        self.grid.rows[row - 1].cells[column].text.clone();
                }
            }
            (None, Some(place)) if many => {
                let name = quoted(&self.columns[column].name);
                return Err(Problem::at(
                    place,
                    format!("This and other cells under {name} are blank. What do they mean?"),
                )
                .answer("The same as the row above", "blanks", "above")
                .answer("Not known: leave those rows out", "blanks", "skip"));
            }
            (None, _) => {}
        }
        Ok(())
    }

    /// Leaves out rows that hold no number in any column that is used, such as units and repeated headings.
    fn leave_out_words(&mut self) {
        let is_name = |role| matches!(role, Role::Unused | Role::Sector | Role::Ring | Role::Covariate);
        let is_datum = |cell: &Cell| match self.columns[cell.column].role {
            Role::History => cell.text.contains(['0', '1']) && !cell.text.contains(char::is_lowercase),
            role => !is_name(role) && (is_value(&cell.text) || yes_or_no(&cell.text).is_some()),
        };
        let words: Vec<bool> = self.grid.rows.iter().map(|row| !row.filled().any(is_datum)).collect();
        self.leave_out(&words, "for holding no numbers");
    }

    /// Removes the rows that `unwanted` marks, and says why.
    pub fn leave_out(&mut self, unwanted: &[bool], reason: &str) {
        let mut marks = unwanted.iter();
        let gone: Vec<Row> = self.grid.rows.extract_if(.., |_| marks.next() == Some(&true)).collect();
        self.note_rows(&gone, reason);
    }

    fn note_rows(&mut self, rows: &[Row], reason: &str) {
        let describe = |row: &Row| {
            format!("{} ({})", row.number, row.filled().next().map_or(String::new(), Cell::quoted))
        };
        if !rows.is_empty() {
            let ending = if rows.len() == 1 { "" } else { "s" };
            self.notes
                .push(format!("Left out {reason}: row{ending} {}.", some_of(rows.iter().map(describe))));
        }
    }

    /// Says that the rows at `indexes` were not used, and why.
    pub fn note_unused(&mut self, indexes: &[usize], reason: &str) {
        let rows: Vec<Row> = indexes.iter().map(|&index| self.grid.rows[index].clone()).collect();
        self.note_rows(&rows, reason);
    }

    /// The columns that have `role`.
    pub fn all(&self, role: Role) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| self.columns[index].role == role).collect()
    }

    /// The first column that has `role`.
    pub fn find(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    /// The column that has `role`, or the question which it is.
    pub fn require(&self, role: Role, what: &str) -> Outcome<usize> {
        self.find(role).ok_or_else(|| {
            let free = self.all(Role::Unused).into_iter();
            let free = free.filter(|&index| self.columns[index].holds_values || role == Role::Ring);
            let question = self.ask_column(format!("Which column holds {what}?"), role, free);
            if !question.answers.is_empty() {
                return question;
            }
            let names = some_of(self.columns.iter().map(|column| quoted(&column.name)));
            Problem::new(format!(
                "No column holds {what}. The table has {names}. Add one, with a heading and values."
            ))
        })
    }

    /// A question whose answers give `role` to one of `columns`.
    pub fn ask_column(&self, question: String, role: Role, columns: impl Iterator<Item = usize>) -> Problem {
        columns.take(12).fold(Problem::new(question), |question, index| {
            let column = &self.columns[index];
            let unique = self.columns.iter().filter(|other| other.folded == column.folded).count() == 1;
            let name =
                if unique && !column.folded.is_empty() { column.name.clone() } else { column_letters(index) };
            question.answer(
                format!("{} (column {})", quoted(&column.name), column_letters(index)),
                role.option(),
                name,
            )
        })
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &Cell> + Clone {
        self.grid.rows.iter().map(move |row| &row.cells[column])
    }

    /// A refusal of one cell, by its place among the rows of data. `reason` follows the cell's text.
    pub fn fault(&self, row: usize, column: usize, reason: &str) -> Problem {
        let cell = &self.grid.rows[row].cells[column];
        Problem::at(cell.place(), format!("{} {reason}", cell.quoted()))
    }
}
