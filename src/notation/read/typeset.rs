//! Matrices as TeX and Word write them: cells between `&`, and rows between other marks.

use super::{
    brackets,
    input::{Input, quoted},
    layout::{Found, Layout, TRANSPOSES},
    prompt::without_prompt,
};

/// What stands before a matrix, in it, and after it, and what parts its rows.
struct Parts<'a> {
    before: &'a str,
    body: &'a str,
    after: &'a str,
    row_end: &'static str,
}

pub(super) fn is_typeset(text: &str) -> bool {
    text.contains("\\begin")
        || (text.contains("matrix") && text.contains("\\cr"))
        || text.contains('■')
}

fn environment(text: &str) -> Option<Parts<'_>> {
    let (before, rest) = text.split_once("\\begin")?;
    let (inside, end) = rest.split_once("\\end")?;
    let name = brackets::leading(inside.trim_start())?;
    let end = brackets::leading(end.trim_start()).filter(|end| end.inner == name.inner)?;
    let body = if name.inner == "array" {
        brackets::leading(name.after.trim_start())?.after
    } else {
        name.inner.ends_with("matrix").then_some(name.after)?
    };
    Some(Parts { before, body, after: end.after, row_end: "\\\\" })
}

/// Plain TeX's `\pmatrix{…}`, or Word's `■(…)`.
fn command(text: &str) -> Option<Parts<'_>> {
    let commands = [("\\pmatrix", "\\cr"), ("\\matrix", "\\cr"), ("■", "@")];
    let ((before, rest), row_end) =
        commands.into_iter().find_map(|(name, row_end)| Some((text.split_once(name)?, row_end)))?;
    let group = brackets::leading(rest.trim_start())?;
    Some(Parts { before, body: group.inner, after: group.after, row_end })
}

/// Drops the dollars, delimiters and spaces that a text begins with.
fn without_decoration(mut text: &str) -> &str {
    let marks = [
        "$",
        "\\left",
        "\\right",
        "\\bigl",
        "\\bigr",
        "\\displaystyle",
        "\\textstyle",
        "\\[",
        "\\]",
        "\\(",
        "\\)",
        "\\,",
        "\\;",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ".",
        ",",
    ];
    while let Some(rest) = marks.iter().find_map(|mark| text.trim_start().strip_prefix(mark)) {
        text = rest;
    }
    text.trim()
}

/// Drops the spacing that a row begins with: `[2pt]` or `\noalign{\medskip}`.
fn without_spacing(row: &str) -> &str {
    let row = row.trim_start();
    let argument = row.strip_prefix("\\noalign").or(row.starts_with('[').then_some(row));
    argument.and_then(|text| brackets::leading(text.trim_start())).map_or(row, |group| group.after)
}

pub(super) fn find<'a>(input: Input<'a>, text: &'a str) -> Found<'a> {
    let Parts { before, body, after, row_end } =
        environment(text).or_else(|| command(text)).ok_or_else(|| {
            input.error(text, "expected \\begin{pmatrix} … \\end{pmatrix}, or a like environment")
        })?;
    let after = without_decoration(after);
    let transposed = TRANSPOSES.iter().find_map(|sign| after.strip_prefix(sign));
    for outside in [without_prompt(without_decoration(before)), transposed.unwrap_or(after)]
        .map(without_decoration)
    {
        if !outside.is_empty() {
            return Err(
                input.error(outside, format!("unexpected {} beside the matrix", quoted(outside)))
            );
        }
    }
    let rows = body.split(row_end).map(without_spacing).filter(|row| !row.trim().is_empty());
    Ok(Layout::of(rows.map(|row| row.split('&').map(str::trim).collect()).collect())
        .flipped(transposed.is_some()))
}
