//! The counts over a range, with summaries that let a plot keep every peak at any zoom.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    figures::Error,
    math::{self, Counts, Index, IndexRange, Primality, Progress},
    notation::counts::Quantity,
};

/// The longest range that is plotted.
pub const MAX_VALUES: u64 = 1_000_000;
/// How many neighbours one summary stands for.
const BLOCK: usize = 16;

/// What the counts of a plot are divided by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    One,
    N,
    /// σ(n), which makes them shares.
    Lattices,
}

impl Unit {
    const ALL: [Self; 3] = [Self::One, Self::N, Self::Lattices];

    pub const fn at(self, n: u64, lattices: u64) -> u64 {
        match self {
            Self::One => 1,
            Self::N => n,
            Self::Lattices => lattices,
        }
    }
}

/// The least and the greatest of some values.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Spread {
    pub low: f32,
    pub high: f32,
}

impl Spread {
    const EMPTY: Self = Self { low: f32::INFINITY, high: 0.0 };

    fn joined(self, other: Self) -> Self {
        // Plain comparisons: no value is NaN, and these vectorise.
        Self {
            low: if other.low < self.low { other.low } else { self.low },
            high: if other.high > self.high { other.high } else { self.high },
        }
    }
}

/// What a stretch of n amounts to.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Summary {
    lattices: Spread,
    reduced: Spread,
    bad: Spread,
    coprime: Spread,
    /// A bit for each kind of [`Primality`] that occurs.
    kinds: u32,
}

impl Summary {
    const EMPTY: Self = Self {
        lattices: Spread::EMPTY,
        reduced: Spread::EMPTY,
        bad: Spread::EMPTY,
        coprime: Spread::EMPTY,
        kinds: 0,
    };

    pub(super) const fn has(&self, kind: Primality) -> bool {
        self.kinds & (1 << kind as u8) != 0
    }

    /// `None` for a quantity that is not plotted.
    pub const fn spread(&self, quantity: Quantity) -> Option<Spread> {
        match quantity {
            Quantity::Lattices => Some(self.lattices),
            Quantity::Reduced => Some(self.reduced),
            Quantity::Bad => Some(self.bad),
            Quantity::Coprime => Some(self.coprime),
            Quantity::Plus => None,
        }
    }

    fn joined(self, other: &Self) -> Self {
        Self {
            lattices: self.lattices.joined(other.lattices),
            reduced: self.reduced.joined(other.reduced),
            bad: self.bad.joined(other.bad),
            coprime: self.coprime.joined(other.coprime),
            kinds: self.kinds | other.kinds,
        }
    }
}

/// The counts of one n, as plain memory.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
struct Row {
    lattices: u64,
    reduced: u64,
    coprime: u64,
}

impl From<Counts> for Row {
    fn from(Counts { lattices, reduced, coprime }: Counts) -> Self {
        Self { lattices, reduced, coprime }
    }
}

impl From<Row> for Counts {
    fn from(Row { lattices, reduced, coprime }: Row) -> Self {
        Self { lattices, reduced, coprime }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct CountTable {
    range: IndexRange,
    #[serde(with = "crate::bulk")]
    counts: Vec<Row>,
    /// Each as its place among the variants of [`Primality`].
    #[serde(with = "crate::bulk")]
    primality: Vec<u8>,
    /// A summary of each block of n, in one unit after the other.
    #[serde(with = "crate::bulk")]
    blocks: Vec<Summary>,
}

impl CountTable {
    pub fn check(range: IndexRange) -> Result<(), Error> {
        Ok(math::Error::check("the number of values in a plot", range.count(), MAX_VALUES)?)
    }

    pub fn compute(range: IndexRange, progress: &Progress) -> Result<Self, Error> {
        Self::check(range)?;
        progress.start(range.count());
        let length = range.segment_length();
        let mut counts = vec![Row::default(); range.count() as usize];
        counts.par_chunks_mut(length as usize).enumerate().try_for_each(|(k, slots)| {
            for (slot, counts) in
                slots.iter_mut().zip(range.part(k as u64 * length, length).counts()?)
            {
                *slot = counts.into();
            }
            progress.advance(slots.len() as u64)
        })?;
        let indices = (range.first().get()..=range.last().get()).into_par_iter();
        let primality = indices.map(|n| Index::clamped(n).primality() as u8).collect();
        let table = Self { range, counts, primality, blocks: Vec::new() };
        let starts = (0..table.counts.len() / BLOCK).map(|block| block * BLOCK);
        let blocks =
            Unit::ALL.into_iter().flat_map(|unit| starts.clone().map(move |start| (unit, start)));
        let blocks =
            blocks.map(|(unit, start)| table.one_by_one(start..start + BLOCK, unit)).collect();
        Ok(Self { blocks, ..table })
    }

    pub const fn range(&self) -> IndexRange {
        self.range
    }

    pub fn at(&self, n: Index) -> Option<Counts> {
        self.counts
            .get(n.get().checked_sub(self.range.first().get())? as usize)
            .copied()
            .map(Counts::from)
    }

    fn one_by_one(&self, offsets: Range<usize>, unit: Unit) -> Summary {
        offsets.fold(Summary::EMPTY, |summary, offset| {
            let n = self.range.first().get() + offset as u64;
            let counts = Counts::from(self.counts[offset]);
            let factor = 1.0 / unit.at(n, counts.lattices).cast_signed() as f32;
            let only = |count: u64| {
                let value = count.cast_signed() as f32 * factor;
                Spread { low: value, high: value }
            };
            summary.joined(&Summary {
                lattices: only(counts.lattices),
                reduced: only(counts.reduced),
                bad: only(counts.bad()),
                coprime: only(counts.coprime),
                kinds: 1 << self.primality[offset],
            })
        })
    }

    /// The summary of a part of the range, given as offsets from its start.
    pub fn summary(&self, offsets: Range<usize>, unit: Unit) -> Summary {
        let whole = offsets.start.div_ceil(BLOCK)..offsets.end / BLOCK;
        if whole.is_empty() {
            return self.one_by_one(offsets, unit);
        }
        let ends = self.one_by_one(offsets.start..whole.start * BLOCK, unit);
        let ends = ends.joined(&self.one_by_one(whole.end * BLOCK..offsets.end, unit));
        let blocks = &self.blocks[unit as usize * (self.counts.len() / BLOCK)..];
        blocks[whole].iter().fold(ends, Summary::joined)
    }
}
