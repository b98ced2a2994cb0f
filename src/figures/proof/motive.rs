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
            "Our matrices will turn out to be the solutions of $n = ab − cd$ in which $a$ and $b$ are larger than $c$ and $d$. Change the sign to $p = ab + cd$, and a similar count gives $2k + 1$ solutions."
        )),
        reason(text!(
            "Swapping $a$ with $b$ and $c$ with $d$ pairs them off. Their number is odd, so one is its own partner, with $a = b$ and $c = d$:"
        )),
        formula(text!("$13 = 3·3 + 2·2$")),
        reason(text!(
            "The matrices are also a tool. A [continued fraction] writes a number by integer parts, as $7/5 = 1 + 1/(2 + 1/2)$. Raney’s machine doubles a number term by term in this form, and its states are the [Euclid-reduced] matrices of determinant 2."
        )),
    ]
}

pub fn board(room: Room) -> Board {
    let figure = RectanglesFigure::two_squares();
    let scene = figure.solution.map_or(room.scene(), |solution| figure.picture(&solution, room));
    Board::Cards { scene, cards: Vec::new() }
}
