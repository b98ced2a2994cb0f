//! The Gallery as cells. Zooming narrows the runs in view, then the rows, and ends at the thumbnails.

use std::ops::Range;

use egui::{CursorIcon, Ui};

use crate::{
    figures::{
        CellsFigure, Figure, FigureKind,
        cells::{CellsLayout, rank_of, start_of},
    },
    gui::{
        model::{Command, Message, ViewContext},
        views::{Pane, cloud_plot::preview},
        widgets::{
            self,
            plot::{self, Gesture, Plot},
        },
    },
    math::{Filter, Sublattices},
    notation::sentences,
    scene::{Point, Role},
    text::{Text, text},
};

/// Zooming in on this many lattices shows their thumbnails.
const FEW: u64 = 60;
/// With more runs in view than this, zooming and panning go by whole runs.
const MANY_RUNS: usize = 4;
/// A wheel turns smoothly; the picture follows once it has turned this far.
const NOTCH: f64 = 1.3;

#[derive(Default)]
pub struct CellsPane {
    pub figure: CellsFigure,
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

impl Pane for CellsPane {
    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        super::command(command, cx, Filter::All);
        // The keys zoom about the selection, which no pixel stands for exactly.
        if let Some(gesture) = Gesture::of(command, Point::new(-1.0, -1.0)) {
            let (_, layout) = self.figure.picture(cx.selection.all(), cx.canvas);
            self.steer(gesture, &layout, cx);
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::details(ui, cx);
        widgets::stage(ui, |ui| {
            let notice = text!(
                "Each divisor $e$ has $e$ [lattice]s, whose first point on the diagonal is $(e, e)$. There are [good] ones from $e = √n$ on, and for larger $e$ nearly all are good."
            );
            super::header(ui, cx, &notice, |ui, cx, _| {
                plot::zoom_buttons(ui, cx, self.figure.zoom.is_some());
            });
            self.plot(ui, cx);
        });
    }
}

impl CellsPane {
    fn steer(&mut self, gesture: Gesture, layout: &CellsLayout, cx: &mut ViewContext) {
        let Gesture::Move { drag, zoom, about } = gesture else { return self.figure.zoom = None };
        let selection = cx.selection;
        let all = selection.all();
        let rows = self.figure.rows(all);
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
            cx.messages.extend(
                all.diagonal(Filter::All, pivot).map(|form| Message::Select(form.lattice())),
            );
            cx.send(Message::Switch(FigureKind::Gallery));
        } else if next != rows {
            self.figure.zoom = Some(next);
            self.pending[1] = 0.0;
        }
    }

    fn plot(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let description = Text::join(sentences::census(cx.selection.all()), ", ");
        Plot::new("A cell for each lattice", description).show(ui, cx, |canvas, cx| {
            let all = cx.selection.all();
            let (mut scene, layout) = self.figure.picture(all, canvas.room);
            let lattice_in = |row: u64| Some(all.diagonal(Filter::All, row)?.lattice());
            canvas.is_moved = self.figure.rows(all) != (0..all.count(Filter::All));
            match canvas.gesture() {
                Some(gesture) => self.steer(gesture, &layout, cx),
                None if canvas.response.dragged() => {}
                None => self.pending[1] = 0.0,
            }
            let pointer = canvas.pointer().filter(|_| !canvas.response.dragged());
            let hovered = pointer.and_then(|pointer| lattice_in(layout.row_at(all, pointer)?));
            if let Some(lattice) = hovered {
                layout.frame(&mut scene, all, lattice, Role::Accent);
                canvas.cursor(CursorIcon::PointingHand);
                canvas.tooltip = Some(preview(lattice, &text!("Click to select it.")));
                if canvas.response.clicked() {
                    cx.send(Message::Select(lattice));
                }
            }

            scene
        });
    }
}
