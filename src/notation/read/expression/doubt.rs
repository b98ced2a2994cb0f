//! Where an expression has two usual readings. One that a release read keeps its value, with a note;
//! any other is refused.

use super::{Parser, starts_with_digit};
use crate::notation::{
    ParseError,
    read::{
        input::{from, span, up_to},
        vocabulary,
    },
};

/// What joins a factor to the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    Times,
    Over,
    Beside,
}

/// What may reach further than the grammar lets it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Exponent,
    /// `ln 2` or `exp 2`.
    Function,
    /// `sqrt 2`.
    RootWord,
    /// `√2`, which by custom ends at a sign.
    Radical,
}

/// A function or a power whose argument has no brackets.
pub(super) struct Loose<'a> {
    reach: Reach,
    whole: &'a str,
    argument: &'a str,
}

impl<'a> Loose<'a> {
    /// `argument` begins within `whole`, and ends with it.
    pub fn new(reach: Reach, whole: &'a str, argument: &str) -> Self {
        Self { reach, whole, argument: from(whole, argument) }
    }

    pub fn ends_at(&self, rest: &str) -> bool {
        self.whole.as_bytes().as_ptr_range().end == rest.as_ptr()
    }

    fn may_take(&self, joint: Joint, factor: &str, is_apart: bool) -> bool {
        // In ln 3/ln 2 and √2√3, each function has its own argument.
        let is_peer = vocabulary::starts_with_logarithm(factor)
            || (self.reach != Reach::Function && vocabulary::starts_with_root(factor));
        match (self.reach, joint) {
            (Reach::Exponent, Joint::Beside) => !is_apart,
            // Nobody raises to the power 1 before dividing.
            (Reach::Exponent, Joint::Over) => self.argument.trim_start_matches('-') == "1",
            (Reach::Exponent | Reach::Radical, Joint::Times) | (Reach::Radical, Joint::Over) => {
                false
            }
            _ => !is_peer,
        }
    }
}

impl<'a> Parser<'a> {
    /// `e^2pi`, `\ln 2\pi` or `exp 1/2`.
    pub(super) fn check_reach(
        &self,
        loose: &Loose<'a>,
        joint: Joint,
        factor: &'a str,
    ) -> Result<(), ParseError> {
        let all = span(self.text, loose.whole, factor);
        let is_apart = all[loose.whole.len()..].starts_with(char::is_whitespace);
        if !loose.may_take(joint, factor, is_apart) {
            return Ok(());
        }
        let sign = if joint == Joint::Over { '/' } else { '*' };
        let near = format!("({}){sign}{factor}", loose.whole);
        let far = format!(
            "{}({}{sign}{factor})",
            up_to(loose.whole, loose.argument).trim_end(),
            loose.argument
        );
        if joint == Joint::Beside && is_new_beside(factor) {
            return Err(self.input.in_doubt(all, &near, &far));
        }
        self.input.note_doubt(all, &near, &far);
        Ok(())
    }

    /// A factor with no sign before it. `at` is the text from the end of the factor before, and
    /// `division` that from the first divisor on.
    pub(super) fn check_beside(
        &self,
        at: &'a str,
        factor: &'a str,
        division: Option<&'a str>,
    ) -> Result<(), ParseError> {
        let before = up_to(self.text, at);
        if let Some(division) = division {
            let divisor = up_to(division, at);
            let outside = format!("(…/{divisor})*{factor}");
            let inside = format!("…/({divisor}*{factor})");
            return Err(self.input.in_doubt(span(self.text, divisor, factor), &outside, &inside));
        }
        let last = &before[before.trim_end_matches(char::is_alphanumeric).len()..];
        let all = span(self.text, last, factor);
        let is_digits = |text: &str| text.trim().bytes().all(|byte| byte.is_ascii_digit());
        let parts =
            ["\\frac", "\\tfrac", "\\dfrac"].iter().find_map(|name| factor.strip_prefix(name));
        if starts_with_digit(last)
            && parts.is_some_and(|parts| is_digits(&parts.replace(['{', '}', ' '], "")))
        {
            return Err(self.input.in_doubt(
                all,
                &format!("{last}+{factor}"),
                &format!("{last}*{factor}"),
            ));
        }
        // phi(12) may be Euler's function, 5 (2) a footnote, and TeX sets 2{3} as 23.
        let lone = factor
            .strip_prefix(['(', '[', '{'])
            .and_then(|rest| rest.strip_suffix([')', ']', '}']));
        let is_plain_product =
            factor.starts_with('(') && at.starts_with('(') && (last.is_empty() || is_digits(last));
        match lone.filter(|lone| is_digits(lone) && !is_plain_product && !last.is_empty()) {
            Some(lone) => Err(self
                .input
                .refusal(all, format!("is in doubt: for a product, write {last:.12}*{lone:.12}"))),
            None => Ok(()),
        }
    }
}

/// Whether no release read this factor without a sign before it.
fn is_new_beside(factor: &str) -> bool {
    factor.starts_with(['(', '[', '{'])
        || factor.trim_start_matches(['\\', 'd', 't']).starts_with("frac")
}
