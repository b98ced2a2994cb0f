//! What the window says of each view, and its key.

use egui::Key;

use crate::{
    frontend::view_id::ViewId,
    text::{Text, text},
};

impl ViewId {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Lattice => "Lattice",
            Self::Proof => "Proof",
            Self::Gallery => "Gallery",
            Self::Matrices => "Matrices",
            Self::Reduce => "Reduce",
            Self::Counts => "Counts",
            Self::Fractions => "Fractions",
            Self::Variations => "Variations",
        }
    }

    /// The views that show the same things in another way.
    pub const fn related(self) -> &'static [Self] {
        match self {
            Self::Proof => &[Self::Lattice, Self::Reduce, Self::Gallery],
            Self::Lattice => &[Self::Proof, Self::Gallery, Self::Matrices, Self::Reduce],
            Self::Gallery => &[Self::Lattice, Self::Proof, Self::Matrices, Self::Counts],
            Self::Matrices => &[Self::Lattice, Self::Gallery, Self::Reduce],
            Self::Reduce => &[Self::Lattice, Self::Matrices],
            Self::Counts => &[Self::Gallery, Self::Matrices],
            Self::Fractions => &[Self::Lattice],
            Self::Variations => &[Self::Matrices, Self::Counts],
        }
    }

    /// With Ctrl, it shows the view.
    pub const fn key(self) -> Key {
        match self {
            Self::Lattice => Key::Num1,
            Self::Proof => Key::Num2,
            Self::Gallery => Key::Num3,
            Self::Matrices => Key::Num4,
            Self::Reduce => Key::Num5,
            Self::Counts => Key::Num6,
            Self::Fractions => Key::Num7,
            Self::Variations => Key::Num8,
        }
    }

    pub fn explanation(self) -> Text {
        match self {
            Self::Lattice => {
                text!(
                    "Each [lattice|sublattice] of [index] $n$, with its [sail]: the boundary of the [convex hull] of its points in the first quadrant, the origin left out."
                )
            }
            Self::Proof => text!("The theorem, why it matters, and its proof in eight steps."),
            Self::Gallery => {
                text!(
                    "All [lattice]s of [index] $n$ at once: as sails with their matrices, as bands, or by shape."
                )
            }
            Self::Matrices => {
                text!(
                    "$R(n)$ is the set of [Euclid-reduced] matrices of determinant $n$. Their rows $u$ and $v$ fill a star with three arms, the same for every large $n$."
                )
            }
            Self::Reduce => {
                text!(
                    "Subtract a row or column from the other until no step is left. The order matters."
                )
            }
            Self::Counts => text!("How the counts grow with $n$. Click a value to go to its $n$."),
            Self::Fractions => {
                text!(
                    "A [sail] is a picture of a continued fraction, such as $7/5 = 1 + 1/(2 + 1/2)$. Its corners are the [convergent]s, and its edges give the terms."
                )
            }
            Self::Variations => {
                text!(
                    "Related problems: $ab + cd$, higher dimensions, larger matrices, Gaussian integers."
                )
            }
        }
    }
}
