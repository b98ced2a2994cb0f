//! The whole map: all lattices of one index with their matrices, grouped by the terms of the theorem.

pub mod grid;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use self::grid::{Cells, Detail, Grid};
use super::{
    Error, Figure, Focus,
    framing::Framing,
    kit::{Body, sheet::Sheet, style::LANDSCAPE},
};
use crate::{
    figures::ListChoice,
    math::{
        DiagonalForm, Filter, Index, Lattice, Progress, Sublattices, examples,
        search::{Found, List},
    },
    notation::{sentences, stream::RowSpan},
    scene::{Missing, Paper, Point, Room, Scene, Size},
    text::text,
};

/// The most thumbnails in one exported gallery.
pub const MAX_THUMBNAILS: u64 = 1000;
/// A gallery of more lattices is drawn in part, unless more are asked for.
pub const DRAWN_WHOLE: u64 = 200;
/// The margins of a sheet, on both sides together.
const MARGINS: f64 = 20.0;
/// The side of a sail in a file whose size is in pixels, and the least width of such a file.
const USUAL_SIDE: f64 = 104.0;
const LEAST_WIDTH: f64 = 560.0;
/// With no given height, a gallery may be as high as the text of a page, or this many times its width.
const PAGE_HEIGHT: f64 = 800.0;
const TALLEST: f64 = 1.4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GalleryFigure {
    pub n: Index,
    #[serde(flatten)]
    pub list: ListChoice,
    /// Which of those a file holds.
    pub skip: u64,
    pub limit: Option<u64>,
    pub framing: Framing,
    pub selected: Option<Lattice>,
    /// The first lattice on screen, once the user has scrolled away from the selected one.
    pub top: Option<u64>,
    /// That of a thumbnail on screen, unless they are fitted to the window.
    pub side: Option<u16>,
}

impl Default for GalleryFigure {
    fn default() -> Self {
        Self {
            n: examples::GOOD.index(),
            list: ListChoice::default(),
            skip: 0,
            limit: Some(DRAWN_WHOLE),
            framing: Framing::Auto,
            selected: None,
            top: None,
            side: None,
        }
    }
}

/// The lattices in a gallery.
pub struct Shown {
    all: Sublattices,
    found: Option<Found>,
    rows: Range<u64>,
    forms: Vec<DiagonalForm>,
}

/// What `--skip` and `--limit` leave of a list, unless that is nothing.
pub fn rows_of(span: RowSpan, length: u64) -> Result<Range<u64>, Error> {
    let rows = Some(span.of(length)).filter(|rows| !rows.is_empty());
    rows.ok_or(if length == 0 { Error::EmptyList } else { Error::EmptyGallery(length) })
}

/// Some cells of a gallery. Unless the list was searched, they are in diagonal order.
pub fn forms(list: List, rows: Range<u64>) -> Vec<DiagonalForm> {
    if list.found.is_some() {
        return rows.map_while(|row| list.get(row)).map(Lattice::diagonal_form).collect();
    }
    list.all.diagonal_from(list.filter, rows.start).zip(rows).map(|(form, _)| form).collect()
}

/// The cell of a lattice, if it has one.
pub fn position(list: List, lattice: Lattice) -> Option<u64> {
    let row = list.position(lattice)?;
    Some(if list.found.is_some() {
        row
    } else {
        list.all.rows_before(list.filter, lattice.diagonal_form())
    })
}

impl GalleryFigure {
    /// The rows that it shows of a list of this length.
    fn rows(&self, total: u64) -> Result<Range<u64>, Error> {
        let skip = self.top.filter(|_| total > DRAWN_WHOLE).unwrap_or(self.skip);
        let rows = rows_of(RowSpan { skip, limit: self.limit }, total)?;
        match rows.end - rows.start {
            ..=MAX_THUMBNAILS => Ok(rows),
            count => Err(Error::GalleryTooLarge(count)),
        }
    }

    const fn start_again(&mut self) {
        self.skip = 0;
        self.top = None;
    }

    /// With the theorem for its heading.
    fn sheet(&self, Shown { all, found, rows, .. }: &Shown, cells: Cells, room: Room) -> Sheet {
        let total = found.as_ref().map_or(all.count(self.list.filter), |found| found.total);
        let theorem = text!("$n = {}$: {}", all.index(), sentences::theorem(all, 6));
        let lattices = match self.list.filter {
            Filter::Good => text!("[Good] [lattice]s"),
            Filter::Bad => text!("[Bad] [lattice]s"),
            Filter::All | Filter::Coprime => text!("[Lattice]s"),
        };
        let part = (*rows != (0..all.count(Filter::All))).then(|| {
            text!("{lattices} {} to {} of {total}. ", rows.start + 1, rows.end, lattices, total)
        });
        Sheet::new(room).heading(theorem).note(text!(
            "{}{}",
            part,
            cells.note(found.as_ref().map(|found| &found.query))
        ))
    }

    /// As many lines as fit, in the middle of the room.
    fn page(&self, shown: &Shown, grid: &Grid, sheet: Sheet) -> Scene {
        let list = List { all: &shown.all, filter: self.list.filter, found: shown.found.as_ref() };
        let lines: Vec<Scene> = shown
            .forms
            .chunks(grid.columns as usize)
            .map(|forms| grid.line(list, forms, sheet.room))
            .collect();
        sheet.with_body_of(grid.line_height()).scene(|Body { scene, rect, .. }| {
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
        })
    }
}

impl Figure for GalleryFigure {
    type Computed = Shown;
    type Picture = Scene;

    fn focus(&self) -> Focus {
        Focus::among(self.n, self.selected)
    }

    fn follow(&mut self, lattice: Lattice) {
        if self.selected.replace(lattice) != Some(lattice) {
            let mut list = self.list.clone();
            list.follow(lattice);
            self.set_list(list);
        }
        if std::mem::replace(&mut self.n, lattice.index()) != self.n {
            self.start_again();
        }
    }

    fn filter(&self) -> Filter {
        self.list.filter
    }

    fn list(&self) -> Option<&ListChoice> {
        Some(&self.list)
    }

    /// Another list starts at its selected lattice.
    fn set_list(&mut self, list: ListChoice) {
        if std::mem::replace(&mut self.list, list) != self.list {
            self.start_again();
        }
    }

    fn check(&self) -> Result<(), Error> {
        self.list.query()?;
        // The window can say that a list is empty, and only its search can tell how long it is.
        match Sublattices::new(self.n).count(self.list.filter) {
            total @ 1.. if self.list.is_plain() => self.rows(total).map(drop),
            _ => Ok(()),
        }
    }

    fn is_quick(&self) -> bool {
        self.list.is_plain() || self.n.get() <= super::FEW
    }

    fn compute(&self, progress: &Progress) -> Result<Shown, Error> {
        let all = Sublattices::new(self.n);
        let (filter, query) = (self.list.filter, self.list.query()?);
        let wanted = self.skip.max(self.top.unwrap_or(0)).saturating_add(MAX_THUMBNAILS);
        let search = || query.search(&all, filter, 0..all.count(filter), Some(wanted), progress);
        let found = (!self.list.is_plain()).then(search).transpose()?;
        let rows = self.rows(found.as_ref().map_or(all.count(filter), |found| found.total))?;
        let forms = forms(List { all: &all, filter, found: found.as_ref() }, rows.clone());
        Ok(Shown { all, found, rows, forms })
    }

    /// In as many columns as suit the shape of the room. The scene has that shape, but is as large
    /// as the cells need.
    fn picture(&self, shown: &Shown, room: Room) -> Scene {
        let cells = Cells::holding(self.n, self.framing, &shown.forms, room);
        let count = shown.forms.len() as u64;
        let overhead =
            |width: f64| self.sheet(shown, cells, room.resized(Size::new(width, 0.0))).overhead();
        let width = |grid: &Grid| (grid.width() + MARGINS).max(LEAST_WIDTH);
        let growth =
            |needed: Size| (needed.width / room.size.width).max(needed.height / room.size.height);
        let most_overhead = overhead(LEAST_WIDTH);
        let rough =
            |grid: &Grid| growth(Size::new(width(grid), grid.height(count) + most_overhead));
        let grid = (1..=count)
            .map(|columns| cells.in_columns(USUAL_SIDE, columns))
            .min_by(|one, other| rough(one).total_cmp(&rough(other)))
            .expect("a gallery is not empty");
        let needed = Size::new(width(&grid), grid.height(count) + overhead(width(&grid)));
        let mut scene = Scene::new(room.size * growth(needed));
        let page = self.page(shown, &grid, self.sheet(shown, cells, room.resized(needed)));
        scene.insert(((scene.size - page.size) * 0.5).to_vec2().to_point(), page);
        scene
    }

    /// The text keeps its size, so the sails shrink instead, and then lose their captions.
    fn on_paper(&self, shown: &Shown, paper: Paper) -> Scene {
        let room = paper.room(0.0);
        let cells = Cells::holding(self.n, self.framing, &shown.forms, room);
        let count = shown.forms.len() as u64;
        let sheet = self.sheet(shown, cells, room);
        let body = |height: f64| Size::new(paper.width - MARGINS, height - sheet.overhead());
        let heights = match paper.height {
            Some(height) => [height; 2],
            None => [TALLEST * paper.width, PAGE_HEIGHT.max(TALLEST * paper.width)],
        };
        let most = if paper.height.is_some() { 240 } else { 120 };
        let tries = [
            (Detail::MatrixAndBasis, heights[0]),
            (Detail::Matrix, heights[0]),
            (Detail::Matrix, heights[1]),
            (Detail::Nothing, heights[0]),
        ];
        let grid = tries
            .into_iter()
            .find_map(|(detail, height)| cells.fitting(detail, most, count, body(height)))
            .unwrap_or_else(|| cells.smallest(paper.width - MARGINS));
        let sheet =
            if paper.height.is_some() { sheet } else { sheet.around_body_of(grid.height(count)) };
        self.page(shown, &grid, sheet)
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("gallery n{}", self.n)
    }
}
