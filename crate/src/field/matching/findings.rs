//! What matching has to say.

use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Finding<'a> {
    MatchNeedsCounts,
    MatchBadTrend,
    MatchNoFit,
    MatchNothingUncertain,
    MatchDone { evidence: Evidence, lambda: f64, low: f64, high: f64 },
    MatchBefore { lambda: f64, low: f64, high: f64 },
    MatchUnexplained { evidence: Evidence, seen: f64, low: f64, high: f64 },
    MatchImmigrants { birds: Option<f64> },
    MatchUnseenKill { birds: Option<f64> },
    MatchStrained,
    MatchScattered,
    MatchHeld { labels: Vec<&'a str> },
    MatchYearsAlike,
    MatchUsualSpan { years: u32 },
    MatchOldCounts { first: i32 },
    MatchOtherSize { pairs: f64, counted: f64 },
    MatchStart { pairs: f64, year: i32 },
    MatchSource { source: &'a str, given: bool },
    MatchCountSource { file: &'a str, named: bool },
}

/// What was matched.
#[derive(Serialize, Clone, Copy)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Evidence {
    EvidenceCounts { counts: usize, first: i32, last: i32 },
    EvidenceTrend { lambda: f64 },
}
