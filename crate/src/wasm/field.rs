//! Exports of the module that reads tables and fits field data.
