//! What a student has picked while the answer is hidden.

use serde::{Deserialize, Serialize};

use super::{Error, kit::plane::Plane};
use crate::{
    math::{Index, Lattice, Vector, guess::Reply},
    scene::{Pen, Role, Shape},
    text::{ToText, text},
};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempt {
    /// At most two.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub picked: Vec<Vector>,
    /// Set by *Show me*.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub given_up: bool,
}

impl Attempt {
    pub fn check(&self) -> Result<(), Error> {
        let is_near =
            |point: &Vector| point.x.unsigned_abs().max(point.y.unsigned_abs()) <= Index::MAX.get();
        if self.picked.len() <= 2 && self.picked.iter().all(is_near) {
            Ok(())
        } else {
            Err(Error::Picked)
        }
    }

    pub fn reply(&self, lattice: Lattice) -> Option<Reply> {
        (!self.picked.is_empty()).then(|| lattice.judge(&self.picked))
    }

    pub fn is_over(&self, lattice: Lattice) -> bool {
        self.given_up || self.reply(lattice) == Some(Reply::Right)
    }

    /// A second pick takes a point back. A new point replaces the one on its side, and one that cannot be part of a pair replaces both.
    #[cfg(feature = "gui")]
    pub fn pick(&mut self, lattice: Lattice, point: Vector) {
        if self.picked.contains(&point) {
            return self.picked.retain(|&old| old != point);
        }
        let may_pair = |point: Vector| lattice.judge(&[point]) == Reply::Unfinished;
        let is_across = |old: &Vector| (old.x > old.y) != (point.x > point.y);
        let partner = self.picked.iter().rfind(|old| is_across(old)).or(self.picked.last());
        let partner = partner.copied().filter(|&old| may_pair(old) && may_pair(point));
        self.picked = partner.into_iter().chain([point]).collect();
    }

    /// Under the dots: the triangle of a pair.
    pub fn draw_ground(&self, plane: &mut Plane, lattice: Lattice) {
        if let [p, q] = self.picked[..]
            && matches!(
                lattice.judge(&self.picked),
                Reply::Between(_) | Reply::InFront(_) | Reply::SlopesUp(_)
            )
        {
            let [first, second] = if p.cross(q) > 0 { [p, q] } else { [q, p] };
            plane
                .scene
                .area(plane.view.polygon(&[[0, 0], first.into(), second.into()]), Role::Tried);
        }
    }

    /// The picked points, and those that speak against them.
    pub fn draw(&self, plane: &mut Plane, lattice: Lattice) {
        let Some(reply) = self.reply(lattice) else { return };
        let witnesses = match reply {
            Reply::Between(point) | Reply::InFront(point) | Reply::SlopesUp(point) => vec![point],
            Reply::SegmentInFront(ends) => ends.to_vec(),
            _ => Vec::new(),
        };
        for (points, role) in [(&self.picked, Role::Accent), (&witnesses, Role::Bad)] {
            if let [p, q] = points[..] {
                plane.line(
                    &plane.view.path(p.into(), q.into()),
                    Pen::dashed(role, plane.scaled(1.8)),
                );
            }
        }
        for &point in &self.picked {
            plane.ring(plane.view.place(point.into()), 11.5, Role::Accent);
            plane.name(plane.view.place(point.into()), vec![point.to_text()], Role::Accent);
        }
        plane.named_marks(
            &witnesses,
            plane.mark(Shape::Disc, 6.0, Role::Bad),
            || text!("in the [lattice]"),
            "",
        );
        for point in witnesses.into_iter().filter(|point| !self.picked.contains(point)) {
            plane.name(plane.view.place(point.into()), vec![point.to_text()], Role::Bad);
        }
    }

    /// The fact that fails, or what to do next.
    #[cfg(feature = "gui")]
    pub fn words(&self, lattice: Lattice) -> Option<crate::text::Text> {
        let witness = |point: Vector| point.to_text().in_role(Role::Bad);
        let first = *self.picked.first()?;
        let determinant = match self.picked[..] {
            [p, q] => text!(
                " Their determinant is {}, but that of neighbours is $n = {}$.",
                p.cross(q).abs(),
                lattice.index()
            ),
            _ => "".to_text(),
        };
        let on_diagonal = self.picked.iter().find(|point| point.x == point.y);
        let fact = match lattice.judge(&self.picked) {
            Reply::Right => {
                return Some(
                    text!("Right.").bold()
                        + match on_diagonal {
                            Some(point) => text!(" The [sail] passes through {point}.", point),
                            None => text!(" They are neighbours on the [sail]."),
                        },
                );
            }
            Reply::Unfinished => {
                let side = if first.x > first.y { "above" } else { "below" };
                return Some(text!(
                    "{first} is in the [lattice]. Now pick a point {side} the diagonal.",
                    first,
                    side
                ));
            }
            Reply::OutsideQuadrant(Vector::ZERO) => {
                text!("The origin does not count: the [sail] goes round the other points.")
            }
            Reply::OutsideQuadrant(point) => {
                text!("{point} is outside the first quadrant, where the [sail] lies.", point)
            }
            Reply::NotInLattice(point) => text!("{point} is not in the [lattice].", point),
            Reply::OneSide => text!(
                "Both are {} the diagonal. Pick one on the other side.",
                if first.x > first.y { "below" } else { "above" }
            ),
            Reply::Between(point) => text!(
                "{} lies between them, so they are not neighbours.{}",
                witness(point),
                determinant
            ),
            Reply::InFront(point) if on_diagonal.is_some() => {
                text!("{} is on the diagonal too, and nearer to the origin.", witness(point))
            }
            Reply::InFront(point) => text!(
                "{} lies in front of their segment, nearer to the origin.{}",
                witness(point),
                determinant
            ),
            Reply::SlopesUp(step) => {
                let (near, far) = (self.picked.iter().min()?, self.picked.iter().max()?);
                text!(
                    "Their segment does not slope down. {far} is the sum of {near} and {}, so it lies behind the [sail].",
                    witness(step),
                    far,
                    near
                )
            }
            Reply::SegmentInFront([p, q]) => text!(
                "The segment from {} to {} crosses the diagonal nearer to the origin, so the [sail] does too.",
                witness(p),
                witness(q)
            ),
        };
        Some(text!("Not yet. ").bold() + fact)
    }
}
