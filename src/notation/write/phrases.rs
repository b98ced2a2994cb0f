//! Numbers, points and matrices as text. Every matrix that is shown whole parses back.

use std::fmt::Display;

use num_bigint::{BigInt, BigUint};
use num_complex::Complex;

use crate::{
    math::{
        Convergent, Factors, Index, Kind, Lattice, Matrix, PrimePower, Quadruple, ReducedMatrix,
        Step, Vector,
    },
    text::{self, Role, Term, Text, ToText, text},
};

macro_rules! as_numbers {
    ($($integer:ty),*) => {$(
        impl ToText for $integer {
            fn to_text(&self) -> Text {
                Text::number(self)
            }
        }
    )*};
}
as_numbers!(u8, u32, u64, usize, i64, i128, BigInt, BigUint, Index);

impl ToText for Vector {
    fn to_text(&self) -> Text {
        text!("$({}, {})$", self.x, self.y)
    }
}

impl ToText for Matrix {
    fn to_text(&self) -> Text {
        Text::matrix(self.entries().map(|row| row.map(Text::number)))
    }
}

impl ToText for ReducedMatrix {
    fn to_text(&self) -> Text {
        self.matrix().to_text()
    }
}

impl ToText for Convergent {
    fn to_text(&self) -> Text {
        text!("${}/{}$", self.p, self.q)
    }
}

/// `2²`.
impl ToText for PrimePower {
    fn to_text(&self) -> Text {
        self.prime.to_text() + (self.exponent > 1).then(|| superscript(self.exponent))
    }
}

/// `2² · 3`.
impl ToText for Factors {
    fn to_text(&self) -> Text {
        Text::join(self.powers(), text!(" · "))
    }
}

/// `−15+12i`.
impl<T: Display> ToText for Complex<T> {
    fn to_text(&self) -> Text {
        let mut text = Text::default();
        for character in plain_gaussian(self).replace('-', "−").split_inclusive(|_| true) {
            let kind = match character {
                "i" => text::Kind::Variable,
                "+" | "−" => text::Kind::Operator,
                _ => text::Kind::Number,
            };
            text.append(Text::of(kind, character));
        }
        text
    }
}

/// `3+19i`, `-i` or `5`, in ASCII.
pub fn plain_gaussian(z: &Complex<impl Display>) -> String {
    let re = z.re.to_string();
    let im = z.im.to_string();
    let (sign, size) = im.strip_prefix('-').map_or(("+", im.as_str()), |size| ("-", size));
    let size = if size == "1" { "" } else { size };
    match (re.as_str(), size) {
        (_, "0") => re,
        ("0", _) => format!("{}{size}i", sign.trim_start_matches('+')),
        _ => format!("{re}{sign}{size}i"),
    }
}

/// A matrix whose rows have the colours of u and v.
pub fn coloured_rows(matrix: Matrix) -> Text {
    let [u, v] = matrix.entries();
    Text::matrix([u.map(|x| x.to_text().in_role(Role::U)), v.map(|x| x.to_text().in_role(Role::V))])
}

/// With the words that name something in the picture in its colour.
pub fn in_colours(text: &Text) -> Text {
    let mut coloured = Text::default();
    for run in text.runs() {
        let style = |role: Option<Role>| text::Style { role: run.style.role.or(role), ..run.style };
        if run.kind == text::Kind::Variable {
            for letter in run.letters.split_inclusive(|_| true) {
                let role =
                    [("u", Role::U), ("v", Role::V)].into_iter().find(|&(name, _)| name == letter);
                coloured.push(&run.kind, letter, style(role.map(|(_, role)| role)));
            }
        } else {
            let role = [(Term::Good, Role::Good), (Term::Bad, Role::Bad)]
                .into_iter()
                .find(|&(term, _)| run.style.term == Some(term));
            coloured.push(&run.kind, &run.letters, style(role.map(|(_, role)| role)));
        }
    }
    coloured
}

/// The letters of the paper.
pub fn lettered_matrix() -> Text {
    Text::matrix([[text!("$a$"), text!("$c$")], [text!("$d$"), text!("$b$")]])
}

pub fn superscript(value: impl Display) -> Text {
    Text::number(value).raised()
}

/// A number, exactly, but as `2.5·10¹⁷` where that is much shorter.
pub fn round_number(value: impl Display) -> Text {
    let plain = value.to_string();
    let digits = plain.trim_start_matches('-');
    let significant = digits.trim_end_matches('0');
    if digits.len() <= 6 || significant.len() > 3 {
        return Text::number(plain);
    }
    let factor = (significant != "1").then(|| text!("{}·", decimal(significant, 1)));
    text!(
        "{}{}10{}",
        plain.starts_with('-').then(|| text!("−")),
        factor,
        superscript(digits.len() - 1)
    )
}

/// Digits with a point after the first `whole` of them.
pub fn decimal(digits: &str, whole: usize) -> Text {
    let (before, after) = digits.split_at(whole);
    Text::of(text::Kind::Number, format!("{before}.{after}").trim_end_matches('.'))
}

/// An integer divided by 10^`places`, with all those places.
pub fn fixed_point(value: impl Display, places: usize) -> Text {
    let plain = value.to_string();
    let digits = format!("{:0>1$}", plain.trim_start_matches('-'), places + 1);
    text!(
        "{}{}",
        plain.starts_with('-').then(|| text!("−")),
        decimal(&digits, digits.len() - places)
    )
}

/// `1 point` or `5 points`.
pub fn counted(count: u64, one: impl ToText, many: impl ToText) -> Text {
    text!("{} {}", count, if count == 1 { one.to_text() } else { many.to_text() })
}

/// `(13, 0), (5, 1)`.
pub fn basis(lattice: Lattice) -> Text {
    Text::join(lattice.basis().rows(), ", ")
}

/// `Λ = ℤ(13, 0) + ℤ(5, 1)`.
pub fn span(lattice: Lattice) -> Text {
    let [first, second] = lattice.basis().rows();
    text!("Λ = ℤ{first} + ℤ{second}", first, second)
}

/// The matrix of a good lattice, or the diagonal point of a bad one, on one line.
pub fn outcome(kind: Kind) -> Text {
    match kind {
        Kind::Good(reduced) => reduced.to_text().on_one_line(),
        Kind::Bad(basis) => text!("[bad] at {}", basis.diagonal_point()),
    }
}

/// `5·3 − 1·2`, with the given sign in the middle.
pub fn products(Quadruple { a, b, c, d }: Quadruple, sign: char) -> Text {
    let sign = Text::of(text::Kind::Operator, &format!(" {sign} "));
    text!("{a}·{b}{sign}{c}·{d}", a, b, c, d, sign)
}

/// `min(5, 3) > max(1, 2)`.
pub fn inequality(Quadruple { a, b, c, d }: Quadruple) -> Text {
    text!("min$({a}, {b})$ > max$({c}, {d})$", a, b, c, d)
}

/// `row 1 − 3·row 2`.
pub fn steps(step: Step, count: u64) -> Text {
    steps_with(step, count, "column")
}

/// The same with another word for a column.
pub fn steps_with(step: Step, count: u64, column: &str) -> Text {
    let line = if step.is_row() { "row" } else { column };
    let [from, what] =
        if matches!(step, Step::FirstRow | Step::FirstColumn) { ["1", "2"] } else { ["2", "1"] };
    // The numbers of the lines are names, not part of a formula.
    format!("{line} {from} − ").to_text()
        + (count != 1).then(|| text!("{count}·", count))
        + format!("{line} {what}")
}

/// `count` terms, or only the ends of more than `most`. `term` writes term number k.
pub fn ends<T: ToText>(count: usize, most: usize, term: impl Fn(usize) -> T) -> Vec<Text> {
    let term = |k: usize| term(k).to_text();
    if count <= most {
        return (0..count).map(term).collect();
    }
    (0..most.saturating_sub(2).max(1)).map(term).chain([text!("$…$"), term(count - 1)]).collect()
}

/// Starts with a capital, unless it starts with a symbol such as n.
pub fn sentence(cause: &str) -> String {
    let is_symbol = cause.split(' ').next().is_some_and(|word| word.len() == 1 && word != "a");
    match cause.split_at_checked(1) {
        Some((first, rest)) if !is_symbol => first.to_uppercase() + rest,
        _ => cause.to_owned(),
    }
}

/// Notes, each as a sentence with its full stop.
pub fn sentences(notes: &[String]) -> String {
    notes.iter().map(|note| sentence(note) + ".").collect::<Vec<_>>().join(" ")
}
