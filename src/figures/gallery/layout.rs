//! A gallery in a file: which cells it has, how large they are, and on how many pages.
//!
//! Nothing here depends on whether the answer is hidden, so a problem sheet has the layout of its key.

use super::{
    GalleryFigure, Handout, Shown,
    grid::{Cells, Detail, Grid},
    panels::{LABELLED, Panels, Tiling},
};
use crate::{
    figures::{
        kit::{Body, sheet::Sheet},
        sail::Layer,
    },
    math::{Filter, Lattice, search::List},
    notation::{lattices, phrases, sentences},
    scene::{Missing, Point, Room, Scene, Size},
    text::{Text, ToText, text},
};
use std::ops::Range;

/// The margins of a sheet, on both sides together.
const MARGINS: f64 = 20.0;
/// In a file whose size is in pixels: the side of a small sail, that of a panel's plot, and the least width.
const USUAL_SIDE: f64 = 104.0;
const USUAL_PLOT: f64 = 190.0;
const LEAST_WIDTH: f64 = 560.0;
/// With no given height, a gallery may be as high as the text of a page, or this many times its width.
const PAGE_HEIGHT: f64 = 800.0;
const TALLEST: f64 = 1.4;

/// So that a sheet stands alone.
fn task() -> Text {
    text!(
        "Draw the [sail]: the boundary of the [convex hull] of the dots other than 0, from axis to axis. If it crosses the diagonal between two neighbouring dots, write these as the rows of a matrix, the lower one first. If it meets the diagonal in a dot, the [lattice] is [bad]: write that point."
    )
}

pub struct Layout<'a> {
    figure: &'a GalleryFigure,
    shown: &'a Shown,
    lattices: Vec<Lattice>,
    cells: Cells,
    panels: Panels,
    room: Room,
}

impl<'a> Layout<'a> {
    pub fn new(figure: &'a GalleryFigure, shown: &'a Shown, room: Room) -> Self {
        let lattices: Vec<Lattice> = shown.forms.iter().map(|form| form.lattice()).collect();
        let cells = Cells::holding(figure, &shown.forms, room);
        Self { figure, shown, cells, panels: Panels::new(figure, &lattices, room), lattices, room }
    }

    fn count(&self) -> usize {
        self.lattices.len()
    }

    /// Also where so few are asked for in a line that each is large enough.
    fn has_panels(&self) -> bool {
        let is_large = || {
            self.panels.usual(self.count(), self.room.size.width - MARGINS, f64::INFINITY).plot
                >= 1.3 * LABELLED
        };
        self.figure.needs_panels() || self.figure.across.is_some() && is_large()
    }

    fn is_exercise(&self) -> bool {
        self.figure.handout() != Handout::Overview
    }

    fn heading(&self, hides_answer: bool) -> Text {
        let n = self.lattices[0].index();
        let counted =
            phrases::counted(self.count() as u64, text!("[lattice]"), text!("[lattice]s"));
        let key = (self.is_exercise() && !hides_answer).then_some("Key: ");
        if self.lattices.iter().any(|lattice| lattice.index() != n) {
            text!("{key}{counted} on one scale", key, counted)
        } else if self.figure.is_plate() || hides_answer || self.is_exercise() {
            text!("{key}{counted} of [index] {n}", key, counted, n)
        } else {
            text!("$n = {n}$: {}", sentences::theorem(&self.shown.all, 6), n)
        }
    }

    fn note(&self, hides_answer: bool) -> Text {
        let Shown { all, found, rows, .. } = self.shown;
        let filter = self.figure.list.filter;
        let total = found.as_ref().map_or(all.count(filter), |found| found.total);
        let kind = match filter {
            Filter::Good => text!("[Good] [lattice]s"),
            Filter::Bad => text!("[Bad] [lattice]s"),
            Filter::All | Filter::Coprime => text!("[Lattice]s"),
        };
        let is_part =
            *rows != (0..all.count(Filter::All)) && !self.figure.is_plate() && !hides_answer;
        let part = is_part
            .then(|| text!("{kind} {} to {} of {total}. ", rows.start + 1, rows.end, kind, total));
        let query = found.as_ref().map(|found| &found.query);
        match (self.has_panels(), hides_answer) {
            (false, _) => text!("{}{}", part, self.cells.note(query, hides_answer)),
            (true, _) if self.is_exercise() => part.to_text(),
            (true, false) => {
                let captions = Layer::Labels.is_shown(&self.figure.hidden).then(|| {
                    text!("Under a [good] [lattice] stands its matrix, with the rows $u$ and $v$. ")
                });
                text!("{}{}{}", part, captions, query.map(lattices::searched))
            }
            (true, true) => text!("Where does each [sail] meet the diagonal?"),
        }
    }

    fn sheet(&self, size: Size) -> Sheet {
        let shows = |layer: Layer| layer.is_shown(&self.figure.hidden);
        let sheet = |hides_answer: bool| {
            let sheet = Sheet::new(self.room.resized(size))
                .heading(self.heading(hides_answer))
                .subheading(self.is_exercise().then(task));
            let note = self.note(hides_answer);
            if shows(Layer::Legend) { sheet.note(note) } else { sheet }
        };
        let hides_answer = !shows(Layer::Answer);
        sheet(hides_answer).level_with(&sheet(!hides_answer))
    }

    /// The room that a sheet of this size leaves for its cells.
    fn body(&self, size: Size) -> Size {
        size - Size::new(MARGINS, self.sheet(size).overhead())
    }

    fn with_panels(&self, sheet: Sheet, tiling: Tiling, cells: Range<usize>) -> Scene {
        let lattices = &self.lattices[cells.clone()];
        sheet
            .with_body_of(tiling.height(lattices.len()))
            .scene(|body| self.panels.draw(body, tiling, lattices, cells.start))
    }

    fn lines(&self, grid: &Grid) -> Vec<Scene> {
        let list = List {
            all: &self.shown.all,
            filter: self.figure.list.filter,
            found: self.shown.found.as_ref(),
        };
        let lines = self.shown.forms.chunks(grid.columns as usize);
        lines.map(|forms| grid.line(list, forms, &self.figure.hidden, self.room)).collect()
    }

    /// As many lines as fit, in the middle of the room.
    fn with_lines(&self, sheet: Sheet, grid: &Grid, lines: &[Scene]) -> Scene {
        sheet.with_body_of(grid.line_height()).scene(|Body { scene, rect, legend, .. }| {
            let is_too_narrow = grid.width() > rect.width() + 0.5;
            let fitting = if is_too_narrow {
                0
            } else {
                ((rect.height() + 0.5) / grid.line_height()) as usize
            };
            if fitting < lines.len() {
                scene.report_missing(Missing::SomeThumbnails);
            }
            let left = rect.x0.max(rect.center().x - grid.width() / 2.0);
            rect.y1 = rect.y0;
            for line in lines.iter().take(fitting) {
                scene.insert(Point::new(left, rect.y1), line.clone());
                rect.y1 += grid.line_height();
            }
            if !Layer::Legend.is_shown(&self.figure.hidden) {
                legend.hide();
            }
        })
    }

    /// In as many columns as suit the shape of the room. The scene has that shape, but in a file it is
    /// as large as the cells need.
    pub fn in_pixels(&self) -> Scene {
        let room = self.room.size;
        let growth = |needed: Size| (needed.width / room.width).max(needed.height / room.height);
        if self.has_panels() {
            let tiling = |size: Size| self.panels.fitting(self.count(), self.body(size));
            let mut sizes =
                (0..if self.room.is_on_screen { 0 } else { 40 }).map(|k| room * 1.08_f64.powi(k));
            let size = sizes.find(|&size| tiling(size).plot >= USUAL_PLOT).unwrap_or(room);
            return self.with_panels(self.sheet(size), tiling(size), 0..self.count());
        }
        let count = self.count() as u64;
        let overhead = |width: f64| self.sheet(Size::new(width, 0.0)).overhead();
        let width = |grid: &Grid| (grid.width() + MARGINS).max(LEAST_WIDTH);
        let most_overhead = overhead(LEAST_WIDTH);
        let rough =
            |grid: &Grid| growth(Size::new(width(grid), grid.height(count) + most_overhead));
        let grid = (self.figure.across.map_or(1..=count, |across| across.into()..=across.into()))
            .map(|columns| self.cells.in_columns(USUAL_SIDE, columns))
            .min_by(|one, other| rough(one).total_cmp(&rough(other)))
            .expect("a gallery is not empty");
        let needed = Size::new(width(&grid), grid.height(count) + overhead(width(&grid)));
        let mut scene = Scene::new(room * growth(needed));
        let page = self.with_lines(self.sheet(needed), &grid, &self.lines(&grid));
        scene.insert(((scene.size - page.size) * 0.5).to_vec2().to_point(), page);
        scene
    }

    /// The text keeps its size, so the sails shrink instead, and then lose their captions.
    pub fn on_paper(&self, height: Option<f64>) -> Scene {
        let width = self.room.size.width;
        let heights = height
            .map_or([TALLEST * width, PAGE_HEIGHT.max(TALLEST * width)], |height| [height; 2]);
        let [low, high] = heights.map(|height| self.body(Size::new(width, height)));
        let sheet = |body: f64| {
            let sheet = self.sheet(self.room.size);
            if height.is_some() { sheet } else { sheet.around_body_of(body) }
        };
        if self.has_panels() {
            let usual = self.panels.usual(self.count(), high.width, high.height);
            let fits = height.is_none() && usual.height(self.count()) <= high.height;
            let tiling = if fits { usual } else { self.panels.fitting(self.count(), high) };
            return self.with_panels(sheet(tiling.height(self.count())), tiling, 0..self.count());
        }
        let count = self.count() as u64;
        let most = if height.is_some() { 240 } else { 120 };
        let tries = [
            (Detail::MatrixAndBasis, low),
            (Detail::Matrix, low),
            (Detail::Matrix, high),
            (Detail::Nothing, low),
        ];
        let grid = tries
            .into_iter()
            .find_map(|(detail, body)| self.cells.fitting(detail, most, count, body))
            .unwrap_or_else(|| self.cells.smallest(low.width));
        self.with_lines(sheet(grid.height(count)), &grid, &self.lines(&grid))
    }

    /// Each page has the heading and the notes.
    pub fn on_pages(&self) -> Option<Vec<Scene>> {
        let body = self.body(self.room.size);
        let sheet = || self.sheet(self.room.size);
        let lines_of = |height: f64| (((body.height + 0.5) / height) as usize).max(1);
        if self.has_panels() {
            let tiling = self.panels.on_pages(self.count(), body);
            let each = tiling.columns * lines_of(tiling.cell.height);
            let page = |first: usize| {
                self.with_panels(sheet(), tiling, first..self.count().min(first + each))
            };
            return Some((0..self.count()).step_by(each).map(page).collect());
        }
        let on_one = self.cells.fitting(Detail::MatrixAndBasis, 120, self.count() as u64, body);
        let grid = on_one.or_else(|| self.cells.on_pages(body.width))?;
        let lines = self.lines(&grid);
        Some(
            lines
                .chunks(lines_of(grid.line_height()))
                .map(|lines| self.with_lines(sheet(), &grid, lines))
                .collect(),
        )
    }
}
