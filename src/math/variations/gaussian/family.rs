//! Infinite families of solutions. The proof for a witness is in `docs/mathematics.md`.

use num_bigint::BigInt;
use num_complex::Complex;
use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};

use super::{BigGaussian, Gaussian, GaussianSolution};

/// The most members that are listed.
pub const MAX_MEMBERS: u64 = 1000;
/// The most bits in a part of a member: every number of 4,932 digits fits.
const MAX_BITS: u64 = 1 << 14;

/// a, b, c and d.
pub type Member = [BigGaussian; 4];

/// A solution from which a Pell equation makes infinitely many.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Witness {
    pub solution: GaussianSolution,
    /// N(a) + N(b) − N(c) − N(d).
    pub k: i128,
    /// 4N(z) − k², the D of t² − Du² = 1.
    pub discriminant: i128,
}

/// A solution of t² − Du² = 1 with u > 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pell {
    pub t: BigInt,
    pub u: BigInt,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Family {
    /// For z = unit · m with a whole m > 0: one of the two families of §6, with a and c times the unit.
    Paper { unit: Gaussian, m: i64 },
    /// The least solution of the Pell equation is missing if it is too long.
    Witnessed { witness: Witness, pell: Option<Pell> },
}

/// Wide enough for the products of parts up to 3·10¹⁸.
type Wide = Complex<i128>;

fn big(x: Wide) -> BigGaussian {
    Complex::new(x.re.into(), x.im.into())
}

fn wide(GaussianSolution { a, b, c, d }: GaussianSolution) -> [Wide; 4] {
    [a, b, c, d].map(|x| Complex::new(x.re.into(), x.im.into()))
}

impl Witness {
    pub fn of(solution: GaussianSolution) -> Option<Self> {
        let [a, b, c, d] = wide(solution);
        let k = a.norm_sqr() + b.norm_sqr() - c.norm_sqr() - d.norm_sqr();
        let witness = Self { solution, k, discriminant: 4 * (a * b + c * d).norm_sqr() - k * k };
        let has_infinite_order = match witness.discriminant {
            ..0 => false,
            0 => witness.generator().as_flattened().iter().any(|entry| !entry.is_zero()),
            positive => positive.isqrt().pow(2) != positive,
        };
        has_infinite_order.then_some(witness)
    }

    /// The lesser is preferred: a small D gives short members, a small norm the start of a family,
    /// and |a| near |b| a plain one.
    pub fn rank(&self) -> (i128, u64, u64) {
        let GaussianSolution { a, b, .. } = self.solution;
        (self.discriminant, self.solution.largest_norm(), a.norm_sqr().abs_diff(b.norm_sqr()))
    }

    /// A = 2HJ − k, whose square is −D.
    fn generator(&self) -> [[Wide; 2]; 2] {
        let [a, b, c, d] = wide(self.solution);
        let difference = Wide::from(a.norm_sqr() - c.norm_sqr() - b.norm_sqr() + d.norm_sqr());
        let w = -(a * d.conj() + c * b.conj());
        [[difference, -w * 2], [w.conj() * 2, -difference]]
    }

    /// (t + iuA)·[a c; −d b].
    fn next(&self, t: &BigInt, u: &BigInt, [a, b, c, d]: &Member) -> Member {
        let [[p, q], [r, s]] =
            self.generator().map(|row| row.map(|entry| big(entry * Wide::I) * u));
        let (p, s) = (p + t, s + t);
        [&p * a - &q * d, &r * c + &s * b, p * c + q * b, s * d - r * a]
    }
}

impl Pell {
    /// The least one, from the convergents t/u of √D.
    ///
    /// Invariant: the tail of √D is (offset + √D)/scale, and t² − Du² = ±scale.
    fn least(discriminant: i128) -> Option<Self> {
        if discriminant == 0 {
            return Some(Self { t: BigInt::one(), u: BigInt::one() });
        }
        let root = discriminant.isqrt();
        let mut offset = 0;
        let mut scale = 1;
        let mut is_even = true;
        let (mut older, mut old) = (
            Self { t: BigInt::ZERO, u: BigInt::one() },
            Self { t: BigInt::one(), u: BigInt::ZERO },
        );
        while old.t.bits() <= MAX_BITS {
            let term = (root + offset) / scale;
            let new = Self { t: &old.t * term + older.t, u: &old.u * term + older.u };
            older = std::mem::replace(&mut old, new);
            offset = term * scale - offset;
            scale = (discriminant - offset * offset) / scale;
            is_even = !is_even;
            if scale == 1 && is_even {
                return Some(old);
            }
        }
        None
    }
}

impl Family {
    /// The paper's, if z or iz is an ordinary integer other than 0.
    pub fn of_the_paper(z: Gaussian) -> Option<Self> {
        let m =
            z.re.checked_add(z.im)?.checked_abs().filter(|&m| m > 0 && (z.re == 0 || z.im == 0))?;
        Some(Self::Paper { unit: z / m, m })
    }

    pub fn of_witness(witness: Witness) -> Self {
        Self::Witnessed { witness, pell: Pell::least(witness.discriminant) }
    }

    /// The members by rising norm, as far as the limits on their number and length allow.
    pub fn members(&self) -> impl Iterator<Item = Member> + '_ {
        let members: Box<dyn Iterator<Item = Member>> = match self {
            &Self::Paper { unit, m } => Box::new(paper_members(unit, m)),
            Self::Witnessed { witness, pell } => {
                let first = witness.solution.factors();
                // The norm is convex along the family, so it rises for good in the steeper direction.
                let directions = pell.iter().flat_map(|Pell { t, u }| {
                    [u.clone(), -u].map(|u| (witness.next(t, &u, &first)[0].norm_sqr(), t, u))
                });
                let step = directions.max();
                Box::new(std::iter::successors(Some(first), move |member| {
                    step.as_ref().map(|(_, t, u)| witness.next(t, u, member))
                }))
            }
        };
        let is_short =
            |member: &Member| member.iter().all(|x| x.re.bits().max(x.im.bits()) <= MAX_BITS);
        members.take_while(is_short).zip(0..MAX_MEMBERS).map(|(member, _)| member)
    }
}

/// a = r + si, b = r − si and c = −d = s + 1 give r² − 2s − 1. So any r of the other parity than m
/// serves, and the norm rises once s ≥ 0.
fn paper_members(unit: Gaussian, m: i64) -> impl Iterator<Item = Member> {
    (m.isqrt() + 1..).filter(move |r| (r + m) % 2 == 1).map(move |r| {
        let a = Gaussian::new(r, (r * r - 1 - m) / 2);
        let c = Gaussian::from(a.im + 1);
        GaussianSolution { a: unit * a, b: a.conj(), c: unit * c, d: -c }.factors()
    })
}
