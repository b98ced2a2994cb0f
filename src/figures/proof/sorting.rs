//! Step 6: a divisor e and one of e places fix a lattice.

use super::{Passage, ProofFigure, places, reason, task};
use crate::{
    figures::kit::plane::{Picture, Plane},
    math::DiagonalForm,
    notation::phrases,
    scene::{Mark, Role, Room, Shape, Size, Vec2},
    text::text,
};

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let form = figure.lattice.diagonal_form();
    let [n, e, gap, place] = [figure.lattice.index().get(), form.e(), form.gap(), form.t() + 1];
    vec![
        reason(text!(
            "Walk up the diagonal from 0 to the first [lattice] point, $(e, e)$. There is one, as $(n, 0) + (0, n)$ is in the lattice (step 4). The other lattice points lie on lines parallel to the diagonal."
        )),
        reason(text!(
            "On the next line to the right they are $(e, e)$ apart, so just one has a height from 0 to $e − 1$. Call it $p = (x, y)$. The cell of $p$ and $(e, e)$ (dashed) holds no other [lattice] point. So the two span the lattice, and the cell has the area $n$ (step 3)."
        )),
        reason(text!(
            "Slide the cell down along the lines, and it is the shaded strip. Its height is $e$, and its base is the gap $x − y$ between the lines. So"
        )),
        Passage::Formula(text!("$n = e · (x − y)$")),
        reason(text!(
            "The gap is a difference of whole numbers, so $e$ divides $n$. Conversely, take any divisor $e$, and any of the $e$ places for $p$ at the gap $n/e$. Then $p$ and $(e, e)$ span a [lattice] of [index] $n$, in which this walk finds just them. So no two choices give the same one."
        )),
        task(text!("Pick a divisor $e$, and drag $p$ along its line.")),
        Passage::Finding(
            text!(
                "Here ${n} = {e} · {gap}$, and $p = {}$ is in place {place} of {e}. So $e = {e}$ has {}.",
                form.p(),
                phrases::counted(form.e(), "lattice", "lattices"),
                place,
                e,
                gap,
                n
            ),
            Role::Good,
        ),
    ]
}

/// Rings p, and names it and (e, e).
pub fn name_points(plane: &mut Plane, form: DiagonalForm) {
    let [p, corner] = [form.p(), form.corner()].map(|point| plane.view.place(point.into()));
    plane.call("p", form.p());
    plane.call("e", form.corner());
    plane.handle(p, 11.5, Role::Accent);
    plane.named_marks(
        &[form.corner()],
        plane.mark(Shape::Disc, 6.0, Role::Ink),
        || text!("$(e, e)$"),
        "",
    );
    plane.name(corner, vec![text!("$(e, e) = {}$", form.corner()), text!("$(e, e)$")], Role::Ink);
    plane.name(p, vec![text!("$p = {}$", form.p()), text!("$p$")], Role::Accent);
}

/// The whole cell for every place of p, unless that would crowd the places.
fn reach(form: DiagonalForm, size: Size) -> Vec2 {
    const LEAST_PITCH: f64 = 24.0;
    let e = form.e() as f64;
    let gap = form.gap() as f64;
    let cells = Vec2::new(gap + 2.0 * e, 2.0 * e) + Vec2::new(-0.5, -0.5);
    if (size.width / cells.x).min(size.height / cells.y) >= LEAST_PITCH {
        cells
    } else {
        places::reach(places::class(form)) * 1.12 + Vec2::new(1.0, 0.5)
    }
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let form = figure.lattice.diagonal_form();
    let finding =
        text!("$e = {}$: $p$ has {}", form.e(), phrases::counted(form.e(), "place", "places"));
    figure.quadrant(room, reach(form, room.size), finding, |plane| draw(plane, form))
}

fn draw(plane: &mut Plane, form: DiagonalForm) {
    let lattice = form.lattice();
    let class = places::class(form);
    let e = form.e().cast_signed();
    let gap = form.gap().cast_signed();
    plane.scene.area(plane.view.polygon(&[[0, 0], [gap, 0], [gap + e, e], [e, e]]), Role::Triangle);
    plane.legend.area(Role::Triangle, text!("the strip, of the same area $n$"));
    plane.parallels(lattice, form.corner());
    plane.axis_lines();
    plane.integer_dots();
    plane.diagonal(true);
    super::cell::outline(plane, [form.p(), form.corner()], text!("cell of $p$ and $(e, e)$"));
    let base = plane.view.path([0, 0], [gap, 0]);
    plane.line(&base, plane.pen(Role::V, 3.5));
    if places::draw(plane, class, 0..class.e, Shape::Ring, Role::Accent) {
        plane.legend.key(Mark::new(Shape::Ring, 5.0, Role::Accent), text!("place for $p$"));
    } else {
        plane.legend.note(text!("The places for $p$ merge into a line"));
    }
    plane.lattice_dots(lattice);
    name_points(plane, form);
    // Where there is room, the names stand outside the cell, so that its outline stays whole.
    let [p, corner] = [form.p(), form.corner()].map(|point| plane.view.place(point.into()));
    if corner.x - base[0].x > 130.0 && e < 100 {
        plane.keep_labels(corner, Vec2::new(-1.0, 0.0));
        if base[0].y - p.y > 20.0 {
            plane.keep_labels(p, Vec2::new(1.0, 1.0));
        }
    }
    // A gap too thin to see gets no name.
    if base[1].x - base[0].x > 6.0 {
        plane.name(base[0].lerp(base[1], 0.5), vec![text!("gap = {}", gap), text!("gap")], Role::V);
    }
}
