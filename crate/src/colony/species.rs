//! The species library: published rates, written as answers to the form.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Answers;
use crate::{
    import::{Outcome, Problem, fold, shortened},
    study::Reference,
    wording,
};

#[derive(Debug, Clone, Serialize, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Species {
    pub id: String,
    pub name: String,
    pub group: String,
    /// The source in a few words.
    pub source: String,
    pub reference: Reference,
    /// What to know before relying on these rates.
    pub note: String,
    pub answers: Answers,
}

/// Species that share a source are written under it once.
#[derive(Deserialize)]
struct Collection {
    group: String,
    source: String,
    reference: Reference,
    note: String,
    species: Vec<(String, Answers)>,
}

/// Every species, in the order shown.
pub fn library() -> Vec<Species> {
    let collections: Vec<Collection> =
        crate::json::parse(include_str!("../../studies/species.json")).expect("the tests open the library");
    let mut library = Vec::new();
    for Collection { group, source, reference, note, species } in collections {
        library.extend(species.into_iter().map(|(name, answers)| Species {
            id: words(&name).join("-"),
            name,
            group: group.clone(),
            source: source.clone(),
            reference: reference.clone(),
            note: note.clone(),
            answers,
        }));
    }
    library
}

pub(super) fn words(name: &str) -> Vec<String> {
    fold(&name.replace(['\'', '\u{2019}'], "")).split_whitespace().map(Into::into).collect()
}

/// The species with this id or name, or the only one whose name has these words.
pub(super) fn find(name: &str) -> Outcome<Species> {
    let (wanted, library) = (words(name), library());
    let has_words =
        |species: &&Species| wanted.iter().all(|word| species.id.split('-').any(|own| own == word));
    let matches: Vec<&Species> = library.iter().filter(has_words).collect();
    match matches[..] {
        [species] => Ok(species.clone()),
        [] => {
            let mend = wording::suggestion(&wanted.join("-"), library.iter().map(|species| &*species.id));
            Err(Problem::at("species", format!("The library has no \"{}\". {mend}", shortened(name))))
        }
        _ => {
            let question = Problem::at("species", format!("Which is meant by \"{}\"?", shortened(name)));
            Err(matches.iter().fold(question, |question, one| question.answer(&one.name, "species", &one.id)))
        }
    }
}

/// A species' answers that describe another of its answers, and so go when that one is replaced.
const DESCRIBING: [(&str, &[&str]); 7] = [
    ("adult-survival", &["adult-survival-se"]),
    ("juvenile-survival", &["juvenile-survival-se", "survival-by-age"]),
    ("survival-by-age", &["juvenile-survival", "juvenile-survival-se"]),
    ("breeding-success", &["breeding-success-se"]),
    ("breeding-share", &["breeding-share-se"]),
    ("first-breeding", &["recruitment"]),
    ("biennial", &["breeding-share", "breeding-share-se"]),
];

impl Species {
    /// Its answers to the questions that `typed` leaves open.
    pub(super) fn defaults(&self, typed: &Answers) -> Answers {
        let mut defaults = self.answers.clone();
        defaults.entry("name".into()).or_insert_with(|| self.name.clone());
        let biennial = |answers: &Answers| answers.get("biennial").is_some_and(|answer| answer == "yes");
        for (replaced, described) in DESCRIBING {
            let changed = match replaced {
                // A share of all adults already counts those that rest after a success.
                "biennial" => biennial(typed) && !biennial(&self.answers),
                _ => typed.contains_key(replaced),
            };
            defaults.retain(|id, _| !(changed && described.contains(&&**id)));
        }
        defaults.retain(|id, _| !typed.contains_key(id));
        defaults
    }
}
