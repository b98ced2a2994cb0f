//! Step 4: a basis is on the sail just when it slopes down.

use super::{Passage, ProofFigure, reason, task};
use crate::{
    figures::{
        Room,
        kit::plane::{Picture, Plane},
        sail::extent,
    },
    math::{
        Sail, Vector,
        proof::{at_the_diagonal, in_front},
    },
    scene::{Rect, Role, Shape, Vec2, Viewport, clip, real},
    text::{Markup, text},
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
    [u, if figure.moves.slopes_up { u + v } else { v }]
}

/// The number of the sailbasis whose segment is nearest to a point.
pub fn nearest(sail: &Sail, point: Vec2) -> u64 {
    let (mut before, mut best) = (0, (f64::INFINITY, 0));
    for edge in sail.edges() {
        let (start, step) = (real(edge.start().into()), real(edge.step().into()));
        let along = ((point - start).dot(step) / step.dot(step)).clamp(0.0, edge.length() as f64);
        let distance = (start + step * along - point).length();
        if distance < best.0 {
            best = (distance, before + (along as u64).min(edge.length() - 1));
        }
        before += edge.length();
    }
    best.1
}

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let finding = match in_front(pair(figure)) {
        None => Passage::Finding(
            text!(
                "This pair slopes down, so line 0 touches the quadrant only at 0. Then no [lattice] point of the quadrant is in front of line 1, on the side of 0. So $u$ and $v$ are neighbours on the [sail]."
            ),
            Role::Good,
        ),
        Some(point) => Passage::Finding(
            text!(
                "This pair does not slope down, so line 0 has another point in the quadrant: $v − u = {}$. It is in front of line 1, on the side of 0, and $v$ is not on the [sail].",
                point
            ),
            Role::Bad,
        ),
    };
    vec![
        reason(text!(
            "Stretch a thread around the [lattice] points in the first quadrant, 0 left out. From the $x$ axis to the $y$ axis, this edge of their [convex hull] is the [sail]."
        )),
        reason(text!(
            "Let $u$ and $v$ span the [lattice]. Then each lattice point $iu + jv$ lies on one of the parallel lines $i + j = …, 0, 1, 2, …$, and none between them."
        )),
        task(text!(
            "Move the pair along the [sail]. Then try $u$ and $u + v$, which span the [lattice] too."
        )),
        finding,
        reason(text!(
            "Conversely, neighbours on the [sail] make a triangle with 0 that holds no other [lattice] point. Nor does the other half of their cell (dashed), which is that triangle turned. Empty cells tile the plane, so the two span the lattice, and by the above they must slope down."
        )),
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
    let (lattice, [u, v]) = (figure.lattice, pair(figure));

    let longer = |points: [Vector; 2]| extent(points).x.max(extent(points).y) as f64;
    let side = (1.7 * longer(at_the_diagonal(lattice).rows())).max(1.15 * longer([u, v])) + 0.5;
    let view = |rect: Rect| Viewport::fitting(rect, Vec2::splat(-0.35 * side), Vec2::splat(side));
    let finding = if in_front([u, v]).is_none() {
        "Slopes down: nothing is in front"
    } else {
        "Does not slope down: a point is in front"
    };
    figure.plane(room, view, finding, |plane| draw(plane, figure))
}

fn draw(plane: &mut Plane, figure: &ProofFigure) {
    let (lattice, [u, v]) = (figure.lattice, pair(figure));
    let (sail, obstacle) = (lattice.sail(), in_front([u, v]));
    plane.hull(&sail);
    let front = [([0, 0], [1, 0]), ([0, 1], [0, 0]), (u.into(), v.into())];
    plane.scene.area(plane.view.left_of(front.into_iter()), Role::Triangle);
    plane.legend.area(Role::Triangle, "in front of line 1");
    plane.parallels(lattice, v - u);
    plane.axis_lines();
    named_line(plane, Vector::ZERO, v - u, 0, Role::Muted);
    named_line(plane, u, v - u, 1, Role::Accent);
    if obstacle.is_none() {
        super::cell::outline(plane, [u, v], "their cell");
    }
    plane.lattice_dots(lattice);
    plane.sail(&sail, false, &[]);
    plane.vector(u, text!("$u$"), Shape::Disc, Role::U, Markup("$u$"));
    plane.vector(v, text!("$v$"), Shape::Disc, Role::V, Markup("$v$"));
    if let Some(point) = obstacle {
        let at = plane.view.place(point.into());
        plane.ring(at, 10.0, Role::Bad);
        plane.name(at, vec![text!("$v − u$")], Role::Bad);
    }
    plane.name_sail(&sail);
}
