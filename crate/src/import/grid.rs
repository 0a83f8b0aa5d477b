//! Any table as rows of text cells that remember where they were.

use super::{decode, delimited, text, workbook};
use crate::{Error, Result, limits};

/// Rows in a table.
pub const ROWS: usize = 250_000;
/// Columns in a table.
pub const COLUMNS: usize = 2_000;
/// Cells in a table, blank ones between filled ones included.
pub const CELLS: usize = 5_000_000;

/// One cell, trimmed.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Cell {
    pub text: String,
    /// From 0, counting blank rows.
    pub row: usize,
    /// From 0.
    pub column: usize,
    /// A workbook stored it as a number, so its point is a decimal point.
    pub exact: bool,
}

impl Cell {
    /// The name that a spreadsheet shows, such as "B7".
    pub fn name(&self) -> String {
        format!("{}{}", column_letters(self.column), self.row + 1)
    }

    /// The place that an error names, such as "cell B7".
    pub fn place(&self) -> String {
        format!("cell {}", self.name())
    }

    /// The text in quotes, shortened if it is long.
    pub fn quoted(&self) -> String {
        text::quoted(&self.text)
    }
}

/// A column's name in a spreadsheet: A to Z, then AA.
pub fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

/// A row with something in it.
#[derive(Debug, Clone, PartialEq)]
pub struct Row {
    /// The row's number in a spreadsheet, from 1.
    pub number: usize,
    /// Every field written in the row, from column A, blank ones too.
    pub cells: Vec<Cell>,
}

impl Row {
    /// The cells that are not blank.
    pub fn filled(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }
}

/// A sheet of cells. Blank rows are left out, and rows may differ in length.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Grid {
    pub rows: Vec<Row>,
    /// What separated the fields of a text file; a space stands for any run of spaces.
    pub separator: Option<char>,
    /// The sheet that was read, if the file is a workbook.
    pub sheet: Option<String>,
    /// Every sheet of a workbook that is not hidden.
    pub sheets: Vec<String>,
}

impl Grid {
    /// Reads an xlsx workbook or delimited text. Unless `sheet` names one, the first sheet that
    /// holds a table of numbers is taken.
    pub fn from_bytes(bytes: &[u8], sheet: Option<&str>) -> Result<Self> {
        limits::check_file(bytes.len())?;
        if workbook::is_workbook(bytes) {
            return workbook::read(bytes, sheet)?.unless_empty();
        }
        Self::from_text(&decode(bytes)?)
    }

    /// Reads pasted cells, or text separated by commas, semicolons, tabs, bars or spaces.
    pub fn from_text(text: &str) -> Result<Self> {
        limits::check_file(text.chars().count())?;
        delimited::read(text)?.unless_empty()
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.rows.iter().flat_map(|row| &row.cells)
    }

    fn unless_empty(self) -> Result<Self> {
        if self.rows.is_empty() {
            return Err(Error::new("The table is empty. Check that it was saved or copied with its cells."));
        }
        Ok(self)
    }
}

/// Gathers rows, and stops at the first one past a limit.
#[derive(Default)]
pub(super) struct Rows {
    pub rows: Vec<Row>,
    cells: usize,
}

impl Rows {
    /// Adds `cells` as the row numbered `row` from 0, unless all are blank.
    pub fn push(&mut self, row: usize, cells: Vec<Cell>) -> Result<()> {
        if cells.iter().all(|cell| cell.text.is_empty()) {
            return Ok(());
        }
        self.cells += cells.len();
        if self.rows.len() >= ROWS || cells.len() > COLUMNS || self.cells > CELLS {
            let place = format!("row {}", row + 1);
            limits::check(&place, "rows", self.rows.len() + 1, ROWS)?;
            limits::check(&place, "columns", cells.len(), COLUMNS)?;
            limits::check(&place, "cells", self.cells, CELLS)?;
        }
        self.rows.push(Row { number: row + 1, cells });
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limits_hold_from_both_sides() {
        let wide = |columns| Grid::from_text(&vec!["1"; columns].join(","));
        assert_eq!(wide(COLUMNS).unwrap().rows[0].cells[COLUMNS - 1].name(), "BXX1");
        assert!(wide(COLUMNS + 1).unwrap_err().message.contains("limit of 2,000 columns"));
        assert_eq!(Grid::from_text(&"1\n".repeat(ROWS)).unwrap().rows.len(), ROWS);
        assert!(
            Grid::from_text(&"1\n".repeat(ROWS + 1)).unwrap_err().message.contains("limit of 250,000 rows")
        );
    }
}
