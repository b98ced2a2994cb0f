//! All sublattices of one index (§3), and the good and bad ones among them (§5).

use std::{ops::Range, sync::OnceLock};

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use crate::math::{DiagonalForm, Factors, Index, Lattice, ReducedMatrix, index::Squarefree};

/// Which sublattices a list holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Filter {
    /// Every sublattice.
    #[default]
    All,
    /// Those with a central sailbasis.
    Good,
    /// Those without one.
    Bad,
    /// The good ones whose matrix has coprime entries.
    Coprime,
}

/// The lattices in which (1, 1) has order e: one term of the theorem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DivisorClass {
    pub e: u64,
    /// n/e.
    pub cofactor: u64,
}

impl DivisorClass {
    /// The theorem's term e + 1 − n/e, or 0 when e² < n.
    pub fn good(self) -> u64 {
        (self.e + 1).saturating_sub(self.cofactor)
    }

    /// The member with offset `t < e`.
    pub fn member(self, t: u64) -> DiagonalForm {
        DiagonalForm { e: self.e, t, cofactor: self.cofactor }
    }
}

/// All sublattices of one index, as numbered lists that are never built.
///
/// [`Filter::All`] is in Hermite order (by w, then s), and the others in diagonal order (by e,
/// then t). A row is found by binary search in running sums over the divisors of n.
///
/// ```
/// use sailbasis::math::{Filter, Index, Lattice, Sublattices};
/// let all = Sublattices::new(Index::new(13)?);
/// assert_eq!((all.count(Filter::Good), all.count(Filter::Bad)), (13, 1));
/// assert_eq!(all.get(Filter::Bad, 0), Some(Lattice::new(13, 1, 1)?));
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Debug)]
pub struct Sublattices {
    n: Index,
    factors: Factors,
    divisors: Vec<u64>,
    starts: Starts,
}

/// For each filter, the number of rows before each divisor, and then the total.
#[derive(Debug, Default)]
struct Starts {
    all: OnceLock<Vec<u64>>,
    good: OnceLock<Vec<u64>>,
    bad: OnceLock<Vec<u64>>,
    coprime: OnceLock<Vec<u64>>,
}

impl Sublattices {
    /// Factors n. No lattice is computed yet.
    pub fn new(n: Index) -> Self {
        let factors = n.factors();
        Self { n, divisors: factors.divisors(), factors, starts: Starts::default() }
    }

    /// The index n.
    pub const fn index(&self) -> Index {
        self.n
    }

    /// The prime factorisation of n.
    pub const fn factors(&self) -> &Factors {
        &self.factors
    }

    /// The divisors of n, rising.
    pub fn divisors(&self) -> &[u64] {
        &self.divisors
    }

    /// The length of a list.
    pub fn count(&self, filter: Filter) -> u64 {
        self.starts(filter)[self.divisors.len()]
    }

    /// The lattice in row `k` of a list, from 0.
    pub fn get(&self, filter: Filter, k: u64) -> Option<Lattice> {
        Some(listed(filter, self.diagonal(filter, k)?))
    }

    /// The lattices of a list from row `first` on, with no search for each.
    pub(crate) fn lattices_from(
        &self,
        filter: Filter,
        first: u64,
    ) -> impl Iterator<Item = Lattice> {
        self.diagonal_from(filter, first).map(move |form| listed(filter, form))
    }

    /// The lattices of a list, in its order. `nth` and `skip` jump, rather than walk.
    pub fn lattices(&self, filter: Filter) -> Lattices<'_> {
        Lattices { all: self, filter, rows: 0..self.count(filter) }
    }

    /// Every lattice, in Hermite order.
    pub fn iter(&self) -> Lattices<'_> {
        self.lattices(Filter::All)
    }

    /// R(n): the Euclid-reduced matrices of determinant n, in diagonal order.
    pub fn matrices(&self) -> impl Iterator<Item = ReducedMatrix> {
        self.diagonal_from(Filter::Good, 0).filter_map(|form| form.kind().reduced())
    }

    /// The row of a lattice in a list, if it is there.
    pub fn position(&self, filter: Filter, lattice: Lattice) -> Option<u64> {
        if lattice.index() != self.n {
            return None;
        }
        let k = match filter {
            Filter::All => self.starts(filter)[self.rank(lattice.w)] + lattice.s,
            _ => self.rows_before(filter, lattice.diagonal_form()),
        };
        (self.get(filter, k) == Some(lattice)).then_some(k)
    }

    /// The number of the divisor `d`, from 0.
    pub(crate) fn rank(&self, d: u64) -> usize {
        self.divisors.partition_point(|&other| other < d)
    }

    pub(crate) fn class(&self, rank: usize) -> DivisorClass {
        DivisorClass {
            e: self.divisors[rank],
            cofactor: self.divisors[self.divisors.len() - 1 - rank],
        }
    }

    /// The ranks of the divisors with e² ≥ n: the terms of the theorem.
    pub(crate) fn terms(&self) -> Range<usize> {
        self.divisors.len() / 2..self.divisors.len()
    }

    /// Row `k` in diagonal order, which here applies to [`Filter::All`] too.
    pub(crate) fn diagonal(&self, filter: Filter, k: u64) -> Option<DiagonalForm> {
        let starts = self.starts(filter);
        let rank = starts.partition_point(|&start| start <= k) - 1;
        let class = (rank < self.divisors.len()).then(|| self.class(rank))?;
        let offset = k - starts[rank];
        Some(class.member(match filter {
            Filter::All | Filter::Good => offset,
            Filter::Bad => class.good() + offset,
            Filter::Coprime => {
                // Bisection. Invariant: the wanted t lies in low..=high.
                let (mut low, mut high) = (offset, class.good());
                while low < high {
                    let middle = low.midpoint(high);
                    if self.members_below(filter, class, middle + 1) > offset {
                        high = middle;
                    } else {
                        low = middle + 1;
                    }
                }
                low
            }
        }))
    }

    /// The rows from `first` on, in diagonal order, at constant cost each.
    pub(crate) fn diagonal_from(
        &self,
        filter: Filter,
        first: u64,
    ) -> impl Iterator<Item = DiagonalForm> {
        let first = self.diagonal(filter, first);
        let first_rank = first.map_or(self.divisors.len(), |form| self.rank(form.e));
        (first_rank..self.divisors.len()).flat_map(move |rank| {
            let class = self.class(rank);
            let offsets = match filter {
                Filter::All => 0..class.e,
                Filter::Bad => class.good()..class.e,
                Filter::Good | Filter::Coprime => 0..class.good(),
            };
            let start = first.filter(|_| rank == first_rank).map_or(offsets.start, |form| form.t);
            let common = if filter == Filter::Coprime { class.e.gcd(&class.cofactor) } else { 1 };
            (start..offsets.end)
                .filter(move |t| common == 1 || t.gcd(&common) == 1)
                .map(move |t| class.member(t))
        })
    }

    /// How many rows of a list come before `form` in diagonal order.
    pub(crate) fn rows_before(&self, filter: Filter, form: DiagonalForm) -> u64 {
        let rank = self.rank(form.e);
        self.starts(filter)[rank] + self.members_below(filter, self.class(rank), form.t)
    }

    /// How many members of a class with offset below `t` pass the filter.
    fn members_below(&self, filter: Filter, class: DivisorClass, t: u64) -> u64 {
        let good = t.min(class.good());
        match filter {
            Filter::All => t,
            Filter::Good => good,
            Filter::Bad => t - good,
            Filter::Coprime if good == 0 => 0,
            Filter::Coprime => {
                // The entries have gcd(e, n/e, t) in common: count by inclusion and exclusion.
                let shared = self.factors.repeated_primes().filter(|&prime| {
                    class.e.is_multiple_of(prime) && class.cofactor.is_multiple_of(prime)
                });
                let terms = Squarefree::products(shared).into_iter();
                terms.map(|m| m.mu * good.div_ceil(m.d).cast_signed()).sum::<i64>().unsigned_abs()
            }
        }
    }

    fn starts(&self, filter: Filter) -> &[u64] {
        let starts = match filter {
            Filter::All => &self.starts.all,
            Filter::Good => &self.starts.good,
            Filter::Bad => &self.starts.bad,
            Filter::Coprime => &self.starts.coprime,
        };
        starts.get_or_init(|| {
            let classes = (0..self.divisors.len()).map(|rank| self.class(rank));
            running_sums(classes.map(|class| self.members_below(filter, class, class.e)))
        })
    }
}

/// The lattice that a list has where diagonal order has `form`. Both orders have one row for each
/// divisor and each offset below it.
fn listed(filter: Filter, form: DiagonalForm) -> Lattice {
    match filter {
        Filter::All => Lattice { w: form.e, s: form.t, h: form.cofactor },
        _ => form.lattice(),
    }
}

impl<'a> IntoIterator for &'a Sublattices {
    type Item = Lattice;
    type IntoIter = Lattices<'a>;
    fn into_iter(self) -> Lattices<'a> {
        self.iter()
    }
}

/// The lattices of one list of a [`Sublattices`].
#[derive(Clone, Debug)]
pub struct Lattices<'a> {
    all: &'a Sublattices,
    filter: Filter,
    rows: Range<u64>,
}

impl Iterator for Lattices<'_> {
    type Item = Lattice;

    fn next(&mut self) -> Option<Lattice> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Lattice> {
        self.all.get(self.filter, self.rows.nth(skipped)?)
    }

    fn last(mut self) -> Option<Lattice> {
        self.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rows.size_hint()
    }
}

impl DoubleEndedIterator for Lattices<'_> {
    fn next_back(&mut self) -> Option<Lattice> {
        self.all.get(self.filter, self.rows.next_back()?)
    }
}

/// 0, and then each partial sum.
pub(crate) fn running_sums(terms: impl Iterator<Item = u64>) -> Vec<u64> {
    let mut sums = Vec::with_capacity(terms.size_hint().0 + 1);
    let mut sum = 0;
    sums.push(sum);
    for term in terms {
        sum += term;
        sums.push(sum);
    }
    sums
}
