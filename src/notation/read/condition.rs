//! Conditions on the columns of a list, such as `c = d and corner_count > 6`.

use strum::VariantArray;

use super::{ParseError, Reading, input::Input, number, quoted, read_count};
use crate::math::search::{Column, Condition, Holds, Other, Part, Sign};

/// More would only slow a search down.
const MAX_CONDITIONS: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Sign(Sign),
    And,
    Or,
}

/// Each before those that it begins with.
const MARKS: [(&str, Mark); 37] = {
    use Mark::{And, Or, Sign as S};
    use Sign::{AtLeast, AtMost, Equal, Greater, Less, Unequal};
    [
        ("==", S(Equal)),
        ("!=", S(Unequal)),
        ("<>", S(Unequal)),
        ("/=", S(Unequal)),
        ("~=", S(Unequal)),
        ("≠", S(Unequal)),
        ("\\neq", S(Unequal)),
        ("\\ne", S(Unequal)),
        ("<=", S(AtMost)),
        ("=<", S(AtMost)),
        ("≤", S(AtMost)),
        ("⩽", S(AtMost)),
        ("≦", S(AtMost)),
        ("\\leqslant", S(AtMost)),
        ("\\leq", S(AtMost)),
        ("\\le", S(AtMost)),
        (">=", S(AtLeast)),
        ("=>", S(AtLeast)),
        ("≥", S(AtLeast)),
        ("⩾", S(AtLeast)),
        ("≧", S(AtLeast)),
        ("\\geqslant", S(AtLeast)),
        ("\\geq", S(AtLeast)),
        ("\\ge", S(AtLeast)),
        ("=", S(Equal)),
        ("<", S(Less)),
        (">", S(Greater)),
        ("and", And),
        ("AND", And),
        ("&&", And),
        ("&", And),
        ("∧", And),
        ("or", Or),
        ("OR", Or),
        ("||", Or),
        ("|", Or),
        ("∨", Or),
    ]
};

/// One side of a comparison.
#[derive(Clone, Copy)]
enum Side {
    Column(Column),
    Number(i128),
    /// With the column that has this word.
    Word(Column, usize),
}

const fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The words that a column may hold, each with that column and its place there.
pub(crate) fn words() -> impl Iterator<Item = (&'static str, Column, usize)> {
    Column::VARIANTS.iter().flat_map(|&column| {
        let words = if let Holds::Words(words) = column.holds() { words } else { &[] };
        words.iter().enumerate().map(move |(place, &word)| (word, column, place))
    })
}

fn nearest(typed: &str, names: impl Iterator<Item = &'static str>) -> &'static str {
    let typed: String = typed.to_lowercase().chars().take(40).collect();
    let likeness = |name: &str| {
        // A part of a long name, as in "norm", says more than shared letters do.
        let is_part = typed.len() > 2 && name.contains(typed.trim_end_matches('s'));
        strsim::jaro_winkler(&typed, name) + f64::from(u8::from(is_part))
    };
    names.max_by(|one, other| likeness(one).total_cmp(&likeness(other))).unwrap_or_default()
}

fn column_names() -> impl Iterator<Item = &'static str> {
    Column::VARIANTS.iter().map(|column| column.name())
}

fn column_named(name: &str) -> Option<Column> {
    Column::VARIANTS.iter().copied().find(|column| column.name() == name)
}

pub(crate) fn parse_column(text: &str) -> Result<Column, ParseError> {
    column_named(text.trim()).ok_or_else(|| {
        let nearest = quoted(nearest(text.trim(), column_names()));
        ParseError::new(format!("there is no column {}; the nearest is {nearest}", quoted(text)))
    })
}

/// Reads `3/100`.
pub(crate) fn parse_part(text: &str) -> Result<Part, ParseError> {
    let (number, count) = text
        .split_once('/')
        .ok_or_else(|| ParseError::new("a part is written as 3/100, for the third of 100"))?;
    let count = read_count(count, "the number of parts", 1, u64::MAX)?.value;
    Ok(Part { number: read_count(number, "the number of the part", 1, count)?.value, count })
}

/// The text before the first mark, and that mark with its text and what follows.
fn split(text: &str) -> (&str, Option<(Mark, &str, &str)>) {
    let mark_at = |at: usize| {
        let (before, rest) = text.split_at(at);
        MARKS.iter().find_map(|&(spelling, mark)| {
            let after = rest.strip_prefix(spelling)?;
            let is_in_a_name = spelling.starts_with(is_in_name) && before.ends_with(is_in_name)
                || spelling.ends_with(is_in_name) && after.starts_with(char::is_alphabetic);
            (!is_in_a_name).then(|| (before, Some((mark, &rest[..spelling.len()], after))))
        })
    };
    text.char_indices().find_map(|(at, _)| mark_at(at)).unwrap_or((text, None))
}

fn side(input: &Input, text: &str) -> Result<Side, ParseError> {
    let name = text.trim_matches(['"', '\'', '“', '”', '‘', '’']);
    let name = if name == "centered" { "centred" } else { name };
    if let Some(column) = column_named(name) {
        return match column.holds() {
            Holds::Matrices => Err(input.refusal(text, "cannot be tested: test a, b, c or d")),
            _ => Ok(Side::Column(column)),
        };
    }
    if let Some((_, column, place)) = words().find(|&(word, ..)| word == name) {
        return Ok(Side::Word(column, place));
    }
    if name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphabetic() || is_in_name(c))
    {
        let nearest = quoted(nearest(name, column_names().chain(words().map(|(word, ..)| word))));
        return Err(input.refusal(text, format!("is not a known name; the nearest is {nearest}")));
    }
    if text.split(|c| !is_in_name(c)).any(|word| column_named(word).is_some()) {
        let rule =
            "is not one column, number or word: a condition has no arithmetic and no brackets";
        return Err(input.refusal(text, rule));
    }
    let number = number::large(input, text)?;
    i128::try_from(number)
        .map(Side::Number)
        .map_err(|_| input.refusal(text, "is past the limit of 10^38"))
}

fn comparison(
    input: &Input,
    [left, right]: [&str; 2],
    sign: Sign,
) -> Result<Condition, ParseError> {
    let (column, sign, other, other_text) = match [side(input, left)?, side(input, right)?] {
        [Side::Column(column), other] => (column, sign, other, right),
        [other, Side::Column(column)] => (column, sign.mirrored(), other, left),
        _ => return Err(input.refusal(left, "is compared with no column")),
    };
    let other = match (column.holds(), other) {
        (holds, Side::Column(other)) if other.holds() == holds => Other::Column(other),
        (Holds::Numbers, Side::Number(value)) => Other::Value(value),
        (_, Side::Word(own, place)) if own == column => Other::Value(place as i128),
        (holds, _) => {
            let values = if holds == Holds::Numbers { "a number" } else { column.help() };
            let cause = format!("cannot be compared with {}, which is {values}", column.name());
            return Err(input.refusal(other_text, cause));
        }
    };
    if column.holds() != Holds::Numbers && ![Sign::Equal, Sign::Unequal].contains(&sign) {
        return Err(
            input.error(left, format!("{} is a word: compare it by = or !=", column.name()))
        );
    }
    Ok(Condition { column, sign, other })
}

/// Says what a side lacks that stands alone.
fn uncompared(input: &Input, text: &str) -> ParseError {
    match side(input, text) {
        Err(error) => error,
        Ok(Side::Word(column, _)) => {
            let whole = quoted(&format!("{} = {text}", column.name()));
            input.refusal(text, format!("is no comparison: write {whole}"))
        }
        Ok(_) => input.refusal(text, "is compared with nothing: add one of =, !=, <, <=, > and >="),
    }
}

/// Comparisons joined by `and`. A chain such as `1 < c < 5` is two of them.
pub(crate) fn read_conditions(text: &str) -> Result<Reading<Vec<Condition>>, ParseError> {
    let input = Input::new(text)?;
    let mut conditions = Vec::new();
    let mut rest = input.text();
    // The side and the sign that wait for their other side.
    let mut open: Option<(&str, Sign)> = None;
    loop {
        let (before, next) = split(rest);
        let before = before.trim();
        if let Some((Mark::Or, spelling, _)) = next {
            return Err(input.refusal(spelling, "is not offered: comparisons are joined by “and”"));
        }
        if before.is_empty() {
            let place = next.map_or(rest, |(_, spelling, _)| spelling);
            return Err(input.error(place, "a column, a number or a word is missing"));
        }
        match (open.take(), next) {
            (Some((left, sign)), _) => conditions.push(comparison(&input, [left, before], sign)?),
            (None, Some((Mark::Sign(_), ..))) => {}
            (None, _) => return Err(uncompared(&input, before)),
        }
        if conditions.len() > MAX_CONDITIONS {
            return Err(input
                .error(before, format!("this is past the limit of {MAX_CONDITIONS} comparisons")));
        }
        let Some((mark, _, after)) = next else { break };
        if let Mark::Sign(sign) = mark {
            open = Some((before, sign));
        }
        rest = after;
    }
    let shown = crate::text::ToText::to_text(&written(&conditions));
    Ok(input.reading(conditions, shown))
}

/// In one spelling, which needs no escaping between double quotes in a shell.
pub(crate) fn written(conditions: &[Condition]) -> String {
    conditions.iter().map(Condition::to_string).collect::<Vec<_>>().join(" and ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn random_texts_are_refused_or_read_back_the_same() {
        let mut pieces: Vec<&str> =
            column_names().chain(MARKS.map(|(spelling, _)| spelling)).collect();
        pieces.extend([
            "good", "square", "0", "-7", "10^9", "1e3", "(", "é", "$", "#", "\n", "\\", "\"",
        ]);
        let mut rng = fastrand::Rng::with_seed(29);
        let mut accepted = 0;
        for _ in 0..30_000 {
            let gap = if rng.bool() { " " } else { "" };
            let text = (0..rng.usize(1..6))
                .map(|_| pieces[rng.usize(..pieces.len())])
                .collect::<Vec<_>>()
                .join(gap);
            if let Ok(reading) = read_conditions(&text) {
                assert_eq!(
                    read_conditions(&written(&reading.value)).unwrap().value,
                    reading.value,
                    "{text}"
                );
                accepted += 1;
            }
        }
        assert!(accepted > 100, "only {accepted} were conditions");
    }
}
