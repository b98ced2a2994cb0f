//! Constants and functions, as programs and TeX spell them.

use super::{Domain, Parser, ROOT_WORK, Value};
use crate::{
    math::{Error, real::Real, surd::Surd},
    notation::input::quoted,
};

/// The commands of TeX that can stand for a factor, as in `2\pi`.
pub const COMMANDS: [&str; 7] = ["\\pi", "\\sqrt", "\\phi", "\\varphi", "\\log", "\\ln", "\\exp"];
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

impl<'a> Parser<'a> {
    /// One argument of a function, read whole.
    fn part(&mut self, text: &'a str) -> Value {
        self.rest = text;
        let value = self.sum()?;
        self.at_end().map(|()| value)
    }

    pub(super) fn named(&mut self) -> Value {
        let at = self.rest;
        let is_command = self.take(&["\\"]);
        let name = if self.take(&["√"]) {
            "sqrt"
        } else if self.take(&["∛"]) {
            "cbrt"
        } else if self.take(&["golden_ratio"]) {
            "phi"
        } else {
            self.take_while(char::is_alphabetic)
        };
        let value = match (self.domain, name.to_lowercase().as_str()) {
            (Domain::Gaussian, "i" | "j") => Real::Exact(Surd::imaginary_unit()),
            (_, "frac" | "dfrac" | "tfrac") if is_command => {
                let (top, bottom) = (self.nested(Self::atom)?, self.nested(Self::atom)?);
                top.product(self.inverse(at, bottom)?)
            }
            (Domain::Real, "phi" | "varphi" | "φ" | "ϕ" | "goldenratio") => {
                Real::Exact(Surd::golden_ratio())
            }
            (Domain::Real, "e") => Real::E,
            (Domain::Real, "pi" | "π") => Real::Pi,
            (Domain::Real, "sqrt") if is_command && self.rest.starts_with('[') => {
                let degree = self.nested(Self::atom)?;
                let degree = degree
                    .exact()
                    .and_then(Surd::as_integer)
                    .and_then(|degree| u32::try_from(degree).ok());
                let degree = degree.filter(|degree| (2..=1000).contains(degree));
                self.root_of_next(
                    at,
                    degree.ok_or_else(|| {
                        self.input.error(at, "the degree of a root must be from 2 to 1000")
                    })?,
                )?
            }
            (Domain::Real, "sqrt") => self.root_of_next(at, 2)?,
            (Domain::Real, "cbrt" | "cuberoot") => self.root_of_next(at, 3)?,
            (Domain::Real, "exp") => self.nested(Self::atom)?.exp(),
            (Domain::Real, "log" | "ln") => self.nested(Self::logarithm)?,
            _ if at.is_empty() => return Err(self.input.error(at, "a number is missing")),
            _ => return Err(self.input.error(at, format!("{} is not a number", quoted(at)))),
        };
        self.admit(at, value)
    }

    fn root_of_next(&mut self, at: &str, degree: u32) -> Value {
        let value = self.nested(Self::atom)?;
        self.root(at, value, degree)
    }

    pub(super) fn root(&mut self, at: &str, value: Real, degree: u32) -> Value {
        self.work += ROOT_WORK;
        let root = value.root(degree).ok_or_else(|| self.input.error(at, Error::NotReal))?;
        self.admit(at, root)
    }

    pub(super) fn ln(&mut self, at: &str, value: Real) -> Value {
        let logarithm = value.ln().ok_or_else(|| self.input.error(at, Error::NotReal))?;
        self.admit(at, logarithm)
    }

    /// A base that is joined to the name: `log2(3)`, `log₂3`, `\log_2 3`, `\log_{10} 3`.
    fn joined_base(&mut self) -> Result<Option<Real>, super::ParseError> {
        let is_lowered = self.rest.starts_with('_') && self.take(&["_"]);
        let digits = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
        let digits: String =
            if digits > 0 && (is_lowered || self.rest[digits..].starts_with(['(', '['])) {
                self.take_while(|c| c.is_ascii_digit()).to_owned()
            } else if is_lowered {
                return self.atom().map(Some);
            } else {
                let value = |c: char| {
                    ('0'..='9')
                        .zip(SUBSCRIPTS.chars())
                        .find(|&(_, low)| low == c)
                        .map(|(digit, _)| digit)
                };
                self.take_while(|c| SUBSCRIPTS.contains(c)).chars().filter_map(value).collect()
            };
        if digits.len() > 18 {
            return Err(self.too_large(self.rest));
        }
        Ok(digits.parse::<u64>().ok().map(Real::integer))
    }

    /// What follows the name. Mathematica's `Log[2, 3]` has the base first, and Sage's `log(3, 2)` last.
    fn logarithm(&mut self) -> Value {
        let at = self.rest;
        let mut base = self.joined_base()?;
        let group = crate::notation::read::brackets::leading(self.rest.trim_start())
            .filter(|_| base.is_none());
        let value = match group
            .map(|group| (group, crate::notation::read::brackets::split(group.inner, &[','])))
        {
            Some((group, parts)) if parts.len() == 2 => {
                let (first, second) = (self.part(parts[0])?, self.part(parts[1])?);
                self.rest = group.after;
                let (value, given) =
                    if group.open == '[' { (second, first) } else { (first, second) };
                base = Some(given);
                value
            }
            _ => self.atom()?,
        };
        let logarithm = self.ln(at, value)?;
        let Some(base) = base else { return Ok(logarithm) };
        let divisor = self.ln(at, base)?;
        Ok(logarithm.product(self.inverse(at, divisor)?))
    }
}
