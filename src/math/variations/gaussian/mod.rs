//! The variation ab + cd = z over the Gaussian integers (§6).

pub mod family;
mod search;
pub mod survey;
pub mod verdict;

use num_complex::Complex;
use serde::{Deserialize, Serialize};

pub use self::search::{GaussianSearch, Listed};

/// A Gaussian integer.
pub type Gaussian = Complex<i64>;

const UNITS: [Gaussian; 4] =
    [Complex::new(1, 0), Complex::new(0, 1), Complex::new(-1, 0), Complex::new(0, -1)];

/// A Gaussian integer of any size.
pub type BigGaussian = Complex<num_bigint::BigInt>;

/// Gaussian integers with ab + cd = z and min(|a|, |b|) > max(|c|, |d|).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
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
    /// a, b, c and d.
    pub(crate) fn factors(self) -> [BigGaussian; 4] {
        [self.a, self.b, self.c, self.d].map(|x| Complex::new(x.re.into(), x.im.into()))
    }

    /// ab + cd.
    pub(crate) fn value(self) -> Gaussian {
        self.a * self.b + self.c * self.d
    }

    /// The one that stands for its class. A unit times a, with its inverse times b, gives another
    /// solution, as does swapping a and b; and likewise for c and d.
    pub(crate) fn representative(self) -> Self {
        let least = |x: Gaussian, y: Gaussian| {
            let turned = UNITS
                .iter()
                .flat_map(|unit| [[x * unit, y * unit.conj()], [y * unit, x * unit.conj()]]);
            let is_elsewhere = |x: Gaussian| x.re <= 0 || x.im < 0;
            turned
                .min_by_key(|&[x, y]| {
                    (x.norm_sqr(), is_elsewhere(x), x.re, is_elsewhere(y), y.re, y.im)
                })
                .unwrap_or([x, y])
        };
        let [a, b] = least(self.a, self.b);
        let [c, d] = least(self.c, self.d);
        Self { a, b, c, d }
    }

    pub(crate) fn largest_norm(self) -> u64 {
        self.a.norm_sqr().max(self.b.norm_sqr()).unsigned_abs()
    }
}
