//! The title and the header above a matrix. A line that could be a row or a factor is neither.

use super::{
    brackets,
    cells::{cells, holds_entries, separator},
    error::ParseError,
    input::{Input, from, lines},
    instructions,
    prompt::dangles,
    vocabulary::is_known,
    words,
    wrapping::Assignment,
};

pub(super) struct Headed<'a> {
    /// The last line that was left out, if it names columns.
    pub header: Option<&'a str>,
    pub body: &'a str,
}

impl<'a> Headed<'a> {
    pub fn of(input: &Input, text: &'a str) -> Result<Self, ParseError> {
        // In a field of one line, Julia's heading stands before the entries.
        let text = text
            .split_once("}:")
            .filter(|(size, _)| is_size(size))
            .map_or(text, |(_, rest)| rest.trim_start());
        let all = lines(text);
        let mut headed = Self { header: None, body: text };
        let Some(&last) = all.last() else { return Ok(headed) };
        let width = cells(last).len();
        for pair in all.windows(2) {
            let line = pair[0];
            let next = pair[1];
            let name = Assignment::of(line).filter(|assignment| assignment.value.is_empty());
            let mut header = None;
            if let Some(name) = name {
                if !name.script.is_empty() {
                    break;
                }
                name.check(input)?;
            } else if !is_size(line) {
                header = is_header(line, &cells(next), width).then_some(line);
                let is_words = || {
                    is_title(input, line)
                        && !could_be_row(line, last)
                        && !could_be_factor(line, last)
                };
                if header.is_none() && !is_words() {
                    break;
                }
                let is_numbered = |cell: &&str| cell.is_empty() || words::is_column_name(cell);
                let names_columns = header.is_some() && cells(line).iter().all(is_numbered);
                (if names_columns { instructions::check_header } else { instructions::check })(
                    input, line,
                )?;
                input.note(format!("the heading {} is left out", input.quote(line)));
            }
            headed = Self { header, body: from(text, next) };
        }
        Ok(headed)
    }
}

/// `2×2 Matrix{Int64}:` or `2x2 int64 matrix`. It is printed with the final entries, so its words are
/// no instruction.
fn is_size(line: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let kind = line
        .trim_start_matches(is_digit)
        .strip_prefix(['×', 'x'])
        .map(|rest| rest.trim_start_matches(is_digit));
    line.starts_with(is_digit)
        && kind
            .and_then(|kind| kind.strip_prefix(' '))
            .is_some_and(|kind| kind.starts_with(char::is_alphabetic))
}

/// Whether some cells are 0, 1, 2, … or 1, 2, 3, …
pub(super) fn count_up(cells: &[&str]) -> bool {
    let from = |first: usize| {
        cells.iter().zip(first..).all(|(cell, k)| cell.trim_end_matches('.') == k.to_string())
    };
    cells.len() > 1 && (from(0) || from(1))
}

/// Whether a line has a name for each column, or for each but a first one of labels.
fn is_header(line: &str, next_row: &[&str], width: usize) -> bool {
    let all = cells(line);
    let names = &all[all.iter().take_while(|cell| ["", "#"].contains(cell)).count()..];
    let has_labels = names.len() + 1 == next_row.len() && !next_row[0].is_empty();
    // R prints [,1] [,2], and pandas numbers the columns that have no name.
    let is_name =
        |cell: &&str| (words::is_name(cell) && !holds_vector(cell)) || cell.starts_with("[,");
    let is_numbered = has_labels && count_up(names) && (names[0] == "0" || names.len() < all.len());
    is_numbered
        || (names.len() > 1 && names.iter().all(is_name) && (all.len() == width || has_labels))
}

/// Whether brackets in a line hold entries, or the number to which a function is applied.
fn holds_vector(line: &str) -> bool {
    line.match_indices(brackets::OPEN).any(|(at, open)| {
        let inner = line[at + open.len()..]
            .split(|c| brackets::OPEN.contains(&c) || brackets::CLOSE.contains(&c))
            .next();
        let inner = inner.unwrap_or_default();
        let is_call = line[..at].ends_with(char::is_alphabetic);
        inner.contains(|c: char| c.is_ascii_digit())
            && !words::has_prose(inner)
            && !inner.contains('=')
            && (is_call || holds_entries(inner))
    })
}

/// Whether a line is plain words, perhaps between marks as in `** Basis **`.
fn is_title(input: &Input, line: &str) -> bool {
    let words = line.trim_start_matches(|c: char| !c.is_alphanumeric() && !"\\√".contains(c));
    let is_emphasised = line.chars().next() == line.chars().next_back();
    let is_symbol = |cell: &&str| {
        let symbol = cell.trim_matches([':', '(', ')']);
        words::is_name(symbol)
            && symbol.chars().all(|c| c.is_alphanumeric() || c == '_')
            && !is_known(symbol)
    };
    let value = Assignment::of(words).map(|assignment| assignment.value);
    words.starts_with(char::is_alphabetic)
        && (words::has_prose(words)
            || cells(line).iter().all(is_symbol)
            || value.is_some_and(words::is_numeral))
        && (is_emphasised || !dangles(line))
        && !holds_vector(line)
        && (brackets::check(input, line).is_ok() || !line.contains(['(', '[', '{', '⟦']))
}

/// Whether a line could be a row, with a label or with a spoiled cell.
fn could_be_row(line: &str, last: &str) -> bool {
    let numbers = |row: &[&str]| row.iter().filter(|cell| words::is_number(cell)).count();
    let row = cells(line);
    let last_row = cells(last);
    let is_like_a_row = row.len() == last_row.len() && separator(line) == separator(last);
    let is_caption =
        separator(line).is_none() && row.first().is_some_and(|word| words::is_caption(word));
    let is_entry = |cell: &&str| words::is_number(cell) || words::is_stand_in(cell);
    numbers(&row) >= numbers(&last_row).max(2)
        || (is_like_a_row && !is_caption && row.iter().any(is_entry))
        || words::is_stand_in(line)
}

/// Whether a line such as `M = 2` could go on in the brackets under it.
fn could_be_factor(line: &str, last: &str) -> bool {
    let Some((name, value)) = line.rsplit_once('=') else { return false };
    let name = name.trim_end().rsplit(' ').next().unwrap_or_default().to_lowercase();
    last.contains(brackets::CLOSE)
        && !value.is_empty()
        && !words::has_prose(value)
        && !["n", "det", "determinant", "index"].contains(&name.trim_start_matches('('))
}
