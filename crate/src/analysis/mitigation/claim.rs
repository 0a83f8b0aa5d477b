//! All that advice can say about a plan. Each claim is one sentence in `locales/en/advice.ftl`.

use serde::Serialize;
use tsify::Tsify;

use super::levers::Phrase;
use crate::{
    catalogue::{say, say_about},
    model::Model,
};

/// Why the typical future does worse than the mean matrix.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Shortfall {
    /// Bad years take more than good years give back.
    BadYears,
    /// An action fails or is undone.
    Failure,
    /// The same number is killed in a colony that has become smaller.
    FixedKill,
    /// Uncertain rates, or rates that change with size or time.
    Other,
}

/// Numbers are the typical future's, and counts are at `years`. `without` is the same count in the baseline.
/// A `chance` is the share of futures in which the decline stops, given where it is far from sure.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Claim {
    // What a plan does next to the baseline.
    /// In most futures the colony keeps itself up, which the baseline does not.
    StopsDecline {
        /// Null where it is 90% or more.
        chance: Option<f64>,
        /// The colony levels off below its starting size.
        smaller: bool,
    },
    /// The baseline levels off below its starting size, and with the plan the colony does not.
    KeepsSize {
        /// With the plan.
        pairs: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// The decline stops in a colony that was a sink.
    EndsSink {
        /// Null where it is 90% or more.
        chance: Option<f64>,
    },
    /// The baseline is not in decline either.
    Helps {
        /// With the plan.
        pairs: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// Parents that rest after raising a chick make fewer pairs for a time.
    AddsBirds {
        /// With the plan: all ages and both sexes.
        birds: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// The difference is too small to show.
    ChangesLittle,
    /// The plan and the baseline end alike.
    MakesNoDifference,
    /// The colony grows in the end, but only after passing the floor.
    TurnsRound {
        /// The fewest pairs on the way.
        lowest: f64,
        /// In pairs.
        floor: f64,
    },
    /// As the last, but the colony then only holds steady.
    HaltsLow {
        /// The fewest pairs on the way.
        lowest: f64,
        /// In pairs.
        floor: f64,
    },
    /// Most futures hold, and most stay above the floor, but no more than half do both.
    MayNotBeEnough {
        /// The share of futures that do both.
        chance: f64,
    },
    /// The colony levels off, as it would without the plan.
    SoftensDecline {
        /// With the plan.
        pairs: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// Only immigrants keep the colony up, even with the plan.
    StaysSink {
        /// With the plan.
        pairs: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// The decline goes on, but the colony is lost later.
    BuysYears {
        /// By how much later.
        years: f64,
        /// Null where it is under 10%.
        chance: Option<f64>,
    },
    /// The decline goes on, more slowly.
    SlowsDecline {
        /// Null where it is under 10%.
        chance: Option<f64>,
    },
    /// The decline goes on, and is not clearly slower.
    LeavesDecline {
        /// With the plan.
        pairs: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// The rates would let it hold, but it is lost first.
    DoesNotSave,
    /// The colony is lost sooner than in the baseline.
    HastensLoss {
        /// By how much sooner.
        years: f64,
        /// The pairs below which the colony counts as lost.
        threshold: f64,
    },
    /// The colony takes the same course, and ends with fewer pairs.
    CostsPairs {
        /// With the plan.
        pairs: f64,
        /// In the baseline.
        without: f64,
        /// The horizon.
        years: u32,
    },
    /// The colony takes a worse course, or is less likely to keep itself up.
    DoesHarm,

    // Where the colony is heading.
    /// It declines in the long run.
    Shrinks {
        /// The yearly multiplier. Null where no one rate describes it.
        growth: Option<f64>,
        /// The years up to the horizon go otherwise.
        later: bool,
    },
    /// It shrinks until it settles.
    LevelsOffAt {
        /// Where it settles.
        pairs: f64,
    },
    /// It settles below its starting size, at a level that is not known.
    LevelsOff {
        /// At the horizon.
        pairs: f64,
        /// The horizon.
        years: u32,
    },
    /// It neither grows nor shrinks in the long run.
    HoldsSteady {
        /// The years up to the horizon go otherwise.
        later: bool,
    },
    /// It grows in the long run.
    Grows {
        /// The yearly multiplier. Null where no one rate describes it.
        growth: Option<f64>,
        /// The years up to the horizon go otherwise.
        later: bool,
    },
    /// It grows until it settles.
    GrowsTo {
        /// Where it settles.
        pairs: f64,
    },
    /// It grows, at no one rate and to no known level.
    GrowsWithin {
        /// At the horizon.
        pairs: f64,
        /// The horizon.
        years: u32,
    },
    /// It grows or holds in the end, but only after passing the floor.
    RecoversLate {
        /// The fewest pairs on the way.
        lowest: f64,
        /// In pairs.
        floor: f64,
        /// Whether it then grows, or only holds.
        grows: bool,
    },
    /// It shrinks in the end, after a fall that is much steeper than that.
    FallsFirst {
        /// At the horizon.
        pairs: f64,
        /// The horizon.
        years: u32,
        /// The yearly multiplier in the long run.
        growth: f64,
    },
    /// The typical future holds or grows, but many do not.
    HoldsInSome {
        /// The share of futures that do, and stay above the floor.
        chance: f64,
    },
    /// Only immigrants keep it up; `growth` is without them.
    IsSink {
        /// The yearly multiplier without them.
        growth: f64,
    },

    // What happens on the way.
    /// It falls below the threshold.
    IsLost {
        /// The pairs below which the colony counts as lost.
        threshold: f64,
        /// From the start until it does.
        years: f64,
    },
    /// It falls below the floor.
    PassesFloor {
        /// In pairs.
        floor: f64,
        /// From the start until it does.
        years: f64,
    },
    /// Half of the futures have been below the floor by then, while the typical line is still well above it.
    TouchesFloor {
        /// In pairs.
        floor: f64,
        /// From the start until half have.
        years: f64,
    },
    /// It is below the floor before the plan has begun.
    FallsBeforeStart {
        /// When the plan begins.
        pairs: f64,
        /// In pairs.
        floor: f64,
        /// From the start until the plan begins.
        years: u32,
    },
    /// It shrinks by a tenth or more before it holds or grows.
    Dips {
        /// The fewest on the way.
        pairs: f64,
    },

    // What a reader should also know.
    /// The mean matrix grows by `lambda`, and the typical future does not.
    MeanMisleads {
        /// The yearly multiplier at mean rates.
        lambda: f64,
        /// Why the typical future does worse.
        cause: Shortfall,
    },
    /// The chance that an action succeeds and still holds after `years`.
    MayFail {
        /// Its label.
        action: String,
        /// From 0 to 1.
        chance: f64,
        /// From the start: until the action ends, or those over which the plan is judged.
        years: u32,
    },
    /// The adult survival at which the colony holds steady, if the plan works.
    NeedsSurvival {
        /// Yearly survival from all causes.
        needed: f64,
        /// The same as it is today.
        now: f64,
        /// Growth depends on the colony's size, so this holds it at today's.
        regulated: bool,
    },
    /// No adult survival would hold the colony steady on its own.
    SurvivalIsNotEnough,
    /// The trend is that after these impacts have ended. Pairs are those before and at the end of them.
    ImpactsEnd {
        /// Their names, as a sentence has them.
        impacts: Vec<String>,
        /// Pairs before them.
        before: f64,
        /// Pairs at their end.
        after: f64,
        /// Said before the trend, which would mislead on its own.
        leads: bool,
    },
    /// The trend is that once these lasting impacts have begun, by when the colony has `pairs`.
    ImpactsBegin {
        /// Their names, as a sentence has them.
        impacts: Vec<String>,
        /// From the start until the last begins.
        years: u32,
        /// The colony's size by then.
        pairs: f64,
    },
    /// The study has chance in it and no runs, so this is at mean rates with every action working.
    NotSimulated,
    /// There are too few futures to rely on.
    FewFutures {
        /// Fewer than 100.
        runs: usize,
    },
    /// There are no birds at the start.
    AlreadyExtinct,
    /// Only immigrants could bring the colony back.
    NeedsImmigrants,
    /// The colony starts below the threshold.
    AlreadyLost {
        /// At the start.
        pairs: f64,
        /// The pairs below which the colony counts as lost.
        threshold: f64,
    },
    /// A lower threshold would show the years that an action buys.
    LowerTheThreshold,
}

/// How a statement brings up its plan.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Lead {
    /// "The colony shrinks."
    #[default]
    Plain,
    /// "With no action, ..."
    NoAction,
    /// "As things stand, ..."
    AsThingsStand,
    /// "Removing the rats buys ... The colony then ..."
    Plan,
    /// "Ending bycatch instead ..."
    Instead,
    /// "After that, ...", once impacts have ended.
    Afterwards,
    /// "With both, ..."
    Both,
    /// "With all of these together, ..."
    Together,
}

/// What the sentences about a plan call it.
#[derive(Debug, Clone, Default, Serialize)]
pub(crate) struct Subject {
    pub lead: Lead,
    /// "removing the rats"
    pub plan: String,
}

impl Subject {
    /// The claims as one sentence after another.
    pub fn say(&self, model: &Model, claims: &[Claim]) -> String {
        let origin = model.study.settings.start_year;
        // A lever that acts in every scenario shares the credit for whatever a plan achieves.
        let (baseline, mut given) = (model.baseline(), Vec::new());
        for action in baseline.actions().iter().map(|planned| &model.study.actions[planned.action]) {
            given.extend(action.lever.then(|| say(&Phrase::LeverNamed { label: &action.label })));
        }
        let context =
            serde_json::json!({ "lead": self.lead, "plan": self.plan, "origin": origin, "given": given });
        claims.iter().map(|claim| say_about(claim, &context)).collect::<Vec<_>>().join(" ")
    }
}
