//! Matrices as people type and paste them.
//!
//! ```text
//! matrix = {heading line} (labelled rows | wrapped layout)
//! ```

use super::{
    Reading, brackets,
    error::ParseError,
    expression::{Domain, evaluate},
    heading::Headed,
    input::Input,
    instructions,
    number::bounded,
    offer,
    prompt::last_answer,
    rows::{Found, Layout, Written},
    table,
    wrapping::{Assignment, Unwrapped, unmarked},
};
use crate::{
    math::{Error, LargerMatrix, Matrix, Vector, real::Real},
    text::{Text, ToText, text},
};

pub(super) const MAX_GENERATORS: usize = 64;

pub(super) struct Entries {
    /// They are equally long, and not empty.
    pub rows: Vec<Vec<i64>>,
    pub written: Written,
}

fn layout<'a>(input: &Input, text: &'a str) -> Found<'a> {
    let headed = Headed::of(input, text)?;
    if let Some(labelled) = table::labelled(input, headed.body) {
        return labelled;
    }
    // In a list of named vectors, each name stays with its own.
    let is_listed = |name: &Assignment| !name.script.is_empty() && name.value.contains('=');
    let Unwrapped { value: text, transposition } = Unwrapped::of(input, headed.body, is_listed)?;
    brackets::check(input, text)?;
    if let Some(sign) = transposition {
        input.note(format!(
            "{} marks the transpose, so each row becomes a column",
            input.quote(sign)
        ));
    }
    let layout = Layout::in_brackets(input, text)
        .unwrap_or_else(|| table::under_header(input, &headed, table::plain(input, text)?));
    Ok(layout?.flipped(transposition.is_some()))
}

fn entry(input: &Input, cell: &str, factor: &Real) -> Result<i64, ParseError> {
    if cell.is_empty() {
        return Err(input.error(cell, "a cell is empty: its number is missing"));
    }
    instructions::check(input, cell)?;
    table::check_cell(input, cell)?;
    let value = evaluate(input, unmarked(cell), Domain::Whole)?.value.product(factor.clone());
    let times = if *factor == Real::integer(1) { "" } else { "times the factor " };
    let whole =
        value.whole().ok_or_else(|| input.refusal(cell, format!("{times}is not an integer")))?;
    bounded(whole).ok_or_else(|| input.error(cell, Error::EntryTooLarge))
}

impl Entries {
    /// A plain list of four is cut in two if `square` is set.
    pub fn of(input: &Input, text: &str, square: bool) -> Result<Self, ParseError> {
        let Layout { mut rows, is_flat, is_transposed, written, factor } = layout(input, text)?;
        let Some(width) = rows.first().map(Vec::len).filter(|&width| width > 0) else {
            return Err(ParseError::new("the matrix is empty: type one such as [5 2; 1 3]"));
        };
        // Bounds the work on a long paste; the callers state their own, lower limits.
        if rows.iter().map(Vec::len).sum::<usize>() > 2 * MAX_GENERATORS {
            return Err(ParseError::new(format!(
                "there are too many entries: they are past the limit of {} a side for a matrix, and of {} generators",
                LargerMatrix::MAX_SIDE,
                MAX_GENERATORS
            )));
        }
        if square && is_flat && width == 4 {
            rows = rows[0].chunks(2).map(<[_]>::to_vec).collect();
        }
        let values =
            rows.iter().map(|row| row.iter().map(|cell| entry(input, cell, &factor)).collect());
        let values: Vec<Vec<i64>> = values.collect::<Result<_, _>>()?;
        check_lengths(input, &rows)?;
        let column = |j: usize| values.iter().map(|row| row[j]).collect();
        let rows = if is_transposed { (0..values[0].len()).map(column).collect() } else { values };
        Ok(Self { rows, written })
    }

    /// For a reader to which rows and columns differ.
    fn as_rows(input: &Input, square: bool) -> Result<Vec<Vec<i64>>, ParseError> {
        let Self { rows, written } = Self::of(input, last_answer(input), square)?;
        if written == Written::Upright {
            input.note("each column vector becomes a row of the matrix. To keep them as columns, write one matrix");
        }
        Ok(rows)
    }
}

/// Blames the first row that is not as long as most are.
fn check_lengths(input: &Input, rows: &[Vec<&str>]) -> Result<(), ParseError> {
    let share = |row: &&Vec<&str>| {
        (rows.iter().filter(|other| other.len() == row.len()).count(), row.len())
    };
    let usual = rows.iter().max_by_key(share).map_or(0, Vec::len);
    let Some(k) = rows.iter().position(|row| row.len() != usual) else { return Ok(()) };
    let cause = format!(
        "the rows differ in length: {} in row {}, but {usual} in another",
        rows[k].len(),
        k + 1
    );
    Err(input.error(rows[k].first().unwrap_or(&input.text()), cause))
}

/// Reads one row or one column of two entries.
pub(super) fn parse_vector(text: &str) -> Result<Vector, ParseError> {
    let input = Input::new(text)?;
    match *Entries::of(&input, last_answer(&input), false)?.rows.concat() {
        [x, y] => Ok(Vector::new(x, y)),
        _ => Err(ParseError::new("expected a vector with two entries, such as (5, 1)")),
    }
}

/// Reads a 2×2 matrix, written by hand or by a spreadsheet, PARI/GP, Sage, Magma, Mathematica,
/// Python, GAP, MATLAB, Maple, Macaulay2 or LaTeX.
///
/// ```
/// use sailbasis::notation::parse_matrix;
/// assert_eq!(parse_matrix("[5,1;2,3]~")?, parse_matrix("{{5, 2}, {1, 3}}")?);
/// # Ok::<(), sailbasis::notation::ParseError>(())
/// ```
///
/// # Errors
/// If the form is not understood, the size is not 2×2, or an entry is past the limit.
pub fn parse_matrix(text: &str) -> Result<Matrix, ParseError> {
    read_matrix(text).map(|reading| reading.value)
}

pub(crate) fn read_matrix(text: &str) -> Result<Reading<Matrix>, ParseError> {
    offer::read(text, offer::four_entries, square)
}

fn square(input: &Input) -> Result<Reading<Matrix>, ParseError> {
    let rows = Entries::as_rows(input, true)?;
    let matrix = match *rows.concat() {
        [a, b, c, d] if rows.len() == 2 => Matrix::new([[a, b], [c, d]])?,
        _ => {
            let size = format!("{}×{}", rows.len(), rows[0].len());
            return Err(ParseError::new(format!(
                "expected a 2×2 matrix such as [5 2; 1 3], but this is {size}"
            )));
        }
    };
    Ok(input.reading(matrix, matrix.to_text()))
}

/// Reads a non-negative matrix of up to 8×8 entries, in any form that [`parse_matrix`] knows.
///
/// # Errors
/// If the form is not understood, an entry is negative, or a side or an entry is past its limit.
pub fn parse_larger_matrix(text: &str) -> Result<LargerMatrix, ParseError> {
    read_larger_matrix(text).map(|reading| reading.value)
}

pub(crate) fn read_larger_matrix(text: &str) -> Result<Reading<LargerMatrix>, ParseError> {
    let input = Input::new(text)?;
    let rows = Entries::as_rows(&input, false)?;
    let shown = text!("$[{}]$", Text::join(rows.iter().map(|row| Text::join(row, ", ")), "; "));
    let natural = |&entry: &i64| u64::try_from(entry).map_err(|_| Error::NegativeEntry(entry));
    let rows = rows.iter().map(|row| row.iter().map(natural).collect());
    Ok(input.reading(LargerMatrix::new(rows.collect::<Result<_, _>>()?)?, shown))
}
