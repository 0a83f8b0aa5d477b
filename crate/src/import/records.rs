//! Field data once it has been read: what the estimators take.

/// What was counted in one sector in one year.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Count {
    pub year: i32,
    /// A place in [`Counts::sectors`].
    pub sector: usize,
    pub count: f64,
}

/// Counts, at most one for each year and sector.
#[derive(Debug, Clone, PartialEq)]
pub struct Counts {
    /// The heading of the counts, if they have one.
    pub name: String,
    pub sectors: Vec<String>,
    pub counts: Vec<Count>,
}

/// The year from which a year is counted when it is a covariate.
pub const YEAR_ORIGIN: i32 = 2000;

/// One nest, or several that share a year and their covariates.
#[derive(Debug, Clone, PartialEq)]
pub struct NestRecord {
    pub year: Option<i32>,
    /// Above zero.
    pub nests: f64,
    pub fledged: f64,
    pub covariates: Vec<Option<f64>>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Covariate {
    pub name: String,
    /// The classes of one column share a group. Groups are numbered from 0.
    pub group: usize,
    /// A number, as opposed to 1 for one class of several.
    pub is_amount: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Nests {
    pub records: Vec<NestRecord>,
    pub covariates: Vec<Covariate>,
    /// A nest can raise more than one chick.
    pub broods: bool,
}

/// Years that the histories may span.
pub const OCCASIONS: usize = 100;

/// What is known of a bird in one year.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Seen,
    Unseen,
    NotSought,
}

#[derive(Debug, Clone, PartialEq)]
pub struct History {
    pub marks: Vec<Mark>,
    /// How many birds share it.
    pub birds: f64,
    /// They were not released after their last capture.
    pub removed: bool,
}

/// Histories of one length, with a mark for every year.
#[derive(Debug, Clone, PartialEq)]
pub struct Histories {
    /// Without it, years are numbered from 1.
    pub first_year: Option<i32>,
    pub histories: Vec<History>,
}

/// The fishing of one set, trip or area.
#[derive(Debug, Clone, PartialEq)]
pub struct Haul {
    pub year: Option<i32>,
    /// Kilometres from the colony.
    pub distance: Option<f64>,
    pub observed: Option<Observed>,
    /// All hooks set, watched or not. Above zero.
    pub effort: f64,
    /// The value of what they caught.
    pub value: Option<f64>,
}

/// What an observer watched and saw.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Observed {
    pub hooks: f64,
    pub birds: f64,
}
