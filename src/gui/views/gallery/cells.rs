//! The Gallery as cells. Zooming narrows the runs in view, then the rows, and ends at the thumbnails.

use std::ops::Range;

use egui::{CursorIcon, Ui};

use crate::{
    figures::{
        CellsFigure,
        cells::{CellsLayout, rank_of, start_of},
    },
    gui::{
        model::{Command, Message, Selection, ViewContext},
        views::cloud_pane::preview,
        widgets::plot::{Gesture, Plot},
    },
    math::{DiagonalForm, Filter, Index, Lattice, Sublattices},
    notation::sentences,
    scene::Point,
    text::{Text, text},
};

/// Zooming in on this many lattices shows their thumbnails.
const FEW: u64 = 60;
/// With more runs in view than this, zooming and panning go by whole runs.
const MANY_RUNS: usize = 4;
/// A wheel turns smoothly; the picture follows once it has turned this far.
const NOTCH: f64 = 1.3;

#[derive(Default)]
pub struct Cells {
    /// The rows in view, and the n that they are for.
    pub zoom: Option<(Index, Range<u64>)>,
    /// The lattice at which to go on with the thumbnails, once the zoom is that close.
    pub close_up: Option<Lattice>,
    hovered: Option<Lattice>,
    /// The logarithm of the zoom, and the share of the height dragged, that are not yet applied.
    pending: [f64; 2],
}

/// `range` shrunk by `factor` about `pivot`, moved by a `share` of its length, and kept below `end`.
fn moved(range: &Range<u64>, pivot: u64, factor: f64, share: f64, end: u64) -> Range<u64> {
    let length = (range.end - range.start) as f64;
    let new_length = ((length / factor).round() as u64).clamp(1, end);
    let before = (pivot.saturating_sub(range.start) as f64 / factor) as u64;
    let start = pivot
        .saturating_sub(before)
        .saturating_add_signed((share * length).round() as i64)
        .min(end - new_length);
    start..start + new_length
}

/// The rows in view after a gesture.
fn steered(
    all: &Sublattices,
    rows: &Range<u64>,
    pivot: u64,
    factor: f64,
    share: f64,
) -> Range<u64> {
    let ranks = rank_of(all, rows.start) as u64..rank_of(all, rows.end - 1) as u64 + 1;
    if ranks.end - ranks.start <= MANY_RUNS as u64 {
        return moved(rows, pivot, factor, share, all.count(Filter::All));
    }
    let ranks =
        moved(&ranks, rank_of(all, pivot) as u64, factor, share, all.divisors().len() as u64);
    start_of(all, ranks.start as usize)..start_of(all, ranks.end as usize)
}

impl Cells {
    pub fn figure(&self, selection: &Selection) -> CellsFigure {
        let zoom = self.zoom.clone().filter(|(n, _)| *n == selection.n()).map(|(_, rows)| rows);
        CellsFigure { n: selection.n(), selected: Some(selection.lattice()), zoom }
    }

    pub fn command(&mut self, command: Command, cx: &ViewContext) {
        // The keys zoom about the selection, which no pixel stands for exactly.
        if let Some(gesture) = Gesture::of(command, Point::new(-1.0, -1.0)) {
            let (_, layout) =
                self.figure(cx.selection).picture(cx.selection.all(), None, cx.canvas);
            self.steer(gesture, &layout, cx.selection);
        }
    }

    fn steer(&mut self, gesture: Gesture, layout: &CellsLayout, selection: &Selection) {
        let Gesture::Move { drag, zoom, about } = gesture else { return self.zoom = None };
        let all = selection.all();
        let rows = self.figure(selection).rows(all);
        let selected = all.rows_before(Filter::All, selection.lattice().diagonal_form());
        let start_of_line = Point::new(layout.room().x0 + 1.0, about.y);
        let under = layout.row_at(all, about).or_else(|| layout.row_at(all, start_of_line));
        let pivot = under.unwrap_or(selected.clamp(rows.start, rows.end - 1));
        self.pending =
            [self.pending[0] + zoom.ln(), self.pending[1] - drag.y / layout.room().height()];
        let is_notch = self.pending[0].abs() >= NOTCH.ln();
        let factor =
            if is_notch { (2.0 * std::mem::take(&mut self.pending[0])).exp() } else { 1.0 };
        let next = steered(all, &rows, pivot, factor, self.pending[1]);
        if factor > 1.0 && rows.end - rows.start <= FEW {
            self.close_up = all.diagonal(Filter::All, pivot).map(DiagonalForm::lattice);
        } else if next != rows {
            (self.zoom, self.pending[1]) = (Some((all.index(), next)), 0.0);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let description = Text::join(sentences::census(cx.selection.all()), ", ");
        Plot::new("A cell for each lattice", description).show(ui, cx, |canvas, cx| {
            let (all, figure) = (cx.selection.all(), self.figure(cx.selection));
            let (scene, layout) = figure.picture(all, self.hovered, canvas.room);
            let lattice_in = |row: u64| Some(all.diagonal(Filter::All, row)?.lattice());
            canvas.is_moved = figure.rows(all) != (0..all.count(Filter::All));
            match canvas.gesture() {
                Some(gesture) => self.steer(gesture, &layout, cx.selection),
                None if canvas.response.dragged() => {}
                None => self.pending[1] = 0.0,
            }
            let pointer = canvas.pointer().filter(|_| !canvas.response.dragged());
            let hovered = pointer.and_then(|pointer| lattice_in(layout.row_at(all, pointer)?));
            if let Some(lattice) = hovered {
                canvas.cursor(CursorIcon::PointingHand);
                canvas.tooltip = Some(preview(lattice, &text!("Click to select it.")));
                if canvas.response.clicked() {
                    cx.send(Message::Select(lattice));
                }
            }
            self.hovered = hovered;
            scene
        });
    }
}
