//! Every lattice of one index as its point τ in the modular domain.

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    cloud::{Binned, LazyCloud, Subject, TAU_UNIT},
    kit::{
        axes::{self, Tick},
        caption,
        plane::{Picture, Plane},
        style::{ONE_LINE, SMALL, SQUARE},
    },
};
use crate::{
    math::{Filter, Index, Lattice, Progress, Sublattices},
    notation::phrases,
    scene::{
        Align, Camera, Grid, Mark, Pen, Point, Rect, RectExt, Role, Scene, Shape, Size, Vec2,
        Viewport,
    },
    text::{Kind, Markup, Text, ToText, text},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShapesFigure {
    pub n: Index,
    pub filter: Filter,
    pub selected: Option<Lattice>,
    pub camera: Option<Camera>,
}

/// A small lattice beside the domain, which shows what a position means.
struct Key {
    tau: Vec2,
    beside: Vec2,
    name: &'static str,
}

const KEYS: [Key; 5] = [
    Key { tau: Vec2::new(0.0, 1.0), beside: Vec2::new(-0.76, 0.98), name: "square" },
    Key { tau: Vec2::new(-0.25, 1.45), beside: Vec2::new(-0.76, 1.5), name: "oblique" },
    Key { tau: Vec2::new(0.0, 2.0), beside: Vec2::new(-0.76, 2.02), name: "rectangular" },
    Key { tau: Vec2::new(0.5, 0.866_025), beside: Vec2::new(0.76, 1.05), name: "hexagonal" },
    Key { tau: Vec2::new(0.5, 1.8), beside: Vec2::new(0.76, 1.8), name: "centred" },
];
/// The side of a key, in units of τ.
const KEY_SIDE: f64 = 0.34;

fn place(view: &Viewport, tau: Vec2) -> Point {
    view.place_real(tau * TAU_UNIT)
}

impl ShapesFigure {
    pub const fn subject(&self) -> Subject {
        Subject::Shapes(self.filter)
    }

    pub fn viewport(&self, size: Size) -> Viewport {
        let rect = axes::plot_rect(size, ONE_LINE);
        // A narrow picture goes without the keys.
        let half = if rect.width() < 330.0 { 0.54 } else { 0.96 };
        Viewport::fitting(rect, Vec2::new(-half, 0.68) * TAU_UNIT, Vec2::new(half, 2.24) * TAU_UNIT)
            .through(self.camera)
    }

    pub fn picture(
        &self,
        all: &Sublattices,
        binned: &Binned,
        hovered: Option<Lattice>,
        size: Size,
    ) -> Picture {
        let mut plane = Plane::new(size, self.viewport(size), 1.0);
        let (kind, names) = match self.filter {
            Filter::Good => ("good ", ["good", ""]),
            Filter::Bad => ("bad ", ["", "bad"]),
            _ => ("", ["good", "bad"]),
        };
        let count = phrases::counted(
            all.count(self.filter),
            text!("{kind}[lattice]", kind),
            text!("{kind}[lattice]s", kind),
        );
        let n = Text::number(self.n);
        plane.heading_among(&[
            text!("The shapes τ of the {count} of [index] {n}", count, n),
            text!("The {kind}shapes of [index] {n}", kind, n),
        ]);
        domain(&mut plane);
        binned.draw(
            &mut plane,
            [Shape::Disc, Shape::Diamond],
            names.map(|name| Markup(name).to_text()),
            "lattices",
        );
        for key in &KEYS {
            key.draw(&mut plane);
        }
        let is_listed = |lattice: &Lattice| all.position(self.filter, *lattice).is_some();
        for (lattice, role) in
            [(self.selected.filter(is_listed), Role::Ink), (hovered, Role::Accent)]
        {
            if let Some([x, y]) =
                lattice.map(|lattice| self.subject().point(lattice.diagonal_form()))
            {
                plane.ring(plane.view.place_real(Vec2::new(x.into(), y.into())), 9.0, role);
            }
        }
        if self.selected.as_ref().is_some_and(is_listed) {
            plane.legend.key(Mark::new(Shape::Ring, 5.0, Role::Ink), "selected");
        }
        if binned.outside > 0 {
            let many = if all.count(self.filter) <= super::cloud::MOST_DRAWN {
                Text::number(binned.outside)
            } else {
                text!("Some")
            };
            let place = if self.camera.is_none() {
                "too thin, and above the picture"
            } else {
                "outside the picture"
            };
            plane.legend.note(text!(
                "{many} {} {place}",
                if many == text!("1") { "is" } else { "are" },
                many,
                place
            ));
        }
        ticks(&mut plane);
        plane.finish()
    }
}

/// |Re τ| ≤ 1/2 and |τ| ≥ 1.
fn domain(plane: &mut Plane) {
    let view = plane.view;
    let arc = (-40..=40)
        .map(|k| f64::from(k) / 80.0)
        .map(|x| place(&view, Vec2::new(x, (1.0 - x * x).sqrt())));
    let arc: Vec<Point> = arc.collect();
    let above = |end: Point| Point::new(end.x, end.y.min(view.rect.y0) - 1.0);
    let outline: Vec<Point> =
        [above(arc[0])].into_iter().chain(arc.iter().copied()).chain([above(arc[80])]).collect();
    plane.line(&outline, Pen::solid(Role::Muted, 1.2));
}

fn ticks(plane: &mut Plane) {
    let view = plane.view;
    let [_, top_right, _, bottom_left] = view.rect.corners().map(|corner| view.wide_at(corner));
    let along = |axis: usize, pixels: f64| {
        let tick = |value: i128| {
            let at = view.place_wide([value, value]);
            Tick {
                at: [at.x, at.y][axis],
                text: text!(
                    "{}{}",
                    (value < 0).then(|| text!("−")),
                    Text::of(Kind::Number, &(value.abs() as f64 / TAU_UNIT).to_string())
                ),
            }
        };
        axes::round_values(&(bottom_left[axis]..=top_right[axis]), pixels, 60.0)
            .into_iter()
            .map(tick)
            .collect()
    };
    axes::draw(
        &mut plane.scene,
        view.rect,
        along(0, view.rect.width()),
        along(1, view.rect.height()),
    );
    plane.has_ticks = false;
}

impl Key {
    /// The lattice of 1 and τ, in a frame with a line to its point.
    fn draw(&self, plane: &mut Plane) {
        let (centre, side) =
            (place(&plane.view, self.beside), KEY_SIDE * TAU_UNIT * plane.view.scale);
        let frame = Rect::around(centre, side / 2.0);
        if side < 44.0 || !plane.view.rect.contains_rect(Rect { y1: frame.y1 + 18.0, ..frame }) {
            return;
        }
        let unit = side / 4.4 / self.tau.y.sqrt();
        let basis = [Vec2::new(unit, 0.0), Vec2::new(self.tau.x, -self.tau.y) * unit];
        let origin = centre - (basis[0] + basis[1]) * 0.5;
        plane.scene.area(
            vec![origin, origin + basis[0], origin + basis[0] + basis[1], origin + basis[1]],
            Role::Triangle,
        );
        let dots = Grid { origin, basis }.dots(frame.grown(-3.0), 0.0).unwrap_or_default();
        plane.scene.marks(
            dots.iter().map(|dot| dot.at).collect(),
            Mark::new(Shape::Disc, (unit / 7.0).min(2.4), Role::Dot),
        );
        plane.scene.frame(frame, Pen::solid(Role::Faint, 1.0));
        let edge = Point::new(if self.beside.x < 0.0 { frame.x1 } else { frame.x0 }, centre.y);
        plane.line(&[edge, place(&plane.view, self.tau)], Pen::dashed(Role::Ink, 0.8));
        caption::line(
            &mut plane.scene,
            caption::slot(frame.without_margins(-20.0, 0.0, -20.0, 0.0), side + 10.0),
            Align::Centre,
            self.name,
            SMALL,
            Role::Muted,
        );
    }
}

impl Figure for ShapesFigure {
    type Computed = LazyCloud;

    fn check(&self) -> Result<(), Error> {
        if self.filter == Filter::Coprime {
            Err(Error::DamagedSpec("shapes have no coprime filter".to_owned()))
        } else {
            Ok(())
        }
    }

    fn compute(&self, _: &Progress) -> Result<LazyCloud, Error> {
        Ok(LazyCloud::new(self.n, self.subject()))
    }

    fn scene(&self, cloud: &LazyCloud, size: Size) -> Scene {
        self.picture(&cloud.all, &cloud.binned(&self.viewport(size)), None, size).scene
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        format!("shapes n{}", self.n)
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Shapes(self)
    }
}
