//! Step 7: the lattice is good if and only if p is in the square [0, e]².

use super::{
    Light, Passage, ProofFigure,
    passage::{case, claim, formula, reason, task},
    places,
    sorting::name_points,
};
use crate::{
    figures::kit::plane::{Picture, Plane},
    math::{DiagonalForm, Vector},
    notation::{phrases, sentences},
    scene::{Mark, Role, Room, Shape, Vec2},
    text::{Text, text},
};

pub fn words(form: DiagonalForm) -> Vec<Passage> {
    let class = places::class(form);
    let (p, q, corner) = (form.p(), form.complement(), form.corner());
    let [e, gap] = [form.e(), form.gap()].map(Text::number);
    let square = Light::parallelogram([Vector::new(corner.x, 0), Vector::new(0, corner.y)]);
    let good = || places::light(class, 0..class.good());
    vec![
        claim(text!("The [lattice] is [good] if and only if $p$ lies in the closed square from 0 to $(e, e)$.")).lit(square),
        case(
            text!("If it does, so does the lattice point $q = (e, e) − p$. Neither is 0, so their midpoint $(e/2, e/2)$ is in the hull. So the [sail] meets the diagonal between 0 and $(e, e)$, where there is no lattice point: [good]."),
            q.map(|q| text!("Here $p = {p}$ and $q = {q}$.", q, p)),
            Role::Good,
            q.map(|q| Light::Path(vec![p, q])),
        ),
        case(
            text!("Otherwise $x > e$ and $y < e$, so the basis $p$, $(e, e)$ slopes down. Both are on the [sail] (step 4): [bad]."),
            q.is_none().then(|| text!("Here $p = {p}$.", p)),
            Role::Bad,
            [Light::Path(vec![p, corner])],
        ),
        task(if (1..class.e).contains(&class.good()) {
            text!("Drag $p$ across the side of the square.")
        } else {
            text!("For this $e$, the point $p$ cannot cross the side of the square.")
        }).lit(Light::Points(vec![p])),
        reason(text!("The good choices run from $x = n/e$ to $x = e$. There are none if $e² < n$, and otherwise")).lit(good()),
        formula(if class.good() == 0 {
            text!("$e + 1 − n/e$; but here ${gap} > {e}$", gap, e)
        } else {
            text!("$e + 1 − n/e = {}$", sentences::term(class))
        }).lit(good()),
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
            text!("{kind} choice", kind),
            text!("{kind} choices", kind),
        );
        plane.legend.key(Mark::new(shape, 5.0, role), &key);
        are_apart &= places::draw(plane, class, offsets, shape, role);
    }
    if !are_apart {
        plane.legend.note(text!("The choices of $p$ merge into a line"));
    }
    // Only p is a point of this lattice, so only its place is filled.
    plane.lattice_dots(lattice);
    name_points(plane, form);
    plane.name_sail(&sail);
    if let Some(q) = form.complement() {
        as_a_sum(plane, form, q);
    }
}
