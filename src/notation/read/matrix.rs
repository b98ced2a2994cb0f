//! Matrices as people type and paste them.

use super::{
    frame::{Blanked, with_plain_characters},
    input::{Input, ParseError},
    layout::Layout,
    number::{bounded, whole},
};
use crate::math::{Error, LargerMatrix, Matrix, Vector};

/// The entries, row by row. A plain list of four is cut in two if `square` is set.
pub(super) fn entries(text: &str, square: bool) -> Result<Vec<Vec<i64>>, ParseError> {
    Input::new(text)?;
    let text = with_plain_characters(text.trim_start_matches('\u{feff}'));
    let mut failure = match bare_entries(&text, square) {
        Ok(rows) => return Ok(rows),
        Err(error) => error,
    };
    // Each step takes away more of the surroundings. The last that takes any names the cause.
    let unframed = Blanked::unframed(&text);
    for step in [
        Some(unframed.clone()),
        unframed.last_statement(),
        unframed.last_answer(),
        unframed.last_rows(),
    ]
    .into_iter()
    .flatten()
    {
        match Some(step.text()).filter(|rest| *rest != text).map(|rest| bare_entries(&rest, square))
        {
            Some(Ok(rows)) => return Ok(rows),
            Some(Err(error)) => failure = error,
            None => {}
        }
    }
    Err(failure)
}

fn bare_entries(text: &str, square: bool) -> Result<Vec<Vec<i64>>, ParseError> {
    let input = Input::new(text)?;
    let Layout { mut rows, flat, transposed } = Layout::find(input)?;
    let Some(width) = rows.first().map(Vec::len).filter(|&width| width > 0) else {
        return Err(ParseError::new("the matrix is empty: type one such as [5 2; 1 3]"));
    };
    // Bounds the work on a long paste; the callers state their own, lower limits.
    if rows.iter().map(Vec::len).sum::<usize>() > 128 {
        return Err(ParseError::new(
            "there are too many entries: they are past the limit of 8 a side for a matrix, and of 64 generators",
        ));
    }
    if square && flat && width == 4 {
        rows = rows[0].chunks(2).map(<[_]>::to_vec).collect();
    }
    let entry = |cell: &&str| {
        bounded(&whole(input, cell)?).ok_or_else(|| input.error(cell, Error::EntryTooLarge))
    };
    let values = rows.iter().map(|row| row.iter().map(entry).collect());
    let values: Vec<Vec<i64>> = values.collect::<Result<_, _>>()?;
    let width = values[0].len();
    if let Some(k) = rows.iter().position(|row| row.len() != width) {
        let cause = format!(
            "the rows differ in length: {width} in row 1, but {} in row {}",
            rows[k].len(),
            k + 1
        );
        return Err(input.error(rows[k].first().unwrap_or(&input.text()), cause));
    }
    Ok(if transposed {
        (0..width).map(|j| values.iter().map(|row| row[j]).collect()).collect()
    } else {
        values
    })
}

/// Reads one row or one column of two entries.
pub(super) fn parse_vector(text: &str) -> Result<Vector, ParseError> {
    match *entries(text, false)?.concat() {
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
    let rows = entries(text, true)?;
    match *rows.concat() {
        [a, b, c, d] if rows.len() == 2 => Ok(Matrix::new([[a, b], [c, d]])?),
        _ => Err(ParseError::new(format!(
            "expected a 2×2 matrix such as [5 2; 1 3], but this is {}×{}",
            rows.len(),
            rows[0].len()
        ))),
    }
}

/// Reads a non-negative matrix of up to 8×8 entries, in any form that [`parse_matrix`] knows.
///
/// # Errors
/// If the form is not understood, an entry is negative, or a side or an entry is past its limit.
pub fn parse_larger_matrix(text: &str) -> Result<LargerMatrix, ParseError> {
    let natural = |&entry: &i64| u64::try_from(entry).map_err(|_| Error::NegativeEntry(entry));
    let rows = entries(text, false)?;
    let rows = rows.iter().map(|row| row.iter().map(natural).collect());
    Ok(LargerMatrix::new(rows.collect::<Result<_, _>>()?)?)
}
