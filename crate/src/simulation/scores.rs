//! The normal scores behind parameter draws, correlated as the study asks.

use crate::{
    model::Model,
    sampling::{
        BLOCK, Lanes, REACH, Stream,
        lanes::{PACK, Pack, add_product, pack, store},
    },
    study::SpreadKind,
};

/// Scores of one kind for a list of parameters.
pub struct Scores {
    /// Each independent stream, with the positions in the list that it feeds and their weights.
    sources: Vec<(Stream, Vec<(usize, f64)>)>,
    drawn: Vec<Lanes>,
}

impl Scores {
    pub fn new(model: &Model, kind: SpreadKind, parameters: &[usize]) -> Self {
        let mut feeds = vec![Vec::new(); model.study.parameters.len()];
        for (position, &parameter) in parameters.iter().enumerate() {
            model
                .loadings(kind, parameter)
                .iter()
                .for_each(|&(source, weight)| feeds[source].push((position, weight)));
        }
        let streams = model
            .study
            .parameters
            .iter()
            .map(|source| Stream::new(model.study.settings.seed, &[kind.name(), &source.id]));
        Self {
            sources: streams.zip(feeds).filter(|(_, fed)| !fed.is_empty()).collect(),
            drawn: vec![[0.0; BLOCK]; parameters.len()],
        }
    }

    /// The scores of a block of runs, in the order of the list.
    #[inline(never)]
    pub fn draw(&mut self, year: u32, block: usize) -> &[Lanes] {
        self.drawn.fill([0.0; BLOCK]);
        for (stream, fed) in &self.sources {
            let independent = stream.normal(year, block);
            for &(position, weight) in fed {
                add_product(&mut self.drawn[position], &independent, &[weight; BLOCK]);
            }
        }
        // A sum of scores can pass the furthest that the samplers' tables reach.
        let reach = Pack::splat(REACH - 1e-6);
        for scores in &mut self.drawn {
            for index in 0..BLOCK / PACK {
                let held = pack(scores, index).fast_min(reach).fast_max(-reach);
                store(scores, index, held);
            }
        }
        &self.drawn
    }
}
