//! Numbers that are written out in digits.

use num_bigint::BigInt;

use super::{Domain, Expression, Parsed, Parser, starts_with_digit};
use crate::{
    math::{interval::MAX_BITS, real::Real},
    notation::{
        ParseError, SUPERSCRIPTS,
        read::{
            characters::{THIN_SPACES, starts_with_group},
            doubt::Doubt,
            input::{from, up_to},
        },
        write::formula::{Binding, Formula},
    },
    text::{Kind, Text, text},
};

const VULGAR_FRACTIONS: [(char, [u64; 2]); 18] = [
    ('½', [1, 2]),
    ('⅓', [1, 3]),
    ('⅔', [2, 3]),
    ('¼', [1, 4]),
    ('¾', [3, 4]),
    ('⅕', [1, 5]),
    ('⅖', [2, 5]),
    ('⅗', [3, 5]),
    ('⅘', [4, 5]),
    ('⅙', [1, 6]),
    ('⅚', [5, 6]),
    ('⅐', [1, 7]),
    ('⅛', [1, 8]),
    ('⅜', [3, 8]),
    ('⅝', [5, 8]),
    ('⅞', [7, 8]),
    ('⅑', [1, 9]),
    ('⅒', [1, 10]),
];

/// `1 234.56(7)e8`, in its parts.
#[derive(Default)]
struct Literal<'a> {
    whole: String,
    is_grouped: bool,
    /// `None` without a point.
    decimals: Option<&'a str>,
    repeating: &'a str,
    exponent: Option<i64>,
}

impl Literal<'_> {
    fn places(&self) -> usize {
        self.decimals.map_or(0, str::len)
    }

    fn formula(&self, mantissa: &BigInt) -> Formula {
        let digits = match self.decimals {
            None => Text::number(mantissa),
            Some("") if self.repeating.is_empty() => Text::number(mantissa),
            Some(decimals) => Text::of(Kind::Number, &format!("{:0>1}.{decimals}", self.whole)),
        };
        let repeating = (!self.repeating.is_empty())
            .then(|| text!("$({})$", Text::of(Kind::Number, self.repeating)));
        let number = Formula::new(Binding::Atom, digits + repeating);
        let Some(exponent) = self.exponent else { return number };
        let power = Formula::new(Binding::Atom, Text::number(10)).power(Text::number(exponent));
        if self.whole == "1" && self.decimals.is_none() { power } else { number.times(power) }
    }
}

/// The value of a raised digit.
fn lowered(c: char) -> Option<char> {
    ('0'..='9').zip(SUPERSCRIPTS).find(|&(_, raised)| raised == c).map(|(digit, _)| digit)
}

impl<'a> Parser<'a> {
    fn integer(&self, at: &str, digits: &str) -> Result<BigInt, ParseError> {
        // Long digits are slow to convert, and a digit is more than 3 bits.
        if digits.len() as u64 > MAX_BITS / 3 {
            return Err(self.too_large(at));
        }
        digits.parse().map_err(|_| self.input.error(at, "expected digits"))
    }

    pub(super) fn digits(&mut self, at: &str, digits: &str) -> Parsed {
        let value = self.integer(at, digits)?;
        Ok(Expression::symbol(self.admit(at, Real::integer(value.clone()))?, Text::number(value)))
    }

    /// Digits in groups, a decimal part and a power of ten.
    pub(super) fn literal(&mut self) -> Parsed {
        let at = self.rest;
        let mut literal = self.grouped_digits()?;
        if self.rest.starts_with('.') || self.is_decimal_comma(at) {
            self.rest = &self.rest[1..];
            literal.decimals = Some(self.take_while(|c| c.is_ascii_digit()));
            literal.repeating = self.repeating(at, literal.places())?;
            self.trailing_dots(at, &literal)?;
        }
        literal.exponent = self.exponent(at, &literal)?;
        if self.domain != Domain::Real {
            self.check_whole(at, &literal)?;
        }
        let mantissa =
            self.integer(at, &[&literal.whole, literal.decimals.unwrap_or("")].concat())?;
        let mut value = Real::integer(mantissa.clone());
        if !literal.repeating.is_empty() {
            let nines = self.integer(at, &"9".repeat(literal.repeating.len()))?;
            let ninth = Real::integer(nines).inverse().expect("nines are not 0");
            value = value.sum(Real::integer(self.integer(at, literal.repeating)?).product(ninth));
        }
        let shift = BigInt::from(literal.exponent.unwrap_or(0)) - literal.places();
        let scale = self.whole_power(at, Real::integer(10), &shift)?;
        let number = Expression {
            value: self.admit(at, value.product(scale))?,
            formula: literal.formula(&mantissa),
        };
        // 1½.
        match (literal.decimals.is_none() && literal.exponent.is_none())
            .then(|| self.vulgar_fraction())
        {
            Some(Some(part)) => self.added(at, number, part?),
            _ => Ok(number),
        }
    }

    pub(super) fn vulgar_fraction(&mut self) -> Option<Parsed> {
        let at = self.next();
        let &(sign, parts) = VULGAR_FRACTIONS.iter().find(|&&(sign, _)| at.starts_with(sign))?;
        self.rest = &at[sign.len_utf8()..];
        let [top, bottom] = parts.map(Expression::integer);
        Some(self.quotient(at, top, bottom))
    }

    /// Raised digits. Where `^` is a dead key it raises only the first, so `10¹2` is 10¹².
    pub(super) fn raised(&mut self, base: &'a str) -> Parsed {
        let at = self.rest;
        let is_negative = self.take_while(|c| "⁻⁺".contains(c)).matches('⁻').count() % 2 == 1;
        let raised: String =
            self.take_while(|c| SUPERSCRIPTS.contains(&c)).chars().filter_map(lowered).collect();
        let plain = self.take_while(|c| c.is_ascii_digit());
        let base = up_to(base, at);
        let sign = if is_negative { "-" } else { "" };
        if !plain.is_empty() && !raised.is_empty() && (base != "10" || raised.len() > 1) {
            let [one, two] = ["", "*"].map(|joint| format!("{base}^{sign}{raised}{joint}{plain}"));
            let all = self.since(from(self.text, base));
            // A dead key would have raised no second digit, and 2²3² is a product.
            let is_product = raised.len() > 1 || self.rest.starts_with(SUPERSCRIPTS);
            let doubt = if is_product { Doubt::RaisedProduct } else { Doubt::DeadKey };
            doubt.raise(self.input, all, &[&one, &two])?;
        }
        let size = self.digits(at, &(raised + plain))?;
        Ok(if is_negative { size.negated() } else { size })
    }

    /// Where an integer is expected, a point may mark thousands, or a rounding.
    fn check_whole(&self, at: &'a str, literal: &Literal) -> Result<(), ParseError> {
        let written = self.since(at);
        let places = literal.places();
        let power = literal.exponent.or_else(|| self.power_of_ten());
        if places >= 3 && power.is_some_and(|power| power > places.cast_signed() as i64) {
            return Err(self.input.refusal(written, "looks rounded: its last digits are missing. Make the program show all digits (in a spreadsheet, format the cell as a number; in Octave, use `format long g` or int64). If it is exact, write it with no point, as in 12345e2"));
        }
        let could_be_thousands =
            places == 3 && (1..=3).contains(&literal.whole.len()) && !at.starts_with('0');
        if could_be_thousands && literal.exponent.is_none() && !literal.is_grouped {
            let units = written.strip_suffix(".000").map(|units| vec![units]).unwrap_or_default();
            Doubt::Point.raise(
                self.input,
                written,
                &[vec![written.replace('.', "").as_str()], units].concat(),
            )?;
        }
        Ok(())
    }

    /// The `3` of `0.(3)` or `0.\overline{3}`, after so many other places.
    fn repeating(&mut self, at: &'a str, places: usize) -> Result<&'a str, ParseError> {
        let brackets = [("(", ')'), ("[", ']'), ("{", '}'), ("\\overline{", '}'), ("\\bar{", '}')];
        let found = brackets
            .into_iter()
            .find_map(|(open, close)| self.rest.strip_prefix(open)?.split_once(close));
        let Some((digits, rest)) = found.filter(|(digits, _)| {
            starts_with_digit(digits) && digits.bytes().all(|byte| byte.is_ascii_digit())
        }) else {
            return Ok("");
        };
        let front = self.since(at);
        let doubt = match self.rest.as_bytes()[0] {
            b'(' if places > 1 && digits.len() <= 2 => Some((Doubt::Uncertainty, "")),
            b'[' | b'{' => Some((Doubt::BracketedDigits, digits)),
            _ => None,
        };
        self.rest = rest;
        if let Some((doubt, last)) = doubt {
            doubt.raise(
                self.input,
                self.since(at),
                &[&format!("{front}\\bar{{{digits}}}"), &[front, last].concat()],
            )?;
        }
        Ok(digits)
    }

    /// Whether the next comma can only be a decimal point, in the number that begins with `at`.
    fn is_decimal_comma(&self, at: &str) -> bool {
        let after = self.rest.strip_prefix(',').unwrap_or_default();
        let is_alone = || {
            self.depth == 0 && self.text.trim_end_matches("...").matches([',', '.']).count() == 1
        };
        self.domain == Domain::Real
            && starts_with_digit(after)
            && (!starts_with_group(after) || at.starts_with('0'))
            && is_alone()
    }

    /// `3.14159...` says that digits are missing, and `0.333...` that they repeat.
    fn trailing_dots(&mut self, at: &'a str, literal: &Literal) -> Result<(), ParseError> {
        let written = self.since(at);
        let decimals = literal.decimals.unwrap_or("");
        if self.domain != Domain::Real || decimals.is_empty() || !self.take(&["..."]) {
            return Ok(());
        }
        let repeats = |&length: &usize| {
            let block = &decimals[decimals.len() - length..];
            let head = decimals.trim_end_matches(block);
            decimals.len() - head.len() >= (2 * length).max(3) && (head.is_empty() || length == 1)
        };
        if let Some(length) = (1..=(decimals.len() / 2).min(100)).find(repeats) {
            let block = &decimals[decimals.len() - length..];
            let periodic =
                format!("{}.{}({block})", literal.whole, decimals.trim_end_matches(block));
            Doubt::Dots.raise(self.input, self.since(at), &[&periodic, written])?;
        }
        self.input.note(format!(
            "the dots are left out: the number is read as exactly {}",
            self.input.quote(written)
        ));
        Ok(())
    }

    /// The 12 of a following `×10^12`, as Mathematica shows a rounded number. Nothing is taken.
    fn power_of_ten(&self) -> Option<i64> {
        let power = self.next().strip_prefix('×')?.trim_start().strip_prefix("10")?;
        let digits = power.trim_start_matches(['^', '{']).chars().map(|c| lowered(c).unwrap_or(c));
        digits.take_while(char::is_ascii_digit).take(6).collect::<String>().parse().ok()
    }

    fn grouped_digits(&mut self) -> Result<Literal<'a>, ParseError> {
        let at = self.rest;
        let first = self.take_while(|c| c.is_ascii_digit());
        let mut literal = Literal { whole: first.to_owned(), ..Literal::default() };
        while let Some(separator) = self.rest.chars().next() {
            let after = &self.rest[separator.len_utf8()..];
            let separates = [' ', '_', '\'', '’'].contains(&separator)
                || THIN_SPACES.contains(&separator)
                || (separator == ',' && !self.is_in_list && !self.is_decimal_comma(at));
            if !separates || !starts_with_digit(after) {
                break;
            }
            let thousands = starts_with_group(after) && first.len() <= 3 && !first.starts_with('0');
            self.rest = after;
            literal.whole += self.take_while(|c| c.is_ascii_digit());
            let written = self.since(at);
            if separator == ',' && (!thousands || self.domain == Domain::Real) {
                let readings = [&literal.whole[..], &written.replace(',', ".")];
                Doubt::Comma.raise(
                    self.input,
                    written,
                    &readings[..=usize::from(self.domain == Domain::Real)],
                )?;
            } else if separator != '_' && !thousands {
                return Err(self.input.refusal(written, "is not one number: digits are grouped in threes. A product needs its *, and a mixed number its +"));
            }
            literal.is_grouped = true;
        }
        // A list rises, and seldom by more than tenfold.
        let written = self.since(at);
        let items: Vec<u32> = written
            .split(',')
            .map_while(|item| item.parse().ok().filter(|_| !item.starts_with('0')))
            .collect();
        let rises = items.windows(2).all(|pair| pair[0] < pair[1] && pair[1] <= 10 * pair[0]);
        if items.len() > 1 && items.len() == written.split(',').count() && rises {
            Doubt::CommaList.raise(
                self.input,
                written,
                &[&literal.whole, &items[0].to_string()],
            )?;
        }
        self.check_spaces(at, &literal.whole).map(|()| literal)
    }

    /// A space groups digits only where nothing else can be meant. Among factors it may multiply,
    /// after a name or an exponent it may end that, and before a fraction it may add.
    fn check_spaces(&self, at: &'a str, digits: &str) -> Result<(), ParseError> {
        let written = self.since(at);
        let groups: Vec<&str> = written.split(char::is_whitespace).collect();
        if groups.len() == 1 || groups.iter().any(|group| group.starts_with('0')) {
            return Ok(());
        }
        let (before, after) = (up_to(self.text, at).trim_end(), self.next());
        let is_exponent =
            before.trim_end_matches(['-', '+']).ends_with('^') || before.ends_with("**");
        let is_factor = before.ends_with(|c: char| c.is_alphanumeric() || "*×√∛∜".contains(c))
            || after.starts_with(|c| "*×^!".contains(c) || SUPERSCRIPTS.contains(&c));
        let denominator = after.strip_prefix('/').map(str::trim_start).and_then(|rest| {
            let others = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            up_to(rest, others)
                .parse::<BigInt>()
                .ok()
                .filter(|_| !starts_with_digit(others.trim_start()))
        });
        let is_mixed = groups.len() == 2
            && denominator.is_some_and(|denominator| {
                groups[1].parse().is_ok_and(|top: BigInt| top < denominator)
            });
        // A thin space is how long numbers are set, also by this program.
        let is_set = !written.contains(' ') && digits.len() > 4;
        // Nobody writes a factor 1.
        let may_multiply = groups[0] != "1" && (is_exponent || (is_factor && !is_set));
        if may_multiply || (is_mixed && !is_set) {
            Doubt::Spaces.raise(
                self.input,
                written,
                &[digits, &groups.join(if is_mixed { "+" } else { "*" })],
            )?;
        }
        Ok(())
    }

    /// The `e6` of `1e6`. PARI/GP writes `1.5 E-3`, and Mathematica `1*^6`.
    fn exponent(&mut self, at: &'a str, literal: &Literal) -> Result<Option<i64>, ParseError> {
        let mantissa = self.since(at);
        let is_apart = self.rest.starts_with(' ');
        let next = self.rest.strip_prefix(' ').unwrap_or(self.rest);
        let marked = next
            .strip_prefix(['e', 'E'])
            .or_else(|| self.rest.strip_prefix("*^"))
            .unwrap_or_default();
        let unsigned = marked.strip_prefix(['-', '+']).unwrap_or(marked);
        if !starts_with_digit(unsigned) {
            return Ok(None);
        }
        let sign = up_to(marked, unsigned);
        let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = up_to(unsigned, rest);
        // Nobody writes 1e for e, pads a term with 0, or prints a decimal times e.
        let is_in_doubt = self.domain == Domain::Real
            && !sign.is_empty()
            && next.starts_with(['e', 'E'])
            && literal.decimals.is_none()
            && !digits.starts_with('0')
            && mantissa != "1";
        if is_in_doubt {
            let power = format!("{mantissa}*10^{}{digits}", sign.trim_start_matches('+'));
            let with_e = format!("{mantissa}*e{sign}{digits}");
            if is_apart {
                return Doubt::PowerOfTen
                    .raise(self.input, up_to(at, rest), &[&with_e, &power])
                    .map(|()| None);
            }
            Doubt::PowerOfTen.raise(self.input, up_to(at, rest), &[&power, &with_e])?;
        }
        self.rest = rest;
        let size: i64 = digits.parse().unwrap_or(i64::MAX);
        Ok(Some(if sign == "-" { -size } else { size }))
    }
}
