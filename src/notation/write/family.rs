//! An infinite family of Gaussian solutions in words.

use crate::{
    math::gaussian::{
        family::{Family, Member, Pell, Witness},
        verdict::{FINITE_BOUND, Verdict},
    },
    text::{Text, ToText, text},
};

/// The verdict in a few words.
pub fn answer(verdict: &Verdict) -> Text {
    match *verdict {
        Verdict::Finite { count: 0 } => text!("No solutions"),
        Verdict::Finite { count } => text!("Just {count} solutions", count),
        Verdict::Infinite { .. } => text!("Infinitely many"),
    }
}

/// One sentence on why.
pub fn why(verdict: &Verdict) -> Text {
    match verdict {
        Verdict::Finite { count: 0 } => {
            text!("$|ab| > |cd|$, so the two cannot add up to 0.")
        }
        Verdict::Finite { .. } => text!(
            "When $|z|²$ is 2 or 5, an identity keeps $|a|²$ and $|b|²$ at {FINITE_BOUND} or less, so a search finds them all.",
            FINITE_BOUND
        ),
        Verdict::Infinite { witness, .. } => why_infinite(witness.as_ref()),
    }
}

pub fn why_infinite(witness: Option<&Witness>) -> Text {
    if witness.is_some() {
        text!(
            "This solution is a witness: each solution of a Pell equation turns it into a larger one with the same $z$."
        )
    } else {
        text!("A formula gives a solution for every second integer, from some number on.")
    }
}

pub const TOO_LONG: &str =
    "The next solution of its family is past the limit of 16,384 bits (4,932 digits).";

/// `(7−18i)(−7+18i) + (3+19i)(−15+12i)`.
pub fn products(member: &Member) -> Text {
    let [a, b, c, d] = member.each_ref().map(ToText::to_text);
    text!("$({a})({b}) + ({c})({d})$", a, b, c, d)
}

/// Why it is infinite.
pub fn reason(family: &Family) -> Text {
    let (Witness { solution, k, discriminant }, pell) = match family {
        Family::Paper { unit, m } => {
            let turned = if *unit == 1.into() {
                Text::default()
            } else {
                text!(" Then multiply $a$ and $c$ by {}.", unit)
            };
            return text!(
                "Bacher’s family: $a = r + s·i$, $b = r − s·i$ and $c = −d = s + 1$ give $r² − 2s − 1$. For every second $r$, some $s$ makes that {}.{turned}",
                m,
                turned
            );
        }
        Family::Witnessed { witness, pell } => (witness, pell),
    };
    let [k, d] = [k, discriminant];
    let found = text!(
        "It starts from {}, whose norms $N(x) = |x|²$ give $k = N(a) + N(b) − N(c) − N(d) = {k}$, and $D = 4N(z) − k² = {d}$.",
        products(&solution.factors()),
        k,
        d
    );
    let least = match pell {
        Some(Pell { t, u }) => text!("from $t = {}$, $u = {}$ on", t, u).elided(24),
        None => text!("all past the limit of 16,384 bits (4,932 digits)"),
    };
    let matrix = Text::matrix([[text!("$a$"), text!("$c$")], [text!("$−d$"), text!("$b$")]]);
    let equation = if *discriminant == 0 {
        text!("So Pell’s equation $t² − D·u² = 1$")
    } else {
        text!("That is not a square, so Pell’s equation $t² − {d}u² = 1$", d)
    };
    text!(
        "{found} {equation} has infinitely many solutions, {least}. Each gives a matrix of determinant 1 that multiplies {matrix} and keeps the differences between the norms. So $a$ and $b$ still have the larger norms, and the result is another solution.",
        found,
        equation,
        least,
        matrix
    )
}
