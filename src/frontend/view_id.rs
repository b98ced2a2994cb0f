//! The one list of views, in the order of their tabs, with the figures of each.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::figures::FigureKind;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray, strum::IntoStaticStr,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum ViewId {
    Lattice,
    Proof,
    Gallery,
    Matrices,
    Reduce,
    Counts,
    Fractions,
    Variations,
}

impl ViewId {
    /// The first is the one that it opens on.
    pub const fn figures(self) -> &'static [FigureKind] {
        use FigureKind as F;
        match self {
            Self::Lattice => &[F::Sail],
            Self::Proof => &[F::Proof],
            Self::Gallery => &[F::Gallery, F::Cells, F::Shapes],
            Self::Matrices => &[F::Star],
            Self::Reduce => &[F::Reduce],
            Self::Counts => &[F::Counts],
            Self::Fractions => &[F::Fraction, F::Machine],
            Self::Variations => &[F::Rectangles, F::Dimension, F::Larger, F::Gaussian],
        }
    }

    pub fn of(kind: FigureKind) -> Self {
        let mut views = Self::VARIANTS.iter().copied();
        views.find(|view| view.figures().contains(&kind)).expect("a test finds each figure here")
    }
}
