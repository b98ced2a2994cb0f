//! Writes a list of any length in constant memory.

use std::{
    io::{self, Write},
    ops::Range,
    sync::{Mutex, mpsc::channel},
    time::Duration,
};

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{
    digits,
    table::{Cell, Column, Table, TableFormat},
};
use crate::math::Progress;

/// More threads would only wait for their turn to write.
const MOST_THREADS: u64 = 16;

/// Where a list goes. Threads take turns with it.
pub type Out<'a> = dyn Write + Send + 'a;

/// Which rows of a list to write.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct RowSpan {
    pub skip: u64,
    pub limit: Option<u64>,
}

impl RowSpan {
    /// How many rows it needs from the start of a list, unless that is all.
    pub fn end(self) -> Option<u64> {
        self.limit.map(|limit| self.skip.saturating_add(limit))
    }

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
    /// Where each row ends, if that is needed.
    ends: Option<Vec<usize>>,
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
        if let Some(ends) = &mut self.ends {
            ends.push(self.bytes.len());
        }
    }

    /// The bytes of those rows that are wanted, once it is known how many were found before them.
    fn wanted(&self, wanted: &Range<u64>, found: &mut u64) -> &[u8] {
        let Some(ends) = &self.ends else { return &self.bytes };
        let before = *found;
        *found += ends.len() as u64;
        let [start, end] = [wanted.start, wanted.end].map(|row| {
            let rows =
                usize::try_from(row.saturating_sub(before)).unwrap_or(usize::MAX).min(ends.len());
            rows.checked_sub(1).map_or(0, |last| ends[last])
        });
        let is_first = before <= wanted.start && start < end;
        &self.bytes[start + if is_first { self.table.between_rows().len() } else { 0 }..end]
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
pub enum RowSource<'a> {
    /// Any row is at hand, so pieces of `piece` rows are written on all cores.
    Numbered { length: u64, piece: u64, fill: Fill<'a> },
    /// The same, but `fill` writes only some of the rows that it is given. Only those are counted.
    Sifted { length: u64, piece: u64, fill: Fill<'a> },
    /// Rows are found one after the other.
    Scanned(Scan<'a>),
}

/// A table that is computed as it is written.
pub struct Listing<'a> {
    pub columns: Vec<Column>,
    pub source: RowSource<'a>,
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
        out: &mut Out,
    ) -> io::Result<()> {
        let table = Table { format, columns: self.columns };
        out.write_all(table.head().as_bytes())?;
        let mut total = 0;
        match self.source {
            RowSource::Numbered { length, piece, fill } => {
                let pieces = Pieces { rows: span.of(length), piece, fill, wanted: None };
                pieces.write(&table, progress, out)?;
            }
            RowSource::Sifted { length, piece, fill } => {
                let pieces =
                    Pieces { rows: 0..length, piece, fill, wanted: Some(span.of(u64::MAX)) };
                pieces.write(&table, progress, out)?;
            }
            RowSource::Scanned(scan) => {
                scan(span.skip, progress, &mut |items| {
                    write_scanned(&table, items, span.limit, progress, out).map(|sum| total = sum)
                })?;
            }
        }
        out.write_all(table.foot(total).as_bytes())?;
        out.flush()
    }
}

/// Rows that are formatted on all cores.
struct Pieces<'a> {
    rows: Range<u64>,
    piece: u64,
    fill: Fill<'a>,
    /// If they are sifted: which of those that are left are written.
    wanted: Option<Range<u64>>,
}

/// The right to write next, and how many sifted rows have been found so far.
struct Turn<'a, 'b> {
    out: &'a mut Out<'b>,
    found: u64,
}

impl Pieces<'_> {
    /// Each thread takes the next piece, formats it, and writes it when the output is handed to it. So it
    /// needs one buffer, which stays in its cache. A thread that fails or writes the last wanted row
    /// hands nothing on, and all stop.
    fn write(self, table: &Table, progress: &Progress, out: &mut Out) -> io::Result<()> {
        let Self { rows, piece, fill, wanted } = self;
        progress.start(rows.end - rows.start);
        let (hand_on, first_turn) = channel();
        let _ = hand_on.send(Turn { out, found: 0 });
        let queue = Mutex::new((rows.start, first_turn));
        let take_piece = || {
            let (next, last_turn) = &mut *queue.lock().ok()?;
            let part = *next..rows.end.min(*next + piece);
            let (hand_on, next_turn) = channel();
            *next = part.end;
            (!part.is_empty()).then(|| (part, std::mem::replace(last_turn, next_turn), hand_on))
        };
        let work = || {
            let mut sink = Rows {
                table,
                bytes: Vec::new(),
                first: false,
                ends: wanted.as_ref().map(|_| Vec::new()),
            };
            while let Some((part, turn, hand_on)) = take_piece() {
                sink.bytes.clear();
                sink.ends.iter_mut().for_each(Vec::clear);
                sink.first = wanted.is_none() && part.start == rows.start;
                fill(part.clone(), &mut sink);
                let Ok(Turn { out, mut found }) = turn.recv() else { break };
                let bytes =
                    wanted.as_ref().map_or(&*sink.bytes, |wanted| sink.wanted(wanted, &mut found));
                if !bytes.is_empty() {
                    out.write_all(bytes)?;
                    out.flush()?;
                }
                advance(progress, part.end - part.start)?;
                if wanted.as_ref().is_some_and(|wanted| wanted.is_empty() || found >= wanted.end) {
                    break;
                }
                let _ = hand_on.send(Turn { out, found });
            }
            Ok(())
        };
        let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
        let threads = (rows.end - rows.start).div_ceil(piece).min(cores).min(MOST_THREADS);
        std::thread::scope(|scope| {
            let helpers: Vec<_> = (1..threads).map(|_| scope.spawn(work)).collect();
            let own = work();
            helpers
                .into_iter()
                .map(|helper| {
                    helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                })
                .fold(own, io::Result::and)
        })
    }
}

/// Returns the sum of the last column.
fn write_scanned(
    table: &Table,
    mut scan: impl Iterator<Item = Option<Vec<Cell>>>,
    limit: Option<u64>,
    progress: &Progress,
    out: &mut dyn Write,
) -> io::Result<u64> {
    let mut sink = Rows { table, bytes: Vec::new(), first: true, ends: None };
    let mut left = limit.unwrap_or(u64::MAX);
    let mut total = 0_u64;
    let mut flushed = Instant::now();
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
