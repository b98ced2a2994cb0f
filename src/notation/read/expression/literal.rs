//! Numbers that are written out in digits.

use num_bigint::BigInt;

use super::{Domain, MINUS, Parser, THIN_SPACES, Value, starts_with_group};
use crate::{
    math::{interval::MAX_BITS, real::Real},
    notation::{ParseError, SUPERSCRIPTS, input::quoted},
};

impl<'a> Parser<'a> {
    /// Digits in groups, a decimal part and a power of ten.
    pub(super) fn literal(&mut self) -> Value {
        let at = self.rest;
        let (mut digits, grouped) = self.grouped_digits()?;
        let leading = digits.len();
        let mut decimals = "";
        if let Some(rest) = self.rest.strip_prefix('.') {
            self.rest = rest;
            decimals = self.take_while(|c| c.is_ascii_digit());
            digits += decimals;
        }
        let repeating = self.repeating(at);
        let exponent = self.exponent();
        if self.domain != Domain::Real
            && decimals.len() >= 3
            && exponent
                .or_else(|| self.power_of_ten())
                .is_some_and(|power| power > decimals.len().cast_signed() as i64)
        {
            let shown = quoted(&at[..at.len() - self.rest.len()]);
            let cause = format!(
                "{shown} looks rounded: its last digits are missing. Make the program show all digits (in a spreadsheet, format the cell as a number; in Octave, use `format long g` or int64). If it is exact, write it with no point, as in 12345e2"
            );
            return Err(self.input.error(at, cause));
        }
        let could_be_thousands =
            decimals.len() == 3 && (1..=3).contains(&leading) && !at.starts_with('0');
        if self.domain != Domain::Real && could_be_thousands && exponent.is_none() && !grouped {
            let shown = quoted(&at[..at.len() - self.rest.len()]);
            let cause = format!(
                "{shown} is in doubt: the point may mark thousands or decimals. Write it without the point"
            );
            return Err(self.input.error(at, cause));
        }
        if (digits.len() + repeating.len()) as u64 > MAX_BITS / 3 {
            return Err(self.too_large(at));
        }
        let mantissa: BigInt =
            digits.parse().map_err(|_| self.input.error(at, "expected digits"))?;
        let shift = BigInt::from(exponent.unwrap_or(0)) - decimals.len();
        let scale = self.raise(at, Real::integer(10), &shift)?;
        let nines: BigInt = BigInt::from(10).pow(repeating.len().try_into().unwrap_or(0)) - 1;
        let tail = repeating.parse::<BigInt>().ok().zip(Real::integer(nines).inverse());
        let tail =
            tail.map_or(Real::integer(0), |(digits, ninth)| Real::integer(digits).product(ninth));
        self.admit(at, Real::integer(mantissa).sum(tail).product(scale))
    }

    /// The `3` of `0.(3)` or `0.\overline{3}`, in a decimal that starts at `at`.
    fn repeating(&mut self, at: &str) -> &'a str {
        let has_point = at[..at.len() - self.rest.len()].contains('.');
        let found = [("(", ')'), ("\\overline{", '}')]
            .into_iter()
            .find_map(|(open, close)| self.rest.strip_prefix(open)?.split_once(close));
        match found {
            Some((digits, rest))
                if has_point
                    && !digits.is_empty()
                    && digits.bytes().all(|byte| byte.is_ascii_digit()) =>
            {
                self.rest = rest;
                digits
            }
            _ => "",
        }
    }

    /// The 12 of a following `×10^12`, as Mathematica shows a rounded number. Nothing is taken.
    fn power_of_ten(&self) -> Option<i64> {
        let power = self
            .rest
            .trim_start()
            .strip_prefix('×')?
            .trim_start()
            .strip_prefix("10")?
            .trim_start_matches(['^', '{']);
        let digit = |c: char| {
            c.to_digit(10).map(i64::from).or_else(|| {
                (0..).zip(SUPERSCRIPTS).find(|&(_, raised)| raised == c).map(|(value, _)| value)
            })
        };
        power.chars().map_while(digit).take(6).reduce(|sum, digit| 10 * sum + digit)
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
