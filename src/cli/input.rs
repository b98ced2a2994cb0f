//! Arguments, which may stand for standard input.

use std::io::Read;

use super::{
    Failure,
    output::{self, Format},
};
use crate::{
    figures::range::AxisRange,
    math::{Expansion, Filter, GaussianSearch, Lattice, Strategy},
    notation::{
        ParseError, Reading,
        input::{MAX_TEXT, decode},
        lattice::Given,
        read_count,
        stream::RowSpan,
    },
    text::Text,
};

/// The text of an argument; for `-`, all of standard input.
pub fn text(argument: &str) -> Result<String, Failure> {
    if argument.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic)) {
        return Err(Failure::Input(format!("there is no option {argument} here; see --help")));
    }
    if argument != "-" {
        return Ok(argument.to_owned());
    }
    let mut bytes = Vec::new();
    // Enough to see that even UTF-16 text is past the limit.
    let mut input = std::io::stdin().take(2 * MAX_TEXT as u64 + 3);
    input
        .read_to_end(&mut bytes)
        .map_err(|error| Failure::Other(format!("cannot read standard input: {error}")))?;
    Ok(decode(&bytes)?)
}

fn noted<T>(reading: Reading<T>) -> Reading<T> {
    output::notes(&reading.notes);
    reading
}

type Reader<T> = fn(&str) -> Result<Reading<T>, ParseError>;

pub fn read<T>(argument: &str, reader: Reader<T>) -> Result<Reading<T>, Failure> {
    Ok(noted(reader(&text(argument)?)?))
}

pub fn parsed<T>(argument: &str, reader: Reader<T>) -> Result<T, Failure> {
    read(argument, reader).map(|reading| reading.value)
}

/// The argument of a command that prints a list.
pub struct ListArgument<T> {
    pub value: T,
    /// What was read, unless the value was typed in its own spelling.
    pub read_as: Option<Text>,
}

pub fn list_argument<T>(
    argument: &str,
    reader: Reader<T>,
    spelling: fn(&T) -> String,
) -> Result<ListArgument<T>, Failure> {
    let Reading { value, shown, .. } = read(argument, reader)?;
    Ok(ListArgument { read_as: (spelling(&value) != argument).then_some(shown), value })
}

/// The text itself, for a figure that keeps what was typed.
pub fn checked_text<T>(argument: &str, reader: Reader<T>) -> Result<String, Failure> {
    let text = text(argument)?;
    noted(reader(&text)?);
    Ok(text)
}

/// An integer in `least..=most`, as the value of a flag.
pub fn count(text: &str, what: &'static str, least: u64, most: u64) -> Result<u64, ParseError> {
    Ok(noted(read_count(text, what, least, most)?).value)
}

fn given(argument: &str, columns: bool) -> Result<Reading<Given>, Failure> {
    let reading = Given::read(&text(argument)?, columns)?;
    reading.value.lattice(columns)?;
    Ok(noted(reading))
}

pub fn lattice(argument: &str, columns: bool) -> Result<Lattice, Failure> {
    Ok(given(argument, columns)?.value.lattice(columns)?)
}

pub fn range(text: &str) -> Result<AxisRange, ParseError> {
    Ok(noted(AxisRange::read(text)?).value)
}

pub fn row_count(text: &str) -> Result<u64, ParseError> {
    count(text, "a number of rows", 0, u64::MAX)
}

pub fn term_count(text: &str) -> Result<usize, ParseError> {
    let count = count(text, "the number of terms", 1, Expansion::MAX_TERMS as u64)?;
    Ok(usize::try_from(count).unwrap_or(Expansion::MAX_TERMS))
}

pub fn norm_bound(text: &str) -> Result<u64, ParseError> {
    count(text, "the bound on the norms", 1, GaussianSearch::MAX_NORM)
}

#[derive(clap::Args)]
pub struct Basis {
    /// One quoted argument: a basis "[5 2; 1 3]", more generators, "x + 5y = 0 mod 13", or "1/7(1,5)"
    #[arg(allow_hyphen_values = true)]
    basis: String,
    /// Take the columns as the vectors, not the rows
    #[arg(long)]
    pub columns: bool,
}

impl Basis {
    pub fn read(&self) -> Result<Reading<Given>, Failure> {
        given(&self.basis, self.columns)
    }
}

#[derive(clap::ValueEnum, Clone, Copy, Default)]
pub enum Order {
    /// A row step whenever there is one
    #[default]
    #[value(alias = "rows")]
    RowsFirst,
    /// A column step whenever there is one
    #[value(alias = "columns")]
    ColumnsFirst,
    /// A run of row steps, then a run of column steps, and so on
    #[value(alias = "alternate")]
    Alternating,
}

impl From<Order> for Strategy {
    fn from(order: Order) -> Self {
        match order {
            Order::RowsFirst => Self::RowsFirst,
            Order::ColumnsFirst => Self::ColumnsFirst,
            Order::Alternating => Self::Alternating,
        }
    }
}

#[derive(clap::ValueEnum, Clone, Copy)]
pub enum Only {
    Good,
    Bad,
}

impl Only {
    pub const fn filter(only: Option<Self>) -> Filter {
        match only {
            None => Filter::All,
            Some(Self::Good) => Filter::Good,
            Some(Self::Bad) => Filter::Bad,
        }
    }
}

/// Which rows of a list are wanted.
#[derive(clap::Args, Clone, Copy)]
pub struct Rows {
    /// Leave out the first K rows
    #[arg(long, value_name = "K", value_parser = row_count, allow_hyphen_values = true)]
    skip: Option<u64>,
    /// Stop after K rows
    #[arg(long, value_name = "K", value_parser = row_count, allow_hyphen_values = true)]
    limit: Option<u64>,
}

impl From<Rows> for RowSpan {
    fn from(Rows { skip, limit }: Rows) -> Self {
        Self { skip: skip.unwrap_or(0), limit }
    }
}

/// The options of a command that prints a list.
#[derive(clap::Args, Clone, Copy)]
pub struct ListOptions {
    /// How the rows are written
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
    #[command(flatten)]
    pub rows: Rows,
}
