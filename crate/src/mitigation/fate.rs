//! Where a plan leads in the long run, from today's birds, if its actions work.

use serde::Serialize;
use tsify::Tsify;

use crate::{
    Result, limits,
    model::{
        Conditions, Dynamics, Model, Plan,
        projection::{is_lost, part_of_year},
    },
    wording,
};

/// A change smaller than this shows as 0.0% a year, and counts as none.
const STEADY: f64 = 0.0005;

/// The long-run course of a colony.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Course {
    Declines,
    /// Shrinks, then settles above the threshold.
    LevelsOff,
    Steady,
    Grows,
}

impl Course {
    /// The course under constant rates.
    pub fn of_lambda(lambda: f64) -> Self {
        match lambda - 1.0 {
            change if change >= STEADY => Self::Grows,
            change if change > -STEADY => Self::Steady,
            _ => Self::Declines,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Fate {
    pub course: Course,
    /// With the lasting actions in force, at today's birds.
    pub lambda: f64,
    /// Until the colony first counts as lost, if it does within the longest horizon.
    pub years_left: Option<f64>,
    /// At the end of the study's horizon.
    pub pairs: f64,
    /// All ages and both sexes, at the end of the study's horizon.
    pub birds: f64,
    /// The pairs at which it settles, when its rates depend on its size.
    pub level: Option<f64>,
    /// The fewest pairs on the way, if a colony that recovers first shrinks by a tenth or more.
    pub dip: Option<f64>,
    /// Whether lambda alone describes the course.
    pub constant: bool,
}

impl Fate {
    pub fn of(model: &Model, plan: &Plan) -> Result<Self> {
        let mut lasting = model.under(&Conditions::in_force(&plan.lasting(&model.study)))?;
        Ok(Self::follow(plan, &mut lasting, &mut model.under(&Conditions::scheduled(plan))?))
    }

    /// `lasting` has the plan's lasting actions in force, and `dynamics` has it scheduled, at year 0.
    pub(super) fn follow(plan: &Plan, lasting: &mut Dynamics, dynamics: &mut Dynamics) -> Self {
        let study = &dynamics.model.study;
        let (threshold, lambda) = (study.settings.threshold, lasting.lambda());
        let constant = lasting.is_linear()
            || (Course::of_lambda(lambda) != Course::Grows && lasting.is_linear_below_ceiling());
        let (mut total, mut pairs) = dynamics.census();
        let mut birds = 0.0;
        let mut years_left = is_lost(total, pairs, threshold).then_some(0.0);
        // Long enough after the last change for its chicks to have become breeders.
        let settled = plan.settled_from(study) as usize + 50;
        let (mut path, mut lowest) = (vec![pairs], pairs);
        while path.len() <= limits::YEARS && total <= limits::POPULATION {
            let before = pairs;
            (total, pairs) = dynamics.advance();
            if years_left.is_none() && is_lost(total, pairs, threshold) {
                years_left = Some((path.len() - 1) as f64 + part_of_year(before, pairs, threshold));
            }
            if path.len() <= study.settings.years as usize {
                birds = total * study.counts.birds_each();
            }
            path.push(pairs);
            if path.len() <= settled {
                lowest = lowest.min(pairs);
            }
            let known = years_left.is_some() || (lambda >= 1.0 && path.len() > settled);
            if constant && known && path.len() > study.settings.years as usize {
                break;
            }
        }
        let (course, level) =
            if constant { (Course::of_lambda(lambda), None) } else { course_of(&path, total, threshold) };
        let pairs = path[(study.settings.years as usize).min(path.len() - 1)];
        let dip = (course >= Course::Steady && lowest < 0.9 * path[0]).then_some(lowest);
        Self { course, lambda, years_left, pairs, birds, level, dip, constant }
    }

    /// Whether the colony ends no smaller than it is, without ever counting as lost.
    pub fn stops_decline(&self) -> bool {
        self.course >= Course::Steady && self.years_left.is_none()
    }

    /// What the colony does, as the rest of a sentence that begins "the colony".
    pub fn describe(&self, model: &Model) -> String {
        let rate = wording::percent((self.lambda - 1.0).abs(), 1);
        let course = match (self.course, self.level) {
            (Course::Grows, Some(level)) => format!("grows to about {}", wording::counted(level, "pair")),
            (Course::LevelsOff, Some(level)) => {
                format!("shrinks until it levels off at about {}", wording::counted(level, "pair"))
            }
            (Course::Grows, _) if self.constant => format!("grows by {rate} a year"),
            (Course::Grows, _) => "grows".into(),
            (Course::Steady, _) => "holds steady".into(),
            _ if self.constant => format!("shrinks by {rate} a year"),
            _ => "shrinks".into(),
        };
        match self.years_left.map(|years| format!("{} {}", loss(model), within(years))) {
            None => match self.dip {
                Some(dip) => {
                    format!("{course}, after first shrinking to about {}", wording::counted(dip, "pair"))
                }
                None => course,
            },
            Some(lost) if self.course == Course::Declines => format!("{course} and {lost}"),
            Some(lost) => format!("{course}, but first {lost}"),
        }
    }
}

/// The fates of a model's plans, each followed once: one can take a 1,000-year projection.
pub(crate) struct Fates<'a> {
    pub model: &'a Model,
    known: Vec<(Plan, Fate)>,
}

impl<'a> Fates<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, known: Vec::new() }
    }

    pub fn of(&mut self, plan: &Plan) -> Result<Fate> {
        if let Some((_, fate)) = self.known.iter().find(|(known, _)| known == plan) {
            return Ok(*fate);
        }
        let fate = Fate::of(self.model, plan)?;
        self.known.push((plan.clone(), fate));
        Ok(fate)
    }
}

/// What being lost means in this study, as a verb phrase.
pub fn loss(model: &Model) -> String {
    match model.study.settings.threshold {
        0.0 => "dies out".into(),
        pairs => format!(
            "falls below {} pair{}",
            wording::significant(pairs, 6),
            if pairs == 1.0 { "" } else { "s" }
        ),
    }
}

fn within(years: f64) -> String {
    if years < 1.0 { "within a year".into() } else { format!("in about {}", wording::counted(years, "year")) }
}

/// Reads the course from the end of a long projection, averaging over any cycles.
fn course_of(path: &[f64], total: f64, threshold: f64) -> (Course, Option<f64>) {
    const WINDOW: usize = 120;
    if path.len() <= limits::YEARS {
        return (if total > limits::POPULATION { Course::Grows } else { Course::Declines }, None);
    }
    let mean = |end: usize| path[end - WINDOW..end].iter().sum::<f64>() / WINDOW as f64;
    let (level, earlier) = (mean(path.len()), mean(path.len() - WINDOW));
    match Course::of_lambda((level / earlier).powf(1.0 / WINDOW as f64)) {
        _ if is_lost(total, level, threshold) => (Course::Declines, None),
        Course::Steady if level > 1.02 * path[0] => (Course::Grows, Some(level)),
        Course::Steady if level < 0.98 * path[0] => (Course::LevelsOff, Some(level)),
        course => (course, None),
    }
}
