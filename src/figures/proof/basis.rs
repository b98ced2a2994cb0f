//! Step 3, page 2: two lattice points are a basis if and only if their parallelogram is empty.

use super::{
    Light, Passage, ProofFigure,
    cell::corners,
    passage::{case, claim, reason, task},
};
use crate::{
    figures::{
        framing::extent,
        kit::plane::{Picture, Plane},
    },
    math::{Vector, proof::at_the_diagonal},
    scene::{Role, Room, Shape, Vec2, real},
    text::text,
};

/// The two points, and the lattice point in the middle of their parallelogram if there is one.
pub fn pair(figure: &ProofFigure) -> ([Vector; 2], Option<Vector>) {
    let [u, v] = at_the_diagonal(figure.lattice).rows();
    if figure.moves.doubled { ([2 * u + v, v], Some(u + v)) } else { ([u, v], None) }
}

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let (pair, inside) = pair(figure);
    let outline = || Light::parallelogram(pair);
    vec![
        claim(text!("Two [lattice] points, not on one line with 0, are a basis if and only if their parallelogram holds no lattice point but its corners.")).lit(outline()),
        reason(text!("Copies of the parallelogram tile the plane. So every lattice point is an integer combination of the two, plus a remainder: a lattice point in the parallelogram.")).lit(Light::Lattice),
        case(
            text!("If that holds only its corners, the remainder is a corner. So every lattice point is an integer combination, and the two are a basis."),
            inside.is_none().then(|| text!("Here it holds only its corners.")),
            Role::Good,
            [outline()],
        ),
        case(
            text!("Any other point of it is $su + tv$ with $s$ or $t$ strictly between 0 and 1. If one is in the lattice, the two are not a basis."),
            inside.map(|point| text!("Here {point} is.", point)),
            Role::Bad,
            [Light::Points(inside.into_iter().collect())],
        ),
        task("Compare the two cases."),
    ]
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let [u, v] = at_the_diagonal(figure.lattice).rows();
    let heading = if figure.moves.doubled {
        "A lattice point is inside: not a basis"
    } else {
        "No lattice point is inside: a basis"
    };
    // Both cases on one scale.
    let far = real(extent([2 * (u + v)]).into()) * 1.08 + Vec2::splat(0.5);
    figure.quadrant(room, far, heading, |plane| draw(plane, figure))
}

fn draw(plane: &mut Plane, figure: &ProofFigure) {
    let ([u, v], inside) = pair(figure);
    plane.scene.area(plane.view.polygon(&corners([u, v])), Role::Triangle);
    plane.axis_lines();
    super::cell::outline(plane, [u, v], text!("parallelogram of $u$ and $v$"));
    plane.lattice_dots(figure.lattice);
    plane.vector(u, text!("$u$"), Shape::Disc, Role::U, || text!("$u$"));
    plane.vector(v, text!("$v$"), Shape::Disc, Role::V, || text!("$v$"));
    if let Some(point) = inside {
        let at = plane.view.place(point.into());
        plane.ring(at, 10.0, Role::Bad);
        plane.name(at, vec![text!("$u/2 + v/2$")], Role::Bad);
    }
}
