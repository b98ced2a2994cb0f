//! Step 5: a sail meets the diagonal once, between two lattice points or in one.

use super::{Passage, ProofFigure, reason, task};
use crate::{
    figures::{kit::plane::Picture, sail::extent},
    math::{Filter, Kind, Sublattices},
    notation::text,
    scene::{Role, Shape, Size, Vec2, real},
};

pub fn words(figure: &ProofFigure, all: &Sublattices) -> Vec<Passage> {
    let finding = match figure.lattice.kind() {
        Kind::Good(reduced) => Passage::Finding(
            format!(
                "This sail meets the diagonal between two lattice points. We call the lattice good: it gives one stuck matrix, {}. A sail that meets it in a lattice point is bad, and gives none.",
                text::matrix(reduced.matrix())
            ),
            Role::Good,
        ),
        Kind::Bad(basis) => Passage::Finding(
            format!(
                "This sail meets the diagonal in the lattice point {}. No two neighbours have the diagonal between them, so we call the lattice bad: it gives no stuck matrix. The other lattices are good, and give one.",
                text::point(basis.diagonal_point())
            ),
            Role::Bad,
        ),
    };
    let lattices = text::counted(all.count(Filter::All), "lattice", "lattices");
    vec![
        reason(
            "In a stuck matrix, u and v slope down (step 2), so they are neighbours on a sail (step 4). And the diagonal passes between them (step 2). So the stuck matrices are just the segments of sails that cross the diagonal.",
        ),
        reason(
            "Every segment of a sail slopes down (step 4), so the sail meets the diagonal only once.",
        ),
        task(format!("Step through the {lattices} of index {}.", text::number(all.index()))),
        finding,
        reason("So to count the stuck matrices, count the good lattices."),
    ]
}

pub fn picture(figure: &ProofFigure, size: Size) -> Picture {
    let lattice = figure.lattice;
    let (sail, kind) = (lattice.sail(), lattice.kind());
    let [u, v] = kind.vectors();
    let far = extent([u, v]);
    // One scale for most lattices of one n, so that stepping does not jump.
    let side = (1.15 * far.x.max(far.y) as f64).max(2.0 * (lattice.index().get() as f64).sqrt());
    let finding = if kind.is_good() { "Good: one stuck matrix" } else { "Bad: no stuck matrix" };
    let mut plane = figure.quadrant(size, Vec2::new(side, side), finding);
    plane.hull(&sail);
    plane.axis_lines();
    plane.diagonal(true);
    // ℤ² is left out: a point that is not in the lattice decides nothing.
    plane.lattice_dots(lattice);
    if kind.is_good() {
        plane.line(&plane.view.path(u.into(), v.into()), plane.pen(Role::Triangle, 13.0));
    }
    plane.sail(&sail, false, &[]);
    if kind.is_good() {
        plane.vector(u, "u", Shape::Disc, Role::U, "u");
        plane.vector(v, "v", Shape::Disc, Role::V, "v");
        let share = (u.x - u.y) as f64 / ((u.x - u.y) + (v.y - v.x)) as f64;
        let at = plane.view.place_real(real(u.into()).lerp(real(v.into()), share));
        if !plane.is_cramped() {
            plane.name(at, vec!["between two lattice points".to_owned()], Role::Ink);
        }
    } else {
        plane.diagonal_point(&sail, kind);
        plane.name(
            plane.view.place(u.into()),
            vec![format!("in the lattice point {}", text::point(u)), text::point(u)],
            Role::Bad,
        );
    }
    plane.finish()
}
