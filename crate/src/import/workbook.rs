//! Excel workbooks, read cell by cell so that a far-off cell costs no memory.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::grid::{COLUMNS, Cell, Grid, Row, Rows};
use super::text::{fold, quoted, tidy};
use super::year::is_value;
use crate::{Error, Result, limits, wording};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Megabytes that a workbook may unpack to.
const UNPACKED_MEGABYTES: usize = 200;
const ZIP: &[u8] = b"PK\x03\x04";
const OLD_OFFICE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(OLD_OFFICE)
}

fn unreadable<Cause>(_: Cause) -> Error {
    Error::new(
        "This file is not a readable .xlsx workbook: it may be another format (.xls, .ods), locked or \
         damaged. Save it as .xlsx or CSV without a password, or copy its cells and paste them.",
    )
}

pub fn read(bytes: &[u8], wanted: Option<&str>) -> Result<Grid> {
    if !bytes.starts_with(ZIP) {
        return Err(unreadable(()));
    }
    limits::check("the unpacked workbook", "MB", unpacked_size(bytes) / 1_000_000, UNPACKED_MEGABYTES)?;
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(unreadable)?;
    let shown = workbook.sheets_metadata().iter();
    let shown =
        shown.filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let sheets: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    let candidates = match wanted {
        None => &sheets[..],
        Some(wanted) => {
            let exact = sheets.iter().find(|name| *name == wanted);
            let found = exact.or_else(|| sheets.iter().find(|name| fold(name) == fold(wanted)));
            std::slice::from_ref(found.ok_or_else(|| {
                let choices = wording::suggestion(wanted, sheets.iter().map(String::as_str));
                Error::new(format!("The workbook has no sheet {}. {choices}", quoted(wanted)))
            })?)
        }
    };
    let mut grid = Grid::default();
    for name in candidates {
        let rows = read_sheet(&mut workbook, name)?;
        let is_data = |row: &&Row| row.filled().count() > 1 && row.filled().any(|cell| is_value(&cell.text));
        let is_table = rows.iter().filter(is_data).count() >= rows.len().div_ceil(2).max(2);
        if is_table || rows.len() > grid.rows.len() {
            grid = Grid { rows, sheet: Some(name.clone()), ..grid };
        }
        if is_table {
            break;
        }
    }
    Ok(Grid { sheets, ..grid })
}

/// The sizes that the archive's directory declares, added up.
fn unpacked_size(bytes: &[u8]) -> usize {
    let entries = bytes.windows(28).filter(|entry| entry.starts_with(b"PK\x01\x02"));
    entries.fold(0, |sum: usize, entry| {
        sum.saturating_add(u32::from_le_bytes([entry[24], entry[25], entry[26], entry[27]]) as usize)
    })
}

fn read_sheet(workbook: &mut Workbook, name: &str) -> Result<Vec<Row>> {
    let merged = workbook.merge_cells_by_sheet_name(name).map_err(unreadable)?;
    let mut reader = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
    let (mut rows, mut current, mut cells) = (Rows::default(), 0, Vec::new());
    while let Some(stored) = reader.next_cell().map_err(unreadable)? {
        let (text, exact) = content(stored.get_value());
        if text.is_empty() {
            continue;
        }
        let (row, column) = stored.get_position();
        let cell = Cell { text, row: row as usize, column: column as usize, exact };
        if cell.row != current {
            rows.push(current, std::mem::take(&mut cells))?;
            current = cell.row;
        }
        if cell.column >= COLUMNS {
            limits::check(&cell.place(), "columns", cell.column.saturating_add(1), COLUMNS)?;
        }
        put(&mut cells, cell);
    }
    rows.push(current, cells)?;
    let mut rows = rows.rows;
    // A year or a name merged down over several rows belongs to each; a merged count must not multiply.
    for area in merged.iter().filter(|area| area.start.1 == area.end.1) {
        let first = rows.partition_point(|row| row.number <= area.start.0 as usize);
        let top = rows.get(first).and_then(|row| row.cells.get(area.start.1 as usize));
        let is_label = |cell: &&Cell| !cell.exact || super::year::is_calendar_year(&cell.text);
        let Some(top) = top.filter(|cell| cell.row == area.start.0 as usize).filter(is_label).cloned() else {
            continue;
        };
        for row in rows[first..].iter_mut().take_while(|row| row.number - 1 <= area.end.0 as usize) {
            put(&mut row.cells, Cell { row: row.number - 1, ..top.clone() });
        }
    }
    Ok(rows)
}

fn put(cells: &mut Vec<Cell>, cell: Cell) {
    let (row, column) = (cell.row, cell.column);
    cells.extend((cells.len()..=column).map(|column| Cell { row, column, ..Cell::default() }));
    cells[column] = cell;
}

/// A cell's text, and whether it was stored as a number.
fn content(value: &DataRef) -> (String, bool) {
    match value {
        DataRef::Int(number) => (number.to_string(), true),
        DataRef::Float(number) => (number.to_string(), true),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            (tidy(text), false)
        }
        DataRef::SharedString(text) => (tidy(text), false),
        DataRef::Bool(truth) => (truth.to_string(), false),
        DataRef::DateTime(date) if date.is_datetime() && (1.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            (format!("{year}-{month:02}-{day:02}"), false)
        }
        DataRef::DateTime(time) => (time.as_f64().to_string(), true),
        DataRef::Error(error) => (error.to_string(), false),
        DataRef::Empty => (String::new(), false),
    }
}
