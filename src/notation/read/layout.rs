//! Finds the rows and cells of a matrix in the many ways that programs write one.

use super::{
    brackets::{self, Group, split},
    expression::{MINUS, THIN_SPACES, starts_with_group},
    input::{Input, ParseError},
    prompt::{without_assignment, without_prompt},
};

/// The cells of a matrix, not yet read as numbers.
pub(super) struct Layout<'a> {
    pub rows: Vec<Vec<&'a str>>,
    /// A plain list, whose shape the text leaves open.
    pub flat: bool,
    pub transposed: bool,
}

pub(super) type Found<'a> = Result<Layout<'a>, ParseError>;

const LINE_ENDS: [char; 2] = ['\n', '\r'];
pub(super) const TRANSPOSES: [&str; 11] =
    ["^{\\top}", "~", ".'", "'", ".T", ".transpose()", "^T", "^t", "^{T}", "^\\top", "ᵀ"];

impl<'a> Layout<'a> {
    pub fn of(rows: Vec<Vec<&'a str>>) -> Self {
        Self { rows, flat: false, transposed: false }
    }

    pub fn flipped(self, flip: bool) -> Self {
        Self { transposed: self.transposed != flip, ..self }
    }

    pub fn find(input: Input<'a>) -> Found<'a> {
        let mut text = without_prompt(input.text());
        // Julia prints a heading, and Macaulay2 the type after the rows.
        if let Some((heading, body)) = text.split_once(':')
            && heading.contains(" Matrix{")
        {
            text = body.trim();
        }
        if text.starts_with('|') && text.contains(": Matrix") {
            let end = text.rfind('|').unwrap_or(0);
            text = &text[..=end];
        }
        if super::typeset::is_typeset(text) {
            return super::typeset::find(input, text);
        }
        brackets::check(input, text)?;
        let text = text.trim_matches('$');
        // In (5,2)^T, (1,3)^T each sign only stands its vector upright.
        if groups(text).len() > 1 {
            return general(input, text);
        }
        let (bare, flip) = without_suffixes(text);
        // To PARI/GP, [[5,2],[1,3]]~ is a column of rows.
        let is_column_of_rows = text.trim_end_matches(';').ends_with('~')
            && matches!(groups(bare)[..], [outer] if groups(outer.inner).len() > 1);
        let (text, flip) = (bare, flip && !is_column_of_rows);
        Ok(general(input, text)?.flipped(flip))
    }
}

/// Drops a closing `;`, and tells whether the text ends in a sign for "transposed".
fn without_suffixes(text: &str) -> (&str, bool) {
    let mut text = text.trim_end_matches(|c: char| c == ';' || c.is_whitespace());
    if let Some((matrix, form)) = text.rsplit_once("//")
        && form.trim().ends_with("Form")
    {
        text = matrix.trim_end();
    }
    let mut flip = false;
    while let Some(rest) = TRANSPOSES.iter().find_map(|sign| text.strip_suffix(sign))
        && rest.ends_with([')', ']', '}', '~', '\''])
    {
        (text, flip) = (rest, !flip);
    }
    (text, flip)
}

pub(super) fn general<'a>(input: Input<'a>, text: &'a str) -> Found<'a> {
    let after_name =
        text.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.' || c == '_');
    let name = &text[..text.len() - after_name.len()];
    if !name.is_empty()
        && name != "Z"
        && let Some(group) = brackets::leading(after_name.trim_start())
    {
        return super::call::call(input, name, group);
    }
    match groups(text)[..] {
        [] => plain(input, text),
        [only] => {
            let inner = groups(only.inner);
            if only.open == '<' && inner.is_empty() && only.inner.contains('|') {
                let columns =
                    split(only.inner, &['|']).into_iter().map(|column| cells(input, column));
                return Ok(Layout::of(columns.collect::<Result<_, _>>()?).flipped(true));
            }
            let layout = general(input, only.inner)?;
            // [[5, 2, 1, 3]] is one row, not a list.
            Ok(Layout { flat: layout.flat && inner.is_empty(), ..layout })
        }
        ref several => {
            // In Maple, <a, b> is a column and <a | b> a row.
            let columns = several[0].after.trim_start().starts_with('|');
            if several[0].open == '<' && columns == several[0].inner.contains('|') {
                return Err(
                    input.error(text, "in Maple's notation write <<5,1>|<2,3>> or <5,2;1,3>")
                );
            }
            let rows = several.iter().map(|group| {
                if group.inner.contains(';') {
                    return Err(input.error(group.inner, "expected one row here, without “;”"));
                }
                cells(input, group.inner)
            });
            Ok(Layout::of(rows.collect::<Result<_, _>>()?).flipped(columns))
        }
    }
}

/// The brackets that make up the whole text, as in `(5,2),(1,3)` or `ℤ(5,2) + ℤ(1,3)`; else none.
fn groups(mut text: &str) -> Vec<Group<'_>> {
    let (mut found, mut signs) = (Vec::new(), 0);
    while !text.is_empty() {
        let named = without_assignment(text).map_or(text, str::trim_start);
        let spanned = named.strip_prefix(['ℤ', 'Z']);
        let Some(group) = brackets::leading(spanned.unwrap_or(named)) else { return Vec::new() };
        found.push(group);
        let upright = TRANSPOSES
            .iter()
            .find_map(|sign| group.after.strip_prefix(sign))
            .filter(|_| group.open == '(');
        text = upright.unwrap_or(group.after).trim_start();
        signs += usize::from(upright.is_some());
        let separators: &[char] = if spanned.is_some() { &['+', '⊕'] } else { &[',', ';', '|'] };
        text = text.strip_prefix(separators).unwrap_or(text).trim_start();
    }
    // A sign on some vectors only, or on a lone bracket, means something else.
    if signs == 0 || (signs == found.len() && signs > 1) { found } else { Vec::new() }
}

/// Rows without brackets of their own: one on each line, or between semicolons.
fn plain<'a>(input: Input<'a>, text: &'a str) -> Found<'a> {
    let is_blank = |line: &&str| line.trim_matches([',', ';', '"', '\t', ' ']).is_empty();
    let mut lines = split(text, &LINE_ENDS);
    lines.retain(|line| !is_blank(line));
    if let [line] = lines[..] {
        lines = split(line, &[';']);
        lines.retain(|line| !is_blank(line));
    }
    let bars = ['|', '⎡', '⎤', '⎢', '⎥', '⎣', '⎦'];
    let rows = lines
        .iter()
        .map(|line| cells(input, line.trim_matches(bars).trim().trim_end_matches([';', ','])));
    Ok(Layout { flat: lines.len() == 1, ..Layout::of(rows.collect::<Result<_, _>>()?) })
}

/// The cells of one row, cut at its strongest separator.
fn cells<'a>(input: Input<'a>, row: &'a str) -> Result<Vec<&'a str>, ParseError> {
    let separator = [';', '|', '\t', ','].into_iter().find(|&separator| {
        let pieces = split(row, &[separator]);
        // A tab after a comma only aligns.
        pieces.len() > 1 && (separator != '\t' || !pieces[0].ends_with(','))
    });
    let mut cells = separator.map_or_else(|| words(row), |separator| split(row, &[separator]));
    if separator == Some('\t') {
        cells.retain(|cell| !cell.is_empty());
    }
    for cell in &mut cells {
        let bytes = cell.as_bytes();
        let spaced = bytes
            .windows(3)
            .any(|w| w[0].is_ascii_digit() && w[1] == b' ' && w[2].is_ascii_digit());
        let padded = bytes.len() == 3 && bytes[0] == b'0' && starts_with_group(cell);
        if padded || (separator == Some(',') && spaced && !row.contains(", ")) {
            let cause = "it is in doubt whether commas and spaces part entries or group digits; write the numbers without them";
            return Err(input.error(cell, cause));
        }
        *cell = cell.trim_matches('"').trim();
    }
    Ok(cells)
}

/// Cuts at spaces, but keeps `10^12 + 39` whole. `5 -2` is two cells, as in MATLAB.
fn words(row: &str) -> Vec<&str> {
    let is_operator = |c: char| "+*/^·⋅×".contains(c) || MINUS.contains(&c);
    let pieces = brackets::split_where(row, |c, after| {
        c.is_whitespace() && !(THIN_SPACES.contains(&c) && starts_with_group(after))
    });
    let mut words: Vec<&str> = Vec::new();
    for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
        let continues =
            piece.chars().all(is_operator) || piece.starts_with(['*', '/', '^', '·', '⋅', '×']);
        match words.last_mut() {
            Some(last) if continues || last.ends_with(is_operator) => {
                *last = brackets::join(row, last, piece);
            }
            _ => words.push(piece),
        }
    }
    words
}
