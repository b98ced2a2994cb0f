//! Numbers and matrices written for people. Every matrix written whole here parses back.

use std::fmt::Display;

use num_complex::Complex;

use crate::{
    math::{Factors, Kind, Lattice, Matrix, Quadruple, Step, Vector},
    notation::SUPERSCRIPTS,
};

const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
/// Parts groups of digits. It never breaks a line.
pub const THIN: char = '\u{202f}';

/// An integer with a true minus sign, in groups of three from five digits on.
pub fn number(value: impl Display) -> String {
    let plain = value.to_string();
    let digits = plain.trim_start_matches('-');
    let mut text = String::from(if digits.len() < plain.len() { "−" } else { "" });
    for (i, digit) in digits.chars().enumerate() {
        if digits.len() > 4 && i > 0 && (digits.len() - i).is_multiple_of(3) {
            text.push(THIN);
        }
        text.push(digit);
    }
    text
}

/// Shortens each number of more than `most` digits in a text to its two ends, as in `123…789`.
pub fn elided(text: &str, most: usize) -> String {
    let in_number = |c: char| c.is_ascii_digit() || c == THIN;
    let mut result = String::new();
    let mut rest = text;
    while let Some(start) = rest.find(in_number) {
        let end = rest[start..].find(|c| !in_number(c)).map_or(rest.len(), |length| start + length);
        let digits = rest[start..end].replace(THIN, "");
        if digits.len() > most {
            let keep = ((most.max(3) - 1) / 2).min(digits.len() / 2);
            result.extend([&rest[..start], &digits[..keep], "…", &digits[digits.len() - keep..]]);
        } else {
            result += &rest[..end];
        }
        rest = &rest[end..];
    }
    result + rest
}

fn in_digits(value: impl Display, digits: [char; 10]) -> String {
    let text = value.to_string();
    text.chars().map(|c| c.to_digit(10).map_or('⁻', |digit| digits[digit as usize])).collect()
}

pub fn superscript(value: impl Display) -> String {
    in_digits(value, SUPERSCRIPTS)
}

pub fn subscript(value: impl Display) -> String {
    in_digits(value, SUBSCRIPTS)
}

/// A number, exactly, but as `2.5·10¹⁷` where that is much shorter.
pub fn round_number(value: impl Display) -> String {
    let plain = value.to_string();
    let digits = plain.trim_start_matches('-');
    let significant = digits.trim_end_matches('0');
    if digits.len() <= 6 || significant.len() > 3 {
        return number(plain);
    }
    let sign = if digits.len() < plain.len() { "−" } else { "" };
    let power = superscript(digits.len() - 1);
    match significant.split_at(1) {
        ("1", "") => format!("{sign}10{power}"),
        (first, "") => format!("{sign}{first}·10{power}"),
        (first, rest) => format!("{sign}{first}.{rest}·10{power}"),
    }
}

/// `1 point` or `5 points`.
pub fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{} {}", number(count), if count == 1 { one } else { many })
}

pub fn point(point: Vector) -> String {
    format!("({}, {})", number(point.x), number(point.y))
}

/// `[5 2;` and `1 3]`, with commas when the numbers have spaces of their own.
pub fn matrix_rows(matrix: Matrix) -> [String; 2] {
    let entries = matrix.entries();
    let is_grouped = entries.as_flattened().iter().any(|entry| entry.abs() >= 10_000);
    let gap = if is_grouped { ", " } else { " " };
    let [[a, b], [c, d]] = entries.map(|row| row.map(number));
    [format!("[{a}{gap}{b};"), format!("{c}{gap}{d}]")]
}

/// `[5 2; 1 3]`.
pub fn matrix(matrix: Matrix) -> String {
    matrix_rows(matrix).join(" ")
}

/// `(13, 0),` and `(5, 1)`.
pub fn basis_rows(lattice: Lattice) -> [String; 2] {
    let [first, second] = lattice.basis().rows().map(point);
    [first + ",", second]
}

/// `(13, 0), (5, 1)`.
pub fn basis(lattice: Lattice) -> String {
    basis_rows(lattice).join(" ")
}

/// `Λ = ℤ(13, 0) + ℤ(5, 1)`.
pub fn span(lattice: Lattice) -> String {
    let [first, second] = lattice.basis().rows().map(point);
    format!("Λ = ℤ{first} + ℤ{second}")
}

/// An [`outcome`] on two lines.
pub fn outcome_rows(kind: Kind) -> [String; 2] {
    match kind {
        Kind::Good(reduced) => matrix_rows(reduced.matrix()),
        Kind::Bad(basis) => {
            let e = number(basis.diagonal_point().x);
            [format!("bad at ({e},"), format!("{e})")]
        }
    }
}

/// The matrix of a good lattice, or the diagonal point of a bad one.
pub fn outcome(kind: Kind) -> String {
    outcome_rows(kind).join(" ")
}

/// `2² · 3`.
pub fn factors(factors: &Factors) -> String {
    let powers = factors.powers().iter().map(|power| match power.exponent {
        1 => number(power.prime),
        exponent => number(power.prime) + &superscript(exponent),
    });
    powers.collect::<Vec<_>>().join(" · ")
}

/// `5·3 − 1·2`, with the given sign in the middle.
pub fn products(solution: Quadruple, sign: char) -> String {
    let [a, b, c, d] = [solution.a, solution.b, solution.c, solution.d].map(number);
    format!("{a}·{b} {sign} {c}·{d}")
}

/// `min(5, 3) > max(1, 2)`.
pub fn inequality(solution: Quadruple) -> String {
    let [a, b, c, d] = [solution.a, solution.b, solution.c, solution.d].map(number);
    format!("min({a}, {b}) > max({c}, {d})")
}

/// `3+19i`, `-i` or `5`, in ASCII.
pub fn plain_gaussian(z: &Complex<impl Display>) -> String {
    let (re, im) = (z.re.to_string(), z.im.to_string());
    let (sign, size) = im.strip_prefix('-').map_or(("+", im.as_str()), |size| ("-", size));
    let size = if size == "1" { "" } else { size };
    match (re.as_str(), size) {
        (_, "0") => re,
        ("0", _) => format!("{}{size}i", sign.trim_start_matches('+')),
        _ => format!("{re}{sign}{size}i"),
    }
}

/// `−15+12i`.
pub fn gaussian(z: &Complex<impl Display>) -> String {
    plain_gaussian(z).replace('-', "−")
}

/// `row 1 − 3·row 2`.
pub fn steps(step: Step, count: u64) -> String {
    let line = if step.is_row() { "row" } else { "column" };
    let (from, what) =
        if matches!(step, Step::FirstRow | Step::FirstColumn) { (1, 2) } else { (2, 1) };
    let times = if count == 1 { String::new() } else { number(count) + "·" };
    format!("{line} {from} − {times}{line} {what}")
}

/// `a + b + c`, with only the ends of a long sum. `term` writes term number k.
pub fn sum(count: usize, most: usize, term: impl Fn(usize) -> String) -> String {
    let terms: Vec<String> = if count <= most {
        (0..count).map(term).collect()
    } else {
        (0..most.saturating_sub(2).max(1))
            .map(&term)
            .chain(["…".to_owned(), term(count - 1)])
            .collect()
    };
    terms.join(" + ")
}

/// Starts with a capital, unless it starts with a symbol such as n.
pub fn sentence(cause: &str) -> String {
    let is_symbol = cause.split(' ').next().is_some_and(|word| word.len() == 1 && word != "a");
    match cause.split_at_checked(1) {
        Some((first, rest)) if !is_symbol => first.to_uppercase() + rest,
        _ => cause.to_owned(),
    }
}
