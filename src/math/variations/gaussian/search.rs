//! The search for all solutions within a bound.

use std::sync::{Arc, OnceLock};

use num_complex::Complex;
use num_traits::Zero;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Gaussian, GaussianSolution, UNITS};
use crate::math::{Error, Progress};

/// The most that B·min(B, N(z)) may be, for the bound B: about the number of pairs to try.
const MAX_WORK: u64 = 100_000_000;
/// About this many pairs are tried on all cores before their solutions are handed on.
const BATCH_WORK: u64 = 100_000;

/// Which solutions a list has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Listed {
    All,
    /// One of each class under units and swaps.
    Classes,
}

/// The search for the solutions of ab + cd = z whose four norms are at most a bound.
///
/// It says nothing of solutions past the bound: for many z there are infinitely many.
///
/// ```
/// use sailbasis::math::{Gaussian, GaussianSearch};
/// assert_eq!(GaussianSearch::new(Gaussian::new(2, 3), 25)?.solutions().count(), 536);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GaussianSearch {
    pub(super) z: Gaussian,
    pub(super) max_norm: i64,
    /// Made when first needed, since a large bound has many.
    #[serde(skip)]
    factors: Arc<OnceLock<Vec<Gaussian>>>,
}

/// The Gaussian integer nearest to x/y.
fn nearest_quotient(x: Gaussian, y: Gaussian) -> Gaussian {
    let product = x * y.conj();
    let norm = y.norm_sqr();
    let round = |part: i64| (2 * part + norm).div_euclid(2 * norm);
    Complex::new(round(product.re), round(product.im))
}

/// A gcd g of c and m, and an x with cx ≡ g (mod m).
///
/// Invariant: cx ≡ r (mod m), and likewise for the next x and r.
fn gcd_and_inverse(c: Gaussian, m: Gaussian) -> (Gaussian, Gaussian) {
    let mut r = m;
    let mut next_r = c;
    let mut x = Gaussian::zero();
    let mut next_x = UNITS[0];
    while !next_r.is_zero() {
        let quotient = nearest_quotient(r, next_r);
        (r, next_r, x, next_x) = (next_r, r - quotient * next_r, next_x, x - quotient * next_x);
    }
    (r, x)
}

pub(super) fn square(radius: i64) -> impl Iterator<Item = Gaussian> {
    (-radius..=radius).flat_map(move |re| (-radius..=radius).map(move |im| Complex::new(re, im)))
}

fn saturating_norm(z: Gaussian) -> u64 {
    z.re.unsigned_abs().saturating_pow(2).saturating_add(z.im.unsigned_abs().saturating_pow(2))
}

/// The rows that a visited solution stands for.
fn rows(solution: GaussianSolution, listed: Listed) -> Vec<GaussianSolution> {
    let GaussianSolution { a, b, c, d } = solution;
    let mut rows = Vec::new();
    if listed == Listed::Classes {
        return Vec::from_iter((solution == solution.representative()).then_some(solution));
    }
    let turns = if c.is_zero() { &UNITS[..1] } else { &UNITS };
    for (large, small) in UNITS.iter().flat_map(|u| turns.iter().map(move |v| (u, v))) {
        let (a, b, c, d) = (a * large, b * large.conj(), c * small, d * small.conj());
        rows.push(GaussianSolution { a, b, c, d });
        if a.norm_sqr() < b.norm_sqr() {
            rows.push(GaussianSolution { a: b, b: a, c, d });
        }
    }
    rows
}

impl GaussianSearch {
    /// The largest bound on the norms.
    pub const MAX_NORM: u64 = 1_000_000;

    /// Prepares the search.
    ///
    /// # Errors
    /// Unless the bound is from 1 to [`GaussianSearch::MAX_NORM`], and B·min(B, N(z)) ≤ 10⁸
    /// for the bound B and the norm N(z).
    pub fn new(z: Gaussian, max_norm: u64) -> Result<Self, Error> {
        Error::check("the bound on the norms", max_norm, Self::MAX_NORM)?;
        let most = (MAX_WORK / saturating_norm(z).max(1)).max(MAX_WORK.isqrt());
        Error::check("for a z this large, the bound on the norms", max_norm, most)?;
        Ok(Self { z, max_norm: max_norm.cast_signed(), factors: Arc::default() })
    }

    /// One of each four associates within the bound, by rising norm and then real part.
    fn factors(&self) -> &[Gaussian] {
        self.factors.get_or_init(|| {
            // |ab + cd| < 2·max_norm, so a larger z has no solution here, and never enters a product.
            let in_reach = self.z.re.unsigned_abs().max(self.z.im.unsigned_abs())
                < 2 * self.max_norm.unsigned_abs();
            let mut factors: Vec<_> = square(self.max_norm.isqrt())
                .filter(|a| in_reach && a.re > 0 && a.im >= 0 && a.norm_sqr() <= self.max_norm)
                .collect();
            factors.sort_unstable_by_key(|a| (a.norm_sqr(), a.re));
            factors
        })
    }

    /// About how many pairs a block tries.
    pub(super) fn cost(&self, block: usize) -> u64 {
        saturating_norm(self.z).min(block as u64) + 1
    }

    /// Every solution within the bound, as ordered quadruples, by rising min(|a|, |b|).
    pub fn solutions(&self) -> impl Iterator<Item = GaussianSolution> {
        (0..self.block_count()).flat_map(|block| self.block(block, Listed::All))
    }

    pub(crate) fn block_count(&self) -> usize {
        self.factors().len()
    }

    /// The block that holds a solution, if any does.
    pub(crate) fn block_of(&self, solution: GaussianSolution) -> Option<usize> {
        let lesser = std::cmp::min_by_key(solution.a, solution.b, Complex::norm_sqr);
        let factor = UNITS.iter().map(|unit| lesser * unit).find(|a| a.re > 0 && a.im >= 0)?;
        self.factors()
            .binary_search_by_key(&(factor.norm_sqr(), factor.re), |a| (a.norm_sqr(), a.re))
            .ok()
    }

    /// The solutions in which the lesser of a and b (a, if they tie) is an associate of one factor.
    pub(crate) fn block(&self, block: usize, listed: Listed) -> Vec<GaussianSolution> {
        self.visit(block).into_iter().flat_map(|solution| rows(solution, listed)).collect()
    }

    /// All blocks in turn, found on all cores. `None` ends each, so that a reader can stop in time.
    pub(crate) fn scan<'a>(
        &'a self,
        listed: Listed,
        progress: &'a Progress,
    ) -> impl Iterator<Item = Option<GaussianSolution>> + 'a {
        let count = self.block_count();
        let mut next = 0;
        progress.start((0..count).map(|block| self.cost(block)).sum());
        let batches = std::iter::from_fn(move || {
            let first = next;
            let mut work = 0;
            while next < count && work < BATCH_WORK {
                (next, work) = (next + 1, work + self.cost(next));
            }
            // Whoever reads the scan sees a cancel too.
            let _ = progress.advance(work);
            (first < next).then(|| {
                (first..next).into_par_iter().map(|block| self.visit(block)).collect::<Vec<_>>()
            })
        });
        batches.flatten().flat_map(move |block| {
            block
                .into_iter()
                .flat_map(move |solution| rows(solution, listed))
                .map(Some)
                .chain([None])
        })
    }

    /// A block up to units and the swap of a and b.
    ///
    /// With p = N(a) − N(c), q = N(b) − N(d) and w = ad̄ + cb̄, every solution has pq + N(w) = N(z). So
    /// 1 ≤ p ≤ N(z). For each such c, the d with cd ≡ z (mod a) form one class modulo a/gcd(a, c).
    pub(super) fn visit(&self, block: usize) -> Vec<GaussianSolution> {
        let factors = self.factors();
        let mut found = Vec::new();
        let a = factors[block];
        let norm = factors[block].norm_sqr();
        let lowest = norm - self.z.norm_sqr();
        let below = |norm: i64| factors[..block].partition_point(|c| c.norm_sqr() < norm);
        let zero = (lowest <= 0).then(Gaussian::zero);
        for c in zero.into_iter().chain(factors[below(lowest)..below(norm)].iter().copied()) {
            // Solve cd ≡ z (mod a).
            let (gcd, inverse) = gcd_and_inverse(c, a);
            let share = nearest_quotient(self.z, gcd);
            if share * gcd != self.z {
                continue;
            }
            let period = nearest_quotient(a, gcd);
            let least = share * inverse - nearest_quotient(share * inverse, period) * period;
            for shift in square(gcd.norm_sqr().isqrt() + 1) {
                let d = least + shift * period;
                if d.norm_sqr() < norm {
                    let b = nearest_quotient(self.z - c * d, a);
                    if (norm..=self.max_norm).contains(&b.norm_sqr()) {
                        found.push(GaussianSolution { a, b, c, d });
                    }
                }
            }
        }
        found
    }
}
