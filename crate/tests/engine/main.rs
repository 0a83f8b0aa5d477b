//! The engine against papers, closed forms and independent calculations.

mod charts;
mod documents;
mod economics;
mod generated;
mod impacts;
mod matrices;
mod mitigation;
mod published;
mod samplers;
mod simulation;
mod support;
