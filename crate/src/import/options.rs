//! What a user can say about a table of field data, to correct a guess or answer a question.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Decimal;

/// The kinds of field data.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum DataKind {
    Counts,
    Nests,
    Rings,
    Observers,
}

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Unused,
    Year,
    /// One year of a table that has a column a year.
    Occasion,
    Count,
    Sector,
    Nests,
    Fledged,
    Failed,
    Success,
    Covariate,
    Ring,
    Seen,
    History,
    Frequency,
    Hooks,
    Birds,
    Distance,
    Effort,
    CatchValue,
}

impl Role {
    /// The role in a user's words.
    pub fn label(self) -> &'static str {
        match self {
            Self::Unused => "Not used",
            Self::Year => "Year or date",
            Self::Occasion => "One year's records",
            Self::Count => "Count",
            Self::Sector => "Sector",
            Self::Nests => "Nests",
            Self::Fledged => "Chicks fledged",
            Self::Failed => "Nests that failed",
            Self::Success => "Share fledged",
            Self::Covariate => "Possible cause",
            Self::Ring => "Ring",
            Self::Seen => "Seen (1 or 0)",
            Self::History => "History (0110)",
            Self::Frequency => "Number of birds",
            Self::Hooks => "Hooks watched",
            Self::Birds => "Birds caught",
            Self::Distance => "Distance to colony",
            Self::Effort => "All hooks set",
            Self::CatchValue => "Value of the catch",
        }
    }

    /// The option, and flag, that names a column for this role.
    pub fn option(self) -> &'static str {
        match self {
            Self::Unused => "ignore",
            Self::Year => "year",
            Self::Occasion => "occasion",
            Self::Count => "column",
            Self::Sector => "sector",
            Self::Nests => "nests",
            Self::Fledged => "fledged",
            Self::Failed => "failed",
            Self::Success => "success",
            Self::Covariate => "covariate",
            Self::Ring => "ring",
            Self::Seen => "seen",
            Self::History => "history",
            Self::Frequency => "frequency",
            Self::Hooks => "hooks",
            Self::Birds => "birds",
            Self::Distance => "distance",
            Self::Effort => "effort",
            Self::CatchValue => "catch_value",
        }
    }
}

impl DataKind {
    /// The roles that a column of this kind of table can have.
    pub fn roles(self) -> &'static [Role] {
        use Role::*;
        match self {
            Self::Counts => &[Unused, Year, Count, Sector, Occasion],
            Self::Nests => &[Unused, Year, Nests, Fledged, Failed, Success, Covariate],
            Self::Rings => &[Unused, Ring, Year, Seen, Occasion, History, Frequency],
            Self::Observers => &[Unused, Year, Hooks, Birds, Distance, Effort, CatchValue],
        }
    }

    /// Whether several columns can share `role`.
    pub fn allows_several(self, role: Role) -> bool {
        matches!(role, Role::Unused | Role::Occasion | Role::Count | Role::Covariate)
            || (self, role) == (Self::Rings, Role::Year)
    }
}

/// A column, by heading or letter, and the role that the user gives it.
#[derive(Debug, Clone, PartialEq, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct ColumnChoice {
    pub column: String,
    pub role: Role,
}

/// What to do with several counts of one place in one year.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Repeats {
    Sum,
    Mean,
    Highest,
}

/// What a blank year, sector or ring means.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Blanks {
    /// The same as in the row above.
    Above,
    Skip,
}

/// What several columns of counts are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    Sectors,
}

/// What marks other than 0 and 1 mean in a ringing history.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Codes {
    Seen,
    /// A 2 is a bird that was caught and not released.
    Removed,
}

/// How many chicks a nest can raise.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Brood {
    One,
    Several,
}

/// How the first two covariates combine.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Interaction {
    /// Each has an effect of its own, and so has their product.
    #[default]
    Full,
    /// The second acts only by changing the effect of the first.
    Only,
    None,
}

/// Every correction and answer. What is left out is guessed.
#[derive(Debug, Clone, PartialEq, Default, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct FieldOptions {
    pub kind: Option<DataKind>,
    pub sheet: Option<String>,
    /// The row of headings, from 1; 0 if there is none.
    pub header_row: Option<usize>,
    pub columns: Vec<ColumnChoice>,
    pub decimal: Option<Decimal>,
    /// The month, from 1, in which a season starts.
    pub season_start: Option<u8>,
    pub blanks: Option<Blanks>,
    pub layout: Option<Layout>,
    pub repeats: Option<Repeats>,
    pub brood: Option<Brood>,
    pub interaction: Interaction,
    /// How many columns of a MARK file count birds.
    pub groups: Option<usize>,
    pub codes: Option<Codes>,
    /// The year of the first mark of a history.
    pub first_year: Option<u16>,
    /// Years in which nobody looked for ringed birds.
    pub no_effort: Vec<i32>,
    /// Hooks that one unit in the table stands for.
    pub hook_unit: Option<f64>,
    /// Hooks that the whole fishery sets in a year.
    pub yearly_hooks: Option<f64>,
    /// The radius of a closure in kilometres.
    pub radius: Option<f64>,
}
