//! The table of the lattices of an index, with any columns, conditions and order.

use std::ops::Range;

use super::{
    lists::{PIECE, numbered, quadruple_cells},
    stream::{Listing, RowSource, Rows},
    table::{self, Cell},
};
use crate::{
    math::{
        Filter, Index, Kind, Lattice, Sublattices,
        search::{Column, Holds, List, Query, Row},
    },
    notation::condition::written,
    text::{Text, ToText},
};

/// A longer matrix pushes the rest of its line aside.
const MATRIX_WIDTH: usize = 15;

/// The columns after the usual ones: those that are asked for, and then those of the query.
pub struct Extras(Vec<Column>);

fn cell(row: &mut Row, column: Column) -> Cell {
    match column.holds() {
        Holds::Numbers => row.value(column).map(Cell::Number),
        Holds::Words(words) => row
            .value(column)
            .and_then(|place| words.get(usize::try_from(place).ok()?))
            .map(|&word| Cell::Word(word)),
        Holds::Matrices => row.kind().reduced().map(|reduced| Cell::Matrix(reduced.matrix())),
    }
    .unwrap_or(Cell::Missing)
}

/// The cells of [`Column::USUAL`] at one go. One by one, they make the plain list a quarter slower.
#[inline]
fn usual_cells(lattice: Lattice, kind: Kind) -> [Cell; 9] {
    let [w, s, h] = <[u64; 3]>::from(lattice).map(Cell::Number);
    let (kind, [a, b, c, d], diagonal) = match kind {
        Kind::Good(reduced) => ("good", quadruple_cells(reduced.solution()), Cell::Missing),
        Kind::Bad(basis) => (
            "bad",
            [const { Cell::Missing }; 4],
            Cell::Number(basis.diagonal_point().x.unsigned_abs()),
        ),
    };
    [w, s, h, Cell::Word(kind), a, b, c, d, diagonal]
}

/// With just the columns that its search names.
pub fn table(list: List<'_>) -> Listing<'_> {
    list.found.map_or(Extras(Vec::new()), |found| Extras::new(&[], &found.query)).listing(list)
}

impl Extras {
    pub fn new(asked: &[Column], query: &Query) -> Self {
        let mut extras = Vec::new();
        for column in asked.iter().copied().chain(query.columns()) {
            if !Column::USUAL.contains(&column) && !extras.contains(&column) {
                extras.push(column);
            }
        }
        Self(extras)
    }

    fn columns(&self, n: Index) -> Vec<table::Column> {
        let laid_out = |&column: &Column| {
            let name = column.name();
            match column.holds() {
                // A shortest vector may be a little longer than √n, and a sail may have n + 1 points.
                Holds::Numbers if self.0.contains(&column) => {
                    table::Column::up_to(name, n.get() + n.get() / 6 + 1)
                }
                Holds::Numbers => table::Column::up_to(name, n.get()),
                Holds::Words(words) => table::Column {
                    name,
                    width: words.iter().map(|word| word.len()).fold(name.len(), usize::max),
                },
                Holds::Matrices => table::Column { name, width: MATRIX_WIDTH },
            }
        };
        Column::USUAL.iter().chain(&self.0).map(laid_out).collect()
    }

    fn write(&self, lattices: impl Iterator<Item = Lattice>, out: &mut Rows) {
        if self.0.is_empty() {
            return lattices.for_each(|lattice| out.push(&usual_cells(lattice, lattice.kind())));
        }
        let mut cells = Vec::new();
        for lattice in lattices {
            let mut row = Row::new(lattice);
            cells.clear();
            cells.extend(usual_cells(lattice, row.kind()));
            cells.extend(self.0.iter().map(|&column| cell(&mut row, column)));
            out.push(&cells);
        }
    }

    /// A part of a plain list, of which only the rows that meet the conditions are written.
    pub fn streamed<'a>(
        self,
        all: &'a Sublattices,
        filter: Filter,
        part: Range<u64>,
        query: &'a Query,
    ) -> Listing<'a> {
        let columns = self.columns(all.index());
        let length = part.end - part.start;
        let fill = Box::new(move |rows: Range<u64>, out: &mut Rows| {
            let count = usize::try_from(rows.end - rows.start).expect("a piece is short");
            let lattices = all.lattices_from(filter, part.start + rows.start).take(count);
            self.write(lattices.filter(|&lattice| query.admits(&mut Row::new(lattice))), out);
        });
        let source = if query.conditions.is_empty() {
            RowSource::Numbered { length, piece: PIECE, fill }
        } else {
            RowSource::Sifted { length, piece: PIECE, fill }
        };
        Listing { columns, source }
    }

    pub fn listing(self, list: List<'_>) -> Listing<'_> {
        numbered(self.columns(list.all.index()), list.length(), PIECE, move |rows, out| {
            self.write(rows.filter_map(|row| list.get(row)), out);
        })
    }
}

/// One cell, for a person. An empty one is a dash.
pub fn value(lattice: Lattice, column: Column) -> Text {
    match cell(&mut Row::new(lattice), column) {
        Cell::Number(number) => number.to_text(),
        Cell::Word(word) => word.to_text(),
        Cell::Matrix(matrix) => matrix.to_text(),
        _ => "–".to_text(),
    }
}

/// What a search has done to a list, as a sentence or two.
pub fn searched(query: &Query) -> Text {
    let only = (!query.conditions.is_empty())
        .then(|| format!("Only those with {}.", written(&query.conditions)));
    let sorted = query.order.map(|order| {
        let first = if order.descending { "largest" } else { "smallest" };
        format!("Sorted by {}, {first} first.", order.column.name())
    });
    Text::join(only.into_iter().chain(sorted), " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_cells_are_those_of_their_columns() {
        for lattice in &Sublattices::new(Index::clamped(36)) {
            let one_by_one = Column::USUAL.map(|column| cell(&mut Row::new(lattice), column));
            assert_eq!(
                format!("{:?}", usual_cells(lattice, lattice.kind())),
                format!("{one_by_one:?}")
            );
        }
    }
}
