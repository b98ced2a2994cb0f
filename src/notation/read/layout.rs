//! The grammar of a matrix: one bracket or call between factors and signs, a list of vectors, or plain rows.

use super::{
    brackets::{self, Group, split},
    cells::{holds_entries, sure_cells},
    doubt::Doubt,
    error::ParseError,
    expression,
    input::{Input, up_to},
    instructions,
    rows::{Found, Layout, Written},
    table,
    wrapping::Assignment,
};
use crate::{math::real::Real, notation::SUPERSCRIPTS};

impl<'a> Layout<'a> {
    /// `None` if no bracket holds entries.
    pub fn in_brackets(input: &Input, text: &'a str) -> Option<Found<'a>> {
        match Vector::list(text).as_deref() {
            Some(vectors @ [_, _, ..]) => Some(of_vectors(input, text, vectors)),
            Some([only]) if only.name.is_none() => Some(single(input, text, only.opening)),
            _ => {
                let mut rest = text;
                while let Some(at) = rest.find(brackets::OPEN) {
                    let group = brackets::leading(&rest[at..])?;
                    let is_call = rest[..at].ends_with("diag");
                    if is_call || group.open == '⟦' || holds_entries(group.inner) {
                        return Some(single(input, text, &rest[at..]));
                    }
                    rest = group.after;
                }
                None
            }
        }
    }

    pub fn find(input: &Input, text: &'a str) -> Found<'a> {
        Self::in_brackets(input, text).unwrap_or_else(|| table::plain(input, text))
    }
}

/// The text after a sign for "transposed".
pub(super) fn after_transposition(text: &str) -> Option<&str> {
    let text = text.trim_start_matches(' ');
    let raised = || {
        let script = text.strip_prefix('^')?.trim_start();
        let (name, rest) = brackets::leading(script).map_or_else(
            || {
                let rest = script
                    .trim_start_matches('\\')
                    .trim_start_matches(|c: char| c.is_alphabetic() || c == '⊤');
                (up_to(script, rest), rest)
            },
            |group| (group.inner, group.after),
        );
        let name = name.trim_matches(['\\', '{', '}', ' ']);
        ["T", "t", "tr", "top", "intercal", "⊤"].contains(&name).then_some(rest)
    };
    let signs =
        ["~", ".'", "'", "’", ".transpose()", ".T", "ᵀ", "ᵗ", "// Transpose", "//Transpose"];
    signs.iter().find_map(|sign| text.strip_prefix(sign)).or_else(raised)
}

/// The text after `∈ ℤ²` or `// MatrixForm`, which say nothing about the entries.
fn after_remark(text: &str) -> Option<&str> {
    let text = text.trim_start();
    if let Some(form) = text.strip_prefix("//").map(str::trim_start) {
        let rest = form.trim_start_matches(char::is_alphabetic);
        return up_to(form, rest).ends_with("Form").then_some(rest);
    }
    let set = text.strip_prefix('∈')?.trim_start().trim_start_matches('\\');
    let rest = set.strip_prefix(['ℤ', 'ℚ', 'ℝ', 'ℕ', 'Z', 'Q', 'R', 'N'])?;
    Some(match rest.strip_prefix('^') {
        Some(size) if let Some(group) = brackets::leading(size) => group.after,
        Some(size) => size.strip_prefix(|c: char| c.is_ascii_digit())?,
        None => rest.trim_start_matches(SUPERSCRIPTS),
    })
}

/// One bracket of a list such as `u = (5,2), v = (1,3)` or `ℤ(5,2) + ℤ(1,3)`.
struct Vector<'a> {
    name: Option<Assignment<'a>>,
    /// The text from its bracket on.
    opening: &'a str,
    group: Group<'a>,
    is_transposed: bool,
}

impl<'a> Vector<'a> {
    /// `None` unless such brackets make up the whole text.
    fn list(mut text: &'a str) -> Option<Vec<Self>> {
        let mut found = Vec::new();
        let mut is_sum = None;
        while !text.is_empty() {
            let name = Assignment::of(text);
            let named = name.as_ref().map_or(text, |name| name.value);
            let spanned =
                named.strip_prefix(['ℤ', 'Z']).map(|rest| rest.trim_start_matches([' ', '*']));
            // A vector with no ℤ in a sum shifts the lattice.
            if *is_sum.get_or_insert(spanned.is_some()) != spanned.is_some() {
                return None;
            }
            let opening = spanned.unwrap_or(named);
            let group = binomial(opening).or_else(|| brackets::leading(opening))?;
            let transposed = after_transposition(group.after);
            found.push(Self { name, opening, group, is_transposed: transposed.is_some() });
            text = transposed.unwrap_or(group.after);
            text = after_remark(text).unwrap_or(text).trim_start();
            let separators: &[char] =
                if spanned.is_some() { &['+', '⊕'] } else { &[',', ';', '|'] };
            text = text.strip_prefix(separators).unwrap_or(text).trim_start();
            text = text.strip_prefix("and").unwrap_or(text).trim_start();
            text = text.strip_prefix('.').filter(|rest| rest.is_empty()).unwrap_or(text);
        }
        Some(found)
    }

    /// Its entries as one row, and whether it was written upright.
    fn layout(&self, input: &Input) -> Found<'a> {
        let mut is_transposed = self.is_transposed;
        if let Some(name) = &self.name {
            name.check(input)?;
            is_transposed ^= name.is_transposed();
            if !name.script.is_empty() && !name.is_transposed() {
                input.note(format!("{} is read as a part of the name", input.quote(name.script)));
            }
        }
        let mut group = self.group;
        while let Some(inner) = brackets::leading(group.inner)
            .filter(|inner| inner.open == '⟦' && inner.after.is_empty())
        {
            group = inner;
        }
        let rows = match group.open {
            '⟦' => typeset(group.inner),
            BINOMIAL => binomial_rows(group.inner),
            _ if group.inner.contains(';') => Vec::new(),
            _ => vec![sure_cells(input, group.inner)?],
        };
        let is_column = rows.len() > 1 && rows.iter().all(|row| row.len() == 1);
        if rows.len() != 1 && !is_column {
            let cause =
                "is no vector, and stands beside another: give one matrix, or a list of vectors";
            return Err(input.refusal(up_to(self.opening, self.group.after), cause));
        }
        Ok(Layout {
            written: if is_column == is_transposed { Written::Plainly } else { Written::Upright },
            ..Layout::of(vec![rows.concat()])
        })
    }
}

/// The first vector in a text: what stands before it, its entries, and what stands after it.
pub(super) struct Embedded<'a> {
    pub before: &'a str,
    pub entries: Vec<&'a str>,
    pub after: &'a str,
}

impl<'a> Embedded<'a> {
    pub fn find(input: &Input, text: &'a str) -> Result<Option<Self>, ParseError> {
        let mut rest = text;
        while let Some(at) = rest.find(|c| c == '\\' || brackets::OPEN.contains(&c)) {
            let opening = &rest[at..];
            let Some(group) = binomial(opening).or_else(|| brackets::leading(opening)) else {
                rest = &opening[opening.ceil_char_boundary(1)..];
                continue;
            };
            if group.open == BINOMIAL || holds_entries(group.inner) {
                let entries = Vector { name: None, opening, group, is_transposed: false }
                    .layout(input)?
                    .rows
                    .concat();
                let after = after_transposition(group.after).unwrap_or(group.after);
                return Ok(Some(Self {
                    before: up_to(text, opening).trim(),
                    entries,
                    after: after.trim(),
                }));
            }
            rest = group.after;
        }
        Ok(None)
    }
}

/// Stands for the bracket of `\binom{5}{2}`, which encloses both arguments.
const BINOMIAL: char = 'b';

fn binomial(text: &str) -> Option<Group<'_>> {
    let arguments =
        ["\\binom", "\\dbinom", "\\tbinom"].iter().find_map(|name| text.strip_prefix(name))?;
    let after = brackets::leading(brackets::leading(arguments)?.after)?.after;
    Some(Group { open: BINOMIAL, inner: up_to(arguments, after), after })
}

fn binomial_rows(arguments: &str) -> Vec<Vec<&str>> {
    std::iter::successors(brackets::leading(arguments), |group| brackets::leading(group.after))
        .map(|group| vec![group.inner])
        .collect()
}

fn typeset(inner: &str) -> Vec<Vec<&str>> {
    split(inner, &[';'])
        .into_iter()
        .filter(|row| !row.is_empty())
        .map(|row| split(row, &['&']))
        .collect()
}

fn of_vectors<'a>(input: &Input, text: &'a str, vectors: &[Vector<'a>]) -> Found<'a> {
    // In Maple, <a, b> is a column and <a | b> a row.
    let first = vectors[0].group;
    let are_columns = first.after.trim_start().starts_with('|');
    if first.open == '<' && are_columns == first.inner.contains('|') {
        return Err(input.error(text, "in Maple's notation write <<5,1>|<2,3>> or <5,2;1,3>"));
    }
    let each = vectors.iter().map(|vector| vector.layout(input)).collect::<Result<Vec<_>, _>>()?;
    let written = each[0].written;
    if each.iter().any(|vector| vector.written != written) {
        return Err(
            input.error(text, "rows and columns stand side by side: write all vectors in one way")
        );
    }
    let rows = each.into_iter().flat_map(|vector| vector.rows).collect();
    Ok(Layout { written, ..Layout::of(rows) }.of_columns(are_columns))
}

/// The matrix in the bracket that `opening` begins with, and what stands before and after it.
fn single<'a>(input: &Input, text: &'a str, opening: &'a str) -> Found<'a> {
    let Some(group) = brackets::leading(opening) else { return table::plain(input, text) };
    let before = up_to(text, opening);
    let front = before.trim_end_matches(' ');
    let factor = front.trim_end_matches(|c: char| c.is_ascii_alphabetic() || "._".contains(c));
    let name = front[factor.len()..].trim_start_matches('.');
    let (before, layout) = if name.is_empty() || name == "Z" || group.open == '⟦' {
        (before.trim_start_matches(['ℤ', 'Z']), bracket(input, group)?)
    } else {
        (
            up_to(text, name).trim_end_matches('\\'),
            super::call::call(input, name, group, |input, text| Layout::find(input, text))?,
        )
    };
    let mut rest = group.after;
    let mut flip = false;
    while let Some(after) = after_transposition(rest) {
        // To PARI/GP, [[5,2],[1,3]]~ is a column of rows.
        let is_column_of_rows = rest.trim_start().starts_with('~')
            && Vector::list(group.inner).is_some_and(|rows| rows.len() > 1);
        rest = after;
        flip = flip == is_column_of_rows;
    }
    let rest =
        after_remark(rest).unwrap_or(rest).trim().trim_end_matches([';', '.', ',', ':', ' ']);
    let factor = leading_factor(input, before, group)?.product(trailing_factor(input, rest)?);
    Ok(Layout { factor: layout.factor.clone().product(factor), ..layout.flipped(flip) })
}

fn bracket<'a>(input: &Input, group: Group<'a>) -> Found<'a> {
    let vectors = Vector::list(group.inner).unwrap_or_default();
    if group.open == '⟦' {
        return Ok(Layout::of(typeset(group.inner)));
    }
    if group.open == '<' && vectors.is_empty() && group.inner.contains('|') {
        let columns =
            split(group.inner, &['|']).into_iter().map(|column| sure_cells(input, column));
        return Ok(Layout::of(columns.collect::<Result<_, _>>()?).of_columns(true));
    }
    let layout = Layout::find(input, group.inner)?;
    if let [first, second, ..] = &vectors[..]
        && [group.open, first.group.open] == ['['; 2]
        && first.group.inner.contains(',')
        && up_to(first.group.after, second.opening).chars().all(|c| c == ' ')
    {
        let rows: Vec<String> =
            layout.rows.iter().map(|row| format!("[{}]", row.join(","))).collect();
        let rows = rows.join(",");
        Doubt::Columns.raise(input, group.inner, &[&format!("[{rows}]"), &format!("[{rows}]'")])?;
    }
    // [[5, 2, 1, 3]] is one row, not a list.
    Ok(Layout { is_flat: layout.is_flat && vectors.is_empty(), ..layout })
}

/// `2*`, `-`, or a number that touches the bracket, as in `2[5 2; 1 3]`.
fn leading_factor(input: &Input, before: &str, group: Group) -> Result<Real, ParseError> {
    let factor = before.trim();
    if factor.is_empty() {
        return Ok(Real::integer(1));
    }
    instructions::check(input, factor)?;
    let explicit =
        factor.trim_end_matches(".*").strip_suffix(['*', '×']).or(factor.strip_suffix(".*"));
    let is_typeset = group.open == '⟦' || group.inner.starts_with('⟦') || factor.contains('\\');
    let value = match explicit.unwrap_or(factor) {
        "-" => Real::integer(-1),
        factor => expression::factor(input, factor)?,
    };
    // Apart from the bracket, it may number an example or mark a list.
    if explicit.is_none() && !is_typeset && before.ends_with(char::is_whitespace) {
        let written = if factor == "-" { "-1" } else { factor };
        Doubt::NumberBeforeMatrix.raise(input, factor, &[&format!("{written}*[…]"), "[…]"])?;
    }
    Ok(value)
}

/// `*2` or `/2`.
fn trailing_factor(input: &Input, after: &str) -> Result<Real, ParseError> {
    match after {
        "" => Ok(Real::integer(1)),
        _ if after.starts_with(['*', '×', '/'])
            && !after.starts_with("**")
            && !after.starts_with("//") =>
        {
            expression::further_factors(input, after)
        }
        _ => Err(input.error(after, format!("unexpected {} after the matrix", input.quote(after)))),
    }
}
