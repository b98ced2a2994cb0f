//! The side roads of the paper: ab + cd, higher dimensions, larger matrices, Gaussian integers.

pub(crate) mod dimension;
pub(crate) mod gaussian;
pub(crate) mod larger;
pub(crate) mod plus;
