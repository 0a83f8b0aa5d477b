//! Lifetime measures, which need survival and births kept apart (Caswell 2001, chapter 5).

use nalgebra::{DMatrix, DVector};

use super::{
    growth_rate,
    paths::{among, leading_to, reachable, sources},
};

/// The years that a bird can expect in each stage, by its stage now. `None` if some never die.
fn years_in_stage(survival: &DMatrix<f64>) -> Option<DMatrix<f64>> {
    let size = survival.nrows();
    let identity = DMatrix::identity(size, size);
    (growth_rate(survival) < 1.0 - 1e-12).then(|| (&identity - survival).lu().solve(&identity)).flatten()
}

/// Daughters that a newborn female can expect in her life. `None` if a breeder never dies.
pub fn net_reproductive_rate(survival: &DMatrix<f64>, births: &DMatrix<f64>) -> Option<f64> {
    // Stages that can no longer lead to births add nothing, however long they last.
    let fertile = leading_to(survival, &sources(births));
    if fertile.is_empty() {
        return Some(0.0);
    }
    let years = years_in_stage(&among(survival, &fertile))?;
    Some(growth_rate(&(among(births, &fertile) * years).abs()))
}

/// The counts at which a bird in `stage` can expect to be alive, this one included.
/// `None` if it can reach a stage where none die.
pub fn life_expectancy(survival: &DMatrix<f64>, stage: usize) -> Option<f64> {
    let ahead = reachable(survival, &[stage]);
    let column = ahead.iter().position(|&other| other == stage)?;
    Some(years_in_stage(&among(survival, &ahead))?.column(column).sum())
}

/// The stages in which a newborn waits to breed, its place among them, and all stages on its way.
fn waiting(
    survival: &DMatrix<f64>,
    newborn: usize,
    breeders: &[usize],
) -> Option<(Vec<usize>, Option<usize>, Vec<usize>)> {
    let on_the_way = Some(leading_to(survival, breeders)).filter(|stages| stages.contains(&newborn))?;
    let waiting: Vec<usize> = on_the_way.iter().copied().filter(|stage| !breeders.contains(stage)).collect();
    let place = waiting.iter().position(|&stage| stage == newborn);
    Some((waiting, place, on_the_way))
}

/// The mean age of first breeding that the recruitment schedule gives, leaving deaths aside, with
/// `newborn` as age 1. `None` if no bird gets there.
pub fn age_at_first_breeding(survival: &DMatrix<f64>, newborn: usize, breeders: &[usize]) -> Option<f64> {
    let (waiting, place, on_the_way) = waiting(survival, newborn, breeders)?;
    let Some(column) = place else { return Some(1.0) };
    let survivors = DVector::from_fn(waiting.len(), |from, _| {
        on_the_way.iter().map(|&to| survival[(to, waiting[from])]).sum::<f64>()
    });
    let moves = DMatrix::from_fn(waiting.len(), waiting.len(), |to, from| {
        survival[(waiting[to], waiting[from])] / survivors[from]
    });
    Some(1.0 + years_in_stage(&moves)?.column(column).sum())
}

/// The same among the birds that live to breed, which are mostly the early starters.
pub fn age_of_recruits(survival: &DMatrix<f64>, newborn: usize, breeders: &[usize]) -> Option<f64> {
    let (waiting, place, _) = waiting(survival, newborn, breeders)?;
    let Some(column) = place else { return Some(1.0) };
    let years = years_in_stage(&among(survival, &waiting))?;
    let recruited = |stays: &DVector<f64>| -> f64 {
        waiting
            .iter()
            .zip(stays)
            .map(|(&from, stay)| breeders.iter().map(|&to| survival[(to, from)] * stay).sum::<f64>())
            .sum()
    };
    let stays = years.column(column).into_owned();
    Some(1.0 + recruited(&(&years * &stays)) / recruited(&stays)).filter(|age| age.is_finite())
}
