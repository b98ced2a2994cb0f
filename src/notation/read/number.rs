//! Numbers as people type them.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{
    expression::{Domain, evaluate},
    input::{Input, ParseError, quoted},
    prompt::without_prompt,
};
use crate::math::{Error, Gaussian, Index, IndexRange};

/// The text of a lone number, without what a computer algebra system prints around it.
pub(super) fn lone<'a>(input: Input<'a>, what: &str) -> Result<&'a str, ParseError> {
    match without_prompt(input.text()).trim_end_matches(';').trim_matches(['$', '"']) {
        "" => Err(ParseError::new(format!("{what} is empty: type a number"))),
        text => Ok(text),
    }
}

pub(super) fn whole(input: Input, text: &str) -> Result<BigInt, ParseError> {
    let value = evaluate(input, text, Domain::Whole)?;
    let whole = value.as_integer().cloned();
    whole.ok_or_else(|| input.error(text, format!("{} is not a whole number", quoted(text))))
}

fn index(value: &BigInt) -> Result<Index, Error> {
    match u64::try_from(value) {
        Ok(n) => Index::new(n),
        Err(_) if value.is_negative() => Err(Error::IndexNotPositive),
        Err(_) => Err(Error::IndexTooLarge),
    }
}

/// Reads an index such as `720720`, `720 720`, `1e6`, `10^12+39` or `2²·3`.
///
/// ```
/// use sailbasis::notation::parse_index;
/// assert_eq!(parse_index("2^4*3^2")?.get(), 144);
/// assert!(parse_index("1.000").is_err());
/// # Ok::<(), sailbasis::notation::ParseError>(())
/// ```
///
/// # Errors
/// If the text is not a whole number from 1 to 10¹⁸, or its meaning is in doubt.
pub fn parse_index(text: &str) -> Result<Index, ParseError> {
    let text = super::frame::with_plain_characters(text);
    let input = Input::new(&text)?;
    Ok(index(&whole(input, lone(input, "n")?)?)?)
}

/// Reads a whole number in `least..=most`. Errors call it `what`.
pub(crate) fn parse_count(
    text: &str,
    what: &'static str,
    least: u64,
    most: u64,
) -> Result<u64, ParseError> {
    let text = super::frame::with_plain_characters(text);
    let input = Input::new(&text)?;
    let value = u64::try_from(whole(input, lone(input, what)?)?).ok();
    Ok(value.filter(|value| (least..=most).contains(value)).ok_or(Error::OutOfRange {
        what,
        least,
        most,
    })?)
}

/// Reads `N`, `A..B` or `A:B`, both ends included.
///
/// # Errors
/// If an end is not an index, or the range runs backwards.
pub fn parse_range(text: &str) -> Result<IndexRange, ParseError> {
    let text = super::frame::with_plain_characters(text);
    let input = Input::new(&text)?;
    let text = lone(input, "the range")?;
    let ends = ["..=", "...", "..", "…", ":"].iter().find_map(|dots| text.split_once(dots));
    let is_plain =
        |end: &str| !end.trim().is_empty() && end.trim().bytes().all(|byte| byte.is_ascii_digit());
    if let Some((first, last)) = text
        .split_once(super::expression::MINUS)
        .filter(|&(first, last)| is_plain(first) && is_plain(last))
        && !whole(input, text)?.is_positive()
    {
        return Err(input.error(
            text,
            format!(
                "{} is a difference; write a range as {:.20}..{:.20}",
                quoted(text),
                first.trim(),
                last.trim()
            ),
        ));
    }
    let (first, last) = ends.unwrap_or((text, text));
    let (first, last) = (index(&whole(input, first)?)?, index(&whole(input, last)?)?);
    if first > last {
        return Err(ParseError::new(format!("the range runs backwards; write {last}..{first}")));
    }
    Ok(IndexRange::between(first, last))
}

/// Reads a Gaussian integer such as `2+3i`, `2 + 3*I` or `(1+i)^2`.
///
/// # Errors
/// If the text is not one, or a part is larger than 10¹⁸ in size.
pub fn parse_gaussian(text: &str) -> Result<Gaussian, ParseError> {
    let text = super::frame::with_plain_characters(text);
    let input = Input::new(&text)?;
    let text = lone(input, "z")?;
    let value = evaluate(input, text, Domain::Gaussian)?;
    if !value.c.is_one() {
        return Err(ParseError::new(format!(
            "{} is not a Gaussian integer: both parts must be whole",
            quoted(text)
        )));
    }
    let part = |part: &BigInt| {
        bounded(part).ok_or_else(|| ParseError::new("a part of z is past the limit of 10^18"))
    };
    Ok(Gaussian::new(part(&value.a)?, part(&value.b)?))
}

/// The value, if it is at most 10¹⁸ in size.
pub(super) fn bounded(value: &BigInt) -> Option<i64> {
    i64::try_from(value).ok().filter(|value| value.unsigned_abs() <= Index::MAX.get())
}
