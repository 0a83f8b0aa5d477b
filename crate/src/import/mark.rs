//! The `.inp` files of Program MARK: a history, a frequency for each group, any covariates, and `;`.

use std::collections::HashSet;

use super::records::{Histories, History};
use super::rings::{read_history, usual_length};
use super::text::{exactly, quoted, some_of, tidy};
use super::{FieldOptions, Outcome, Problem, grid::ROWS};
use crate::limits;

struct Record {
    line: usize,
    history: String,
    numbers: Vec<String>,
}

impl Record {
    fn place(&self) -> String {
        format!("line {}", self.line)
    }

    fn frequency(&self, column: usize) -> Option<f64> {
        self.numbers[column].parse::<f64>().ok().filter(|birds| birds.fract() == 0.0 && birds.abs() < 1e9)
    }
}

/// Whether `text` is laid out as a MARK file, as opposed to a table. `expected` says that it holds histories.
pub fn is_mark_file(text: &str, expected: bool) -> bool {
    let start = &text[..text.floor_char_boundary(100_000)];
    let (records, has_semicolons) = (split(start).0, start.contains(';'));
    let is_history = |text: &str| {
        text.len() > 1 && text.chars().all(|mark| "012.".contains(mark) || mark.is_ascii_uppercase())
    };
    let is_record = |record: &&Record| {
        let marked =
            has_semicolons || record.history.starts_with('0') || expected && record.history.len() > 2;
        is_history(&record.history)
            && record.history.contains(['0', '1'])
            && !record.numbers.is_empty()
            && marked
    };
    let closed = has_semicolons && 2 * records.iter().filter(is_record).count() > records.len();
    // Without semicolons, only histories that begin with 0 tell it from a table of numbers.
    let only_marks = |record: &Record| {
        record.history.chars().all(|mark| "01.".contains(mark)) && !record.numbers.is_empty()
    };
    let bare = records.iter().all(only_marks) && records.iter().any(|record| is_record(&record));
    !records.is_empty() && (closed || bare)
}

/// The records, the comments' text, and the line of a comment that is never closed.
fn split(text: &str) -> (Vec<Record>, String, Option<usize>) {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (mut records, mut comments, mut opened) = (Vec::new(), String::new(), None);
    for (index, mut rest) in text.lines().enumerate() {
        let mut data = String::new();
        while !rest.is_empty() {
            let (before, after) = match rest.split_once(if opened.is_some() { "*/" } else { "/*" }) {
                Some((before, after)) => (before, Some(after)),
                None => (rest, None),
            };
            let target = if opened.is_some() { &mut comments } else { &mut data };
            target.extend([before, " "]);
            if after.is_some() {
                opened = opened.xor(Some(index + 1));
            }
            rest = after.unwrap_or("");
        }
        for statement in tidy(&data).split(';').filter(|part| !part.starts_with("```")) {
            let mut words = statement.split_whitespace().map(String::from);
            records.extend(words.next().map(|history| Record {
                line: index + 1,
                history,
                numbers: words.collect(),
            }));
        }
    }
    (records, comments, opened)
}

/// Reads the histories, with the groups pooled.
pub fn read(text: &str, options: &FieldOptions, notes: &mut Vec<String>) -> Outcome<Histories> {
    limits::check(
        "the file",
        "lines",
        text.split(['\n', '\r']).filter(|line| !line.is_empty()).count(),
        ROWS,
    )?;
    let (records, comments, opened) = split(text);
    let is_words = |record: &Record| {
        record.history.contains(char::is_lowercase) && !record.history.starts_with(['0', '1'])
    };
    let (words, records): (Vec<Record>, Vec<Record>) = records.into_iter().partition(is_words);
    if let Some(record) = words.iter().find(|record| record.history.eq_ignore_ascii_case("time")) {
        return Err(Problem::at(
            record.place(),
            "Time intervals are not read. Remove the line, and write a dot in each history for a year that was skipped.",
        ));
    }
    let lines =
        some_of(words.iter().map(|record| format!("{} ({})", record.place(), quoted(&record.history))));
    notes.extend((!words.is_empty()).then(|| format!("Left out as words, not histories: {lines}.")));
    if let Some(line) = opened {
        return Err(Problem::at(
            format!("line {line}"),
            "A comment opens here and never closes. End it with */.",
        ));
    }
    let length = usual_length(records.iter().map(|record| record.history.as_str()));
    let read = |record: &Record| read_history(&record.history, length, &record.place(), options);
    let marks = records.iter().map(read).collect::<Outcome<Vec<_>>>()?;
    let width = records.first().map_or(0, |record| record.numbers.len());
    if let Some(record) = records.iter().find(|record| record.numbers.len() != width || width == 0) {
        let found = exactly(record.numbers.len(), "number");
        let message = format!(
            "This history is followed by {found} and the first by {width}. Give each the same columns, starting with the number of birds."
        );
        return Err(Problem::at(record.place(), message));
    }
    let groups = match options.groups {
        Some(groups) if (1..=width).contains(&groups) => groups,
        Some(_) => return Err(Problem::at("groups", format!("Give a number from 1 to {width}."))),
        None => guess_groups(&records, width, &comments)?,
    };
    notes.extend((groups > 1).then(|| format!("The {groups} groups are pooled.")));
    notes.extend(
        (groups < width).then(|| {
            format!("Not used: {} after the numbers of birds.", exactly(width - groups, "covariate"))
        }),
    );
    let mut histories = Vec::new();
    for (record, (marks, removed)) in records.iter().zip(marks) {
        for group in 0..groups {
            let birds = record.frequency(group).ok_or_else(|| {
                Problem::at(
                    record.place(),
                    format!("{} is not a whole number of birds. Correct it.", quoted(&record.numbers[group])),
                )
            })?;
            if birds != 0.0 {
                histories.push(History {
                    marks: marks.clone(),
                    birds: birds.abs(),
                    removed: removed || birds < 0.0,
                });
            }
        }
    }
    Ok(Histories { first_year: options.first_year.map(i32::from), histories })
}

/// The file does not say where frequencies end and covariates begin, so its pattern has to.
fn guess_groups(records: &[Record], width: usize, comments: &str) -> Outcome<usize> {
    let is_whole = |column: &usize| {
        10 * records.iter().filter(|record| record.frequency(*column).is_none()).count() <= records.len() / 5
    };
    let most = (0..width).take_while(is_whole).count().max(1);
    let birds = |record: &Record, groups: usize| {
        (0..groups).filter_map(|group| record.frequency(group)).map(f64::abs).sum::<f64>()
    };
    // Every bird is in some group.
    let first_group = |record: &Record| (0..most).position(|group| record.frequency(group) != Some(0.0));
    let fewest = records.iter().filter_map(first_group).max().unwrap_or(0) + 1;
    let words = super::fold(comments);
    let words: Vec<&str> = words.split(' ').collect();
    let stated =
        words.windows(2).find_map(|pair| pair[0].parse().ok().filter(|_| pair[1].starts_with("group")));
    let one_bird_a_line = records.iter().all(|record| birds(record, fewest) <= 1.0);
    let one_line_a_history =
        records.iter().map(|record| &record.history).collect::<HashSet<_>>().len() == records.len();
    match stated.filter(|groups| (fewest..=most).contains(groups)) {
        Some(groups) => Ok(groups),
        None if fewest == most || one_bird_a_line => Ok(fewest),
        None if one_line_a_history => Ok(most),
        None => {
            let message = "The numbers after each history could count groups of birds or be covariates. How many count birds?";
            let question = Problem::at(records[0].place(), message);
            Err((fewest..=most)
                .take(8)
                .fold(question, |question, n| question.answer(format!("The first {n}"), "groups", n)))
        }
    }
}
