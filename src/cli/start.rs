//! Opening the window, and what happens when it cannot open.

use std::{ffi::OsStr, path::Path};

use super::{Failure, OpenWindow, Outcome, input::parsed, output};
use crate::{
    export,
    frontend::{
        link::{self, Opened},
        spec::Spec,
        start::{Start, WindowError},
    },
    math::{Filter, Index, Progress, Sublattices, search::List},
    notation::{dialect::Dialect, lattices, read_index, sentences, stream, table::TableFormat},
    scene::Theme,
    text::THIN,
};

/// How many lattices the summary lists.
const SUMMARY_ROWS: u64 = 30;
const WAY_OUT: &str = "`sailbasis render` draws figures to files without one, and `sailbasis --help` lists the other commands";

/// The link that an argument is, unless a file has its name.
fn link_in(argument: &OsStr) -> Option<&str> {
    argument.to_str().filter(|text| link::is_meant(text) && !Path::new(text).exists())
}

/// The figure in a PNG, or behind a link.
pub(super) fn saved(argument: &Path) -> Result<Spec, Failure> {
    let Some(text) = link_in(argument.as_os_str()) else { return spec_in(argument) };
    let Opened { figure, for_print, notes, .. } =
        link::read(text).map_err(|error| Failure::Input(error.to_string()))?;
    output::notes(&notes);
    let mut spec = Spec::new(figure, Theme::default());
    spec.for_print = for_print;
    Ok(spec)
}

fn spec_in(png: &Path) -> Result<Spec, Failure> {
    let json = export::png::read_spec(png)?;
    Spec::from_json(&json)
        .map_err(|error| Failure::Input(format!("cannot open {}: {error}", png.display())))
}

pub(super) fn window_only(argument: Option<&OsStr>, window: OpenWindow) -> Outcome {
    let start = match argument {
        None => Start::WhereItWasLeft,
        Some(argument) if let Some(link) = link_in(argument) => Start::Link(link.to_owned()),
        Some(argument) => {
            let path = Path::new(argument);
            let has_extension = path
                .extension()
                .and_then(OsStr::to_str)
                .is_some_and(|e| e.starts_with(char::is_alphabetic));
            match parsed(&argument.to_string_lossy(), read_index) {
                Ok(n) => Start::Index(n),
                Err(_) if has_extension || path.exists() => Start::Figure(Box::new(spec_in(path)?)),
                Err(failure) => return Err(failure),
            }
        }
    };
    window(start).map_err(|error| match error {
        WindowError::NoDisplay(_) => Failure::Other(format!("{error}; {WAY_OUT}")),
        WindowError::Failed(message) => Failure::Other(message),
    })
}

pub(super) fn window_or_summary(argument: Option<&str>, window: OpenWindow) -> Outcome {
    let n = argument.map(|argument| parsed(argument, read_index)).transpose().map_err(|failure| match failure {
        Failure::Input(cause) if argument.is_some_and(|text| text.starts_with(char::is_alphabetic)) => {
            Failure::Input(format!("{cause}; `sailbasis --help` lists the commands, and `sailbasis gui FILE.png` opens a picture"))
        }
        other => other,
    })?;
    match window(n.map_or(Start::WhereItWasLeft, Start::Index)) {
        Ok(()) => Ok(()),
        Err(WindowError::Failed(message)) => Err(Failure::Other(message)),
        Err(error @ WindowError::NoDisplay(_)) => {
            output::remark(&format!("{error}; {WAY_OUT}"));
            summary(n.unwrap_or(Index::clamped(12)))
        }
    }
}

fn summary(n: Index) -> Outcome {
    let all = Sublattices::new(n);
    let [lattices, good, bad] = sentences::census(&all);
    output::print(&format!("n = {n}: {lattices} = {good} + {bad}\n\n").replace(THIN, ""))?;
    let first = stream::RowSpan { skip: 0, limit: Some(SUMMARY_ROWS) };
    let format = TableFormat::In(Dialect::Plain);
    lattices::table(List::plain(&all, Filter::All)).write(
        format,
        first,
        &Progress::default(),
        &mut std::io::stdout(),
    )?;
    if all.count(Filter::All) > SUMMARY_ROWS {
        output::print(&format!("… `sailbasis lattices {n}` lists them all\n"))?;
    }
    Ok(())
}
