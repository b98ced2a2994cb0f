//! Raney's machine in words.

use num_bigint::BigInt;
use num_traits::Signed;

use super::text;
use crate::math::{
    Matrix, ReducedMatrix, Transduction,
    raney::{Head, Letter},
};

/// `2θ`, or `(5θ + 1)/(2θ + 3)`.
pub fn map(matrix: Matrix) -> String {
    let linear = |[factor, constant]: [i64; 2]| {
        let product = if factor == 1 { "θ".to_owned() } else { text::number(factor) + "θ" };
        match (factor, constant) {
            (0, _) => text::number(constant),
            (_, 0) => product,
            _ => format!("{product} + {}", text::number(constant)),
        }
    };
    let [top, bottom] = matrix.entries().map(linear);
    let bracketed = |sum: &str| if sum.contains('+') { format!("({sum})") } else { sum.to_owned() };
    if bottom == "1" { top } else { format!("{}/{}", bracketed(&top), bracketed(&bottom)) }
}

/// `[2; 1, 4, …]`, with at most `most` terms.
pub fn terms(terms: &[BigInt], is_complete: bool, most: usize) -> String {
    let end = (!is_complete || terms.len() > most).then(|| "…".to_owned());
    let items = terms.iter().take(most).map(text::number).chain(end);
    items
        .enumerate()
        .fold(String::new(), |text, (k, item)| text + ["[", "; ", ", "][k.min(2)] + &item)
        + "]"
}

pub const fn letter(term: usize) -> &'static str {
    match Letter::of_term(term) {
        Letter::R => "R",
        Letter::L => "L",
    }
}

/// `R` or `R²⁹²`: some letters of a term.
pub fn power(term: usize, count: &BigInt) -> String {
    let digits = text::elided(&count.to_string(), 9);
    let raised: Vec<String> =
        digits.split('…').filter(|_| digits != "1").map(text::superscript).collect();
    letter(term).to_owned() + &raised.join("…")
}

/// The letters of a tape between two places.
fn word(tape: &[BigInt], from: &Head, to: &Head) -> Vec<String> {
    let run = |term: usize| {
        let end = if term == to.term { &to.letters } else { &tape[term] };
        let count = if term == from.term { end - &from.letters } else { end.clone() };
        count.is_positive().then(|| power(term, &count))
    };
    let mut runs: Vec<String> = (from.term..=to.term).filter_map(run).collect();
    if runs.len() > 5 {
        runs.splice(3..runs.len() - 1, ["…".to_owned()]);
    }
    runs
}

/// What move `step` read and wrote. Both are empty at the start.
pub fn letters(work: &Transduction, step: usize) -> [String; 2] {
    let (before, after) = (&work.moments[step.saturating_sub(1)], &work.moments[step]);
    let mut words = [
        word(&work.input, &before.read, &after.read),
        word(&work.output, &before.written, &after.written),
    ];
    if work.has_ended && step + 1 == work.moments.len() {
        for (word, head) in words.iter_mut().zip([&after.read, &after.written]) {
            word.push(format!("{0} {0} …", letter(head.term)));
        }
    }
    words.map(|word| word.join(" "))
}

/// What move `step` did to the state, and why.
pub fn story(work: &Transduction, step: usize) -> String {
    let (moment, [read, written]) = (&work.moments[step], letters(work, step));
    if step == 0 {
        return "It starts at the matrix itself, with nothing read.".to_owned();
    }
    if work.has_ended && step + 1 == work.moments.len() {
        let (column, place) =
            if letter(moment.read.term) == "R" { (0, "first") } else { (1, "second") };
        let [p, q] = moment.state.entries().map(|row| text::number(row[column]));
        return format!(
            "θ is rational, so its word ends in an endless run. That leaves the {place} column, {p}/{q}, which is written as {written}"
        );
    }
    let added = if letter(moment.read.term) == "R" {
        "column 1 to column 2"
    } else {
        "column 2 to column 1"
    };
    let reading = if read.is_empty() {
        String::new()
    } else {
        format!("It reads {read}, and adds {added} for each letter. ")
    };
    if written.is_empty() {
        return reading
            + "Neither row can be taken from the other yet, so it writes nothing, and is between two reduced states.";
    }
    let rest = if ReducedMatrix::new(moment.state).is_ok() {
        ", and the state is Euclid-reduced."
    } else {
        "."
    };
    format!("{reading}It subtracts rows while it can, which writes {written}{rest}")
}
