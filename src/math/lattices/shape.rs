//! The shape of a lattice: what is left of it when turning and scaling are ignored.

use serde::Serialize;

use crate::math::{Lattice, Vector};

/// The Gauss-reduced form Ax² + Bxy + Cy² = |xp + yq|² of a lattice with the shortest basis p, q.
///
/// −A < B ≤ A ≤ C, and B ≥ 0 if A = C. The lattice is the point τ = (B + 2ni)/2A of the modular domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Form {
    /// A = p·p.
    pub a: i128,
    /// B = 2p·q.
    pub b: i128,
    /// C = q·q.
    pub c: i128,
}

/// The symmetry of a lattice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    /// B = 0 and A = C.
    Square,
    /// Only B = 0.
    Rectangular,
    /// B = A or A = C: a rectangular lattice with the centres of its cells.
    Centred,
    /// None of these.
    Oblique,
}

impl Shape {
    /// Its name, in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Square => "square",
            Self::Rectangular => "rectangular",
            Self::Centred => "centred",
            Self::Oblique => "oblique",
        }
    }
}

impl Form {
    fn of([p, q]: [Vector; 2]) -> Self {
        Self { a: p.dot(p), b: 2 * p.dot(q), c: q.dot(q) }
    }

    /// The symmetry of the lattice.
    pub const fn shape(self) -> Shape {
        match (self.b == 0, self.a == self.c) {
            (true, true) => Shape::Square,
            (true, false) => Shape::Rectangular,
            (false, is_rhombic) if is_rhombic || self.b == self.a => Shape::Centred,
            (false, _) => Shape::Oblique,
        }
    }
}

/// The reduced basis of the lattice that a positively oriented pair spans, by Gauss's algorithm.
///
/// Invariant: p, q is a basis of the same orientation. Each round but the last shortens p.
fn reduce([mut p, mut q]: [Vector; 2]) -> [Vector; 2] {
    loop {
        let a = p.dot(p);
        let half_b = p.dot(q);
        if 2 * half_b > a || 2 * half_b <= -a {
            let times = (2 * half_b + a - 1).div_euclid(2 * a);
            q -= i64::try_from(times).expect("q is at most 10^18 times as long as p") * p;
        }
        let form = Form::of([p, q]);
        if form.a < form.c || (form.a == form.c && form.b >= 0) {
            return [p, q];
        }
        (p, q) = (q, -p);
    }
}

impl Lattice {
    /// A shortest vector p, in the upper half-plane, and the shortest q with det(p, q) = n.
    pub fn shortest_basis(self) -> [Vector; 2] {
        let [p, q] = reduce(self.basis().rows());
        if (p.y, p.x) > (0, 0) { [p, q] } else { [-p, -q] }
    }

    /// The A of its form, several times as fast.
    ///
    /// No other lattice point is nearer to both axes than a shortest vector. Such points are those
    /// that Euclid's algorithm on x passes, and along them |y| only grows.
    pub(crate) fn min_norm(self) -> u64 {
        // The least norm is under 2n, so one that overflows does not matter.
        let square = |length: u64| length.saturating_mul(length);
        let (mut x, mut y, mut next_x, mut next_y) = (self.w, 0, self.s, self.h);
        let mut least = square(x);
        while square(next_y) < least {
            least = least.min(square(next_x).saturating_add(square(next_y)));
            if next_x == 0 {
                break;
            }
            (x, y, next_x, next_y) = (next_x, next_y, x % next_x, y + x / next_x * next_y);
        }
        least
    }

    /// The form of the shortest basis.
    pub fn form(self) -> Form {
        Form::of(self.shortest_basis())
    }
}

impl crate::math::DiagonalForm {
    /// The same form as its lattice has, found from the sailbasis, which is nearly reduced already.
    pub(crate) fn form(self) -> Form {
        Form::of(reduce(
            self.kind().reduced().map_or(self.basis(), crate::math::ReducedMatrix::matrix).rows(),
        ))
    }
}
