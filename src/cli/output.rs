//! Results on standard output; messages and progress on standard error.

use std::{
    io::{self, IsTerminal, Write},
    sync::mpsc::{RecvTimeoutError, channel},
    time::Duration,
};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::Outcome;
use crate::{
    math::Progress,
    notation::{
        dialect::Dialect,
        stream::{Listing, RowSpan},
        table::TableFormat,
    },
    text::Text,
};

#[derive(clap::ValueEnum, Clone, Copy, Default, PartialEq, Eq)]
pub enum Format {
    /// For people
    #[default]
    Table,
    Csv,
    Json,
    Latex,
}

impl From<Format> for TableFormat {
    fn from(format: Format) -> Self {
        match format {
            Format::Table => Self::In(Dialect::Plain),
            Format::Csv => Self::Csv,
            Format::Json => Self::Json,
            Format::Latex => Self::In(Dialect::Latex),
        }
    }
}

pub fn print(text: &str) -> Outcome {
    let mut out = io::stdout().lock();
    Ok(out.write_all(text.as_bytes()).and_then(|()| out.flush())?)
}

pub fn remark(message: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "sailbasis: {message}");
}

/// What was left out of a text, or was in doubt in it.
pub fn notes(notes: &[String]) {
    for note in notes {
        remark(&format!("note: {note}"));
    }
}

/// A remark for a person who sends the output elsewhere. Scripts are spared it.
pub fn hint(message: &str) {
    if io::stderr().is_terminal() && !io::stdout().is_terminal() {
        remark(message);
    }
}

/// Runs `work`, with a bar on standard error if that is a terminal and the work takes a while.
pub fn with_progress<T>(progress: &Progress, work: impl FnOnce(&ProgressBar) -> T) -> T {
    let bar = ProgressBar::with_draw_target(Some(1000), ProgressDrawTarget::hidden());
    if !io::stderr().is_terminal() {
        return work(&bar);
    }
    let style = ProgressStyle::with_template("{bar:40} {percent}%  {elapsed}");
    bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let (running, finished) = channel::<()>();
    let result = std::thread::scope(|scope| {
        let bar = &bar;
        scope.spawn(move || {
            while finished.recv_timeout(Duration::from_millis(300))
                == Err(RecvTimeoutError::Timeout)
            {
                if bar.is_hidden() {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                }
                bar.set_position(progress.per_mille().into());
            }
        });
        let _running = running;
        work(bar)
    });
    bar.finish_and_clear();
    result
}

/// Standard output, which takes the bar away while it writes to the same terminal.
struct BesideBar<'a>(&'a ProgressBar);

impl Write for BesideBar<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.suspend(|| io::stdout().write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}

/// A table for people opens with what was read.
pub fn stream(
    read_as: Option<&Text>,
    listing: Listing,
    format: impl Into<TableFormat>,
    rows: impl Into<RowSpan>,
) -> Outcome {
    let format = format.into();
    if let Some(read_as) = read_as.filter(|_| format == Format::Table.into()) {
        print(&format!("read as  {}\n", read_as.ungrouped()))?;
    }
    if format == TableFormat::Csv && listing.has_long_numbers() {
        hint(crate::notation::stream::LONG_NUMBERS);
    }
    // In a larger pipe, writer and reader need not take turns. This fails on anything but a pipe.
    #[cfg(target_os = "linux")]
    let _ = rustix::pipe::fcntl_setpipe_size(io::stdout(), 1 << 20);
    let progress = Progress::default();
    Ok(with_progress(&progress, |bar| {
        let out: &mut crate::notation::stream::Out =
            if io::stdout().is_terminal() { &mut BesideBar(bar) } else { &mut io::stdout() };
        listing.write(format, rows.into(), &progress, out)
    })?)
}
