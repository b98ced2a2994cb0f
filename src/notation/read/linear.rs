//! Integer combinations of letters.
//!
//! ```text
//! linear = ["-"] term {("+" | "-") term}
//! term   = integer | [integer] ["*"] (letter | "(" linear ")") | letter "*" integer
//! ```

use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::{
    brackets,
    characters::is_raised,
    error::ParseError,
    input::{Input, up_to},
    number::whole,
    vocabulary::SUBSCRIPTS,
};

/// The most terms in one sum.
const MAX_TERMS: usize = 64;
/// The longest way to write a letter, such as `\varepsilon_{1}`.
const MAX_LETTER: usize = 16;

/// One name for `x1`, `x_1` and `x₁`. `None` unless the text is a letter.
pub(super) fn letter(text: &str) -> Option<String> {
    let index = match text.strip_prefix('\\') {
        Some(command) => command.trim_start_matches(|c: char| c.is_ascii_alphabetic()),
        None => text.strip_prefix(|c: char| c.is_alphabetic() && !is_raised(c) && c != 'ℤ')?,
    };
    let digit = |c: char| {
        ('0'..='9')
            .zip(SUBSCRIPTS)
            .find(|&(plain, low)| c == plain || c == low)
            .map(|(plain, _)| plain)
    };
    let digits: Option<String> = index.trim_matches(['_', '{', '}']).chars().map(digit).collect();
    Some(up_to(text, index).trim_start_matches('\\').to_owned() + &digits?)
        .filter(|name| name.starts_with(char::is_alphabetic))
}

pub(super) struct Term<'a> {
    pub is_negative: bool,
    pub text: &'a str,
}

/// The terms of a sum, in which `⊕` counts as a plus.
pub(super) fn terms<'a>(input: &Input, text: &'a str) -> Result<Vec<Term<'a>>, ParseError> {
    let mut terms = brackets::split(text, &['+', '-', '⊕']);
    if terms.len() > MAX_TERMS {
        return Err(input.error(text, format!("the sum is past the limit of {MAX_TERMS} terms")));
    }
    terms.drain(..usize::from(terms.len() > 1 && terms[0].is_empty()));
    let signed =
        |term| Term { is_negative: up_to(text, term).trim_end().ends_with('-'), text: term };
    Ok(terms.into_iter().map(signed).collect())
}

#[derive(Clone, Default)]
pub(super) struct Linear {
    pub factors: BTreeMap<String, BigInt>,
    pub constant: BigInt,
}

impl Linear {
    pub fn of_letter(name: String) -> Self {
        Self { factors: [(name, BigInt::ONE)].into(), constant: BigInt::ZERO }
    }

    pub fn factor(&self, letter: &str) -> BigInt {
        self.factors.get(letter).cloned().unwrap_or_default()
    }

    /// Adds a multiple of another.
    pub fn add(&mut self, times: &BigInt, other: &Self) {
        for (letter, factor) in &other.factors {
            *self.factors.entry(letter.clone()).or_default() += times * factor;
        }
        self.constant += times * &other.constant;
    }

    pub fn read(input: &Input, text: &str) -> Result<Self, ParseError> {
        let mut sum = Self::default();
        for Term { is_negative, text } in terms(input, text)? {
            let (factor, part) = Self::term(input, text)?;
            let factor = factor.trim_end_matches(['*', '×', ' ']);
            if factor.split(|c: char| !c.is_alphabetic()).any(|word| word.len() == 1 && word != "e")
            {
                return Err(
                    input.refusal(text, "is not an integer times x or y, or another letter")
                );
            }
            let factor = if factor.is_empty() && !text.is_empty() {
                BigInt::ONE
            } else {
                whole(input, factor)?
            };
            sum.add(&if is_negative { -factor } else { factor }, &part);
        }
        Ok(sum)
    }

    /// The text of a term's factor, and what that multiplies.
    fn term<'a>(input: &Input, text: &'a str) -> Result<(&'a str, Self), ParseError> {
        if let Some((front, factor)) = text.split_once('*')
            && let Some(name) = letter(front.trim())
        {
            return Ok((factor, Self::of_letter(name)));
        }
        for (at, first) in text.char_indices() {
            let (factor, last) = text.split_at(at);
            let is_exponent =
                "eE".contains(first) && last[1..].starts_with(|c: char| c.is_ascii_digit());
            if factor.ends_with(|c: char| c.is_alphabetic() || "\\^/".contains(c)) && first != '\\'
                || is_exponent
            {
                continue;
            }
            if last.len() <= MAX_LETTER
                && let Some(name) = letter(last)
            {
                return Ok((factor, Self::of_letter(name)));
            }
            if first == '('
                && let Some(group) = brackets::leading(last)
                && group.after.is_empty()
                && group.inner.contains(char::is_alphabetic)
            {
                return Ok((factor, Self::read(input, group.inner)?));
            }
        }
        Ok((text, Self { constant: BigInt::ONE, ..Self::default() }))
    }
}
