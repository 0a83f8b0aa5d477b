//! The normal scores behind parameter draws, correlated as the study asks.

use crate::{
    model::Model,
    sampling::{
        BLOCK, Lanes, REACH, Stream,
        lanes::{PACK, Pack, pack, store, sum_products},
    },
    study::SpreadKind,
};

/// Scores of one kind for a list of parameters.
pub struct Scores {
    streams: Vec<Stream>,
    independent: Vec<Lanes>,
    /// For each parameter of the list, the streams that feed it and their weights.
    loadings: Vec<Vec<(usize, f64)>>,
    drawn: Vec<Lanes>,
}

impl Scores {
    pub fn new(model: &Model, kind: SpreadKind, parameters: &[usize]) -> Self {
        let mut sources: Vec<usize> = Vec::new();
        let mut load = |&(source, weight): &(usize, f64)| {
            if !sources.contains(&source) {
                sources.push(source);
            }
            (sources.iter().take_while(|other| **other != source).count(), weight)
        };
        let loadings = parameters
            .iter()
            .map(|&parameter| model.loadings(kind, parameter).iter().map(&mut load).collect())
            .collect();
        let stream = |&source: &usize| {
            Stream::new(model.study.settings.seed, &[kind.name(), &model.study.parameters[source].id])
        };
        Self {
            streams: sources.iter().map(stream).collect(),
            independent: vec![[0.0; BLOCK]; sources.len()],
            loadings,
            drawn: vec![[0.0; BLOCK]; parameters.len()],
        }
    }

    /// The scores of a block of runs, in the order of the list.
    #[inline(never)]
    pub fn draw(&mut self, year: u32, block: usize) -> &[Lanes] {
        for (scores, stream) in self.independent.iter_mut().zip(&self.streams) {
            *scores = stream.normal(year, block);
        }
        // A sum of scores can pass the furthest that the samplers' tables reach.
        let reach = Pack::splat(REACH - 1e-6);
        for (scores, loadings) in self.drawn.iter_mut().zip(&self.loadings) {
            sum_products(
                scores,
                loadings.iter().map(|(source, weight)| (&self.independent[*source], *weight)),
            );
            for index in 0..BLOCK / PACK {
                let held = pack(scores, index).fast_min(reach).fast_max(-reach);
                store(scores, index, held);
            }
        }
        &self.drawn
    }
}
