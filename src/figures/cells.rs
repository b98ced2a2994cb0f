//! All lattices of one index on one page: a run for each divisor e, good lattices first.
//!
//! Each lattice is a cell while they fit. Then each run is a band as long as its count, and then runs
//! are grouped. The work goes with the number of divisors, and a pixel gives its row by arithmetic.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::style::{LANDSCAPE, SMALL},
};
use crate::{
    figures::{
        Focus,
        kit::{Body, sheet::Sheet},
    },
    math::{Filter, Index, Lattice, Progress, Sublattices, examples},
    notation::{phrases, sentences},
    scene::{Align, Mark, Pen, Point, Rect, RectExt, Role, Room, Scene, Shape, Vec2},
    text::{Text, text},
};

/// The height that the labels of a run need.
const LABEL_LINE: f64 = 15.0;
const LEAST_CELL: f64 = 7.0;
const USUAL_CELL: f64 = 30.0;
const LARGEST_CELL: f64 = 84.0;
const TALLEST_BAND: f64 = 120.0;
/// A shorter band can still be pointed at over this many pixels.
const LEAST_TARGET: f64 = 6.0;
const GOOD_OPACITY: f32 = 0.65;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CellsFigure {
    pub n: Index,
    pub selected: Option<Lattice>,
    /// The rows of the diagonal order that the user has zoomed to.
    pub zoom: Option<Range<u64>>,
}

impl Default for CellsFigure {
    fn default() -> Self {
        Self { n: examples::GOOD.index(), selected: None, zoom: None }
    }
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
    /// The number of lattices in a band as wide as the room.
    longest: u64,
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

fn bad_count(count: u64) -> Text {
    text!("{} [bad]", sentences::rough_count(count))
}

impl CellsLayout {
    fn new(all: &Sublattices, rows: &Range<u64>, room: Rect, least_band: f64) -> Self {
        let ranks = rank_of(all, rows.start)..rank_of(all, rows.end - 1) + 1;
        let groups = ranks.len().min(((room.height() / least_band) as usize).max(1));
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
        let longest =
            blocks.iter().map(|block| block.rows.end - block.rows.start).max().unwrap_or(1);
        let mut pitches = (LEAST_CELL as u8..=LARGEST_CELL as u8)
            .rev()
            .map(f64::from)
            .filter(|_| groups == ranks.len())
            // Large cells are not worth a broken run.
            .filter(|&pitch| pitch <= USUAL_CELL || pitch * longest as f64 <= room.width());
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
        Self { blocks, pitch, longest, room }
    }

    /// The length of a band of so many lattices.
    fn length(&self, count: f64) -> f64 {
        count / self.longest as f64 * self.room.width()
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
            Point::new(block.rect.x0 + self.length(before as f64 + 0.5), block.rect.center().y)
        })
    }

    /// The row under a pixel.
    pub fn row_at(&self, all: &Sublattices, pointer: Point) -> Option<u64> {
        let block = self.blocks.iter().find(|block| block.rect.contains(pointer))?;
        let across = pointer.x - block.rect.x0;
        let length = block.rows.end - block.rows.start;
        if let Some(pitch) = self.pitch {
            let column = (across / pitch) as u64;
            let line = ((pointer.y - self.first_line(block)) / pitch + 0.5) as u64;
            let offset = line * self.columns(pitch) + column;
            return (column < self.columns(pitch) && offset < length)
                .then_some(block.rows.start + offset);
        }
        // A band has its good lattices first, and then its bad ones, each in their order.
        let band = self.length(length as f64);
        if across > band.max(LEAST_TARGET) {
            return None;
        }
        let offset = row_at(&(0..length), across / band);
        let good = good_before(all, block.rows.start);
        let form = match offset.checked_sub(block.good) {
            None => all.diagonal(Filter::Good, good + offset),
            Some(bad) => all.diagonal(Filter::Bad, block.rows.start - good + bad),
        };
        Some(all.rows_before(Filter::All, form?))
    }

    fn draw_cells(&self, scene: &mut Scene, all: &Sublattices, pitch: f64) {
        let mut good = Vec::new();
        let mut bad = Vec::new();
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
        scene.bars(good, Role::Good, GOOD_OPACITY);
        scene.marks(bad, Mark::new(Shape::Diamond, 0.36 * pitch, Role::Bad));
    }

    /// Frames a lattice, if it is in view.
    pub fn frame(&self, scene: &mut Scene, all: &Sublattices, lattice: Lattice, role: Role) {
        if let Some(at) = self.place(all, all.rows_before(Filter::All, lattice.diagonal_form())) {
            scene.frame(
                Rect::around(at, self.pitch.map_or(6.0, |pitch| 0.55 * pitch)),
                Pen::solid(role, 2.0),
            );
        }
    }

    /// The good part of each band, and then its bad part, all on one scale. Labels may go as far as `right`.
    fn draw_bands(&self, scene: &mut Scene, right: f64) {
        let mut good_parts = Vec::new();
        let mut bad_parts = Vec::new();
        for Block { rows, good, rect, .. } in &self.blocks {
            let count = rows.end - rows.start;
            let band = rect.inflate(0.0, -0.15 * rect.height());
            let [split, end] = [*good, count].map(|count| rect.x0 + self.length(count as f64));
            good_parts.extend((*good > 0).then_some(Rect { x1: split, ..band }));
            bad_parts.extend((*good < count).then_some(Rect { x0: split, x1: end, ..band }));
            // Most bad lattices are in bands too short to see.
            let words = bad_count(count - good);
            if *good < count && end + 10.0 + scene.font(SMALL).width(&words) < right {
                scene.text(
                    Point::new(end + 10.0, rect.center().y),
                    Align::Left,
                    words,
                    SMALL,
                    Role::Bad,
                );
            }
        }
        let bottom = self.blocks.last().map_or(self.room.y0, |block| block.rect.y1);
        scene.line(
            &[self.room.y0, bottom].map(|y| Point::new(self.room.x0 - 0.5, y)),
            Pen::solid(Role::Faint, 1.0),
        );
        scene.bars(good_parts, Role::Good, GOOD_OPACITY);
        scene.bars(bad_parts, Role::Bad, 1.0);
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

    fn draw(
        &self,
        Body { scene, rect, legend, .. }: &mut Body,
        all: &Sublattices,

        room: Room,
    ) -> CellsLayout {
        let rows = self.rows(all);
        let total = all.count(Filter::All);
        let size = scene.size;
        let width = |label: Text| {
            (room.font(SMALL).width(room.worded(label)) + 10.0).min(0.36 * size.width)
        };
        let steady = if room.is_on_screen && self.n.get() > 99_999 {
            114.0_f64.min(0.3 * size.width)
        } else {
            0.0
        };
        let left = width(text!("$e = {}$", self.n)).max(steady);
        // No count is longer than the total, or than the longest that is not rounded.
        let good = all.count(Filter::Good);
        let right = width(text!("{} good", sentences::rough_count(good | 1)))
            .max(width(text!("{} good", good.min(8_888_888))))
            + 4.0;
        // Long numbers on every line would be a wall.
        let least_band = if self.n.get() > 99_999_999 { 2.0 * LABEL_LINE } else { LABEL_LINE };
        let lay_out = |spare: f64| {
            CellsLayout::new(
                all,
                &rows,
                rect.without_margins(left, 3.0, right + spare, 6.0),
                least_band,
            )
        };
        let mut layout = lay_out(0.0);
        let end = layout.room.x1;
        // The longest band gets its labels first.
        let longest =
            layout.blocks.iter().find(|block| block.rows.end - block.rows.start == layout.longest);
        if let Some(bad) = longest
            .map(|block| layout.longest - block.good)
            .filter(|&bad| bad > 0 && layout.pitch.is_none())
        {
            layout = lay_out((width(bad_count(bad)) + 2.0).min(layout.room.width() / 2.0));
        }
        legend.bar(Role::Good, GOOD_OPACITY, text!("[good]"));
        if let Some(pitch) = layout.pitch {
            layout.draw_cells(scene, all, pitch);
            legend.key(Mark::new(Shape::Diamond, 4.0, Role::Bad), text!("[bad]"));
        } else {
            layout.draw_bands(scene, end);
            legend.area(Role::Bad, text!("[bad]"));
            legend.note(room.worded(text!(
                "A band’s length is its number of [lattice]s: the longest has {}",
                layout.longest
            )));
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
            scene.caption(
                line(2.0, block.rect.x0 - 8.0),
                Align::Right,
                room.worded(text!("$e${sign}{e}", sign, e)),
                SMALL,
                Role::Ink,
            );
            // The theorem's term, whatever part of the run is in view.
            let [before, after] = [block.ranks.start, block.ranks.end]
                .map(|rank| good_before(all, start_of(all, rank)));
            if after > before {
                scene.caption(
                    line(end + 10.0, size.width - 2.0),
                    Align::Left,
                    text!("{} [good]", sentences::rough_count(after - before)),
                    SMALL,
                    Role::Good,
                );
            }
        }
        if let Some(selected) = self.selected.filter(|lattice| lattice.index() == self.n)
            && room.is_on_screen
        {
            layout.frame(scene, all, selected, Role::Ink);
        }
        if layout.blocks.iter().any(|block| block.ranks.len() > 1) {
            legend.note(text!(
                "Each band has the divisors $e$ that are larger than those of the band above"
            ));
        }
        if rows != (0..total) {
            legend
                .note(text!("The counts of [good] [lattice]s include those that are out of view"));
        }
        rect.y1 = layout.blocks.last().map_or(rect.y0, |block| block.rect.y1) + 6.0;
        layout
    }
}

impl Figure for CellsFigure {
    type Computed = Sublattices;
    type Picture = (Scene, CellsLayout);

    fn focus(&self) -> Focus {
        Focus::among(self.n, self.selected)
    }

    fn follow(&mut self, lattice: Lattice) {
        self.selected = Some(lattice);
        if std::mem::replace(&mut self.n, lattice.index()) != self.n {
            self.zoom = None;
        }
    }

    fn compute(&self, _: &Progress) -> Result<Sublattices, Error> {
        Ok(Sublattices::new(self.n))
    }

    fn picture(&self, all: &Sublattices, room: Room) -> (Scene, CellsLayout) {
        let rows = self.rows(all);
        let total = all.count(Filter::All);
        let count = phrases::counted(total, text!("[lattice]"), text!("[lattice]s"));
        let which = if rows == (0..total) {
            text!("The")
        } else {
            text!("{} of the", rows.end - rows.start)
        };
        Sheet::new(room)
            .heading(text!("{which} {count} of [index] {}", self.n, which, count))
            .fill(|body| self.draw(body, all, room))
    }

    fn aspect(&self) -> f64 {
        if self.n.factors().divisors().len() > 12 { 1.1 } else { LANDSCAPE }
    }

    fn file_stem(&self) -> String {
        format!("cells n{}", self.n)
    }
}
