//! Step 7: the lattice is good just when p is in the square [0, e]².

use super::{Passage, ProofFigure, case, places, reason, sorting::name_points, task};
use crate::{
    figures::kit::plane::{Picture, Plane},
    math::{DiagonalForm, Vector},
    notation::{phrases, sentences},
    scene::{Mark, Role, Room, Shape, Vec2},
    text::{Text, ToText, text},
};

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let form = figure.lattice.diagonal_form();
    let class = places::class(form);
    let (p, q) = (form.p().to_text(), form.complement());
    let [e, gap] = [form.e(), form.gap()].map(Text::number);
    vec![
        reason(text!(
            "The [lattice] is [bad] if its [sail] passes through $(e, e)$, and [good] if it passes in front, where the diagonal has no lattice point. The square from 0 to $(e, e)$ decides."
        )),
        case(
            text!(
                "If $p$ is in the square, so is the [lattice] point $q = (e, e) − p$. Their midpoint is in the [convex hull], and only halfway to $(e, e)$. So the [sail] passes in front: [good]."
            ),
            q.map(|q| text!("Here $p = {p}$ and $q = {}$.", q, p)),
            Role::Good,
        ),
        case(
            text!(
                "If $p$ is to the right of the square, the segment from $(e, e)$ to $p$ slopes down. The two span the [lattice] (step 6), so both are on the [sail] (step 4): [bad]."
            ),
            q.is_none().then(|| text!("Here $p = {p}$.", p)),
            Role::Bad,
        ),
        task(if form.lattice().index().get() == 1 {
            text!("Here there is only one $e$, and one place for $p$.")
        } else if (1..class.e).contains(&class.good()) {
            text!("Drag $p$ across the side of the square, and watch the [sail].")
        } else {
            text!(
                "Move $p$, and watch the [sail]. For this $e$ it cannot cross the side of the square, so try another $e$ too."
            )
        }),
        reason(text!(
            "The places for $p$ start at $x = n/e$, and the square ends at $x = e$. If $e² < n$, none is in it. Otherwise the number of [good] places, both ends included, is $e + 1 − n/e$."
        )),
        if class.good() == 0 {
            reason(text!("Here $n/e = {gap}$ is more than $e = {e}$, so none is [good].", gap, e))
        } else {
            Passage::Formula(text!("$e + 1 − n/e = {}$", sentences::term(class)))
        },
    ]
}

/// (e, e) = p + q, and the midpoint of p and q.
fn as_a_sum(plane: &mut Plane, form: DiagonalForm, q: Vector) {
    let p = form.p();
    let corner = form.corner();
    for (from, to) in [(Vector::ZERO, p), (p, corner), (corner, q), (q, Vector::ZERO)] {
        plane.line(&plane.view.path(from.into(), to.into()), plane.pen(Role::V, 0.9));
    }
    plane.line(&plane.view.path(p.into(), q.into()), plane.pen(Role::V, 1.6));
    plane.legend.line(plane.pen(Role::V, 0.9), text!("$p + q = (e, e)$"));
    plane.call("q", q);
    plane.named_marks(&[q], plane.mark(Shape::Disc, 5.6, Role::V), || text!("$q$"), "");
    plane.name(plane.view.place(q.into()), vec![text!("$q = {}$", q), text!("$q$")], Role::V);
    let middle = plane.view.place(p.into()).lerp(plane.view.place(q.into()), 0.5);
    plane.marks(vec![middle], plane.mark(Shape::Ring, 4.4, Role::V));
    plane.label(middle, vec![text!("midpoint")], Role::V);
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let form = figure.lattice.diagonal_form();
    let finding = if form.complement().is_some() {
        text!("$p$ is in the square: [good]")
    } else {
        text!("$p$ is outside the square: [bad]")
    };
    let far = places::reach(places::class(form)) * 1.12 + Vec2::new(1.0, 0.5);
    figure.quadrant(room, far, finding, |plane| draw(plane, form))
}

fn draw(plane: &mut Plane, form: DiagonalForm) {
    let lattice = form.lattice();
    let class = places::class(form);
    let sail = lattice.sail();
    plane.hull(&sail);
    places::square(plane, form.e());
    plane.axis_lines();
    plane.diagonal(true);
    places::line(plane, class);
    plane.sail_line(&sail);
    let kinds = [
        (0..class.good(), Shape::Ring, Role::Good, "good"),
        (class.good()..class.e, Shape::HollowDiamond, Role::Bad, "bad"),
    ];
    let mut are_apart = true;
    for (offsets, shape, role, kind) in
        kinds.into_iter().filter(|(offsets, ..)| !offsets.is_empty())
    {
        let key = phrases::counted(
            offsets.end - offsets.start,
            text!("{kind} place", kind),
            text!("{kind} places", kind),
        );
        plane.legend.key(Mark::new(shape, 5.0, role), &key);
        are_apart &= places::draw(plane, class, offsets, shape, role);
    }
    if !are_apart {
        plane.legend.note(text!("The places for $p$ merge into a line"));
    }
    // Only p is a point of this lattice, so only its place is filled.
    plane.lattice_dots(lattice);
    name_points(plane, form);
    plane.name_sail(&sail);
    if let Some(q) = form.complement() {
        as_a_sum(plane, form, q);
    }
}
