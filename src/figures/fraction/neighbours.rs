//! The nearest fractions within a bound, as the last points of the two sails before an upright line.

use super::two_sails::point;
use crate::{
    figures::kit::plane::Plane,
    math::{Convergent, Neighbours, Vector},
    scene::{Pen, Role, Shape, Vec2},
    text::{Markup, ToText, text},
};

/// Those of the two that can be drawn.
pub fn points(near: &Neighbours) -> impl Iterator<Item = Vector> {
    [near.below(), near.above()].into_iter().filter_map(point)
}

fn bound(near: &Neighbours) -> Option<i64> {
    point(&Convergent { p: 0.into(), q: near.bound.clone() }).map(|point| point.x)
}

/// The corner of a view that holds them, and the line too unless that is far past a rational θ.
pub fn reach(near: &Neighbours) -> Option<Vec2> {
    let far = points(near).max_by_key(|point| point.x)?;
    let x = bound(near).filter(|&bound| bound <= 2 * far.x).unwrap_or(far.x);
    let height = points(near).map(|point| point.y).max()?;
    Some(Vec2::new(x as f64, (far.y as f64 * x as f64 / far.x as f64).max(height as f64)))
}

pub fn draw(plane: &mut Plane, near: &Neighbours) {
    if let Some(x) = bound(near).filter(|&x| plane.view.place([x, 0]).x <= plane.view.rect.x1) {
        let pen = Pen::dashed(Role::Accent, plane.scaled(1.0));
        plane.line(&plane.view.whole_line([x, 0], [x, 1]), pen);
        plane.legend.line(pen, text!("denominator {}", near.bound).elided(9));
    }
    let is_theta = near.below() == near.above();
    let sides = [(near.below(), "below"), (near.above(), "above")];
    for (fraction, side) in sides.into_iter().take(if is_theta { 1 } else { 2 }) {
        let Some(point) = point(fraction) else { continue };
        let (at, is_closest) = (plane.view.place(point.into()), fraction == near.closest());
        let mark = plane.mark(
            if is_closest { Shape::Diamond } else { Shape::HollowDiamond },
            6.0,
            Role::Accent,
        );
        plane.named_marks(&[point], mark, Markup("nearest to θ on its side"), "");
        let word = if is_theta {
            text!("θ itself")
        } else if is_closest {
            text!("closest, {side}", side)
        } else {
            side.to_text()
        };
        let name = fraction.to_text().elided(9);
        plane.name(at, vec![text!("{name}: {word}", name, word), name], Role::Accent);
    }
}
