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
mod variations;
mod vector;

pub use error::Error;
pub use euclid::reach::Reach;
pub use euclid::reduced::{Quadruple, ReducedMatrix};
pub use euclid::reduction::{Reduction, Run, Step, Strategy};
pub(crate) use euclid::{orbits, stage};
pub use fractions::fraction::{Convergent, Expansion, Period, SlopeCorner};
pub use fractions::raney::Transduction;
pub use fractions::slope::Slope;
pub(crate) use fractions::{interval, raney, real, surd, terms};
pub(crate) use index::Primality;
pub use index::{Factors, Index, PrimePower};
pub use lattices::counts::{Counts, IndexRange};
pub use lattices::diagonal::{DiagonalForm, Kind, NormalizedBasis};
pub use lattices::generated::Singularity;
pub use lattices::lattice::{Lattice, Quotient};
pub use lattices::sail::{Edge, Sail, TermRun};
pub use lattices::shape::{Form, Shape};
pub use lattices::sublattices::{Filter, Lattices, Sublattices};
pub(crate) use lattices::{counts, examples, proof, sublattices};
pub use matrix::Matrix;
pub use num_bigint::{BigInt, BigUint};
pub use progress::Progress;
pub use variations::dimension::Dimension;
pub use variations::gaussian::{Gaussian, GaussianSearch, GaussianSolution};
pub use variations::larger::{LargerMatrix, Subtraction};
pub use variations::plus::Plus;
pub(crate) use variations::{dimension, gaussian, plus};
pub use vector::Vector;
