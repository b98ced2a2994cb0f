//! The table of the forms that have two usual readings.
//!
//! A grammar names the doubt that it meets, and goes on with its first reading if the table lets it.
//! That is so where a release has read the form, since scripts may rely on the value.

use super::{
    error::{ParseError, quoted},
    input::Input,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Doubt {
    PowerOfTen,
    Reach,
    LogarithmOrder,
    SheetLogarithm,
    SheetPower,
    RootOrder,
    RootIndex,
    DeadKey,
    LongDenominator,
    RaisedDot,
    Uncertainty,
    BracketedDigits,
    CommaList,
    MinusTerms,
    BracketedCell,
    DecimalCell,
    Dashes,
    SpacedRows,
    Columns,
    LetterOrder,
    ReachOverBracket,
    RaisedProduct,
    BareDenominator,
    Divisor,
    MixedNumber,
    LoneBracket,
    Spaces,
    Point,
    Comma,
    Dots,
    NumberBeforeMatrix,
    GroupsInRow,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Noted,
    Refused,
}

impl Doubt {
    const fn row(self) -> (Verdict, &'static str) {
        use Verdict::{Noted, Refused};
        match self {
            Self::PowerOfTen => (Noted, "e may mark a power of ten, or be Euler's number"),
            Self::Reach => (Noted, "without brackets, the argument may go on"),
            Self::LogarithmOrder => (Noted, "programs differ on where the base stands"),
            Self::SheetLogarithm => (Noted, "in a spreadsheet its base is 10"),
            Self::SheetPower => (Noted, "a spreadsheet works from left to right"),
            Self::RootOrder => (Noted, "programs differ on where the degree stands"),
            Self::RootIndex => (Noted, "the raised number may be the degree of the root"),
            Self::DeadKey => (Noted, "a dead key raises only the first digit"),
            Self::LongDenominator => (Noted, "TeX takes one digit as the denominator"),
            Self::RaisedDot => (Noted, "the dot may be a decimal point"),
            Self::Uncertainty => (Noted, "the bracket may hold an uncertainty"),
            Self::BracketedDigits => (Noted, "the digits in brackets may repeat or not"),
            Self::CommaList => (Noted, "the comma may part a list"),
            Self::MinusTerms => (Noted, "it may be a Hirzebruch–Jung fraction"),
            Self::BracketedCell => (Noted, "a spreadsheet brackets a negative number"),
            Self::DecimalCell => (Noted, "the comma may mark decimals"),
            Self::Dashes => (Noted, "a dash may be a minus sign, or mark a list"),
            Self::SpacedRows => (Noted, "a space may group digits, or part entries"),
            Self::Columns => (Noted, "its source may mean the columns (see --columns)"),
            Self::LetterOrder => (Noted, "either letter may be the first coordinate"),
            Self::ReachOverBracket => (Refused, "without brackets, the argument may go on"),
            Self::RaisedProduct => (Refused, "the last digits may be raised or not"),
            Self::BareDenominator => (Refused, "TeX takes one digit as the denominator"),
            Self::Divisor => (Refused, "the last factor may be a part of the divisor"),
            Self::MixedNumber => (Refused, "it may be a mixed number"),
            Self::LoneBracket => (Refused, "it may be a function or a footnote"),
            Self::Spaces => (Refused, "a space may group digits, or part numbers"),
            Self::Point => (Refused, "the point may mark thousands or decimals"),
            Self::Comma => (Refused, "a comma may mark decimals, thousands or a list"),
            Self::Dots => (Refused, "the digits may repeat"),
            Self::NumberBeforeMatrix => (Refused, "it may be a factor, or number an example"),
            Self::GroupsInRow => (Refused, "commas and spaces may part entries or group digits"),
        }
    }

    /// `readings` are ways to write `part` that leave no doubt, and the first is the grammar's.
    pub fn raise(self, input: &Input, part: &str, readings: &[&str]) -> Result<(), ParseError> {
        let (verdict, why) = self.row();
        let shown: Vec<String> = readings.iter().map(|reading| quoted(reading)).collect();
        let doubt = format!("{} is in doubt: {why}", input.quote(part));
        if let (Verdict::Noted, [taken, other]) = (verdict, &shown[..]) {
            input.note(format!(
                "{doubt}. It is read as {taken}; for the other meaning, write {other}"
            ));
            return Ok(());
        }
        let advice = if shown.is_empty() {
            "each number as plain digits".to_owned()
        } else {
            shown.join(" or ")
        };
        let offers = readings.iter().filter_map(|reading| input.replacing(part, reading));
        Err(input.error(part, format!("{doubt}. Write {advice}")).offering(offers.collect()))
    }
}
