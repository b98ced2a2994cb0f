//! Lattices sorted by their first point on the diagonal: the count behind the theorem (§5).

use std::cmp::Ordering;

use serde::Serialize;

use crate::math::{Lattice, Matrix, Quadruple, ReducedMatrix, Vector};

/// A lattice written as ℤ(e, e) + ℤ(n/e + t, t), where e divides n and 0 ≤ t < e.
///
/// Every lattice has exactly one such form; e is the order of (1, 1) in ℤ²/Λ. The lattice is good
/// exactly when t ≤ e − n/e, which is why each e contributes e + 1 − n/e matrices to the theorem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DiagonalForm {
    pub(in crate::math) e: u64,
    pub(in crate::math) t: u64,
    /// n/e.
    pub(in crate::math) cofactor: u64,
}

/// Whether a lattice has a central sailbasis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// The sail crosses the diagonal between two lattice points: the rows of this matrix.
    Good(ReducedMatrix),
    /// The sail meets the diagonal in a lattice point.
    Bad(NormalizedBasis),
}

/// The normalized sailbasis of a bad lattice: its diagonal point and the sail point before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct NormalizedBasis(Matrix);

impl NormalizedBasis {
    /// The point (e, e) of the sail. It need not be a corner.
    pub const fn diagonal_point(self) -> Vector {
        self.0.rows()[1]
    }

    /// The neighbour of the diagonal point on the sail, below the diagonal.
    pub const fn below(self) -> Vector {
        self.0.rows()[0]
    }
}

impl Kind {
    /// From the sailbasis whose second row is the first point of the sail that is not below the diagonal.
    pub(in crate::math) fn of_crossing(basis: Matrix) -> Self {
        let v = basis.rows()[1];
        if v.x == v.y {
            Self::Bad(NormalizedBasis(basis))
        } else {
            Self::Good(ReducedMatrix(Quadruple::of(basis)))
        }
    }

    /// Whether the lattice is good.
    pub const fn is_good(self) -> bool {
        matches!(self, Self::Good(_))
    }

    /// The Euclid-reduced matrix of a good lattice.
    pub const fn reduced(self) -> Option<ReducedMatrix> {
        match self {
            Self::Good(reduced) => Some(reduced),
            Self::Bad(_) => None,
        }
    }

    /// The vectors u and v as the paper names them. For a bad lattice u is the diagonal point.
    pub fn vectors(self) -> [Vector; 2] {
        match self {
            Self::Good(reduced) => reduced.matrix().rows(),
            Self::Bad(basis) => [basis.diagonal_point(), basis.below()],
        }
    }
}

impl DiagonalForm {
    /// The order e of (1, 1) in ℤ²/Λ.
    pub const fn e(self) -> u64 {
        self.e
    }

    /// The offset t.
    pub const fn t(self) -> u64 {
        self.t
    }

    /// The basis `[n/e + t, t; e, e]`. Row steps lead from it to the central sailbasis, if any.
    pub const fn basis(self) -> Matrix {
        Matrix::from_rows(
            Vector::new((self.cofactor + self.t).cast_signed(), self.t.cast_signed()),
            Vector::new(self.e.cast_signed(), self.e.cast_signed()),
        )
    }

    /// The same lattice in Hermite form.
    pub fn lattice(self) -> Lattice {
        Lattice::spanned_by(self.basis())
    }

    /// Good with its central sailbasis, or bad with its normalized sailbasis.
    ///
    /// Start from the rows (a, c) = (n/e + t, t) and (d, b) = (e, e). If a > d the segment between
    /// them slopes down, so both are on the sail (§4) and the lattice is bad (§5). Otherwise take
    /// row steps. Invariant: the rows span the lattice and lie in the quadrant, the first below the
    /// diagonal and, after the first step, the second above it. So the end is Euclid-reduced.
    #[inline]
    pub fn kind(self) -> Kind {
        let (mut a, mut c, mut d, mut b) = (self.cofactor + self.t, self.t, self.e, self.e);
        if a > d {
            return Kind::Bad(NormalizedBasis(self.basis()));
        }
        // The determinant is positive, so one coordinate decides how often a row fits in the other.
        while d >= a {
            (d, b) = (d % a, b - d / a * c);
            if c < b {
                break;
            }
            (c, a) = (c % b, a - c / b * d);
        }
        Kind::Good(ReducedMatrix(Quadruple { a, b, c, d }))
    }
}

/// By index, and then in diagonal order.
impl Ord for DiagonalForm {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |form: &Self| (form.e * form.cofactor, form.e, form.t);
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for DiagonalForm {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Lattice {
    /// The same lattice written as ℤ(e, e) + ℤ(n/e + t, t).
    pub fn diagonal_form(self) -> DiagonalForm {
        // The values of x − y on the lattice are the multiples of n/e = gcd(w, s − h).
        // Invariant: k·(s − h) ≡ r (mod w), and likewise for the next k and r.
        let (w, s, h) = (self.w.cast_signed(), self.s.cast_signed(), self.h.cast_signed());
        let mut r = self.w;
        let mut next_r = (s - h).rem_euclid(w).unsigned_abs();
        let mut k = 0_i64;
        let mut next_k = 1_i64;
        while next_r != 0 {
            (r, next_r, k, next_k) =
                (next_r, r % next_r, next_k, k - (r / next_r).cast_signed() * next_k);
        }
        let period = self.w / r;
        DiagonalForm {
            e: period * self.h,
            t: k.rem_euclid(period.cast_signed()).unsigned_abs() * self.h,
            cofactor: r,
        }
    }

    /// Good with its central sailbasis, or bad with its normalized sailbasis.
    ///
    /// It walks the sail from the x axis to the diagonal, an edge by one division (§4).
    /// Invariant: u and v are neighbours on the sail, and u lies below the diagonal.
    pub fn kind(self) -> Kind {
        let [mut u, mut v] = self.basis().rows();
        while v.x > v.y {
            let step = u - v;
            if step.x <= v.x {
                let to_diagonal = (v.x - v.y - 1) / (step.x - step.y) + 1;
                v = v - (v.x / step.x).min(to_diagonal) * step;
                u = v + step;
            } else {
                (u, v) = (v, ((u.x - 1) / v.x + 1) * v - u);
            }
        }
        Kind::of_crossing(Matrix::from_rows(u, v))
    }
}
