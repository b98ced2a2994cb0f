//! The rows of a matrix as arrows on their lattice, while Euclid's algorithm runs.

use serde::{Deserialize, Serialize};

use super::{Error, Figure};
use crate::{
    figures::{
        Focus,
        framing::extent,
        kit::{
            Body,
            plane::{Picture, Plane, TIP},
            sheet::Sheet,
            style::{LABEL, LANDSCAPE, ORIGIN_PAD, SMALL, aspect_around},
        },
        range::AxisRange,
    },
    math::{self, Lattice, Matrix, Progress, Reduction, Run, Strategy, examples},
    notation::{phrases, sentences},
    scene::{
        Align, Axes, Camera, Grid, Mark, Missing, Paper, Pen, Point, Rect, RectExt, Role, Room,
        Scene, Shape, Size, Vec2, Viewport, real,
    },
    text::{Text, text},
};

/// The most panels on a storyboard.
const MAX_PANELS: usize = 12;
/// The room over a plot for its matrices, and for a line under them.
const TITLE: f64 = 56.0;
/// The room that a panel takes besides its picture: for its step above, and its matrix below.
const PANEL_TEXT: f64 = 62.0;
/// A narrower panel cannot name its step.
const LEAST_PANEL: f64 = 136.0;
const PANEL_GAP: f64 = 14.0;
const LEAST_PICTURE: f64 = 40.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ReduceFigure {
    pub input: Matrix,
    /// The steps taken so far.
    pub runs: Vec<Run>,
    /// A small panel for each run, instead of the last matrix alone.
    pub storyboard: bool,
    /// In place of a frame that follows the rows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<AxisRange>,
    pub camera: Option<Camera>,
    /// The order in which further steps are taken.
    pub strategy: Strategy,
    pub start: StartRule,
    /// The number of the sailbasis to start from, from 0.
    pub sailbasis: u64,
    /// The last few routes that were finished from this input, to compare with.
    pub earlier: Vec<Vec<Run>>,
}

impl Default for ReduceFigure {
    fn default() -> Self {
        Self {
            input: examples::GOOD.diagonal_form().basis(),
            runs: Vec::new(),
            storyboard: false,
            range: None,
            camera: None,
            strategy: Strategy::default(),
            start: StartRule::Diagonal,
            sailbasis: 0,
            earlier: Vec::new(),
        }
    }
}

/// Which basis of a selected lattice the steps start from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StartRule {
    Diagonal,
    Hermite,
    Sailbasis,
}

/// A step half taken.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    pub from: Matrix,
    /// From 0 to 1.
    pub share: f64,
}

fn side(matrix: Matrix) -> f64 {
    let far = extent(matrix.rows());
    far.x.max(far.y) as f64
}

impl ReduceFigure {
    pub fn reduction(&self) -> Result<Reduction, math::Error> {
        self.route(&self.runs)
    }

    /// Takes some runs from the input.
    pub fn route(&self, runs: &[Run]) -> Result<Reduction, math::Error> {
        let mut reduction = Reduction::new(self.input)?;
        if self.input.determinant() != 0 {
            Lattice::from_basis(self.input)?;
        }
        runs.iter().try_for_each(|&run| reduction.take(run))?;
        Ok(reduction)
    }

    /// The input that its rule gives for a lattice.
    pub fn start_of(&self, lattice: Lattice) -> Matrix {
        match self.start {
            StartRule::Diagonal => lattice.diagonal_form().basis(),
            StartRule::Hermite => lattice.basis(),
            StartRule::Sailbasis => {
                let sail = lattice.sail();
                sail.sailbasis(self.sailbasis.min(sail.point_count() - 2))
                    .unwrap_or(lattice.basis())
            }
        }
    }

    pub fn restart(&mut self, input: Matrix) {
        *self = Self {
            input,
            runs: Vec::new(),
            range: None,
            camera: None,
            earlier: Vec::new(),
            ..*self
        };
    }

    /// Whether a lattice is that of its input, or the one that the steps have led to.
    pub fn is_about(&self, lattice: Lattice) -> bool {
        let current = self.reduction().map_or(self.input, |reduction| reduction.current());
        [self.input, current].into_iter().any(|matrix| Lattice::from_basis(matrix) == Ok(lattice))
    }

    /// The view stays still while the arrows shrink, until they would be hard to see.
    fn reach(&self, matrix: Matrix) -> f64 {
        let quarters = (side(self.input) / side(matrix)).log(4.0).floor().max(0.0);
        side(self.input) / 4_f64.powf(quarters)
    }

    fn viewport(&self, current: Matrix, motion: Option<Motion>, rect: Rect) -> Viewport {
        if let Some(range) = self.range {
            return range.viewport(rect, Axes::Linear).through(self.camera);
        }
        let reach = motion.map_or(self.reach(current), |Motion { from, share }| {
            self.reach(from).powf(1.0 - share) * self.reach(current).powf(share)
        });
        let far = 1.2 * reach + 0.5;
        Viewport::quadrant(rect, Axes::Linear, Vec2::new(far, far), ORIGIN_PAD).through(self.camera)
    }

    /// The last matrix alone, or on its way from the one before.
    pub fn plane(&self, reduction: &Reduction, motion: Option<Motion>, room: Room) -> Picture {
        let current = reduction.current();
        let before = (!reduction.runs().is_empty()).then(|| text!("{}$ → $", self.input));
        let draw = |plane: &mut Plane| {
            if let Some(motion) = motion {
                return draw_motion(plane, current, motion);
            }
            draw_matrix(plane, current, &reduction_trail(reduction), true);
            if self.range.is_some() {
                plane.note_outside(current.rows(), [text!("row 1"), text!("row 2")]);
            }
        };
        Sheet::plot(room)
            .heading_in(LABEL, text!("{}{}", before, phrases::coloured_rows(current)))
            .subheading(sentences::stage(current))
            .plane(|rect| self.viewport(current, motion, rect), draw)
    }

    /// One matrix as a thumbnail that shows the quadrant up to `side`.
    pub fn small(matrix: Matrix, pixels: f64, side: f64) -> Scene {
        let mut plane = Plane::small(pixels, Axes::Linear, side);
        draw_matrix(&mut plane, matrix, &[], false);
        plane.bare()
    }

    fn panel(&self, matrix: Matrix, pixels: f64) -> Scene {
        let Some(range) = self.range else {
            return Self::small(matrix, pixels, 1.1 * self.reach(matrix) + 0.3);
        };
        let mut plane = Plane::small_range(pixels, range);
        draw_matrix(&mut plane, matrix, &[], false);
        plane.bare()
    }

    /// The step and the matrix of each panel. Of too many, the first ones and the last.
    fn panels(&self, reduction: &Reduction, most: usize) -> Vec<(Text, Matrix)> {
        let steps = reduction.runs().iter().map(|run| phrases::steps(run.step, run.count));
        let captions = std::iter::once(text!("start")).chain(steps);
        let mut panels: Vec<(Text, Matrix)> =
            captions.zip(std::iter::once(self.input).chain(reduction.matrices())).collect();
        if panels.len() > most {
            let left_out = panels.drain(most - 1..panels.len() - 1).count();
            panels[most - 1].0 = text!("{} runs later", left_out + 1);
        }
        panels
    }

    /// In a given height, or else as high as it needs.
    fn board(&self, reduction: &Reduction, room: Room, has_height: bool) -> Scene {
        let width = room.size.width;
        let sheet = Sheet::new(room).heading_in(LABEL, sentences::stage(reduction.current()));
        let sheet = sheet.note(self.range.map(|range| text!("Axes go from {range}", range)));
        // With no given height, the lines are as evenly filled as can be.
        let sheet = if has_height {
            sheet.with_body_of(PANEL_TEXT + LEAST_PICTURE)
        } else {
            let count = (reduction.runs().len() + 1).min(MAX_PANELS);
            let lines = count.div_ceil(Self::most_columns(width - 20.0));
            let side = (width - 20.0) / count.div_ceil(lines) as f64 - PANEL_GAP;
            sheet.around_body_of(lines as f64 * (side + PANEL_TEXT))
        };
        sheet.scene(|body| self.draw_board(body, reduction))
    }

    fn most_columns(width: f64) -> usize {
        ((width / LEAST_PANEL) as usize).clamp(1, MAX_PANELS)
    }

    fn draw_board(&self, Body { scene, rect: room, .. }: &mut Body, reduction: &Reduction) {
        let (across, down) = (room.width(), room.height());
        let most_columns = Self::most_columns(across);
        let most_lines =
            (down / (PANEL_TEXT + LEAST_PICTURE)).clamp(1.0, MAX_PANELS as f64) as usize;
        let panels = self.panels(reduction, (most_columns * most_lines).clamp(2, MAX_PANELS));
        if panels.len() < (reduction.runs().len() + 1).min(MAX_PANELS) {
            scene.report_missing(Missing::SomeSteps);
        }
        let lines = |columns: usize| panels.len().div_ceil(columns) as f64;
        let pixels = |columns: usize| {
            (across / columns as f64 - PANEL_GAP).min(down / lines(columns) - PANEL_TEXT).max(1.0)
        };
        let choices = (1..=most_columns.min(panels.len())).rev();
        let columns = choices.max_by(|&a, &b| pixels(a).total_cmp(&pixels(b))).unwrap_or(1);
        let pixels = pixels(columns);
        let lines = lines(columns);
        if pixels < LEAST_PICTURE / 2.0 {
            return scene.report_missing(Missing::Steps);
        }
        let cell = Size::new(across / columns as f64, pixels + PANEL_TEXT);
        *room = room.inflate(0.0, (lines * cell.height - down) / 2.0);
        for (k, (step, matrix)) in panels.iter().enumerate() {
            let rect = room.cell(k, columns, cell).inflate(-2.0, 0.0);
            let picture = self.panel(*matrix, pixels);
            scene.insert(Point::new(rect.center().x - pixels / 2.0, rect.y0 + 18.0), picture);
            scene.caption(rect.slot(8.0), Align::Centre, step, SMALL, Role::Muted);
            scene.caption(rect.slot(pixels + 37.0), Align::Centre, matrix, LABEL, Role::Ink);
        }
    }
}

impl Figure for ReduceFigure {
    type Computed = Reduction;
    type Picture = Scene;

    fn focus(&self) -> Focus {
        Lattice::from_basis(self.input).map_or(Focus::Nothing, Focus::Lattice)
    }

    fn follow(&mut self, lattice: Lattice) {
        if !self.is_about(lattice) {
            self.restart(self.start_of(lattice));
        }
    }

    fn check(&self) -> Result<(), Error> {
        Ok(self
            .earlier
            .iter()
            .chain([&self.runs])
            .try_for_each(|runs| self.route(runs).map(drop))?)
    }

    fn compute(&self, _: &Progress) -> Result<Reduction, Error> {
        Ok(self.reduction()?)
    }

    fn picture(&self, reduction: &Reduction, room: Room) -> Scene {
        if self.storyboard {
            self.board(reduction, Room { has_heading: true, ..room }, true)
        } else {
            self.plane(reduction, None, room).scene
        }
    }

    fn on_paper(&self, reduction: &Reduction, paper: Paper) -> Scene {
        if self.storyboard {
            return self.board(reduction, paper.room(0.0), paper.height.is_some());
        }
        self.picture(
            reduction,
            paper.room(paper.width * self.range.map_or(1.0, aspect_around) + TITLE),
        )
    }

    fn aspect(&self) -> f64 {
        self.range.filter(|_| !self.storyboard).map_or(LANDSCAPE, aspect_around)
    }

    fn file_stem(&self) -> String {
        format!("reduce {}", self.input)
    }
}

/// The matrices since the last column step, which all span the present lattice.
fn reduction_trail(reduction: &Reduction) -> Vec<Matrix> {
    let since = reduction.runs().iter().rposition(|run| !run.step.is_row()).map_or(0, |k| k + 1);
    std::iter::once(reduction.input()).chain(reduction.matrices()).skip(since).collect()
}

/// All but the arrows: the lattice of `matrix` with its sail.
fn draw_ground(plane: &mut Plane, matrix: Matrix, triangle: bool, full: bool) {
    let lattice = Lattice::from_basis(matrix).ok();
    let sail = lattice.map(Lattice::sail);
    if let Some(sail) = &sail {
        plane.hull(sail);
        if triangle {
            plane.triangle(matrix.rows());
        }
    }
    plane.axis_lines();
    if full {
        plane.integer_dots();
    }
    plane.diagonal(full);
    if let (Some(lattice), Some(sail)) = (lattice, &sail) {
        plane.lattice_dots(lattice);
        plane.sail(sail, false, &[]);
        plane.diagonal_point(lattice.kind(), full);
        if full {
            plane.name_sail(sail);
        }
    }
}

fn draw_matrix(plane: &mut Plane, matrix: Matrix, trail: &[Matrix], full: bool) {
    draw_ground(plane, matrix, true, full);
    for (row, role) in [Role::U, Role::V].into_iter().enumerate() {
        for pair in trail.windows(2).filter(|pair| pair[0].rows()[row] != pair[1].rows()[row]) {
            let [from, to] = [pair[0], pair[1]].map(|matrix| matrix.rows()[row].into());
            plane.line(&plane.view.path(from, to), Pen::dashed(role, plane.scaled(1.2)));
            plane.marks(vec![plane.view.place(from)], plane.mark(Shape::Square, 3.6, role));
        }
    }
    if trail.len() > 1 {
        plane
            .legend
            .key(plane.mark(Shape::Square, 3.6, Role::Muted), "an earlier position of a row");
    }
    let [first, second] = matrix.rows();
    let [one, two] = if full { ["row 1", "row 2"] } else { ["", ""] };
    plane.vector(first, one, Shape::Disc, Role::U, || text!("row 1"));
    plane.vector(second, two, Shape::Disc, Role::V, || text!("row 2"));
}

/// A row step slides one arrow over a still lattice; a column step shears the whole lattice.
fn draw_motion(plane: &mut Plane, to: Matrix, Motion { from, share }: Motion) {
    let rows = [0, 1].map(|i| real(from.rows()[i].into()).lerp(real(to.rows()[i].into()), share));
    let origin = plane.view.place([0, 0]);
    if Lattice::from_basis(from) == Lattice::from_basis(to)
        && (0..2).any(|i| from.rows()[i] == to.rows()[i])
    {
        draw_ground(plane, to, false, true);
    } else {
        plane.axis_lines();
        plane.integer_dots();
        plane.diagonal(true);
        let grid = Grid { origin, basis: rows.map(|row| plane.view.step(row)) }.reduced();
        // Floats keep the shape of a moving lattice only while its entries are small.
        let dots = grid.dots(plane.view.rect, 6.0).filter(|_| side(from).max(side(to)) < 1e6);
        let centres = dots.into_iter().flatten().map(|dot| dot.at).collect();
        plane.marks(
            centres,
            Mark::new(Shape::Disc, (grid.spacing() / 4.0).min(plane.scaled(3.4)), Role::Dot),
        );
        plane.legend.key(plane.mark(Shape::Disc, 3.4, Role::Dot), text!("[lattice] point"));
    }
    for (row, role) in rows.into_iter().zip([Role::U, Role::V]) {
        let tip = plane.view.place_real(row);
        plane.arrow(vec![origin, tip], role);
        plane.marks(vec![tip], plane.mark(Shape::Disc, TIP, role));
    }
}
