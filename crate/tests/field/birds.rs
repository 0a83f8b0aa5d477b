//! Made-up ringing records, from the lives of single birds.

use std::collections::BTreeMap;

use rand::{RngExt, rngs::Xoshiro256PlusPlus as Random};

/// The truth behind a made-up file.
#[derive(Clone)]
pub struct Colony {
    pub years: usize,
    /// Ringed each year, of each sex.
    pub adults: usize,
    pub chicks: usize,
    /// Of females and of males.
    pub survival: [f64; 2],
    /// Adults' survival is the mean, or this much above or below it, evenly spread.
    pub yearly_range: f64,
    /// Into ages 1 and 2, at which birds are never seen.
    pub immature_survival: f64,
    /// At ages 3, 4 and 5. All breed at 6.
    pub recruitment: [f64; 3],
    /// Of breeders, and of birds that have not bred.
    pub recapture: [f64; 2],
    /// Of a breeder that was missed the year before, if it differs.
    pub recapture_after_miss: Option<f64>,
    pub breeder_known: f64,
    pub transients: f64,
    pub emigration: f64,
    pub recovery: f64,
    pub gear_share: f64,
    /// Years in which birds are ringed and none is looked for.
    pub idle: &'static [usize],
}

pub const ADULTS: Colony = Colony {
    years: 10,
    adults: 25,
    chicks: 0,
    survival: [0.85; 2],
    yearly_range: 0.0,
    immature_survival: 0.6,
    recruitment: [0.1, 0.35, 0.6],
    recapture: [0.6, 0.3],
    recapture_after_miss: None,
    breeder_known: 0.8,
    transients: 0.0,
    emigration: 0.0,
    recovery: 0.0,
    gear_share: 0.45,
    idle: &[],
};

pub const ALL_AGES: Colony = Colony { years: 14, adults: 12, chicks: 50, recovery: 0.05, ..ADULTS };

impl Colony {
    /// A tally of histories in Genovart's events, with the age at ringing and the sex.
    pub fn file(&self, random: &mut Random) -> String {
        let shifts: Vec<f64> =
            (0..self.years).map(|_| self.yearly_range * random.random_range(-1.0..1.0)).collect();
        let mut tally = BTreeMap::new();
        for (ringed, sex) in (0..self.years - 1).flat_map(|ringed| [(ringed, 0), (ringed, 1)]) {
            for chick in [[false].repeat(self.adults), [true].repeat(self.chicks)].concat() {
                let history = self.history(random, ringed, chick, |year| self.survival[sex] + shifts[year]);
                *tally
                    .entry((history, if chick { "chick" } else { "adult" }, ["F", "M"][sex]))
                    .or_insert(0) += 1;
            }
        }
        let rows =
            tally.iter().map(|((history, age, sex), birds)| format!("{history},{age},{sex},{birds}\n"));
        "history,age,sex,birds\n".to_owned() + &rows.collect::<String>()
    }

    fn history(
        &self,
        random: &mut Random,
        ringed: usize,
        chick: bool,
        survival: impl Fn(usize) -> f64,
    ) -> String {
        let mut marks = vec!['0'; self.years];
        marks[ringed] = if chick { '1' } else { '2' };
        let (mut breeds, mut is_away) = (!chick, !chick && random.random_bool(self.transients));
        for year in ringed + 1..self.years {
            let age = if chick { year - ringed } else { usize::MAX };
            if !random.random_bool(if age < 3 { self.immature_survival } else { survival(year) }) {
                if random.random_bool(self.recovery) {
                    marks[year] = if random.random_bool(self.gear_share) { '3' } else { '4' };
                }
                break;
            }
            is_away |= random.random_bool(self.emigration);
            if age < 3 || is_away {
                continue;
            }
            breeds |= random.random_bool(self.recruitment.get(age - 3).copied().unwrap_or(1.0));
            let after_miss = self.recapture_after_miss.filter(|_| marks[year - 1] == '0');
            if !self.idle.contains(&year)
                && random.random_bool(after_miss.unwrap_or(self.recapture[usize::from(!breeds)]))
            {
                marks[year] = if breeds && random.random_bool(self.breeder_known) { '2' } else { '1' };
            }
        }
        marks.into_iter().collect()
    }
}
