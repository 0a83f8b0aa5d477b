//! Vital rates estimated from field data.
