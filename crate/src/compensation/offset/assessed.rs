//! The assessor's table: harmed against unharmed, year by year, in paired futures.

use serde::Serialize;
use tsify::Tsify;

use super::{
    Terms,
    deaths::{deaths, only_kills},
    findings::{Caveat, Change, ImpactFinding, Name},
    terms::one_of_each,
};
use crate::{
    Result,
    catalogue::say,
    limits,
    mitigation::shortage_of_runs,
    region::{Chance, Joined, Sentence, Worlds},
    simulation::CountQuantiles,
    study::SizeUnit,
};

/// The years of impact that regulators ask for. The second leads.
const MILESTONES: [u32; 3] = [25, 35, 50];
/// The sizes of the harm that the curve is drawn through.
const MULTIPLES: [f64; 9] = [0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0];

/// At mean rates, and the middle and 95% of the futures, which are null without runs.
#[derive(Debug, Clone, Copy, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct Estimate {
    /// At mean rates.
    pub expected: f64,
    /// The middle future's.
    pub median: Option<f64>,
    /// The 2.5% point of the futures.
    pub low: Option<f64>,
    /// The 97.5% point of the futures.
    pub high: Option<f64>,
}

/// A share of futures, without the harm and with it.
#[derive(Debug, Clone, Copy, Serialize, Tsify)]
#[non_exhaustive]
pub struct HarmedPair {
    /// Without the assessed harms.
    pub unharmed: f64,
    /// With them.
    pub harmed: f64,
}

/// One year, in the assessment's unit. Shares of futures are null without runs.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct ImpactYear {
    /// Years from the start, which is 0.
    pub year: u32,
    /// 1 in the impact's first year.
    pub years_of_impact: u32,
    /// Harmed over unharmed, in the futures in which the unharmed birds have not died out.
    pub size_ratio: Estimate,
    /// The size ratio's root over the years of impact.
    pub growth_ratio: Estimate,
    /// The size without the assessed harms.
    pub unharmed: Estimate,
    /// The size with them.
    pub harmed: Estimate,
    /// The share of unharmed futures at or below the harmed median, and of harmed ones at or below
    /// the unharmed median.
    pub centiles: Option<HarmedPair>,
    /// Below the threshold in this year.
    pub below_threshold: Option<HarmedPair>,
    /// Below it in any year so far.
    pub ever_below_threshold: Option<HarmedPair>,
    /// At or above the target.
    pub above_target: Option<HarmedPair>,
    /// The share of futures that the ratios leave out.
    pub unharmed_extinct: Option<f64>,
}

/// The expected size ratios at the milestones, with the harms at a multiple of their size.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct KillPoint {
    /// From 0 to 2, where 1 is the harms as written.
    pub multiple: f64,
    /// Harmed over unharmed, one for each of the table's milestones.
    pub size_ratios: Vec<f64>,
}

/// The expected size ratios at the same milestones, under one of several harms.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct HarmAlone {
    /// Its name in an assessment.
    pub key: String,
    /// With its colony, where it is one colony's among several.
    pub label: String,
    /// Harmed over unharmed, one for each of the table's milestones.
    pub size_ratios: Vec<f64>,
}

/// The table of one colony, or of all those of a species.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct ImpactTable {
    /// A colony's title, or a species' name.
    pub subject: String,
    /// The size ratio after 35 years of impact.
    pub headline: Sentence,
    /// The sizes behind that ratio, and any reason to doubt it.
    pub details: Vec<Sentence>,
    /// The first count that shows a harm, in years from the start.
    pub first_year: u32,
    /// The last year in which a harm acts. Null if one never ends.
    pub last_year: Option<u32>,
    /// The size that `below_threshold` is judged by, in the assessment's unit.
    pub threshold: f64,
    /// The size that `above_target` is judged by, in the same unit.
    pub target: f64,
    /// From the start to the horizon.
    pub years: Vec<ImpactYear>,
    /// Any further years, up to the last milestone.
    pub later_years: Vec<ImpactYear>,
    /// At 25, 35 and 50 years of impact, even past the horizon.
    pub milestones: Vec<ImpactYear>,
    /// Birds killed in the worst year, at today's numbers. Null if the harms also take chicks, or no birds.
    pub deaths: Option<f64>,
    /// How the size ratios change as the harms go from none to twice their size.
    pub curve: Vec<KillPoint>,
    /// Empty unless several harms are assessed.
    pub alone: Vec<HarmAlone>,
}

/// The table of the first colony that is harmed, and in a region those of the others and of their species.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct Assessed {
    /// The study's or the region's.
    pub title: String,
    /// What every size counts.
    pub unit: SizeUnit,
    /// The calendar year of year 0, if it has one.
    pub start_year: Option<i32>,
    /// The futures that were simulated; 0 where the expected projection is the only one.
    pub futures: usize,
    /// Whether there is any harm to assess.
    pub harmed: bool,
    /// The first harmed colony's, or the first colony's if none is harmed.
    #[serde(flatten)]
    pub table: ImpactTable,
    /// The other colonies that a harm reaches, then each harmed species that has several colonies.
    pub others: Vec<ImpactTable>,
}

/// The colonies that one table sums, and what is known of them so far.
struct Group<'a> {
    colonies: Vec<usize>,
    /// The colonies whose harms reach them.
    reach: Vec<usize>,
    name: String,
    subject: String,
    first_year: u32,
    joined: &'a Joined,
    years: Vec<ImpactYear>,
    /// For each world and run.
    ever_below: [Vec<bool>; 2],
}

fn ratio(harmed: f64, unharmed: f64) -> f64 {
    if unharmed > 0.0 { harmed / unharmed } else { 1.0 }
}

fn share(counts: &[f64], test: &dyn Fn(f64) -> bool) -> f64 {
    counts.iter().filter(|count| test(**count)).count() as f64 / counts.len() as f64
}

impl<'a> Group<'a> {
    fn all(joined: &'a Joined, terms: &Terms) -> Vec<Self> {
        let group = |colonies: &[usize], reach: &[usize], name: String, subject: String| Self {
            colonies: colonies.to_vec(),
            reach: reach.to_vec(),
            first_year: terms.first_year(joined, reach),
            years: Vec::new(),
            ever_below: Default::default(),
            name,
            subject,
            joined,
        };
        let colony = |colony: usize| {
            let species = joined.species_of(colony);
            let reach = if joined.has_movement(species) { species.colonies.clone() } else { vec![colony] };
            let subject = if joined.is_lone() { say(&Name::TheLoneColony) } else { joined.name(colony) };
            group(&[colony], &reach, joined.name(colony), subject)
        };
        let is_harmed = |colonies: &[usize]| terms.harms_in(colonies).next().is_some();
        let (direct, others): (Vec<usize>, _) =
            joined.everyone().into_iter().partition(|&index| is_harmed(&[index]));
        let mut groups: Vec<Self> = direct.into_iter().chain(others).map(colony).collect();
        for species in joined.species.iter().filter(|species| species.colonies.len() > 1) {
            let named = Name::TheSpecies { species: species.name.clone() };
            let subject = say(if species.name.is_empty() { &Name::AllColonies } else { &named });
            groups.push(group(
                &species.colonies,
                &species.colonies,
                crate::wording::capitalised(&subject),
                subject,
            ));
        }
        groups.retain(|group| is_harmed(&group.reach));
        if groups.is_empty() { vec![colony(0)] } else { groups }
    }

    fn sizes(&self, worlds: &Worlds, world: usize) -> Vec<f64> {
        match self.joined.region.assessment.unit {
            SizeUnit::Pairs => worlds.pairs_of(&self.colonies, world),
            SizeUnit::Adults => {
                worlds.pairs_of(&self.colonies, world).iter().map(|pairs| 2.0 * pairs).collect()
            }
            SizeUnit::Birds => worlds.birds_of(&self.colonies, world),
        }
    }

    /// The threshold and the target, in the unit. The start must have been noted.
    fn marks(&self) -> (f64, f64) {
        let (assessment, start) = (&self.joined.region.assessment, self.years[0].unharmed.expected);
        let models = || self.colonies.iter().map(|&colony| &self.joined.models[colony]);
        let pairs: f64 = models().map(|model| model.start_census().1).sum();
        let threshold: f64 = models().map(|model| model.study.settings.threshold).sum();
        (assessment.threshold.unwrap_or(threshold * ratio(start, pairs)), assessment.target.unwrap_or(start))
    }

    fn note_expected(&mut self, worlds: &Worlds) {
        let [unharmed, harmed] = [0, 1].map(|world| self.sizes(worlds, world)[0]);
        let years_of_impact = (worlds.year + 1).saturating_sub(self.first_year);
        let expected = |expected| Estimate { expected, ..Estimate::default() };
        self.years.push(ImpactYear {
            year: worlds.year,
            years_of_impact,
            size_ratio: expected(ratio(harmed, unharmed)),
            growth_ratio: expected(ratio(harmed, unharmed).powf(1.0 / f64::from(years_of_impact.max(1)))),
            unharmed: expected(unharmed),
            harmed: expected(harmed),
            ..ImpactYear::default()
        });
    }

    #[inline(never)]
    fn note_futures(&mut self, worlds: &Worlds, quantiles: &mut CountQuantiles) {
        let (sizes, (threshold, target)) = ([0, 1].map(|world| self.sizes(worlds, world)), self.marks());
        let Some(row) = self.years.get_mut(worlds.year as usize) else { return };
        let fill = |estimate: &mut Estimate, points: [f64; 3]| {
            [estimate.low, estimate.median, estimate.high] = points.map(Some);
        };
        let alive = sizes[0].iter().zip(&sizes[1]).filter(|(unharmed, _)| **unharmed > 0.0);
        let ratios: Vec<f64> = alive.map(|(unharmed, harmed)| harmed / unharmed).collect();
        let points = if ratios.is_empty() { [1.0; 3] } else { quantiles.of(&ratios) };
        fill(&mut row.size_ratio, points);
        fill(
            &mut row.growth_ratio,
            points.map(|ratio| ratio.powf(1.0 / f64::from(row.years_of_impact.max(1)))),
        );
        let [unharmed, harmed] = [0, 1].map(|world| quantiles.of(&sizes[world]));
        fill(&mut row.unharmed, unharmed);
        fill(&mut row.harmed, harmed);
        let below = |size: f64| size < threshold * (1.0 - 1e-12);
        for (ever, sizes) in self.ever_below.iter_mut().zip(&sizes) {
            ever.resize(sizes.len(), false);
            ever.iter_mut().zip(sizes).for_each(|(ever, size)| *ever |= below(*size));
        }
        let both = |share: &dyn Fn(usize) -> f64| Some(HarmedPair { unharmed: share(0), harmed: share(1) });
        row.centiles = both(&|world| share(&sizes[world], &|size| size <= [harmed[1], unharmed[1]][world]));
        row.below_threshold = both(&|world| share(&sizes[world], &below));
        row.above_target = both(&|world| share(&sizes[world], &|size| size >= target * (1.0 - 1e-9)));
        row.ever_below_threshold = both(&|world| {
            self.ever_below[world].iter().filter(|ever| **ever).count() as f64 / worlds.runs as f64
        });
        row.unharmed_extinct = Some(1.0 - ratios.len() as f64 / worlds.runs as f64);
    }

    fn milestones(&self) -> impl Iterator<Item = &ImpactYear> {
        MILESTONES.iter().filter_map(|years| self.years.get((self.first_year + years - 1) as usize))
    }

    fn findings(&self, terms: &Terms, chancy: bool) -> (ImpactFinding, Vec<ImpactFinding>) {
        let (harms, subject) = (terms.harm_names(&self.reach), self.subject.clone());
        let row = self.milestones().take(2).last().unwrap_or(&self.years[self.years.len() - 1]);
        let typical = |estimate: &Estimate| estimate.median.unwrap_or(estimate.expected);
        let (year, ratio) = (self.joined.moment(row.year), typical(&row.size_ratio));
        if harms.is_empty() {
            return (ImpactFinding::ImpactNone, Vec::new());
        }
        if typical(&row.unharmed) < 0.5 {
            return (ImpactFinding::ImpactLostAnyway { harms, subject, year }, Vec::new());
        }
        let change = match ratio - 1.0 {
            change if change <= -0.0005 => Change::Smaller,
            change if change >= 0.0005 => Change::Larger,
            _ => Change::Same,
        };
        let [low, high] = [row.size_ratio.low, row.size_ratio.high].map(|end| end.filter(|_| chancy));
        let (years, share) = (row.years_of_impact, (1.0 - ratio).abs());
        let mut details = vec![ImpactFinding::ImpactSizes {
            unit: self.joined.region.assessment.unit,
            start: self.years[0].unharmed.expected,
            harmed: typical(&row.harmed),
            unharmed: typical(&row.unharmed),
        }];
        // A median of ratios is not the ratio of the medians, and a reader who divides will see it.
        let apart = (typical(&row.harmed) / typical(&row.unharmed) - ratio).abs() > 0.003;
        details.extend(apart.then_some(ImpactFinding::ImpactRatioIsPaired));
        let extinct = row.unharmed_extinct.filter(|share| *share >= 0.01);
        details.extend(extinct.map(|share| ImpactFinding::ImpactLeavesOutExtinct { share }));
        let ended = terms.last_year(self.joined, &self.reach).filter(|last| *last < row.year);
        let since = ended.map(|last| row.year - last);
        (
            ImpactFinding::ImpactRatio {
                harms,
                subject,
                year,
                years,
                since,
                change,
                share,
                ratio,
                low,
                high,
            },
            details,
        )
    }
}

/// Follows worlds for up to `years`. The study asks nothing of those past its horizon, so they may not refuse it.
fn follow(joined: &Joined, worlds: Worlds, years: u32, note: &mut dyn FnMut(&Worlds)) -> Result<()> {
    let mut worlds = worlds.begin(years)?;
    loop {
        note(&worlds);
        match (worlds.year < years).then(|| worlds.advance()) {
            Some(Ok(())) => {}
            Some(Err(error)) if worlds.year <= joined.years => return Err(error),
            _ => return Ok(()),
        }
    }
}

/// For each group, the expected size ratios at its milestones.
fn ratios(
    joined: &Joined,
    terms: &Terms,
    multiple: f64,
    groups: &[Group],
    years: u32,
) -> Result<Vec<Vec<f64>>> {
    let setting = |world, colony| terms.harmed(joined, colony, if world == 0 { 0.0 } else { multiple });
    let mut found = vec![Vec::new(); groups.len()];
    follow(
        joined,
        Worlds::new(joined, &joined.everyone(), 2, &setting, Chance::None)?,
        years,
        &mut |worlds| {
            for (group, ratios) in groups.iter().zip(&mut found) {
                if group.milestones().any(|row| row.year == worlds.year) {
                    ratios.push(ratio(group.sizes(worlds, 1)[0], group.sizes(worlds, 0)[0]));
                }
            }
        },
    )?;
    Ok(found)
}

impl Assessed {
    /// `progress` hears the share of the futures' years that is done.
    pub fn of(joined: &Joined, progress: &dyn Fn(f64)) -> Result<Self> {
        let (terms, everyone) = (&Terms::checked(joined)?, joined.everyone());
        let mut groups = Group::all(joined, terms);
        let ends = groups.iter().map(|group| group.first_year + MILESTONES[2] - 1);
        let years = ends.fold(joined.years, u32::max).min(limits::YEARS as u32);
        let setting = |world, colony| terms.harmed(joined, colony, world as f64);
        let [expected, drawn] =
            [Chance::None, Chance::All].map(|chance| Worlds::new(joined, &everyone, 2, &setting, chance));
        follow(joined, expected?, years, &mut |worlds| {
            groups.iter_mut().for_each(|group| group.note_expected(worlds))
        })?;
        let (drawn, mut quantiles) = (drawn?, CountQuantiles::default());
        let chancy = drawn.is_random();
        if joined.runs > 0 {
            follow(joined, drawn, years, &mut |worlds| {
                groups.iter_mut().for_each(|group| group.note_futures(worlds, &mut quantiles));
                progress(f64::from(worlds.year) / f64::from(years));
            })?;
        }
        let mut tables = Vec::new();
        for group in &groups {
            let (headline, details) = group.findings(terms, chancy && joined.runs > 0);
            let (threshold, target) = group.marks();
            let shortage = shortage_of_runs(joined.runs, chancy).filter(|_| !details.is_empty());
            let narrow =
                Caveat::of(joined, &group.reach).filter(|_| chancy && joined.runs > 0 && !details.is_empty());
            let killed = deaths(joined, terms.harms_in(&group.reach))?;
            tables.push(ImpactTable {
                subject: group.name.clone(),
                headline: Sentence::of(&headline),
                details: details
                    .iter()
                    .map(Sentence::of)
                    .chain(narrow.iter().map(Sentence::of))
                    .chain(shortage.iter().map(Sentence::of))
                    .collect(),
                first_year: group.first_year,
                last_year: terms.last_year(joined, &group.reach),
                threshold,
                target,
                years: group.years[..=joined.years as usize].to_vec(),
                later_years: group.years[joined.years as usize + 1..].to_vec(),
                milestones: group.milestones().cloned().collect(),
                deaths: (killed > 0.0 && only_kills(joined, terms, &group.reach)).then_some(killed),
                curve: Vec::new(),
                alone: Vec::new(),
            });
        }
        for multiple in MULTIPLES {
            for (table, size_ratios) in
                tables.iter_mut().zip(ratios(joined, terms, multiple, &groups, years)?)
            {
                table.curve.push(KillPoint { multiple, size_ratios });
            }
        }
        let reaching: Vec<_> = groups.iter().map(|group| one_of_each(terms.harms_in(&group.reach))).collect();
        for harm in one_of_each(terms.harms_in(&everyone)) {
            let listed = |index: usize| {
                reaching[index].len() > 1 && reaching[index].iter().any(|one| one.key == harm.key)
            };
            if !(0..groups.len()).any(listed) {
                continue;
            }
            progress(1.0);
            let each =
                ratios(joined, &terms.only_harm(&harm.key), 1.0, &groups, years)?.into_iter().enumerate();
            for (index, size_ratios) in each.filter(|(index, _)| listed(*index)) {
                tables[index].alone.push(HarmAlone {
                    key: harm.key.clone(),
                    label: harm.placed_label(joined),
                    size_ratios,
                });
            }
        }
        Ok(Self {
            title: joined.region.title.clone(),
            unit: joined.region.assessment.unit,
            start_year: joined.start_year,
            futures: if chancy { joined.runs } else { 0 },
            harmed: terms.harms.iter().any(|harm| harm.chosen),
            table: tables.remove(0),
            others: tables,
        })
    }
}
