//! The one grammar behind every number: sums, products and powers, evaluated exactly.

use num_bigint::BigInt;

use super::input::{Input, MAX_DEPTH, ParseError, quoted};
use crate::{math::surd::Surd, notation::SUPERSCRIPTS};

/// What kind of number is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Domain {
    /// `1.000` is in doubt, and there are no names.
    Whole,
    /// `1.414` is a decimal, `1,414` is in doubt, and `sqrt` and `phi` are known.
    Real,
    /// Like `Whole`, with `i`.
    Gaussian,
}

/// The size of any value met on the way: about 4,900 digits.
const MAX_BITS: u64 = 1 << 14;
/// The sizes of all values together, so that no text takes long.
const MAX_WORK: u64 = 1 << 18;
/// The work that factoring under a root stands for.
const ROOT_WORK: u64 = MAX_WORK / 64;

pub(super) const THIN_SPACES: [char; 4] = ['\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}'];
pub(super) const MINUS: [char; 3] = ['-', '−', '–'];

/// Evaluates `text`, a slice of `source`.
pub(super) fn evaluate(input: Input, text: &str, domain: Domain) -> Result<Surd, ParseError> {
    let mut parser = Parser { input, rest: text, domain, depth: 0, work: 0 };
    let value = parser.sum()?;
    match parser.rest.trim_start() {
        "" => Ok(value),
        rest => Err(input.error(rest, format!("unexpected {} after the number", quoted(rest)))),
    }
}

/// Whether `text` begins with exactly three digits.
pub(super) fn starts_with_group(text: &str) -> bool {
    text.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
}

struct Parser<'a> {
    input: Input<'a>,
    rest: &'a str,
    domain: Domain,
    depth: usize,
    work: u64,
}

type Value = Result<Surd, ParseError>;

impl<'a> Parser<'a> {
    /// Takes one of `words`, after any space.
    fn take(&mut self, words: &[&str]) -> bool {
        let rest = self.rest.trim_start();
        let found = words.iter().find_map(|word| rest.strip_prefix(word));
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn take_minus(&mut self) -> bool {
        let found = self.rest.trim_start().strip_prefix(MINUS);
        self.rest = found.unwrap_or(self.rest);
        found.is_some()
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn too_large(&self, at: &str) -> ParseError {
        self.input.error(
            at,
            match self.domain {
                Domain::Real => "the number is past the limit of about 4,900 digits",
                Domain::Whole | Domain::Gaussian => "the number is far past the limit of 10^18",
            },
        )
    }

    /// Admits the result of an operation, which is `None` for two different roots.
    fn admit(&mut self, at: &str, value: Option<Surd>) -> Value {
        let value = value.ok_or_else(|| {
            self.input.error(at, "two different square roots do not make a quadratic surd")
        })?;
        self.work += value.bits();
        if value.bits() > MAX_BITS {
            Err(self.too_large(at))
        } else if self.work > MAX_WORK {
            Err(self.input.error(at, "the expression is too long to work out; simplify it"))
        } else {
            Ok(value)
        }
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Value) -> Value {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.input.error(self.rest, "the nesting is past the limit of 32 levels"));
        }
        let value = parse(self);
        self.depth -= 1;
        value
    }

    fn sum(&mut self) -> Value {
        let mut value = self.product()?;
        loop {
            let at = self.rest;
            let term = if self.take(&["+"]) {
                self.product()?
            } else if self.take_minus() {
                self.product()?.negated()
            } else {
                return Ok(value);
            };
            value = self.admit(at, value.sum(&term))?;
        }
    }

    fn product(&mut self) -> Value {
        let mut value = self.signed()?;
        let mut divided = false;
        loop {
            let at = self.rest;
            let factor = if self.take(&["*", "·", "⋅", "×", "\\cdot", "\\times"]) {
                self.signed()?
            } else if self.take(&["/", "÷"]) {
                divided = true;
                let divisor = self.signed()?;
                self.inverse(at, &divisor)?
            } else if self.domain != Domain::Whole && self.name_follows() {
                if divided {
                    return Err(self
                        .input
                        .error(at, "it is in doubt what is divided; add brackets"));
                }
                self.power()?
            } else {
                return Ok(value);
            };
            value = self.admit(at, value.product(&factor))?;
        }
    }

    /// As in `3i` or `2√3`.
    fn name_follows(&self) -> bool {
        self.rest.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '√')
    }

    fn inverse(&self, at: &str, value: &Surd) -> Value {
        value.inverse().ok_or_else(|| self.input.error(at, "division by zero"))
    }

    fn signed(&mut self) -> Value {
        if self.take_minus() {
            return Ok(self.nested(Self::signed)?.negated());
        }
        self.take(&["+"]);
        self.power()
    }

    fn power(&mut self) -> Value {
        let at = self.rest.trim_start();
        let base = self.atom()?;
        let raised = self.take_while(|c| SUPERSCRIPTS.contains(&c));
        let exponent = if !raised.is_empty() {
            let digits = raised.chars().filter_map(|c| SUPERSCRIPTS.iter().position(|&s| s == c));
            BigInt::from(
                digits.fold(0_usize, |sum, digit| sum.saturating_mul(10).saturating_add(digit)),
            )
        } else if self.take(&["^", "**"]) {
            let exponent = self.nested(Self::signed)?;
            let whole = exponent.as_integer().cloned();
            whole.ok_or_else(|| self.input.error(at, "an exponent must be a whole number"))?
        } else {
            return Ok(base);
        };
        self.raise(at, base, &exponent)
    }

    fn raise(&mut self, at: &str, mut base: Surd, exponent: &BigInt) -> Value {
        if exponent < &BigInt::ZERO {
            base = self.inverse(at, &base)?;
        }
        let mut value = Surd::integer(1);
        for bit in (0..exponent.bits()).rev() {
            value = self.admit(at, value.product(&value))?;
            if exponent.magnitude().bit(bit) {
                value = self.admit(at, value.product(&base))?;
            }
        }
        Ok(value)
    }

    fn atom(&mut self) -> Value {
        self.rest = self.rest.trim_start();
        let at = self.rest;
        for (open, close) in [("(", ")"), ("{", "}"), ("[", "]")] {
            // Square brackets belong to Mathematica's Sqrt[2], and to matrices.
            if (open != "[" || self.domain == Domain::Real) && self.take(&[open]) {
                let value = self.nested(Self::sum)?;
                if self.take(&[close]) {
                    return Ok(value);
                }
                return Err(self.input.error(self.rest, format!("expected “{close}”")));
            }
        }
        if at.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit()) {
            return self.literal();
        }
        let name = if self.take(&["√", "\\sqrt"]) {
            "sqrt"
        } else {
            self.take_while(char::is_alphabetic)
        };
        match (self.domain, name.to_lowercase().as_str()) {
            (Domain::Gaussian, "i" | "j") => Ok(Surd::imaginary_unit()),
            (Domain::Real, "phi" | "φ" | "ϕ" | "goldenratio") => Ok(Surd::golden_ratio()),
            (Domain::Real, "sqrt") => {
                self.work += ROOT_WORK;
                let root = self.nested(Self::atom)?.sqrt().ok_or_else(|| {
                    self.input.error(
                        at,
                        "sqrt needs a rational p/q ≥ 0, with pq within the limit of 10^18",
                    )
                })?;
                self.admit(at, Some(root))
            }
            (Domain::Real, "e" | "pi" | "π") => {
                Err(self.input.error(at, "e and pi are understood only by themselves"))
            }
            _ if at.is_empty() => Err(self.input.error(at, "a number is missing")),
            _ => Err(self.input.error(at, format!("{} is not a number", quoted(at)))),
        }
    }

    /// Digits in groups, a decimal part and a power of ten.
    fn literal(&mut self) -> Value {
        let at = self.rest;
        let (mut digits, grouped) = self.grouped_digits()?;
        let leading = digits.len();
        let mut decimals = "";
        if let Some(rest) = self.rest.strip_prefix('.') {
            self.rest = rest;
            decimals = self.take_while(|c| c.is_ascii_digit());
            digits += decimals;
        }
        let exponent = self.exponent();
        let could_be_thousands =
            decimals.len() == 3 && (1..=3).contains(&leading) && !at.starts_with('0');
        if self.domain != Domain::Real && could_be_thousands && exponent.is_none() && !grouped {
            let shown = quoted(&at[..at.len() - self.rest.len()]);
            let cause = format!(
                "{shown} is in doubt: the point may mark thousands or decimals. Write it without the point"
            );
            return Err(self.input.error(at, cause));
        }
        if digits.len() as u64 > MAX_BITS / 3 {
            return Err(self.too_large(at));
        }
        let mantissa: BigInt =
            digits.parse().map_err(|_| self.input.error(at, "expected digits"))?;
        let shift = BigInt::from(exponent.unwrap_or(0)) - decimals.len();
        let scale = self.raise(at, Surd::integer(10), &shift)?;
        self.admit(at, Surd::integer(mantissa).product(&scale))
    }

    /// The digits, and whether separators stood between them.
    fn grouped_digits(&mut self) -> Result<(String, bool), ParseError> {
        let at = self.rest;
        let first = self.take_while(|c| c.is_ascii_digit());
        let mut digits = first.to_owned();
        loop {
            let mut chars = self.rest.chars();
            let (Some(separator), after) = (chars.next(), chars.as_str()) else { break };
            let separates =
                [',', ' ', '_', '\'', '’'].contains(&separator) || THIN_SPACES.contains(&separator);
            if !separates || !after.starts_with(|c: char| c.is_ascii_digit()) {
                break;
            }
            let thousands = starts_with_group(after) && first.len() <= 3 && !first.starts_with('0');
            let cause = match separator {
                '_' => None,
                ',' if !thousands || self.domain == Domain::Real => Some(
                    "is in doubt: a comma may mark decimals, thousands or a list. Write it without the comma",
                ),
                _ if !thousands => Some("is not one number: digits are grouped in threes"),
                _ => None,
            };
            if let Some(cause) = cause {
                return Err(self.input.error(self.rest, format!("{} {cause}", quoted(at))));
            }
            self.rest = after;
            digits += self.take_while(|c| c.is_ascii_digit());
        }
        let grouped = digits.len() > first.len();
        Ok((digits, grouped))
    }

    /// The `e6` of `1e6`; Mathematica writes `1*^6`.
    fn exponent(&mut self) -> Option<i64> {
        let marked = self.rest.strip_prefix(['e', 'E']).or_else(|| self.rest.strip_prefix("*^"))?;
        let negative = marked.strip_prefix(MINUS);
        let digits = negative.or_else(|| marked.strip_prefix('+')).unwrap_or(marked);
        digits.starts_with(|c: char| c.is_ascii_digit()).then(|| {
            self.rest = digits;
            let size: i64 = self.take_while(|c| c.is_ascii_digit()).parse().unwrap_or(i64::MAX);
            if negative.is_some() { -size } else { size }
        })
    }
}
