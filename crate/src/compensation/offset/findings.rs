//! All that can be said of a harm and its offset. Each is one message in `locales/en/offset.ftl`.

use serde::Serialize;

use crate::{
    region::{Joined, Moment},
    simulation::{uncertain_parameters, years_differ},
    study::SizeUnit,
};

/// How sentences and tables name harms and offsets.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum Name {
    HarmImpact { label: String },
    HarmThreat { label: String },
    HarmsCounted { count: usize },
    OffsetOn { action: String, colonies: Vec<String> },
    OffsetOnMany { action: String, count: usize },
    OffsetsCounted { count: usize },
    LeversTogether { first: String, others: Vec<String> },
    TermPlaced { label: String, colony: String },
    TheLoneColony,
    TheSpecies { species: String },
    AllColonies,
}

/// What a harm does, next to the same futures without it.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum ImpactFinding {
    ImpactNone,
    /// `ratio` is harmed over unharmed; `low` and `high` are absent where there is only one future.
    /// `since` is the years since the harms ended, if they have.
    ImpactRatio {
        harms: Vec<String>,
        subject: String,
        year: Moment,
        years: u32,
        since: Option<u32>,
        change: Change,
        share: f64,
        ratio: f64,
        low: Option<f64>,
        high: Option<f64>,
    },
    ImpactLostAnyway {
        harms: Vec<String>,
        subject: String,
        year: Moment,
    },
    ImpactSizes {
        unit: SizeUnit,
        start: f64,
        harmed: f64,
        unharmed: f64,
    },
    ImpactRatioIsPaired,
    ImpactLeavesOutExtinct {
        share: f64,
    },
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Change {
    Smaller,
    Larger,
    Same,
}

/// What the ledger comes to. A `chance` is absent where there is only one future.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum LedgerFinding {
    LedgerNoHarm,
    LedgerUnharmed,
    LedgerNoLoss {
        harms: Vec<String>,
        end: Moment,
    },
    LedgerNoOffset {
        harms: Vec<String>,
        debit: f64,
        end: Moment,
    },
    /// `birds` says that it adds some, which are not yet breeding or are resting after a chick.
    LedgerNoHelp {
        offsets: String,
        harms: Vec<String>,
        end: Moment,
        birds: bool,
    },
    LedgerRepaid {
        offsets: String,
        harms: Vec<String>,
        year: Moment,
        end: Moment,
        chance: Option<f64>,
    },
    /// The gain comes first, and the balance is never below zero.
    LedgerNeverOwed {
        offsets: String,
        harms: Vec<String>,
        end: Moment,
        chance: Option<f64>,
    },
    LedgerUnpaid {
        offsets: String,
        harms: Vec<String>,
        share: f64,
        end: Moment,
        chance: Option<f64>,
    },
    /// The typical future gains nothing, though the offset would help if it worked.
    LedgerMostlyFails {
        offsets: String,
        harms: Vec<String>,
        end: Moment,
        chance: f64,
    },
    /// Against a ratio above 1. `reached` is the typical credit over debit, and `chance` that of the ratio.
    LedgerAgainstRatio {
        offsets: String,
        harms: Vec<String>,
        ratio: f64,
        reached: f64,
        met: bool,
        end: Moment,
        chance: Option<f64>,
    },
    LedgerOfSpecies {
        offered: bool,
        offsets: String,
        harms: Vec<String>,
        end: Moment,
        repaid: usize,
        all: usize,
        unhelped: Vec<String>,
    },
    LedgerAbout {
        species: String,
        sentence: String,
    },

    LedgerNotSafe,
    LedgerStillShrinks {
        subject: String,
        start: f64,
        pairs: f64,
        end: Moment,
    },
    /// A colony whose own loss stands, whatever the others gain.
    LedgerLeftShort {
        colony: String,
        pairs: f64,
        unharmed: f64,
        end: Moment,
        others: usize,
    },
    LedgerSlipping {
        end: Moment,
    },
    LedgerUnlimited {
        subject: String,
        times: f64,
        end: Moment,
    },
    /// Growth that nothing limits, though not so much as to be past believing.
    LedgerUncrowded {
        subject: String,
        pairs: f64,
    },
    LedgerTakenAsSure,
}

/// What would be enough, and its price. A `confidence` is absent where there is only one future.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum SizeFinding {
    /// `year` is when a colony of that size typically repays the loss.
    SizeNeeded {
        ratio: f64,
        confidence: Option<f64>,
        helped: Vec<String>,
        pairs: f64,
        now: f64,
        year: Option<Moment>,
    },
    /// `enough` says whether every size would do, or none.
    SizeNone {
        enough: bool,
        ratio: f64,
        confidence: Option<f64>,
    },
    /// The offset gains nothing in too many futures for any size or cut to do.
    SizeOutOfReach {
        confidence: f64,
        share: f64,
    },
    CutNeeded {
        ratio: f64,
        confidence: Option<f64>,
        cut: f64,
        deaths: Option<f64>,
    },
    CutNotNeeded {
        ratio: f64,
        confidence: Option<f64>,
    },
    RuleOfThumb {
        pairs: f64,
    },
    LateStart {
        years: i32,
        share: f64,
    },
    /// The same, where it also moves the year of repayment. Without a `year`, that is past the horizon.
    LateStartDelays {
        years: i32,
        share: f64,
        year: Option<Moment>,
        end: Moment,
    },
    PriceOfAdult {
        cost: f64,
        each: f64,
        currency: String,
        illustrative: bool,
    },
}

/// Futures that differ less than real ones would. `years` says that good and bad years are drawn.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum Caveat {
    RangesTooNarrow { years: bool },
}

impl Caveat {
    /// Said when no rate of these colonies has a stated uncertainty.
    pub fn of(joined: &Joined, colonies: &[usize]) -> Option<Self> {
        let models = || colonies.iter().map(|&colony| &joined.models[colony]);
        let years = models().any(|model| years_differ(&model.study));
        models()
            .all(|model| uncertain_parameters(model).is_empty())
            .then_some(Self::RangesTooNarrow { years })
    }
}

/// Which islands to clear.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(super) enum IslandFinding {
    IslandsBestBuy { island: String },
    IslandsForBudget { budget: f64, currency: String, islands: Vec<String>, cost: f64, credit: f64 },
    IslandsNoneAffordable { budget: f64, currency: String },
    IslandsNoGain,
    IslandsUncosted { islands: Vec<String> },
    CurrenciesDiffer { currencies: Vec<String> },
}
