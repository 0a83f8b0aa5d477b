//! Exports for the colony form.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::border::{Reply, read, reply};
use crate::colony::{self, Answers, ColonyDraft, FormGroup, Species};

#[derive(Serialize, Tsify)]
pub struct ColonyForm {
    groups: &'static [FormGroup],
    species: Vec<Species>,
}

#[derive(Deserialize, Tsify)]
pub struct FormAnswers(Answers);

/// The form's questions, and the species library.
#[wasm_bindgen(js_name = colonyForm)]
pub fn colony_form() -> Reply<ColonyForm> {
    reply(&ColonyForm { groups: colony::GROUPS, species: colony::library() })
}

/// The study that the answers make. Faults in them are returned as problems, not thrown.
#[wasm_bindgen(js_name = draftColony)]
pub fn draft_colony(answers: &Ts<FormAnswers>) -> Reply<ColonyDraft> {
    reply(&colony::draft(&read(answers)?.0))
}
