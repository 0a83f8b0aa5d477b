//! A region's scenarios, for each colony and each species.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Chance, Joined, RegionFinding, Sentence, Setting, Worlds};
use crate::{
    Result,
    mitigation::Verdict,
    model::{Exposure, Plan, projection::is_lost},
    simulation::{Bands, CountQuantiles},
};

/// What [`RegionRun::of`] works out.
#[derive(Debug, Clone, Default, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RegionOptions {
    /// Leave out each colony's own verdict.
    pub brief: bool,
    /// Start every scenario from today's birds, as advice does, even if it has numbers of its own.
    pub same_start: bool,
}

/// The futures of a colony or a species under one scenario. Lists are by year, from the start.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct GroupSimulated {
    /// The median and the 95% range of the breeding pairs.
    pub pairs: Bands,
    /// The share of futures in which it has ever been below the threshold. A species is below it when
    /// all its colonies have been.
    pub risk: Vec<f64>,
    /// The share of futures with at least today's pairs at the horizon.
    pub chance_no_smaller: f64,
}

/// Expected numbers by year, from the start.
#[derive(Debug, Clone, Default, Serialize, Tsify)]
#[non_exhaustive]
pub struct GroupExpected {
    /// Breeding pairs, at mean rates.
    pub pairs: Vec<f64>,
    /// All ages and both sexes.
    pub birds: Vec<f64>,
}

/// A colony or a species under one scenario.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct GroupScenario {
    /// A colony that has no scenario with this id follows its baseline.
    pub id: String,
    /// From the first colony that acts under it.
    pub label: String,
    /// With every action working.
    pub expected: GroupExpected,
    /// Absent when no runs were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub simulated: Option<GroupSimulated>,
}

impl GroupScenario {
    /// Whether the typical future ends smaller than it starts.
    fn shrinks(&self) -> bool {
        let pairs = self.simulated.as_ref().map_or(&self.expected.pairs, |simulated| &simulated.pairs.median);
        pairs[pairs.len() - 1] < 0.995 * pairs[0]
    }
}

/// One colony, or all those of one species.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct GroupRun {
    /// A colony's id, or a species' name.
    pub id: String,
    /// A colony's or a species' name.
    pub title: String,
    /// The name of the species that it is summed in, which may be empty.
    pub species: String,
    /// The baseline first. Every group has the same ones, in the same order.
    pub scenarios: Vec<GroupScenario>,
    /// A colony's verdict as a study on its own, without movement. Absent from a brief run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
}

/// Every scenario of a region, for each colony and each species.
#[derive(Debug, Clone, Serialize, Tsify)]
#[non_exhaustive]
pub struct RegionRun {
    /// The region's.
    pub title: String,
    /// The calendar year of year 0, if it has one.
    pub start_year: Option<i32>,
    /// The horizon: the longest of any colony.
    pub years: u32,
    /// The futures that were simulated; 0 where the expected projection is the only one.
    pub futures: usize,
    /// Which colonies end smaller with no more action.
    pub headline: Sentence,
    /// Losses that a species' total hides, and what movement changes.
    pub details: Vec<Sentence>,
    /// What had to be assumed to join the colonies.
    pub notes: Vec<Sentence>,
    /// In the region's order.
    pub colonies: Vec<GroupRun>,
    /// The sum of each one's colonies.
    pub species: Vec<GroupRun>,
    /// The same as the species' own, where there is just one. Species are never summed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scenarios: Option<Vec<GroupScenario>>,
}

/// The baseline, then each other scenario id of any colony, with the label that it first has.
fn scenarios(joined: &Joined) -> Vec<(String, String)> {
    let first = &joined.models[0].study.scenarios[0];
    let mut found = vec![(first.id.clone(), first.label.clone())];
    for scenario in joined.models.iter().flat_map(|model| &model.study.scenarios[1..]) {
        if found.iter().all(|(id, _)| *id != scenario.id) {
            found.push((scenario.id.clone(), scenario.label.clone()));
        }
    }
    // A colony with nothing to do under a scenario should not be the one that names it.
    for (id, label) in &mut found[1..] {
        let acting = joined.models.iter().find_map(|model| {
            let scenario = model.study.scenario(id).ok()?;
            (Plan::of_scenario(&model.study, scenario) != model.baseline())
                .then(|| &model.study.scenarios[scenario])
        });
        acting.into_iter().for_each(|scenario| label.clone_from(&scenario.label));
    }
    found
}

/// A colony's own scenario with this id, or else its baseline, with the shared actions that any takes.
fn setting(joined: &Joined, id: Option<&str>, colony: usize, same_start: bool) -> Setting {
    let own = |colony: usize| id.and_then(|id| joined.models[colony].study.scenario(id).ok()).unwrap_or(0);
    let model = &joined.models[colony];
    let taken = |action: &usize| {
        let action = &model.study.actions[*action];
        let lists =
            |other: usize| joined.models[other].study.scenarios[own(other)].actions.contains(&action.id);
        !action.off
            && joined.shared_actions.iter().any(|(id, _)| *id == action.id)
            && (0..joined.models.len()).any(lists)
    };
    let shared: Vec<usize> = (0..model.study.actions.len()).filter(taken).collect();
    Setting {
        plan: Plan::of_scenario(&model.study, own(colony)).with_all(&model.study, &shared),
        exposure: Exposure::as_written(),
        start: model.own_start(own(colony)).filter(|_| !same_start),
    }
}

impl RegionRun {
    /// Projects and simulates every scenario. `progress` hears the share that is done after each year.
    pub fn of(joined: &Joined, options: &RegionOptions, progress: &dyn Fn(f64)) -> Result<Self> {
        let listed = scenarios(joined);
        let setting = |world: usize, colony| {
            setting(joined, (world > 0).then(|| &*listed[world].0), colony, options.same_start)
        };
        let begin = |chance| {
            Worlds::new(joined, &joined.everyone(), listed.len(), &setting, chance)?.begin(joined.years)
        };
        let drawn = (joined.runs > 0).then(|| begin(Chance::All)).transpose()?;
        let futures = drawn.as_ref().filter(|worlds| worlds.is_random()).map_or(0, |worlds| worlds.runs);
        let members: Vec<Vec<usize>> = (0..joined.models.len())
            .map(|colony| vec![colony])
            .chain(joined.species.iter().map(|species| species.colonies.clone()))
            .collect();
        let expected = project(joined, begin(Chance::None)?, &members, listed.len())?;
        let simulated =
            drawn.map(|worlds| simulate(joined, worlds, &members, listed.len(), progress)).transpose()?;
        let (mut expected, mut simulated) = (expected.into_iter(), simulated.into_iter().flatten());
        let mut group = |id: String, title: String, species: String| {
            let scenario = |((id, label), expected): (&(String, String), _)| GroupScenario {
                id: id.clone(),
                label: label.clone(),
                expected,
                simulated: simulated.next(),
            };
            GroupRun {
                id,
                title,
                species,
                verdict: None,
                scenarios: listed.iter().zip(&mut expected).map(scenario).collect(),
            }
        };
        let mut colonies: Vec<GroupRun> = (joined.region.colonies.iter().enumerate())
            .map(|(index, colony)| {
                group(colony.id.clone(), joined.name(index), joined.species_of(index).name.clone())
            })
            .collect();
        let species: Vec<GroupRun> = joined
            .species
            .iter()
            .map(|species| group(species.name.clone(), species.name.clone(), species.name.clone()))
            .collect();
        for (index, colony) in colonies.iter_mut().enumerate().filter(|_| !options.brief) {
            colony.verdict = Some(Verdict::of(&joined.models[index])?);
            progress((index + 1) as f64 / joined.models.len() as f64);
        }
        let (headline, details) = findings(joined, &colonies, &species)?;
        Ok(Self {
            title: joined.region.title.clone(),
            start_year: joined.start_year,
            years: joined.years,
            futures,
            headline: Sentence::of(&headline),
            details: details.iter().map(Sentence::of).collect(),
            notes: joined.notes.clone(),
            scenarios: (species.len() == 1).then(|| species[0].scenarios.clone()),
            colonies,
            species,
        })
    }
}

/// Group by group, and within a group scenario by scenario.
fn project(
    joined: &Joined,
    mut worlds: Worlds,
    members: &[Vec<usize>],
    count: usize,
) -> Result<Vec<GroupExpected>> {
    let mut paths = vec![GroupExpected::default(); members.len() * count];
    loop {
        for (index, path) in paths.iter_mut().enumerate() {
            path.pairs.push(worlds.pairs_of(&members[index / count], index % count)[0]);
            path.birds.push(worlds.birds_of(&members[index / count], index % count)[0]);
        }
        if worlds.year == joined.years {
            return Ok(paths);
        }
        worlds.advance()?;
    }
}

/// In the same order. The colonies come first in `members`.
fn simulate(
    joined: &Joined,
    mut worlds: Worlds,
    members: &[Vec<usize>],
    count: usize,
    progress: &dyn Fn(f64),
) -> Result<Vec<GroupSimulated>> {
    let mut records = vec![GroupSimulated::default(); members.len() * count];
    let mut lost = vec![vec![false; worlds.runs]; joined.models.len() * count];
    let starts: Vec<Vec<f64>> = members.iter().map(|colonies| worlds.pairs_of(colonies, 0)).collect();
    let mut quantiles = CountQuantiles::default();
    let share = |runs: usize| runs as f64 / starts[0].len() as f64;
    loop {
        for (index, record) in records.iter_mut().enumerate() {
            let (colonies, world) = (&members[index / count], index % count);
            let pairs = worlds.pairs_of(colonies, world);
            if let Some(lost) = lost.get_mut(index) {
                let study = &joined.models[colonies[0]].study;
                for ((lost, birds), pairs) in
                    lost.iter_mut().zip(worlds.birds_of(colonies, world)).zip(&pairs)
                {
                    *lost |= is_lost(birds / study.counts.birds_each(), *pairs, study.settings.threshold);
                }
            }
            let all_lost = |run: &usize| colonies.iter().all(|colony| lost[colony * count + world][*run]);
            record.risk.push(share((0..worlds.runs).filter(all_lost).count()));
            if worlds.year == joined.years {
                let kept = pairs
                    .iter()
                    .zip(&starts[index / count])
                    .filter(|(end, start)| **end >= *start * (1.0 - 1e-9));
                record.chance_no_smaller = share(kept.count());
            }
            record.pairs.push(&pairs, &mut quantiles);
        }
        if worlds.year == joined.years {
            return Ok(records);
        }
        worlds.advance()?;
        progress(f64::from(worlds.year) / f64::from(joined.years));
    }
}

fn findings(
    joined: &Joined,
    colonies: &[GroupRun],
    species: &[GroupRun],
) -> Result<(RegionFinding, Vec<RegionFinding>)> {
    let shrinking = |among: &[usize]| -> Vec<String> {
        among
            .iter()
            .filter(|&&colony| colonies[colony].scenarios[0].shrinks())
            .map(|&colony| joined.name(colony))
            .collect()
    };
    let (all, end) = (colonies.len(), joined.moment(joined.years));
    let headline = match shrinking(&joined.everyone()) {
        colonies if colonies.is_empty() => RegionFinding::RegionHolding { all, end },
        colonies => RegionFinding::RegionShrinking { colonies, all, end },
    };
    let holding = joined.species.iter().zip(species).filter(|(_, run)| !run.scenarios[0].shrinks());
    // The median of a sum can hold while every colony's falls, and then none is hidden behind another.
    let hidden = holding.filter_map(|(species, _)| {
        Some(shrinking(&species.colonies)).filter(|some| (1..species.colonies.len()).contains(&some.len()))
    });
    let mut details: Vec<_> = hidden.map(|colonies| RegionFinding::RegionHiddenLoss { colonies }).collect();
    details.extend(joined.movement_finding(&|colony| setting(joined, None, colony, true))?);
    Ok((headline, details))
}

impl Joined {
    /// What movement alone does to the colony that it costs most, in one world; or that there is none.
    pub(crate) fn movement_finding(
        &self,
        setting: &dyn Fn(usize) -> Setting,
    ) -> Result<Option<RegionFinding>> {
        if !self.species.iter().any(|species| self.has_movement(species)) {
            return Ok((self.species.len() < self.models.len()).then_some(RegionFinding::RegionClosed));
        }
        let closed = Self { moves: vec![vec![0.0; self.models.len()]; self.models.len()], ..self.clone() };
        let ends = |joined: &Self| -> Result<Vec<f64>> {
            let mut worlds =
                Worlds::new(joined, &joined.everyone(), 1, &|_, colony| setting(colony), Chance::None)?
                    .begin(joined.years)?;
            (0..joined.years).try_for_each(|_| worlds.advance())?;
            Ok((0..joined.models.len()).map(|colony| worlds.pairs(colony, 0)[0]).collect())
        };
        let both = ends(&closed)?.into_iter().zip(ends(self)?).enumerate();
        let most = both.max_by(|(_, one), (_, other)| (one.0 - one.1).total_cmp(&(other.0 - other.1)));
        let most = most.filter(|(_, (closed, open))| crate::wording::counts_differ(*closed, *open));
        Ok(most.map(|(colony, (closed, open))| RegionFinding::RegionMovement {
            colony: self.name(colony),
            closed,
            open,
            end: self.moment(self.years),
        }))
    }
}
