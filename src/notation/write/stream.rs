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
pub enum RowSource<'a> {
    /// Any row is at hand, so pieces of `piece` rows are written on all cores.
    Numbered { length: u64, piece: u64, fill: Fill<'a> },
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
                write_numbered(&table, span.of(length), piece, &fill, progress, out)?;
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

/// Each thread takes the next piece, formats it, and writes it when the output is handed to it. So it
/// needs one buffer, which stays in its cache. A thread that fails hands nothing on, and all stop.
fn write_numbered(
    table: &Table,
    rows: Range<u64>,
    piece: u64,
    fill: &Fill,
    progress: &Progress,
    out: &mut Out,
) -> io::Result<()> {
    progress.start(rows.end - rows.start);
    let (hand_on, first_turn) = channel();
    let _ = hand_on.send(out);
    let queue = Mutex::new((rows.start, first_turn));
    let take_piece = || {
        let (next, last_turn) = &mut *queue.lock().ok()?;
        let (part, (hand_on, next_turn)) = (*next..rows.end.min(*next + piece), channel());
        *next = part.end;
        (!part.is_empty()).then(|| (part, std::mem::replace(last_turn, next_turn), hand_on))
    };
    let work = || {
        let mut sink = Rows { table, bytes: Vec::new(), first: false };
        while let Some((part, turn, hand_on)) = take_piece() {
            sink.bytes.clear();
            sink.first = part.start == rows.start;
            fill(part.clone(), &mut sink);
            let Ok(out) = turn.recv() else { break };
            out.write_all(&sink.bytes)?;
            out.flush()?;
            advance(progress, part.end - part.start)?;
            let _ = hand_on.send(out);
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
            .map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .fold(own, io::Result::and)
    })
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
