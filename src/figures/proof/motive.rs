//! Step 1, page 2: two uses of such counts and matrices.

use super::{
    Board, Passage,
    passage::{claim, formula, reason},
};
use crate::{
    figures::{Figure, RectanglesFigure},
    scene::Room,
    text::text,
};

pub fn words() -> Vec<Passage> {
    vec![
        claim(text!(
            "A count of this kind proves Fermat’s theorem that every prime $p = 4k + 1$ is a sum of two squares."
        )),
        reason(text!(
            "Our matrices will turn out to be the solutions of $n = ab − cd$ in which $a$ and $b$ are larger than $c$ and $d$. For $p = ab + cd$, with $c, d ≥ 0$, a similar count (not proved here) gives $2k + 1$ solutions."
        )),
        reason(text!(
            "Swapping $a$ with $b$ and $c$ with $d$ pairs them off. Their number is odd, so one is its own partner, with $a = b$ and $c = d$:"
        )),
        formula(text!("$13 = 3·3 + 2·2$")),
        reason(text!(
            "The matrices are also a tool. Split off the integer part of a number, invert the rest, and repeat: $7/5 = 1 + 1/(2 + 1/2)$. The terms of this [continued fraction] give the best approximations, but even doubling the number changes them all. Raney’s method finds the new terms one by one. All that it must remember on the way is a [Euclid-reduced] matrix of determinant 2."
        )),
    ]
}

pub fn board(room: Room) -> Board {
    let figure = RectanglesFigure::two_squares();
    let scene = figure.solution.map_or(room.scene(), |solution| figure.picture(&solution, room));
    Board::Cards { scene, cards: Vec::new() }
}
