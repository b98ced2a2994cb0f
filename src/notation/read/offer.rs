//! What becomes of a text that a grammar refuses: an equation whose sides agree is read, and
//! otherwise its likely reading is offered.

use super::{Reading, brackets, characters::is_raised, error::ParseError, input::Input, words};

/// The most signs `=` in an equation.
const MAX_SIDES: usize = 4;
/// A longer text gets no second reading, which would only make its refusal slow.
const MAX_REREAD: usize = 12_000;
/// A longer offer could not be checked at a glance.
const MAX_OFFER: usize = 120;

pub(super) type Read<T> = Result<Reading<T>, ParseError>;
/// The plain form of some numbers, if a value has so many.
pub(super) type Likely = fn(&[&str]) -> Option<String>;

pub(super) fn read<T: PartialEq>(
    text: &str,
    likely: Likely,
    grammar: impl Fn(&Input) -> Read<T>,
) -> Read<T> {
    let attempt = |text: &str| grammar(&Input::new(text)?);
    let error = match attempt(text) {
        Ok(reading) => return Ok(reading),
        Err(error) if text.len() > MAX_REREAD => return Err(error),
        Err(error) => error,
    };
    let sides: Vec<&str> = text.splitn(MAX_SIDES + 1, '=').map(str::trim).collect();
    let mut readings = sides.iter().map(|side| attempt(side));
    // The first side may be a name, which is then checked with the second.
    let first = readings
        .next()
        .filter(|_| sides.len() > 1)
        .and_then(Result::ok)
        .or_else(|| readings.next().and_then(|_| attempt(&sides[..2].join("=")).ok()));
    if let Some(mut first) = first
        && let Ok(others) = readings.collect::<Result<Vec<_>, _>>()
    {
        if others.iter().any(|other| other.value != first.value) {
            let guess = Some(first.shown.ungrouped())
                .filter(|guess| guess.len() <= MAX_OFFER && attempt(guess).is_ok());
            return Err(
                ParseError::new("the sides of the equation differ: type only one").guessing(guess)
            );
        }
        first.notes.extend(others.into_iter().flat_map(|other| other.notes));
        return Ok(first);
    }
    let is_read = |offer: &String| attempt(offer).is_ok();
    if !error.offers().is_empty() {
        let offers = error.offers().iter().filter(|offer| is_read(offer)).cloned().collect();
        return Err(error.offering(offers));
    }
    let input = Input::new(text)?;
    let guess = numbers(input.text()).and_then(|numbers| likely(&numbers));
    Err(error.guessing(guess.filter(|guess| guess.len() <= MAX_OFFER).filter(is_read)))
}

/// The numbers that stand between words and punctuation. `None` if anything may act on them.
fn numbers(text: &str) -> Option<Vec<&str>> {
    let is_gap = |c: char| {
        c.is_whitespace()
            || ",;:=|&\"<>".contains(c)
            || brackets::OPEN.contains(&c)
            || brackets::CLOSE.contains(&c)
    };
    let is_number = |piece: &&str| {
        words::is_numeral(piece) && piece.chars().all(|c| c.is_ascii_digit() || "-.".contains(c))
    };
    let is_inert = |piece: &&str| {
        piece.chars().all(|c| c.is_alphabetic() && !is_raised(c) || "\\_.≤≈→•".contains(c))
            || (words::is_name(piece) && !piece.contains(|c| c == '-' || c == '/' || is_raised(c)))
    };
    let (numbers, others): (Vec<&str>, Vec<&str>) = text.split(is_gap).partition(is_number);
    // In sin(2) or range(1, 9) the brackets are no punctuation.
    let is_call =
        numbers.len() <= 2 && text.contains(brackets::OPEN) && text.contains(char::is_alphabetic);
    (others.iter().all(is_inert)
        && !words::instructs(text)
        && !is_call
        && !others.iter().any(|piece| words::is_stand_in(piece)))
    .then_some(numbers)
}

pub(super) fn one_number(numbers: &[&str]) -> Option<String> {
    let [only] = numbers else { return None };
    Some((*only).to_owned())
}

pub(super) fn four_entries(numbers: &[&str]) -> Option<String> {
    let [a, b, c, d] = numbers else { return None };
    Some(format!("[{a} {b}; {c} {d}]"))
}
