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
    figures::kit::sheet::Sheet,
    math::{Index, Plus, Progress, Quadruple},
    notation::phrases,
    scene::{Axes, Point, Rect, RectExt, Role, Scene, Size, Vec2, Viewport},
    text::text,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RectanglesFigure {
    pub solution: Quadruple,
}

impl RectanglesFigure {
    /// The n that it solves the equation for.
    pub fn index(&self) -> Result<Index, Error> {
        let Quadruple { a, b, c, d } = self.solution;
        if a.min(b) <= c.max(d) {
            return Err(Error::NotASolution);
        }
        let n = Index::new(a.saturating_mul(b).saturating_add(c.saturating_mul(d)))?;
        Plus::new(n)?;
        Ok(n)
    }

    fn draw(&self, plane: &mut Plane) {
        let (Quadruple { a, b, c, d }, view) = (self.solution, plane.view);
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
    type Computed = Index;

    fn check(&self) -> Result<(), Error> {
        self.index().map(drop)
    }

    fn compute(&self, _: &Progress) -> Result<Index, Error> {
        self.index()
    }

    fn scene(&self, n: &Index, size: Size) -> Scene {
        let Quadruple { a, b, c, .. } = self.solution;
        let far = Vec2::new((a + c) as f64, b as f64) * 1.12;
        let squares = (self.solution.orbit_size() == 1).then(|| text!(" = {a}² + {c}²", a, c));
        let heading = text!("{} = {}{}", n, phrases::products(self.solution, '+'), squares);
        let view = |rect: Rect| Viewport::quadrant(rect, Axes::Linear, far, ORIGIN_PAD);
        Sheet::plot(size).heading(heading).plane(view, |plane| self.draw(plane)).scene
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        let Quadruple { a, b, c, d } = self.solution;
        format!("rectangles {a}x{b} {c}x{d}")
    }
}
