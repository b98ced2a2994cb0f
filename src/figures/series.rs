//! The counts over a range, with summaries that let a plot keep every peak at any zoom.

use std::ops::Range;

use rayon::prelude::*;

use super::Error;
use crate::{
    math::{self, Counts, Index, IndexRange, Progress},
    notation::counts::Quantity,
};

/// The longest range that is plotted.
pub const MAX_VALUES: u64 = 1_000_000;
/// How many neighbours one summary stands for.
const BLOCK: usize = 16;

/// The least and the greatest of some values.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    pub low: f32,
    pub high: f32,
}

/// What a stretch of n amounts to.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// For each of [`Quantity::USUAL`].
    pub spreads: [Spread; 4],
    pub has_prime: bool,
    pub has_prime_square: bool,
}

impl Summary {
    const EMPTY: Self = Self {
        spreads: [Spread { low: f32::INFINITY, high: 0.0 }; 4],
        has_prime: false,
        has_prime_square: false,
    };

    fn joined(mut self, other: &Self) -> Self {
        for (spread, other) in self.spreads.iter_mut().zip(other.spreads) {
            // Plain comparisons: no value is NaN, and these vectorise.
            spread.low = if other.low < spread.low { other.low } else { spread.low };
            spread.high = if other.high > spread.high { other.high } else { spread.high };
        }
        self.has_prime |= other.has_prime;
        self.has_prime_square |= other.has_prime_square;
        self
    }
}

#[derive(Debug)]
pub struct Series {
    range: IndexRange,
    counts: Vec<Counts>,
    /// Plain, and divided by n.
    blocks: [Vec<Summary>; 2],
}

impl Series {
    pub fn check(range: IndexRange) -> Result<(), Error> {
        Ok(math::Error::check("the number of values in a plot", range.count(), MAX_VALUES)?)
    }

    pub fn compute(range: IndexRange, progress: &Progress) -> Result<Self, Error> {
        Self::check(range)?;
        progress.start(range.count());
        let length = range.segment_length();
        let mut counts = vec![Counts::default(); range.count() as usize];
        counts.par_chunks_mut(length as usize).enumerate().try_for_each(|(k, slots)| {
            slots.copy_from_slice(&range.part(k as u64 * length, length).counts()?);
            progress.advance(slots.len() as u64)
        })?;
        let mut series = Self { range, counts, blocks: Default::default() };
        series.blocks = [false, true].map(|per_n| {
            let starts = (0..series.counts.len() / BLOCK).map(|block| block * BLOCK);
            starts.map(|start| series.one_by_one(start..start + BLOCK, per_n)).collect()
        });
        Ok(series)
    }

    pub const fn range(&self) -> IndexRange {
        self.range
    }

    pub fn at(&self, n: Index) -> Option<Counts> {
        self.counts.get(n.get().checked_sub(self.range.first().get())? as usize).copied()
    }

    fn one_by_one(&self, offsets: Range<usize>, per_n: bool) -> Summary {
        offsets.fold(Summary::EMPTY, |summary, offset| {
            let (n, counts) = (self.range.first().get() + offset as u64, self.counts[offset]);
            let factor = if per_n { 1.0 / n.cast_signed() as f32 } else { 1.0 };
            let value = |quantity: Quantity| {
                quantity.among(counts).unwrap_or(0).cast_signed() as f32 * factor
            };
            summary.joined(&Summary {
                spreads: Quantity::USUAL.map(value).map(|value| Spread { low: value, high: value }),
                has_prime: n > 1 && counts.reduced == n,
                has_prime_square: counts.reduced == n + 1,
            })
        })
    }

    /// The summary of a part of the range, given as offsets from its start.
    pub fn summary(&self, offsets: Range<usize>, per_n: bool) -> Summary {
        let whole = offsets.start.div_ceil(BLOCK)..offsets.end / BLOCK;
        if whole.is_empty() {
            return self.one_by_one(offsets, per_n);
        }
        let ends = self.one_by_one(offsets.start..whole.start * BLOCK, per_n);
        let ends = ends.joined(&self.one_by_one(whole.end * BLOCK..offsets.end, per_n));
        self.blocks[usize::from(per_n)][whole].iter().fold(ends, Summary::joined)
    }
}
