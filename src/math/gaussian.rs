//! The variation ab + cd = z over the Gaussian integers (§6).

use num_complex::Complex;
use num_traits::Zero;

use super::{
    Error, Progress,
    blocks::{Blocks, survey},
};

/// A Gaussian integer.
pub type Gaussian = Complex<i64>;

const UNITS: [Gaussian; 4] =
    [Complex::new(1, 0), Complex::new(0, 1), Complex::new(-1, 0), Complex::new(0, -1)];

/// Gaussian integers with ab + cd = z and min(|a|, |b|) > max(|c|, |d|).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GaussianSolution {
    /// One larger factor.
    pub a: Gaussian,
    /// The other larger factor.
    pub b: Gaussian,
    /// One smaller factor.
    pub c: Gaussian,
    /// The other smaller factor.
    pub d: Gaussian,
}

impl GaussianSolution {
    /// ab + cd.
    pub(crate) fn value(self) -> Gaussian {
        self.a * self.b + self.c * self.d
    }

    pub(crate) fn largest_norm(self) -> u64 {
        self.a.norm_sqr().max(self.b.norm_sqr()).unsigned_abs()
    }

    /// Member `k` of the paper's infinite family for the ordinary integer z, if it meets the
    /// inequality; all but finitely many do. Both numbers are at most 10⁴ in size.
    pub(crate) fn in_family(z: i64, k: i64) -> Option<Self> {
        let m = z.div_euclid(2);
        let (re, im) = if z % 2 == 0 {
            (2 * k + 1, 2 * k * k + 2 * k - m)
        } else {
            (2 * k, 2 * k * k - m - 1)
        };
        let (a, c) = (Complex::new(re, im), Complex::new(im + 1, 0));
        (a.norm_sqr() > c.norm_sqr()).then_some(Self { a, b: a.conj(), c, d: -c })
    }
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
#[derive(Clone, Debug)]
pub struct GaussianSearch {
    z: Gaussian,
    max_norm: i64,
    /// One of each four associates within the bound, by rising norm.
    factors: Vec<Gaussian>,
}

/// What a whole search found, in bounded memory.
#[derive(Clone, Debug)]
pub struct GaussianSurvey {
    pub blocks: Blocks,
    /// For each bound from 0, the number of solutions within it.
    pub within: Vec<u64>,
    /// The values that a and b take.
    pub large: Vec<Gaussian>,
    /// The values that c and d take.
    pub small: Vec<Gaussian>,
}

/// The Gaussian integer nearest to x/y.
fn nearest_quotient(x: Gaussian, y: Gaussian) -> Gaussian {
    let (product, norm) = (x * y.conj(), y.norm_sqr());
    let round = |part: i64| (2 * part + norm).div_euclid(2 * norm);
    Complex::new(round(product.re), round(product.im))
}

/// A gcd g of c and m, and an x with cx ≡ g (mod m).
///
/// Invariant: cx ≡ r (mod m), and likewise for the next x and r.
fn gcd_and_inverse(c: Gaussian, m: Gaussian) -> (Gaussian, Gaussian) {
    let (mut r, mut next_r, mut x, mut next_x) = (m, c, Gaussian::zero(), UNITS[0]);
    while !next_r.is_zero() {
        let quotient = nearest_quotient(r, next_r);
        (r, next_r, x, next_x) = (next_r, r - quotient * next_r, next_x, x - quotient * next_x);
    }
    (r, x)
}

fn square(radius: i64) -> impl Iterator<Item = Gaussian> {
    (-radius..=radius).flat_map(move |re| (-radius..=radius).map(move |im| Complex::new(re, im)))
}

impl GaussianSearch {
    /// The largest bound on the norms.
    pub const MAX_NORM: u64 = 2000;

    /// Prepares the search.
    ///
    /// # Errors
    /// Unless the bound is from 1 to [`GaussianSearch::MAX_NORM`].
    pub fn new(z: Gaussian, max_norm: u64) -> Result<Self, Error> {
        Error::check("the bound on the norms", max_norm, Self::MAX_NORM)?;
        // |ab + cd| < 2·max_norm, so a larger z has no solution here, and never enters a product.
        let in_reach = z.re.unsigned_abs().max(z.im.unsigned_abs()) < 2 * max_norm;
        let max_norm = max_norm.cast_signed();
        let mut factors: Vec<_> = square(max_norm.isqrt())
            .filter(|a| in_reach && a.re > 0 && a.im >= 0 && a.norm_sqr() <= max_norm)
            .collect();
        factors.sort_by_key(Complex::norm_sqr);
        Ok(Self { z, max_norm, factors })
    }

    /// Every solution within the bound, as ordered quadruples, by rising min(|a|, |b|).
    pub fn solutions(&self) -> impl Iterator<Item = GaussianSolution> {
        (0..self.block_count()).flat_map(|block| self.block(block))
    }

    pub(crate) fn block_count(&self) -> usize {
        self.factors.len()
    }

    /// The block that holds a solution, if any does.
    pub(crate) fn block_of(&self, solution: GaussianSolution) -> Option<usize> {
        let lesser = std::cmp::min_by_key(solution.a, solution.b, Complex::norm_sqr);
        self.factors.iter().position(|&factor| UNITS.iter().any(|unit| factor * unit == lesser))
    }

    /// The solutions in which the lesser of a and b (a, if they tie) is an associate of one factor.
    pub(crate) fn block(&self, block: usize) -> Vec<GaussianSolution> {
        let mut solutions = Vec::new();
        self.visit_block(block, |GaussianSolution { a, b, c, d }| {
            let turns = if c.is_zero() { &UNITS[..1] } else { &UNITS };
            for (large, small) in UNITS.iter().flat_map(|u| turns.iter().map(move |v| (u, v))) {
                let (a, b, c, d) = (a * large, b * large.conj(), c * small, d * small.conj());
                solutions.push(GaussianSolution { a, b, c, d });
                if a.norm_sqr() < b.norm_sqr() {
                    solutions.push(GaussianSolution { a: b, b: a, c, d });
                }
            }
        });
        solutions
    }

    /// Visits a block up to units and the swap of a and b.
    ///
    /// For each c smaller than a, the d with cd ≡ z (mod a) form one class modulo a/gcd(a, c).
    fn visit_block(&self, block: usize, mut visit: impl FnMut(GaussianSolution)) {
        let a = self.factors[block];
        let norm = a.norm_sqr();
        let smaller = self.factors.iter().copied().take_while(|c| c.norm_sqr() < norm);
        for c in std::iter::once(Gaussian::zero()).chain(smaller) {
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
                        visit(GaussianSolution { a, b, c, d });
                    }
                }
            }
        }
    }

    /// Runs the whole search on all cores.
    pub(crate) fn survey(&self, progress: &Progress) -> Result<GaussianSurvey, Error> {
        use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
        let radius = self.max_norm.isqrt();
        let slot = |value: i64| usize::try_from(value).expect("it lies within the bound");
        let cell = |x: Gaussian| slot((x.re + radius) * (2 * radius + 1) + x.im + radius);
        let flags = || square(radius).map(|_| AtomicBool::new(false)).collect::<Vec<_>>();
        let (large, small) = (flags(), flags());
        let by_norm: Vec<_> = (0..=self.max_norm).map(|_| AtomicU64::new(0)).collect();
        let lengths = survey(self.block_count(), progress, |block| {
            let mut length = 0;
            self.visit_block(block, |GaussianSolution { a, b, c, d }| {
                let turns = if c.is_zero() { 4 } else { 16 };
                let images = turns * (1 + u64::from(a.norm_sqr() < b.norm_sqr()));
                length += images;
                by_norm[slot(b.norm_sqr())].fetch_add(images, Relaxed);
                for (flags, value) in [(&large, a), (&large, b), (&small, c), (&small, d)] {
                    flags[cell(value)].store(true, Relaxed);
                }
            });
            length
        })?;
        let taken = |flags: &[AtomicBool]| {
            let is_taken = |x: &Gaussian| UNITS.iter().any(|u| flags[cell(x * u)].load(Relaxed));
            square(radius).filter(is_taken).collect()
        };
        let within = super::sublattices::running_sums(by_norm.iter().map(|n| n.load(Relaxed)));
        Ok(GaussianSurvey {
            blocks: Blocks::new(lengths.into_iter()),
            within: within[1..].to_vec(),
            large: taken(&large),
            small: taken(&small),
        })
    }
}
