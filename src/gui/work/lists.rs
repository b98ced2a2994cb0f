//! The lists that the window copies and saves.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Done, Outcome, Work};
use crate::{
    gui::platform::Handover,
    math::{
        Error, Expansion, Filter, GaussianSearch, Index, IndexRange, Plus, Progress, Sublattices,
        gaussian::Listed,
        search::{self, Found},
    },
    notation::{
        counts::{self, Quantity},
        dialect::Dialect,
        lattices,
        lists::{self, Spelling},
        stream::{Listing, RowSpan},
        table::TableFormat,
    },
};

#[derive(Clone, Serialize, Deserialize)]
pub enum List {
    Lattices {
        n: Index,
        filter: Filter,
        found: Option<Arc<Found>>,
    },
    Matrices {
        n: Index,
        coprime: bool,
    },
    /// From a page on.
    Orbits {
        n: Index,
        coprime: bool,
        first: u64,
    },
    Counts(IndexRange),
    Convergents(Arc<Expansion>),
    Plus {
        n: Index,
        orbits: bool,
    },
    Gaussian {
        search: GaussianSearch,
        listed: Listed,
    },
}

impl List {
    pub(super) fn with_listing<R>(
        &self,
        format: TableFormat,
        act: impl FnOnce(Listing) -> R,
    ) -> Result<R, Error> {
        Ok(match *self {
            Self::Lattices { n, filter, ref found } => act(lattices::table(search::List {
                all: &Sublattices::new(n),
                filter,
                found: found.as_deref(),
            })),
            Self::Matrices { n, coprime } => act(lists::matrices(&Sublattices::new(n), coprime)),
            Self::Orbits { n, coprime, first } => {
                act(lists::orbits(&Sublattices::new(n), coprime, first))
            }
            Self::Counts(range) => act(counts::listing(range, &Quantity::USUAL)),
            Self::Convergents(ref expansion) => act(lists::convergents(expansion)),
            Self::Plus { n, orbits } => act(lists::plus(n, Plus::new(n)?, false, orbits)),
            Self::Gaussian { ref search, listed } => {
                // A spreadsheet takes a cell such as -i for a formula.
                let spelling =
                    if format == TableFormat::Csv { Spelling::Parts } else { Spelling::Whole };
                act(lists::gaussian(search, listed, spelling))
            }
        })
    }

    pub fn has_long_numbers(&self) -> bool {
        self.with_listing(TableFormat::Csv, |listing| listing.has_long_numbers()) == Ok(true)
    }
}

#[derive(Serialize, Deserialize)]
pub struct CopyList {
    pub list: List,
    pub span: RowSpan,
    pub dialect: Dialect,
}

impl Work for CopyList {
    type Output = Done;

    fn run(self, progress: &Progress) -> Outcome<Done> {
        let mut bytes = Vec::new();
        let format = TableFormat::In(self.dialect);
        self.list.with_listing(format, |listing| {
            listing.write(format, self.span, progress, &mut bytes)
        })??;
        Ok(Done { handover: Some(Handover::Text(String::from_utf8(bytes)?)), caveat: None })
    }
}
