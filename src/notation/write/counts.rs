//! The lists of counts over a range of n.

use serde::{Deserialize, Serialize};

use super::{
    lists::numbered,
    stream::Listing,
    table::{Cell, Column},
};
use crate::math::{
    Counts, Dimension, Index, IndexRange, Plus, Progress,
    counts::{Segment, SieveColumns},
};

/// The n that share one tally for ab + cd, and the fewest for which a tally beats a search.
const PLUS_PIECE: u64 = 1 << 15;
const FEWEST_TALLIED: u64 = 16;

/// A number attached to each n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::VariantArray)]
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
        match self {
            Self::Lattices => "lattices",
            Self::Reduced => "reduced",
            Self::Bad => "bad",
            Self::Coprime => "coprime",
            Self::Plus => "plus",
        }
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
pub fn listing(range: IndexRange, of: &[Quantity]) -> Listing<'_> {
    let has = |quantity: Quantity| of.contains(&quantity);
    let wanted = SieveColumns {
        lattices: has(Quantity::Lattices) || has(Quantity::Bad),
        reduced: has(Quantity::Reduced) || has(Quantity::Bad),
        coprime: has(Quantity::Coprime),
    };
    let last = range.last().get();
    let columns = of.iter().map(|quantity| Column::up_to(quantity.name(), 7 * last));
    let columns = std::iter::once(Column::up_to("n", last)).chain(columns).collect();
    let piece = if has(Quantity::Plus) { PLUS_PIECE } else { range.segment_length() };
    numbered(columns, range.count(), piece, move |rows, out| {
        let part = range.part(rows.start, rows.end - rows.start);
        let Segment { lattices, reduced, coprime } = part.segment(wanted);
        let plus = if has(Quantity::Plus) { plus_counts(part) } else { Vec::new() };
        let first = part.first().get();
        let width = 1 + of.len();
        let length = usize::try_from(part.count()).expect("a piece is short");
        // Column by column keeps each loop simple, and short blocks keep them in the cache.
        let mut numbers = vec![0; 512 * width];
        for start in (0..length).step_by(512) {
            let numbers = &mut numbers[..(length - start).min(512) * width];
            let n = |offset: usize| first + offset as u64;
            ColumnPlace { column: 0, width, start }.fill(numbers, n);
            for (column, quantity) in (1..).zip(of) {
                let place = ColumnPlace { column, width, start };
                match quantity {
                    Quantity::Lattices => place.fill(numbers, |k| lattices[k]),
                    Quantity::Reduced => place.fill(numbers, |k| reduced[k]),
                    Quantity::Bad => place.fill(numbers, |k| lattices[k] - reduced[k]),
                    Quantity::Coprime => place.fill(numbers, |k| coprime[k]),
                    Quantity::Plus => place.fill(numbers, |k| plus[k]),
                }
            }
            out.push_numbers(numbers);
        }
    })
}

/// One column in rows of `width` numbers, whose first row has the number `start`.
#[derive(Clone, Copy)]
struct ColumnPlace {
    column: usize,
    width: usize,
    start: usize,
}

impl ColumnPlace {
    fn fill(self, numbers: &mut [u64], value: impl Fn(usize) -> u64) {
        for (row, k) in numbers.chunks_exact_mut(self.width).zip(self.start..) {
            row[self.column] = value(k);
        }
    }
}

/// For a range within the limit.
#[cold]
fn plus_counts(range: IndexRange) -> Vec<u64> {
    if range.count() >= FEWEST_TALLIED {
        return crate::math::plus::counts(range);
    }
    let count = |n: Index| Plus::new(n)?.count(&Progress::default());
    range
        .indices()
        .map(count)
        .collect::<Result<_, _>>()
        .expect("the caller has checked the limit, and nothing cancels")
}

/// The number of sublattices of ℤᵈ for each n.
pub fn in_dimension<'a>(range: IndexRange, dimension: Dimension) -> Listing<'a> {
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
