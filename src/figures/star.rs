//! u and v of every Euclid-reduced matrix of one determinant.

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    cloud::{Binned, CloudKind, Dots},
    kit::{
        plane::{Picture, Plane},
        style::{ORIGIN_PAD, SQUARE},
    },
};
use crate::{
    figures::{Focus, kit::sheet::Sheet},
    math::{Filter, Lattice, Progress, ReducedMatrix, examples},
    notation::phrases,
    scene::{Axes, Camera, Mark, Pen, Point, Rect, RectExt, Role, Room, Shape, Vec2, Viewport},
    text::text,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StarFigure {
    /// The selected lattice, which also gives n.
    pub lattice: Lattice,
    pub coprime: bool,
    pub camera: Option<Camera>,
    /// Whether the list beside it is that of the orbits, and the good row at which its page starts.
    pub orbits: bool,
    pub page: u64,
}

impl Default for StarFigure {
    fn default() -> Self {
        Self { lattice: examples::GOOD, coprime: false, camera: None, orbits: false, page: 0 }
    }
}

impl StarFigure {
    pub const fn cloud_kind(&self) -> CloudKind {
        CloudKind::Star { coprime: self.coprime }
    }

    fn viewport(&self, rect: Rect) -> Viewport {
        let n = self.lattice.index().get() as f64;
        // At the scale √n the star looks the same for every large n.
        let side = if n <= 24.0 { n + 0.6 } else { 3.5 * n.sqrt() };
        Viewport::quadrant(rect, Axes::Linear, Vec2::new(side, side), ORIGIN_PAD)
            .through(self.camera)
    }

    fn draw(&self, plane: &mut Plane, binned: Option<&Binned>, hovered: Option<Lattice>) {
        let selected = self
            .lattice
            .kind()
            .reduced()
            .filter(|reduced| !self.coprime || reduced.solution().is_coprime());
        if let Some(reduced) = selected {
            plane.triangle(reduced.matrix().rows());
        }
        plane.axis_lines();
        if let Some(binned) = binned {
            binned.draw(
                plane,
                [Shape::Disc, Shape::Square],
                &[text!("$u$"), text!("$v$")],
                "matrices",
            );
        }
        plane.diagonal(false);
        bounds(plane, self.lattice.index().get() as f64);
        if let Some(reduced) = selected {
            self.selected(plane, reduced, binned.is_some_and(Binned::is_image));
        }
        if let Some(reduced) = hovered.and_then(|lattice| lattice.kind().reduced()) {
            let [u, v] = reduced.matrix().entries();
            for (from, to) in [([0, 0], u), (u, v), (v, [0, 0])] {
                plane.line(&plane.view.path(from, to), Pen::solid(Role::Accent, 1.8));
            }
        }
        if let Some(outside) = binned.and_then(Binned::outside) {
            plane.legend.note(text!("Outside the picture: {outside} of the $u$ and $v$", outside));
        }
    }

    fn selected(&self, plane: &mut Plane, reduced: ReducedMatrix, is_crowded: bool) {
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
        plane.sailbasis(self.lattice.kind(), !is_crowded);
        if is_crowded {
            // In their own colours the names would be lost in the cloud.
            for (row, name) in
                reduced.matrix().entries().into_iter().zip([text!("$u$"), text!("$v$")])
            {
                plane.name(plane.view.place(row), vec![name.bold()], Role::Ink);
            }
        }
        plane.name_sail(&sail);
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
    type Computed = Dots;
    type Picture = Picture;

    fn focus(&self) -> Focus {
        Focus::Lattice(self.lattice)
    }

    fn follow(&mut self, lattice: Lattice) {
        if std::mem::replace(&mut self.lattice, lattice).index() != lattice.index() {
            self.camera = None;
            self.page = 0;
        }
    }

    fn filter(&self) -> Filter {
        self.cloud_kind().filter()
    }

    fn compute(&self, progress: &Progress) -> Result<Dots, Error> {
        Ok(Dots::compute(self.lattice.index(), self.cloud_kind(), progress)?)
    }

    fn picture(&self, dots: &Dots, room: Room) -> Picture {
        let all = &*dots.all;
        let count = phrases::counted(all.count(self.cloud_kind().filter()), "matrix", "matrices");
        let which = self.coprime.then_some(" with coprime entries");
        Sheet::plot(room)
            .heading(text!(
                "$u$ and $v$ of the {count} of $R({})${which}",
                all.index(),
                count,
                which
            ))
            .plane(
                |rect| self.viewport(rect),
                |plane| self.draw(plane, dots.in_view(&plane.view).as_deref(), dots.hovered),
            )
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        format!("matrices n{}", self.lattice.index())
    }
}
