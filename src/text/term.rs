//! The terms of art. `notation` has their meanings.

use serde::{Deserialize, Serialize};

/// In the order in which they build on each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::VariantArray, Serialize, Deserialize)]
pub enum Term {
    Reduced,
    Lattice,
    Index,
    Hull,
    Sail,
    Sailbasis,
    Central,
    Good,
    Bad,
    Normalized,
    Orbit,
    HermiteBasis,
    DiagonalForm,
    ShortestBasis,
    Quotient,
    HirzebruchJung,
    Singularity,
    ContinuedFraction,
    Convergent,
}

impl Term {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Reduced => "Euclid-reduced",
            Self::Lattice => "Lattice",
            Self::Index => "Index",
            Self::Hull => "Convex hull",
            Self::Sail => "Sail",
            Self::Sailbasis => "Sailbasis",
            Self::Central => "Central sailbasis",
            Self::Good => "Good",
            Self::Bad => "Bad",
            Self::Normalized => "Normalized sailbasis",
            Self::Orbit => "Orbit",
            Self::HermiteBasis => "Hermite basis",
            Self::DiagonalForm => "Diagonal form",
            Self::ShortestBasis => "Shortest basis",
            Self::Quotient => "Quotient",
            Self::HirzebruchJung => "Hirzebruch–Jung fraction",
            Self::Singularity => "Singularity type",
            Self::ContinuedFraction => "Continued fraction",
            Self::Convergent => "Convergent",
        }
    }
}
