//! The rows of a matrix as arrows on their lattice, while Euclid's algorithm runs.

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    kit::{
        axes, caption,
        matrix::SetMatrix,
        plane::{Picture, Plane},
        style::{LABEL, LANDSCAPE, ORIGIN_PAD, SMALL, SMALL_NAME},
    },
    sail::extent,
};
use crate::{
    math::{self, Lattice, Matrix, Progress, Reduction, Run},
    notation::{phrases, sentences},
    scene::{
        Align, Axes, Camera, Grid, Mark, Pen, Point, Rect, RectExt, Role, Scene, Shape, Size, Vec2,
        Viewport, real,
    },
    text::{Markup, Text, text},
};

/// The most panels on a storyboard.
const MAX_PANELS: usize = 12;
/// The room over a plot for its matrices, and for a line under them.
const TITLE: f64 = 56.0;
/// The room that a panel takes besides its picture: for its step above, and its matrix below.
const PANEL_TEXT: f64 = 62.0;
/// A narrower panel cannot name its step.
const LEAST_PANEL: f64 = 136.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReduceFigure {
    pub input: Matrix,
    /// The steps taken so far.
    pub runs: Vec<Run>,
    /// A small panel for each run, instead of the last matrix alone.
    pub storyboard: bool,
    pub camera: Option<Camera>,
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
    /// Replays the steps.
    pub fn reduction(&self) -> Result<Reduction, math::Error> {
        let mut reduction = Reduction::new(self.input)?;
        if self.input.determinant() != 0 {
            Lattice::from_basis(self.input)?;
        }
        self.runs.iter().try_for_each(|&run| reduction.take(run))?;
        Ok(reduction)
    }

    /// The view stays still while the arrows shrink, until they would be hard to see.
    fn reach(&self, matrix: Matrix) -> f64 {
        let quarters = (side(self.input) / side(matrix)).log(4.0).floor().max(0.0);
        side(self.input) / 4_f64.powf(quarters)
    }

    pub fn viewport(&self, current: Matrix, motion: Option<Motion>, size: Size) -> Viewport {
        let reach = motion.map_or(self.reach(current), |Motion { from, share }| {
            self.reach(from).powf(1.0 - share) * self.reach(current).powf(share)
        });
        let far = 1.2 * reach + 0.5;
        Viewport::quadrant(
            axes::plot_rect(size, TITLE),
            Axes::Linear,
            Vec2::new(far, far),
            ORIGIN_PAD,
        )
        .through(self.camera)
    }

    pub fn picture(&self, reduction: &Reduction, motion: Option<Motion>, size: Size) -> Picture {
        let current = reduction.current();
        let mut plane = Plane::new(size, self.viewport(current, motion, size), 1.0);

        let room = caption::under_heading(plane.view.rect);
        let before = (!reduction.runs().is_empty()).then(|| text!("{}$ → $", self.input));
        let title = text!("{}{}", before, phrases::coloured_rows(current));
        caption::line(
            &mut plane.scene,
            caption::slot(Rect { y0: 0.0, ..room }, 19.0),
            Align::Left,
            title,
            SMALL_NAME,
            Role::Ink,
        );
        let stage = sentences::stage(current);
        if SMALL.width(&stage) <= room.width() {
            caption::line(
                &mut plane.scene,
                caption::slot(Rect { y0: 0.0, ..room }, TITLE - 6.0),
                Align::Left,
                &stage,
                LABEL,
                Role::Muted,
            );
        }
        match motion {
            Some(motion) => draw_motion(&mut plane, current, motion),
            None => draw_matrix(&mut plane, current, reduction_trail(reduction).as_slice(), true),
        }
        plane.finish()
    }

    /// One matrix as a thumbnail that shows the quadrant up to `side`.
    pub fn small(matrix: Matrix, pixels: f64, side: f64) -> Scene {
        let mut plane = Plane::small(pixels, Axes::Linear, side);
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
    fn board(&self, reduction: &Reduction, width: f64, height: Option<f64>) -> Scene {
        let stage = sentences::stage(reduction.current());
        let foot = 10.0 + 18.0 * LABEL.wrap(&stage, width - 16.0).len() as f64;
        let (across, down) =
            (width - 16.0, height.map_or(f64::INFINITY, |height| height - 8.0 - foot));
        let most_columns = ((across / LEAST_PANEL) as usize).clamp(1, MAX_PANELS);
        let most_lines = (down / (PANEL_TEXT + 40.0)).clamp(1.0, MAX_PANELS as f64) as usize;
        let panels = self.panels(reduction, (most_columns * most_lines).clamp(2, MAX_PANELS));
        let lines = |columns: usize| panels.len().div_ceil(columns) as f64;
        let pixels = |columns: usize| {
            (across / columns as f64 - 14.0).min(down / lines(columns) - PANEL_TEXT).max(1.0)
        };
        let choices = 1..=most_columns.min(panels.len());
        let columns = match height {
            Some(_) => choices.rev().max_by(|&a, &b| pixels(a).total_cmp(&pixels(b))).unwrap_or(1),
            None => panels.len().div_ceil(panels.len().div_ceil(most_columns)),
        };
        let (pixels, lines) = (pixels(columns), lines(columns));
        let cell = Size::new(across / columns as f64, pixels + PANEL_TEXT);
        let needed = 8.0 + lines * cell.height + foot;
        let mut scene = Scene::new(Size::new(width, height.unwrap_or(needed)));
        let top = 8.0 + ((scene.size.height - needed) / 2.0).max(0.0);
        for (k, (step, matrix)) in panels.iter().enumerate().filter(|_| pixels > 10.0) {
            let corner = Point::new(
                8.0 + (k % columns) as f64 * cell.width,
                top + (k / columns) as f64 * cell.height,
            );
            let rect = Rect::from_origin_size(corner, cell).without_margins(2.0, 0.0, 2.0, 0.0);
            scene.insert(
                Point::new(rect.center().x - pixels / 2.0, rect.y0 + 18.0),
                Self::small(*matrix, pixels, 1.1 * self.reach(*matrix) + 0.3),
            );
            caption::line(
                &mut scene,
                caption::slot(rect, 8.0),
                Align::Centre,
                step,
                SMALL,
                Role::Muted,
            );
            SetMatrix::new(*matrix, SMALL_NAME, rect.width())
                .draw(&mut scene, Point::new(rect.center().x, rect.y0 + pixels + 37.0));
        }
        let under = Rect {
            x0: 8.0,
            x1: width - 8.0,
            y0: top + lines * cell.height + 2.0,
            y1: scene.size.height,
        };
        caption::block(&mut scene, under, Align::Centre, &stage, LABEL, Role::Muted);
        scene
    }
}

impl Figure for ReduceFigure {
    type Computed = Reduction;

    fn check(&self) -> Result<(), Error> {
        Ok(self.reduction().map(drop)?)
    }

    fn compute(&self, _: &Progress) -> Result<Reduction, Error> {
        Ok(self.reduction()?)
    }

    fn scene(&self, reduction: &Reduction, size: Size) -> Scene {
        if self.storyboard {
            self.board(reduction, size.width, Some(size.height))
        } else {
            self.picture(reduction, None, size).scene
        }
    }

    fn on_paper(&self, reduction: &Reduction, width: f64, height: Option<f64>) -> Option<Scene> {
        let size = Size::new(width, height.unwrap_or(width + TITLE));
        Some(if self.storyboard {
            self.board(reduction, width, height)
        } else {
            self.picture(reduction, None, size).scene
        })
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("reduce {}", self.input)
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Reduce(self)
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
        plane.diagonal_point(sail, lattice.kind());
    }
}

fn draw_matrix(plane: &mut Plane, matrix: Matrix, trail: &[Matrix], full: bool) {
    draw_ground(plane, matrix, true, full);
    for (row, role) in [Role::U, Role::V].into_iter().enumerate() {
        for pair in trail.windows(2).filter(|pair| pair[0].rows()[row] != pair[1].rows()[row]) {
            let [from, to] = [pair[0], pair[1]].map(|matrix| matrix.rows()[row].into());
            plane.line(&plane.view.path(from, to), Pen::dashed(role, 1.3));
            plane.marks(vec![plane.view.place(from)], Mark::new(Shape::Square, 4.0, role));
        }
    }
    if trail.len() > 1 {
        plane.legend.key(Mark::new(Shape::Square, 4.0, Role::Muted), "where a row was");
    }
    let [first, second] = matrix.rows();
    let [one, two] = if full { ["row 1", "row 2"] } else { ["", ""] };
    plane.vector(first, one, Shape::Disc, Role::U, Markup("row 1"));
    plane.vector(second, two, Shape::Disc, Role::V, Markup("row 2"));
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
        plane.marks(centres, Mark::new(Shape::Disc, (grid.spacing() / 4.0).min(3.5), Role::Dot));
    }
    for (row, role) in rows.into_iter().zip([Role::U, Role::V]) {
        let tip = plane.view.place_real(row);
        plane.arrow(vec![origin, tip], role);
        plane.marks(vec![tip], Mark::new(Shape::Disc, 5.6, role));
    }
}
