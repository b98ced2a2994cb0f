//! The frame of a paste: comments, fences, rules and boxes, none of which can hold a part of a value.

use super::{characters::LINE_ENDS, words};

/// What may part the cells of a row.
const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

pub(super) struct Unframed<'a> {
    /// With spaces for the frame, byte for byte, so that the rest keeps its place.
    pub text: String,
    /// The comments that hold a number or an instruction, or touch a number.
    pub telling_comments: Vec<&'a str>,
}

impl<'a> Unframed<'a> {
    pub fn of(typed: &'a str) -> Self {
        let mut unframed = Self { text: String::new(), telling_comments: Vec::new() };
        for whole in typed.split_inclusive(LINE_ENDS) {
            let line = whole.trim_end_matches(LINE_ENDS);
            let (kept, comment) = line.split_at(comment_start(line).unwrap_or(line.len()));
            let touches = !comment.is_empty() && kept.ends_with(|c: char| c.is_ascii_digit());
            if touches || comment.contains(char::is_numeric) || words::instructs(comment) {
                unframed.telling_comments.push(comment);
            }
            let kept = Some(without_boxes(kept)).filter(|kept| !is_decoration(kept.trim()));
            let kept = kept.unwrap_or_default();
            unframed.text += &kept;
            unframed.text += &" ".repeat(line.len() - kept.len());
            unframed.text += &whole[line.len()..];
        }
        unframed
    }
}

fn comment_start(line: &str) -> Option<usize> {
    let hash = line.find('#').filter(|&at| {
        let after = line[at..].trim_start_matches('#');
        // 7# is a primorial.
        let is_apart = at == 0 || line[..at].ends_with([' ', '\t', ';']);
        !is_cell(after) && (is_apart || after.trim_start().starts_with(char::is_alphabetic))
    });
    let percent = line.find("% ").filter(|&at| {
        (at == 0 || line[..at].ends_with([' ', '%']))
            && line[at + 1..].trim_start().starts_with(char::is_alphabetic)
    });
    hash.into_iter().chain(percent).min()
}

/// Whether what follows a `#` is a spreadsheet's error, such as `#N/A`, or the rest of a row.
fn is_cell(after: &str) -> bool {
    let mut pieces = after.split(|c: char| c == ' ' || SEPARATORS.contains(&c));
    let first = pieces.clone().next().unwrap_or_default();
    let is_error = first.contains(['/', '!', '?']) && !first.contains(char::is_lowercase);
    !after.starts_with(' ')
        && (is_error
            || after.starts_with(SEPARATORS)
            || pieces.any(|piece| words::is_numeral(piece) || piece.starts_with('#')))
}

fn without_boxes(line: &str) -> String {
    let mut plain = String::new();
    for c in line.chars() {
        match c {
            '│' | '┃' => plain += "|  ",
            '⎛'..='⎭' | '─'..='╿' => plain += "   ",
            _ => plain.push(c),
        }
    }
    plain
}

/// A fence, a rule, the blank row of a tall bracket, or Excel's line that names the separator.
fn is_decoration(line: &str) -> bool {
    let is_made_of = |signs: &str| line.chars().all(|c| c == ' ' || signs.contains(c));
    let is_long = ["--", "−−", "==", "__", "***"].iter().any(|run| line.contains(run));
    let is_empty_row = line
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .is_some_and(|inner| inner.trim().is_empty());
    line.starts_with("```")
        || (is_made_of("-−=_:|+*") && (is_long || line.contains('|')))
        || is_empty_row
        || line.strip_prefix("sep=").is_some_and(|separator| separator.len() <= 1)
}
