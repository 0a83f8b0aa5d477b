//! Paired stochastic runs of a study's scenarios, summarised as the years go.

mod ensemble;
mod losses;
mod quantiles;
mod rates;
mod scores;
mod uncertain_growth;
mod whole_birds;

use serde::Serialize;
use tsify::Tsify;

pub(crate) use self::{
    ensemble::{Ensemble, Trial},
    losses::{Losses, share_by_year},
    quantiles::quantiles,
    uncertain_growth::UncertainMeans,
};
pub use quantiles::Interval;

use self::quantiles::{CountQuantiles, finite_quantiles};
use crate::{
    Result,
    model::{Model, Plan},
    wording,
};

/// A summary of the runs for each year. Index 0 is the start.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Tsify)]
pub struct Bands {
    /// 2.5% of runs are below this.
    pub low: Vec<f64>,
    pub median: Vec<f64>,
    /// 2.5% of runs are above this.
    pub high: Vec<f64>,
    pub mean: Vec<f64>,
}

impl Bands {
    fn push(&mut self, counts: &[f64], quantiles: &mut CountQuantiles) {
        let [low, median, high] = quantiles.of(counts);
        self.low.push(low);
        self.median.push(median);
        self.high.push(high);
        // Several running sums, since one would make every addition wait for the last.
        let (rows, rest) = counts.as_chunks::<8>();
        let sums = rows.iter().fold([0.0; 8], |sums, row| std::array::from_fn(|lane| sums[lane] + row[lane]));
        self.mean.push(sums.iter().chain(rest).sum::<f64>() / counts.len() as f64);
    }

    fn scaled(&self, factor: f64) -> Self {
        let scale = |values: &[f64]| values.iter().map(|value| value * factor).collect();
        Self {
            low: scale(&self.low),
            median: scale(&self.median),
            high: scale(&self.high),
            mean: scale(&self.mean),
        }
    }
}

/// The runs of one scenario.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Simulated {
    pub pairs: Bands,
    /// All stages, in the unit that the study counts.
    pub total: Bands,
    /// All stages and both sexes.
    pub birds: Bands,
    /// The yearly multiplier of the total over the horizon; 0 in a run that ends with no birds.
    pub growth: Interval<f64>,
    /// The share of runs that have ever been below the threshold, by each year.
    pub risk: Vec<f64>,
    /// The share of runs that have ever had fewer than one bird of those counted, by each year.
    pub extinction: Vec<f64>,
    /// Over all runs. Null where that quantile is a run that never gets there within the horizon.
    pub years_to_threshold: Interval<Option<f64>>,
    /// The final total over the baseline's in the same run. Null where only the baseline has died out.
    pub counterfactual_size: Interval<Option<f64>>,
    /// The same for the yearly multiplier.
    pub counterfactual_growth: Interval<Option<f64>>,
    /// Why any of the above is null.
    pub notes: Vec<String>,
}

/// Simulates every scenario as the study's settings say; nothing when they ask for no runs.
/// `progress` hears the share that is done after each year.
///
/// ```
/// let model = skerry::model::Model::new(skerry::study::built_in("balearic-shearwater")?)?;
/// let current = &skerry::simulation::simulate(&model, &mut |_| {})?[0];
/// assert!((current.growth.median - 0.861).abs() < 0.01);
/// # Ok::<(), skerry::Error>(())
/// ```
pub fn simulate(model: &Model, progress: &mut dyn FnMut(f64)) -> Result<Vec<Simulated>> {
    let settings = &model.study.settings;
    if settings.runs == 0 {
        return Ok(Vec::new());
    }
    let mut ensemble = scenarios(model)?;
    ensemble.begin(settings.runs as usize, settings.years)?;
    let mut records =
        vec![(Bands::default(), Bands::default(), Losses::new(ensemble.runs)); ensemble.populations.len()];
    let mut quantiles = CountQuantiles::default();
    loop {
        for (index, (pairs, total, losses)) in records.iter_mut().enumerate() {
            pairs.push(ensemble.each_run(&ensemble.populations[index].pairs), &mut quantiles);
            total.push(ensemble.each_run(&ensemble.populations[index].total), &mut quantiles);
            losses.record(&ensemble, index, settings.threshold);
        }
        if ensemble.year == settings.years {
            break;
        }
        ensemble.advance()?;
        progress(f64::from(ensemble.year) / f64::from(settings.years));
    }
    let baseline = growth_in_each_run(&ensemble, 0);
    let summaries: Vec<Simulated> = records
        .into_iter()
        .enumerate()
        .map(|(index, record)| summarise(model, &ensemble, index, record, &baseline))
        .collect();
    Ok(ensemble.population_of.iter().map(|&population| summaries[population].clone()).collect())
}

fn scenarios(model: &Model) -> Result<Ensemble<'_>> {
    let trial = |scenario| (Plan::of_scenario(&model.study, scenario), model.own_start(scenario));
    Ensemble::new(model, &(0..model.study.scenarios.len()).map(trial).collect::<Vec<Trial>>())
}

/// Refuses a simulation that is past the limit on total work, without starting it.
pub fn check_work(model: &Model) -> Result<()> {
    let settings = &model.study.settings;
    if settings.runs == 0 {
        Ok(())
    } else {
        scenarios(model)?.check_work(settings.runs as usize, settings.years)
    }
}

fn growth_in_each_run(ensemble: &Ensemble, population: usize) -> Vec<f64> {
    let population = &ensemble.populations[population];
    let ends = ensemble.each_run(&population.start_total).iter().zip(ensemble.each_run(&population.total));
    ends.map(
        |(start, end)| if *start > 0.0 { (end / start).powf(1.0 / f64::from(ensemble.year)) } else { 0.0 },
    )
    .collect()
}

/// Run by run. Two runs that have both died out do not differ, so their ratio is 1.
fn counterfactual(values: &[f64], baseline: &[f64]) -> Interval<Option<f64>> {
    finite_quantiles(
        values
            .iter()
            .zip(baseline)
            .map(|(value, base)| if value == base { 1.0 } else { value / base })
            .collect(),
    )
}

fn summarise(
    model: &Model,
    ensemble: &Ensemble,
    index: usize,
    record: (Bands, Bands, Losses),
    baseline_growth: &[f64],
) -> Simulated {
    let ((pairs, total, losses), years) = (record, ensemble.year);
    let growth = if index == 0 { baseline_growth.to_vec() } else { growth_in_each_run(ensemble, index) };
    let [end, baseline_end] = [index, 0].map(|index| ensemble.each_run(&ensemble.populations[index].total));
    let mut result = Simulated {
        birds: total.scaled(model.study.counts.birds_each()),
        pairs,
        total,
        risk: share_by_year(&losses.below_threshold, years),
        extinction: share_by_year(&losses.extinct, years),
        years_to_threshold: finite_quantiles(losses.below_threshold),
        counterfactual_size: counterfactual(end, baseline_end),
        counterfactual_growth: counterfactual(&growth, baseline_growth),
        growth: CountQuantiles::default().of(&growth).into(),
        notes: Vec::new(),
    };
    if result.years_to_threshold.high.is_none() {
        let (share, years) =
            (wording::chance(1.0 - result.risk[years as usize]), wording::counted(years.into(), "year"));
        result.notes.push(format!("In {share} of runs the colony stays above the threshold for all {years}, so those runs have no time to it."));
    }
    if result.counterfactual_size.high.is_none() {
        result.notes.push("In some runs the baseline dies out and this scenario does not, so the ratio between them has no upper end.".into());
    }
    result
}
