//! Guesses what kind of data a table holds and what each column is, around the user's choices.

use std::collections::HashSet;

use super::grid::column_letters;
use super::table::Table;
use super::text::{quoted, some_of};
use super::vocabulary::{
    DERIVED, ONE_NEST, PLACES, SIGHTING, headings, mentions, names_total, rank, yes_or_no,
};
use super::year::{is_calendar_year, is_value};
use super::{DataKind, Layout, Outcome, Problem, Role, Years, fold, is_number};

/// The most chicks that one nest is taken to raise.
pub const LARGEST_BROOD: f64 = 5.0;

impl Table<'_> {
    /// The kind of data that the headings and cells suggest.
    pub fn guess_kind(&self) -> DataKind {
        let columns = || 0..self.columns.len();
        let has = |role| self.best(role).is_some();
        let marks = columns().filter(|&index| self.is_marks(index)).count();
        if self
            .columns
            .iter()
            .any(|column| rank(headings(Role::Hooks), &column.folded).is_some_and(|n| n < 8))
        {
            DataKind::Observers
        } else if columns().any(|index| self.is_histories(index)) || marks > 2 && !has(Role::Fledged) {
            DataKind::Rings
        } else if has(Role::Fledged) || has(Role::Success) {
            DataKind::Nests
        } else if self
            .columns
            .iter()
            .any(|column| rank(headings(Role::Ring), &column.folded).is_some_and(|n| n < 6))
            || self.columns.len() == 2
                && !has(Role::Count)
                && self.columns.iter().any(|column| !column.holds_values)
        {
            DataKind::Rings
        } else {
            DataKind::Counts
        }
    }

    /// Gives each column its role. A question leaves the roles found so far in place.
    pub fn assign(&mut self, kind: DataKind) -> Outcome<()> {
        self.follow_choices(kind)?;
        match kind {
            DataKind::Counts => self.guess_counts()?,
            DataKind::Nests => self.guess_nests(),
            DataKind::Rings => self.guess_rings(),
            DataKind::Observers => self.guess_observers(),
        }
        let unused = self.all(Role::Unused).into_iter().filter(|&index| self.sample(index).next().is_some());
        let unused = some_of(unused.map(|index| quoted(&self.columns[index].name)));
        if !unused.is_empty() {
            self.notes.push(format!("Columns not used: {unused}."));
        }
        Ok(())
    }

    fn follow_choices(&mut self, kind: DataKind) -> Outcome<()> {
        for choice in &self.options.columns {
            let (wanted, role) = (choice.column.trim(), choice.role);
            let (columns, folded) = (&self.columns, fold(wanted));
            let by_letter =
                |letters: &str| (0..columns.len()).find(|&index| column_letters(index) == letters);
            // "$B" is always the letter, whatever the headings are.
            let index = (wanted.strip_prefix('$').and_then(by_letter))
                .or_else(|| columns.iter().position(|column| column.name == wanted))
                .or_else(|| columns.iter().position(|column| !folded.is_empty() && column.folded == folded))
                .or_else(|| by_letter(&wanted.to_uppercase()))
                .ok_or_else(|| {
                    let names = some_of(columns.iter().map(|column| quoted(&column.name)));
                    Problem::new(format!("There is no column {}. The table has {names}.", quoted(wanted)))
                })?;
            let taken = self.find(role).is_some_and(|other| other != index) && !kind.allows_several(role);
            if taken || !kind.roles().contains(&role) {
                let most = if taken { "Only one column" } else { "No column of this kind of table" };
                return Err(Problem::new(format!("{most} can be \"{}\". Change one.", role.label())));
            }
            (self.columns[index].role, self.columns[index].chosen) = (role, true);
        }
        Ok(())
    }

    fn guess_counts(&mut self) -> Outcome<()> {
        let has_years = self.best(Role::Year).is_some_and(|index| self.is_years(index));
        if !has_years && [Role::Year, Role::Count, Role::Occasion].into_iter().all(|role| self.lacks(role)) {
            self.give_year_headings();
        }
        if !self.lacks(Role::Occasion) {
            self.take(Role::Sector);
            let name = self.free().find(|&index| !self.columns[index].holds_values);
            self.give(Role::Sector, name);
            return Ok(());
        }
        self.take_year();
        let Some(year) = self.find(Role::Year) else { return Ok(()) };
        let reader = Years::new(self.cells(year), self.options.season_start.unwrap_or(1));
        let years: HashSet<i32> =
            self.cells(year).filter_map(|cell| reader.read(cell).ok().flatten()).collect();
        let years_repeat = years.len() < self.cells(year).filter(|cell| is_value(&cell.text)).count();
        // Names of sectors vary, yet repeat. Numbers are sectors only where years repeat too.
        let divides = |index: &usize| {
            (2..self.grid.rows.len()).contains(&self.names(*index).1.len())
                && (years_repeat || self.is_mostly(*index, |text| !is_value(text)) && self.is_divided(*index))
        };
        let named = self.ranked(Role::Sector).into_iter().map(|(_, index)| index).find(divides);
        self.give(Role::Sector, named);
        if !self.lacks(Role::Count) {
            return Ok(());
        }
        let numeric = self.free_numbers();
        let is_total = |index: &usize| names_total(&self.columns[*index].folded);
        let parts: Vec<usize> = numeric.iter().copied().filter(|index| !is_total(index)).collect();
        let place_word = |index: usize| rank(headings(Role::Sector), &self.columns[index].folded);
        let is_place = |index: &usize| {
            let name = &self.columns[*index].folded;
            name.len() == 1 && name != "n"
                || name.len() <= 3 && name.ends_with(|digit: char| digit.is_ascii_digit())
                || mentions(PLACES, name)
                || place_word(*index).is_some()
                    && parts.iter().all(|part| place_word(*part) == place_word(*index))
        };

        let ranked = self.ranked(Role::Count);
        let best: Vec<usize> =
            ranked.iter().filter(|(rank, _)| *rank == ranked[0].0).map(|(_, index)| *index).collect();
        let summed = numeric.iter().any(|index| is_total(index) && self.is_sum(*index, &parts));
        let unnamed = parts.iter().all(|index| ranked.iter().all(|(_, named)| named != index));
        let in_sectors =
            parts.iter().all(is_place) || summed && unnamed || self.options.layout == Some(Layout::Sectors);
        let counts = if parts.len() > 1 && in_sectors {
            parts
        } else if best.len() == 1 {
            best
        } else if numeric.len() > 1 {
            let question =
                self.ask_column("Which column holds the counts?".into(), Role::Count, numeric.into_iter());
            return Err(question.answer("All of them: each is a sector of the colony", "layout", "sectors"));
        } else {
            numeric
        };
        counts.into_iter().for_each(|index| self.columns[index].role = Role::Count);
        Ok(())
    }

    fn guess_nests(&mut self) {
        self.take_year();
        self.take(Role::Failed);
        let is_share = |index: &usize| {
            let column = &self.columns[*index];
            column.name.contains('%')
                || mentions("per por par pro", &column.folded)
                || self
                    .sample(*index)
                    .any(|cell| cell.text.ends_with('%') || cell.text.starts_with("0.") && cell.text != "0.0")
        };
        let fledged = self.ranked(Role::Fledged).into_iter().map(|(_, index)| index);
        let (shares, numbers): (Vec<usize>, Vec<usize>) = fledged.partition(is_share);
        if self.lacks(Role::Success) {
            self.give(Role::Fledged, numbers.first().copied());
        }
        if self.lacks(Role::Fledged) {
            self.take(Role::Success);
            self.give(Role::Success, shares.first().copied());
        }
        if self.lacks(Role::Covariate) {
            let causes = self.ranked(Role::Covariate).into_iter().map(|(_, index)| index);
            causes.for_each(|index| self.columns[index].role = Role::Covariate);
        }
        // In a table with a row a nest, "Nest" is the nest's number and "Eggs" its clutch.
        let outcome = self.find(Role::Fledged).or(self.find(Role::Success));
        let small =
            outcome.is_some_and(|index| self.values(index).all(|n| n <= LARGEST_BROOD && n.fract() == 0.0));
        let names_nest = self.free().any(|index| mentions(ONE_NEST, &self.columns[index].folded));
        if !(small && names_nest) {
            self.take(Role::Nests);
        }
        let mut numeric = self.free_numbers();
        numeric.sort_by(|a, b| self.values(*a).sum::<f64>().total_cmp(&self.values(*b).sum()));
        match (&numeric[..], outcome, self.find(Role::Nests)) {
            (&[fewer, more], None, None) => {
                self.give(Role::Fledged, Some(fewer));
                self.give(Role::Nests, Some(more));
                self.notes
                    .push("The headings were not recognised: the larger numbers are taken as nests.".into());
            }
            (&[only], Some(_), None) if !small && self.lacks(Role::Failed) => {
                self.give(Role::Nests, Some(only))
            }
            _ => {}
        }
    }

    fn guess_rings(&mut self) {
        if self.lacks(Role::Year) && self.lacks(Role::Occasion) {
            let named = self.ranked(Role::History).first().map(|(_, index)| *index);
            let found = named.or_else(|| self.free().find(|&index| self.is_histories(index)));
            self.give(Role::History, found);
            if self.lacks(Role::History) {
                self.give_occasions();
            }
        }
        if !self.lacks(Role::History) || !self.lacks(Role::Occasion) {
            let says_frequency = |index: &usize| mentions("freq* frec*", &self.columns[*index].folded);
            let named = self
                .best(Role::Frequency)
                .filter(|index| says_frequency(index) || self.best(Role::Ring).is_none());
            // In a table of marks, "Count" may be the sum of its row.
            let counted = named.filter(|index| !self.is_sum(*index, &self.all(Role::Occasion)));
            let beside = self.find(Role::History).map(|history| history + 1);
            let unnamed =
                beside.filter(|&index| self.header_row.is_none() && self.free_numbers().contains(&index));
            self.give(Role::Frequency, counted.or(unnamed));
            return self.take(Role::Ring);
        }
        if self.lacks(Role::Year) {
            self.take_year();
            let is_sighting = |name: &str| {
                mentions(SIGHTING, name) && mentions(headings(Role::Year), name)
                    || name.is_empty()
                    || name.starts_with("year") && name.ends_with(|digit: char| digit.is_ascii_digit())
            };
            let more =
                self.free().filter(|&index| is_sighting(&self.columns[index].folded) && self.is_years(index));
            more.collect::<Vec<_>>().into_iter().for_each(|index| self.columns[index].role = Role::Year);
        }
        let seen =
            self.ranked(Role::Seen).into_iter().map(|(_, index)| index).find(|&index| self.is_marks(index));
        self.give(Role::Seen, seen);
        self.take(Role::Ring);
        if let [only] =
            self.free().filter(|&index| self.sample(index).next().is_some()).collect::<Vec<_>>()[..]
        {
            self.give(Role::Ring, Some(only));
        }
    }

    fn guess_observers(&mut self) {
        let about = |index: usize, role| mentions(headings(role), &self.columns[index].folded);
        let is_rate = |index: &usize| {
            about(*index, Role::Birds) && mentions("per por par pro 1000 hooks", &self.columns[*index].folded)
        };
        let rates: Vec<usize> = self.free().filter(is_rate).collect();
        let mut hooks: Vec<usize> = self.ranked(Role::Hooks).into_iter().map(|(_, index)| index).collect();
        let size = |index: &usize| self.values(*index).sum::<f64>() * self.scale(*index);
        let least = hooks.first().map_or(0.0, size);
        // Effort may be in days or sets, which are fewer than any hooks.
        hooks.retain(|index| {
            let name = &self.columns[*index].folded;
            !about(*index, Role::Birds) && (!mentions(headings(Role::Effort), name) || size(index) >= least)
        });
        // Of two columns of hooks, those watched are the fewer.
        hooks.sort_by(|a, b| size(a).total_cmp(&size(b)));
        rates.into_iter().for_each(|index| self.columns[index].chosen = true);
        self.give(Role::Hooks, hooks.first().copied());
        let all_hooks = hooks.last().copied().filter(|&index| self.columns[index].role == Role::Unused);
        self.give(Role::Effort, all_hooks);
        for role in [Role::Distance, Role::CatchValue, Role::Birds] {
            self.take(role);
        }
        self.take_year();
    }

    /// Marks the columns of a 0/1 table: those headed by years, or else those that hold only marks.
    fn give_occasions(&mut self) {
        if self.give_year_headings() {
            return;
        }
        let is_numbered =
            |name: &str| name.is_empty() || name.ends_with(|digit: char| digit.is_ascii_digit());
        let marks =
            self.free().filter(|&index| is_numbered(&self.columns[index].folded) && self.is_marks(index));
        let marks: Vec<usize> = marks.filter(|&index| self.sample(index).next().is_some()).collect();
        if marks.len() > 1 {
            marks.into_iter().for_each(|index| self.columns[index].role = Role::Occasion);
        }
    }

    fn give_year_headings(&mut self) -> bool {
        let years: Vec<usize> =
            self.free().filter(|&index| is_calendar_year(self.heading_year(index))).collect();
        years.iter().filter(|_| years.len() > 1).for_each(|&index| self.columns[index].role = Role::Occasion);
        years.len() > 1
    }

    /// A heading without what comes before its number: "X2004" is "2004".
    pub(super) fn heading_year(&self, column: usize) -> &str {
        self.columns[column].name.trim_start_matches(|letter: char| !letter.is_ascii_digit())
    }

    fn take_year(&mut self) {
        // "Pairs per year" names a year and holds none.
        let named = self.ranked(Role::Year).into_iter().map(|(_, index)| index);
        self.give(Role::Year, named.min_by_key(|&index| !self.is_years(index)));
        let is_open = |index: &usize| self.ranked(Role::Count).iter().all(|(_, named)| named != index);
        let by_content = self.free().filter(|&index| self.is_years(index)).find(is_open);
        self.give(Role::Year, by_content);
    }

    fn lacks(&self, role: Role) -> bool {
        self.find(role).is_none()
    }

    fn give(&mut self, role: Role, column: Option<usize>) {
        if let Some(index) = column.filter(|_| self.lacks(role)) {
            self.columns[index].role = role;
        }
    }

    fn take(&mut self, role: Role) {
        self.give(role, self.best(role));
    }

    fn best(&self, role: Role) -> Option<usize> {
        self.ranked(role).first().map(|(_, index)| *index)
    }

    /// The free columns whose heading and cells suit `role`, best first.
    fn ranked(&self, role: Role) -> Vec<(usize, usize)> {
        let suits = |index: usize| match role {
            Role::Sector | Role::Ring | Role::Covariate | Role::History => {
                self.sample(index).next().is_some()
            }
            _ if mentions(DERIVED, &self.columns[index].folded)
                && role != Role::Success
                && role != Role::Fledged =>
            {
                false
            }
            Role::Fledged | Role::Success | Role::Seen
                if self.is_mostly(index, |text| yes_or_no(text).is_some()) =>
            {
                true
            }
            Role::Year => self.columns[index].holds_values,
            // A number with its unit is not a value on its own.
            _ => self.is_mostly(index, |text| {
                is_number(text.trim_matches(|c: char| !c.is_ascii_digit() && c != '%'))
            }),
        };
        let score = |index: usize| {
            let name = &self.columns[index].folded;
            Some((2 * rank(headings(role), name)? + usize::from(name.contains(' ')), index))
        };
        let mut ranked: Vec<_> = self.free().filter_map(score).filter(|(_, index)| suits(*index)).collect();
        ranked.sort_unstable();
        ranked
    }

    fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.columns.len())
            .filter(|&index| self.columns[index].role == Role::Unused && !self.columns[index].chosen)
    }

    /// Free columns of numbers, without row numbers and standard errors.
    fn free_numbers(&self) -> Vec<usize> {
        let counts_rows =
            |index: usize| self.cells(index).zip(1..).all(|(cell, row)| cell.text == row.to_string());
        let is_data = |index: usize| !mentions(DERIVED, &self.columns[index].folded) && !counts_rows(index);
        self.free().filter(|&index| self.is_mostly(index, is_number) && is_data(index)).collect()
    }
}
