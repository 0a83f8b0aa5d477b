//! Nests and fledglings, with a row for each year, plot or nest.

use super::guess::LARGEST_BROOD;
use super::records::{Covariate, NestRecord, Nests, YEAR_ORIGIN};
use super::text::quoted;
use super::vocabulary::yes_or_no;
use super::{Brood, Outcome, Problem, Role, Table, fold, is_missing};
use crate::limits;

/// Covariates in a regression, counting each class of a named one but its first.
const COVARIATES: usize = 12;

/// A number, or none, for each row.
type Values = Vec<Option<f64>>;

impl Table<'_> {
    pub fn nests(&mut self) -> Outcome<Nests> {
        let outcome = match self.find(Role::Success).filter(|_| self.find(Role::Fledged).is_none()) {
            Some(column) => column,
            None => self.require(Role::Fledged, "the chicks fledged")?,
        };
        self.settle_rows()?;
        let mut fledged = self.numbers(outcome)?;
        let is_share = self.columns[outcome].role == Role::Success;
        let by_nest =
            fledged.iter().flatten().all(|chicks| *chicks <= LARGEST_BROOD && chicks.fract() == 0.0);
        let nests = if self.find(Role::Nests).is_none() && self.find(Role::Failed).is_some() && !is_share {
            let failed = self.optional_numbers(Role::Failed)?;
            failed.iter().zip(&fledged).map(|(failed, fledged)| Some((*failed)? + (*fledged)?)).collect()
        } else if self.find(Role::Nests).is_none() && by_nest {
            self.notes.push("Each row is taken as one nest.".into());
            vec![Some(1.0); fledged.len()]
        } else {
            self.numbers(self.require(Role::Nests, "the number of nests")?)?
        };
        if is_share {
            let in_percent = self.columns[outcome].name.contains('%')
                || fledged.iter().flatten().any(|n| *n > LARGEST_BROOD);
            let signed = self.cells(outcome).map(|cell| cell.text.ends_with('%'));
            // A workbook stores 63% as 0.63, whatever the heading says.
            let in_percent = in_percent && fledged.iter().flatten().any(|share| *share > 1.0);
            for (row, ((share, nests), signed)) in fledged.iter_mut().zip(&nests).zip(signed).enumerate() {
                if in_percent && !signed && share.is_some_and(|share| share > 0.0 && share < 1.0) {
                    return Err(self.fault(
                        row,
                        outcome,
                        "could be a share or a percentage. Write it with a % sign.",
                    ));
                }
                let divisor = if in_percent && !signed { 100.0 } else { 1.0 };
                *share = share.zip(*nests).map(|(share, nests)| share / divisor * nests);
            }
        }
        let years = self.optional_years()?;
        let (covariates, values) = self.covariates()?;
        let (mut records, mut unused) = (Vec::new(), Vec::new());
        for row in 0..fledged.len() {
            match (nests[row], fledged[row]) {
                (Some(nests), Some(fledged)) if nests > 0.0 || fledged > 0.0 => {
                    self.check_brood(row, outcome, nests, fledged)?;
                    let covariates = values.iter().map(|column: &Values| column[row]).collect();
                    records.push(NestRecord { year: years[row], nests, fledged, covariates });
                }
                _ => unused.push(row),
            }
        }
        self.note_unused(&unused, "for lacking the nests or the chicks");
        if self.find(Role::Year).is_some() {
            let undated: Vec<usize> = (0..years.len()).filter(|row| years[*row].is_none()).collect();
            let undated: Vec<usize> =
                undated.into_iter().filter(|row| unused.binary_search(row).is_err()).collect();
            self.note_unused(&undated, "for having no year");
            records.retain(|record| record.year.is_some());
        }
        Ok(Nests { records, covariates, broods: self.options.brood == Some(Brood::Several) })
    }

    fn check_brood(&self, row: usize, column: usize, nests: f64, fledged: f64) -> Outcome<()> {
        let fault =
            |mend: &str| self.fault(row, column, &format!("means more chicks than nests ({nests}). {mend}"));
        match self.options.brood {
            _ if fledged <= nests => Ok(()),
            Some(Brood::Several) if fledged <= nests * LARGEST_BROOD => Ok(()),
            None if fledged <= nests * LARGEST_BROOD => Err(fault(
                "Correct it, unless a nest can raise several.",
            )
            .answer("A nest can raise several chicks", "brood", "several")),
            _ => Err(fault("Correct it, or check which column is which.")),
        }
    }

    /// The covariates and each one's values. A column of classes gives one for each class but the first.
    fn covariates(&mut self) -> Outcome<(Vec<Covariate>, Vec<Values>)> {
        let mut columns = self.all(Role::Covariate);
        // Whatever the order of the columns, the user's order or else predators come first.
        columns.sort_by_key(|&column| self.covariate_rank(column));
        let (mut covariates, mut values) = (Vec::new(), Vec::new());
        for (group, column) in columns.into_iter().enumerate() {
            let name = self.columns[column].name.clone();
            let is_switch =
                self.cells(column).all(|cell| is_missing(&cell.text) || yes_or_no(&cell.text).is_some());
            if self.is_years(column) && self.find(Role::Year).is_none() {
                let since = |year: Option<i32>| year.map(|year| f64::from(year - YEAR_ORIGIN));
                values.push(self.years(column)?.into_iter().map(since).collect());
                covariates.push(Covariate {
                    name: format!("{name} since {YEAR_ORIGIN}"),
                    group,
                    is_amount: true,
                });
            } else if self.columns[column].holds_values || is_switch {
                values.push(self.numbers(column)?);
                covariates.push(Covariate { name, group, is_amount: true });
            } else {
                let (places, classes) = self.names(column);
                if classes.len() > COVARIATES {
                    let message = format!(
                        "{} has too many classes to compare. Merge them to {COVARIATES} or fewer.",
                        quoted(&name)
                    );
                    return Err(Problem::new(message));
                }
                let mut order: Vec<usize> = (0..classes.len()).collect();
                order.sort_by_key(|&class| fold(&classes[class]));
                for &class in order.iter().skip(usize::from(order.len() > 1)) {
                    values.push(
                        places
                            .iter()
                            .map(|place| place.map(|own| f64::from(u8::from(own == class))))
                            .collect(),
                    );
                    covariates.push(Covariate {
                        name: format!("{name}: {}", classes[class]),
                        group,
                        is_amount: false,
                    });
                }
            }
            limits::check("the regression", "covariates", covariates.len(), COVARIATES)?;
        }
        Ok((covariates, values))
    }

    fn covariate_rank(&self, column: usize) -> (usize, usize) {
        let folded = &self.columns[column].folded;
        let chosen = self.options.columns.iter().position(|choice| fold(&choice.column) == *folded);
        let known = super::vocabulary::rank(super::vocabulary::headings(Role::Covariate), folded);
        (chosen.unwrap_or(usize::MAX), known.unwrap_or(usize::MAX))
    }
}
