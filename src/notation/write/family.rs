//! An infinite family of Gaussian solutions in words.

use super::text;
use crate::math::gaussian::family::{Family, Member, Pell, Witness};

pub const NO_WITNESS: &str = "No solution within the bound is a witness for an infinite family. That proves nothing: there may be more past the bound.";

/// `(7−18i)(−7+18i) + (3+19i)(−15+12i)`.
pub fn products(member: &Member) -> String {
    let [a, b, c, d] = member.each_ref().map(text::gaussian);
    format!("({a})({b}) + ({c})({d})")
}

/// Why it is infinite.
pub fn reason(family: &Family) -> String {
    let (Witness { solution, k, discriminant }, pell) = match family {
        Family::Paper { unit, m } => {
            let turned = if *unit == 1.into() {
                String::new()
            } else {
                format!(" Then multiply a and c by {}.", text::gaussian(unit))
            };
            return format!(
                "The paper’s family: a = r + s·i, b = r − s·i and c = −d = s + 1 give r² − 2s − 1. For every other r, some s makes that {}.{turned}",
                text::number(m)
            );
        }
        Family::Witnessed { witness, pell } => (witness, pell),
    };
    let [k, d] = [k, discriminant].map(text::number);
    let found = format!(
        "One solution is the witness for this: {}. Its norms give k = N(a) + N(b) − N(c) − N(d) = {k}, and D = 4N(z) − k² = {d}.",
        products(&solution.factors())
    );
    let least = match pell {
        Some(Pell { t, u }) => {
            text::elided(&format!("from t = {}, u = {} on", text::number(t), text::number(u)), 24)
        }
        None => "all past the limit of about 4,900 digits".to_owned(),
    };
    let equation = if *discriminant == 0 {
        "So Pell’s equation t² − D·u² = 1".to_owned()
    } else {
        format!("That is no square, so Pell’s equation t² − {d}u² = 1")
    };
    format!(
        "{found} {equation} has infinitely many solutions, {least}. Each gives a matrix of determinant 1 that multiplies [a c; −d b] and keeps the gaps between the norms: so another solution."
    )
}
