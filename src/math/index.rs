//! The index n and its divisors.

use num_prime::nt_funcs::{factorize64, is_prime64};
use serde::{Deserialize, Serialize};

use super::Error;

/// The index n of a sublattice of ℤ²: an integer from 1 to 10¹⁸.
///
/// ```
/// use sailbasis::math::Index;
/// let twelve = Index::new(12)?;
/// assert_eq!(twelve.factors().divisors(), [1, 2, 3, 4, 6, 12]);
/// assert!(Index::new(0).is_err());
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "u64", into = "u64")]
pub struct Index(pub(super) u64);

impl Index {
    /// The least index, 1.
    pub const MIN: Self = Self(1);
    /// The largest index, 10¹⁸. Up to here σ(n) < 2⁶³, and products of entries fit in 128 bits.
    pub const MAX: Self = Self(1_000_000_000_000_000_000);

    /// The index n.
    ///
    /// # Errors
    /// If n is 0 or past [`Index::MAX`].
    pub const fn new(n: u64) -> Result<Self, Error> {
        match n {
            0 => Err(Error::IndexNotPositive),
            _ if n > Self::MAX.0 => Err(Error::IndexTooLarge),
            _ => Ok(Self(n)),
        }
    }

    /// The nearest index to n.
    pub(crate) fn clamped(n: u64) -> Self {
        Self(n.clamp(Self::MIN.0, Self::MAX.0))
    }

    /// The number n.
    pub const fn get(self) -> u64 {
        self.0
    }

    /// Whether n is a prime or the square of one, by a test that does not count matrices.
    pub(crate) fn primality(self) -> Primality {
        let root = self.0.isqrt();
        if is_prime64(self.0) {
            Primality::Prime
        } else if root * root == self.0 && is_prime64(root) {
            Primality::PrimeSquare
        } else {
            Primality::Other
        }
    }

    /// The prime factorisation of n.
    pub fn factors(self) -> Factors {
        let powers = factorize64(self.0).into_iter().filter(|&(prime, _)| prime > 1).map(
            |(prime, exponent)| PrimePower {
                prime,
                exponent: u32::try_from(exponent).unwrap_or(u32::MAX),
            },
        );
        Factors(powers.collect())
    }
}

impl TryFrom<u64> for Index {
    type Error = Error;
    fn try_from(n: u64) -> Result<Self, Error> {
        Self::new(n)
    }
}

impl From<Index> for u64 {
    fn from(n: Index) -> Self {
        n.0
    }
}

impl std::fmt::Display for Index {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

/// The two kinds of n for which §1 gives |R(n)| outright, and the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Primality {
    /// |R(n)| = n.
    Prime,
    /// |R(n)| = n + 1.
    PrimeSquare,
    Other,
}

/// A prime and the number of times it divides n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct PrimePower {
    /// The prime.
    pub prime: u64,
    /// Its exponent, at least 1.
    pub exponent: u32,
}

/// The prime factorisation of an [`Index`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Factors(Vec<PrimePower>);

/// A squarefree number d with its Möbius value μ(d).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Squarefree {
    pub d: u64,
    pub mu: i64,
}

impl Squarefree {
    /// All products of distinct members of `primes`.
    pub fn products(primes: impl Iterator<Item = u64>) -> Vec<Self> {
        let mut products = vec![Self { d: 1, mu: 1 }];
        for prime in primes {
            for i in 0..products.len() {
                products.push(Self { d: products[i].d * prime, mu: -products[i].mu });
            }
        }
        products
    }
}

impl Factors {
    /// The prime powers, by rising prime. Empty for n = 1.
    pub fn powers(&self) -> &[PrimePower] {
        &self.0
    }

    /// Whether n is a prime.
    pub fn is_prime(&self) -> bool {
        matches!(self.0[..], [PrimePower { exponent: 1, .. }])
    }

    /// The divisors of n, rising. There are at most 103,680.
    pub fn divisors(&self) -> Vec<u64> {
        let mut divisors = self.paired_divisors();
        divisors.sort_unstable();
        divisors
    }

    /// The divisors, unsorted, but such that the k-th from each end multiply to n.
    pub(super) fn paired_divisors(&self) -> Vec<u64> {
        let mut divisors = vec![1];
        for power in &self.0 {
            for i in 0..divisors.len() * power.exponent as usize {
                divisors.push(divisors[i] * power.prime);
            }
        }
        divisors
    }

    /// The primes whose square divides n.
    pub(super) fn repeated_primes(&self) -> impl Iterator<Item = u64> {
        self.0.iter().filter(|power| power.exponent > 1).map(|power| power.prime)
    }

    /// The factors of n/d², for a squarefree d whose square divides n.
    pub(super) fn without_square(&self, d: u64) -> Self {
        let lowered = self.0.iter().map(|&PrimePower { prime, exponent }| PrimePower {
            prime,
            exponent: exponent - if d.is_multiple_of(prime) { 2 } else { 0 },
        });
        Self(lowered.filter(|power| power.exponent > 0).collect())
    }
}
