//! Numbers as people type them.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{
    Reading, brackets,
    error::ParseError,
    expression::{Domain, evaluate},
    input::{Input, lines},
    offer,
    prompt::{dangles, last_answer},
    wrapping::Unwrapped,
};
use crate::{
    math::{Error, Gaussian, Index, IndexRange},
    text::{Text, ToText, text},
};

/// The text of a lone number, without what a program prints around it.
pub(super) fn lone<'a>(input: &'a Input, what: &str) -> Result<&'a str, ParseError> {
    let text = Unwrapped::of(input, last_answer(input), |_| false)?.plain(input)?;
    // R numbers the entries of its answer.
    let text = text.strip_prefix("[1] ").filter(|rest| !rest.contains(' ')).unwrap_or(text);
    let text = text.trim_matches('"').trim();
    if text.is_empty() {
        return Err(ParseError::new(format!("{what} is empty: type a number")));
    }
    for pair in lines(text).windows(2) {
        let goes_on = (dangles(pair[0]) && pair[0].contains(char::is_alphanumeric))
            || pair[0].ends_with(['(', '[', '{', ',', ';']);
        let is_signed = pair[1].starts_with(['+', '-']) && pair[1].contains(char::is_alphanumeric);
        if is_signed && !goes_on {
            input.note(format!(
                "the line {} is read as a part of the line above",
                input.quote(pair[1])
            ));
        } else if !goes_on && !pair[1].starts_with([')', ']', '}', '{', '*', '/', '^', ',']) {
            return Err(
                input.refusal(pair[1], format!("is a line too many: write {what} on one line"))
            );
        }
    }
    Ok(text)
}

/// An integer, and how it was read.
struct Whole {
    value: BigInt,
    shown: Text,
}

impl Whole {
    fn of(input: &Input, text: &str, domain: Domain) -> Result<Self, ParseError> {
        let expression = evaluate(input, text, domain)?;
        let value = expression.value.whole().cloned();
        let value = value.ok_or_else(|| input.refusal(text, "is not an integer"))?;
        Ok(Self { shown: expression.with_value(value.to_text()), value })
    }
}

pub(super) fn whole(input: &Input, text: &str) -> Result<BigInt, ParseError> {
    Ok(Whole::of(input, text, Domain::Whole)?.value)
}

/// An integer of any size that an expression can have.
pub(super) fn large(input: &Input, text: &str) -> Result<BigInt, ParseError> {
    Ok(Whole::of(input, text, Domain::Large)?.value)
}

fn read_whole<T: PartialEq>(
    text: &str,
    what: &str,
    domain: Domain,
    check: impl Fn(BigInt) -> Result<T, Error>,
) -> Result<Reading<T>, ParseError> {
    offer::read(text, offer::one_number, |input| {
        let Whole { value, shown } = Whole::of(input, lone(input, what)?, domain)?;
        Ok(input.reading(check(value)?, shown))
    })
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
/// If the text is not an integer from 1 to 10¹⁸, or its meaning is in doubt.
pub fn parse_index(text: &str) -> Result<Index, ParseError> {
    read_index(text).map(|reading| reading.value)
}

pub(crate) fn read_index(text: &str) -> Result<Reading<Index>, ParseError> {
    read_whole(text, "n", Domain::Whole, |value| index(&value))
}

/// Reads an integer in `least..=most`. Errors call it `what`.
pub(crate) fn read_count(
    text: &str,
    what: &'static str,
    least: u64,
    most: u64,
) -> Result<Reading<u64>, ParseError> {
    read_whole(text, what, Domain::Large, |value| {
        let count = u64::try_from(value).ok().filter(|value| (least..=most).contains(value));
        count.ok_or(Error::OutOfRange { what, least, most })
    })
}

/// Reads the bound on the denominator of a fraction.
pub(crate) fn read_denominator(text: &str) -> Result<Reading<BigInt>, ParseError> {
    read_whole(text, "the largest denominator", Domain::Large, |value| {
        if value.is_positive() { Ok(value) } else { Err(Error::DenominatorNotPositive) }
    })
}

/// Reads `N`, `A..B`, `A:B` or `A to B`, both ends included.
///
/// # Errors
/// If an end is not an index, or the range runs backwards.
pub fn parse_range(text: &str) -> Result<IndexRange, ParseError> {
    read_range(text).map(|reading| reading.value)
}

pub(crate) fn read_range(text: &str) -> Result<Reading<IndexRange>, ParseError> {
    offer::read(text, |numbers| matches!(numbers.len(), 1 | 2).then(|| numbers.join("..")), range)
}

fn range(input: &Input) -> Result<Reading<IndexRange>, ParseError> {
    let text = lone(input, "the range")?;
    let listed = brackets::leading(text)
        .filter(|group| group.open != '(' && group.after.is_empty() && group.inner.contains(".."));
    let text = listed.map_or(text, |group| group.inner).trim_start_matches("from ");
    let is_plain =
        |end: &str| !end.trim().is_empty() && end.trim().bytes().all(|byte| byte.is_ascii_digit());
    if let Some((first, last)) =
        text.split_once('-').filter(|&(first, last)| is_plain(first) && is_plain(last))
        && !whole(input, text)?.is_positive()
    {
        let (first, last) = (first.trim(), last.trim());
        return Err(input
            .refusal(text, format!("is a difference; write a range as {first:.20}..{last:.20}"))
            .offering(vec![format!("{first}..{last}")]));
    }
    let Some((first, last)) = ["..=", ", ..., ", ",...,", "...", "..", ":", " to ", " through "]
        .iter()
        .find_map(|dots| text.split_once(dots))
    else {
        let Whole { value, shown } = Whole::of(input, text, Domain::Whole)?;
        let n = index(&value)?;
        return Ok(input.reading(IndexRange::between(n, n), shown));
    };
    let (first, last) =
        (Whole::of(input, first, Domain::Whole)?, Whole::of(input, last, Domain::Whole)?);
    let shown = text!("{} to {}", first.shown, last.shown);
    let (first, last) = (index(&first.value)?, index(&last.value)?);
    if first > last {
        let forwards = format!("{last}..{first}");
        return Err(ParseError::new(format!("the range runs backwards; write {forwards}"))
            .offering(vec![forwards]));
    }
    Ok(input.reading(IndexRange::between(first, last), shown))
}

/// Reads a Gaussian integer such as `2+3i`, `2 + 3*I` or `(1+i)^2`.
///
/// # Errors
/// If the text is not one, or a part is larger than 10¹⁸ in size.
pub fn parse_gaussian(text: &str) -> Result<Gaussian, ParseError> {
    read_gaussian(text).map(|reading| reading.value)
}

pub(crate) fn read_gaussian(text: &str) -> Result<Reading<Gaussian>, ParseError> {
    let likely =
        |numbers: &[&str]| (numbers.len() == 2).then(|| numbers.join("+").replace("+-", "-") + "i");
    offer::read(text, likely, gaussian)
}

fn gaussian(input: &Input) -> Result<Reading<Gaussian>, ParseError> {
    let text = lone(input, "z")?;
    let expression = evaluate(input, text, Domain::Gaussian)?;
    let value = expression
        .value
        .exact()
        .filter(|value| value.c.is_one() && (value.is_rational() || value.d == (-1).into()));
    let value = value.ok_or_else(|| {
        input.refusal(text, "is not a Gaussian integer: both parts must be whole")
    })?;
    let part = |part: &BigInt| {
        bounded(part).ok_or_else(|| ParseError::new("a part of z is past the limit of 10^18"))
    };
    let z = Gaussian::new(part(&value.a)?, part(&value.b)?);
    Ok(input.reading(z, expression.with_value(z.to_text())))
}

/// The value, if it is at most 10¹⁸ in size.
pub(super) fn bounded(value: &BigInt) -> Option<i64> {
    i64::try_from(value).ok().filter(|value| value.unsigned_abs() <= Index::MAX.get())
}
