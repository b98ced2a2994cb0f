//! The counting functions, for one n or a whole range.

use serde::{Deserialize, Serialize};

use super::{Error, Factors, Index, index::Squarefree};

/// The numbers attached to one index n.
///
/// ```
/// use sailbasis::math::{Counts, Index};
/// let counts = Counts::of(Index::new(12)?);
/// assert_eq!((counts.lattices, counts.reduced, counts.bad(), counts.coprime), (28, 19, 9, 16));
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// σ(n), the number of sublattices.
    pub lattices: u64,
    /// |R(n)|, the number of Euclid-reduced matrices and of good lattices (OEIS A357259).
    pub reduced: u64,
    /// The number of Euclid-reduced matrices with coprime entries (OEIS A357260).
    pub coprime: u64,
}

impl Counts {
    /// The counts of n, from its factors.
    pub fn of(n: Index) -> Self {
        let factors = n.factors();
        let terms = moebius_terms(&factors);
        let coprime: i128 = terms.iter().map(|m| i128::from(m.mu) * i128::from(m.reduced)).sum();
        Self {
            lattices: factors.paired_divisors().iter().sum(),
            reduced: terms[0].reduced,
            coprime: u64::try_from(coprime).unwrap_or(0),
        }
    }

    /// The number of bad lattices.
    pub const fn bad(self) -> u64 {
        self.lattices.saturating_sub(self.reduced)
    }
}

/// The term μ(d)·|R(n/d²)| of the sum that counts matrices with coprime entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MoebiusTerm {
    pub d: u64,
    pub mu: i64,
    pub reduced: u64,
}

/// The non-zero terms, by rising d.
pub(crate) fn moebius_terms(factors: &Factors) -> Vec<MoebiusTerm> {
    let term = |Squarefree { d, mu }: Squarefree| {
        let divisors = factors.without_square(d).paired_divisors();
        let pairs = divisors.iter().zip(divisors.iter().rev());
        let reduced = pairs.map(|(e, cofactor)| (e + 1).saturating_sub(*cofactor)).sum();
        MoebiusTerm { d, mu, reduced }
    };
    let mut terms: Vec<_> =
        Squarefree::products(factors.repeated_primes()).into_iter().map(term).collect();
    terms.sort_unstable_by_key(|term| term.d);
    terms
}

/// The indices from `first` to `last`, both included. Never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "[Index; 2]", into = "[Index; 2]")]
pub struct IndexRange {
    first: Index,
    last: Index,
}

/// Sieving a range costs √n divisions however short it is; factoring costs this many for each n.
const FACTORING_COST: u64 = 300;

impl IndexRange {
    /// The indices between two ends, given in either order.
    pub fn between(one: Index, other: Index) -> Self {
        Self { first: one.min(other), last: one.max(other) }
    }

    /// The least index.
    pub const fn first(self) -> Index {
        self.first
    }

    /// The largest index.
    pub const fn last(self) -> Index {
        self.last
    }

    /// The number of indices.
    pub const fn count(self) -> u64 {
        self.last.0 - self.first.0 + 1
    }

    /// The `count ≥ 1` indices from `offset` on, as far as the range goes.
    pub(crate) fn part(self, offset: u64, count: u64) -> Self {
        let first = (self.first.0 + offset).min(self.last.0);
        Self { first: Index(first), last: Index((first + count - 1).min(self.last.0)) }
    }

    /// How many indices make one piece of work: long where a sieve pays, short where each n is factored.
    pub(crate) fn segment_length(self) -> u64 {
        const SIEVED: u64 = 1 << 14;
        if self.last.0.isqrt() <= FACTORING_COST * SIEVED { SIEVED } else { 256 }
    }

    /// The counts of every index, by a sieve where that is faster than factoring.
    ///
    /// # Errors
    /// If the range has more than 10⁶ indices. Ask for a longer one piece by piece.
    pub fn counts(self) -> Result<Vec<Counts>, Error> {
        Error::check("the length of the range", self.count(), 1_000_000)?;
        Ok(self.segment(true))
    }

    /// The counts of a short range. Without `coprime`, that field may be left at 0.
    pub(crate) fn segment(self, coprime: bool) -> Vec<Counts> {
        let (first, last) = (self.first.0, self.last.0);
        if last.isqrt() > FACTORING_COST.saturating_mul(self.count()) {
            return (first..=last).map(|n| Counts::of(Index(n))).collect();
        }
        let slot = |n: u64| usize::try_from(n - first).unwrap_or(usize::MAX);
        let mut counts = vec![Counts::default(); slot(last) + 1];
        for_each_product(first, last, |small, large| {
            let counts = &mut counts[slot(small * large)];
            counts.lattices += if small == large { small } else { small + large };
            counts.reduced += large + 1 - small;
        });
        for d in (1..=last.isqrt()).take_while(|_| coprime) {
            let (low, high) = (first.div_ceil(d * d), last / (d * d));
            let mu = if low <= high { num_prime::nt_funcs::moebius(&d) } else { 0 };
            if mu != 0 {
                for_each_product(low, high, |small, large| {
                    // Partial sums may dip below 0; the whole sum does not.
                    let sum = &mut counts[slot(small * large * d * d)].coprime;
                    *sum =
                        sum.wrapping_add_signed(i64::from(mu) * (large + 1 - small).cast_signed());
                });
            }
        }
        counts
    }
}

/// Visits each pair `small ≤ large` whose product is in `first..=last`.
fn for_each_product(first: u64, last: u64, mut visit: impl FnMut(u64, u64)) {
    for small in 1..=last.isqrt() {
        let mut large = first.div_ceil(small).max(small);
        while small * large <= last {
            visit(small, large);
            large += 1;
        }
    }
}

impl From<[Index; 2]> for IndexRange {
    fn from([one, other]: [Index; 2]) -> Self {
        Self::between(one, other)
    }
}

impl From<IndexRange> for [Index; 2] {
    fn from(range: IndexRange) -> Self {
        [range.first, range.last]
    }
}
