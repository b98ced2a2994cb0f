//! Every lattice of one index as its point τ in the modular domain.

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    cloud::{Binned, CloudKind, Dots, TAU_UNIT},
    kit::{
        plane::{Picture, Plane},
        style::{SMALL, SQUARE},
    },
};
use crate::{
    figures::{
        Focus,
        kit::{axes::Tick, plane::Ticks, sheet::Sheet},
    },
    math::{Filter, Index, Lattice, Progress, Sublattices, examples},
    notation::phrases,
    scene::{
        Align, Camera, Grid, Mark, Pen, Point, Rect, RectExt, Role, Room, Shape, Vec2, Viewport,
    },
    text::{Text, ToText, text},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ShapesFigure {
    pub n: Index,
    pub filter: Filter,
    pub selected: Option<Lattice>,
    pub camera: Option<Camera>,
}

impl Default for ShapesFigure {
    fn default() -> Self {
        Self { n: examples::GOOD.index(), filter: Filter::All, selected: None, camera: None }
    }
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
    Key { tau: Vec2::new(0.5, 1.8), beside: Vec2::new(0.76, 1.8), name: "rhombic" },
];
/// The side of a key, in units of τ.
const KEY_SIDE: f64 = 0.34;

fn place(view: &Viewport, tau: Vec2) -> Point {
    view.place_real(tau * TAU_UNIT)
}

impl ShapesFigure {
    pub const fn cloud_kind(&self) -> CloudKind {
        CloudKind::Shapes(self.filter)
    }

    fn viewport(&self, rect: Rect) -> Viewport {
        // A narrow picture goes without the keys.
        let half = if rect.width() < 330.0 { 0.54 } else { 0.96 };
        Viewport::fitting(rect, Vec2::new(-half, 0.68) * TAU_UNIT, Vec2::new(half, 2.24) * TAU_UNIT)
            .through(self.camera)
    }

    fn draw(
        &self,
        plane: &mut Plane,
        all: &Sublattices,
        binned: Option<&Binned>,
        hovered: Option<Lattice>,
    ) {
        domain(plane);
        let names = [(Filter::Bad, text!("[good]")), (Filter::Good, text!("[bad]"))];
        if let Some(binned) = binned {
            let names = names.map(|(other, name)| (self.filter != other).then_some(name).to_text());
            binned.draw(plane, [Shape::Disc, Shape::Diamond], &names, "lattices");
        }
        for key in &KEYS {
            key.draw(plane);
        }
        let is_listed = |lattice: &Lattice| all.position(self.filter, *lattice).is_some();
        for (lattice, role) in
            [(self.selected.filter(is_listed), Role::Ink), (hovered, Role::Accent)]
        {
            if let Some([x, y]) =
                lattice.map(|lattice| self.cloud_kind().point(lattice.diagonal_form()))
            {
                plane.ring(plane.view.place_real(Vec2::new(x.into(), y.into())), 9.0, role);
            }
        }
        if self.selected.as_ref().is_some_and(is_listed) {
            plane.legend.key(Mark::new(Shape::Ring, 5.0, Role::Ink), "selected");
        }
        if let Some(outside) = binned.and_then(Binned::outside) {
            let place = if self.camera.is_none() {
                "Long, thin lattices lie above"
            } else {
                "Some lie outside"
            };
            plane.legend.note(text!("{place} the picture: {outside} of them", place, outside));
        }
        plane.ticks = match self.camera {
            None => Ticks::Named(landmarks(&plane.view)),
            Some(_) => Ticks::Decimal(TAU_UNIT.log10() as usize),
        };
    }
}

/// The sides of the domain, and the heights of its corners and of the rectangular lattices.
fn landmarks(view: &Viewport) -> [Vec<Tick>; 2] {
    let across = [(-0.5, text!("$−1/2$")), (0.0, text!("$0$")), (0.5, text!("$1/2$"))];
    let corner = text!("$i{}/2$", Text::root(2, Text::number(3)));
    let up = [(0.75_f64.sqrt(), corner), (1.0, text!("$i$")), (2.0, text!("$2i$"))];
    [
        across.map(|(x, text)| Tick { at: place(view, Vec2::new(x, 0.0)).x, text }).into(),
        up.map(|(y, text)| Tick { at: place(view, Vec2::new(0.0, y)).y, text }).into(),
    ]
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

impl Key {
    /// The lattice of 1 and τ, in a frame with a line to its point.
    fn draw(&self, plane: &mut Plane) {
        let centre = place(&plane.view, self.beside);
        let side = KEY_SIDE * TAU_UNIT * plane.view.scale;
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
        // An arrow points at a place, where a line would seem to end at a missing dot.
        let tip = place(&plane.view, self.tau);
        let pen = Pen::solid(Role::Muted, 0.8);
        let back = (edge - tip).normalize() * 6.0;
        plane.line(&[edge, tip], pen);
        plane.line(
            &[tip + back + back.turn_90() * 0.45, tip, tip + back - back.turn_90() * 0.45],
            pen,
        );
        plane.scene.caption(
            frame.inflate(20.0, 0.0).slot(side + 10.0),
            Align::Centre,
            self.name,
            SMALL,
            Role::Muted,
        );
    }
}

impl Figure for ShapesFigure {
    type Computed = Dots;
    type Picture = Picture;

    fn focus(&self) -> Focus {
        Focus::among(self.n, self.selected)
    }

    fn follow(&mut self, lattice: Lattice) {
        self.n = lattice.index();
        self.selected = Some(lattice);
    }

    fn filter(&self) -> Filter {
        self.filter
    }

    fn check(&self) -> Result<(), Error> {
        super::check_filter(self.filter)
    }

    fn compute(&self, progress: &Progress) -> Result<Dots, Error> {
        Ok(Dots::compute(self.n, self.cloud_kind(), progress)?)
    }

    fn picture(&self, dots: &Dots, room: Room) -> Picture {
        let all = &*dots.all;
        let kind = match self.filter {
            Filter::Good => text!("[good] "),
            Filter::Bad => text!("[bad] "),
            _ => Text::default(),
        };
        let count = phrases::counted(
            all.count(self.filter),
            text!("{kind}[lattice]", kind),
            text!("{kind}[lattice]s", kind),
        );
        Sheet::plot(room)
            .heading(text!("The shapes τ of the {count} of [index] {}", self.n, count))
            .plane(
                |rect| self.viewport(rect),
                |plane| self.draw(plane, all, dots.in_view(&plane.view).as_deref(), dots.hovered),
            )
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        format!("shapes n{}", self.n)
    }
}
