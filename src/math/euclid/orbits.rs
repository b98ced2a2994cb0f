//! The orbits of R(n) under Klein's four-group (§1).

use serde::{Deserialize, Serialize};

use crate::math::{Error, Filter, Kind, Progress, ReducedMatrix, Sublattices};

/// A bounded part of the table of orbits.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OrbitPage {
    /// The largest member of each orbit, in diagonal order.
    pub largest: Vec<ReducedMatrix>,
    /// The sum of the sizes of these orbits.
    pub total: u64,
    /// The good row at which the next page starts.
    pub next: Option<u64>,
}

impl OrbitPage {
    const LENGTH: usize = 50_000;

    /// The orbits from good row `first` on.
    pub fn scan(
        all: &Sublattices,
        coprime: bool,
        first: u64,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let mut page = Self { largest: Vec::new(), total: 0, next: None };
        progress.start((all.count(Filter::Good) / 4).min(Self::LENGTH as u64));
        for found in all.orbit_scan(first) {
            let found = found.filter(|matrix| !coprime || matrix.0.is_coprime());
            progress.advance(found.is_some().into())?;
            let Some(matrix) = found else { continue };
            if page.largest.len() == Self::LENGTH {
                page.next = all.position(Filter::Good, matrix.lattice());
                break;
            }
            page.largest.push(matrix);
            page.total += matrix.0.orbit_size();
        }
        Ok(page)
    }

    /// The row of the orbit of a matrix, if it is on this page.
    pub fn position(&self, member: ReducedMatrix) -> Option<usize> {
        let key = |matrix: &ReducedMatrix| matrix.lattice().diagonal_form();
        self.largest
            .binary_search_by_key(&key(&ReducedMatrix(member.0.largest_in_orbit())), key)
            .ok()
    }
}

impl Sublattices {
    /// The largest member of each orbit of R(n), in diagonal order.
    ///
    /// This scans the matrices, so it takes time in proportion to how far it is read.
    pub fn orbits(&self) -> impl Iterator<Item = ReducedMatrix> {
        self.orbit_scan(0).flatten()
    }

    /// One item for each matrix looked at from good row `first` on, so that a caller can stop a
    /// scan that finds nothing for long.
    pub(crate) fn orbit_scan(&self, first: u64) -> impl Iterator<Item = Option<ReducedMatrix>> {
        let first = self.diagonal(Filter::Good, first);
        let ranks = first.map_or(0..0, |form| self.rank(form.e)..self.divisors().len());
        let root = self.index().get().isqrt();
        ranks.flat_map(move |rank| {
            let class = self.class(rank);
            let resume = first.filter(|form| form.e == class.e).map_or(0, |form| form.t);
            // A largest member has a ≥ b, so a ≥ √n; and row steps only lower a from n/e + t.
            let start = root.saturating_sub(class.cofactor).max(resume);
            (start..class.good()).map(move |t| match class.member(t).kind() {
                Kind::Good(matrix) if matrix.0 == matrix.0.largest_in_orbit() => Some(matrix),
                _ => None,
            })
        })
    }
}
