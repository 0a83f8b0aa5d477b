//! Single answers as people type them. A problem's answers are whole replacements for the text.

use std::ops::Range;

use super::questions::Kind;
use crate::{
    import::{Outcome, Problem, shortened},
    wording::{significant, typed_number, whole},
};

/// The oldest age that the form gives a class of its own.
pub const OLDEST: u32 = 40;
/// More chicks than any seabird pair fledges on average.
const MOST_CHICKS: f64 = 6.0;

fn refuse<T>(text: &str, fault: &str) -> Outcome<T> {
    Err(Problem::new(format!("\"{}\" {fault}", shortened(text.trim()))))
}

fn either<T>(text: &str, readings: &[String]) -> Outcome<T> {
    let question = Problem::new(format!("Does \"{}\" mean {}?", text.trim(), readings.join(" or ")));
    Err(readings.iter().fold(question, |question, reading| question.answer(reading, "", reading)))
}

fn number(text: &str, example: &str) -> Outcome<f64> {
    match typed_number(text) {
        None => refuse(text, &format!("is not a number. Write one such as {example}.")),
        Some(value) if value < 0.0 => refuse(text, "is below zero. Use zero or more."),
        Some(value) => Ok(value.abs()),
    }
}

fn as_percent(text: &str) -> f64 {
    typed_number(&format!("{}%", text.trim())).unwrap_or_default()
}

/// A share, where a bare number above 1 is a percentage.
pub fn share(text: &str) -> Outcome<f64> {
    match number(text, "0.91 or 91%")? {
        value if value <= 1.0 => Ok(value),
        value if value <= 100.0 && !text.contains('%') => Ok(as_percent(text)),
        _ => refuse(text, "is more than all of them. Write a share from 0 to 1, or a percentage up to 100%."),
    }
}

fn plain(text: &str, example: &str, (least, most): (f64, f64)) -> Outcome<f64> {
    match number(text, example)? {
        _ if text.contains('%') => {
            refuse(text, &format!("is a percentage. Write a number such as {example}."))
        }
        value if (least..=most).contains(&value) => Ok(value),
        _ => refuse(text, &format!("is out of range. Use {} to {}.", whole(least), whole(most))),
    }
}

/// An answer of one of the plain kinds.
pub fn of_kind(text: &str, kind: Kind) -> Outcome<f64> {
    match kind {
        Kind::Whole(least, most) => match plain(text, &least.to_string(), (least, most))? {
            value if value.fract() == 0.0 => Ok(value),
            _ => refuse(text, "is not a whole number. Round it."),
        },
        Kind::Count => match text.split_once('.') {
            Some((before, after))
                if after.len() == 3
                    && before.parse().is_ok_and(|thousands: u32| (1..1000).contains(&thousands))
                    && after.parse::<u32>().is_ok() =>
            {
                let small = plain(text, "1200", (0.0, 1e12))?;
                either(text, &[format!("{before}{after}"), format!("{small:.4}")])
            }
            _ => plain(text, "1200", (0.0, 1e12)),
        },
        Kind::Multiple => plain(text, "0.5", (0.0, 10.0)),
        Kind::Loss => match share(text)? {
            1.0 if !text.contains('%') && typed_number(text) == Some(1.0) => either(text, &["1%".into()]),
            value if value > 0.99 => refuse(text, "leaves nothing. Use at most 99%."),
            value => Ok(value),
        },
        Kind::Share | Kind::Text => share(text),
    }
}

pub fn age(text: &str) -> Outcome<f64> {
    plain(text.trim_end_matches("years"), "5", (1.0, OLDEST.into()))
}

/// A survival as typed, and the years that it spans.
#[derive(Debug, Clone, Copy)]
pub struct Survival {
    pub overall: f64,
    pub years: f64,
}

impl Survival {
    pub fn yearly(self) -> f64 {
        self.overall.powf(self.years.recip())
    }
}

/// "0.91", "0.709 over 3 years", or "28% to first breeding", which is `first_breeding` years.
pub fn survival(text: &str, first_breeding: f64) -> Outcome<Survival> {
    let text = text.to_lowercase();
    let (rate, years) = if let Some((rate, period)) = text.split_once("over") {
        let years = period.trim().trim_end_matches(char::is_alphabetic);
        let in_years = ["", "y", "yr", "yrs", "year", "years"].contains(&&period.trim()[years.len()..]);
        match typed_number(years).filter(|years| in_years && (0.1..=100.0).contains(years)) {
            Some(years) => (rate, years),
            None => return refuse(&text, "has no period in years. Write it as \"0.709 over 3 years\"."),
        }
    } else {
        text.strip_suffix("to first breeding").map_or((&*text, 1.0), |rate| (rate, first_breeding))
    };
    match share(rate)? {
        0.0 => refuse(rate, "leaves no bird alive. Use a survival above zero."),
        // A slip such as 9.1 for 91 is likelier than a yearly survival of 9.1%.
        overall if overall < 0.2 && years == 1.0 && typed_number(rate).is_some_and(|value| value > 1.0) => {
            let message = format!("A survival of {} is above 1. If it is a percentage, say so.", rate.trim());
            Err(Problem::new(message).answer(format!("{}%", rate.trim()), "", format!("{}%", rate.trim())))
        }
        overall => Ok(Survival { overall, years }),
    }
}

/// Chicks per pair, where a bare number of 10 or more is a percentage.
pub fn success(text: &str, brood: Option<f64>) -> Outcome<f64> {
    let value = match number(text, "0.6 or 60%")? {
        value if (10.0..=100.0).contains(&value) && !text.contains('%') => as_percent(text),
        value => value,
    };
    let fault = match brood {
        Some(brood) if value > brood => format!("is more than the largest brood of {brood}. Raise that"),
        None if value > MOST_CHICKS => "is more chicks than a seabird pair fledges. Lower it".into(),
        _ => return Ok(value),
    };
    refuse(text, &format!("{fault}, or write a percentage with its sign."))
}

/// A standard deviation or error of a mean that lies between 0 and `most`, and was typed as `mean_text`.
pub fn deviation(text: &str, mean: f64, mean_text: &str, most: f64) -> Outcome<f64> {
    let value = number(text, "0.03 or 3%")?;
    let in_percent = mean_text.contains('%') || typed_number(mean_text).is_some_and(|typed| typed >= 10.0);
    match value {
        _ if text.contains('%') => Ok(value),
        _ if value >= 1.0 && (in_percent || value > most.min(MOST_CHICKS)) => Ok(as_percent(text)),
        // Beside 91%, a deviation of 0.2 could be 0.2 points or 20.
        _ if in_percent && value >= 0.1 && value * value < mean * (most - mean) => {
            either(text, &[format!("{value}%"), format!("{}%", significant(100.0 * value, 6))])
        }
        _ => Ok(value),
    }
}

/// The standard error behind a 95% interval around `mean`, if the text is an interval.
pub fn interval(text: &str, mean: f64, end: impl Fn(&str) -> Outcome<f64>) -> Option<Outcome<f64>> {
    if typed_number(text).is_some() {
        return None;
    }
    let bare = text.trim_matches(['(', ')', '[', ']']);
    let (low, high) = ["to", "\u{2013}", "-", ";", ", "].iter().find_map(|mark| bare.split_once(mark))?;
    Some(end(low).and_then(|low| match end(high)? {
        high if low <= mean && mean <= high => Ok((high - low) / (2.0 * 1.959_964)),
        _ => refuse(
            text,
            &format!("does not run from below {} to above it. Check both.", significant(mean, 3)),
        ),
    }))
}

/// The entries of a list. A bare comma is a decimal mark, unless the list has points or percent signs.
fn entries(text: &str) -> Vec<&str> {
    let entries: Vec<&str> = match text {
        _ if text.contains(';') => text.split(';').collect(),
        _ if text.contains(", ") => text.split(", ").collect(),
        _ if text.contains('.') || text.contains("%,") => text.split(',').collect(),
        _ => vec![text],
    };
    entries.into_iter().map(str::trim).filter(|entry| !entry.is_empty()).collect()
}

/// Shares that start to breed at successive ages, up to the first at which all do.
pub fn recruitment(text: &str) -> Outcome<Vec<f64>> {
    let entries = entries(text);
    // One bare number above 1 shows that the whole list is in percent.
    let in_percent = entries
        .iter()
        .any(|entry| !entry.contains('%') && typed_number(entry).is_some_and(|value| value > 1.0));
    let read = |entry: &str| {
        share(entry).map(|value| if in_percent && !entry.contains('%') { as_percent(entry) } else { value })
    };
    let mut shares: Vec<f64> = entries.into_iter().map(read).collect::<Outcome<_>>()?;
    shares.truncate(shares.iter().position(|share| *share == 1.0).map_or(usize::MAX, |all| all + 1));
    match shares.last() {
        _ if shares.len() > OLDEST as usize => refuse(text, &format!("has over {OLDEST} ages. Use fewer.")),
        Some(0.0) | None => refuse(text, "leaves some birds never breeding. End it with a share above zero."),
        _ => Ok(shares),
    }
}

/// Ages, their yearly survival and its yearly deviation, from "0-1: 0.56; 1-3: 0.79 (0.05)" or "0.56; 0.79".
pub fn survival_by_age(text: &str) -> Outcome<Vec<(Range<u32>, f64, f64)>> {
    let mut bands = Vec::new();
    let mut next = 0;
    for entry in entries(text) {
        let (ages, rest) = entry.split_once(':').map_or((None, entry), |(ages, rest)| (Some(ages), rest));
        let read = |age: &str| age.trim().parse().ok().filter(|age| *age <= OLDEST);
        let ages = match ages.map(|ages| (ages, ages.split_once(['-', '\u{2013}']))) {
            None => Some((next, next + 1)),
            Some((age, None)) => read(age).map(|age| (age, age + 1)),
            Some((_, Some((from, to)))) => read(from).zip(read(to)),
        };
        let Some((from, to)) = ages.filter(|&(from, to)| next <= from && from < to && to <= OLDEST) else {
            let mend = format!("Write rising ages up to {OLDEST}, as in \"0-1: 0.56; 1-3: 0.79\".");
            return refuse(entry, &format!("does not follow on from the ages before it. {mend}"));
        };
        let (rate, spread) = rest.trim_end_matches(')').split_once('(').unwrap_or((rest, "0"));
        let without_answers = |problem| Problem { answers: Vec::new(), ..problem };
        let mean = survival(rate.trim(), (to - from).into()).map_err(without_answers)?.yearly();
        bands.push((from..to, mean, deviation(spread, mean, rate, 1.0).map_err(without_answers)?));
        next = to;
    }
    if bands.is_empty() {
        refuse(text, "has no survival in it. Write one, as in \"0-1: 0.56\".")
    } else {
        Ok(bands)
    }
}
