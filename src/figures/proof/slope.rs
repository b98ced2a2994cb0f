//! Step 4: a basis is on the sail just when it slopes down.

use super::{Passage, ProofFigure, case, reason, task};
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
    [u, if figure.moves.slopes_up { u + v } else { v }]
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

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let obstacle = in_front(pair(figure));
    vec![
        reason(text!(
            "Stretch a thread around the [lattice] points in the first quadrant, 0 left out. Both axes have some: $bu − cv = (n, 0)$ and $av − du = (0, n)$. From one axis to the other, this edge of their [convex hull] is the [sail]. Successive lattice points on it are neighbours."
        )),
        reason(text!(
            "Let $u$ and $v$, in the quadrant, span the [lattice]. The point $iu + jv$ is on line $i + j$, parallel to line 1 through $u$ and $v$."
        )),
        case(
            text!(
                "If they slope down, line 0 meets the quadrant only at 0. No other [lattice] point there is in front of line 1, on the side of 0. So they are neighbours on the [sail]."
            ),
            obstacle.is_none().then(|| text!("That is the case here.")),
            Role::Good,
        ),
        case(
            text!(
                "If not, their difference is in the quadrant and in front of line 1, so they are not neighbours."
            ),
            obstacle.map(|point| text!("Here it is $v − u = {}$.", point)),
            Role::Bad,
        ),
        task(text!("Move the pair along the [sail], and try one that is off it.")),
        reason(text!(
            "Conversely, let $u$ and $v$ be neighbours. Their triangle with 0 lies in front of the [sail], so it holds no other [lattice] point. A half turn, which keeps the lattice, takes it to the other half of their cell. So the cell is empty, and they span the lattice (step 3)."
        )),
        reason(text!(
            "And they slope down. Adding $(n, 0)$ and $(0, n)$ shows that the hull holds all that is above and to the right of any of its points. So the [sail] cannot rise, and it is level or upright only past its ends, on the axes."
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
    let lattice = figure.lattice;
    let [u, v] = pair(figure);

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
    if obstacle.is_none() {
        super::cell::outline(plane, [u, v], "their cell");
    }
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
