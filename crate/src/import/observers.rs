//! Observer records, with a row for each set, trip or area.

use super::records::{Haul, Observed};
use super::vocabulary::mentions;
use super::{Outcome, Problem, Role, Table};

/// Units of distance and their length in kilometres.
const DISTANCE_UNITS: [(&str, f64, &str); 4] = [
    ("km kilomet*", 1.0, ""),
    ("nm nmi nautic*", 1.852, "nautical miles"),
    ("mi miles", 1.609_344, "statute miles"),
    ("m metres meters", 0.001, "metres"),
];

impl Table<'_> {
    pub fn hauls(&mut self) -> Outcome<Vec<Haul>> {
        let hooks_column = self.require(Role::Hooks, "the hooks that were watched")?;
        let birds_column = self.require(Role::Birds, "the birds caught")?;
        self.settle_rows()?;
        if self.options.hook_unit.is_some_and(|unit| !(unit > 0.0 && unit <= 1e9)) {
            return Err(Problem::at("hook_unit", "Give a number above zero, such as 1 or 1000."));
        }
        let (hooks, effort) = (self.hooks(Role::Hooks)?, self.hooks(Role::Effort)?);
        let (birds, years) = (self.numbers(birds_column)?, self.optional_years()?);
        let (distances, values) = (self.kilometres()?, self.optional_numbers(Role::CatchValue)?);
        let value_scale = self.find(Role::CatchValue).map_or(1.0, |column| self.scale(column));
        let (mut hauls, mut unwatched, mut undated) = (Vec::new(), Vec::new(), Vec::new());
        for row in 0..hooks.len() {
            let observed = hooks[row].zip(birds[row]).map(|(hooks, birds)| Observed { hooks, birds });
            if observed.is_some_and(|Observed { hooks, birds }| birds > hooks) {
                let reason = "is more birds than hooks. Check the row, and whether hooks are in thousands.";
                return Err(self.fault(row, birds_column, reason).answer(
                    "Hooks are in thousands",
                    "hook_unit",
                    1000,
                ));
            }
            if let Some(column) =
                self.find(Role::Effort).filter(|_| effort[row].is_none_or(|all| Some(all) < hooks[row]))
            {
                return Err(self.fault(
                    row,
                    column,
                    "should be all the hooks set, which include those watched. Correct it.",
                ));
            }
            let observed = observed.filter(|observed| observed.hooks > 0.0);
            if self.find(Role::Year).is_some() && years[row].is_none() {
                undated.push(row);
                continue;
            }
            unwatched.extend(observed.is_none().then_some(row));
            if let Some(effort) = effort[row].or(hooks[row]).filter(|hooks| *hooks > 0.0) {
                let value = values[row].map(|value| value * value_scale);
                hauls.push(Haul { year: years[row], distance: distances[row], observed, effort, value });
            }
        }
        self.note_unused(&undated, "for having no year");
        self.note_unused(&unwatched, "of the catch rate for lacking the hooks or the birds");
        let total =
            |part: fn(Observed) -> f64| hauls.iter().filter_map(|haul| haul.observed).map(part).sum::<f64>();
        // The worst fisheries on record catch about ten birds on a thousand hooks.
        if self.options.hook_unit.is_none()
            && self.scale(hooks_column) == 1.0
            && total(|o| o.birds) > 0.05 * total(|o| o.hooks)
        {
            let first = hooks.iter().position(Option::is_some).unwrap_or(0);
            return Err(self
                .fault(first, hooks_column, "is very few hooks for the birds caught. Are hooks in thousands?")
                .answer("Yes, in thousands", "hook_unit", 1000)
                .answer("No, single hooks", "hook_unit", 1));
        }
        Ok(hauls)
    }

    fn hooks(&mut self, role: Role) -> Outcome<Vec<Option<f64>>> {
        let own = self.find(role).map_or(1.0, |column| self.scale(column));
        let unit = self.options.hook_unit.unwrap_or(own);
        if let Some(column) = self.find(role).filter(|_| unit != 1.0) {
            let (name, unit) = (super::text::quoted(&self.columns[column].name), crate::wording::whole(unit));
            self.notes.push(format!("Each 1 under {name} is taken as {unit} hooks."));
        }
        Ok(self.optional_numbers(role)?.into_iter().map(|hooks| hooks.map(|hooks| hooks * unit)).collect())
    }

    fn kilometres(&mut self) -> Outcome<Vec<Option<f64>>> {
        let heading = self.find(Role::Distance).map(|index| &self.columns[index]);
        let heading = heading.map_or(String::new(), |column| format!("{} {}", column.folded, column.unit));
        let (_, length, name) =
            DISTANCE_UNITS.into_iter().find(|unit| mentions(unit.0, &heading)).unwrap_or(DISTANCE_UNITS[0]);
        if !name.is_empty() {
            self.notes.push(format!("Distances were turned from {name} into kilometres."));
        }
        Ok(self
            .optional_numbers(Role::Distance)?
            .into_iter()
            .map(|far| far.map(|far| far * length))
            .collect())
    }
}
