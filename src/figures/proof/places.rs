//! The e choices of p on the line x − y = n/e, which steps 6 to 8 share.

use super::Light;
use std::ops::Range;

use crate::{
    figures::kit::plane::Plane,
    math::{DiagonalForm, sublattices::DivisorClass},
    scene::{Mark, Pen, Rect, RectExt, Role, Shape, Vec2},
};

pub const fn class(form: DiagonalForm) -> DivisorClass {
    DivisorClass { e: form.e(), cofactor: form.gap() }
}

/// What a picture must reach to show the square and every place.
pub fn reach(class: DivisorClass) -> Vec2 {
    Vec2::new((class.cofactor + class.e - 1).max(class.e) as f64, class.e as f64)
}

/// Marks some places; as one stroke where they would merge. Tells whether they were apart.
pub fn draw(
    plane: &mut Plane,
    class: DivisorClass,
    offsets: Range<u64>,
    shape: Shape,
    role: Role,
) -> bool {
    if offsets.is_empty() {
        return true;
    }
    let view = plane.view;
    let largest = plane.mark(shape, 7.0, role).radius;
    let place = |t: u64| view.place(class.member(t).p().into());
    if view.scale < 4.0 {
        let ends = [offsets.start, offsets.end - 1].map(|t| class.member(t).p().into());
        let path = view.path(ends[0], ends[1]);
        plane.line(&path, Pen::solid(role, 0.7 * largest));
        if (path[0] - path[1]).length() < largest {
            plane.marks(vec![path[0]], Mark::new(shape, 0.6 * largest, role));
        }
        return offsets.end - offsets.start == 1;
    }
    let [top, _, bottom, _] =
        view.rect.corners().map(|corner| view.exact_at(corner)[1].max(0).unsigned_abs());
    let in_view = offsets.start.max(bottom)..offsets.end.min(top + 1);
    plane
        .marks(in_view.map(place).collect(), Mark::new(shape, largest.min(0.5 * view.scale), role));
    true
}

/// Some of the choices, as the stretch from the first to the last.
pub fn light(class: DivisorClass, offsets: Range<u64>) -> Light {
    let ends = [offsets.clone().next(), offsets.clone().next_back()];
    let mut ends: Vec<_> = ends.into_iter().flatten().map(|t| class.member(t).p()).collect();
    ends.dedup();
    if ends.len() == 2 { Light::Path(ends) } else { Light::Points(ends) }
}

/// The line of p, from its first place to its last.
pub fn line(plane: &mut Plane, class: DivisorClass) {
    let [first, last] = [0, class.e - 1].map(|t| class.member(t).p().into());
    plane.line(&plane.view.path(first, last), Pen::solid(Role::Muted, 1.0));
}

/// The square [0, e]². What is under it shows through.
pub fn square(plane: &mut Plane, e: u64) {
    let e = e.cast_signed();
    let corners = [[0, 0], [e, 0], [e, e], [0, e]];
    let visible = plane.view.polygon(&corners).into_iter().map(|corner| Rect::around(corner, 0.0));
    plane.scene.bars(
        visible.reduce(|one, other| one.union(other)).into_iter().collect(),
        Role::Dot,
        0.08,
    );
    for k in 0..4 {
        plane.line(&plane.view.path(corners[k], corners[(k + 1) % 4]), plane.pen(Role::Muted, 1.1));
    }
}
