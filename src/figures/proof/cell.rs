//! Step 3: the lattice of the rows, and its cell.

use super::{COUNTABLE, Passage, ProofFigure, reason, task};
use crate::{
    figures::{
        framing::extent,
        kit::plane::{Picture, Plane},
    },
    math::{Vector, proof::is_in_cell},
    notation::phrases,
    scene::{Exact, Pen, Role, Room, Shape, Vec2, real},
    text::{Text, ToText, text},
};

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let rows = figure.rows();
    let n = Text::number(figure.lattice.index());
    let points = phrases::counted(figure.lattice.index().get(), "point", "points");
    let finding = if rows == figure.first_rows() {
        text!(
            "The cell of {} holds {points} of ℤ², if its two far sides are left out.",
            rows,
            points
        )
    } else {
        text!(
            "{} has another cell, again with {points}. The [lattice] has not moved, since each old row is a sum or difference of the new ones.",
            rows,
            points
        )
    };
    vec![
        reason(text!(
            "The points $iu + jv$, for all whole $i$ and $j$, form a [lattice]: $u$ and $v$ span it. Copies of the shaded cell tile the plane, one for each lattice point. Any two lattice points that make a cell tile the plane like this, with the points that they span as corners. So they span the whole lattice just when their cell holds no other lattice point."
        )),
        reason(text!(
            "The area of the cell is the determinant $n = {n}$, so one in every $n$ points of ℤ² is in the [lattice]. That number is its [index], whichever pair spans it.",
            n
        )),
        task("Subtract one row from the other."),
        Passage::Finding(finding, Role::Good),
        reason(text!(
            "Every [Euclid-reduced|stuck] matrix spans some [lattice] of [index] {n}, so we can count them lattice by lattice. Of all the pairs $u$, $v$ that span one lattice, which are stuck?",
            n
        )),
    ]
}

/// Anticlockwise from the origin.
fn corners([u, v]: [Vector; 2]) -> [Exact; 4] {
    [Vector::ZERO, u, u + v, v].map(Into::into)
}

/// The cell of a basis, dashed, with its key.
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
    let finding =
        text!("Area {}: {} of ℤ² in each cell", n, phrases::counted(n, "point", "points"));
    figure.quadrant(room, real(far.into()) * 1.15 + Vec2::splat(0.5), finding, |plane| {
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
    plane.legend.area(Role::Triangle, "the cell");
    if rows != first {
        outline(plane, first.rows(), "the first cell");
    }
    let radius =
        if lattice.index().get() <= COUNTABLE { (plane.view.scale / 5.0).min(4.0) } else { 2.0 };
    plane.named_marks(
        &inside,
        plane.mark(Shape::Square, radius, Role::Ink),
        || text!("in the cell"),
        "counted",
    );
    plane.vector(u, text!("$u$"), Shape::Disc, Role::U, || text!("$u$"));
    plane.vector(v, text!("$v$"), Shape::Disc, Role::V, || text!("$v$"));
}
