//! A solution of n = ab + cd as its two rectangles.

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::{
        plane::Plane,
        style::{LANDSCAPE, ORIGIN_PAD},
    },
};
use crate::{
    figures::{Focus, kit::sheet::Sheet},
    math::{Index, Lattice, Plus, Progress, Quadruple, examples},
    notation::phrases,
    scene::{Axes, Point, Rect, RectExt, Role, Room, Scene, Vec2, Viewport},
    text::text,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RectanglesFigure {
    /// `None` past the limit of the search.
    pub solution: Option<Quadruple>,
    /// A solution has the last word on it.
    pub n: Index,
    /// Whether the list beside it has one solution of each orbit.
    pub orbits: bool,
}

impl Default for RectanglesFigure {
    fn default() -> Self {
        let n = examples::GOOD.index();
        Self { solution: squarest(n), n, orbits: false }
    }
}

fn squarest(n: Index) -> Option<Quadruple> {
    Plus::new(n).ok().map(Plus::squarest)
}

impl RectanglesFigure {
    /// 13 = 3² + 2².
    pub fn two_squares() -> Self {
        let n = Index::clamped(13);
        Self { solution: squarest(n), n, orbits: false }
    }

    /// The n that it solves the equation for.
    fn index(&self) -> Result<Index, Error> {
        let Some(Quadruple { a, b, c, d }) = self.solution else { return Ok(self.n) };
        if a.min(b) <= c.max(d) {
            return Err(Error::NotASolution);
        }
        let n = Index::new(a.saturating_mul(b).saturating_add(c.saturating_mul(d)))?;
        Plus::new(n)?;
        Ok(n)
    }

    fn draw(plane: &mut Plane, Quadruple { a, b, c, d }: Quadruple) {
        let view = plane.view;
        let [width, height, small_width, small_height] = [a, b, c, d].map(u64::cast_signed);
        let large = Rect::from_points(view.place([0, 0]), view.place([width, height]));
        let small = Rect::from_points(
            view.place([width, 0]),
            view.place([width + small_width, small_height]),
        );
        let parts = [
            (large, Role::Hull, Role::U, text!("$a × b$"), [a, b]),
            (small, Role::Region, Role::V, text!("$c × d$"), [c, d]),
        ];
        for &(rect, fill, ..) in &parts {
            plane.scene.area(rect.corners().to_vec(), fill);
        }
        plane.axis_lines();
        plane.integer_dots();
        for (rect, _, edge, name, sides) in parts {
            let [across, up] = sides;
            let wording = text!("{name} = {across} × {up}", name, across, up);
            if sides.contains(&0) {
                plane.legend.note(text!("{wording} has no area", wording));
            } else {
                plane.scene.frame(rect, plane.pen(edge, 2.2));
                let along = if edge == Role::U { 0.3 } else { 0.6 };
                plane.name(
                    Point::new(rect.x0 + along * rect.width(), rect.y0),
                    vec![wording, text!("{across} × {up}", across, up)],
                    edge,
                );
            }
        }
    }
}

impl Figure for RectanglesFigure {
    type Computed = Quadruple;
    type Picture = Scene;

    fn focus(&self) -> Focus {
        Focus::Index(self.index().unwrap_or(self.n))
    }

    fn follow(&mut self, lattice: Lattice) {
        if self.solution.is_none() || self.focus() != Focus::Index(lattice.index()) {
            self.solution = squarest(lattice.index());
        }
        self.n = lattice.index();
    }

    fn check(&self) -> Result<(), Error> {
        self.index().map(drop)
    }

    fn compute(&self, _: &Progress) -> Result<Quadruple, Error> {
        let equation = Plus::new(self.index()?)?;
        Ok(self.solution.unwrap_or_else(|| equation.squarest()))
    }

    fn picture(&self, &solution: &Quadruple, room: Room) -> Scene {
        let Quadruple { a, b, c, d } = solution;
        let far = Vec2::new((a + c) as f64, b as f64) * 1.12;
        let squares = (solution.orbit_size() == 1).then(|| text!(" = {a}² + {c}²", a, c));
        let heading = text!("{} = {}{}", a * b + c * d, phrases::products(solution, '+'), squares);
        let view = |rect: Rect| Viewport::quadrant(rect, Axes::Linear, far, ORIGIN_PAD);
        Sheet::plot(room).heading(heading).plane(view, |plane| Self::draw(plane, solution)).scene
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        let Some(Quadruple { a, b, c, d }) = self.solution else { return "rectangles".to_owned() };
        format!("rectangles {a}x{b} {c}x{d}")
    }
}
