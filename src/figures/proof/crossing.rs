//! Step 5: a sail meets the diagonal once, between two lattice points or in one.

use super::{
    Light, Passage, ProofFigure,
    passage::{case, claim, reason, task},
};
use crate::{
    figures::{
        framing::extent,
        kit::plane::{Picture, Plane},
    },
    math::{Filter, Kind, Lattice, Sublattices},
    notation::phrases,
    scene::{Role, Room, Shape, Vec2, real},
    text::{ToText, text},
};

pub fn words(figure: &ProofFigure, all: &Sublattices) -> Vec<Passage> {
    let kind = figure.lattice.kind();
    let point = if let Kind::Bad(basis) = kind { Some(basis.diagonal_point()) } else { None };
    let lattices = phrases::counted(all.count(Filter::All), "lattice", "lattices");
    let sail = || Light::Path(figure.lattice.sail().corners().collect());
    vec![
    claim(text!("Each [lattice] of [index] $n$ gives one [Euclid-reduced] matrix of determinant $n$, or none.")).lit(Light::Lattice),
    reason(text!("By steps 2 to 4, these matrices correspond one to one to the pairs of neighbours on such a [sail] that lie strictly on opposite sides of the diagonal. The lower one is the first row.")).lit(Light::Path(kind.vectors().to_vec())),
    reason(text!("A sail slopes down from one axis to the other, so it meets the diagonal exactly once.")).lit(sail()).lit(Light::DIAGONAL),
    case(
        text!("If that is between two lattice points, the lattice is called [good]. It gives one matrix."),
        kind.reduced().map(|reduced| text!("Here it is {}.", reduced.matrix())),
        Role::Good,
        [Light::arrows(kind.vectors())],
    ),
    case(
        text!("If it is at a lattice point, the lattice is called [bad]. It gives none."),
        point.map(|point| text!("Here the point is {}.", point)),
        Role::Bad,
        [Light::Points(point.into_iter().collect())],
    ),
    task(text!("Step through the {lattices} of [index] {}. It remains to count the good ones.", all.index(), lattices)),
]
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let lattice = figure.lattice;
    let kind = lattice.kind();
    let far = extent(lattice.kind().vectors());
    // One scale for most lattices of one n, so that stepping does not jump.
    let side = (1.15 * far.x.max(far.y) as f64).max(2.0 * (lattice.index().get() as f64).sqrt());
    let finding = if kind.is_good() {
        text!("[Good]: one [Euclid-reduced] matrix")
    } else {
        text!("[Bad]: no [Euclid-reduced] matrix")
    };
    figure.quadrant(room, Vec2::splat(side), finding, |plane| draw(plane, lattice))
}

fn draw(plane: &mut Plane, lattice: Lattice) {
    let sail = lattice.sail();
    let kind = lattice.kind();
    let [u, v] = kind.vectors();
    plane.hull(&sail);
    plane.axis_lines();
    plane.diagonal(true);
    // ℤ² is left out: a point that is not in the lattice decides nothing.
    plane.lattice_dots(lattice);
    if kind.is_good() {
        plane.line(&plane.view.path(u.into(), v.into()), plane.pen(Role::Triangle, 13.0));
    }
    plane.sail(&sail, false, &[]);
    plane.name_sail(&sail);
    if kind.is_good() {
        plane.vector(u, text!("$u$"), Shape::Disc, Role::U, || text!("$u$"));
        plane.vector(v, text!("$v$"), Shape::Disc, Role::V, || text!("$v$"));
        let share = (u.x - u.y) as f64 / ((u.x - u.y) + (v.y - v.x)) as f64;
        let at = plane.view.place_real(real(u.into()).lerp(real(v.into()), share));
        if !plane.is_cramped() {
            plane.name(at, vec![text!("between two [lattice] points")], Role::Ink);
        }
    } else {
        plane.diagonal_point(kind, false);
        plane.name(
            plane.view.place(u.into()),
            vec![text!("at the [lattice] point {}", u), u.to_text()],
            Role::Bad,
        );
    }
}
