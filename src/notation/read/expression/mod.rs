//! The one grammar behind every number.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {["*" | "x" | "/" | "//"] signed}
//! signed  = {"+" | "-"} power
//! power   = atom ["!"] ["^" signed | raised digits]
//! atom    = literal | "(" sum ")" | constant | function argument
//! ```
//!
//! Each rule gives its exact value together with how it is set, so the two cannot disagree.

mod arithmetic;
mod doubt;
mod literal;
mod names;

use self::doubt::{Joint, Loose, Reach};
use super::{
    brackets::{MAX_DEPTH, too_deep},
    error::ParseError,
    input::{Input, up_to},
    vocabulary::RADICALS,
};
use crate::{
    math::real::Real,
    notation::{
        SUPERSCRIPTS,
        write::formula::{Binding, Formula},
    },
    text::{Text, text},
};

/// The most numbers and names in one expression.
pub(super) const MAX_ATOMS: usize = 1000;

/// What kind of number is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Domain {
    /// Up to 10¹⁸. `1,000` is a thousand, and `1.000` is in doubt.
    Whole,
    /// Like `Whole`, of any size.
    Large,
    /// Like `Whole`, with `i`.
    Gaussian,
    /// `1.414` is a decimal, and `1,414` is in doubt.
    Real,
}

/// An expression: its value, and how it was read.
pub(super) struct Expression {
    pub value: Real,
    pub formula: Formula,
}

impl Expression {
    /// The expression, and its value if that reads otherwise.
    pub fn with_value(self, value: Text) -> Text {
        let read = self.formula.text;
        let letters = |text: &Text| text.ungrouped().replace([' ', '·'], "");
        if letters(&read) == letters(&value) { value } else { read + text!(" = ") + value }
    }
}

type Parsed = Result<Expression, ParseError>;

/// Evaluates `text`, a slice of `input`.
pub(super) fn evaluate(input: &Input, text: &str, domain: Domain) -> Parsed {
    Parser::new(input, text, domain).all(Parser::sum)
}

/// The factor before a matrix, which cannot be a sum.
pub(super) fn factor(input: &Input, text: &str) -> Result<Real, ParseError> {
    Ok(Parser::new(input, text, Domain::Whole).all(Parser::product)?.value)
}

/// The value of `*2/3`, after a matrix.
pub(super) fn further_factors(input: &Input, text: &str) -> Result<Real, ParseError> {
    let product = |parser: &mut Parser| parser.further_factors(Expression::integer(1));
    Ok(Parser::new(input, text, Domain::Whole).all(product)?.value)
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

struct Parser<'a> {
    input: &'a Input,
    text: &'a str,
    rest: &'a str,
    domain: Domain,
    depth: usize,
    atoms: usize,
    inexact_steps: usize,
    /// Whether a comma parts the arguments of a function.
    is_in_list: bool,
    /// The last argument or exponent that had no brackets.
    loose: Option<Loose<'a>>,
}

impl<'a> Parser<'a> {
    const fn new(input: &'a Input, text: &'a str, domain: Domain) -> Self {
        let depth = 0;
        let atoms = 0;
        let inexact_steps = 0;
        Self {
            input,
            text,
            rest: text,
            domain,
            depth,
            atoms,
            inexact_steps,
            is_in_list: false,
            loose: None,
        }
    }

    fn all(mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        let expression = rule(&mut self)?;
        match self.next() {
            "" => Ok(expression),
            rest => {
                let hint = if starts_with_digit(rest) { "; a product needs its *" } else { "" };
                let cause = format!("unexpected {} after the number{hint}", self.input.quote(rest));
                Err(self.input.error(rest, cause))
            }
        }
    }

    /// What is left, after any space.
    fn next(&self) -> &'a str {
        self.rest.trim_start()
    }

    /// What has been taken since `start`.
    fn since(&self, start: &'a str) -> &'a str {
        up_to(start, self.rest)
    }

    /// Takes one of `words`, after any space.
    fn take(&mut self, words: &[&str]) -> bool {
        let found = words.iter().find_map(|word| self.next().strip_prefix(word));
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.rest;
        self.rest = start.trim_start_matches(wanted);
        self.since(start)
    }

    /// The bracket that closes the next one. Square ones belong to Mathematica's `Sqrt[2]`, and
    /// among integers to matrices.
    fn closing(&self) -> Option<&'static str> {
        match self.next().chars().next()? {
            '(' => Some(")"),
            '{' => Some("}"),
            '[' if self.domain == Domain::Real
                || self.since(self.text).ends_with(char::is_alphabetic) =>
            {
                Some("]")
            }
            _ => None,
        }
    }

    fn nested<T>(
        &mut self,
        rule: impl FnOnce(&mut Self) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(too_deep(self.input, self.rest));
        }
        let value = rule(self);
        self.depth -= 1;
        value
    }

    /// An argument or an exponent. It is one level deeper, with brackets or without.
    fn operand(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.closing().is_some() { rule(self) } else { self.nested(rule) }
    }

    fn bracketed<T>(
        &mut self,
        close: &str,
        rule: fn(&mut Self) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        self.take(&["(", "[", "{"]);
        let value = self.nested(rule)?;
        if self.take(&[close]) {
            Ok(value)
        } else {
            Err(self.input.error(self.rest, format!("expected “{close}”")))
        }
    }

    /// What a bracket holds: a sum, or TeX's `1 \over 2`.
    fn enclosed(&mut self) -> Parsed {
        let top = self.sum()?;
        let at = self.rest;
        if self.next().starts_with("\\overline") || !self.take(&["\\over"]) {
            return Ok(top);
        }
        let bottom = self.sum()?;
        self.quotient(at, top, bottom)
    }

    fn sum(&mut self) -> Parsed {
        let mut sum = self.product()?;
        loop {
            let at = self.rest;
            let is_subtracted = self.take(&["-"]);
            if !is_subtracted && !self.take(&["+"]) {
                return Ok(sum);
            }
            let term = self.product()?;
            sum = if is_subtracted {
                self.difference(at, sum, term)
            } else {
                self.added(at, sum, term)
            }?;
        }
    }

    fn product(&mut self) -> Parsed {
        let first = self.signed()?;
        self.further_factors(first)
    }

    fn further_factors(&mut self, mut product: Expression) -> Parsed {
        let mut division: Option<&str> = None;
        loop {
            let at = self.rest;
            let loose = self.loose.take().filter(|loose| loose.ends_at(at));
            let joint = if self.take(&["*", "×"]) || self.take_cross(&product) {
                Joint::Times
            } else if self.take(&["//", "/"]) {
                Joint::Over
            } else if self.factor_follows() {
                Joint::Beside
            } else {
                return Ok(product);
            };
            let start = self.next();
            let factor = if joint == Joint::Beside { self.power() } else { self.signed() }?;
            if joint == Joint::Beside {
                self.check_beside(at, self.since(start), division)?;
            }
            self.check_dot(at, self.since(start))?;
            if let Some(loose) = loose {
                self.check_reach(&loose, joint, self.since(start))?;
            }
            division = division.or((joint == Joint::Over).then_some(start));
            product = if joint == Joint::Over {
                self.quotient(at, product, factor)
            } else {
                self.multiplied(at, product, factor)
            }?;
        }
    }

    /// The x of `2^3 x 3^2`, but not that of `0x10`.
    fn take_cross(&mut self, before: &Expression) -> bool {
        let after = self.next().strip_prefix(['x', 'X']).unwrap_or_default();
        starts_with_digit(after.trim_start())
            && before.value != Real::integer(0)
            && self.take(&["x", "X"])
    }

    /// As in `3i`, `2√3` or `2(3 + 4)`.
    fn factor_follows(&self) -> bool {
        let next = self.next();
        let name = next.strip_prefix(['\\', '%']).unwrap_or(next);
        self.closing().is_some()
            || (name.starts_with(|c: char| c.is_alphabetic() || RADICALS.contains(&c))
                && !next.starts_with("\\over"))
    }

    fn signed(&mut self) -> Parsed {
        let start = self.next();
        let mut is_negative = false;
        while self.next().starts_with(['+', '-']) {
            is_negative ^= self.next().starts_with('-');
            self.take(&["+", "-"]);
        }
        let base = self.next();
        let power = self.power()?;
        self.check_sheet_power(self.since(start), self.since(base), is_negative)?;
        Ok(if is_negative { power.negated() } else { power })
    }

    fn power(&mut self) -> Parsed {
        let start = self.next();
        let mut base = self.atom()?;
        if self.take(&["!"]) {
            base = self.factorial(start, base)?;
        }
        let exponent = if self.rest.starts_with(|c| SUPERSCRIPTS.contains(&c) || "⁻⁺".contains(c))
        {
            let raised = self.rest;
            let exponent = self.raised(start)?;
            self.check_root_index(start, raised)?;
            exponent
        } else if self.take(&["^", "**"]) {
            let argument = self.next();
            let is_bare = !argument.trim_start_matches(['+', '-']).starts_with(['(', '[', '{']);
            let exponent = self.operand(Self::signed)?;
            self.loose = is_bare.then(|| Loose::new(Reach::Exponent, self.since(start), argument));
            exponent
        } else {
            return Ok(base);
        };
        self.raised_to(start, base, exponent)
    }

    fn atom(&mut self) -> Parsed {
        if let Some(close) = self.closing() {
            return self.bracketed(close, Self::enclosed);
        }
        self.rest = self.next();
        self.atoms += 1;
        if self.atoms > MAX_ATOMS {
            let cause =
                format!("the expression is past the limit of {MAX_ATOMS} numbers and names");
            return Err(self.input.error(self.rest, cause));
        }
        if starts_with_digit(self.rest.strip_prefix('.').unwrap_or(self.rest)) {
            return self.literal();
        }
        self.vulgar_fraction().unwrap_or_else(|| self.named())
    }
}

impl Expression {
    fn symbol(value: Real, symbol: Text) -> Self {
        Self { value, formula: Formula::new(Binding::Atom, symbol) }
    }

    fn integer(value: u64) -> Self {
        Self::symbol(Real::integer(value), Text::number(value))
    }

    fn negated(self) -> Self {
        Self { value: self.value.negated(), formula: self.formula.negated() }
    }
}
