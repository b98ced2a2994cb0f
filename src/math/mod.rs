//! The mathematics, in exact integers: no floats and no I/O.
//!
//! Start at [`Sublattices`] for all lattices of one [`Index`], at [`Lattice`] for one of them, and
//! at [`Reduction`] for Euclid's algorithm on a [`Matrix`].
//!
//! A mark such as §4 names a section of Bacher's preprint, arXiv:2209.09529.

pub(crate) mod blocks;
pub(crate) mod counts;
mod diagonal;
pub(crate) mod dimension;
mod display;
mod error;
pub(crate) mod examples;
mod fraction;
pub(crate) mod gaussian;
mod generated;
mod index;
pub(crate) mod interval;
mod larger;
mod lattice;
mod matrix;
pub(crate) mod orbits;
pub(crate) mod plus;
mod progress;
pub(crate) mod proof;
pub(crate) mod raney;
mod reach;
pub(crate) mod real;
mod reduced;
mod reduction;
mod sail;
mod shape;
mod similar;
mod slope;
pub(crate) mod standing;
pub(crate) mod sublattices;
pub(crate) mod surd;
pub(crate) mod terms;
mod vector;

pub use counts::{Counts, IndexRange};
pub use diagonal::{DiagonalForm, Kind, NormalizedBasis};
pub use dimension::Dimension;
pub use error::Error;
pub use fraction::{Convergent, Expansion, Period, SlopeCorner};
pub use gaussian::{Gaussian, GaussianSearch, GaussianSolution};
pub use generated::Singularity;
pub(crate) use index::Primality;
pub use index::{Factors, Index, PrimePower};
pub use larger::{LargerMatrix, Subtraction};
pub use lattice::{Lattice, Quotient};
pub use matrix::Matrix;
pub use num_bigint::{BigInt, BigUint};
pub use plus::Plus;
pub use progress::Progress;
pub use raney::Transduction;
pub use reach::Reach;
pub use reduced::{Quadruple, ReducedMatrix};
pub use reduction::{Reduction, Run, Step, Strategy};
pub use sail::{Edge, Sail, TermRun};
pub use shape::{Form, Shape};
pub use slope::Slope;
pub use sublattices::{Filter, Lattices, Sublattices};
pub use vector::Vector;
