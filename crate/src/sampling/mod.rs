//! Random numbers, and their turning into rates and whole birds.
//!
//! Every draw is an inverse distribution function of one keyed random number. Two scenarios that
//! share the number therefore share the good or bad luck, whatever their means.

mod count;
mod inverse;
mod normal;
mod spread;
mod stream;
mod table;

pub use count::{Luck, binomial, poisson};
pub use spread::Sampler;
pub use stream::{Stream, fresh_seed};

/// Runs are advanced in blocks of this many, small enough for a block's numbers to stay in cache.
pub const BLOCK: usize = 64;

/// One number for each run of a block.
pub type Lanes = [f64; BLOCK];
