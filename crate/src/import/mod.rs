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

mod delimited;
mod grid;
mod number;
mod problem;
mod text;
mod workbook;
mod year;

pub use grid::{Cell, Grid, Row};
pub use number::{Decimal, Numbers, is_missing, is_number};
pub use problem::{Answer, Outcome, Problem};
pub use text::{decode, fold};
pub use year::Years;
