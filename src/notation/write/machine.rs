//! Raney's machine in words.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{phrases, real::Terms};
use crate::{
    math::{
        Error, Image, Matrix, ReducedMatrix, Transduction,
        raney::{Head, Letter},
    },
    text::{Text, ToText, text},
};

/// `2θ`, or `(5θ + 1)/(2θ + 3)`.
pub fn map(matrix: Matrix) -> Text {
    let linear = |[factor, constant]: [i64; 2]| {
        let product = match factor {
            1 => text!("θ"),
            -1 => text!("−θ"),
            _ => Text::number(factor) + text!("θ"),
        };
        match (factor, constant) {
            (0, _) => Text::number(constant),
            (_, 0) => product,
            (_, ..0) => text!("{product} − {}", constant.unsigned_abs(), product),
            _ => text!("{product} + {}", constant, product),
        }
    };
    let bracketed = |row: [i64; 2]| text!("$({})$", linear(row));
    let [top, bottom] = matrix.entries();
    if bottom == [0, 1] {
        return linear(top);
    }
    // In 1/2θ it would be in doubt what is divided.
    let is_one_symbol = matches!(bottom, [0, 1..=i64::MAX] | [1, 0]);
    text!(
        "${}/{}$",
        if top.contains(&0) { linear(top) } else { bracketed(top) },
        if is_one_symbol { linear(bottom) } else { bracketed(bottom) }
    )
}

/// `2θ = [5; 2, 3, …]`, with at most so many terms.
pub fn image(matrix: Matrix, image: &Image, most: usize) -> Text {
    text!(
        "{} = {}",
        map(matrix),
        Terms::with_no_period(image.terms(), image.is_complete()).written(most)
    )
}

/// Why an image has no states.
pub fn absence(obstacle: &Error) -> Text {
    let cause = match obstacle {
        Error::NotAWord => text!("θ > 0"),
        Error::NotAState(_) => text!("entries ≥ 0 and a positive determinant"),
        _ => text!("a determinant up to 10¹⁸"),
    };
    text!(
        "These terms are exact, but there are no moves to show: the machine needs {cause}.",
        cause
    )
}

pub fn letter(term: usize) -> Text {
    match Letter::of_term(term) {
        Letter::R => text!("$R$"),
        Letter::L => text!("$L$"),
    }
}

/// `R` or `R²⁹²`: some letters of a term.
pub fn power(term: usize, count: &BigInt) -> Text {
    let times = count.to_text().rounded(9);
    // A rounded count has an exponent of its own, and cannot be one.
    if times != count.to_text() {
        return text!("{} ({times} times)", letter(term), times);
    }
    letter(term) + (!count.is_one()).then(|| phrases::superscript(count))
}

/// The letters of a tape between two places.
fn word(tape: &[BigInt], from: &Head, to: &Head) -> Vec<Text> {
    let run = |term: usize| {
        let end = if term == to.term { &to.letters } else { &tape[term] };
        let count = if term == from.term { end - &from.letters } else { end.clone() };
        count.is_positive().then(|| power(term, &count))
    };
    let mut runs: Vec<Text> = (from.term..=to.term).filter_map(run).collect();
    if runs.len() > 5 {
        runs.splice(3..runs.len() - 1, [text!("…")]);
    }
    runs
}

/// What move `step` read and wrote. Both are empty at the start.
pub fn letters(work: &Transduction, step: usize) -> [Text; 2] {
    let (before, after) = (&work.moments[step.saturating_sub(1)], &work.moments[step]);
    let mut words = [
        word(&work.input, &before.read, &after.read),
        word(&work.output, &before.written, &after.written),
    ];
    if work.has_ended && step + 1 == work.moments.len() {
        for (word, head) in words.iter_mut().zip([&after.read, &after.written]) {
            word.push(text!("{} {} …", letter(head.term), letter(head.term)));
        }
    }
    words.map(|word| Text::join(word, " "))
}

/// What move `step` did to the state, and why.
pub fn story(work: &Transduction, step: usize) -> Text {
    let moment = &work.moments[step];
    let [read, written] = letters(work, step);
    if step == 0 {
        return text!(
            "It starts at {} = {}, which stands for $(aθ + c)/(dθ + b)$.",
            phrases::lettered_matrix(),
            moment.state
        );
    }
    if work.has_ended && step + 1 == work.moments.len() {
        let (column, place) = if Letter::of_term(moment.read.term) == Letter::R {
            (0, "first")
        } else {
            (1, "second")
        };
        let [p, q] = moment.state.entries().map(|row| Text::number(row[column]));
        return text!(
            "θ is rational, so its word ends in an infinite run. That leaves the {place} column, ${p}/{q}$, which is written as {written}",
            place,
            p,
            q,
            written
        );
    }
    let added = if Letter::of_term(moment.read.term) == Letter::R {
        "column 1 to column 2"
    } else {
        "column 2 to column 1"
    };
    let reading = (!read.is_empty())
        .then(|| text!("It reads {read}, and adds {added} for each letter. ", read, added));
    if written.is_empty() {
        return reading.to_text()
            + "Neither row can be subtracted from the other yet, so it writes nothing, and is on the way to the next state.";
    }
    let rest = if ReducedMatrix::new(moment.state).is_ok() {
        text!(", and reaches a state: a [Euclid-reduced] matrix.")
    } else {
        text!(".")
    };
    text!(
        "{reading}It subtracts rows while it can, which writes {written}{rest}",
        reading,
        written,
        rest
    )
}
