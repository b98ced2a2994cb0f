//! u and v of every Euclid-reduced matrix of one determinant.

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    cloud::{Binned, LazyCloud, Subject},
    kit::{
        axes,
        plane::{Picture, Plane},
        style::{ONE_LINE, ORIGIN_PAD, SQUARE},
    },
};
use crate::{
    math::{Lattice, Progress, ReducedMatrix, Sublattices},
    notation::phrases,
    scene::{Axes, Camera, Mark, Pen, Point, RectExt, Role, Scene, Shape, Size, Vec2, Viewport},
    text::{Text, text},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StarFigure {
    /// The selected lattice, which also gives n.
    pub lattice: Lattice,
    pub coprime: bool,
    pub camera: Option<Camera>,
}

impl StarFigure {
    pub const fn subject(&self) -> Subject {
        Subject::Star { coprime: self.coprime }
    }

    pub fn viewport(&self, size: Size) -> Viewport {
        let n = self.lattice.index().get() as f64;
        // At the scale √n the star looks the same for every large n.
        let side = if n <= 24.0 { n + 0.6 } else { 3.5 * n.sqrt() };
        Viewport::quadrant(
            axes::plot_rect(size, ONE_LINE),
            Axes::Linear,
            Vec2::new(side, side),
            ORIGIN_PAD,
        )
        .through(self.camera)
    }

    /// `hovered` is outlined.
    pub fn picture(
        &self,
        all: &Sublattices,
        binned: &Binned,
        hovered: Option<Lattice>,
        size: Size,
    ) -> Picture {
        let mut plane = Plane::new(size, self.viewport(size), 1.0);
        let count = phrases::counted(all.count(self.subject().filter()), "matrix", "matrices");
        let which = if self.coprime { " with coprime entries" } else { "" };
        let n = Text::number(all.index());
        plane.heading_among(&[
            text!("$u$ and $v$ of the {count} of $R({n}){which}$", count, n, which),
            text!("$u$ and $v$ of $R({n}){}$", if self.coprime { ", coprime" } else { "" }, n),
        ]);
        let selected = self
            .lattice
            .kind()
            .reduced()
            .filter(|reduced| !self.coprime || reduced.solution().is_coprime());
        let triangle = |plane: &mut Plane| {
            if let Some(reduced) = selected {
                plane.triangle(reduced.matrix().rows());
            }
        };
        if !binned.is_image() {
            triangle(&mut plane);
        }
        plane.axis_lines();
        binned.draw(
            &mut plane,
            [Shape::Disc, Shape::Square],
            [text!("$u$"), text!("$v$")],
            "matrices",
        );
        if binned.is_image() {
            triangle(&mut plane);
        }
        plane.diagonal(false);
        bounds(&mut plane, all.index().get() as f64);
        plane.is_crowded = all.index().get() > 60;
        if let Some(reduced) = selected {
            self.selected(&mut plane, reduced);
        }
        if let Some(reduced) = hovered.and_then(|lattice| lattice.kind().reduced()) {
            let [u, v] = reduced.matrix().entries();
            for (from, to) in [([0, 0], u), (u, v), (v, [0, 0])] {
                plane.line(&plane.view.path(from, to), Pen::solid(Role::Accent, 1.8));
            }
        }
        if self.camera.is_some() && binned.outside > 0 {
            plane.legend.note("More lie outside the picture");
        }
        plane.finish()
    }

    fn selected(&self, plane: &mut Plane, reduced: ReducedMatrix) {
        let sail = self.lattice.sail();
        plane.sail_line(&sail);
        let others: Vec<ReducedMatrix> =
            reduced.orbit().into_iter().filter(|&other| other != reduced).collect();
        for row in others.iter().flat_map(|other| other.matrix().entries()) {
            plane.ring(plane.view.place(row), 8.5, Role::Accent);
        }
        if !others.is_empty() {
            plane
                .legend
                .key(Mark::new(Shape::Ring, 5.0, Role::Accent), text!("rest of the [orbit]"));
        }
        plane.sailbasis(&sail, self.lattice.kind(), true);
    }
}

/// Every u = (x, y) has y(x − y) < n, and every v is the mirror image of a u.
fn bounds(plane: &mut Plane, n: f64) {
    let far = plane.view.real_at(plane.view.rect.corners()[1]);
    let reach = (1.1 * far.x.max(far.y) / n.sqrt()).max(2.0);
    let heights = (-150..=150).map(|k| n.sqrt() * reach.powf(f64::from(k) / 150.0));
    let pen = Pen::solid(Role::Muted, 1.0);
    let curve: Vec<Vec2> = heights.map(|y| Vec2::new(y + n / y, y)).collect();
    for mirror in [false, true] {
        let path: Vec<Point> = curve
            .iter()
            .map(|&p| plane.view.place_real(if mirror { Vec2::new(p.y, p.x) } else { p }))
            .collect();
        plane.line(&path, pen);
    }
    plane.label(
        plane.view.place_real(Vec2::new(2.2, 1.0) * n.sqrt()),
        vec![text!("$y(x − y) = n$")],
        Role::Muted,
    );
}

impl Figure for StarFigure {
    type Computed = LazyCloud;

    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    fn compute(&self, _: &Progress) -> Result<LazyCloud, Error> {
        Ok(LazyCloud::new(self.lattice.index(), self.subject()))
    }

    fn scene(&self, cloud: &LazyCloud, size: Size) -> Scene {
        self.picture(&cloud.all, &cloud.binned(&self.viewport(size)), None, size).scene
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        format!("matrices n{}", self.lattice.index())
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Star(self)
    }
}
