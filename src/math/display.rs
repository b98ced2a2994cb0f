//! The values as plain text. A matrix or a lattice written here parses back.

use std::fmt::{Display, Formatter, Result};

use super::{
    Convergent, Dimension, Factors, IndexRange, LargerMatrix, Lattice, Matrix, Quadruple,
    ReducedMatrix, Step, Vector,
};

/// `(5, 1)`.
impl Display for Vector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(&format!("({}, {})", self.x, self.y))
    }
}

/// `[5 1; 2 3]`.
impl Display for Matrix {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let [[a, c], [d, b]] = self.entries();
        f.pad(&format!("[{a} {c}; {d} {b}]"))
    }
}

/// `[5 1; 2 3]`.
impl Display for ReducedMatrix {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.matrix().fmt(f)
    }
}

/// `[5 3 2; 1 2 3]`.
impl Display for LargerMatrix {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let row = |row: &Vec<u64>| row.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
        f.pad(&format!("[{}]", self.rows().iter().map(row).collect::<Vec<_>>().join("; ")))
    }
}

/// `ℤ(13, 0) + ℤ(5, 1)`.
impl Display for Lattice {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let [first, second] = self.basis().rows();
        f.pad(&format!("ℤ{first} + ℤ{second}"))
    }
}

/// `(5, 3, 1, 2)`, in the order a, b, c, d.
impl Display for Quadruple {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let Self { a, b, c, d } = self;
        f.pad(&format!("({a}, {b}, {c}, {d})"))
    }
}

/// `row 1 - row 2`.
impl Display for Step {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(match self {
            Self::FirstRow => "row 1 - row 2",
            Self::SecondRow => "row 2 - row 1",
            Self::FirstColumn => "column 1 - column 2",
            Self::SecondColumn => "column 2 - column 1",
        })
    }
}

/// `355/113`.
impl Display for Convergent {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(&format!("{}/{}", self.p, self.q))
    }
}

/// `2^2 * 3`, or `1`.
impl Display for Factors {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let powers = self.powers().iter().map(|power| match power.exponent {
            1 => power.prime.to_string(),
            exponent => format!("{}^{exponent}", power.prime),
        });
        let product = powers.collect::<Vec<_>>().join(" * ");
        f.pad(if self.powers().is_empty() { "1" } else { &product })
    }
}

/// `1..100`, with both ends included.
impl Display for IndexRange {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(&format!("{}..{}", self.first(), self.last()))
    }
}

impl Display for Dimension {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.get().fmt(f)
    }
}
