//! The lists that the command line prints and the window saves.

use std::{io, ops::Range};

use serde::{Deserialize, Serialize};

use super::{
    stream::{Listing, Reader, Rows, Supply},
    table::{Cell, Column},
};
use crate::math::{
    Counts, Dimension, Expansion, Filter, GaussianSearch, Index, IndexRange, Kind, Plus, Progress,
    Quadruple, Sublattices, counts::Wanted,
};

/// Rows formatted by one core at a time.
const PIECE: u64 = 4096;

fn numbered<'a>(
    columns: Vec<Column>,
    length: u64,
    piece: u64,
    fill: impl Fn(Range<u64>, &mut Rows) + Sync + 'a,
) -> Listing<'a> {
    Listing { columns, supply: Supply::Numbered { length, piece, fill: Box::new(fill) } }
}

fn scanned<'a>(
    columns: Vec<Column>,
    scan: impl FnOnce(u64, &Progress, &mut Reader) -> io::Result<()> + 'a,
) -> Listing<'a> {
    Listing { columns, supply: Supply::Scanned(Box::new(scan)) }
}

/// Turns the first `skip` rows into work without a row.
fn skipping<T>(
    scan: impl Iterator<Item = Option<T>>,
    mut skip: u64,
) -> impl Iterator<Item = Option<T>> {
    scan.map(move |found| {
        found.filter(|_| {
            let wanted = skip == 0;
            skip = skip.saturating_sub(1);
            wanted
        })
    })
}

/// The items of each block in turn. The writer stops a cancelled scan, so the answer of the
/// progress is not needed here.
fn by_blocks<'a, T: 'a>(
    count: usize,
    progress: &'a Progress,
    block: impl Fn(usize) -> Vec<T> + 'a,
) -> impl Iterator<Item = Option<T>> + 'a {
    progress.start((count * (count + 1) / 2) as u64);
    (0..count).flat_map(move |k| {
        let _ = progress.advance(k as u64 + 1);
        block(k).into_iter().map(Some).chain([None])
    })
}

fn quadruple_columns(n: Index, orbits: bool) -> Vec<Column> {
    let columns = ["a", "b", "c", "d"].map(|name| Column::up_to(name, n.get()));
    columns.into_iter().chain(orbits.then(|| Column::up_to("size", 4))).collect()
}

fn quadruple_cells(Quadruple { a, b, c, d }: Quadruple) -> [Cell; 4] {
    [Cell::Number(a), Cell::Number(b), Cell::Number(c), Cell::Number(d)]
}

fn quadruple_row(solution: Quadruple, orbits: bool) -> Vec<Cell> {
    let size = orbits.then(|| Cell::Number(solution.orbit_size()));
    quadruple_cells(solution).into_iter().chain(size).collect()
}

/// Sublattices: in Hermite order, or in diagonal order when filtered.
pub fn lattices(all: &Sublattices, filter: Filter) -> Listing<'_> {
    let n = all.index().get();
    let columns = ["w", "s", "h", "kind", "a", "b", "c", "d", "diagonal"]
        .map(|name| Column::up_to(name, if name == "kind" { 0 } else { n }));
    numbered(columns.to_vec(), all.count(filter), PIECE / 4, move |rows, out| {
        for lattice in rows.filter_map(|k| all.get(filter, k)) {
            let [w, s, h] = <[u64; 3]>::from(lattice).map(Cell::Number);
            let (kind, [a, b, c, d], diagonal) = match lattice.kind() {
                Kind::Good(reduced) => ("good", quadruple_cells(reduced.solution()), Cell::Missing),
                Kind::Bad(basis) => (
                    "bad",
                    [const { Cell::Missing }; 4],
                    Cell::Number(basis.diagonal_point().x.unsigned_abs()),
                ),
            };
            out.push(&[w, s, h, Cell::Word(kind), a, b, c, d, diagonal]);
        }
    })
}

/// Euclid-reduced matrices, in diagonal order.
pub fn matrices(all: &Sublattices, coprime: bool) -> Listing<'_> {
    let filter = if coprime { Filter::Coprime } else { Filter::Good };
    numbered(quadruple_columns(all.index(), false), all.count(filter), PIECE, move |rows, out| {
        let length = usize::try_from(rows.end - rows.start).unwrap_or(0);
        all.diagonal_from(filter, rows.start).take(length).for_each(|form| {
            if let Kind::Good(reduced) = form.kind() {
                let Quadruple { a, b, c, d } = reduced.solution();
                out.push_numbers(&[a, b, c, d]);
            }
        });
    })
}

/// The largest member and the size of each orbit of R(n).
pub fn orbits(all: &Sublattices, coprime: bool) -> Listing<'_> {
    scanned(quadruple_columns(all.index(), true), move |skip, progress, read| {
        progress.start(all.count(Filter::Good));
        let scan = all.orbit_scan(0).map(move |found| {
            let solution = found?.solution();
            let _ = progress.advance(solution.orbit_size());
            (!coprime || solution.is_coprime()).then_some(solution)
        });
        read(&mut skipping(scan, skip).map(|found| Some(quadruple_row(found?, true))))
    })
}

/// Every sailbasis of every lattice, in Hermite order and then along the sail.
pub fn sailbases(all: &Sublattices, coprime: bool) -> Listing<'_> {
    scanned(quadruple_columns(all.index(), false), move |mut skip, progress, read| {
        progress.start(all.count(Filter::All));
        let lattices = (0..all.count(Filter::All)).filter_map(move |k| all.get(Filter::All, k));
        read(&mut lattices.flat_map(move |lattice| {
            let _ = progress.advance(1);
            let sail = lattice.sail();
            let count =
                if coprime && lattice.quotient().small > 1 { 0 } else { sail.point_count() - 1 };
            let skipped = skip.min(count);
            skip -= skipped;
            let rows = (skipped..count)
                .map(move |k| Some(quadruple_row(Quadruple::of(sail.sailbasis(k)?), false)));
            rows.chain([None])
        }))
    })
}

/// The solutions of n = ab + cd, or their orbits.
pub fn plus<'a>(n: Index, equation: Plus, coprime: bool, orbits: bool) -> Listing<'a> {
    scanned(quadruple_columns(n, orbits), move |skip, progress, read| {
        let scan = by_blocks(equation.block_count(), progress, move |k| equation.block(k));
        let wanted = move |s: &Quadruple| {
            (!coprime || s.is_coprime()) && (!orbits || *s == s.largest_in_orbit())
        };
        let scan = skipping(scan.map(move |found| found.filter(wanted)), skip);
        read(&mut scan.map(move |found| Some(quadruple_row(found?, orbits))))
    })
}

/// The solutions of ab + cd = z within a bound.
pub fn gaussian(search: &GaussianSearch) -> Listing<'_> {
    scanned(
        ["a", "b", "c", "d"].map(|name| Column { name, width: 7 }).to_vec(),
        move |skip, progress, read| {
            let scan = by_blocks(search.block_count(), progress, |k| search.block(k));
            read(
                &mut skipping(scan, skip)
                    .map(|found| found.map(|s| [s.a, s.b, s.c, s.d].map(Cell::Gaussian).to_vec())),
            )
        },
    )
}

/// The terms and convergents of a continued fraction.
pub fn convergents(expansion: &Expansion) -> Listing<'_> {
    let length = expansion.terms().len();
    let last = &expansion.convergents()[length - 1];
    let widest = expansion.terms().iter().max().unwrap_or(&last.p);
    let mut columns = vec![Column::up_to("k", length as u64)];
    for (name, largest) in [("term", widest), ("p", &last.p), ("q", &last.q)] {
        columns.push(Column { name, width: largest.to_string().len().clamp(name.len(), 30) });
    }
    numbered(columns, length as u64, 64, |rows, out| {
        for k in rows.filter_map(|k| usize::try_from(k).ok()) {
            let convergent = &expansion.convergents()[k];
            let [term, p, q] = [&expansion.terms()[k], &convergent.p, &convergent.q]
                .map(|x| Cell::Digits(x.to_string()));
            out.push(&[Cell::Number(k as u64), term, p, q]);
        }
    })
}

/// A number attached to each n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    /// Sublattices, σ(n)
    Lattices,
    /// Euclid-reduced matrices, |R(n)|
    Reduced,
    /// Bad lattices
    Bad,
    /// Euclid-reduced matrices with coprime entries
    Coprime,
    /// Solutions of n = ab + cd, for n up to 10^7
    Plus,
}

impl Quantity {
    /// Those that come from the divisors of n alone.
    pub const USUAL: [Self; 4] = [Self::Lattices, Self::Reduced, Self::Bad, Self::Coprime];

    pub const fn name(self) -> &'static str {
        ["lattices", "reduced", "bad", "coprime", "plus"][self as usize]
    }

    /// `None` for [`Quantity::Plus`], which needs a search.
    pub const fn among(self, counts: Counts) -> Option<u64> {
        match self {
            Self::Lattices => Some(counts.lattices),
            Self::Reduced => Some(counts.reduced),
            Self::Bad => Some(counts.bad()),
            Self::Coprime => Some(counts.coprime),
            Self::Plus => None,
        }
    }
}

/// A row of counts for each n. For `plus`, the caller has checked the limit.
pub fn counts(range: IndexRange, of: &[Quantity]) -> Listing<'_> {
    let has = |quantity: Quantity| of.contains(&quantity);
    let wanted = Wanted {
        lattices: has(Quantity::Lattices) || has(Quantity::Bad),
        reduced: has(Quantity::Reduced) || has(Quantity::Bad),
        coprime: has(Quantity::Coprime),
    };
    let last = range.last().get();
    let columns = of.iter().map(|quantity| Column::up_to(quantity.name(), 7 * last));
    let columns = std::iter::once(Column::up_to("n", last)).chain(columns).collect();
    let piece = if has(Quantity::Plus) { 1 } else { range.segment_length() };
    numbered(columns, range.count(), piece, move |rows, out| {
        let part = range.part(rows.start, rows.end - rows.start);
        let (segment, mut numbers) = (part.segment(wanted), vec![0; 1 + of.len()]);
        for (offset, n) in (part.first().get()..=part.last().get()).enumerate() {
            numbers[0] = n;
            for (number, quantity) in numbers[1..].iter_mut().zip(of) {
                *number = quantity.among(segment.get(offset)).unwrap_or_else(|| plus_count(n));
            }
            out.push_numbers(&numbers);
        }
    })
}

/// For an n within the limit.
#[cold]
fn plus_count(n: u64) -> u64 {
    Plus::new(Index::clamped(n)).and_then(|plus| plus.count(&Progress::default())).unwrap_or(0)
}

/// The number of sublattices of ℤᵈ for each n.
pub fn counts_in_dimension<'a>(range: IndexRange, dimension: Dimension) -> Listing<'a> {
    let digits = dimension.sublattices(&range.last().factors()).to_string().len();
    let columns = vec![
        Column::up_to("n", range.last().get()),
        Column { name: "lattices", width: (digits + 1).clamp(8, 40) },
    ];
    numbered(columns, range.count(), 16, move |rows, out| {
        for n in rows.map(|offset| range.part(offset, 1).first()) {
            out.push(&[
                Cell::Number(n.get()),
                Cell::Digits(dimension.sublattices(&n.factors()).to_string()),
            ]);
        }
    })
}
