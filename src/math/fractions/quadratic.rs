//! Lagrange's algorithm: the terms of a quadratic surd, and their period.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use serde::{Deserialize, Serialize};

use crate::math::{Error, Progress, surd::Surd};

pub const MAX_PERIOD: usize = 1_000_000;

/// Where the terms of a quadratic surd repeat.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Period {
    /// The number of the first repeating term, from 0.
    pub start: usize,
    /// The number of terms that repeat.
    pub length: usize,
}

/// The search looks up this often, to see whether it is cancelled.
const STRIDE: usize = 1 << 10;

/// The number (p + √D)/q that is left of a surd after some terms.
///
/// Invariant: D − p² = q · `older_q`. So each step needs no square, and no number grows.
#[derive(Clone)]
pub struct Tail<T> {
    p: T,
    q: T,
    older_q: T,
    /// ⌊√D⌋.
    root: T,
}

impl From<&Surd> for Tail<BigInt> {
    fn from(surd: &Surd) -> Self {
        let scale = &surd.c * surd.b.signum();
        let (p, q) = (&surd.a * &scale, &surd.c * &scale);
        let radicand = (&surd.b * &surd.c).pow(2) * &surd.d;
        Self { older_q: (&radicand - &p * &p) / &q, p, q, root: radicand.sqrt() }
    }
}

impl<T: Integer + Signed + Clone> Tail<T> {
    /// Takes the next term off.
    pub fn term(&mut self) -> T {
        // √D is irrational, so it lies strictly between root and root + 1.
        let nudge = if self.q.is_negative() { T::one() } else { T::zero() };
        let term = (self.p.clone() + self.root.clone() + nudge).div_floor(&self.q);
        let p = term.clone() * self.q.clone() - self.p.clone();
        let q = self.older_q.clone() + term.clone() * (self.p.clone() - p.clone());
        self.p = p;
        self.older_q = std::mem::replace(&mut self.q, q);
        term
    }

    /// Whether it is above 1, with its conjugate between −1 and 0. By Galois, the terms of just
    /// such a number repeat from the first on.
    fn is_reduced(&self) -> bool {
        let Self { p, q, root, .. } = self.clone();
        p <= root && root.clone() - p.clone() < q && q <= root + p
    }

    /// After how many terms a reduced number comes back.
    fn cycle(&self, progress: &Progress) -> Result<Option<usize>, Error> {
        let mut tail = self.clone();
        progress.start(MAX_PERIOD as u64);
        for length in 1..=MAX_PERIOD {
            tail.term();
            if tail.q == self.q && tail.p == self.p {
                return Ok(Some(length));
            }
            if length.is_multiple_of(STRIDE) {
                progress.advance(STRIDE as u64)?;
            }
        }
        Ok(None)
    }
}

impl Tail<BigInt> {
    /// No number of a reduced tail, or of its next step, is past 4√D.
    fn in_words(&self) -> Option<Tail<i128>> {
        let word = |value: &BigInt| i128::try_from(value).ok().filter(|_| self.root.bits() < 124);
        Some(Tail {
            p: word(&self.p)?,
            q: word(&self.q)?,
            older_q: word(&self.older_q)?,
            root: word(&self.root)?,
        })
    }

    /// `None` if it is longer than [`MAX_PERIOD`].
    pub fn period(mut self, progress: &Progress) -> Result<Option<Period>, Error> {
        let mut start = 0;
        while !self.is_reduced() {
            self.term();
            start += 1;
        }
        let length =
            self.in_words().map_or_else(|| self.cycle(progress), |small| small.cycle(progress))?;
        Ok(length.map(|length| Period { start, length }))
    }

    /// Whether the period is sure to be found in a few milliseconds: it is about √D long at most.
    pub fn is_quick(&self) -> bool {
        self.root.bits() <= 14
    }
}
