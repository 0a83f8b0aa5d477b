//! Counts and trends as people type or paste them.

use super::{
    doubt::{self, Scale},
    notation,
    questions::Kind,
    words::{Fault, refuse},
};
use crate::{
    estimation::{self, FieldEstimate, tidy},
    import::{DataKind, FieldOptions, Outcome},
    limits,
    study::{KnownTrend, ObservedCount},
    wording::typed_number,
};

const YEARS: std::ops::RangeInclusive<f64> = 1700.0..=2200.0;

/// The numbers in a list, as typed. `None` if it has words other than those that join a count to its year.
fn numbers(text: &str) -> Option<Vec<&str>> {
    let mut numbers = Vec::new();
    for word in text.split(|mark: char| mark.is_whitespace() || ";:=()|\"".contains(mark)) {
        let word = word.trim_end_matches([',', '.', '-', '\u{2013}']);
        // The season 2009/10 goes by its first year.
        let word = word
            .split_once('/')
            .filter(|(year, rest)| year.len() == 4 && rest.len() == 2)
            .map_or(word, |season| season.0);
        let grouped =
            word.split(',').enumerate().all(|(place, part)| part.len() == 3 || place == 0 && part.len() < 3);
        match word {
            _ if ["", "in", "and", "pairs"].contains(&&*word.to_lowercase()) => {}
            _ if grouped => numbers.push(word),
            _ => numbers.extend(word.split(',')),
        }
    }
    numbers.iter().all(|number| typed_number(number).is_some()).then_some(numbers)
}

/// Years and counts side by side, either way round, or all the years and then all the counts.
fn paired<'a>(numbers: &[&'a str]) -> Option<Vec<(i32, &'a str)>> {
    let half = numbers.len() / 2;
    let year = |text: &str| text.parse().ok().filter(|year: &i32| YEARS.contains(&f64::from(*year)));
    let layouts =
        [(2, 0, 1), (2, 1, 0), (1, 0, half)].into_iter().filter(|_| numbers.len() == 2 * half && half > 0);
    let readings = layouts.filter_map(|(step, years, counts)| {
        (0..half).map(|at| Some((year(numbers[years + step * at])?, numbers[counts + step * at]))).collect()
    });
    // Counts near 2,000 pass for years, but seldom run in order as years do.
    readings.min_by_key(|pairs: &Vec<(i32, &str)>| {
        !(pairs.is_sorted_by_key(|pair| pair.0) || pairs.is_sorted_by_key(|pair| -pair.0))
    })
}

/// A pasted table with headings or sectors goes to the table reader.
fn table(text: &str) -> Outcome<Vec<ObservedCount>> {
    let options = FieldOptions { kind: Some(DataKind::Counts), ..FieldOptions::default() };
    let analysis = estimation::analyse(text.as_bytes(), &options);
    match (analysis.estimate, analysis.problem) {
        (Some(FieldEstimate::Counts(trend)), _) => Ok(trend.observed()),
        (_, problem) => refuse(
            text,
            Fault::NotATable { cause: &problem.map(|problem| problem.message).unwrap_or_default() },
        ),
    }
}

/// Counts on one line or many, in the order of their years.
pub fn read(text: &str) -> Outcome<Vec<ObservedCount>> {
    let Some(pairs) = numbers(text).and_then(|numbers| paired(&numbers)) else {
        return if text.contains(['\n', '\r']) { table(text) } else { refuse(text, Fault::NotCounts) };
    };
    limits::check("", "counts", pairs.len(), limits::YEARS)?;
    let count = |&(year, count): &(i32, &str)| {
        Ok(ObservedCount {
            year,
            pairs: doubt::part_of(text, count, |count| notation::of_kind(count, Kind::Count))?,
        })
    };
    let mut counts: Vec<ObservedCount> = pairs.iter().map(count).collect::<Outcome<_>>()?;
    counts.sort_by_key(|count| count.year);
    match counts.windows(2).find(|pair| pair[0].year == pair[1].year) {
        Some(twice) => refuse(text, Fault::TwoCounts { year: twice[0].year }),
        None => Ok(counts),
    }
}

pub fn write(counts: &[ObservedCount]) -> String {
    let entry = |count: &ObservedCount| format!("{}: {}", count.year, notation::written(count.pairs));
    counts.iter().map(entry).collect::<Vec<_>>().join(", ")
}

/// "-3% to -1%", "-2% ± 0.5% over 15 years", or the same as yearly multipliers: "0.97 to 0.99".
pub fn trend(text: &str) -> Outcome<KnownTrend> {
    let (rate, years) = notation::period(&text.replace("a year", "").replace("per year", ""), 1.0)?;
    // A fall is often written from its smaller end: "-1% to -3%".
    let rate = match doubt::ends(&rate) {
        Some((first, second))
            if typed_number(first) > typed_number(second) && typed_number(first) < Some(0.0) =>
        {
            format!("{second} to {first}")
        }
        _ => rate,
    };
    let in_percent = rate.contains('%');
    let multiplier = |end: &str| {
        // The sign in "-3 to -1%" serves both ends.
        let value = typed_number(&if in_percent && !end.contains('%') {
            format!("{}%", end.trim())
        } else {
            end.into()
        });
        match value.map(|value| if in_percent { 1.0 + value } else { value }) {
            Some(multiplier) if (0.5..=1.5).contains(&multiplier) => Ok(multiplier),
            _ => refuse(end, Fault::NotATrend),
        }
    };
    let mut found = doubt::read(&rate, Scale::Amount, &multiplier)?;
    if let Some((_, error)) =
        doubt::split(&rate).filter(|(_, error)| in_percent && typed_number(error).is_some())
    {
        found.error = typed_number(&format!("{}%", error.trim().trim_end_matches('%')));
    }
    match found.error {
        Some(error) if error > 0.0 => Ok(KnownTrend::new(
            tidy(found.value),
            tidy(error),
            years.map(|years| years.round().max(1.0) as u32),
        )),
        _ => refuse(text, Fault::NoInterval),
    }
}

pub fn write_trend(trend: &KnownTrend) -> String {
    let [change, error] = [trend.lambda - 1.0, trend.error].map(|share| tidy(100.0 * share));
    let span = trend.years.map(|years| format!(" over {years} years")).unwrap_or_default();
    format!("{change}% \u{b1} {error}%{span}")
}
