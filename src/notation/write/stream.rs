//! Writes a list of any length in constant memory.

use std::{
    io::{self, Write},
    ops::Range,
    time::{Duration, Instant},
};

use rayon::prelude::*;

use super::{
    digits,
    table::{Cell, Column, Table, TableFormat},
};
use crate::math::Progress;

/// Which rows of a list to write.
#[derive(Clone, Copy, Debug, Default)]
pub struct RowSpan {
    pub skip: u64,
    pub limit: Option<u64>,
}

impl RowSpan {
    /// The rows that it leaves of a list of `length`.
    pub fn of(self, length: u64) -> Range<u64> {
        self.skip.min(length)..self.skip.saturating_add(self.limit.unwrap_or(u64::MAX)).min(length)
    }
}

/// Collects formatted rows.
pub struct Rows<'a> {
    table: &'a Table,
    bytes: Vec<u8>,
    first: bool,
}

impl Rows<'_> {
    /// Whole rows of numbers, one after the other. In the formats for programs this is several
    /// times as fast as [`Self::push`].
    pub fn push_numbers(&mut self, numbers: &[u64]) {
        let width = self.table.columns.len();
        if let Some(separator) = self.table.separator() {
            return digits::lines(&mut self.bytes, numbers, width, separator);
        }
        for row in numbers.chunks_exact(width) {
            self.push(&row.iter().copied().map(Cell::Number).collect::<Vec<_>>());
        }
    }

    pub fn push(&mut self, cells: &[Cell]) {
        self.table.row(&mut self.bytes, std::mem::take(&mut self.first), cells);
    }
}

/// Writes the rows with the given numbers.
type Fill<'a> = Box<dyn Fn(Range<u64>, &mut Rows) + Sync + 'a>;
/// Starts after the given number of rows, and reports to the progress. A `None` item is work that
/// found no row.
type Scan<'a> = Box<dyn FnOnce(u64, &Progress, &mut Reader) -> io::Result<()> + 'a>;
/// Takes as many items of a scan as it wants.
pub type Reader<'a> = dyn FnMut(&mut dyn Iterator<Item = Option<Vec<Cell>>>) -> io::Result<()> + 'a;

/// Where rows come from.
pub enum Supply<'a> {
    /// Any row is at hand, so pieces of `piece` rows are written on all cores.
    Numbered { length: u64, piece: u64, fill: Fill<'a> },
    /// Rows are found one after the other.
    Scanned(Scan<'a>),
}

/// A table that is computed as it is written.
pub struct Listing<'a> {
    pub columns: Vec<Column>,
    pub supply: Supply<'a>,
}

/// The most pieces that are computed at once: a few for each core, within a few megabytes.
fn max_batch() -> u64 {
    (4 * rayon::current_num_threads() as u64).min(16)
}

fn advance(progress: &Progress, work: u64) -> io::Result<()> {
    progress.advance(work).map_err(io::Error::other)
}

pub const LONG_NUMBERS: &str =
    "a spreadsheet rounds numbers past 15 digits: import these columns as text";

impl Listing<'_> {
    pub fn has_long_numbers(&self) -> bool {
        self.columns.iter().any(|column| column.width > 15)
    }

    pub fn write(
        self,
        format: TableFormat,
        span: RowSpan,
        progress: &Progress,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let table = Table { format, columns: self.columns };
        out.write_all(table.head().as_bytes())?;
        let mut total = 0;
        match self.supply {
            Supply::Numbered { length, piece, fill } => {
                write_numbered(&table, span.of(length), piece, &fill, progress, out)?;
            }
            Supply::Scanned(scan) => {
                scan(span.skip, progress, &mut |items| {
                    write_scanned(&table, items, span.limit, progress, out).map(|sum| total = sum)
                })?;
            }
        }
        out.write_all(table.foot(total).as_bytes())?;
        out.flush()
    }
}

fn write_numbered(
    table: &Table,
    rows: Range<u64>,
    piece: u64,
    fill: &Fill,
    progress: &Progress,
    out: &mut dyn Write,
) -> io::Result<()> {
    progress.start(rows.end - rows.start);
    // Batches grow from one piece, so that the first rows appear at once.
    let (mut next, mut batch) = (rows.start, 1);
    let mut ready: Vec<Vec<u8>> = Vec::new();
    let mut spare: Vec<Vec<u8>> = Vec::new();
    while next < rows.end || !ready.is_empty() {
        let end = rows.end.min(next + batch * piece);
        spare.resize_with(usize::try_from((end - next).div_ceil(piece)).unwrap_or(0), Vec::new);
        // The last batch is written while the next one is computed.
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                spare.par_iter_mut().enumerate().for_each(|(k, bytes)| {
                    let start = next + k as u64 * piece;
                    bytes.clear();
                    let mut sink =
                        Rows { table, bytes: std::mem::take(bytes), first: start == rows.start };
                    fill(start..end.min(start + piece), &mut sink);
                    *bytes = sink.bytes;
                });
            });
            ready.iter().try_for_each(|bytes| out.write_all(bytes)).and_then(|()| out.flush())
        })?;
        std::mem::swap(&mut ready, &mut spare);
        advance(progress, end - next)?;
        (next, batch) = (end, (2 * batch).min(max_batch()));
    }
    Ok(())
}

/// Returns the sum of the last column.
fn write_scanned(
    table: &Table,
    mut scan: impl Iterator<Item = Option<Vec<Cell>>>,
    limit: Option<u64>,
    progress: &Progress,
    out: &mut dyn Write,
) -> io::Result<u64> {
    let mut sink = Rows { table, bytes: Vec::new(), first: true };
    let (mut left, mut total, mut flushed) = (limit.unwrap_or(u64::MAX), 0_u64, Instant::now());
    let mut looked = 0_u8;
    while left > 0
        && let Some(found) = scan.next()
    {
        if let Some(cells) = found {
            sink.push(&cells);
            left -= 1;
            if let Some(Cell::Number(size)) = cells.last() {
                total = total.saturating_add(*size);
            }
        }
        looked = looked.wrapping_add(1);
        if looked == 0
            && (sink.bytes.len() > 1 << 16 || flushed.elapsed() > Duration::from_millis(50))
        {
            advance(progress, 0)?;
            out.write_all(&sink.bytes)?;
            out.flush()?;
            sink.bytes.clear();
            flushed = Instant::now();
        }
    }
    out.write_all(&sink.bytes)?;
    Ok(total)
}
