//! The lists that the window copies and saves.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Outcome, SurveyGaussian, Work, saving::Done};
use crate::{
    gui::platform::Handover,
    math::{
        Error, Expansion, Filter, Index, IndexRange, Plus, Progress, Sublattices, gaussian::Listed,
    },
    notation::{
        counts::{self, Quantity},
        dialect::Dialect,
        lists::{self, Spelling},
        stream::{Listing, RowSpan},
        table::TableFormat,
    },
};

#[derive(Clone, Serialize, Deserialize)]
pub enum List {
    Lattices { n: Index, filter: Filter },
    Matrices { n: Index, coprime: bool },
    Orbits { n: Index, coprime: bool },
    Counts(IndexRange),
    Convergents(Arc<Expansion>),
    Plus { n: Index, orbits: bool },
    Gaussian { survey: SurveyGaussian, listed: Listed },
}

impl List {
    pub(super) fn with_listing<R>(
        &self,
        format: TableFormat,
        act: impl FnOnce(Listing) -> R,
    ) -> Result<R, Error> {
        Ok(match *self {
            Self::Lattices { n, filter } => act(lists::lattices(&Sublattices::new(n), filter)),
            Self::Matrices { n, coprime } => act(lists::matrices(&Sublattices::new(n), coprime)),
            Self::Orbits { n, coprime } => act(lists::orbits(&Sublattices::new(n), coprime)),
            Self::Counts(range) => act(counts::listing(range, &Quantity::USUAL)),
            Self::Convergents(ref expansion) => act(lists::convergents(expansion)),
            Self::Plus { n, orbits } => act(lists::plus(n, Plus::new(n)?, false, orbits)),
            Self::Gaussian { survey, listed } => {
                // A spreadsheet takes a cell such as -i for a formula.
                let spelling =
                    if format == TableFormat::Csv { Spelling::Parts } else { Spelling::Whole };
                act(lists::gaussian(&survey.search()?, listed, spelling))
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
        let (mut bytes, format) = (Vec::new(), TableFormat::In(self.dialect));
        self.list.with_listing(format, |listing| {
            listing.write(format, self.span, progress, &mut bytes)
        })??;
        Ok(Done { handover: Some(Handover::Text(String::from_utf8(bytes)?)), caveat: None })
    }
}
