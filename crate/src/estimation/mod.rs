//! Vital rates estimated from field data. A fit that the data cannot support is refused in words.

mod analysis;
mod bycatch;
mod cjs;
mod examples;
mod glm;
mod interval;
mod nests;
mod offers;
mod regression;
mod sectors;
mod summary;
mod survival;
mod trend;

pub use analysis::{FieldAnalysis, FieldEstimate, Preview, analyse};
pub use bycatch::Bycatch;
pub use examples::{FieldExample, examples};
pub use interval::Estimated;
pub use nests::BreedingSuccess;
pub use offers::{Offer, Offers, offers};
pub use survival::Survival;
pub use trend::Trend;
