//! Shorter forms of the long numbers in a text.
//!
//! A picture rounds a number, so that its size shows. A list or a field keeps its two ends, by which
//! it differs from its neighbours.

use super::{Kind, Level, Run, Style, THIN, Text};

/// A longer number is not taken in at a glance.
pub const READABLE_DIGITS: usize = 10;
/// A number with fewer digits is shorter as it is.
const ROUNDED_FROM: usize = 7;

/// A long number, and what stands beside it.
struct Long<'a> {
    digits: String,
    is_level: bool,
    before: Option<&'a Run>,
    after: Option<&'a Run>,
}

impl Long<'_> {
    fn has_exponent(&self) -> bool {
        self.after.is_some_and(|after| after.style.level != Level::Baseline)
    }

    /// `123…789`.
    fn ends(&self, keep: usize) -> Text {
        let digits: Vec<char> = self.digits.chars().collect();
        let ends = [&digits[..keep], &['…'], &digits[digits.len() - keep..]];
        Text::of(Kind::Number, &String::from_iter(ends.concat()))
    }

    /// `≈1.23·10⁸`, or `10¹⁸` if nothing is lost.
    fn rounded(&self, significant: usize) -> Text {
        let digits = self.digits.as_str();
        if let Some(point) = digits.find('.').filter(|&point| point < ROUNDED_FROM) {
            let start = digits.get(..point + 1 + significant).filter(|&start| start != digits);
            return Text::of(
                Kind::Number,
                &start.map_or(digits.to_owned(), |start| format!("{start}…")),
            );
        }
        let length = digits.bytes().take_while(u8::is_ascii_digit).count();
        let Some(Ok(start)) =
            digits.get(..=significant).map(str::parse::<u64>).filter(|_| length >= ROUNDED_FROM)
        else {
            return Text::number(digits);
        };
        let leading = ((start + 5) / 10).to_string();
        let exponent = length - 1 + leading.len() - significant;
        let is_exact = digits[significant..].bytes().all(|digit| digit == b'0');
        let (first, rest) = leading.trim_end_matches('0').split_at(1);
        let factor = Text::of(Kind::Number, format!("{first}.{rest}").trim_end_matches('.'));
        let sign = |letters: &str| Text::of(Kind::Operator, letters);
        let power = Text::number(10) + Text::number(exponent).raised();
        let is_power = first == "1" && rest.is_empty();
        let value = if !self.is_level {
            // An exponent cannot take another.
            factor + Text::of(Kind::Number, &format!("e{exponent}"))
        } else if is_power {
            power
        } else {
            factor + sign("·") + power
        };
        let value = if is_exact { value } else { sign(ABOUT) + value };
        let is_in_fraction = self.before.is_some_and(|run| run.letters.ends_with('/'))
            || self.after.is_some_and(|run| run.letters.starts_with('/'));
        let is_bound =
            self.is_level && self.has_exponent() || is_in_fraction && !(is_exact && is_power);
        if is_bound { sign("(") + value + sign(")") } else { value }
    }
}

const ABOUT: &str = "≈";

impl Text {
    /// With each number of more than `most` digits replaced.
    fn shortened(&self, most: usize, short: &dyn Fn(&Long) -> Self) -> Self {
        let mut text = Self::default();
        for (k, run) in self.0.iter().enumerate() {
            match &run.kind {
                Kind::Matrix(rows) => {
                    let entries =
                        rows.each_ref().map(|row| row.each_ref().map(|x| x.shortened(most, short)));
                    text.append(Self::matrix(entries).styled(|style| *style = run.style));
                }
                Kind::Number if run.letters.chars().filter(|&c| c != THIN).count() > most => {
                    let is_level = run.style.level == Level::Baseline;
                    let mut short = short(&Long {
                        digits: run.letters.replace(THIN, ""),
                        is_level,
                        before: self.0[..k].last(),
                        after: self.0.get(k + 1),
                    });
                    text.take_sign_of(&mut short);
                    text.append(short.styled(|style| {
                        let level = if is_level { style.level } else { run.style.level };
                        *style = Style { level, ..run.style };
                    }));
                }
                kind => text.push(kind, &run.letters, run.style),
            }
        }
        text
    }

    /// So that `n = ≈2·10⁹` becomes `n ≈ 2·10⁹`, and `−≈2·10⁹` becomes `≈−2·10⁹`.
    fn take_sign_of(&mut self, next: &mut Self) {
        let Some(last) = self.0.last_mut().filter(|_| next.0[0].letters == ABOUT) else { return };
        let (start, minus) =
            last.letters.strip_suffix('−').map_or((&*last.letters, ""), |start| (start, "−"));
        last.letters = match start.strip_suffix("= ") {
            Some(start) => format!("{start}{ABOUT} {minus}"),
            None if minus.is_empty() => return,
            None => format!("{start}{ABOUT}{minus}"),
        };
        next.0.remove(0);
    }

    /// With each number of more than `most` digits rounded, as `≈2.35·10⁹`.
    pub fn rounded(&self, most: usize) -> Self {
        self.shortened(most, &|long| long.rounded(most.saturating_sub(4).clamp(2, 3)))
    }

    /// Itself, and then with ever fewer digits.
    pub fn roundings(&self) -> impl Iterator<Item = Self> {
        std::iter::once(self.clone())
            .chain([18, 13, 9, 7, 6].into_iter().map(|most| self.rounded(most)))
    }

    /// With each number of more than `most` digits shortened to its two ends.
    pub fn elided(&self, most: usize) -> Self {
        self.shortened(most, &|long| long.ends((most.max(3) - 1) / 2))
    }

    /// For the controls, where the whole is a hover away: a long number is `10¹⁸` or `123…789`.
    #[cfg(feature = "gui")]
    pub fn brief(&self) -> Self {
        self.brief_from(READABLE_DIGITS)
    }

    /// The same for numbers of more than `most` digits.
    #[cfg(feature = "gui")]
    pub fn brief_from(&self, most: usize) -> Self {
        self.shortened(most, &|long| {
            if long.is_level && !long.has_exponent() && long.digits.trim_end_matches('0') == "1" {
                Self::number(10) + Self::number(long.digits.len() - 1).raised()
            } else {
                long.ends((most / 2).min(3))
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::text::{Text, text};

    #[cfg(feature = "gui")]
    #[test]
    fn a_brief_number_is_a_power_of_ten_or_its_two_ends() {
        let brief = |text: Text| text.brief().ungrouped();
        let limit = 10_u64.pow(18);
        assert_eq!(brief(text!("$({}, {})$", limit, limit - 11)), "(10¹⁸, 999…989)");
        assert_eq!(brief(text!("{}² and {}", limit, 1_234_567_890_u64)), "100…000² and 1234567890");
    }

    #[test]
    fn a_rounded_number_keeps_its_size_and_its_formula_stays_true() {
        let (long, nines, round) = (2_345_678_901_u64, 9_999_999_999_u64, 25_u64 * 10_u64.pow(16));
        for (text, rounded) in [
            (text!("{} good", long), "≈2.35·10⁹ good"),
            (text!("$n = {}$", long), "n ≈ 2.35·10⁹"),
            (text!("$n = {}$", nines), "n ≈ 10¹⁰"),
            (text!("$n = {}$", round), "n = 2.5·10¹⁷"),
            (text!("$x = {}$", -long.cast_signed()), "x ≈ −2.35·10⁹"),
            (text!("$({}, 17)$", -long.cast_signed()), "(≈−2.35·10⁹, 17)"),
            (text!("$1/{}$", round), "1/(2.5·10¹⁷)"),
            (text!("{}²", long), "(≈2.35·10⁹)²"),
            (text!("$n = {}$", 1_234_567_u64), "n = 1234567"),
            (Text::of(crate::text::Kind::Number, "3.14159265358"), "3.141…"),
        ] {
            assert_eq!(text.rounded(7).ungrouped(), rounded);
        }
    }
}
