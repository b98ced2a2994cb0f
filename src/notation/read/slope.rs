//! θ as people write it.

use num_bigint::BigInt;
use num_traits::Signed;

use super::{
    expression::{Domain, MINUS, evaluate_real},
    input::{Input, ParseError},
    number::{lone, whole},
};
use crate::math::{
    Error, Slope,
    interval::{EnclosureError, MAX_BITS},
    real::Real,
    surd::Surd,
};

/// Enough precision to see that a value is too large, or not real.
const FIRST_LOOK: usize = 192;

/// Reads a real θ: a fraction, an exact or repeating decimal, a continued fraction such as `[1; (2)]`,
/// or an expression in π, e, φ, roots, powers, exp and logarithms.
///
/// ```
/// use sailbasis::notation::parse_slope;
/// assert_eq!(parse_slope("[1; (2)]")?, parse_slope("2^(1/2)")?);
/// assert!(parse_slope("log(3)/log(2)").is_ok() && parse_slope("exp(exp(100))").is_err());
/// # Ok::<(), sailbasis::notation::ParseError>(())
/// ```
///
/// # Errors
/// If the text is none of these, not real, or too large.
pub fn parse_slope(text: &str) -> Result<Slope, ParseError> {
    let text = super::frame::with_plain_characters(text);
    let input = Input::new(&text)?;
    let text = lone(input, "θ")?;
    let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).map(str::trim);
    let is_terms = |inner: &&str| {
        let is_period = inner
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'))
            .is_some_and(|term| term.parse::<u64>().is_ok());
        !inner.contains(['[', ']'])
            && (is_period || (inner.contains([';', ',']) && !inner.to_lowercase().contains("log")))
    };
    if let Some(terms) = inner.filter(is_terms) {
        return Ok(Slope { value: Real::Exact(continued_fraction(input, terms)?), decimals: None });
    }
    let value = evaluate_real(input, text, Domain::Real)?;
    match value.exact().is_none().then(|| value.enclose(FIRST_LOOK)) {
        Some(Err(EnclosureError::TooLarge)) => Err(Error::NumberTooLarge.into()),
        Some(Err(EnclosureError::NotReal)) => Err(Error::NotReal.into()),
        _ => Ok(Slope { value, decimals: decimals(text) }),
    }
}

fn decimals(text: &str) -> Option<u32> {
    let (before, after) = text.trim_start_matches(MINUS).split_once('.')?;
    let is_plain = before.bytes().chain(after.bytes()).all(|byte| byte.is_ascii_digit());
    u32::try_from(after.len()).ok().filter(|&count| is_plain && count > 0)
}

/// `1; 2, 2, 2`, with a period in round brackets at the end.
fn continued_fraction(input: Input, text: &str) -> Result<Surd, ParseError> {
    if text.contains("..") || text.contains('…') {
        return Err(input.error(text, "the dots leave θ open; leave them out, or put a period in round brackets, as in [1; (2)]"));
    }
    let (head, period) =
        text.strip_suffix(')').and_then(|rest| rest.split_once('(')).unwrap_or((text, ""));
    let mut bits = 0;
    let mut terms = |part: &str, first_is_free: bool| {
        let cells = part
            .trim()
            .trim_end_matches([';', ','])
            .split([';', ','])
            .filter(|_| !part.trim().is_empty());
        let term = |(k, cell): (usize, &str)| {
            let term = whole(input, cell)?;
            bits += term.bits();
            if bits > MAX_BITS {
                return Err(Error::NumberTooLarge.into());
            }
            if term.is_positive() || (k == 0 && first_is_free) {
                Ok(term)
            } else {
                Err(input.error(cell, "every term but the first must be at least 1"))
            }
        };
        cells.enumerate().map(term).collect::<Result<Vec<BigInt>, ParseError>>()
    };
    let (head, period) = (terms(head, true)?, terms(period, false)?);
    Surd::from_terms(&head, &period).ok_or_else(|| input.error(text, "this has no term, or its period needs a square root of a number past the limit of 10^18"))
}
