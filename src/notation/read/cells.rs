//! Cutting one row into its cells.

use super::{
    brackets::{self, split},
    characters::{THIN_SPACES, starts_with_group},
    doubt::Doubt,
    error::ParseError,
    input::{Input, span},
};

/// The strongest separator in a row. `None` leaves the spaces.
pub(super) fn separator(row: &str) -> Option<char> {
    let row = without_edges(row);
    [';', '|', '\t', ','].into_iter().find(|&separator| {
        let pieces = split(row, &[separator]);
        // A tab after a comma only aligns.
        pieces.len() > 1 && (separator != '\t' || !pieces[0].ends_with(','))
    })
}

fn without_edges(row: &str) -> &str {
    row.trim_matches('|').trim().trim_end_matches([';', ',', ' ', '\t'])
}

/// The cells of a row, without their quotation marks. Those at its end are never empty.
pub(super) fn cells(row: &str) -> Vec<&str> {
    let row = without_edges(row);
    let separator = separator(row);
    let cells = separator.map_or_else(|| words(row), |separator| split(row, &[separator]));
    let cells = cells.into_iter().filter(|cell| separator != Some('\t') || !cell.is_empty());
    let mut cells: Vec<&str> = cells.map(|cell| cell.trim_matches('"').trim()).collect();
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

/// Whether an ordinary space stands between two digits.
pub(super) fn has_spaced_digits(text: &str) -> bool {
    text.as_bytes()
        .windows(3)
        .any(|w| w[0].is_ascii_digit() && w[1] == b' ' && w[2].is_ascii_digit())
}

/// The same, unless a separator could also group digits.
pub(super) fn sure_cells<'a>(input: &Input, row: &'a str) -> Result<Vec<&'a str>, ParseError> {
    let is_tight = separator(row) == Some(',') && !row.contains(", ");
    let cells = cells(row);
    let is_padded =
        |cell: &str| cell.len() == 3 && cell.starts_with('0') && starts_with_group(cell);
    match cells.iter().find(|cell| is_padded(cell) || (is_tight && has_spaced_digits(cell))) {
        Some(cell) => Doubt::GroupsInRow.raise(input, cell, &[]).map(|()| cells.clone()),
        None => Ok(cells),
    }
}

/// Cuts at spaces, but keeps `10^12 + 39` and PARI/GP's `1.5 E3` whole. `5 -2` is two cells, as in MATLAB.
pub(super) fn words(row: &str) -> Vec<&str> {
    let is_operator = |c: char| "+-*/^×".contains(c);
    let pieces = brackets::split_where(row, |c, after| {
        c.is_whitespace() && !(THIN_SPACES.contains(&c) && starts_with_group(after))
    });
    let mut words: Vec<&str> = Vec::new();
    for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
        let continues = piece.chars().all(is_operator) || piece.starts_with(['*', '/', '^', '×']);
        let is_exponent = piece.strip_prefix('E').is_some_and(super::words::is_numeral);
        match words.last_mut() {
            Some(last)
                if continues
                    || last.ends_with(is_operator)
                    || (is_exponent && last.contains('.')) =>
            {
                *last = span(row, last, piece);
            }
            _ => words.push(piece),
        }
    }
    words
}

/// Whether what brackets enclose is several entries, and not one expression.
pub(super) fn holds_entries(inner: &str) -> bool {
    inner.contains([',', ';', '&', '|', '⟦']) || words(inner).len() > 1
}
