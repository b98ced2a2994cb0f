//! θ as people write it.

use super::{
    Reading,
    error::ParseError,
    expression::{Domain, evaluate},
    input::Input,
    number::lone,
    offer,
    terms::TermList,
};
use crate::{
    math::{Decimal, Error, Slope, interval::EnclosureError, real::Real},
    text::{ToText, text},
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
    read_slope(text).map(|reading| reading.value)
}

pub(crate) fn read_slope(text: &str) -> Result<Reading<Slope>, ParseError> {
    let likely = |numbers: &[&str]| match numbers {
        [first, others @ ..] if others.len() > 1 => {
            Some(format!("[{first}; {}]", others.join(", ")))
        }
        _ => offer::one_number(numbers),
    };
    offer::read(text, likely, slope)
}

fn slope(input: &Input) -> Result<Reading<Slope>, ParseError> {
    let text = lone(input, "θ")?;
    if let Some(list) = TermList::of(input, text)? {
        let slope = Slope { value: Real::Exact(list.value(input, text)?), decimal: None };
        let shown = text!("{} = {}", list, slope);
        return Ok(input.reading(slope, shown));
    }
    let expression = evaluate(input, text, Domain::Real)?;
    match expression.value.exact().is_none().then(|| expression.value.enclose(FIRST_LOOK)) {
        Some(Err(EnclosureError::TooLarge)) => return Err(Error::NumberTooLarge.into()),
        Some(Err(EnclosureError::NotReal)) => return Err(Error::NotReal.into()),
        _ => {}
    }
    let slope = Slope { value: expression.value.clone(), decimal: decimal(text) };
    let shown = if slope.value.bits().is_some() {
        expression.with_value(slope.to_text())
    } else {
        expression.formula.text
    };
    Ok(input.reading(slope, shown))
}

/// `None` unless the text is a plain decimal.
fn decimal(text: &str) -> Option<Decimal> {
    let digits = text.trim_end_matches("...").trim_end();
    let (before, after) = digits.trim_start_matches('-').split_once(['.', ','])?;
    let is_plain = before.bytes().chain(after.bytes()).all(|byte| byte.is_ascii_digit());
    let places = u32::try_from(after.len()).ok().filter(|&count| is_plain && count > 0)?;
    Some(Decimal { places, is_cut: digits.len() < text.len() })
}
