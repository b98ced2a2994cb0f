//! The sail of a slope θ, whose corners are the convergents of θ.

mod neighbours;
mod two_sails;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::{
        plane::{Picture, Plane, Spot},
        style::{ORIGIN_PAD, SQUARE},
    },
};
use crate::{
    figures::kit::sheet::Sheet,
    math::{Expansion, Neighbours, Progress, Slope, SlopeCorner, Vector},
    notation::{parse_slope, read_denominator, real::Terms, sentences},
    scene::{
        Axes, Camera, Grid, Mark, Point, Rect, RectExt, Role, Room, Shape, Vec2, Viewport, clip,
    },
    text::{Text, ToText, text},
};

/// A corner further out than this is drawn as the direction of its edge only.
const FURTHEST: f64 = 1e30;
const HEADING_TERMS: usize = 10;
const HEADING_DIGITS: usize = 20;
/// So many corners are named even where that takes a leader.
const FIRST_CORNERS: usize = 5;

/// How the picture is turned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Pose {
    /// The ray of slope θ lies on the x axis.
    #[default]
    Turned,
    Unturned,
    /// The hulls on both sides of the ray, in the first quadrant.
    TwoSails,
    /// Turned, on log axes.
    Log,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FractionFigure {
    /// θ as it was typed.
    pub theta: String,
    pub terms: usize,
    pub pose: Pose,
    /// The number of a convergent to point out.
    pub selected: Option<usize>,
    pub camera: Option<Camera>,
    /// As it was typed. The two sails then mark the nearest fractions within it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_denominator: Option<String>,
}

impl Default for FractionFigure {
    fn default() -> Self {
        Self {
            theta: "sqrt(2)".to_owned(),
            terms: 12,
            pose: Pose::TwoSails,
            selected: None,
            camera: None,
            max_denominator: None,
        }
    }
}

/// A corner near enough to draw.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Corner {
    pub convergent: Option<usize>,
    /// Where it is once turned. The small coordinate comes from the exact error, not from a difference.
    turned: Vec2,
    exact: Option<Vector>,
}

/// An expansion, with the geometry that every frame needs.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SlopeSail {
    pub expansion: Expansion,
    pub corners: Vec<Corner>,
    pub slope: Slope,
    pub neighbours: Option<Neighbours>,
    /// The unit vector of slope |θ|.
    ray: Vec2,
}

/// p/q as a float, for numbers of any size.
fn ratio(p: &BigInt, q: &BigInt) -> f64 {
    let excess = |x: &BigInt| x.bits().saturating_sub(64);
    let top = |x: &BigInt| (x >> excess(x)).to_f64().unwrap_or(0.0);
    top(p) / top(q) * (excess(p) as f64 - excess(q) as f64).clamp(-400.0, 400.0).exp2()
}

impl SlopeSail {
    pub fn is_positive(&self) -> bool {
        self.expansion.close_to_theta(0).p.is_positive()
    }

    pub fn is_negative(&self) -> bool {
        self.expansion.terms()[0].is_negative()
    }

    fn ray_name(&self) -> Text {
        if self.is_negative() { text!("−θ") } else { text!("θ") }
    }

    /// For θ < 0, the geometry is that of −θ.
    fn new(slope: &Slope, whole: Expansion, neighbours: Option<Neighbours>) -> Self {
        let expansion = whole.of_size();
        let theta = expansion.close_to_theta(0);
        let ray = Vec2::new(1.0, ratio(&theta.p, &theta.q));
        let ray = ray * (1.0 / ray.length());
        let all = expansion.corners();
        let is_near = |corner: &SlopeCorner| corner.x.bits().max(corner.y.bits()) < 99;
        let corner = |(i, corner): (usize, &SlopeCorner)| {
            // One far corner on each side gives the last edge its direction.
            all[i.saturating_sub(1)..all.len().min(i + 2)].iter().any(is_near).then(|| {
                let one = BigInt::from(1);
                let at = Vec2::new(ratio(&corner.x, &one), ratio(&corner.y, &one));
                let turned = corner.convergent.map_or(Vec2::new(ray.y, ray.x), |k| {
                    let error = expansion.error(k);
                    let small =
                        ratio(&(error.p * &expansion.convergents()[k].q), &error.q).abs() * ray.x;
                    let large = at.length().min(FURTHEST);
                    let large = (large * large - small * small).max(0.0).sqrt();
                    if corner.x.is_positive() {
                        Vec2::new(large, small)
                    } else {
                        Vec2::new(small, large)
                    }
                });
                let exact = i64::try_from(&corner.x).ok().zip(i64::try_from(&corner.y).ok());
                Corner {
                    convergent: corner.convergent,
                    turned,
                    exact: exact.map(|(x, y)| Vector::new(x, y)),
                }
            })
        };
        Self {
            corners: all.iter().enumerate().filter_map(corner).collect(),
            ray,
            slope: slope.clone(),
            expansion: whole,
            neighbours,
        }
    }
}

const fn is_narrow(room: Room) -> bool {
    room.size.width < 400.0
}

/// A period needs a note, for which a narrow figure has no room.
fn heading_terms(sail: &SlopeSail, room: Room) -> Terms<'_> {
    if is_narrow(room) {
        Terms::with_no_period(sail.expansion.terms(), sail.expansion.is_complete())
    } else {
        Terms::from(&sail.expansion)
    }
}

/// Turns a point anticlockwise by the angle of a unit vector.
fn rotated(point: Vec2, by: Vec2) -> Vec2 {
    Vec2::new(point.x * by.x - point.y * by.y, point.x * by.y + point.y * by.x)
}

const fn mirrored(point: Vec2) -> Vec2 {
    Vec2::new(point.x, -point.y)
}

impl FractionFigure {
    /// Only a positive θ has a sail on each side.
    pub fn drawn_pose(&self, sail: &SlopeSail) -> Pose {
        if self.pose == Pose::TwoSails && !sail.is_positive() { Pose::Unturned } else { self.pose }
    }

    /// The direction in which the ray of slope θ is drawn.
    fn ray(&self, sail: &SlopeSail) -> Vec2 {
        if matches!(self.pose, Pose::Unturned | Pose::TwoSails) {
            sail.ray
        } else {
            Vec2::new(1.0, 0.0)
        }
    }

    fn viewport(&self, sail: &SlopeSail, rect: Rect) -> Viewport {
        let sizes = sail.corners.iter().map(|corner| corner.turned.length());
        let chosen = sail
            .corners
            .iter()
            .find(|corner| corner.convergent.is_some() && corner.convergent == self.selected);
        let chosen = chosen.map_or(0.0, |corner| corner.turned.length());
        let near =
            sizes.clone().filter(|&size| size < 11.0).fold(chosen.clamp(4.0, 1e12), f64::max)
                * 1.15;
        let square = |side: f64| Vec2::new(side, side);
        match self.pose {
            Pose::Turned => Viewport::quadrant(rect, Axes::Linear, square(near), 22.0),
            Pose::Log => {
                let far = sizes.filter(|&size| size < 1e9).fold(chosen.max(4.0), f64::max);
                Viewport::quadrant(rect, Axes::Log, square(far.powf(1.1)), 22.0)
            }
            Pose::TwoSails if sail.is_positive() => Viewport::quadrant(
                rect,
                Axes::Linear,
                two_sails::reach(sail, self.selected),
                ORIGIN_PAD,
            ),
            Pose::Unturned | Pose::TwoSails => {
                let low = Vec2::new(-near * (sail.ray.y + 0.08), -0.08 * near);
                Viewport::fitting(rect, low, Vec2::new(near * (sail.ray.x + 0.08), near))
            }
        }
        .through(self.camera)
    }

    /// The pixel of the handle by which the ray is dragged.
    pub fn handle(&self, sail: &SlopeSail, view: &Viewport) -> Option<Point> {
        let origin = view.place([0, 0]);
        let [from, to] = clip::segment(origin, origin + mirrored(self.ray(sail)) * 1e7, view.rect)?;
        matches!(self.pose, Pose::Unturned | Pose::TwoSails).then(|| from.lerp(to, 0.94))
    }

    fn draw(&self, plane: &mut Plane, sail: &SlopeSail) {
        let view = plane.view;
        let ray = self.ray(sail);
        if self.pose == Pose::TwoSails {
            plane.legend.note("A bold number is a term: the number of steps along its edge");
        }
        if plane.room.has_heading
            && heading_terms(sail, plane.room).shown_period(HEADING_TERMS).is_some()
        {
            plane.legend.note("Terms in round brackets repeat");
        }
        if let Some(near) = &sail.neighbours {
            let is_marked =
                self.pose == Pose::TwoSails && neighbours::place(near.closest()).is_some();
            plane.legend.note(
                sentences::closest(near).rounded(9) + (!is_marked).then_some(", not marked here"),
            );
        }
        if self.pose == Pose::TwoSails {
            return two_sails::draw(plane, self, sail);
        }
        if sail.is_negative() {
            plane.legend.note(text!("θ < 0: this is the [sail] of −θ, its mirror image"));
        }
        let edges = sail.corners.windows(2).map(|pair| [pair[0].turned, pair[1].turned]);
        let path: Vec<Point> =
            edges.flat_map(|[p, q]| view.real_path(rotated(p, ray), rotated(q, ray))).collect();
        let hull = if self.pose == Pose::Log {
            view.beyond_path(path.clone())
        } else {
            hull(sail, &view, ray)
        };
        plane.scene.area(hull, Role::Hull);
        if self.pose == Pose::Log {
            plane.legend.note(text!("The axes show log$(1 + x)$"));
        } else {
            if self.pose == Pose::Unturned {
                plane.axis_lines();
            }
            self.dots(plane, sail);
        }
        let origin = view.place([0, 0]);
        for (direction, role) in [(ray, Role::U), (rotated(Vec2::new(0.0, 1.0), ray), Role::V)] {
            plane.line(&[origin, origin + mirrored(direction) * 1e7], plane.pen(role, 1.4));
        }
        plane.line(&path, plane.pen(Role::Ink, 2.2));
        self.corners(plane, sail);
        if let Some(handle) = self.handle(sail, &view) {
            plane.handle(handle, 7.0, Role::U);
            plane.name(handle, vec![text!("slope {}", sail.ray_name())], Role::U);
        } else if self.pose != Pose::Unturned {
            let on_axis = Point::new(view.rect.x1 - 0.1 * view.rect.width(), origin.y);
            if view.rect.contains(on_axis) && on_axis.x > origin.x {
                plane.hint(on_axis, vec![text!("slope {}", sail.ray_name())], Role::U);
            } else {
                plane.legend.note(text!("The $x$ axis is the ray of slope {}", sail.ray_name()));
            }
        }
    }

    /// ℤ², rotated or not.
    fn dots(&self, plane: &mut Plane, sail: &SlopeSail) {
        let view = plane.view;
        let turn = rotated(self.ray(sail), mirrored(sail.ray));
        let centre = rotated(view.real_at(view.rect.center()), mirrored(turn));
        let near = Vector::new(centre.x.round() as i64, centre.y.round() as i64);
        let origin = view.place_real(rotated(Vec2::new(near.x as f64, near.y as f64), turn));
        let basis =
            [Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)].map(|unit| view.step(rotated(unit, turn)));
        let Some(dots) = (Grid { origin, basis }).dots(view.rect, 7.0) else {
            return plane.scene.report_too_dense(text!("ℤ²"));
        };
        if centre.length() > 1e12 {
            return plane.legend.note(text!("ℤ² is not drawn this far out"));
        }
        let mark =
            Mark::new(Shape::Disc, (view.scale / 12.0).clamp(1.3, plane.scaled(3.0)), Role::Dot);
        plane.marks(dots.iter().map(|dot| dot.at).collect(), mark);
        plane
            .legend
            .key(mark, if self.pose == Pose::Turned { text!("ℤ², rotated") } else { text!("ℤ²") });
        let spots = dots.iter().map(|dot| Spot {
            at: dot.at,
            point: near + Vector::from(dot.steps),
            what: || text!("in ℤ²"),
        });
        plane.spots.extend(spots);
    }

    /// The pixel of a corner.
    pub fn place(&self, sail: &SlopeSail, view: &Viewport, corner: &Corner) -> Point {
        match corner.exact {
            // The corners below θ are turned back to the ray.
            Some(Vector { x, y })
                if self.pose == Pose::TwoSails
                    && sail.is_positive()
                    && corner.convergent.is_some_and(|k| k % 2 == 0)
                    && x <= 0 =>
            {
                view.place([y, -x])
            }
            _ => view.place_real(rotated(corner.turned, self.ray(sail))),
        }
    }

    fn corners(&self, plane: &mut Plane, sail: &SlopeSail) {
        let mut by_side = [Vec::new(), Vec::new(), Vec::new()];
        let mut corners: Vec<&Corner> =
            sail.corners.iter().filter(|corner| corner.turned.length() < 0.9 * FURTHEST).collect();
        corners.sort_by_key(|corner| corner.convergent);
        for corner in corners {
            let at = self.place(sail, &plane.view, corner);
            let expansion = sail.expansion.of_size();
            let is_theta =
                expansion.is_complete() && corner.convergent == Some(expansion.terms().len() - 1);
            let side = corner.convergent.filter(|_| !is_theta).map_or(2, |k| k % 2);
            by_side[side].push(at);
            let role = [Role::V, Role::U, Role::Ink][side];
            let name =
                corner.convergent.map_or(text!("$1/0$"), |k| expansion.convergents()[k].to_text());
            if corner.convergent.is_some() && corner.convergent == self.selected {
                plane.ring(at, 11.0, Role::Accent);
                plane.name(at, vec![name.clone(), name.rounded(7)], role);
            } else if plane.view.rect.contains(at)
                && by_side.iter().flatten().count() <= FIRST_CORNERS
            {
                plane.hint(at, vec![name], role);
            } else {
                plane.label(at, vec![name], role);
            }
            plane.spots.extend(corner.exact.map(|point| Spot {
                at,
                point,
                what: || text!("a corner of the [sail]"),
            }));
        }
        let looks = [
            (Shape::Square, Role::V, text!("[convergent] below {}", sail.ray_name())),
            (Shape::Disc, Role::U, text!("above {}", sail.ray_name())),
            (Shape::Disc, Role::Ink, Text::default()),
        ];
        for (centres, (shape, role, key)) in by_side.into_iter().zip(looks) {
            let mark = plane.mark(shape, 4.6, role);
            if plane.marks(centres, mark) && !key.is_empty() {
                plane.legend.key(mark, &key);
            }
        }
    }
}

impl Figure for FractionFigure {
    type Computed = SlopeSail;
    type Picture = Picture;

    fn check(&self) -> Result<(), Error> {
        parse_slope(&self.theta)?;
        self.max_denominator.as_deref().map(read_denominator).transpose()?;
        Ok(Expansion::check_terms(self.terms)?)
    }

    fn question(&self) -> Self {
        Self { pose: Pose::TwoSails, selected: None, camera: None, ..self.clone() }
    }

    fn is_quick(&self) -> bool {
        let needs_search = |slope: Slope| {
            slope.value.exact().is_none() || slope.tail().is_some_and(|tail| !tail.is_quick())
        };
        !parse_slope(&self.theta).is_ok_and(needs_search)
    }

    fn compute(&self, progress: &Progress) -> Result<SlopeSail, Error> {
        let slope = parse_slope(&self.theta)?;
        let bound = self.max_denominator.as_deref().map(read_denominator).transpose()?;
        let near =
            bound.map(|bound| Neighbours::watched(&slope, &bound.value, progress)).transpose()?;
        // The sails must reach the fractions that they mark.
        let terms = near
            .as_ref()
            .map_or(0, |near| near.terms + 1)
            .min(Expansion::MAX_TERMS)
            .max(self.terms);
        Ok(SlopeSail::new(&slope, Expansion::watched(&slope, terms, progress)?, near))
    }

    fn picture(&self, sail: &SlopeSail, room: Room) -> Picture {
        if self.drawn_pose(sail) != self.pose {
            return Self { pose: self.drawn_pose(sail), ..self.clone() }.picture(sail, room);
        }
        let terms = heading_terms(sail, room).written(if is_narrow(room) {
            HEADING_TERMS / 2
        } else {
            HEADING_TERMS
        });
        Sheet::plot(room)
            .heading(text!("θ = {} = {}", sail.slope, terms).rounded(HEADING_DIGITS))
            .plane(|rect| self.viewport(sail, rect), |plane| self.draw(plane, sail))
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        format!("fraction {}", self.theta.replace('/', " over ").replace('√', "sqrt"))
    }
}

/// The hull on linear axes. It is cut out in turned coordinates, where far corners keep their precision.
fn hull(sail: &SlopeSail, view: &Viewport, ray: Vec2) -> Vec<Point> {
    let turned: Vec<Vec2> = sail.corners.iter().map(|corner| corner.turned).collect();
    let (Some(&first), Some(&last)) = (turned.first(), turned.last()) else { return Vec::new() };
    let ends = [(first, Vec2::new(1.0, 0.0)), (last, Vec2::new(0.0, -1.0))];
    let edges = turned.windows(2).map(|pair| {
        (if pair[0].length() < pair[1].length() { pair[0] } else { pair[1] }, pair[0] - pair[1])
    });
    edges.chain(ends).fold(view.rect.corners().to_vec(), |outline, (through, direction)| {
        clip::keep(&outline, |pixel| {
            direction.cross(rotated(view.real_at(pixel), mirrored(ray)) - through)
        })
    })
}
