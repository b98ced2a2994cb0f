//! The counting functions, for one n or a whole range (§1, §2).

use serde::{Deserialize, Serialize};

use crate::math::{Error, Factors, Index, index::Squarefree};

/// The numbers attached to one index n.
///
/// ```
/// use sailbasis::math::{Counts, Index};
/// let counts = Counts::of(Index::new(12)?);
/// assert_eq!((counts.lattices, counts.reduced, counts.bad(), counts.coprime), (28, 19, 9, 16));
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
    /// The counts of n, from its factors: σ(n) by §3, |R(n)| by the theorem, and the coprime ones by
    /// Möbius inversion (§2).
    #[expect(clippy::missing_panics_doc, reason = "only a false theorem could panic")]
    pub fn of(n: Index) -> Self {
        let factors = n.factors();
        let terms = moebius_terms(&factors);
        let coprime: i128 = terms.iter().map(|m| i128::from(m.mu) * i128::from(m.reduced)).sum();
        Self {
            lattices: factors.paired_divisors().iter().sum(),
            reduced: terms[0].reduced,
            coprime: u64::try_from(coprime).expect("the Möbius sum counts matrices"),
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

    /// Whether n lies in the range.
    pub fn contains(self, n: Index) -> bool {
        (self.first..=self.last).contains(&n)
    }

    /// The indices, rising.
    pub fn indices(self) -> impl DoubleEndedIterator<Item = Index> + Clone {
        (self.first.0..=self.last.0).map(Index)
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
        let segment = self.segment(SieveColumns::ALL);
        let counts = |offset: usize| Counts {
            lattices: segment.lattices[offset],
            reduced: segment.reduced[offset],
            coprime: segment.coprime[offset],
        };
        Ok((0..slot(self.count())).map(counts).collect())
    }

    /// The counts of a short range. Those that are not wanted may be left out.
    pub(crate) fn segment(self, wanted: SieveColumns) -> Segment {
        let (first, last) = (self.first.0, self.last.0);
        if last.isqrt() > FACTORING_COST.saturating_mul(self.count()) {
            let counts: Vec<Counts> = (first..=last).map(|n| Counts::of(Index(n))).collect();
            let column = |count: fn(&Counts) -> u64| counts.iter().map(count).collect();
            return Segment {
                lattices: column(|c| c.lattices),
                reduced: column(|c| c.reduced),
                coprime: column(|c| c.coprime),
            };
        }
        let column = |is_wanted: bool, sum: &dyn Fn() -> Vec<u64>| {
            if is_wanted { sum() } else { Vec::new() }
        };
        Segment {
            lattices: column(wanted.lattices, &|| {
                sieve(
                    first,
                    last,
                    |small, large| if small == large { small } else { small + large },
                )
            }),
            reduced: column(wanted.reduced, &|| sieve_reduced(first, last)),
            coprime: column(wanted.coprime, &|| sieve_coprime(first, last)),
        }
    }
}

/// Which counts a sieve is to find.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SieveColumns {
    pub lattices: bool,
    pub reduced: bool,
    pub coprime: bool,
}

impl SieveColumns {
    pub const ALL: Self = Self { lattices: true, reduced: true, coprime: true };
}

/// The counts of consecutive n. Each kind is kept apart, so that a sieve stays in the cache.
/// A kind that was not asked for is empty.
pub(crate) struct Segment {
    pub lattices: Vec<u64>,
    pub reduced: Vec<u64>,
    pub coprime: Vec<u64>,
}

fn slot(offset: u64) -> usize {
    // Past the end of any slice, should it not fit.
    usize::try_from(offset).unwrap_or(usize::MAX)
}

/// For each n in `first..=last`, the sum of `term` over the pairs `small ≤ large` with product n.
fn sieve(first: u64, last: u64, term: impl Fn(u64, u64) -> u64) -> Vec<u64> {
    let mut sums = vec![0; slot(last - first + 1)];
    for small in 1..=last.isqrt() {
        let mut large = first.div_ceil(small).max(small);
        let mut offset = slot(small * large - first);
        while let Some(sum) = sums.get_mut(offset) {
            *sum += term(small, large);
            large += 1;
            offset += slot(small);
        }
    }
    sums
}

/// The theorem (§1), with e = `large` and n/e = `small`.
fn sieve_reduced(first: u64, last: u64) -> Vec<u64> {
    sieve(first, last, |small, large| large + 1 - small)
}

/// Σ μ(d)·|R(n/d²)| (§2), with a sieve for each d.
fn sieve_coprime(first: u64, last: u64) -> Vec<u64> {
    let mut sums = vec![0_u64; slot(last - first + 1)];
    for d in 1..=last.isqrt() {
        let (low, high) = (first.div_ceil(d * d), last / (d * d));
        let mu = if low <= high { num_prime::nt_funcs::moebius(&d) } else { 0 };
        if mu != 0 {
            for (quotient, reduced) in (low..).zip(sieve_reduced(low, high)) {
                // Partial sums may dip below 0; the whole sum does not.
                let sum = &mut sums[slot(quotient * d * d - first)];
                *sum = sum.wrapping_add_signed(i64::from(mu) * reduced.cast_signed());
            }
        }
    }
    sums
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
