//! Tables and files as people save them.
//!
//! [`Grid`] turns any file into cells of text, and [`Numbers`] reads the numbers in them.
//!
//! ```
//! use skerry::import::{Grid, Numbers};
//!
//! let grid = Grid::from_text("0;1,2\n40%;n/a")?;
//! let numbers = Numbers::new(&grid, grid.cells(), None);
//! assert_eq!(numbers.read(&grid.rows[0].cells[1])?, Some(1.2));
//! assert_eq!(numbers.read(&grid.rows[1].cells[0])?, Some(0.4));
//! assert_eq!(numbers.read(&grid.rows[1].cells[1])?, None);
//! # Ok::<(), skerry::Error>(())
//! ```

mod column;
mod counts;
mod delimited;
mod grid;
mod guess;
mod header;
pub(crate) mod mark;
mod nests;
mod number;
mod observers;
mod options;
mod problem;
mod records;
mod rings;
mod shape;
mod table;
mod text;
mod vocabulary;
pub(crate) mod workbook;
mod year;

pub use grid::{Cell, Grid, Row, column_letters};
pub use number::{Decimal, Numbers, is_missing, is_number};
pub use options::{
    Blanks, Brood, Codes, ColumnChoice, DataKind, FieldOptions, Interaction, Layout, Repeats, Role,
};
pub use problem::{Answer, Outcome, Problem};
pub use records::{
    Count, Counts, Covariate, Haul, Histories, History, Mark, NestRecord, Nests, OCCASIONS, Observed,
    YEAR_ORIGIN,
};
pub(crate) use table::Table;
pub use text::{decode, fold};
pub(crate) use text::{exactly, shortened, some_of, tidy};
pub(crate) use vocabulary::names_predator;
pub use year::Years;
