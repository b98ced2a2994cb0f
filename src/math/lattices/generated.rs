//! A lattice from other data than a basis, and its cyclic quotient singularity.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use serde::Serialize;

use crate::math::{Error, Index, Lattice, TermRun, Vector};

/// The type 1/r(1, q) of the singularity of a lattice's first quadrant. It is smooth if r = 1.
///
/// The Hirzebruch–Jung fraction of r/q is that of the sail read from the y axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Singularity {
    /// The order of the cyclic group.
    pub r: u64,
    /// The second weight, below r.
    pub q: u64,
}

/// The inverse of x modulo m, to which it is coprime.
fn inverse(x: i128, m: i128) -> i128 {
    x.extended_gcd(&m).x.rem_euclid(m)
}

fn hermite(
    w: impl TryInto<u64>,
    s: impl TryInto<u64>,
    h: impl TryInto<u64>,
) -> Result<Lattice, Error> {
    match (w.try_into(), s.try_into(), h.try_into()) {
        (Ok(w), Ok(s), Ok(h)) => Lattice::new(w, s, h),
        _ => Err(Error::IndexTooLarge),
    }
}

impl Lattice {
    /// The lattice of all integer combinations of some vectors.
    ///
    /// Invariant: (w, 0) and (s, h) generate the same group as the vectors so far. Each new one is
    /// merged into (s, h) by Bézout's identity, and what is left of the two lies on the x axis.
    ///
    /// # Errors
    /// If they all lie on one line, or the index is past the limit.
    pub fn generated_by(vectors: &[Vector]) -> Result<Self, Error> {
        let [mut w, mut s, mut h] = [BigInt::ZERO; 3];
        for vector in vectors {
            let (x, y) = (BigInt::from(vector.x), BigInt::from(vector.y));
            let bezout = h.extended_gcd(&y);
            if bezout.gcd.is_zero() {
                w = w.gcd(&x);
                continue;
            }
            w = w.gcd(&((&s * &y - &x * &h) / &bezout.gcd));
            (s, h) = (bezout.x * s + bezout.y * x, bezout.gcd);
            if w.is_positive() {
                s = s.mod_floor(&w);
            }
        }
        if w.is_zero() || h.is_zero() { Err(Error::OnOneLine) } else { hermite(w, s, h) }
    }

    /// The solutions of ax + by ≡ 0 modulo m.
    #[expect(clippy::missing_panics_doc, reason = "the index divides m")]
    pub fn from_congruence(a: i64, b: i64, m: Index) -> Self {
        let (a, b, m) = (i128::from(a), i128::from(b), i128::from(m.get()));
        // ax reaches just the multiples of g, so by must be one.
        let g = a.gcd(&m);
        let (w, h) = (m / g, g / g.gcd(&b));
        let s = (-b * h / g).rem_euclid(w) * inverse((a / g).rem_euclid(w), w) % w;
        hermite(w, s, h).expect("the index divides m")
    }

    /// Its points with ax + by ≡ 0 modulo m.
    pub(crate) fn restricted(self, a: i64, b: i64, m: Index) -> Result<Self, Error> {
        let [w, s, h] = [self.w, self.s, self.h].map(i128::from);
        let (a, b) = (i128::from(a), i128::from(b));
        // The same congruence, in the coordinates of the basis (w, 0), (s, h).
        let [on_first, on_second] = [a * w, a * s + b * h].map(|value| {
            i64::try_from(value % i128::from(m.get())).expect("it is below the modulus")
        });
        let inner = Self::from_congruence(on_first, on_second, m);
        let [w2, s2, h2] = [inner.w, inner.s, inner.h].map(i128::from);
        hermite(w * w2, (s2 * w + h2 * s) % (w * w2), h * h2)
    }

    /// The cyclic quotient 1/r(a, b): the lattice ℤ(a, b) + rℤ².
    ///
    /// # Errors
    /// If the index is past the limit.
    pub fn from_cyclic_quotient(r: Index, weights: Vector) -> Result<Self, Error> {
        let r = r.get().cast_signed();
        Self::generated_by(&[weights, Vector::new(r, 0), Vector::new(0, r)])
    }

    /// r and q with w/s = r/q in lowest terms.
    fn fraction(self) -> [u64; 2] {
        [self.w, self.s].map(|value| value / self.w.gcd(&self.s))
    }

    /// Its cyclic quotient singularity.
    #[expect(clippy::missing_panics_doc, reason = "an inverse modulo r is below r")]
    pub fn singularity(self) -> Singularity {
        let [r, q] = self.fraction();
        Singularity { r, q: inverse(q.into(), r.into()).try_into().expect("it is below r") }
    }

    /// The lattice whose sail has the dual fraction r/(r − q): the mirror image in the y axis.
    pub(crate) const fn mirrored(self) -> Self {
        Self { s: (self.w - self.s) % self.w, ..self }
    }

    /// The Hirzebruch–Jung fraction of the sail in the second quadrant, read from the x axis.
    pub fn dual_fraction(self) -> Vec<TermRun> {
        self.mirrored().sail().hirzebruch_jung()
    }
}
