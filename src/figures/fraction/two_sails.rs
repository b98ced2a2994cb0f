//! Klein's picture: the hulls of the points of ℤ² on each side of the ray of slope θ > 0.
//!
//! Their corners are the convergents (q, p), and the edge from convergent k − 2 to k has aₖ steps.

use super::{
    FractionFigure, SlopeSail, mirrored,
    neighbours::{self, point},
};
use crate::{
    figures::kit::plane::Plane,
    math::Vector,
    scene::{Role, Shape, Vec2, clip},
    text::{Text, ToText, text},
};

/// The picture goes as far as the first convergent of the first size, unless it is past the second.
const PLAIN: [i64; 2] = [7, 24];

/// 0/1 and 1/0, and then the convergents, as far as they can be drawn.
fn points(sail: &SlopeSail) -> Vec<Vector> {
    [Vector::new(1, 0), Vector::new(0, 1)]
        .into_iter()
        .chain(sail.expansion.convergents().iter().map_while(point))
        .collect()
}

pub fn reach(sail: &SlopeSail, selected: Option<usize>) -> Vec2 {
    let points = points(sail);
    let size = |point: &Vector| point.x.max(point.y);
    let furthest = points.iter().rposition(|point| size(point) <= PLAIN[1]).unwrap_or(0);
    let enough = points
        .iter()
        .position(|point| size(point) >= PLAIN[0])
        .filter(|_| !sail.expansion.is_complete());
    let plain = enough.map_or(furthest, |enough| enough.min(furthest));
    let last = selected.map_or(plain, |k| k.saturating_add(2).max(plain)).min(points.len() - 1);
    let own = Vec2::new(points[last].x as f64, points[last].y as f64);
    let far = sail
        .neighbours
        .as_ref()
        .filter(|_| selected.is_none())
        .and_then(neighbours::reach)
        .unwrap_or(own);
    Vec2::new(far.x.max(3.0), far.y.max(3.0)) * 1.12
}

pub fn draw(plane: &mut Plane, figure: &FractionFigure, sail: &SlopeSail) {
    let view = plane.view;
    let points = points(sail);
    let origin = view.place([0, 0]);
    let sides = [
        (Role::V, Role::Region, Shape::Square, text!("[convergent] below θ")),
        (Role::U, Role::Hull, Shape::Disc, text!("above θ")),
    ];
    let corners = |side: usize| {
        let mut corners: Vec<Vector> = points.iter().copied().skip(side).step_by(2).collect();
        // A rational θ lies on both sails.
        corners.extend(points.last().filter(|_| {
            sail.expansion.is_complete() && points.len() == sail.expansion.terms().len() + 2
        }));
        corners.dedup();
        corners
    };
    for (side, &(_, fill, ..)) in sides.iter().enumerate() {
        // The lower hull lies to the right of its edges, and the upper one to their left.
        let edges = corners(side)
            .windows(2)
            .map(|pair| (pair[1 - side].into(), pair[side].into()))
            .collect::<Vec<_>>();
        let quadrant = [([0, 0], [1, 0]), ([0, 1], [0, 0])];
        let sign = if side == 0 { 1.0 } else { -1.0 };
        let hull = clip::keep(&view.left_of(edges.into_iter().chain(quadrant)), |pixel| {
            sign * mirrored(sail.ray).cross(pixel - origin)
        });
        plane.scene.area(hull, fill);
    }
    plane.axis_lines();
    plane.integer_dots();
    plane.line(&[origin, origin + mirrored(sail.ray) * 1e7], plane.pen(Role::Ink, 1.0));
    for (side, &(role, _, shape, ref key)) in sides.iter().enumerate() {
        let corners = corners(side);
        for pair in corners.windows(2) {
            plane.line(&view.path(pair[0].into(), pair[1].into()), plane.pen(role, 2.2));
        }
        plane.named_marks(&corners, plane.mark(shape, 4.4, role), || text!("a corner"), key);
    }
    // Across the ray, into the lower hull.
    let downwards = Vec2::new(-mirrored(sail.ray).y, mirrored(sail.ray).x);
    for (k, term) in sail.expansion.terms().iter().enumerate().take(points.len() - 2) {
        let from = points[k];
        let step = points[k + 1];
        let to = points[k + 2];
        let role = sides[k % 2].0;
        let inner = (1..i64::try_from(term).ok().filter(|&steps| steps <= 40).unwrap_or(0))
            .map(|i| from + i * step);
        plane.named_marks(
            &inner.collect::<Vec<_>>(),
            plane.mark(Shape::Disc, 2.8, role),
            || text!("inside an edge"),
            "",
        );
        if let Some([p, q]) =
            clip::segment(view.place(from.into()), view.place(to.into()), view.rect)
                .filter(|[p, q]| (*q - *p).length() > 14.0)
        {
            // The two sails run close together, so each term stands within its own hull.
            let along = (q - p) * (if k % 2 == 0 { 9.0 } else { -9.0 } / (q - p).length());
            plane.name(
                p.lerp(q, 0.43) + Vec2::new(-along.y, along.x),
                vec![Text::number(term).rounded(9).bold()],
                role,
            );
        }
        let at = view.place(to.into());
        let fraction = sail.expansion.convergents()[k].to_text();
        if !sail.neighbours.iter().flat_map(neighbours::points).any(|point| point == to) {
            plane.label(at, vec![fraction], Role::Muted);
        }
        plane.keep_labels(at, downwards * if k % 2 == 0 { 1.0 } else { -1.0 });
        if figure.selected == Some(k) {
            plane.ring(at, 11.0, Role::Accent);
        }
    }
    if let Some(near) = &sail.neighbours {
        neighbours::draw(plane, near);
    }
    if let Some(handle) = figure.handle(sail, &view) {
        plane.handle(handle, 7.0, Role::Ink);
        plane.label(handle, vec![text!("slope θ")], Role::Ink);
    }
}
