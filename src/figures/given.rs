//! The vectors by which a lattice was given, with the cell of a basis.

use super::kit::plane::Plane;
use crate::{
    math::{Lattice, Vector},
    notation::sentences,
    scene::{Axes, Mark, Pen, Rect, Role, Shape, real},
    text::{ToText, text},
};

const MOST_NAMED: usize = 4;

/// Vectors that span the lattice in the picture.
#[derive(Clone, Copy)]
pub struct Given<'a>(&'a [Vector]);

impl<'a> Given<'a> {
    /// `None` unless they span it. A stored figure may hold any numbers.
    pub fn of(vectors: &'a [Vector], lattice: Lattice) -> Option<Self> {
        let is_entry = |entry: i64| entry.unsigned_abs() <= crate::math::Index::MAX.get();
        let are_entries = vectors.iter().all(|vector| is_entry(vector.x) && is_entry(vector.y));
        (are_entries && Lattice::generated_by(vectors) == Ok(lattice)).then_some(Self(vectors))
    }

    /// The corners of the cell of a basis, anticlockwise. More generators have none.
    fn cell(self) -> Option<[Vector; 4]> {
        let &[one, other] = self.0 else { return None };
        let [first, second] = if one.cross(other) > 0 { [one, other] } else { [other, one] };
        Some([Vector::new(0, 0), first, first + second, second])
    }

    /// The least rectangle around the origin, the vectors and their cell.
    pub fn bounds(self) -> Rect {
        let points = self.0.iter().copied().chain(self.cell().into_iter().flatten());
        points.fold(Rect::ZERO, |bounds, point| bounds.union_pt(real(point.into()).to_point()))
    }

    /// Log axes hold nothing else.
    pub fn is_in_the_quadrant(self) -> bool {
        self.0.iter().all(|vector| vector.x >= 0 && vector.y >= 0)
    }

    /// `drawn` are u and v where those have their arrows already.
    pub fn draw(self, plane: &mut Plane, drawn: &[Vector]) {
        if plane.view.axes == Axes::Log && !self.is_in_the_quadrant() {
            return plane
                .legend
                .note("The given vectors leave the quadrant, so log axes cannot show them");
        }
        let key = if self.cell().is_some() { "given basis" } else { "given generators" };
        for &vector in self.0.iter().filter(|vector| !drawn.contains(vector)) {
            let at = plane.view.place(vector.into());
            plane.arrow(plane.view.path([0, 0], vector.into()), Role::Accent);
            plane.forget_labels(at);
            let names = vec![vector.to_text(), sentences::rough_point(vector)];
            // Many generators have no room for a name each.
            (if self.0.len() <= MOST_NAMED { Plane::name } else { Plane::label })(
                plane,
                at,
                names,
                Role::Accent,
            );
        }
        for &vector in self.0 {
            plane.ring(plane.view.place(vector.into()), plane.scaled(7.0), Role::Accent);
        }
        plane.legend.key(Mark::new(Shape::Ring, 4.5, Role::Accent), key);
        self.draw_cell(plane);
    }

    fn draw_cell(self, plane: &mut Plane) {
        let Some(cell) = self.cell() else { return };
        let pen = Pen::dashed(Role::Accent, plane.scaled(1.4));
        for side in cell[1..].windows(2) {
            plane.line(&plane.view.path(side[0].into(), side[1].into()), pen);
        }
        plane.legend.line(pen, text!("cell of the given basis, of area $n$"));
    }
}
