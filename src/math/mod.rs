//! The mathematics, in exact integers: no floats and no I/O.
//!
//! Start at [`Sublattices`] for all lattices of one [`Index`], at [`Lattice`] for one of them, and
//! at [`Reduction`] for Euclid's algorithm on a [`Matrix`].
//!
//! A mark such as §4 names a section of Bacher's preprint, arXiv:2209.09529.

pub(crate) mod blocks;
mod display;
mod error;
mod euclid;
mod fractions;
mod index;
mod lattices;
mod matrix;
mod progress;
pub(crate) mod search;
mod variations;
mod vector;

pub use error::Error;
#[cfg(feature = "gui")]
pub(crate) use euclid::orbits;
pub(crate) use euclid::stage;
pub use euclid::{
    reach::Reach,
    reduced::{Quadruple, ReducedMatrix},
    reduction::{Reduction, Run, Step, Strategy},
};
pub use fractions::{
    closest::Neighbours,
    fraction::{Convergent, Expansion, SlopeCorner},
    image::Image,
    quadratic::Period,
    raney::Transduction,
    slope::Slope,
};
pub(crate) use fractions::{
    interval, quadratic, raney, real, root_sum, slope::Decimal, surd, terms,
};
pub(crate) use index::Primality;
pub use index::{Factors, Index, PrimePower};
pub(crate) use lattices::{counts, examples, guess, proof, sublattices};
pub use lattices::{
    counts::{Counts, IndexRange},
    diagonal::{DiagonalForm, Kind, NormalizedBasis},
    generated::Singularity,
    lattice::{Lattice, Quotient},
    sail::{Edge, Sail, TermRun},
    shape::{Form, Shape},
    sublattices::{Filter, Lattices, Sublattices},
};
pub use matrix::Matrix;
pub use num_bigint::{BigInt, BigUint};
pub use progress::Progress;
pub(crate) use variations::{dimension, gaussian, plus};
pub use variations::{
    dimension::Dimension,
    gaussian::{Gaussian, GaussianSearch, GaussianSolution},
    larger::{LargerMatrix, Subtraction},
    plus::Plus,
};
pub use vector::Vector;
