//! A continued fraction as a list of its terms, with a period as TeX, Sage, `SymPy` and Mathematica write one.

use num_bigint::BigInt;
use num_traits::Signed;

use super::{
    brackets::{self, split},
    cells::has_spaced_digits,
    doubt::Doubt,
    error::ParseError,
    input::Input,
    number::large,
    words::is_numeral,
};
use crate::{
    math::{Error, Period, interval::MAX_BITS, surd::Surd},
    notation::real::Terms,
    text::{Text, ToText},
};

/// Functions that take such a list, in lower case.
const FUNCTIONS: [&str; 3] =
    ["continued_fraction", "continued_fraction_reduce", "fromcontinuedfraction"];
const COMBINING_BARS: [char; 2] = ['\u{304}', '\u{305}'];

pub(super) struct TermList {
    terms: Vec<BigInt>,
    period: Option<Period>,
}

impl ToText for TermList {
    fn to_text(&self) -> Text {
        Terms { known: &self.terms, is_complete: true, period: self.period }.written(usize::MAX)
    }
}

/// What the last item of a list repeats: `(1, 2)`, `(1, 2)*`, `[1, 2]`, `{1, 2}` or `\overline{1, 2}`.
fn repeated(item: &str) -> Option<&str> {
    let barred = ["\\overline", "\\bar"]
        .iter()
        .find_map(|name| item.strip_prefix(name))
        .map(str::trim_start);
    match brackets::leading(barred.unwrap_or(item)) {
        Some(group) => ["", "*"].contains(&group.after.trim()).then_some(group.inner),
        None => barred.filter(|digit| digit.len() == 1),
    }
}

/// The items of the list that a text is. `None` for an expression in brackets.
fn items<'a>(input: &Input, text: &'a str) -> Option<Vec<&'a str>> {
    let call = text
        .find(brackets::OPEN)
        .filter(|&at| FUNCTIONS.contains(&text[..at].to_lowercase().as_str()));
    let argument =
        call.and_then(|at| brackets::leading(&text[at..])).filter(|call| call.after.is_empty());
    let list = argument.map_or(text, |call| call.inner);
    brackets::check(input, list).ok()?;
    let group = brackets::leading(list)
        .filter(|group| group.after.is_empty() && "[{⟨".contains(group.open))?;
    let items = split(group.inner.trim_end_matches([';', ',']), &[';', ',']);
    let is_period = |item: &str| {
        let is_plain = |terms: &str| terms.chars().all(|c| c.is_ascii_digit() || ", ".contains(c));
        item.contains(COMBINING_BARS)
            || repeated(item).is_some_and(|terms| is_numeral(terms) && is_plain(terms))
    };
    let is_list = items.len() > 1
        || group.inner.contains(';')
        || is_period(items[0])
        || (group.open == '[' && has_spaced_digits(group.inner));
    is_list.then_some(items)
}

impl TermList {
    /// `None` if the text is no list.
    pub fn of(input: &Input, text: &str) -> Result<Option<Self>, ParseError> {
        let Some(mut cells) = items(input, text) else { return Ok(None) };
        if text.contains("..") {
            let known =
                text.replace("...", "").replace(", ]", "]").replace(",]", "]").replace(", }", "}");
            return Err(input.error(text, "the dots leave θ open; leave them out, or put a period in round brackets, as in [1; (2)]").offering(vec![known]));
        }
        let mut start = cells.iter().position(|cell| cell.contains(COMBINING_BARS));
        if let Some(period) = cells.last().and_then(|last| repeated(last)) {
            cells.pop();
            start = Some(cells.len());
            cells.extend(split(period.trim_end_matches(','), &[';', ',']));
        } else if let Some(bare) = start
            .and_then(|start| cells[start..].iter().find(|cell| !cell.contains(COMBINING_BARS)))
        {
            return Err(input.refusal(bare, "follows the period, which has no end"));
        }
        let terms = cells.iter().map(|cell| term(input, cell)).collect::<Result<Vec<_>, _>>()?;
        if terms.iter().map(BigInt::bits).sum::<u64>() > MAX_BITS {
            return Err(Error::NumberTooLarge.into());
        }
        let period = start.map(|start| Period { start, length: terms.len() - start });
        // `sail` prints such a fraction, with minus signs between its terms, in this way.
        if period.is_none()
            && text.starts_with('[')
            && !text.contains(';')
            && terms.iter().all(|term| *term > BigInt::ONE)
            && let [first, others @ .., last] = &cells[..]
        {
            let nested = format!(
                "{first}-1/({}{last}{}",
                others.iter().map(|term| [term, "-1/("].concat()).collect::<String>(),
                ")".repeat(cells.len() - 1)
            );
            Doubt::MinusTerms.raise(input, text, &[&text.replacen(',', ";", 1), &nested])?;
        }
        let list = Self { terms, period };
        let first_is_free = usize::from(start != Some(0));
        let mut others = list.terms.iter().zip(cells).skip(first_is_free);
        match others.find(|(term, _)| !term.is_positive()).filter(|_| !list.is_negated()) {
            Some((_, cell)) => {
                Err(input.error(cell, "every term but the first must be at least 1"))
            }
            None => Ok(Some(list)),
        }
    }

    /// Mathematica gives a negative number the terms of its size, each with a minus.
    fn is_negated(&self) -> bool {
        let first_may_be_zero =
            self.terms.len() > 1 && self.period.is_none_or(|period| period.start > 0);
        let mut others = self.terms.iter().skip(first_may_be_zero.into());
        !self.terms[0].is_positive() && others.all(Signed::is_negative)
    }

    pub fn value(&self, input: &Input, text: &str) -> Result<Surd, ParseError> {
        let is_negated = self.is_negated();
        let terms: Vec<BigInt> =
            self.terms.iter().map(|term| if is_negated { -term } else { term.clone() }).collect();
        let (head, period) = terms.split_at(self.period.map_or(terms.len(), |period| period.start));
        let size =
            Surd::from_terms(head, period).ok_or_else(|| input.refusal(text, "has no term"))?;
        Ok(if is_negated { size.negated() } else { size })
    }
}

fn term(input: &Input, cell: &str) -> Result<BigInt, ParseError> {
    if has_spaced_digits(cell) && !cell.contains(" 0") {
        Doubt::Spaces.raise(input, cell, &[&cell.replace(' ', ""), &cell.replace(' ', ", ")])?;
    }
    if repeated(cell).is_some_and(|terms| terms.contains(',') || !cell.starts_with('(')) {
        return Err(input.refusal(cell, "is a period, which must come last"));
    }
    if cell.contains(COMBINING_BARS) {
        return cell
            .replace(COMBINING_BARS, "")
            .parse()
            .map_err(|_| input.refusal(cell, "is not an integer"));
    }
    large(input, cell)
}
