//! Step 6: a divisor e and one of e choices of p determine a lattice.

use super::{
    Light, Page, Passage, ProofFigure,
    passage::{claim, finding, formula, reason, task},
    places,
};
use crate::{
    figures::kit::plane::{Picture, Plane},
    math::{DiagonalForm, Vector},
    notation::phrases,
    scene::{Mark, Role, Room, Shape, Size, Vec2, clip},
    text::text,
};

/// The line of lattice points on which p lies.
fn line_of_p(form: DiagonalForm) -> Light {
    Light::Line([form.p(), form.p() + Vector::new(1, 1)])
}

fn moving_p(form: DiagonalForm) -> Passage {
    task(text!("Pick a value of $e$, and drag $p$ along its line."))
        .lit(places::light(places::class(form), 0..form.e()))
}

pub fn basis_words(form: DiagonalForm) -> Vec<Passage> {
    let basis = [form.p(), form.corner()];
    vec![
        claim(text!("Every [lattice] has a basis made of its first point $(e, e)$ on the diagonal, and a point $p = (x, y)$ with $x > y$ and $0 ≤ y < e$.")).lit(Light::arrows(basis)),
        reason(text!("The diagonal has lattice points, such as $(n, 0) + (0, n)$. Let $(e, e)$ be the first after 0. The others there are its multiples.")).lit(Light::DIAGONAL).lit(Light::Points(vec![form.corner()])),
        reason(text!("Of the lines parallel to the diagonal, take the nearest on its right that has lattice points. These points are $(e, e)$ apart, so exactly one has $0 ≤ y < e$. Call it $p$.")).lit(line_of_p(form)).lit(Light::Points(vec![form.p()])),
        reason(text!("The parallelogram of $p$ and $(e, e)$ lies between these two lines, and its sides on them join consecutive points. So it holds no lattice point but its corners. The two are a basis (step 3).")).lit(Light::parallelogram(basis)),
        moving_p(form),
        finding(text!("Here $e = {}$ and $p = {}$.", form.e(), form.p()), Role::Good).lit(Light::Points(basis.to_vec())),
    ]
}

pub fn divisor_words(form: DiagonalForm) -> Vec<Passage> {
    let [n, e, gap] = [form.lattice().index().get(), form.e(), form.gap()];
    let choices = || places::light(places::class(form), 0..e);
    let base = Vector::new(gap.cast_signed(), 0);
    vec![
        claim(text!("The number $e$ divides $n$, and $p$ is one of $e$ points on the line $x − y = n/e$.")).lit(choices()),
        reason(text!("The basis $p$, $(e, e)$ has determinant $xe − ye$, and that is the [index] (step 3):")).lit(Light::parallelogram([form.p(), form.corner()])),
        formula(text!("$n = e · (x − y)$")).lit(Light::parallelogram([base, form.corner()])),
        reason(text!("To see it as an area, slide the far side of the parallelogram down its line. The shaded one has the height $e$ and the base $x − y$.")).lit(Light::parallelogram([base, form.corner()])),
        reason(text!("So $e$ divides $n$, and $p = (n/e + y, y)$ for one of $y = 0, 1, …, e − 1$.")).lit(choices()),
        moving_p(form),
        finding(text!("Here ${n} = {e} · {gap}$ and $y = {}$.", form.t(), n, e, gap), Role::Good).lit(Light::Points(vec![form.p()])),
    ]
}

pub fn choice_words(form: DiagonalForm) -> Vec<Passage> {
    let e = form.e();
    let choices = || places::light(places::class(form), 0..e);
    vec![
        claim(text!("For each divisor $e$ of $n$ there are exactly $e$ [lattice]s of [index] $n$ whose first point on the diagonal is $(e, e)$: one for each choice of $p$.")).lit(choices()),
        reason(text!("Take any divisor $e$, and any of the $e$ choices of $p$. Then $p$ and $(e, e)$ have determinant $n$, so they are a basis of a lattice of index $n$.")).lit(Light::arrows([form.p(), form.corner()])),
        reason(text!("At its point $i·(e, e) + j·p$, the difference $x − y$ is $j·n/e$. So the diagonal, where $j = 0$, has only the multiples of $(e, e)$, and $p$ is on the next line, where $j = 1$.")).lit(Light::DIAGONAL).lit(line_of_p(form)),
        reason(text!("So this lattice leads back to the same $e$ and $p$, and different choices give different lattices.")).lit(Light::Points(vec![form.p(), form.corner()])),
        moving_p(form),
        finding(text!("So $e = {e}$ has {}. This is number {}.", phrases::counted(e, "lattice", "lattices"), form.t() + 1, e), Role::Good).lit(Light::Lattice),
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
    let page = figure.page();
    let heading = match page {
        Page::DiagonalBasis => text!("$p$ and $(e, e)$ are a basis"),
        Page::Divisor => text!("$n = e · (x − y) = {} · {}$", form.e(), form.gap()),
        _ => {
            text!("$e = {}$: {} of $p$", form.e(), phrases::counted(form.e(), "choice", "choices"))
        }
    };
    figure.quadrant(room, reach(form, room.size), heading, |plane| draw(plane, form, page))
}

/// The first few lines of lattice points, each with its j.
fn numbered_lines(plane: &mut Plane, form: DiagonalForm) {
    for j in 0..3 {
        let through = Vector::new(j * form.gap().cast_signed(), 0);
        let [p, q] = plane.view.whole_line(through.into(), (through + Vector::new(1, 1)).into());
        plane.line(&[p, q], plane.pen(Role::V, 1.2));
        if let Some([low, high]) = clip::segment(p, q, plane.view.rect) {
            plane.hint(
                low.lerp(high, 0.95 - 0.22 * j as f64),
                vec![text!("$j = {j}$", j)],
                Role::V,
            );
        }
    }
}

fn draw(plane: &mut Plane, form: DiagonalForm, page: Page) {
    let lattice = form.lattice();
    let class = places::class(form);
    let e = form.e().cast_signed();
    let gap = form.gap().cast_signed();
    let shaded = match page {
        Page::DiagonalBasis => Some(form.p()),
        Page::Divisor => Some(Vector::new(gap, 0)),
        _ => None,
    };
    if let Some(side) = shaded {
        plane
            .scene
            .area(plane.view.polygon(&super::cell::corners([side, form.corner()])), Role::Triangle);
        super::cell::outline(
            plane,
            [form.p(), form.corner()],
            text!("parallelogram of $p$ and $(e, e)$"),
        );
    }
    plane.parallels(lattice, form.corner());
    plane.axis_lines();
    plane.integer_dots();
    let base = plane.view.path([0, 0], [gap, 0]);
    match page {
        Page::Choices => numbered_lines(plane, form),
        _ => plane.diagonal(true),
    }
    if page == Page::Divisor {
        plane.legend.area(Role::Triangle, text!("the same area $n$"));
        plane.line(&base, plane.pen(Role::V, 3.5));
    }
    if places::draw(plane, class, 0..class.e, Shape::Ring, Role::Accent) {
        plane.legend.key(Mark::new(Shape::Ring, 5.0, Role::Accent), text!("choice of $p$"));
    } else {
        plane.legend.note(text!("The choices of $p$ merge into a line"));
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
    // A base too short to see gets no name.
    if page == Page::Divisor && base[1].x - base[0].x > 6.0 {
        plane.name(
            base[0].lerp(base[1], 0.5),
            vec![text!("$x − y = {}$", gap), text!("$x − y$")],
            Role::V,
        );
    }
}
