//! The first rows of a sorted list, found on all cores in the memory of the rows that are kept.

use std::ops::Range;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Order, Query};
use crate::math::{Error, Filter, Lattice, Progress, Sublattices};

/// The most lattices that one search looks at.
pub const MAX_SCANNED: u64 = 100_000_000_000;
/// The most rows of a list that is sorted whole, and the most that may be asked for.
pub const MAX_SORTED: u64 = 10_000_000;
pub const MAX_KEPT: u64 = 100_000_000;
/// The rows that one core takes at a time, and how many such pieces it gets between two reports.
const PIECE: u64 = 8192;
const PIECES_PER_CORE: u64 = 32;

/// Ties stay in the order of the list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    key: u64,
    row: u64,
}

impl Rank {
    const LAST: Self = Self { key: u64::MAX, row: u64::MAX };
}

/// The result of a search in one list of a [`Sublattices`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Found {
    pub filter: Filter,
    pub query: Query,
    /// How many lattices met the conditions, whether kept or not.
    pub total: u64,
    /// Rows of the plain list, in their new order.
    #[serde(with = "crate::bulk")]
    rows: Vec<u64>,
}

/// Drops all but the first `most`, and returns the rank that a row must now beat.
fn keep_first(ranks: &mut Vec<Rank>, most: usize) -> Option<Rank> {
    let bar = (ranks.len() > most).then(|| *ranks.select_nth_unstable(most).1);
    ranks.truncate(most);
    bar
}

impl Query {
    /// Searches a part of a list. With `wanted`, it keeps just so many rows.
    pub fn search(
        &self,
        all: &Sublattices,
        filter: Filter,
        part: Range<u64>,
        wanted: Option<u64>,
        progress: &Progress,
    ) -> Result<Found, Error> {
        let length = part.end - part.start;
        let check = |total: u64| match wanted {
            None if total > MAX_SORTED => Err(Error::TooManyToSort),
            Some(wanted) if wanted.min(total) > MAX_KEPT => Err(Error::TooManyToKeep),
            _ => Ok(()),
        };
        if length > MAX_SCANNED {
            return Err(Error::TooManyToScan(length.div_ceil(MAX_SCANNED)));
        }
        let certain = if self.conditions.is_empty() { length } else { 0 };
        check(certain)?;
        let size = |count: u64| usize::try_from(count.min(MAX_KEPT)).unwrap_or(usize::MAX);
        let most = size(wanted.unwrap_or(u64::MAX));

        progress.start(length);
        let mut kept = Vec::with_capacity(size(certain).min(most));
        let mut total = 0;
        let mut bar = Rank::LAST;
        let batch = PIECE * PIECES_PER_CORE * rayon::current_num_threads() as u64;
        for start in (0..length.div_ceil(batch)).map(|k| part.start + k * batch) {
            let end = part.end.min(start + batch);
            let pieces: Vec<Piece> = (0..(end - start).div_ceil(PIECE))
                .into_par_iter()
                .map(|k| start + k * PIECE)
                .map(|first| self.piece(all, filter, first..end.min(first + PIECE), bar, most))
                .collect();
            for piece in pieces {
                total += piece.total;
                kept.extend(piece.ranks);
            }
            check(total)?;
            // With some slack, so that each choice of the best is paid for by many new rows.
            if kept.len() > most + most / 4 {
                bar = keep_first(&mut kept, most).unwrap_or(bar);
            }
            progress.advance(end - start)?;
        }
        keep_first(&mut kept, most);
        kept.par_sort_unstable();
        let mut rows: Vec<u64> = kept.into_iter().map(|rank| rank.row).collect();
        rows.shrink_to_fit();
        Ok(Found { filter, query: self.clone(), total, rows })
    }

    fn piece(
        &self,
        all: &Sublattices,
        filter: Filter,
        rows: Range<u64>,
        bar: Rank,
        most: usize,
    ) -> Piece {
        let mut piece = Piece { total: 0, ranks: Vec::new() };
        for (row, lattice) in rows.clone().zip(all.lattices_from(filter, rows.start)) {
            let Some(key) = self.key(lattice) else { continue };
            piece.total += 1;
            piece.ranks.extend(Some(Rank { key, row }).filter(|&rank| rank < bar));
        }
        keep_first(&mut piece.ranks, most);
        piece.ranks.shrink_to_fit();
        piece
    }
}

/// How many rows of a piece met the conditions, and those that may be among the first.
struct Piece {
    total: u64,
    ranks: Vec<Rank>,
}

/// A list of lattices as it stands: plain, or as a search has left it.
#[derive(Clone, Copy)]
pub struct List<'a> {
    pub all: &'a Sublattices,
    pub filter: Filter,
    pub found: Option<&'a Found>,
}

impl<'a> List<'a> {
    pub const fn plain(all: &'a Sublattices, filter: Filter) -> Self {
        Self { all, filter, found: None }
    }

    pub const fn of(all: &'a Sublattices, found: &'a Found) -> Self {
        Self { all, filter: found.filter, found: Some(found) }
    }

    /// The order that it was sorted in.
    pub fn order(self) -> Option<Order> {
        self.found?.query.order
    }

    pub fn length(self) -> u64 {
        self.found.map_or_else(|| self.all.count(self.filter), |found| found.rows.len() as u64)
    }

    pub fn get(self, row: u64) -> Option<Lattice> {
        let Some(found) = self.found else { return self.all.get(self.filter, row) };
        self.all.get(self.filter, *found.rows.get(usize::try_from(row).ok()?)?)
    }

    pub fn position(self, lattice: Lattice) -> Option<u64> {
        let row = self.all.position(self.filter, lattice)?;
        let Some(found) = self.found else { return Some(row) };
        let rank =
            |row: u64| Some(Rank { key: found.query.key(self.all.get(self.filter, row)?)?, row });
        let wanted = Some(rank(row)?);
        found.rows.binary_search_by_key(&wanted, |&row| rank(row)).ok().map(|place| place as u64)
    }
}

/// One of some nearly equal stretches of a list, numbered from 1.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub number: u64,
    pub count: u64,
}

impl Part {
    pub const WHOLE: Self = Self { number: 1, count: 1 };

    pub fn of(self, length: u64) -> Range<u64> {
        let end = |number: u64| {
            let rows = u128::from(length) * u128::from(number) / u128::from(self.count);
            u64::try_from(rows).unwrap_or(length)
        };
        end(self.number - 1)..end(self.number)
    }
}
