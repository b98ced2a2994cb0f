//! Where the parts of an expression may be joined in two ways.

use super::{Domain, Parser, starts_with_digit};
use crate::notation::{
    ParseError,
    read::{
        brackets,
        doubt::Doubt,
        input::{from, span, up_to},
        source::Source,
        vocabulary::{self, Name},
    },
};

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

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
        let is_bracket =
            factor.starts_with(['(', '[', '{']) || Name::leading(factor) == Some(Name::Frac);
        let doubt = if joint == Joint::Beside && is_bracket {
            Doubt::ReachOverBracket
        } else {
            Doubt::Reach
        };
        doubt.raise(self.input, all, &[&near, &far])
    }

    /// `3·14159`, as British books write a decimal. `at` is the text from the dot on.
    pub(super) fn check_dot(&self, at: &'a str, factor: &'a str) -> Result<(), ParseError> {
        let (units, dot) = (up_to(self.text, at), up_to(at, factor));
        let is_alone =
            is_digits(units.trim_start_matches('-')) && is_digits(factor) && self.next().is_empty();
        if self.domain != Domain::Real || !is_alone || dot != "*" || self.input.typed(dot) == "*" {
            return Ok(());
        }
        let [product, decimal] = ['*', '.'].map(|sign| format!("{units}{sign}{factor}"));
        Doubt::RaisedDot.raise(self.input, self.text, &[&product, &decimal])
    }

    /// To a spreadsheet, `-2^2` is 4 and `2^3^2` is 64. `all` is `power` with its signs.
    pub(super) fn check_sheet_power(
        &self,
        all: &'a str,
        power: &'a str,
        is_negative: bool,
    ) -> Result<(), ParseError> {
        if self.input.source != Some(Source::Spreadsheet) {
            return Ok(());
        }
        let [taken, other] = match brackets::split(power, &['^'])[..] {
            [base, exponent] if is_negative => {
                [format!("-({power})"), format!("(-{base})^{exponent}")]
            }
            [base, one, two] => [format!("{base}^({one}^{two})"), format!("({base}^{one})^{two}")],
            _ => return Ok(()),
        };
        Doubt::SheetPower.raise(self.input, all, &[&taken, &other])
    }

    /// `2³√2`. `start` is the text from the base on, and `raised` that from the exponent on.
    pub(super) fn check_root_index(
        &self,
        start: &'a str,
        raised: &'a str,
    ) -> Result<(), ParseError> {
        if !self.rest.starts_with('√') {
            return Ok(());
        }
        let (base, raised) = (up_to(start, raised), self.since(raised));
        let readings = [format!("{base}{raised}*√"), format!("{base}*{raised}√")];
        Doubt::RootIndex.raise(
            self.input,
            up_to(start, &self.rest['√'.len_utf8()..]),
            &[&readings[0], &readings[1]],
        )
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
        // Mathematica prints (1 + √5)/2 in this way.
        if let Some(division) = division.filter(|_| self.input.source != Some(Source::Mathematica))
        {
            let divisor = up_to(division, at);
            let readings = [format!("{divisor}*{factor}"), format!("({divisor}*{factor})")];
            let [outside, inside] =
                readings.map(|reading| [up_to(self.text, division), &reading].concat());
            Doubt::Divisor.raise(
                self.input,
                span(self.text, before, factor),
                &[&outside, &inside],
            )?;
        }
        let last = &before[before.trim_end_matches(char::is_alphanumeric).len()..];
        let all = span(self.text, last, factor);

        let parts =
            ["\\frac", "\\tfrac", "\\dfrac"].iter().find_map(|name| factor.strip_prefix(name));
        if starts_with_digit(last)
            && parts.is_some_and(|parts| is_digits(&parts.replace(['{', '}', ' '], "")))
        {
            Doubt::MixedNumber.raise(
                self.input,
                all,
                &[&format!("{last}+{factor}"), &format!("{last}*{factor}")],
            )?;
        }
        // phi(12) may be Euler's function, 5 (2) a footnote, and TeX sets 2{3} as 23.
        let lone = factor
            .strip_prefix(['(', '[', '{'])
            .and_then(|rest| rest.strip_suffix([')', ']', '}']));
        let is_plain_product =
            factor.starts_with('(') && at.starts_with('(') && (last.is_empty() || is_digits(last));
        match lone.filter(|lone| is_digits(lone.trim()) && !is_plain_product && !last.is_empty()) {
            Some(lone) => Doubt::LoneBracket.raise(self.input, all, &[&format!("{last}*{lone}")]),
            None => Ok(()),
        }
    }
}
