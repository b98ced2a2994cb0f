//! Step 4, pages 2 and 3: a basis is on the sail if and only if it slopes down.

use super::{
    Light, Page, Passage, ProofFigure,
    passage::{case, claim, reason, task},
};
use crate::{
    figures::{
        framing::extent,
        kit::plane::{Picture, Plane},
    },
    math::{
        Sail, Vector,
        proof::{at_the_diagonal, in_front},
    },
    scene::{Rect, Role, Room, Shape, Vec2, Viewport, clip, real},
    text::text,
};

/// The number of the sailbasis that is shown.
pub fn position(figure: &ProofFigure, sail: &Sail) -> u64 {
    figure.moves.along.unwrap_or_else(|| sail.number_at_the_diagonal()).min(sail.point_count() - 2)
}

/// u and v.
pub fn pair(figure: &ProofFigure) -> [Vector; 2] {
    let sail = figure.lattice.sail();
    let [u, v] =
        sail.sailbasis(position(figure, &sail)).expect("the position is on the sail").rows();
    [u, if figure.moves.slopes_up && figure.page() == Page::OnSail { u + v } else { v }]
}

/// The number of the sailbasis whose segment is nearest to a point.
pub fn nearest(sail: &Sail, point: Vec2) -> u64 {
    let mut before = 0;
    let mut best = (f64::INFINITY, 0);
    for edge in sail.edges() {
        let start = real(edge.start().into());
        let step = real(edge.step().into());
        let along = ((point - start).dot(step) / step.dot(step)).clamp(0.0, edge.length() as f64);
        let distance = (start + step * along - point).length();
        if distance < best.0 {
            best = (distance, before + (along as u64).min(edge.length() - 1));
        }
        before += edge.length();
    }
    best.1
}

fn task_along(figure: &ProofFigure, more: &str) -> Passage {
    let has_others = figure.lattice.sail().point_count() > 2;
    task(if has_others {
        text!("Move the pair along the [sail]{more}.", more)
    } else {
        text!("This [sail] has no other neighbours.")
    })
}

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let [u, v] = pair(figure);
    let obstacle = in_front([u, v]);
    let [line_0, line_1] = [[Vector::ZERO, v - u], [u, v]].map(Light::Line);
    vec![
        claim(text!("If a basis $u$, $v$ lies in the first quadrant and its segment slopes down, then $u$ and $v$ are neighbours on the [sail].")).lit(Light::Path(vec![u, v])),
        reason(text!("Draw the line through $u$ and $v$, and its parallels through the other [lattice] points. Number them so that $iu + jv$ is on line $i + j$.")).lit(line_0.clone()).lit(line_1.clone()),
        case(
            text!("As they slope down, line 0 meets the quadrant only at 0, and the lines −1, −2, … miss it. So no point of the hull is in front of line 1, on the side of 0, and the segment is part of the sail. No lattice point lies between $u$ and $v$ (step 3)."),
            obstacle.is_none().then(|| text!("Here the segment slopes down.")),
            Role::Good,
            [line_0, line_1],
        ),
        case(
            text!("The slope matters. Otherwise line 0 has another lattice point in the quadrant, in front of line 1."),
            obstacle.map(|point| text!("Here it is $v − u = {point}$.", point)),
            Role::Bad,
            [Light::Points(obstacle.into_iter().collect())],
        ),
        task_along(figure, ", and try a basis that is off it"),
    ]
}

pub fn converse(figure: &ProofFigure) -> Vec<Passage> {
    let [u, v] = pair(figure);
    let triangle = |apex: Vector| Light::Path(vec![apex, u, v, apex]);
    vec![
        claim(text!("Conversely, any two neighbours $u$, $v$ on the [sail] are a basis, and their segment slopes down.")).lit(Light::Path(vec![u, v])),
        reason(text!("It slopes down, as every edge of the sail does. The hull is convex, so it lies on one side of the line through $u$ and $v$. That is the side away from 0, where $2u$ is.")).lit(Light::Line([u, v])),
        reason(text!("So their triangle with 0 holds no [lattice] point in front of that line but 0, and none between $u$ and $v$, which are neighbours.")).lit(triangle(Vector::ZERO)),
        reason(text!("The half turn that takes each point $w$ to $u + v − w$ maps the lattice to itself, and this triangle to the other half of the parallelogram.")).lit(triangle(u + v)),
        reason(text!("So the parallelogram holds no lattice point but its corners, and $u$, $v$ is a basis (step 3).")).lit(Light::parallelogram([u, v])),
        task_along(figure, ""),
    ]
}

/// Line k, with its name near its lower end.
fn named_line(plane: &mut Plane, through: Vector, direction: Vector, k: u8, role: Role) {
    let [p, q] = plane.view.whole_line(through.into(), (through + direction).into());
    plane.line(&[p, q], plane.pen(role, 1.4));
    if let Some([p, q]) = clip::segment(p, q, plane.view.rect) {
        let (low, high) = if p.y > q.y { (p, q) } else { (q, p) };
        plane.name(low.lerp(high, 0.1), vec![text!("line {k}", k)], role);
    }
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let lattice = figure.lattice;
    let [u, v] = pair(figure);

    let longer = |points: [Vector; 2]| extent(points).x.max(extent(points).y) as f64;
    let side = (1.7 * longer(at_the_diagonal(lattice).rows())).max(1.15 * longer([u, v])) + 0.5;
    if figure.page() == Page::Neighbours {
        let far = Vec2::splat(side.max(1.1 * longer([u + v, u])));
        return figure.quadrant(room, far, text!("Both triangles are empty: a basis"), |plane| {
            draw_converse(plane, figure);
        });
    }
    let view = |rect: Rect| Viewport::fitting(rect, Vec2::splat(-0.35 * side), Vec2::splat(side));
    let heading = if in_front([u, v]).is_none() {
        "It slopes down: no point is in front"
    } else {
        "It does not slope down: a point is in front"
    };
    figure.plane(room, view, heading, |plane| draw(plane, figure))
}

fn draw_converse(plane: &mut Plane, figure: &ProofFigure) {
    let [u, v] = pair(figure);
    let sail = figure.lattice.sail();
    plane.hull(&sail);
    plane.triangle([u, v]);
    plane.scene.area(plane.view.polygon(&[u.into(), (u + v).into(), v.into()]), Role::Tried);
    plane.legend.area(Role::Triangle, "triangle with 0");
    plane.legend.area(Role::Tried, "after the half turn");
    plane.axis_lines();
    plane.line(&plane.view.whole_line(u.into(), v.into()), plane.pen(Role::Accent, 1.0));
    super::cell::outline(plane, [u, v], "parallelogram");
    plane.lattice_dots(figure.lattice);
    plane.sail(&sail, false, &[]);
    plane.vector(u, text!("$u$"), Shape::Disc, Role::U, || text!("$u$"));
    plane.vector(v, text!("$v$"), Shape::Disc, Role::V, || text!("$v$"));
    plane.hint(plane.view.place((u + v).into()), vec![text!("$u + v$")], Role::Ink);
    plane.name_sail(&sail);
}

fn draw(plane: &mut Plane, figure: &ProofFigure) {
    let lattice = figure.lattice;
    let [u, v] = pair(figure);
    let sail = lattice.sail();
    let obstacle = in_front([u, v]);
    plane.hull(&sail);
    let front = [([0, 0], [1, 0]), ([0, 1], [0, 0]), (u.into(), v.into())];
    plane.scene.area(plane.view.left_of(front.into_iter()), Role::Triangle);
    plane.legend.area(Role::Triangle, "in front of line 1");
    plane.parallels(lattice, v - u);
    plane.axis_lines();
    named_line(plane, Vector::ZERO, v - u, 0, Role::Muted);
    named_line(plane, u, v - u, 1, Role::Accent);

    plane.lattice_dots(lattice);
    plane.sail(&sail, false, &[]);
    plane.vector(u, text!("$u$"), Shape::Disc, Role::U, || text!("$u$"));
    plane.vector(v, text!("$v$"), Shape::Disc, Role::V, || text!("$v$"));
    if let Some(point) = obstacle {
        let at = plane.view.place(point.into());
        plane.ring(at, 10.0, Role::Bad);
        plane.name(at, vec![text!("$v − u$")], Role::Bad);
    }
    plane.name_sail(&sail);
}
