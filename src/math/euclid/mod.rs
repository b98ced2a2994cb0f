//! Euclid's algorithm on matrices, and the reduced matrices at which it stops.

pub(crate) mod orbits;
pub(crate) mod reach;
pub(crate) mod reduced;
pub(crate) mod reduction;
pub(crate) mod stage;
