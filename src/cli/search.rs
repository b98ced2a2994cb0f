//! The options that search a list of lattices.

use std::ops::Range;

use strum::VariantArray;

use super::{Failure, output};
use crate::{
    math::{
        Filter, Progress, Sublattices,
        search::{Column, Found, Holds, Order, Query},
    },
    notation::{
        ParseError,
        condition::{parse_column, read_conditions},
    },
};

#[derive(clap::Args)]
pub struct Search {
    /// Only the lattices that meet comparisons joined by "and", such as "c = d and gcd > 1"; may be repeated
    #[arg(long = "where", value_name = "CONDITION", allow_hyphen_values = true)]
    conditions: Vec<String>,
    /// Sort by a column; ties stay in the list's order, and empty cells come last
    #[arg(long, value_name = "COLUMN", value_parser = sortable)]
    sort: Option<Column>,
    /// Sort with the largest first
    #[arg(long, requires = "sort")]
    descending: bool,
}

fn sortable(text: &str) -> Result<Column, ParseError> {
    let column = parse_column(text)?;
    Some(column)
        .filter(|column| column.holds() != Holds::Matrices)
        .ok_or_else(|| crate::math::Error::MatricesUnsorted.into())
}

/// A line for each column, for `--help`.
pub fn columns_help() -> String {
    let line = |column: &Column| format!("\n  {:<14}{}", column.name(), column.help());
    "Columns:".to_owned() + &Column::VARIANTS.iter().map(line).collect::<String>()
}

impl Search {
    pub fn query(&self) -> Result<Query, Failure> {
        let mut conditions = Vec::new();
        for text in &self.conditions {
            let reading = read_conditions(text)
                .map_err(|error| Failure::Input(format!("in --where, {error}")))?;
            output::notes(&reading.notes);
            conditions.extend(reading.value);
        }
        Ok(Query {
            conditions,
            order: self.sort.map(|column| Order { column, descending: self.descending }),
        })
    }
}

/// With a bar, if it takes a while.
pub fn searched(
    all: &Sublattices,
    filter: Filter,
    part: Range<u64>,
    query: &Query,
    wanted: Option<u64>,
) -> Result<Found, Failure> {
    let progress = Progress::default();
    Ok(output::with_progress(&progress, |_| query.search(all, filter, part, wanted, &progress))?)
}
