//! The grammar of constants and functions.

use super::{
    Domain, Expression, Parsed, Parser,
    arithmetic::MAX_DEGREE,
    doubt::{Loose, Reach},
    starts_with_digit,
};
use crate::{
    math::{real::Real, surd::Surd},
    notation::{
        ParseError, SUPERSCRIPTS,
        read::{
            brackets,
            doubt::Doubt,
            source::Source,
            vocabulary::{Name, RADICALS, SUBSCRIPTS, Word, starts_with_logarithm},
        },
    },
    text::text,
};

impl<'a> Parser<'a> {
    pub(super) fn named(&mut self) -> Parsed {
        let at = self.rest;
        if at.trim_start_matches(SUPERSCRIPTS).starts_with('√') && at.starts_with(SUPERSCRIPTS) {
            let degree = self.raised(at)?;
            self.take(&["√"]);
            return self
                .degree(at, &degree)
                .and_then(|degree| self.root_of_next(at, degree, Reach::Radical));
        }
        let word = Word::leading(at);
        let name = Name::of(word.letters).filter(|&name| match name {
            Name::ImaginaryUnit => self.domain == Domain::Gaussian,
            Name::Frac => word.is_command,
            Name::Wrapper | Name::Integer => word.rest.starts_with(['(', '{']),
            _ => true,
        });
        let Some(name) = name else {
            return Err(if at.is_empty() {
                self.missing()
            } else {
                self.input.refusal(at, "is not a number")
            });
        };
        self.rest = word.rest;
        match name {
            Name::ImaginaryUnit => {
                Ok(Expression::symbol(Real::Exact(Surd::imaginary_unit()), text!("$i$")))
            }
            Name::GoldenRatio => {
                Ok(Expression::symbol(Real::Exact(Surd::golden_ratio()), text!("φ")))
            }
            Name::E => Ok(Expression::symbol(Real::E, text!("$e$"))),
            Name::Pi => {
                // A spreadsheet writes PI().
                self.take(&["()"]);
                Ok(Expression::symbol(Real::Pi, text!("π")))
            }
            Name::Wrapper => self.atom(),
            Name::Integer => {
                Some(self.atom()?).filter(|held| held.value.whole().is_some()).ok_or_else(|| {
                    self.input.refusal(self.since(at), "rounds a number: type the integer itself")
                })
            }
            Name::Frac => self.typeset_fraction(at),
            Name::Ratio => self.pair(at).and_then(|[top, bottom]| self.quotient(at, top, bottom)),
            Name::Power => self.pair(at).and_then(|[base, power]| self.raised_to(at, base, power)),
            Name::Factorial => self.operand(Self::atom).and_then(|of| self.factorial(at, of)),
            Name::Root(_) | Name::AnyRoot if self.has_index(&word) => {
                let degree =
                    self.operand(Self::atom).and_then(|degree| self.degree(at, &degree))?;
                self.root_of_next(at, degree, Reach::Radical)
            }
            Name::Root(degree) => {
                let is_sign = word.is_command || word.letters.starts_with(RADICALS);
                self.root_of_next(
                    at,
                    degree,
                    if is_sign { Reach::Radical } else { Reach::RootWord },
                )
            }
            Name::AnyRoot => {
                let [of, degree] = self.pair(at)?;
                if word.letters.eq_ignore_ascii_case("root")
                    && !word.has_module
                    && of.value != degree.value
                    && self.degree(at, &of).is_ok()
                {
                    let [first, second] = [&of, &degree].map(|part| part.formula.text.ungrouped());
                    let readings =
                        [format!("{first}^(1/{second})"), format!("{second}^(1/{first})")];
                    Doubt::RootOrder.raise(
                        self.input,
                        self.since(at),
                        &[&readings[0], &readings[1]],
                    )?;
                }
                self.degree(at, &degree).and_then(|degree| self.root(at, of, degree))
            }
            Name::Exp => {
                let power = self.argument(at)?;
                let formula =
                    Expression::symbol(Real::E, text!("$e$")).formula.power(power.formula.text);
                Ok(Expression { value: self.admit(at, power.value.exp())?, formula })
            }
            Name::Ln | Name::Log => self.any_logarithm(at, &word, name),
        }
    }

    fn missing(&self) -> ParseError {
        let after = Some(self.text.trim())
            .filter(|text| !text.is_empty())
            .map(|text| format!(" at the end of {}", self.input.quote(text)));
        self.input.error(self.rest, format!("a number is missing{}", after.unwrap_or_default()))
    }

    /// Whether `[3]` is an index, as in `\sqrt[3]{2}` or Maple's `log[2](3)`, and not Mathematica's argument.
    fn has_index(&self, word: &Word) -> bool {
        let after = self
            .rest
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'))
            .map(|(_, after)| after);
        let is_typeset = word.is_command && word.letters == "sqrt";
        after.is_some_and(|after| {
            is_typeset
                || (after.starts_with(['(', '{']) && !word.letters.starts_with(char::is_uppercase))
        })
    }

    fn degree(&self, at: &str, degree: &Expression) -> Result<u32, ParseError> {
        let degree = degree.value.whole().and_then(|degree| u32::try_from(degree).ok());
        degree.filter(|degree| (2..=MAX_DEGREE).contains(degree)).ok_or_else(|| {
            self.input.error(
                at,
                format!("the degree of a root must be from 2 to the limit of {MAX_DEGREE}"),
            )
        })
    }

    /// A power needs no brackets under a root: √(x²) and (√x)² agree.
    fn root_of_next(&mut self, at: &'a str, degree: u32, reach: Reach) -> Parsed {
        let argument = self.next();
        let is_bare = self.closing().is_none();
        let of = self.operand(if argument.starts_with('-') { Self::signed } else { Self::atom })?;
        let whole = self.since(at);
        let inner = self.since(argument);
        if is_bare && self.rest.starts_with('!') {
            let name = whole.strip_suffix(inner).unwrap_or_default().trim_end();
            Doubt::Reach.raise(
                self.input,
                &at[..=whole.len()],
                &[&format!("({whole})!"), &format!("{name}({inner}!)")],
            )?;
        }
        self.loose = is_bare.then(|| Loose::new(reach, whole, argument));
        self.root(at, of, degree)
    }

    /// Without brackets, ln and exp take a whole power: `ln 2^3` is ln 8.
    fn argument(&mut self, at: &'a str) -> Parsed {
        let argument = self.next();
        if self.closing().is_none() {
            let value = self.nested(Self::signed)?;
            self.loose = Some(Loose::new(Reach::Function, self.since(at), argument));
            return Ok(value);
        }
        let value = self.atom()?;
        // TeX does not show these braces.
        if argument.starts_with('{') && self.next().starts_with('^') {
            let whole = self.since(at);
            let inner = self.since(argument);
            let name = whole.strip_suffix(inner).unwrap_or_default().trim_end();
            Doubt::Reach.raise(
                self.input,
                whole,
                &[&format!("({whole})^…"), &format!("{name}({inner}^…)")],
            )?;
        }
        Ok(value)
    }

    /// The arguments in the next bracket.
    fn list(&mut self) -> Result<Vec<Expression>, ParseError> {
        let Some(close) = self.closing() else { return Ok(Vec::new()) };
        let was_in_list = std::mem::replace(&mut self.is_in_list, true);
        let list = self.bracketed(close, |parser| {
            let mut list = vec![parser.enclosed()?];
            while parser.take(&[","]) {
                list.push(parser.enclosed()?);
            }
            Ok(list)
        });
        self.is_in_list = was_in_list;
        list
    }

    fn pair(&mut self, at: &'a str) -> Result<[Expression; 2], ParseError> {
        let name = self.since(at);
        self.list()?
            .try_into()
            .map_err(|_| self.input.refusal(name, "needs two arguments in brackets"))
    }

    /// In TeX an argument without braces is one digit: `\frac12` is ½.
    fn typeset_fraction(&mut self, at: &'a str) -> Parsed {
        let is_braced = self.closing().is_some();
        let top = self.typeset_argument()?;
        let digits = self.next().bytes().take_while(u8::is_ascii_digit).count();
        if digits < 2 {
            let bottom = self.typeset_argument()?;
            return self.quotient(at, top, bottom);
        }
        let front = self.since(at);
        let (first, others) = self.next()[..digits].split_at(1);
        let bottom = self.operand(Self::atom)?;
        let long = format!("{front}{{{first}{others}}}");
        let short = format!("{front}{{{first}}}*{others}");
        let doubt = if is_braced { Doubt::LongDenominator } else { Doubt::BareDenominator };
        doubt.raise(self.input, self.since(at), &[&long, &short])?;
        self.quotient(at, top, bottom)
    }

    fn typeset_argument(&mut self) -> Parsed {
        let next = self.next();
        match next.chars().next().and_then(|c| c.to_digit(10)) {
            Some(digit) if !next[1..].starts_with('.') => {
                self.rest = &next[1..];
                Ok(Expression::integer(digit.into()))
            }
            _ => self.operand(Self::atom),
        }
    }

    /// A base that is joined to the name: `log2(3)`, `log10 7`, `log₂3`, `\log_2 3` or `\log_{10} 3`.
    fn joined_base(&mut self, word: &Word, name: Name) -> Result<Option<Expression>, ParseError> {
        let is_lowered = self.rest.starts_with('_') && self.take(&["_"]);
        let after = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
        // In log2 e the digits are a base. In TeX's \log2 \pi, and in log2 log3, they may be the argument.
        let next = after.trim_start();
        let is_named =
            !word.is_command && Name::leading(next).is_some() && !starts_with_logarithm(next);
        let has_argument = after.starts_with(['(', '['])
            || (next.len() < after.len() && (starts_with_digit(next) || is_named));
        let digits: String = if starts_with_digit(self.rest)
            && (is_lowered || (has_argument && name == Name::Log))
        {
            self.take_while(|c| c.is_ascii_digit()).to_owned()
        } else if is_lowered || self.has_index(word) {
            return self.operand(Self::atom).map(Some);
        } else {
            let digit = |c: char| ('0'..='9').zip(SUBSCRIPTS).find(|&(_, low)| low == c);
            self.take_while(|c| SUBSCRIPTS.contains(&c))
                .chars()
                .filter_map(digit)
                .map(|(digit, _)| digit)
                .collect()
        };
        if digits.is_empty() { Ok(None) } else { self.digits(self.rest, &digits).map(Some) }
    }

    /// Mathematica's `Log[2, 3]` has the base first, and Python's `log(3, 2)` last.
    fn any_logarithm(&mut self, at: &'a str, word: &Word, name: Name) -> Parsed {
        let base = self.joined_base(word, name)?;
        let group = brackets::leading(self.next());
        let parts = group.map(|group| brackets::split(group.inner, &[','])).unwrap_or_default();
        let (None, Some(group), [first_text, second_text]) = (&base, group, &parts[..]) else {
            let argument = self.next();
            let of = self.argument(at)?;
            let is_in_sheet =
                self.input.source == Some(Source::Spreadsheet) || word.letters == "LOG";
            if is_in_sheet && name == Name::Log && base.is_none() {
                let [natural, decimal] =
                    ["ln", "log10"].map(|name| [name, self.since(argument)].concat());
                Doubt::SheetLogarithm.raise(self.input, self.since(at), &[&natural, &decimal])?;
            }
            return self.logarithm(at, of, base);
        };
        let [first, second] = self.pair(at)?;
        if group.open == '[' {
            return self.logarithm(at, second, Some(first));
        }
        if !word.has_module {
            let quotient = |of: &str, base: &str| format!("log({of})/log({base})");
            Doubt::LogarithmOrder.raise(
                self.input,
                self.since(at),
                &[&quotient(first_text, second_text), &quotient(second_text, first_text)],
            )?;
        }
        self.logarithm(at, first, Some(second))
    }
}
