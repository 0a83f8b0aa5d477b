//! From a file to an estimate, with a preview of how the file was read.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::summary::FieldSummary;
use super::{BreedingSuccess, Bycatch, Survival, Trend};
use crate::import::{self, DataKind, FieldOptions, Grid, Outcome, Problem, Role, Table, mark};
use crate::wording;

const PREVIEW_ROWS: usize = 6;
const PREVIEW_COLUMNS: usize = 120;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum FieldEstimate {
    Counts(Trend),
    Nests(Box<BreedingSuccess>),
    Rings(Survival),
    Observers(Box<Bycatch>),
}

/// All that came of reading a file. It holds an estimate or a problem, never both.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Tsify)]
pub struct FieldAnalysis {
    pub kind: Option<DataKind>,
    /// None for a MARK file, and for one that is no table.
    pub preview: Option<Preview>,
    /// The sheets of a workbook, and the one that was read.
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    /// What was left out or assumed.
    pub notes: Vec<String>,
    pub problem: Option<Problem>,
    pub estimate: Option<FieldEstimate>,
    pub summary: Option<FieldSummary>,
}

/// The top of a table as it was understood.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Preview {
    pub header_row: Option<usize>,
    pub columns: Vec<PreviewColumn>,
    /// Each row's number and cells.
    pub rows: Vec<(usize, Vec<String>)>,
    pub row_count: usize,
    pub roles: Vec<RoleChoice>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct PreviewColumn {
    pub letter: String,
    pub name: String,
    pub role: Role,
}

/// A role that a column can be given.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct RoleChoice {
    pub role: Role,
    pub label: &'static str,
    /// The `option` of an answer that gives this role.
    pub option: &'static str,
    pub several: bool,
}

/// Reads a file and fits what it holds.
///
/// ```
/// use skerry::estimation::{FieldEstimate, analyse};
///
/// let analysis = analyse(b"Year,Pairs\n2020,400\n2021,200\n2023,50", &Default::default());
/// let Some(FieldEstimate::Counts(trend)) = analysis.estimate else { panic!() };
/// assert!((trend.lambda - 0.5).abs() < 1e-9);
/// ```
pub fn analyse(bytes: &[u8], options: &FieldOptions) -> FieldAnalysis {
    let mut analysis = FieldAnalysis { kind: options.kind, ..FieldAnalysis::default() };
    match analysis.read(bytes, options) {
        Ok(estimate) => {
            analysis.summary = Some(FieldSummary::new(&estimate));
            analysis.estimate = Some(estimate);
        }
        Err(problem) => analysis.problem = Some(problem),
    }
    analysis
}

impl FieldAnalysis {
    fn read(&mut self, bytes: &[u8], options: &FieldOptions) -> Outcome<FieldEstimate> {
        if options.kind.is_none_or(|kind| kind == DataKind::Rings)
            && let Some(text) =
                import::decode(bytes).ok().filter(|text| mark::is_mark_file(text, options.kind.is_some()))
        {
            self.kind = Some(DataKind::Rings);
            let histories = mark::read(&text, options, &mut self.notes)?;
            return Ok(FieldEstimate::Rings(histories.survival(&options.no_effort)?));
        }
        let grid = Grid::from_bytes(bytes, options.sheet.as_deref())?;
        (self.sheets, self.sheet) = (grid.sheets.clone(), grid.sheet.clone());
        if let Some(sheet) = self.sheet.as_ref().filter(|_| self.sheets.len() > 1) {
            let others =
                self.sheets.iter().filter(|other| *other != sheet).map(|other| format!("\"{other}\""));
            self.notes.push(format!("Read the sheet \"{sheet}\", and not {}.", wording::list(others)));
        }
        let mut table = Table::new(grid, options)?;
        let kind = *self.kind.get_or_insert_with(|| table.guess_kind());
        let estimate = table.assign(kind).and_then(|()| fit(&mut table, kind));
        self.preview = Some(Preview::new(&table, kind));
        self.notes.append(&mut table.notes);
        estimate
    }
}

fn fit(table: &mut Table, kind: DataKind) -> Outcome<FieldEstimate> {
    let options = table.options;
    Ok(match kind {
        DataKind::Counts => FieldEstimate::Counts(table.counts()?.trend()?),
        DataKind::Nests => FieldEstimate::Nests(table.nests()?.success(options.interaction)?.into()),
        DataKind::Rings => FieldEstimate::Rings(table.histories()?.survival(&options.no_effort)?),
        DataKind::Observers => FieldEstimate::Observers(
            Bycatch::new(&table.hauls()?, options.yearly_hooks, options.radius)?.into(),
        ),
    })
}

impl Preview {
    fn new(table: &Table, kind: DataKind) -> Self {
        let columns =
            table.columns.iter().take(PREVIEW_COLUMNS).enumerate().map(|(index, column)| PreviewColumn {
                letter: import::column_letters(index),
                name: import::shortened(&column.name),
                role: column.role,
            });
        let rows = table.grid.rows.iter().take(PREVIEW_ROWS).map(|row| {
            (
                row.number,
                row.cells.iter().take(PREVIEW_COLUMNS).map(|cell| import::shortened(&cell.text)).collect(),
            )
        });
        let choice = |&role: &Role| RoleChoice {
            role,
            label: role.label(),
            option: role.option(),
            several: kind.allows_several(role),
        };
        Self {
            header_row: table.header_row,
            columns: columns.collect(),
            rows: rows.collect(),
            row_count: table.grid.rows.len(),
            roles: kind.roles().iter().map(choice).collect(),
        }
    }
}
