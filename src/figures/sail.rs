//! One lattice with its sail.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Error, Figure, given::Given};
use crate::{
    figures::{
        Focus, ListChoice,
        attempt::Attempt,
        framing::{Framing, Square, extent, highlight_side},
        kit::{
            plane::{Picture, Plane, Ticks},
            sheet::Sheet,
            style::{ORIGIN_PAD, SQUARE, aspect_around},
        },
        range::AxisRange,
    },
    math::{Filter, Kind, Lattice, Progress, Sail, Vector, examples},
    notation::phrases,
    scene::{Axes, Camera, Mark, Pen, Point, Rect, Role, Room, Scene, Shape, Vec2, Viewport, real},
    text::{Text, text},
};

/// The window and a series keep room for all keys and a note, so that their lattices share one scale.
const LONGEST_LEGEND: f64 = 600.0;
/// A pan and a zoom last while n changes by no more than this factor. Past it, they would show nothing.
const CAMERA_LASTS: u64 = 2;

/// Beside a vector that is this many times as long, u and v cannot be made out.
const DWARFING: f64 = 20.0;

/// A smaller outline is lost under the marks at the origin, and gets no key.
const LEAST_OUTLINE: f64 = 8.0;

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
    /// All that tells good from bad
    Answer,
}

impl Layer {
    pub fn is_shown(self, hidden: &BTreeSet<Self>) -> bool {
        let is_answer = matches!(self, Self::Hull | Self::Sail | Self::Basis);
        !(hidden.contains(&self) || is_answer && hidden.contains(&Self::Answer))
    }
}

/// A part of the picture that is off until it is asked for.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Extra {
    /// n, the lattice, and its matrix or diagonal point.
    Title,
    /// The Hirzebruch–Jung term at each point.
    Terms,
    ShortBasis,
    /// The vectors as they were typed, with the cell of a basis.
    Given,
    /// Lines at the integers, to draw on.
    Ruled,
}

/// How a sail is looked at, whichever lattice it belongs to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SailLook {
    pub framing: Framing,
    /// In place of the framing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<AxisRange>,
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
#[serde(default)]
pub struct SailFigure {
    pub lattice: Lattice,
    /// The list beside it.
    #[serde(flatten)]
    pub list: ListChoice,
    /// Whether a file has the title that the window does without, as it says all that beside the plot.
    pub titled_file: bool,
    #[serde(flatten)]
    pub look: SailLook,
    #[serde(flatten)]
    pub attempt: Attempt,
}

impl Default for SailFigure {
    fn default() -> Self {
        Self::new(examples::GOOD, SailLook::default())
    }
}

impl SailFigure {
    pub fn new(lattice: Lattice, look: SailLook) -> Self {
        Self {
            lattice,
            list: ListChoice::default(),
            titled_file: false,
            look,
            attempt: Attempt::default(),
        }
    }

    /// While it asks, and is not yet answered.
    pub fn hides_answer(&self) -> bool {
        self.look.hidden.contains(&Layer::Answer) && !self.attempt.is_over(self.lattice)
    }

    pub fn with_answer(&self) -> Self {
        let mut key = self.clone();
        key.look.hidden.remove(&Layer::Answer);
        key
    }

    fn given(&self) -> Option<Given<'_>> {
        self.look
            .extras
            .contains(&Extra::Given)
            .then(|| Given::of(&self.look.given, self.lattice))?
    }

    /// The square of its framing. `Auto` takes log axes for given vectors that dwarf u and v.
    pub fn square(&self) -> Square {
        if let Some(range) = self.look.range {
            return Square::linear(range.far().to_size().max_side());
        }
        if let Some(reach) = self.look.reach {
            return Square::linear(reach as f64);
        }
        let given = self.given().filter(|given| given.is_in_the_quadrant());
        let given = given.map_or(0.0, |given| given.bounds().size().max_side());
        let is_dwarfed = given > DWARFING * highlight_side(self.lattice);
        match self.look.framing {
            Framing::Auto if !is_dwarfed => Framing::Auto.square(self.lattice),
            Framing::Auto | Framing::Log => {
                Square::log(Framing::Log.square(self.lattice).side.max(given))
            }
            framing => framing.square(self.lattice),
        }
    }

    fn viewport(&self, rect: Rect) -> Viewport {
        if let Some(range) = self.look.range {
            return range.viewport(rect, Axes::Linear).through(self.look.camera);
        }

        let square = self.square();
        let axes = square.axes;
        let mut far = Vec2::splat(square.outer_side());
        if self.look.framing == Framing::Whole && self.look.reach.is_none() {
            // A flat sail may fill a wide window.
            far += real(extent(self.lattice.sail().corners()).into()) - Vec2::splat(square.side);
        }
        let seen = Rect::ZERO.union_pt(far.to_point());
        let all = if axes == Axes::Linear { self.with_extras(seen) } else { seen };
        let margin = 0.06 * all.size().max_side();
        if all.x0 < 0.0 || all.y0 < 0.0 {
            let (low, high) =
                (all.origin().to_vec2() - Vec2::splat(margin), Vec2::new(all.x1, all.y1));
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

    pub(super) fn draw(&self, plane: &mut Plane) {
        let hides_answer = self.hides_answer();
        let mut hidden = self.look.hidden.clone();
        if !hides_answer {
            hidden.remove(&Layer::Answer);
        }
        let shows = |layer: Layer| layer.is_shown(&hidden);
        let is_ruled = self.look.extras.contains(&Extra::Ruled) && plane.view.axes == Axes::Linear;
        if hides_answer {
            self.attempt.draw_ground(plane, self.lattice);
        }
        let sail = self.lattice.sail();
        let kind = self.lattice.kind();

        let with_terms = self.look.extras.contains(&Extra::Terms) && shows(Layer::Answer);
        // The terms take the place of the coordinates.
        plane.has_coordinates = !with_terms;
        plane.is_ruled = is_ruled;
        draw(plane, self.lattice, &sail, kind, &shows);
        if hides_answer {
            self.attempt.draw(plane, self.lattice);
        }
        if shows(Layer::Axes) && shows(Layer::Answer) {
            outline(plane, self.square());
        }
        if self.look.range.is_some() && shows(Layer::Basis) {
            plane.note_outside(kind.vectors(), [text!("$u$"), text!("$v$")]);
        }
        if with_terms {
            plane.terms(&sail);
        }

        if self.look.extras.contains(&Extra::ShortBasis) && plane.view.axes == Axes::Linear {
            for (vector, name) in
                self.lattice.shortest_basis().into_iter().zip([text!("$p$"), text!("$q$")])
            {
                plane.vector(vector, name, Shape::Square, Role::Accent, || {
                    text!("in the [shortest basis]")
                });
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
                "The axes show log$(1 + x)$, so edges look curved, and only the [sail]’s points are drawn"
            ));
        }
        plane.ticks = if shows(Layer::Axes) { Ticks::Whole } else { Ticks::None };
        if !shows(Layer::Legend) {
            plane.legend.hide();
        }
    }
}

impl Figure for SailFigure {
    type Computed = ();
    type Picture = Picture;

    fn focus(&self) -> Focus {
        Focus::Lattice(self.lattice)
    }

    fn follow(&mut self, lattice: Lattice) {
        let axes = self.square().axes;
        let old = std::mem::replace(&mut self.lattice, lattice);
        if old == lattice {
            return;
        }
        self.list.follow(lattice);
        self.look.reach = None;
        self.look.given.clear();
        self.attempt = Attempt::default();
        let [before, after] = [old, lattice].map(|lattice| lattice.index().get());
        if before.max(after) > CAMERA_LASTS * before.min(after) || self.square().axes != axes {
            self.look.camera = None;
        }
    }

    fn filter(&self) -> Filter {
        self.list.filter
    }

    fn list(&self) -> Option<&ListChoice> {
        Some(&self.list)
    }

    fn set_list(&mut self, list: ListChoice) {
        self.list = list;
    }

    fn is_asking(&self) -> Option<bool> {
        Some(self.look.hidden.contains(&Layer::Answer))
    }

    /// A student gets ruled lines, on axes that do not point at the answer.
    fn set_asking(&mut self, is_asking: bool) {
        if self.is_asking() == Some(is_asking) {
            return;
        }
        self.attempt = Attempt::default();
        let SailLook { hidden, extras, framing, .. } = &mut self.look;
        if is_asking {
            hidden.insert(Layer::Answer);
            hidden.remove(&Layer::Lattice);
            extras.insert(Extra::Ruled);
            if std::mem::take(framing) != Framing::Auto {
                self.look.camera = None;
            }
            self.list = ListChoice::default();
        } else {
            hidden.remove(&Layer::Answer);
            extras.remove(&Extra::Ruled);
        }
    }

    fn check(&self) -> Result<(), Error> {
        self.attempt.check()?;
        self.list.query().map(drop)
    }

    fn compute(&self, _: &Progress) -> Result<(), Error> {
        Ok(())
    }

    fn picture(&self, (): &(), room: Room) -> Picture {
        let mut sheet = Sheet::plot(room);
        let hides_answer = self.hides_answer();
        // A caption starts with what it is about.
        if self.titled_file || room.is_bare || self.look.extras.contains(&Extra::Title) {
            sheet = sheet
                .heading(title(self.lattice, hides_answer))
                .tall_heading()
                .subheading(phrases::span(self.lattice));
            if self.look.range.is_none_or(|range| range.aspect() > 0.7) {
                sheet = sheet.for_a_square();
            }
        }
        if self.look.reach.is_some() || room.is_on_screen {
            sheet = sheet.keeping_room_for(LONGEST_LEGEND);
        }
        // On paper, an exercise lies just where its key does, whose legend is longer.
        let of_key = (hides_answer && !room.is_on_screen)
            .then(|| self.with_answer().picture(&(), room).view.rect);
        let view = |rect: Rect| self.viewport(of_key.map_or(rect, |of_key| of_key.intersect(rect)));
        sheet.plane(view, |plane| self.draw(plane))
    }

    fn aspect(&self) -> f64 {
        self.look.range.map_or(SQUARE, aspect_around)
    }

    fn file_stem(&self) -> String {
        format!("sail n{} w{} s{}", self.lattice.index(), self.lattice.w(), self.lattice.s())
    }
}

/// So that a slide stands alone.
fn title(lattice: Lattice, hides_answer: bool) -> Text {
    let n = phrases::round_number(lattice.index());
    match lattice.kind() {
        _ if hides_answer => text!("$n = {n}$: [good] or [bad]?", n),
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
    if plane.is_ruled {
        plane.ruled_lines();
    } else if shows(Layer::Grid) && linear {
        plane.integer_dots();
    }
    if shows(Layer::Axes) {
        plane.axis_lines();
    }
    if shows(Layer::Diagonal) {
        // On ruled paper, its name would take room that is there to draw in.
        plane.diagonal(labelled && (!plane.is_ruled || plane.room.is_on_screen));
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
    if shows(Layer::Sail) && plane.room.is_bare && labelled && !plane.is_cramped() {
        plane.legend.line(plane.pen(Role::Ink, 2.0), text!("[sail]"));
    }
    if shows(Layer::Hull) && (!plane.is_cramped() || plane.room.is_bare) {
        plane.legend.area(Role::Hull, text!("[convex hull]"));
    }
    // A small figure needs its height for the plot.
    if shows(Layer::Basis)
        && kind.is_good()
        && (plane.room.largeness() >= 1.0 || plane.room.is_bare)
    {
        plane.legend.area(Role::Triangle, text!("triangle of area $n/2$"));
    }
}

/// Of a widened square, shows the one that other lattices have.
fn outline(plane: &mut Plane, square: Square) {
    let Some(side) = square.widened_from else { return };
    let corners = [Vec2::new(side, 0.0), Vec2::splat(side), Vec2::new(0.0, side)];
    let path = corners.map(|corner| plane.view.place_real(corner));
    let pen = Pen::solid(Role::Faint, plane.scaled(1.6));
    plane.line(&path, pen);
    if path[0].distance(path[1]) >= LEAST_OUTLINE {
        plane.legend.line(pen, "usual frame");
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

/// A small sail with its verdict, of those layers that `shows` asks for.
pub fn sketch(
    lattice: Lattice,
    pixels: f64,
    square: Square,
    shows: &dyn Fn(Layer) -> bool,
) -> Scene {
    let side = if square.widened_from.is_some() { square.outer_side() } else { square.side };
    let mut plane = Plane::small(pixels, square.axes, side);
    let sail = lattice.sail();
    let kind = lattice.kind();
    if shows(Layer::Hull) {
        plane.hull(&sail);
        if kind.is_good() && shows(Layer::Basis) {
            plane.triangle(kind.vectors());
        }
    }
    if shows(Layer::Axes) {
        plane.axis_lines();
    }
    if shows(Layer::Diagonal) {
        plane.diagonal(false);
    }
    outline(&mut plane, square);
    if shows(Layer::Lattice) && square.axes == Axes::Linear {
        plane.lattice_dots(lattice);
    }
    if shows(Layer::Sail) {
        plane.sail_line(&sail);
    }
    if shows(Layer::Basis) {
        plane.verdict(kind);
    }
    plane.bare()
}
