//! The figures that are a series of sails.

use super::sail::Look;
use crate::{
    cli::{
        Failure,
        input::{Only, Rows, parsed},
        search::{Search, searched},
    },
    figures::{AnyFigure, series},
    math::{
        Filter, Sublattices, examples,
        search::{List, Query},
    },
    notation::{read_index, read_range, stream::RowSpan},
};

/// A series: a frame for each n of A..B, choosing lattices as Play does
#[derive(clap::Args)]
pub struct Play {
    #[arg(allow_hyphen_values = true)]
    range: String,
    /// The lattice whose shape is followed
    #[arg(long, value_name = "BASIS", allow_hyphen_values = true)]
    from: Option<String>,
    #[command(flatten)]
    look: Look,
}

/// A series: a frame for each lattice of index N
#[derive(clap::Args)]
pub struct Lattices {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Take one kind
    #[arg(long, value_enum)]
    only: Option<Only>,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    rows: Rows,
    #[command(flatten)]
    look: Look,
}

impl Play {
    pub fn figures(self) -> Result<Vec<AnyFigure>, Failure> {
        let model = match &self.from {
            Some(basis) => crate::cli::input::lattice(basis, false)?,
            None => examples::GOOD,
        };
        Ok(series::play(
            parsed(&self.range, read_range)?,
            model,
            Filter::All,
            &self.look.with(Vec::new())?,
        )?)
    }
}

impl Lattices {
    pub fn figures(self) -> Result<Vec<AnyFigure>, Failure> {
        let all = Sublattices::new(parsed(&self.n, read_index)?);
        let (filter, span) = (Only::filter(self.only), RowSpan::from(self.rows));
        let query = self.search.query()?;
        // One row past the limit of a series is enough to refuse it.
        let wanted = span.end().unwrap_or(span.skip.saturating_add(series::MAX_FRAMES + 1));
        let search = || searched(&all, filter, 0..all.count(filter), &query, Some(wanted));
        let found = (query != Query::default()).then(search).transpose()?;
        let list = List { all: &all, filter, found: found.as_ref() };
        Ok(series::lattices(list, span, &self.look.with(Vec::new())?)?)
    }
}
