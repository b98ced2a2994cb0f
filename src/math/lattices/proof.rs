//! The facts that the proof of the theorem rests on (§4, §5), each in a form that can be drawn.

use crate::math::{
    DiagonalForm, Kind, Lattice, Matrix, Quadruple, Sail, Step, Vector, stage::slopes_down,
};

/// One of the four inequalities that make `[a c; d b]` Euclid-reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Inequality {
    pub names: [char; 2],
    pub sides: [u64; 2],
    /// If the determinant is positive, this step is allowed if and only if the inequality fails.
    pub blocks: Step,
}

impl Inequality {
    /// For a matrix with no negative entry: first the two about columns, then the two about rows.
    pub fn all(matrix: Matrix) -> [Self; 4] {
        let Quadruple { a, b, c, d } = Quadruple::of(matrix);
        [
            Self { names: ['a', 'c'], sides: [a, c], blocks: Step::SecondColumn },
            Self { names: ['b', 'd'], sides: [b, d], blocks: Step::FirstColumn },
            Self { names: ['a', 'd'], sides: [a, d], blocks: Step::SecondRow },
            Self { names: ['b', 'c'], sides: [b, c], blocks: Step::FirstRow },
        ]
    }

    pub const fn holds(self) -> bool {
        self.sides[0] > self.sides[1]
    }
}

/// The sailbasis at the diagonal: its first row is below it, and its second above or on it.
pub fn at_the_diagonal(lattice: Lattice) -> Matrix {
    match lattice.kind() {
        Kind::Good(reduced) => reduced.matrix(),
        Kind::Bad(_) => lattice.diagonal_form().basis(),
    }
}

/// A basis of the lattice with some row steps undone, as far as the limit on entries allows.
pub fn unreduced(lattice: Lattice, undone: &[Step]) -> Matrix {
    undone
        .iter()
        .fold(at_the_diagonal(lattice), |matrix, step| step.undone(matrix, 1).unwrap_or(matrix))
}

/// Whether a point is su + tv with 0 ≤ s, t < 1, for the rows u and v of a positive basis.
pub fn is_in_cell(basis: Matrix, point: Vector) -> bool {
    let [u, v] = basis.rows();
    [point.cross(v), u.cross(point)].iter().all(|share| (0..basis.determinant()).contains(share))
}

/// A lattice point of the quadrant on the line through 0 parallel to uv, other than 0. It lies in
/// front of uv, and exists if and only if uv does not slope down.
pub fn in_front([u, v]: [Vector; 2]) -> Option<Vector> {
    let difference = if v.x >= u.x && v.y >= u.y { v - u } else { u - v };
    (!slopes_down(u, v)).then_some(difference)
}

impl DiagonalForm {
    /// n/e: the next line of lattice points beside the diagonal is x − y = n/e.
    pub(crate) const fn gap(self) -> u64 {
        self.cofactor
    }

    /// The point p = (n/e + t, t).
    pub(crate) const fn p(self) -> Vector {
        self.basis().rows()[0]
    }

    /// The point (e, e).
    pub(crate) const fn corner(self) -> Vector {
        self.basis().rows()[1]
    }

    /// (e, e) − p, if it is in the quadrant: if and only if p is in the square [0, e]².
    pub(crate) fn complement(self) -> Option<Vector> {
        Some(self.corner() - self.p()).filter(|rest| rest.x >= 0)
    }
}

impl Sail {
    /// The number of the sailbasis [`at_the_diagonal`]: one less than that of the points below it.
    pub(crate) fn number_at_the_diagonal(&self) -> u64 {
        let below = self.edges().iter().map(|edge| {
            let lead = edge.start().x - edge.start().y;
            let fall = edge.step().y - edge.step().x;
            lead.max(0).unsigned_abs().div_ceil(fall.unsigned_abs()).min(edge.length())
        });
        below.sum::<u64>() - 1
    }
}
