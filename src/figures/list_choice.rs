//! Which lattices of an index are listed, and in what order.

use serde::{Deserialize, Serialize};

use super::Error;
use crate::{
    math::{
        Filter, Index, Lattice,
        search::{Column, Holds, Order, Query},
    },
    notation::condition::{read_conditions, written},
};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ListChoice {
    pub filter: Filter,
    /// As they were typed.
    #[serde(rename = "where")]
    pub conditions: String,
    pub sort: Option<Column>,
    pub descending: bool,
}

impl ListChoice {
    pub fn of(filter: Filter, query: &Query) -> Self {
        Self {
            filter,
            conditions: written(&query.conditions),
            sort: query.order.map(|order| order.column),
            descending: query.order.is_some_and(|order| order.descending),
        }
    }

    /// Whether it needs no search.
    pub fn is_plain(&self) -> bool {
        self.sort.is_none() && self.conditions.trim().is_empty()
    }

    /// Refuses a choice that makes no list.
    pub fn query(&self) -> Result<Query, Error> {
        super::check_filter(self.filter)?;
        if self.sort.is_some_and(|column| column.holds() == Holds::Matrices) {
            return Err(crate::math::Error::MatricesUnsorted.into());
        }
        let typed = Some(self.conditions.trim()).filter(|typed| !typed.is_empty());
        let conditions = typed.map(read_conditions).transpose()?;
        Ok(Query {
            conditions: conditions.map(|reading| reading.value).unwrap_or_default(),
            order: self.sort.map(|column| Order { column, descending: self.descending }),
        })
    }

    /// Lists both kinds, if a newly selected lattice is of the other.
    pub fn follow(&mut self, lattice: Lattice) {
        // n = 1 has no bad lattice, and stepping through it keeps the filter.
        if lattice.index() > Index::MIN && lattice.kind().is_good() != (self.filter == Filter::Good)
        {
            self.filter = Filter::All;
        }
    }
}
