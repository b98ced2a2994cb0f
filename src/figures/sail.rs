//! One lattice with its sail.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    given::Given,
    kit::{
        plane::{Picture, Plane},
        style::{ORIGIN_PAD, SQUARE},
    },
};
use crate::{
    figures::{Room, kit::sheet::Sheet},
    math::{Kind, Lattice, Progress, Sail, Vector},
    notation::phrases,
    scene::{Axes, Camera, Mark, Point, Rect, Role, Scene, Shape, Size, Vec2, Viewport, real},
    text::{Markup, Text, text},
};

/// The frames of a series keep room for all keys and a note, so that they share one scale.
const LONGEST_LEGEND: f64 = 560.0;

/// Beside a vector that is this many times as long, u and v cannot be made out.
const DWARFING: f64 = 20.0;

/// Which part of a sail is shown.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Framing {
    /// Whichever shows the highlight best
    #[default]
    Auto,
    /// The whole sail
    Whole,
    /// The part that decides good or bad
    Centre,
    /// The whole sail, on log(1 + x) axes
    Log,
}

/// A part of the picture that can be switched off.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Layer {
    /// The points of ℤ²
    Grid,
    /// The points of the lattice
    Lattice,
    /// The shaded hull
    Hull,
    /// The sail and its points
    Sail,
    /// The line x = y
    Diagonal,
    /// The arrows u and v
    Basis,
    /// Coordinates and names
    Labels,
    /// Axes and ticks
    Axes,
    /// What the marks mean
    Legend,
}

/// A part of the picture that is off until it is asked for.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Extra {
    /// n, and the matrix or the diagonal point.
    Title,
    /// The Hirzebruch–Jung term at each point.
    Terms,
    ShortBasis,
    /// The vectors as they were typed, with the cell of a basis.
    Given,
}

/// How a sail is looked at, whichever lattice it belongs to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SailLook {
    pub framing: Framing,
    pub hidden: BTreeSet<Layer>,
    pub extras: BTreeSet<Extra>,
    /// How far the axes go, in place of the framing: the frames of a series share one scale.
    pub reach: Option<u64>,
    /// Set once the user has panned or zoomed.
    pub camera: Option<Camera>,
    /// The vectors by which a lattice was given. They are drawn with that lattice only.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<Vector>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SailFigure {
    pub lattice: Lattice,
    #[serde(flatten)]
    pub look: SailLook,
}

/// The largest coordinates among some points.
pub fn extent(points: impl IntoIterator<Item = Vector>) -> Vector {
    points.into_iter().fold(Vector::new(1, 1), |far, p| Vector::new(far.x.max(p.x), far.y.max(p.y)))
}

fn longer_side(extent: Vector) -> i128 {
    extent.x.max(extent.y).into()
}

impl Framing {
    /// The framing that `Auto` stands for with this lattice.
    pub fn resolved(self, lattice: Lattice) -> Self {
        if self != Self::Auto {
            return self;
        }
        let whole = longer_side(extent(lattice.sail().corners()));
        let centre = longer_side(extent(lattice.kind().vectors()));
        let n = i128::from(lattice.index().get());
        // The triangle of u and v is about n/centre thick: is that a fair share of the view?
        let is_plain = |side: i128, share: i128| share * n >= centre * side;
        if whole <= 20 || is_plain(whole, 8) {
            Self::Whole
        } else if is_plain(centre, 30) {
            Self::Centre
        } else {
            Self::Log
        }
    }
}

impl SailFigure {
    fn given(&self) -> Option<Given<'_>> {
        self.look
            .extras
            .contains(&Extra::Given)
            .then(|| Given::of(&self.look.given, self.lattice))?
    }

    /// The framing that is shown. `Auto` also makes room for the given vectors.
    pub fn framing(&self) -> Framing {
        let resolved = self.look.framing.resolved(self.lattice);
        let Some(given) = self.given().filter(|_| self.look.framing == Framing::Auto) else {
            return resolved;
        };
        let centre = longer_side(extent(self.lattice.kind().vectors())) as f64;
        match (given.is_in_the_quadrant(), resolved) {
            (true, _) if given.bounds().size().max_side() > DWARFING * centre => Framing::Log,
            (false, Framing::Log) => Framing::Centre,
            _ => resolved,
        }
    }

    fn viewport(&self, rect: Rect) -> Viewport {
        let whole = real(extent(self.lattice.sail().corners()).into());
        let square = |side: f64| Vec2::new(side, side);
        let (axes, far) = match self.framing() {
            _ if let Some(reach) = self.look.reach => {
                (Axes::Linear, square(1.06 * reach as f64 + 0.4))
            }
            Framing::Centre => {
                let side = longer_side(extent(self.lattice.kind().vectors())) as f64;
                (Axes::Linear, square(1.6 * side + 0.5))
            }
            Framing::Log => {
                let given = self.given().filter(|given| given.is_in_the_quadrant());
                let side = given.map_or(0.0, |given| given.bounds().size().max_side());
                (Axes::Log, square((1.0 + whole.x.max(whole.y).max(side)).powf(1.06)))
            }
            Framing::Whole | Framing::Auto => {
                (Axes::Linear, whole + square(0.4 + 0.06 * whole.x.max(whole.y)))
            }
        };

        let seen = Rect::ZERO.union_pt(far.to_point());
        let all = if axes == Axes::Linear { self.with_extras(seen) } else { seen };
        let margin = 0.06 * all.size().max_side();
        if all.x0 < 0.0 || all.y0 < 0.0 {
            let (low, high) = (all.origin().to_vec2() - square(margin), Vec2::new(all.x1, all.y1));
            return Viewport::fitting(rect, low, high).through(self.look.camera);
        }
        Viewport::quadrant(rect, axes, Vec2::new(all.x1, all.y1), ORIGIN_PAD)
            .through(self.look.camera)
    }

    /// A part of the plane, grown to hold the shortest basis and the given one, which may leave the quadrant.
    fn with_extras(&self, seen: Rect) -> Rect {
        let shortest = self.lattice.shortest_basis().map(|vector| real(vector.into()).to_point());
        let shortest =
            shortest.into_iter().filter(|_| self.look.extras.contains(&Extra::ShortBasis));
        // A chosen framing gives way only to a cell that is near.
        let is_wanted = |cell: &Rect| {
            self.look.framing == Framing::Auto
                || cell.size().max_side() <= 2.0 * seen.size().max_side()
        };
        let given = self.given().map(Given::bounds).filter(is_wanted);
        let far = given
            .into_iter()
            .flat_map(|cell| [cell.origin(), Point::new(1.08 * cell.x1, 1.08 * cell.y1)]);
        shortest.chain(far).fold(seen, |all, point| all.union_pt(point))
    }

    pub fn picture(&self, room: impl Into<Room>) -> Picture {
        let mut sheet = Sheet::plot(room);
        if self.look.extras.contains(&Extra::Title) {
            sheet = sheet.heading(title(self.lattice)).tall_heading();
        }
        if self.look.reach.is_some() {
            sheet = sheet.keeping_room_for(LONGEST_LEGEND);
        }
        sheet.plane(|rect| self.viewport(rect), |plane| self.draw(plane))
    }

    fn draw(&self, plane: &mut Plane) {
        let shows = |layer: Layer| !self.look.hidden.contains(&layer);
        let (sail, kind) = (self.lattice.sail(), self.lattice.kind());

        let with_terms = self.look.extras.contains(&Extra::Terms);
        // The terms take the place of the coordinates.
        plane.has_coordinates = !with_terms;
        draw(plane, self.lattice, &sail, kind, &shows);
        if with_terms {
            plane.terms(&sail);
        }

        if self.look.extras.contains(&Extra::ShortBasis) && plane.view.axes == Axes::Linear {
            for (vector, name) in
                self.lattice.shortest_basis().into_iter().zip([text!("$p$"), text!("$q$")])
            {
                plane.vector(
                    vector,
                    name,
                    Shape::Square,
                    Role::Accent,
                    Markup("in the [shortest basis]"),
                );
            }
            plane
                .legend
                .key(Mark::new(Shape::Square, 4.5, Role::Accent), text!("[shortest basis]"));
        }
        if let Some(given) = self.given() {
            let vectors = kind.vectors();
            given.draw(plane, if shows(Layer::Basis) { &vectors } else { &[] });
        }
        if plane.view.axes == Axes::Log {
            plane.legend.note(text!(
                "Axes are log$(1 + x)$: edges bend, and only the [sail]’s points are drawn"
            ));
        }
        plane.ticks = shows(Layer::Axes).then_some(0);
        plane.legend = plane.legend.only(shows(Layer::Legend), true);
    }
}

impl Figure for SailFigure {
    type Computed = ();

    fn compute(&self, _: &Progress) -> Result<(), Error> {
        Ok(())
    }

    fn scene(&self, (): &(), size: Size) -> Scene {
        self.picture(size).scene
    }

    fn aspect(&self) -> f64 {
        SQUARE
    }

    fn file_stem(&self) -> String {
        format!("sail n{} w{} s{}", self.lattice.index(), self.lattice.w(), self.lattice.s())
    }
}

/// So that a slide stands alone.
fn title(lattice: Lattice) -> Text {
    let n = phrases::round_number(lattice.index());
    match lattice.kind() {
        Kind::Good(reduced) => {
            text!("$n = {n}$, [good]: {}", phrases::coloured_rows(reduced.matrix()), n)
        }
        Kind::Bad(basis) => text!("$n = {n}$, [bad] at {}", basis.diagonal_point(), n),
    }
}

/// Draws the layers that `shows` asks for.
pub(super) fn draw(
    plane: &mut Plane,
    lattice: Lattice,
    sail: &Sail,
    kind: Kind,
    shows: &dyn Fn(Layer) -> bool,
) {
    let labelled = shows(Layer::Labels);
    let linear = plane.view.axes == Axes::Linear;
    if shows(Layer::Hull) {
        plane.hull(sail);
    }
    if shows(Layer::Basis) && kind.is_good() {
        plane.triangle(kind.vectors());
    }
    if shows(Layer::Grid) && linear {
        plane.integer_dots();
    }
    if shows(Layer::Axes) {
        plane.axis_lines();
    }
    if shows(Layer::Diagonal) {
        plane.diagonal(labelled);
    }
    if shows(Layer::Lattice) && linear {
        plane.lattice_dots(lattice);
    }
    if shows(Layer::Sail) {
        let vectors = kind.vectors();
        plane.sail(sail, labelled, if shows(Layer::Basis) { &vectors } else { &[] });
    }
    if shows(Layer::Basis) {
        plane.sailbasis(kind, labelled);
    }
    if shows(Layer::Sail) && labelled {
        plane.name_sail(sail);
    }
    if shows(Layer::Hull) && labelled {
        plane.name_hull(sail);
    }
}

/// A small picture without ticks or legend, showing the quadrant up to `side`.
pub fn thumbnail(
    lattice: Lattice,
    pixels: f64,
    axes: Axes,
    side: f64,
    shows: &dyn Fn(Layer) -> bool,
) -> Scene {
    let mut plane = Plane::small(pixels, axes, side);
    draw(&mut plane, lattice, &lattice.sail(), lattice.kind(), shows);
    plane.bare()
}

/// A small sail with its verdict. Of the layers, `shows` is asked for the hull and the lattice.
pub fn sketch(
    lattice: Lattice,
    pixels: f64,
    axes: Axes,
    side: f64,
    shows: &dyn Fn(Layer) -> bool,
) -> Scene {
    let (mut plane, sail, kind) =
        (Plane::small(pixels, axes, side), lattice.sail(), lattice.kind());
    if shows(Layer::Hull) {
        plane.hull(&sail);
        if kind.is_good() {
            plane.triangle(kind.vectors());
        }
    }
    plane.axis_lines();
    plane.diagonal(false);
    if shows(Layer::Lattice) && axes == Axes::Linear {
        plane.lattice_dots(lattice);
    }
    plane.sail_line(&sail);
    plane.verdict(kind);
    plane.bare()
}
