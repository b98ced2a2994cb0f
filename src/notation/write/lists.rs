//! The lists that the command line prints and the window saves.

use std::{io, ops::Range};

use super::{
    stream::{Listing, Reader, RowSource, Rows},
    table::{Cell, Column},
};
use crate::math::{
    Expansion, Filter, GaussianSearch, Index, Kind, Plus, Progress, Quadruple, Sublattices,
    gaussian::{BigGaussian, Listed, family::Member},
};

/// Rows formatted by one core at a time.
pub(super) const PIECE: u64 = 4096;

pub(super) fn numbered<'a>(
    columns: Vec<Column>,
    length: u64,
    piece: u64,
    fill: impl Fn(Range<u64>, &mut Rows) + Sync + 'a,
) -> Listing<'a> {
    Listing { columns, source: RowSource::Numbered { length, piece, fill: Box::new(fill) } }
}

fn scanned<'a>(
    columns: Vec<Column>,
    scan: impl FnOnce(u64, &Progress, &mut Reader) -> io::Result<()> + 'a,
) -> Listing<'a> {
    Listing { columns, source: RowSource::Scanned(Box::new(scan)) }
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

pub(super) fn quadruple_cells(Quadruple { a, b, c, d }: Quadruple) -> [Cell; 4] {
    [Cell::Number(a), Cell::Number(b), Cell::Number(c), Cell::Number(d)]
}

fn quadruple_row(solution: Quadruple, orbits: bool) -> Vec<Cell> {
    let size = orbits.then(|| Cell::Number(solution.orbit_size()));
    quadruple_cells(solution).into_iter().chain(size).collect()
}

/// Euclid-reduced matrices, in diagonal order.
pub fn matrices(all: &Sublattices, coprime: bool) -> Listing<'_> {
    let filter = if coprime { Filter::Coprime } else { Filter::Good };
    numbered(quadruple_columns(all.index(), false), all.count(filter), PIECE, move |rows, out| {
        let length = usize::try_from(rows.end - rows.start).expect("a piece is short");
        let mut numbers = Vec::with_capacity(4 * length);
        all.diagonal_from(filter, rows.start).take(length).for_each(|form| {
            if let Kind::Good(reduced) = form.kind() {
                let Quadruple { a, b, c, d } = reduced.solution();
                numbers.extend([a, b, c, d]);
            }
        });
        out.push_numbers(&numbers);
    })
}

/// The largest member and the size of each orbit of R(n), from good row `first` on.
pub fn orbits(all: &Sublattices, coprime: bool, first: u64) -> Listing<'_> {
    scanned(quadruple_columns(all.index(), true), move |skip, progress, read| {
        progress.start(all.count(Filter::Good));
        let scan = all.orbit_scan(first).map(move |found| {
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

/// How Gaussian integers stand in a table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Whole,
    /// Real and imaginary parts, which a spreadsheet cannot take for formulas.
    Parts,
}

impl Spelling {
    fn columns(self) -> Vec<Column> {
        let names = match self {
            Self::Whole => &["a", "b", "c", "d"][..],
            Self::Parts => &["a_re", "a_im", "b_re", "b_im", "c_re", "c_im", "d_re", "d_im"],
        };
        names.iter().map(|&name| Column { name, width: 7 }).collect()
    }

    fn cells(self, factors: [BigGaussian; 4]) -> Vec<Cell> {
        match self {
            Self::Whole => factors.map(Cell::Gaussian).into(),
            Self::Parts => factors
                .into_iter()
                .flat_map(|x| [x.re, x.im])
                .map(|part| Cell::Digits(part.to_string()))
                .collect(),
        }
    }
}

/// The solutions of ab + cd = z within a bound.
pub fn gaussian(search: &GaussianSearch, listed: Listed, spelling: Spelling) -> Listing<'_> {
    scanned(spelling.columns(), move |skip, progress, read| {
        read(
            &mut skipping(search.scan(listed, progress), skip)
                .map(|found| Some(spelling.cells(found?.factors()))),
        )
    })
}

/// Some members of an infinite family.
pub fn members(members: &[Member], spelling: Spelling) -> Listing<'_> {
    numbered(spelling.columns(), members.len() as u64, 8, move |rows, out| {
        for k in rows.filter_map(|k| usize::try_from(k).ok()) {
            out.push(&spelling.cells(members[k].clone()));
        }
    })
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
