//! Step 3: the lattice of the rows, and its cell.

use super::{COUNTABLE, Passage, ProofFigure, reason, task};
use crate::{
    figures::{
        kit::plane::{Picture, Plane},
        sail::extent,
    },
    math::{Matrix, Vector, proof::is_in_cell},
    notation::text,
    scene::{Exact, Pen, Point, Role, Shape, Size, real},
};

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let (rows, n) = (figure.rows(), text::number(figure.lattice.index()));
    let points = text::counted(figure.lattice.index().get(), "point", "points");
    let finding = if rows == figure.first_rows() {
        format!(
            "The cell of {} holds {points} of ℤ², if its two far sides are left out.",
            text::matrix(rows)
        )
    } else {
        format!(
            "{} has another cell, again with {points}. The lattice has not moved, since each old row is a sum or difference of the new ones.",
            text::matrix(rows)
        )
    };
    vec![
        reason(
            "The points iu + jv, for all whole i and j, form a lattice: u and v span it. Copies of the shaded cell tile the plane, one for each lattice point.",
        ),
        reason(format!(
            "The area of the cell is the determinant, {n}. So the lattice holds one in every {points} of ℤ². That number is its index."
        )),
        task("Subtract one row from the other with the buttons over the picture."),
        Passage::Finding(finding, Role::Good),
        reason(format!(
            "So we can count lattice by lattice. In each lattice of index {n}, which pairs u, v are stuck?"
        )),
    ]
}

/// Anticlockwise from the origin.
fn corners(rows: Matrix) -> [Exact; 4] {
    let [u, v] = rows.rows();
    [Vector::ZERO, u, u + v, v].map(Into::into)
}

fn outline(plane: &mut Plane, rows: Matrix, pen: Pen) {
    let corners = corners(rows);
    for k in 0..4 {
        plane.line(&plane.view.path(corners[k], corners[(k + 1) % 4]), pen);
    }
}

pub fn picture(figure: &ProofFigure, size: Size) -> Picture {
    let (rows, first, lattice) = (figure.rows(), figure.first_rows(), figure.lattice);
    let far = extent([rows, first].map(|rows| corners(rows)[2].into()));
    let n = lattice.index().get();
    let finding = format!(
        "Area {}: {} of ℤ² in each cell",
        text::number(n),
        text::counted(n, "point", "points")
    );
    let mut plane = figure.quadrant(size, real(far.into()) * 1.15 + Point::new(0.5, 0.5), &finding);
    let [u, v] = rows.rows();
    plane.scene.area(plane.view.polygon(&corners(rows)), Role::Triangle);
    plane.parallels(lattice, u);
    plane.parallels(lattice, v);
    plane.axis_lines();
    plane.integer_dots();
    let inside = plane.spots.iter().map(|spot| spot.point).filter(|&point| is_in_cell(rows, point));
    let inside: Vec<Vector> = inside.collect();
    plane.lattice_dots(lattice);
    plane.legend.area(Role::Triangle, "the cell");
    if rows != first {
        outline(&mut plane, first, Pen::dashed(Role::Accent, 1.4));
        plane.legend.line(Pen::dashed(Role::Accent, 1.4), "the first cell");
    }
    let radius = if n <= COUNTABLE { (plane.view.scale / 5.0).min(4.0) } else { 2.0 };
    plane.named_marks(
        &inside,
        plane.mark(Shape::Square, radius, Role::Ink),
        "in the cell",
        "counted",
    );
    plane.vector(u, "u", Shape::Disc, Role::U, "u");
    plane.vector(v, "v", Shape::Disc, Role::V, "v");
    plane.finish()
}
