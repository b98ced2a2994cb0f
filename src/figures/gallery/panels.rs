//! Cells that are drawn as a single sail is, all on one scale: a plate, or a problem sheet.

use super::GalleryFigure;
use crate::{
    figures::{
        SailFigure,
        framing::Framing,
        kit::{
            Body,
            plane::{Plane, Ticks},
            style::{LABEL, SMALL, TICK},
        },
        range::AxisRange,
        sail::{Extra, Layer, SailLook},
    },
    math::{Kind, Lattice},
    notation::phrases,
    scene::{Align, Axes, Missing, Pen, Point, Rect, RectExt, Role, Room, Size},
    text::{Text, ToText, text},
};

/// A narrower plot has no ticks and no labels, and one narrower still is not drawn.
pub const LABELLED: f64 = 110.0;
const LEAST_PLOT: f64 = 48.0;
/// The width of a cell where nothing else decides it: to look at, and to draw in.
const USUAL_CELL: [f64; 2] = [140.0, 205.0];
/// The heights of the basis over a plot, of its ticks, and under them of its matrix or of the room to write that.
const BASIS: f64 = 22.0;
const TICKS: f64 = 24.0;
const OUTCOME: [f64; 2] = [40.0, 50.0];
const GAP: f64 = 14.0;

/// What the cells share, at any size.
pub struct Panels {
    look: SailLook,
    axes: Axes,
    range: AxisRange,
    across: Option<u8>,
    /// Whether a caption must say which index its lattice has.
    has_mixed_indices: bool,
    room: Room,
}

/// Cells of one size, and how many stand in a line.
#[derive(Clone, Copy)]
pub struct Tiling {
    pub columns: usize,
    /// The width of a plot.
    pub plot: f64,
    pub cell: Size,
    has_labels: bool,
}

impl Tiling {
    pub fn height(self, count: usize) -> f64 {
        count.div_ceil(self.columns) as f64 * self.cell.height
    }
}

/// The range that holds what a framing shows of each lattice.
pub fn common_range(figure: &GalleryFigure, lattices: &[Lattice]) -> AxisRange {
    let sides = lattices.iter().map(|&lattice| figure.framing.square(lattice).side);
    figure.range.unwrap_or_else(|| AxisRange::square(sides.fold(1.0, f64::max)))
}

impl Panels {
    pub fn new(figure: &GalleryFigure, lattices: &[Lattice], room: Room) -> Self {
        let range = common_range(figure, lattices);
        let look = SailLook {
            range: Some(range),
            hidden: figure.hidden.clone(),
            extras: figure.extras.clone(),
            ..SailLook::default()
        };
        Self {
            look,
            axes: if figure.framing == Framing::Log && figure.range.is_none() {
                Axes::Log
            } else {
                Axes::Linear
            },
            range,
            across: figure.across,
            has_mixed_indices: lattices
                .iter()
                .any(|lattice| lattice.index() != lattices[0].index()),
            room,
        }
    }

    fn shows(&self, layer: Layer) -> bool {
        layer.is_shown(&self.look.hidden)
    }

    fn is_ruled(&self) -> bool {
        self.look.extras.contains(&Extra::Ruled)
    }

    /// To the left of a plot, over it, under it for its ticks, and under those.
    fn margins(&self, has_labels: bool) -> [f64; 4] {
        let longest = self.room.font(TICK).width(phrases::round_number(self.range.longest_tick()));
        let [left, ticks] =
            if has_labels && self.shows(Layer::Axes) { [longest + 9.0, TICKS] } else { [4.0; 2] };
        let [basis, outcome] = if self.shows(Layer::Labels) {
            [BASIS, OUTCOME[usize::from(self.is_ruled())]]
        } else {
            [4.0, 0.0]
        };
        [left, basis, ticks, outcome]
    }

    /// The largest plots in cells of at most this size.
    fn tiling(&self, columns: usize, most: Size) -> Tiling {
        let sized = |has_labels: bool| {
            let [left, basis, ticks, outcome] = self.margins(has_labels);
            let around = basis + ticks + outcome + GAP / 2.0;
            let plot = (most.width - left - GAP)
                .min((most.height - around) / self.range.aspect())
                .max(1.0);
            let cell = Size::new(
                most.width.min(1.5 * (plot + left + GAP)),
                plot * self.range.aspect() + around,
            );
            Tiling { columns, plot, cell, has_labels }
        };
        Some(sized(true)).filter(|tiling| tiling.plot >= LABELLED).unwrap_or_else(|| sized(false))
    }

    /// All of `count` cells in a room.
    pub fn fitting(&self, count: usize, room: Size) -> Tiling {
        let choices = self.across.map_or(1..=count, |across| across.into()..=across.into());
        let tiling = |columns: usize| {
            self.tiling(
                columns,
                Size::new(
                    room.width / columns as f64,
                    room.height / count.div_ceil(columns) as f64,
                ),
            )
        };
        choices
            .map(tiling)
            .max_by(|one, other| one.plot.total_cmp(&other.plot))
            .expect("a gallery is not empty")
    }

    /// As wide as is usual, unless a plot would then be higher than `tallest`.
    pub fn usual(&self, count: usize, width: f64, tallest: f64) -> Tiling {
        let usual = USUAL_CELL[usize::from(self.is_ruled())] / self.range.aspect().clamp(0.4, 1.0);
        let columns = self.across.map_or(((width / usual) as usize).clamp(1, count), usize::from);
        self.tiling(columns, Size::new(width / columns as f64, tallest))
    }

    /// The same, but a little smaller if one more line then fits on a page.
    pub fn on_pages(&self, count: usize, page: Size) -> Tiling {
        let usual = self.usual(count, page.width, page.height);
        let lines = (page.height / usual.cell.height + 0.35).floor();
        self.tiling(
            usual.columns,
            Size::new(page.width / usual.columns as f64, page.height / lines),
        )
    }

    /// `before` is the number of cells on earlier pages.
    pub fn draw(&self, body: &mut Body, tiling: Tiling, lattices: &[Lattice], before: usize) {
        if tiling.plot < LEAST_PLOT {
            return body.scene.report_missing(Missing::SomeThumbnails);
        }
        let spare = body.rect.width() - tiling.columns as f64 * tiling.cell.width;
        let grid = body.rect.inflate(-spare / 2.0, 0.0);
        for (k, &lattice) in lattices.iter().enumerate() {
            self.panel(
                body,
                grid.cell(k, tiling.columns, tiling.cell),
                tiling,
                lattice,
                before + k + 1,
            );
        }
        if !tiling.has_labels {
            body.legend.note(text!("Axes go from {}", self.range));
        }
        if !self.shows(Layer::Legend) {
            body.legend.hide();
        }
        body.rect.y1 = body.rect.y0 + tiling.height(lattices.len());
    }

    fn panel(&self, body: &mut Body, cell: Rect, tiling: Tiling, lattice: Lattice, number: usize) {
        let [left, basis, ticks, outcome] = self.margins(tiling.has_labels);
        let room = self.room.resized(cell.size());
        let left = left + (cell.width() - GAP - left - tiling.plot) / 2.0;
        let plot =
            Rect::from_origin_size((left, basis), (tiling.plot, tiling.plot * self.range.aspect()));
        let mut figure = SailFigure::new(lattice, self.look.clone());
        if !tiling.has_labels {
            figure.look.hidden.insert(Layer::Labels);
        }
        // Its keys go to the legend of the whole.
        let mut plane = Plane::new(
            Room { covered: [None; 2], is_bare: true, ..room },
            self.range.viewport(plot, self.axes),
        );
        figure.draw(&mut plane);
        if !tiling.has_labels {
            plane.ticks = Ticks::None;
        }
        let Body { mut scene, legend, .. } = plane.alone();
        body.legend.merge(legend);
        if self.shows(Layer::Labels) {
            // As wide as the cell allows, around the middle of the plot.
            let half = plot.center().x.min(cell.width() - plot.center().x) - 2.0;
            let words = Rect::from_center_size(plot.center(), (2.0 * half, 0.0));
            let numbered = self.is_ruled().then(|| text!("{number}.  ", number).bold()).to_text();
            let name = room.font(SMALL).first_fitting(
                self.names(lattice).map(|name| room.worded(numbered.clone() + name)),
                words.width(),
            );
            scene.caption(
                words.with_origin((words.x0, basis / 2.0)),
                Align::Centre,
                name,
                SMALL,
                Role::Ink,
            );
            let under = Rect { y0: plot.y1 + ticks, y1: plot.y1 + ticks + outcome - 4.0, ..plot };
            if self.is_ruled() {
                scene.rounded_frame(under, Pen::solid(Role::Faint, 0.8));
            }
            let (answer, role) = match lattice.kind() {
                _ if !self.shows(Layer::Answer) => {
                    ((!self.is_ruled()).then_some("?").to_text(), Role::Muted)
                }
                Kind::Good(reduced) => (phrases::coloured_rows(reduced.matrix()), Role::Ink),
                kind @ Kind::Bad(_) => (phrases::outcome(kind), Role::Bad),
            };
            let slot = words.with_origin(Point::new(words.x0, under.center().y));
            scene.caption(slot, Align::Centre, room.worded(answer), LABEL, role);
        }
        body.scene.insert(cell.origin(), scene);
    }

    /// At length, and in brief.
    fn names(&self, lattice: Lattice) -> [Text; 2] {
        let [first, second] = lattice.basis().rows();
        let n = self
            .has_mixed_indices
            .then(|| text!("$n = {}$: ", phrases::round_number(lattice.index())));
        [text!("{n}ℤ{first} + ℤ{second}", n, first, second), phrases::basis(lattice)]
    }
}
