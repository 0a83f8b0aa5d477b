//! Exports of the engine module.
