//! Step 7: the lattice is good just when p is in the square [0, e]².

use super::{Passage, ProofFigure, places, reason, sorting::name_points, task};
use crate::{
    figures::kit::plane::{Picture, Plane},
    math::{DiagonalForm, Vector},
    notation::{sentences, text},
    scene::{Mark, Pen, Point, Role, Shape, Size},
};

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let form = figure.lattice.diagonal_form();
    let family = places::family(form);
    let ([p, corner], [e, gap]) =
        ([form.p(), form.corner()].map(text::point), [form.e(), form.gap()].map(text::number));
    let finding = match form.complement() {
        Some(q) => Passage::Finding(
            format!(
                "p = {p} is in the square, so q = {corner} − p = {} is a lattice point of the quadrant too. Their midpoint is in the convex hull, and only halfway to {corner}. So the sail passes in front of {corner}: good.",
                text::point(q)
            ),
            Role::Good,
        ),
        None => Passage::Finding(
            format!(
                "p = {p} is to the right of the square, so the segment from {corner} to p slopes down. By step 4, both are on the sail. It meets the diagonal in {corner}: bad."
            ),
            Role::Bad,
        ),
    };
    let mut words = vec![
        reason(
            "The lattice is bad if its sail passes through (e, e), and good if it passes in front. The square from 0 to (e, e) decides.",
        ),
        task("Drag p across the side of the square, and watch the sail."),
        finding,
    ];
    if family.good() == 0 {
        words.push(reason(format!("The line of p starts at x = n/e = {gap}, to the right of the square, which ends at x = {e}. So no place is good. That happens just when e² < n.")));
    } else {
        words.extend([
            reason(format!("In the square, p can have x = n/e = {gap} up to x = e = {e}, both ends included. So the number of good places is")),
            Passage::Formula(format!("e + 1 − n/e = {}", sentences::term(family))),
        ]);
    }
    words
}

/// (e, e) = p + q, and the midpoint of p and q.
fn as_a_sum(plane: &mut Plane, form: DiagonalForm, q: Vector) {
    let (p, corner) = (form.p(), form.corner());
    for (from, to) in [(Vector::ZERO, p), (p, corner), (corner, q), (q, Vector::ZERO)] {
        plane.line(&plane.view.path(from.into(), to.into()), plane.pen(Role::V, 1.2));
    }
    plane.line(&plane.view.path(p.into(), q.into()), plane.pen(Role::V, 2.4));
    plane.named_marks(&[q], plane.mark(Shape::Disc, 5.6, Role::V), "q", "");
    plane.name(
        plane.view.place(q.into()),
        vec![format!("q = {}", text::point(q)), "q".to_owned()],
        Role::V,
    );
    let middle = plane.view.place(p.into()).towards(plane.view.place(q.into()), 0.5);
    plane.marks(vec![middle], plane.mark(Shape::Triangle, 4.5, Role::V));
    plane.label(middle, vec!["midpoint".to_owned()], Role::V);
}

pub fn picture(figure: &ProofFigure, size: Size) -> Picture {
    let (lattice, form) = (figure.lattice, figure.lattice.diagonal_form());
    let (family, sail) = (places::family(form), lattice.sail());
    let finding = if form.complement().is_some() {
        "p is in the square: good"
    } else {
        "p is outside the square: bad"
    };
    let mut plane =
        figure.quadrant(size, places::reach(family) * 1.12 + Point::new(1.0, 0.5), finding);
    plane.hull(&sail);
    places::square(&mut plane, form.e());
    plane.axis_lines();
    plane.diagonal(true);
    let [first, last] = [0, family.e - 1].map(|t| family.member(t).p().into());
    plane.line(&plane.view.path(first, last), Pen::solid(Role::Muted, 1.0));
    plane.lattice_dots(lattice);
    plane.sail_line(&sail);
    name_points(&mut plane, form);
    if let Some(q) = form.complement() {
        as_a_sum(&mut plane, form, q);
    }
    if !places::judged(&mut plane, family) {
        plane.legend.note("The places for p merge into a line");
    }
    for (count, shape, role, kind) in [
        (family.good(), Shape::Disc, Role::Good, "good"),
        (family.e - family.good(), Shape::Diamond, Role::Bad, "bad"),
    ] {
        plane.legend.key(
            Mark::new(shape, 5.0, role),
            &text::counted(count, &format!("{kind} place"), &format!("{kind} places")),
        );
    }
    plane.finish()
}
