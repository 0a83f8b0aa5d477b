//! Ringing histories in a table: a list of ring and year, a column a year, or a column of 0110.

use std::collections::BTreeMap;

use super::records::{Histories, History, Mark, OCCASIONS};
use super::vocabulary::{DEAD, yes_or_no};
use super::{Cell, Codes, FieldOptions, Numbers, Outcome, Problem, Role, Table, is_missing};
use crate::limits;

/// A bird's marks, and whether it was removed at its last capture.
type Marks = (Vec<Mark>, bool);

impl Table<'_> {
    pub fn histories(&mut self) -> Outcome<Histories> {
        let (history, occasions) = (self.find(Role::History), self.all(Role::Occasion));
        if history.is_none() && occasions.is_empty() {
            return self.sightings();
        }
        self.settle_rows()?;
        let (first_year, marks) = match history {
            Some(column) => (self.options.first_year.map(i32::from), self.written_histories(column)?),
            None => self.marks_by_year(&occasions)?,
        };
        self.check_rings_differ()?;
        let frequencies = self.optional_numbers(Role::Frequency)?;
        let mut histories = Vec::new();
        for (row, (marks, removed)) in marks.into_iter().enumerate() {
            let birds = match (self.find(Role::Frequency), frequencies[row]) {
                (None, _) => 1.0,
                (_, Some(birds)) if birds.fract() == 0.0 => birds,
                (Some(column), _) => {
                    return Err(self.fault(row, column, "is not a whole number of birds. Correct it."));
                }
            };
            histories.push(History { marks, birds: birds.abs(), removed: removed || birds < 0.0 });
        }
        Ok(Histories { first_year, histories })
    }

    fn check_rings_differ(&mut self) -> Outcome<()> {
        let Some(column) = self.find(Role::Ring) else { return Ok(()) };
        let mut met = 0;
        for (row, bird) in self.names(column).0.into_iter().enumerate() {
            if bird.is_some_and(|bird| bird < met) {
                let fault = self.fault(row, column, "has a row already. Give each bird one row.");
                return Err(fault.answer(
                    "They are different birds",
                    "ignore",
                    super::grid::column_letters(column),
                ));
            }
            met += usize::from(bird.is_some());
        }
        Ok(())
    }

    fn written_histories(&mut self, column: usize) -> Outcome<Vec<Marks>> {
        let length = usual_length(self.cells(column).map(|cell| cell.text.as_str()));
        let longest = self.cells(column).map(|cell| cell.text.len()).max().unwrap_or(0);
        let read = |(row, cell): (usize, &Cell)| match cell.exact {
            true if longest > 15 => Err(self.fault(
                row,
                column,
                "was stored as a number and has lost digits. Format the column as text and enter it again.",
            )),
            // A history stored as a number has lost its leading zeros.
            true => read_history(&format!("{:0>longest$}", cell.text), longest, &cell.place(), self.options),
            false => read_history(&cell.text, length, &cell.place(), self.options),
        };
        let histories = self.cells(column).enumerate().map(read).collect::<Outcome<Vec<_>>>()?;
        match histories.iter().position(|(marks, _)| marks.len() != histories[0].0.len()) {
            Some(row) => {
                Err(self.fault(row, column, "differs in length from the first history. Correct it."))
            }
            None => Ok(histories),
        }
    }

    fn marks_by_year(&mut self, columns: &[usize]) -> Outcome<(Option<i32>, Vec<Marks>)> {
        let named: Option<Vec<i32>> = self.heading_years(columns)?.into_iter().collect();
        let years = named.unwrap_or_else(|| (1..=columns.len() as i32).collect());
        let (first, length) = span(years.iter().copied())?;
        if let Some(second) = (1..years.len()).find(|&place| years[..place].contains(&years[place])) {
            let place =
                Cell { row: self.header_row.unwrap_or(1) - 1, column: columns[second], ..Cell::default() }
                    .place();
            return Err(Problem::at(
                place,
                format!("This is a second column for {}. Merge them into one.", years[second]),
            ));
        }
        let cells = || self.grid.rows.iter().flat_map(|row| columns.iter().map(|&column| &row.cells[column]));
        let numbers = Numbers::new(&self.grid, std::iter::empty(), Some(super::Decimal::Point));
        let digit = |cell: &Cell| match (yes_or_no(&cell.text), numbers.read(cell)) {
            (Some(yes), _) => {
                if yes {
                    '1'
                } else {
                    '0'
                }
            }
            (_, Ok(None)) => '.',
            (_, Ok(Some(number))) if number >= 0.0 && number.fract() == 0.0 => {
                char::from(b'0' + number.min(9.0) as u8)
            }
            _ => 'A',
        };
        let blank_is_unseen = !cells().any(|cell| digit(cell) == '0');
        let mut histories = Vec::new();
        for row in &self.grid.rows {
            let (mut marks, mut removed) = (vec![Mark::NotSought; length], false);
            for (&column, year) in columns.iter().zip(&years) {
                let cell = &row.cells[column];
                let written = if blank_is_unseen && cell.text.chars().all(|mark| mark == '-') {
                    '0'
                } else {
                    digit(cell)
                };
                let mark = read_mark(written, self.options)
                    .map_err(|problem| ask_about_code(problem, &cell.place(), &cell.quoted()))?;
                removed |= written == '2' && self.options.codes == Some(Codes::Removed);
                marks[(year - first) as usize] = mark;
            }
            histories.push((marks, removed));
        }
        let note = match (blank_is_unseen, cells().any(|cell| is_missing(&cell.text))) {
            (true, true) => Some("The table has no zeros, so a blank is taken as \"not seen\"."),
            (false, true) => {
                Some("A blank or NA is taken as \"not looked for\", and a 0 as \"looked for and not seen\".")
            }
            _ => None,
        };
        self.notes.extend(note.map(String::from));
        Ok((if first > 1000 { Some(first) } else { self.options.first_year.map(i32::from) }, histories))
    }

    fn sightings(&mut self) -> Outcome<Histories> {
        self.require(Role::Year, "the year in which each bird was seen")?;
        let ring = self.require(Role::Ring, "the ring")?;
        self.settle_rows()?;
        let says_dead = |cell: &Cell| {
            let text = cell.text.to_lowercase();
            self.columns[cell.column].role == Role::Unused
                && DEAD.split(' ').any(|word| text.trim_start_matches("found ") == word)
        };
        let dead: Vec<bool> = self.grid.rows.iter().map(|row| row.filled().any(says_dead)).collect();
        self.leave_out(&dead, "as birds found dead, since only live sightings are fitted");
        let (birds, seen) = (self.names(ring), self.optional_numbers(Role::Seen)?);
        let (mut records, has_seen) = (Vec::new(), self.find(Role::Seen).is_some());
        let mut used = vec![false; seen.len()];
        for column in self.all(Role::Year) {
            for (row, year) in self.years(column)?.into_iter().enumerate() {
                let mark = match seen[row] {
                    Some(0.0) => Mark::Unseen,
                    None if has_seen => Mark::NotSought,
                    _ => Mark::Seen,
                };
                records.extend(birds.0[row].zip(year).map(|(bird, year)| (bird, year, mark)));
                used[row] |= birds.0[row].zip(year).is_some();
            }
        }
        let unused: Vec<usize> = (0..used.len()).filter(|&row| !used[row]).collect();
        self.note_unused(&unused, "for lacking the ring or the year");
        let (first, length) = span(records.iter().map(|record| record.1))?;
        let mut marks = vec![vec![Mark::Unseen; length]; birds.1.len()];
        for (bird, year, mark) in records {
            let held = &mut marks[bird][(year - first) as usize];
            *held = if *held == Mark::Seen { Mark::Seen } else { mark };
        }
        let histories =
            marks.into_iter().map(|marks| History { marks, birds: 1.0, removed: false }).collect();
        Ok(Histories { first_year: Some(first), histories })
    }
}

/// The first of `years`, and how many years there are from it to the last.
fn span(years: impl Iterator<Item = i32> + Clone) -> Outcome<(i32, usize)> {
    let (first, last) = (years.clone().min().unwrap_or(0), years.max().unwrap_or(0));
    let length = (last - first + 1) as usize;
    limits::check(&format!("{first} to {last}"), "years", length, OCCASIONS)?;
    Ok((first, length))
}

/// The commonest length among histories.
pub(super) fn usual_length<'a>(histories: impl Iterator<Item = &'a str>) -> usize {
    let mut tally = BTreeMap::new();
    histories.for_each(|history| *tally.entry(history.chars().count()).or_insert(0) += 1);
    tally.into_iter().max_by_key(|(_, times)| *times).map_or(0, |(length, _)| length)
}

/// The marks of a history such as "01.10", and whether the bird was removed at its last capture.
pub(super) fn read_history(text: &str, length: usize, place: &str, options: &FieldOptions) -> Outcome<Marks> {
    limits::check(place, "years", length, OCCASIONS)?;
    let quoted = || super::text::quoted(text);
    if text.chars().count() != length {
        let mend = "Correct it. A spreadsheet drops leading zeros unless the column is formatted as text.";
        return Err(Problem::at(
            place,
            format!("{} has {} marks where others have {length}. {mend}", quoted(), text.chars().count()),
        ));
    }
    let marks = text
        .chars()
        .map(|mark| read_mark(mark, options).map_err(|code| ask_about_code(code, place, &quoted())));
    let removed = options.codes == Some(Codes::Removed) && text.trim_end_matches(['0', '.']).ends_with('2');
    Ok((marks.collect::<Outcome<_>>()?, removed))
}

fn read_mark(mark: char, options: &FieldOptions) -> Result<Mark, char> {
    match (mark, options.codes) {
        ('0', _) => Ok(Mark::Unseen),
        ('.', _) => Ok(Mark::NotSought),
        ('1', _) | ('2', Some(Codes::Removed)) => Ok(Mark::Seen),
        (_, Some(Codes::Seen)) if mark.is_ascii_alphanumeric() => Ok(Mark::Seen),
        _ => Err(mark),
    }
}

fn ask_about_code(code: char, place: &str, quoted: &str) -> Problem {
    let mut problem = Problem::at(
        place,
        format!(
            "{quoted} has a mark other than 1 (seen alive), 0 (not seen) or a dot (not looked for). Correct it, or say what it means."
        ),
    );
    if code.is_ascii_alphanumeric() {
        problem = problem.answer("Every such mark means seen alive", "codes", "seen");
    }
    if code == '2' {
        problem = problem.answer("2 means caught and not released", "codes", "removed");
    }
    problem
}
