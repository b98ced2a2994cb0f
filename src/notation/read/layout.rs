//! Finds the rows and cells of a matrix in the many ways that programs write one.

use super::{
    brackets::{self, Group, split},
    expression::{MINUS, THIN_SPACES, starts_with_group},
    input::{Input, ParseError, quoted},
    number::whole,
    prompt::{without_assignment, without_prompt},
};

/// The cells of a matrix, not yet read as numbers.
pub(super) struct Layout<'a> {
    pub rows: Vec<Vec<&'a str>>,
    /// A plain list, whose shape the text leaves open.
    pub flat: bool,
    pub transposed: bool,
}

type Found<'a> = Result<Layout<'a>, ParseError>;

const LINE_ENDS: [char; 2] = ['\n', '\r'];
const TRANSPOSES: [&str; 10] =
    ["~", ".'", "'", ".T", ".transpose()", "^T", "^t", "^{T}", "^\\top", "ᵀ"];

impl<'a> Layout<'a> {
    fn of(rows: Vec<Vec<&'a str>>) -> Self {
        Self { rows, flat: false, transposed: false }
    }

    fn flipped(self, flip: bool) -> Self {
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
        if text.contains("\\begin") {
            return latex(input, text);
        }
        brackets::check(input, text)?;
        let (text, flip) = without_suffixes(text.trim_matches('$'));
        Ok(general(input, text)?.flipped(flip))
    }
}

/// Drops a closing `;`, and tells whether the text ends in a sign for "transposed".
fn without_suffixes(text: &str) -> (&str, bool) {
    let mut text = text.trim_end_matches(|c: char| c == ';' || c.is_whitespace());
    let mut flip = false;
    while let Some(rest) = TRANSPOSES.iter().find_map(|sign| text.strip_suffix(sign))
        && rest.ends_with([')', ']', '}', '~', '\''])
    {
        (text, flip) = (rest, !flip);
    }
    (text, flip)
}

fn general<'a>(input: Input<'a>, text: &'a str) -> Found<'a> {
    let after_name =
        text.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.' || c == '_');
    let name = &text[..text.len() - after_name.len()];
    if !name.is_empty()
        && name != "Z"
        && let Some(group) = brackets::leading(after_name.trim_start())
    {
        return call(input, name, group);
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
    let mut found = Vec::new();
    while !text.is_empty() {
        let named = without_assignment(text).map_or(text, str::trim_start);
        let spanned = named.strip_prefix(['ℤ', 'Z']);
        let Some(group) = brackets::leading(spanned.unwrap_or(named)) else { return Vec::new() };
        found.push(group);
        text = group.after.trim_start();
        let separators: &[char] = if spanned.is_some() { &['+', '⊕'] } else { &[',', ';', '|'] };
        text = text.strip_prefix(separators).unwrap_or(text).trim_start();
    }
    found
}

/// `matrix(ZZ, 2, 2, [5, 2, 1, 3])` and its relatives.
fn call<'a>(input: Input<'a>, name: &'a str, group: Group<'a>) -> Found<'a> {
    let function = name.rsplit('.').next().unwrap_or(name).to_ascii_lowercase();
    let flip = match function.as_str() {
        "matrix" | "array" | "mat" | "matrixform" => false,
        "transpose" | "mattranspose" | "transposedmat" | "column_matrix" => true,
        _ => {
            return Err(
                input.error(name, format!("{} is not a known way to write a matrix", quoted(name)))
            );
        }
    };
    if !group.after.trim().is_empty() {
        let after = group.after.trim();
        return Err(input.error(after, format!("unexpected {} after the matrix", quoted(after))));
    }
    let mut arguments = split(group.inner, &[',']);
    let rings = ["ZZ", "QQ", "Z", "IntegerRing()", "Integers()", "Rationals()", "RationalField()"];
    arguments.retain(|argument| !rings.contains(argument) && !argument.starts_with("dtype"));
    let sides = arguments
        .iter()
        .take_while(|a| !a.is_empty() && a.bytes().all(|b| b.is_ascii_digit()))
        .count();
    let (sides, data) = arguments.split_at(sides);
    let (Some(first), Some(last), ..=2) = (data.first(), data.last(), sides.len()) else {
        return Err(input.error(group.inner, "expected the entries in brackets"));
    };
    if data.len() > 1 && brackets::leading(first).is_none() {
        return Err(input.error(first, format!("{} is not a ring of integers", quoted(first))));
    }
    let mut layout = general(input, brackets::join(group.inner, first, last))?;
    let side = |text: &str| Ok::<_, ParseError>(usize::try_from(whole(input, text)?).unwrap_or(0));
    if let Some(&height) = sides.first() {
        let count = layout.rows.iter().map(Vec::len).sum::<usize>();
        let height = side(height)?;
        let width = sides.get(1).map_or(Ok(count / height.max(1)), |width| side(width))?;
        if layout.flat && width > 0 {
            layout.rows = layout.rows[0].chunks(width).map(<[_]>::to_vec).collect();
        }
        if layout.rows.len() != height || height.checked_mul(width) != Some(count) {
            return Err(input.error(
                sides[0],
                format!("the size {height}×{width} does not fit the entries given"),
            ));
        }
    }
    // To these programs a plain list is a single row.
    Ok(Layout { flat: false, ..layout }.flipped(flip))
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

fn latex<'a>(input: Input<'a>, text: &'a str) -> Found<'a> {
    let malformed =
        || input.error(text, "expected \\begin{pmatrix} … \\end{pmatrix}, or a like environment");
    let (before, rest) = text.split_once("\\begin").ok_or_else(malformed)?;
    let (environment, end) = rest.split_once("\\end").ok_or_else(malformed)?;
    let name = brackets::leading(environment.trim_start()).ok_or_else(malformed)?;
    let end = brackets::leading(end.trim_start())
        .filter(|end| end.inner == name.inner)
        .ok_or_else(malformed)?;
    let body = match name.inner {
        "array" => brackets::leading(name.after.trim_start()).ok_or_else(malformed)?.after,
        _ if name.inner.ends_with("matrix") => name.after,
        _ => return Err(malformed()),
    };
    let before = without_prompt(without_decoration(before));
    let after = without_decoration(end.after);
    let transposed =
        TRANSPOSES.iter().chain(&["^{\\top}"]).find_map(|sign| after.strip_prefix(sign));
    for outside in [before, transposed.unwrap_or(after)].map(without_decoration) {
        if !outside.is_empty() {
            return Err(
                input.error(outside, format!("unexpected {} beside the matrix", quoted(outside)))
            );
        }
    }
    let rows = body.split("\\\\").filter(|row| !row.trim().is_empty());
    let rows = rows.map(|row| row.split('&').map(str::trim).collect());
    Ok(Layout::of(rows.collect()).flipped(transposed.is_some()))
}

/// Drops the dollars and delimiters that a LaTeX text begins with.
fn without_decoration(mut text: &str) -> &str {
    let marks = [
        "$",
        "\\left",
        "\\right",
        "\\bigl",
        "\\bigr",
        "\\displaystyle",
        "\\[",
        "\\]",
        "\\(",
        "\\)",
        "(",
        ")",
        "[",
        "]",
        ".",
        ",",
    ];
    while let Some(rest) = marks.iter().find_map(|mark| text.trim_start().strip_prefix(mark)) {
        text = rest;
    }
    text.trim()
}
