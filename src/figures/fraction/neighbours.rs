//! The nearest fractions within a bound, as the last points of the two sails before an upright line.

use num_traits::ToPrimitive;

use crate::{
    figures::kit::plane::{Plane, Spot},
    math::{Convergent, Index, Neighbours, Vector},
    scene::{Pen, Point, Role, Shape, Vec2, Viewport},
    text::{ToText, text},
};

/// Ticks are computed in 128 bits, so no picture goes further.
const FURTHEST: f64 = 1e30;

/// Those of the two that are exact points of a plane.
pub fn points(near: &Neighbours) -> impl Iterator<Item = Vector> {
    [near.below(), near.above()].into_iter().filter_map(point)
}

/// Where a fraction p/q is drawn. Its numerator may be far past any exact point.
pub fn place(fraction: &Convergent) -> Option<Vec2> {
    let [x, y] = [&fraction.q, &fraction.p]
        .map(|value| value.to_f64().filter(|value| value.abs() <= FURTHEST));
    Some(Vec2::new(x?, y?))
}

fn bound(near: &Neighbours) -> Option<f64> {
    place(&Convergent { p: 0.into(), q: near.bound.clone() }).map(|point| point.x)
}

/// The corner of a view that holds them, and the line too unless that is far past a rational θ.
pub fn reach(near: &Neighbours) -> Option<Vec2> {
    let places = || [near.below(), near.above()].into_iter().filter_map(place);
    let far = places().max_by(|one, other| one.x.total_cmp(&other.x))?;
    let x = bound(near).filter(|&bound| bound <= 2.0 * far.x).unwrap_or(far.x);
    let height = places().map(|point| point.y).fold(far.y * x / far.x, f64::max);
    Some(Vec2::new(x, height))
}

/// Exactly, if it can be, so that a deep zoom finds it on its point of ℤ².
fn pixel(view: &Viewport, fraction: &Convergent) -> Option<Point> {
    let exact = point(fraction).map(|point| view.place(point.into()));
    exact.or_else(|| Some(view.place_real(place(fraction)?)))
}

pub fn draw(plane: &mut Plane, near: &Neighbours) {
    let rect = plane.view.rect;
    let foot = pixel(&plane.view, &Convergent { p: 0.into(), q: near.bound.clone() });
    if let Some(Point { x, .. }) = foot.filter(|foot| foot.x <= rect.x1) {
        let pen = Pen::dashed(Role::Accent, plane.scaled(1.0));
        plane.line(&[Point::new(x, rect.y1), Point::new(x, rect.y0)], pen);
        plane.legend.line(pen, text!("denominator {}", near.bound).rounded(9));
    }
    let is_theta = near.below() == near.above();
    let sides = [(near.below(), "below"), (near.above(), "above")];
    for (fraction, side) in sides.into_iter().take(if is_theta { 1 } else { 2 }) {
        let Some(at) = pixel(&plane.view, fraction) else { continue };
        let is_closest = fraction == near.closest();
        let mark = plane.mark(
            if is_closest { Shape::Diamond } else { Shape::HollowDiamond },
            6.0,
            Role::Accent,
        );
        plane.marks(vec![at], mark);
        let what = || text!("best approximation from its side");
        plane.spots.extend(point(fraction).map(|point| Spot { at, point, what }));
        let word = if is_theta {
            text!("θ itself")
        } else if is_closest {
            text!("closest, {side}", side)
        } else {
            side.to_text()
        };
        let name = fraction.to_text().rounded(9);
        plane.name(at, vec![text!("{name}: {word}", name, word), name], Role::Accent);
    }
}

pub fn point(convergent: &Convergent) -> Option<Vector> {
    let within =
        |value| i64::try_from(value).ok().filter(|value| value.unsigned_abs() <= Index::MAX.get());
    Some(Vector::new(within(&convergent.q)?, within(&convergent.p)?))
}
