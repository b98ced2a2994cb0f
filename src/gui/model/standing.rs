//! How a list of lattices stands.

use std::sync::Arc;

use crate::math::{
    Filter, Sublattices,
    search::{Found, List},
};

#[derive(Clone, Default)]
pub enum Standing {
    #[default]
    Plain,
    Found(Arc<Found>),
    /// Its search is under way, was cancelled, or is too long for the window.
    Unknown,
}

impl Standing {
    pub fn list<'a>(&'a self, all: &'a Sublattices, filter: Filter) -> Option<List<'a>> {
        match self {
            Self::Plain => Some(List::plain(all, filter)),
            Self::Found(found) => Some(List::of(all, found)),
            Self::Unknown => None,
        }
    }
}
