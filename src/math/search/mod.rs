//! Searching the lattices of one index by their columns.

mod column;
mod query;
mod scan;

#[cfg(feature = "gui")]
pub use self::scan::{MAX_SCANNED, MAX_SORTED};
pub use self::{
    column::{Column, Holds, Row},
    query::{Condition, Order, Other, Query, Sign},
    scan::{Found, List, Part},
};
