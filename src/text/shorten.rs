//! Shorter forms of the long numbers in a text.

use super::{Kind, Level, Run, THIN, Text};

/// A longer number is not taken in at a glance.
const READABLE_DIGITS: usize = 10;

/// The two ends of a number, as in `123…789`.
fn ends(digits: &str, keep: usize) -> Text {
    let digits: Vec<char> = digits.chars().collect();
    let ends = [&digits[..keep], &['…'], &digits[digits.len() - keep..]];
    Text::of(Kind::Number, &String::from_iter(ends.concat()))
}

impl Text {
    /// With each number of more than `most` digits replaced. `short` also learns whether the number
    /// could take an exponent.
    fn shortened(&self, most: usize, short: &dyn Fn(&str, bool) -> Self) -> Self {
        let mut text = Self::default();
        for (k, run) in self.0.iter().enumerate() {
            match &run.kind {
                Kind::Matrix(rows) => {
                    let entries =
                        rows.each_ref().map(|row| row.each_ref().map(|x| x.shortened(most, short)));
                    text.append(Self::matrix(entries).styled(|style| *style = run.style));
                }
                Kind::Number if run.letters.chars().filter(|&c| c != THIN).count() > most => {
                    let is_level = |run: &Run| run.style.level == Level::Baseline;
                    let short = short(
                        &run.letters.replace(THIN, ""),
                        self.0[k..].iter().take(2).all(is_level),
                    );
                    text.append(short.styled(|style| {
                        let level = if is_level(run) { style.level } else { run.style.level };
                        *style = super::Style { level, ..run.style };
                    }));
                }
                kind => text.push(kind, &run.letters, run.style),
            }
        }
        text
    }

    /// With each number of more than `most` digits shortened to its two ends.
    pub fn elided(&self, most: usize) -> Self {
        self.shortened(most, &|digits, _| ends(digits, (most.max(3) - 1) / 2))
    }

    /// For the screen, where the whole is a hover away: a long number is `10¹⁸` or `123…789`.
    pub fn brief(&self) -> Self {
        self.brief_from(READABLE_DIGITS)
    }

    /// The same for numbers of more than `most` digits.
    pub fn brief_from(&self, most: usize) -> Self {
        self.shortened(most, &|digits, takes_exponent| {
            if takes_exponent && digits.trim_end_matches('0') == "1" {
                Self::number(10) + Self::number(digits.len() - 1).raised()
            } else {
                ends(digits, (most / 2).min(3))
            }
        })
    }

    /// Itself, and then with ever fewer digits.
    pub fn shortenings(&self) -> impl Iterator<Item = Self> {
        std::iter::once(self.clone())
            .chain([18, 13, 9, 7, 5, 3].into_iter().map(|most| self.elided(most)))
    }
}

#[cfg(test)]
mod tests {
    use crate::text::{Text, text};

    #[test]
    fn a_brief_number_is_a_power_of_ten_or_its_two_ends() {
        let brief = |text: Text| text.brief().ungrouped();
        let limit = 10_u64.pow(18);
        assert_eq!(brief(text!("$({}, {})$", limit, limit - 11)), "(10¹⁸, 999…989)");
        assert_eq!(brief(text!("{}² and {}", limit, 1_234_567_890_u64)), "100…000² and 1234567890");
    }
}
