//! What can be asked of a lattice. Each column has its name, its words and its value here, and nowhere else.

use serde::{Deserialize, Serialize};

use crate::math::{Kind, Lattice, Quadruple, Sail};

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Column {
    W,
    S,
    H,
    Kind,
    A,
    B,
    C,
    D,
    Diagonal,
    CornerCount,
    PointCount,
    MinNorm,
    Shape,
    Gcd,
    E,
    Matrix,
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    Numbers,
    /// One of these, which are in alphabetical order.
    Words(&'static [&'static str]),
    Matrices,
}

const KINDS: [&str; 2] = ["bad", "good"];
const SHAPES: [&str; 4] = ["centred", "oblique", "rectangular", "square"];

impl Column {
    /// Those of every list of lattices.
    pub const USUAL: [Self; 9] =
        [Self::W, Self::S, Self::H, Self::Kind, Self::A, Self::B, Self::C, Self::D, Self::Diagonal];

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// A word for a heading, a few for a menu, and a line of help.
    const fn words(self) -> [&'static str; 3] {
        match self {
            Self::W => ["w", "w of the basis", "The w of the basis (w, 0), (s, h)"],
            Self::S => ["s", "s of the basis", "The s of the basis (w, 0), (s, h)"],
            Self::H => ["h", "h of the basis", "The h of the basis (w, 0), (s, h)"],
            Self::Kind => ["Kind", "Good or bad", "good or bad"],
            Self::A => ["a", "a, top left entry", "The top left entry of the matrix [a c; d b]"],
            Self::B => ["b", "b, bottom right entry", "The bottom right entry of the matrix"],
            Self::C => ["c", "c, top right entry", "The top right entry of the matrix"],
            Self::D => ["d", "d, bottom left entry", "The bottom left entry of the matrix"],
            Self::Diagonal => [
                "Bad at",
                "Bad point on the sail",
                "The e of the point (e, e) on a bad lattice’s sail",
            ],
            Self::CornerCount => ["Corners", "Corners", "The corners of the sail, with both ends"],
            Self::PointCount => ["Points", "Points on the sail", "The lattice points on the sail"],
            Self::MinNorm => {
                ["Length²", "Shortest vector", "The squared length of a shortest vector"]
            }
            Self::Shape => ["Shape", "Shape", "square, rectangular, centred or oblique"],
            Self::Gcd => {
                ["gcd", "Common factor", "The gcd of all coordinates; 1 if ℤ²/Λ is cyclic"]
            }
            Self::E => [
                "e",
                "First point (e, e)",
                "The e of the first lattice point (e, e) on the diagonal",
            ],
            Self::Matrix => {
                ["Matrix", "Matrix", "The matrix as one cell; it cannot be sorted or tested"]
            }
        }
    }

    pub const fn heading(self) -> &'static str {
        self.words()[0]
    }

    pub const fn title(self) -> &'static str {
        self.words()[1]
    }

    pub const fn help(self) -> &'static str {
        self.words()[2]
    }

    /// Whether people mostly look for its largest values.
    pub const fn is_best_when_large(self) -> bool {
        matches!(
            self,
            Self::CornerCount | Self::PointCount | Self::MinNorm | Self::Shape | Self::Gcd
        )
    }

    #[inline]
    pub const fn holds(self) -> Holds {
        match self {
            Self::Kind => Holds::Words(&KINDS),
            Self::Shape => Holds::Words(&SHAPES),
            Self::Matrix => Holds::Matrices,
            _ => Holds::Numbers,
        }
    }
}

#[derive(Clone, Copy)]
struct SailSize {
    corners: u64,
    points: u64,
}

/// The cells of one lattice. What several columns share is worked out once, when the first needs it.
pub struct Row {
    lattice: Lattice,
    kind: Option<Kind>,
    sail: Option<SailSize>,
}

impl Row {
    pub const fn new(lattice: Lattice) -> Self {
        Self { lattice, kind: None, sail: None }
    }

    #[inline]
    pub fn kind(&mut self) -> Kind {
        *self.kind.get_or_insert_with(|| self.lattice.kind())
    }

    #[inline]
    fn entries(&mut self) -> Option<Quadruple> {
        Some(self.kind().reduced()?.solution())
    }

    fn sail(&mut self) -> SailSize {
        *self.sail.get_or_insert_with(|| {
            Sail::walk(self.lattice).fold(SailSize { corners: 1, points: 1 }, |size, edge| {
                SailSize { corners: size.corners + 1, points: size.points + edge.length() }
            })
        })
    }

    /// The number in a cell, or the place of its word among those of the column. A matrix has neither.
    #[inline]
    pub fn value(&mut self, column: Column) -> Option<u64> {
        let lattice = self.lattice;
        Some(match column {
            Column::W => lattice.w(),
            Column::S => lattice.s(),
            Column::H => lattice.h(),
            Column::Kind => self.kind().is_good().into(),
            Column::A => self.entries()?.a,
            Column::B => self.entries()?.b,
            Column::C => self.entries()?.c,
            Column::D => self.entries()?.d,
            Column::Diagonal => match self.kind() {
                Kind::Good(_) => return None,
                Kind::Bad(basis) => basis.diagonal_point().x.unsigned_abs(),
            },
            Column::CornerCount => self.sail().corners,
            Column::PointCount => self.sail().points,
            Column::MinNorm => lattice.min_norm(),
            Column::Shape => {
                let name = lattice.form().shape().name();
                SHAPES.iter().position(|&shape| shape == name)? as u64
            }
            Column::Gcd => lattice.quotient().small,
            Column::E => lattice.diagonal_form().e(),
            Column::Matrix => return None,
        })
    }
}
