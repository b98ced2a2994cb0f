//! Step 4, page 1: the sail, and why each of its edges slopes down.

use super::{
    Light, Passage, ProofFigure,
    passage::{claim, reason},
};
use crate::{
    figures::{
        framing::Square,
        kit::plane::{Picture, Plane},
    },
    math::{Lattice, Vector, proof::at_the_diagonal},
    scene::{Role, Room, Vec2},
    text::text,
};

/// (n, 0) and (0, n), which every lattice of index n has.
const fn on_the_axes(lattice: Lattice) -> [Vector; 2] {
    let n = lattice.index().get().cast_signed();
    [Vector::new(n, 0), Vector::new(0, n)]
}

pub fn words(lattice: Lattice) -> Vec<Passage> {
    let sail = || Light::Path(lattice.sail().corners().collect());
    let axes = || Light::Points(on_the_axes(lattice).to_vec());
    let [u, _] = at_the_diagonal(lattice).rows();
    vec![
        claim(text!("Each [lattice] has a [sail]: a broken line that slopes down all the way from the $y$ axis to the $x$ axis.")).lit(sail()),
        reason(text!("Both axes have lattice points. For a basis $u = (a, c)$, $v = (d, b)$ of determinant $n$, these include $bu − cv = (n, 0)$ and $av − du = (0, n)$.")).lit(axes()),
        reason(text!("Take the [convex hull] of the lattice points other than 0 with $x, y ≥ 0$. Its boundary, from the first point on one axis to the first on the other, is the [sail]. It lies in $x + y ≤ n$, so it has finitely many corners. Consecutive lattice points on it are called neighbours.")).lit(sail()),
        reason(text!("The hull lies on one side of the line through any of its edges. But it holds $(n, 0)$, $(0, n)$ and all their multiples, and a horizontal line above the $x$ axis has some of these on each side.")).lit(axes()).lit(Light::Line([u, u + Vector::new(1, 0)])),
        reason(text!("So does a vertical line right of the $y$ axis, and any line that slopes up through the quadrant. So every edge of the sail slopes down.")).lit(axes()).lit(Light::Line([u, u + Vector::new(0, 1)])),
    ]
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let lattice = figure.lattice;
    let side = Square::usual(lattice.index()).holding(lattice).outer_side();
    figure.quadrant(
        room,
        Vec2::splat(1.06 * side),
        text!("The [sail] slopes down from axis to axis"),
        |plane| draw(plane, lattice),
    )
}

fn draw(plane: &mut Plane, lattice: Lattice) {
    let sail = lattice.sail();
    plane.hull(&sail);
    plane.axis_lines();
    plane.lattice_dots(lattice);
    plane.legend.area(Role::Hull, text!("[convex hull]"));
    plane.sail(&sail, false, &[]);
    for (point, name) in
        on_the_axes(lattice).into_iter().zip([text!("$(n, 0)$"), text!("$(0, n)$")])
    {
        plane.name(plane.view.place(point.into()), vec![name], Role::Accent);
    }
    plane.name_sail(&sail);
}
