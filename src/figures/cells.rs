//! All lattices of one index on one page: a run for each divisor e, good lattices first.
//!
//! Each lattice is a cell while they fit. Then each run is a band, and then runs are grouped. The
//! work goes with the number of divisors, and a pixel gives its row by arithmetic.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    kit::{
        caption,
        legend::Legend,
        style::{HEADING, LANDSCAPE, ONE_LINE, SMALL},
    },
};
use crate::{
    math::{Filter, Index, Lattice, Progress, Sublattices},
    notation::phrases,
    scene::{Align, Mark, Pen, Point, Rect, RectExt, Role, Scene, Shape, Size, Vec2},
    text::{Text, text},
};

/// The height that the labels of a run need.
const LABEL_LINE: f64 = 15.0;
const LEAST_CELL: f64 = 7.0;
const LARGEST_CELL: f64 = 30.0;
const TALLEST_BAND: f64 = 36.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellsFigure {
    pub n: Index,
    pub selected: Option<Lattice>,
    /// The rows of the diagonal order that the user has zoomed to.
    pub zoom: Option<Range<u64>>,
}

/// The rows in view of one run, or of several.
struct Block {
    ranks: Range<usize>,
    rows: Range<u64>,
    good: u64,
    rect: Rect,
}

/// Where everything is.
pub struct CellsLayout {
    blocks: Vec<Block>,
    /// The side of a cell, if lattices have one each.
    pitch: Option<f64>,
    room: Rect,
}

/// The rank of the divisor whose run holds a row.
pub fn rank_of(all: &Sublattices, row: u64) -> usize {
    all.diagonal(Filter::All, row).map_or(all.divisors().len() - 1, |form| all.rank(form.e()))
}

/// The first row of a run; past the last, the number of rows.
pub fn start_of(all: &Sublattices, rank: usize) -> u64 {
    if rank < all.divisors().len() {
        all.rows_before(Filter::All, all.class(rank).member(0))
    } else {
        all.count(Filter::All)
    }
}

fn good_before(all: &Sublattices, row: u64) -> u64 {
    all.diagonal(Filter::All, row)
        .map_or(all.count(Filter::Good), |form| all.rows_before(Filter::Good, form))
}

fn clipped(all: &Sublattices, ranks: &Range<usize>, rows: &Range<u64>) -> Range<u64> {
    start_of(all, ranks.start).max(rows.start)..start_of(all, ranks.end).min(rows.end)
}

/// The row a share of the way through some.
fn row_at(rows: &Range<u64>, share: f64) -> u64 {
    (rows.start + ((rows.end - rows.start) as f64 * share) as u64).min(rows.end - 1)
}

impl CellsLayout {
    fn new(all: &Sublattices, rows: &Range<u64>, room: Rect) -> Self {
        let ranks = rank_of(all, rows.start)..rank_of(all, rows.end - 1) + 1;
        let groups = ranks.len().min(((room.height() / LABEL_LINE) as usize).max(1));
        let block = |k: usize| {
            let ranks = ranks.start + k * ranks.len() / groups
                ..ranks.start + (k + 1) * ranks.len() / groups;
            let rows = clipped(all, &ranks, rows);
            Block {
                good: good_before(all, rows.end) - good_before(all, rows.start),
                ranks,
                rows,
                rect: room,
            }
        };
        let mut blocks: Vec<Block> = (0..groups).map(block).collect();
        let height = |block: &Block, pitch: f64| {
            let lines = (block.rows.end - block.rows.start)
                .div_ceil(((room.width() / pitch) as u64).max(1));
            (lines as f64 * pitch + 0.25 * pitch).max(LABEL_LINE)
        };
        let mut pitches = (LEAST_CELL as u8..=LARGEST_CELL as u8)
            .rev()
            .map(f64::from)
            .filter(|_| groups == ranks.len());
        let pitch = pitches.find(|&pitch| {
            blocks.iter().map(|block| height(block, pitch)).sum::<f64>() <= room.height()
        });
        let mut top = room.y0;
        for block in &mut blocks {
            let bottom = top
                + pitch.map_or((room.height() / groups as f64).min(TALLEST_BAND), |pitch| {
                    height(block, pitch)
                });
            block.rect = Rect { y0: top, y1: bottom, ..room };
            top = bottom;
        }
        Self { blocks, pitch, room }
    }

    pub const fn room(&self) -> Rect {
        self.room
    }

    fn columns(&self, pitch: f64) -> u64 {
        ((self.room.width() / pitch) as u64).max(1)
    }

    /// The middle of the first line of a block.
    fn first_line(&self, block: &Block) -> f64 {
        self.pitch.map_or(block.rect.center().y, |pitch| {
            block.rect.y0 + pitch.max(LEAST_CELL + 2.0) / 2.0
        })
    }

    /// Where a row of the diagonal order is, if it is in view.
    pub fn place(&self, all: &Sublattices, row: u64) -> Option<Point> {
        let block = self.blocks.iter().find(|block| block.rows.contains(&row))?;
        let offset = row - block.rows.start;
        Some(if let Some(pitch) = self.pitch {
            Point::new(
                block.rect.x0 + ((offset % self.columns(pitch)) as f64 + 0.5) * pitch,
                self.first_line(block) + (offset / self.columns(pitch)) as f64 * pitch,
            )
        } else {
            let good = good_before(all, row) - good_before(all, block.rows.start);
            let before = if good_before(all, row + 1) > good_before(all, row) {
                good
            } else {
                block.good + offset - good
            };
            let share = (before as f64 + 0.5) / (block.rows.end - block.rows.start) as f64;
            Point::new(block.rect.x0 + share * block.rect.width(), block.rect.center().y)
        })
    }

    /// The row under a pixel.
    pub fn row_at(&self, all: &Sublattices, pointer: Point) -> Option<u64> {
        let block = self.blocks.iter().find(|block| block.rect.contains(pointer))?;
        let (across, length) = (pointer.x - block.rect.x0, block.rows.end - block.rows.start);
        if let Some(pitch) = self.pitch {
            let (column, line) = (
                (across / pitch) as u64,
                ((pointer.y - self.first_line(block)) / pitch + 0.5) as u64,
            );
            let offset = line * self.columns(pitch) + column;
            return (column < self.columns(pitch) && offset < length)
                .then_some(block.rows.start + offset);
        }
        // A band has its good lattices first, and then its bad ones, each in their order.
        let (offset, good) =
            (row_at(&(0..length), across / block.rect.width()), good_before(all, block.rows.start));
        let form = match offset.checked_sub(block.good) {
            None => all.diagonal(Filter::Good, good + offset),
            Some(bad) => all.diagonal(Filter::Bad, block.rows.start - good + bad),
        };
        Some(all.rows_before(Filter::All, form?))
    }

    fn draw_cells(&self, scene: &mut Scene, all: &Sublattices, pitch: f64) {
        let (mut good, mut bad) = (Vec::new(), Vec::new());
        for block in &self.blocks {
            let places = block
                .rows
                .clone()
                .take(self.columns(pitch) as usize)
                .filter_map(|row| self.place(all, row));
            let first_line: Vec<Point> = places.collect();
            for offset in 0..block.rows.end - block.rows.start {
                let at = first_line[offset as usize % first_line.len()]
                    + Vec2::new(0.0, (offset / self.columns(pitch)) as f64 * pitch);
                if offset < block.good {
                    good.push(Rect::around(at, 0.4 * pitch));
                } else {
                    bad.push(at);
                }
            }
        }
        scene.bars(good, Role::Good, 0.65);
        scene.marks(bad, Mark::new(Shape::Diamond, 0.36 * pitch, Role::Bad));
    }

    /// The good part is a bar. The bad part is a line, with diamonds along it.
    fn draw_bands(&self, scene: &mut Scene) {
        let (mut bars, mut diamonds) = (Vec::new(), Vec::new());
        for Block { rows, good, rect, .. } in &self.blocks {
            let (length, y) = (rows.end - rows.start, rect.center().y);
            let split = rect.x0 + rect.width() * *good as f64 / length as f64;
            if *good > 0 {
                bars.push(Rect {
                    x1: split.max(rect.x0 + 1.5),
                    ..rect.without_margins(0.0, 0.15 * rect.height(), 0.0, 0.15 * rect.height())
                });
            }
            if *good < length {
                scene.line(
                    &[Point::new(split, y), Point::new(rect.x1, y)],
                    Pen::solid(Role::Bad, 1.5),
                );
                let count = ((rect.x1 - split) / 24.0) as u16;
                diamonds.extend((0..=count).map(|k| Point::new(rect.x1 - 24.0 * f64::from(k), y)));
            }
        }
        scene.bars(bars, Role::Good, 0.65);
        scene.marks(diamonds, Mark::new(Shape::Diamond, 3.4, Role::Bad));
    }
}

impl CellsFigure {
    /// The rows in view.
    pub fn rows(&self, all: &Sublattices) -> Range<u64> {
        let total = all.count(Filter::All);
        self.zoom
            .clone()
            .filter(|rows| rows.start < rows.end && rows.end <= total)
            .unwrap_or(0..total)
    }

    pub fn layout(&self, all: &Sublattices, size: Size) -> CellsLayout {
        let n = Text::number(self.n);
        let [left, right] = [text!("$e = {n}$", n), text!("{n}0 [good]", n)]
            .map(|label| (SMALL.width(&label) + 26.0).min(0.27 * size.width));
        CellsLayout::new(
            all,
            &self.rows(all),
            size.to_rect().without_margins(left, ONE_LINE + 8.0, right, Legend::height(size) + 8.0),
        )
    }

    pub fn picture(
        &self,
        all: &Sublattices,
        layout: &CellsLayout,
        hovered: Option<Lattice>,
        size: Size,
    ) -> Scene {
        let (mut scene, mut legend, rows) = (Scene::new(size), Legend::default(), self.rows(all));
        let (whole, total) =
            (size.to_rect().without_margins(10.0, 0.0, 6.0, 2.0), all.count(Filter::All));
        let count = phrases::counted(total, "lattice", "lattices");
        let which = if rows == (0..total) {
            text!("The {count}", count)
        } else {
            text!("{} of the {count}", rows.end - rows.start, count)
        };
        caption::heading(&mut scene, whole, text!("{which} of [index] {}", self.n, which), HEADING);
        match layout.pitch {
            Some(pitch) => layout.draw_cells(&mut scene, all, pitch),
            None => layout.draw_bands(&mut scene),
        }
        for block in &layout.blocks {
            let line = |left: f64, right: f64| Rect {
                x0: left,
                x1: right,
                y0: layout.first_line(block),
                y1: layout.first_line(block),
            };
            let sign = if block.ranks.len() > 1 { text!(" ≤ ") } else { text!(" = ") };
            let e = Text::number(all.divisors()[block.ranks.end - 1]);
            caption::line(
                &mut scene,
                line(2.0, block.rect.x0 - 8.0),
                Align::Right,
                text!("$e${sign}{e}", sign, e),
                SMALL,
                Role::Ink,
            );
            // The theorem's term, whatever part of the run is in view.
            let [before, after] = [block.ranks.start, block.ranks.end]
                .map(|rank| good_before(all, start_of(all, rank)));
            if after > before {
                caption::line(
                    &mut scene,
                    line(block.rect.x1 + 10.0, size.width - 2.0),
                    Align::Left,
                    text!("{} [good]", after - before),
                    SMALL,
                    Role::Good,
                );
            }
        }
        for (lattice, role) in [(self.selected, Role::Ink), (hovered, Role::Accent)] {
            let row = lattice
                .filter(|lattice| lattice.index() == self.n)
                .map(|lattice| all.rows_before(Filter::All, lattice.diagonal_form()));
            if let Some(at) = row.and_then(|row| layout.place(all, row)) {
                scene.frame(
                    Rect::around(at, layout.pitch.map_or(6.0, |pitch| 0.55 * pitch)),
                    Pen::solid(role, 2.0),
                );
            }
        }
        legend.key(Mark::new(Shape::Square, 4.5, Role::Good), "good");
        legend.key(Mark::new(Shape::Diamond, 4.0, Role::Bad), "bad");
        if layout.blocks.iter().any(|block| block.ranks.len() > 1) {
            legend.note("A band joins several divisors, and shows their shares");
        } else if layout.pitch.is_none() {
            legend.note(text!("A band shows the shares among the $e$ [lattice]s"));
        }
        if rows != (0..total) {
            legend.note("Counts are for whole runs, also where only a part shows");
        }
        let under = layout.blocks.last().map_or(whole.y0, |block| block.rect.y1) + 6.0;
        legend.draw(&mut scene, Rect { y0: under, ..whole });
        scene
    }
}

impl Figure for CellsFigure {
    type Computed = Sublattices;

    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    fn compute(&self, _: &Progress) -> Result<Sublattices, Error> {
        Ok(Sublattices::new(self.n))
    }

    fn scene(&self, all: &Sublattices, size: Size) -> Scene {
        self.picture(all, &self.layout(all, size), None, size)
    }

    fn aspect(&self) -> f64 {
        if self.n.factors().divisors().len() > 12 { 1.1 } else { LANDSCAPE }
    }

    fn file_stem(&self) -> String {
        format!("cells n{}", self.n)
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Cells(self)
    }
}
