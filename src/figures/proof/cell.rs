//! Step 3, page 1: the lattice of the rows, and the area of their parallelogram.

use super::{
    COUNTABLE, Light, Passage, ProofFigure,
    passage::{claim, finding, reason, task},
};
use crate::{
    figures::{
        framing::extent,
        kit::plane::{Picture, Plane},
    },
    math::{Vector, proof::is_in_cell},
    notation::phrases,
    scene::{Exact, Pen, Role, Room, Shape, Vec2, real},
    text::{ToText, text},
};

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let rows = figure.rows();
    let points = phrases::counted(figure.lattice.index().get(), "point", "points");
    let state = if rows == figure.first_rows() {
        text!("The parallelogram of {rows} holds {points}.", rows, points)
    } else {
        text!("{rows} is another basis of the same [lattice], again with {points}.", rows, points)
    };
    let outline = || Light::parallelogram(rows.rows());
    vec![
        claim(text!("The rows $u$ and $v$ of a matrix of determinant $n$ are a basis of a [lattice] of [index] $n$.")).lit(Light::arrows(rows.rows())),
        reason(text!("The [lattice] is the set of all integer combinations $iu + jv$. Any two vectors with the same combinations are called a basis of it.")).lit(Light::Lattice),
        reason(text!("Copies of the parallelogram of $u$ and $v$, one at each lattice point, tile the plane. Leave out two sides of each, so that none overlap. All hold equally many points of ℤ². That is $n$, since each has area $n$ and ℤ² has one point per unit area.")).lit(outline()),
        reason(text!("Thus one in every $n$ points of ℤ² is in the lattice. This number is its [index], and every basis has determinant $±n$.")).lit(Light::Lattice),
        task("Subtract one row from the other."),
        finding(state, Role::Good).lit(outline()),
    ]
}

/// Anticlockwise from the origin.
pub fn corners([u, v]: [Vector; 2]) -> [Exact; 4] {
    [Vector::ZERO, u, u + v, v].map(Into::into)
}

/// The parallelogram of a basis, dashed, with its key.
pub fn outline(plane: &mut Plane, rows: [Vector; 2], key: impl ToText) {
    let corners = corners(rows);
    let pen = Pen::dashed(Role::Ink, 1.2);
    for k in 0..4 {
        plane.line(&plane.view.path(corners[k], corners[(k + 1) % 4]), pen);
    }
    plane.legend.line(pen, key);
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let rows = figure.rows();
    let first = figure.first_rows();
    let lattice = figure.lattice;
    let far = extent([rows, first].map(|rows| corners(rows.rows())[2].into()));
    let n = lattice.index().get();
    let heading =
        text!("Area {}: {} of ℤ² in each parallelogram", n, phrases::counted(n, "point", "points"));
    figure.quadrant(room, real(far.into()) * 1.15 + Vec2::splat(0.5), heading, |plane| {
        draw(plane, figure);
    })
}

fn draw(plane: &mut Plane, figure: &ProofFigure) {
    let rows = figure.rows();
    let first = figure.first_rows();
    let lattice = figure.lattice;
    let [u, v] = rows.rows();
    plane.scene.area(plane.view.polygon(&corners(rows.rows())), Role::Triangle);
    plane.parallels(lattice, u);
    plane.parallels(lattice, v);
    plane.axis_lines();
    plane.integer_dots();
    let inside = plane.spots.iter().map(|spot| spot.point).filter(|&point| is_in_cell(rows, point));
    let inside: Vec<Vector> = inside.collect();
    plane.lattice_dots(lattice);
    plane.legend.area(Role::Triangle, text!("parallelogram of $u$ and $v$"));
    if rows != first {
        outline(plane, first.rows(), "that of the first basis");
    }
    let radius =
        if lattice.index().get() <= COUNTABLE { (plane.view.scale / 5.0).min(4.0) } else { 2.0 };
    plane.named_marks(
        &inside,
        plane.mark(Shape::Square, radius, Role::Ink),
        || text!("in the parallelogram"),
        text!("its points"),
    );
    plane.vector(u, text!("$u$"), Shape::Disc, Role::U, || text!("$u$"));
    plane.vector(v, text!("$v$"), Shape::Disc, Role::V, || text!("$v$"));
}
