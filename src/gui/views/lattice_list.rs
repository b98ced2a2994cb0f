//! A list of lattices, each with a small sail, its basis, and its matrix or diagonal point.

use egui::{Align, Ui, vec2};

use super::inspector::badge;
use crate::{
    figures::sail::{extent, sketch},
    gui::{
        model::{Command, ListExport, Message, ViewContext},
        style::{
            fonts::{ASIDE, CELL, CONTROL, ENTRY},
            measures::{GAP, MATRIX_ROW, SHORT_FIELD, TIGHT, WIDE},
        },
        widgets::{
            self, Button, copy,
            field::Field,
            list::{Extent, LongList, Slot},
            paint,
            rows::{LazyText, Row},
        },
    },
    math::{Filter, Kind, Lattice},
    notation::{phrases, read_count, sentences},
    scene::{Axes, Role},
    text::{ToText, text},
};

pub const FILTERS: [(Filter, &str); 3] =
    [(Filter::All, "All"), (Filter::Good, "Good"), (Filter::Bad, "Bad")];
const SKETCH: f32 = MATRIX_ROW - 6.0;
/// From this n on, a basis and a matrix side by side would be a wall of digits.
const LONG_N: u64 = 100_000;
/// Up to this n, a sketch shows the whole sail.
const SMALL_N: u64 = 30;

/// What a row keeps where its basis and its matrix do not both fit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    Basis,
    Matrix,
}

#[derive(Default)]
pub struct LatticeList {
    list: LongList,
    row: Field,
}

impl LatticeList {
    /// Moves the selection through the list.
    pub fn command(&self, command: Command, cx: &mut ViewContext, filter: Filter) {
        let all = cx.selection.all();
        let row = self.list.moved(
            command,
            all.position(filter, cx.selection.lattice()),
            all.count(filter),
        );
        select(cx, filter, row);
    }

    /// The bottom of its panel. `table` gets the length of the list and the selected row.
    pub fn footer(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        filter: Filter,
        table: impl Fn(u64, u64) -> ListExport,
    ) {
        let all = cx.selection.all();
        let (length, selected) = (all.count(filter), all.position(filter, cx.selection.lattice()));
        if length > 0 {
            let mut typed = None;
            copy::footer(
                ui,
                cx,
                |ui| typed = self.go_to_row(ui, selected, length),
                || table(length, selected.unwrap_or(0)),
            );
            select(cx, filter, typed);
        }
    }

    /// "Row 7 of 28", which opens a field for the number. Rows count from 1 on screen.
    fn go_to_row(&mut self, ui: &mut Ui, row: Option<u64>, length: u64) -> Option<u64> {
        let (number, mut typed) = (row.map(|row| row + 1).to_text(), None);
        let label = match row {
            None => phrases::counted(length, "row", "rows"),
            Some(_) if length < 100_000 => text!("Row {number} of {length}", number, length),
            Some(_) => text!("Row {number}", number),
        };
        ui.add_space(-GAP);
        Button::new(label).quiet().named("Go to a row").menu(ui, |ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            ui.set_width(3.0 * SHORT_FIELD);
            widgets::exact(
                ui,
                text!("Go to a row, from 1 to {length}", length),
                ASIDE,
                Role::Muted,
            );
            if !self.row.is_in_use() && ui.memory(|memory| memory.focused().is_none()) {
                self.row.focus();
            }
            let read = |text: &str| read_count(text, "the row", 1, length);
            typed = self.row.styled(CONTROL, Align::Min).show(
                ui,
                "Go to row",
                &number,
                ui.available_width(),
                read,
            );
            self.row.complain(ui);
            if typed.is_some() {
                ui.close();
            }
        });
        typed.map(|row| row - 1)
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, filter: Filter, lead: Lead) {
        let all = cx.selection.all();
        let (length, selected) = (all.count(filter), all.position(filter, cx.selection.lattice()));
        if length == 0 {
            return widgets::aside(
                ui,
                text!(
                    "No [lattice] of this [index] is [bad]. The plot shows the only one there is."
                ),
            );
        }
        if selected.is_none() {
            let cause = if cx.selection.lattice().kind().is_good() {
                text!("its entries have a common factor")
            } else {
                text!("it is [bad], and has no matrix")
            };
            widgets::aside(ui, text!("The selected [lattice] is not listed: {cause}.", cause));
        }
        let mut chosen = None;
        self.list.show(
            ui,
            "Lattices",
            Extent { length, row_height: MATRIX_ROW, selected },
            |ui, slot| {
                if all
                    .get(filter, slot.row)
                    .is_some_and(|lattice| draw_row(ui, slot, lattice, lead))
                {
                    chosen = Some(slot.row);
                }
            },
        );
        select(cx, filter, chosen);
    }
}

fn select(cx: &mut ViewContext, filter: Filter, row: Option<u64>) {
    let lattice = row.and_then(|row| cx.selection.all().get(filter, row));
    cx.messages.extend(lattice.map(Message::Select));
}

/// Tells whether the row was clicked.
fn draw_row(ui: &Ui, slot: Slot, lattice: Lattice, lead: Lead) -> bool {
    let (kind, n, width) = (lattice.kind(), lattice.index().get(), slot.rect.width());
    let mut row = Row::new(
        ui,
        slot,
        LazyText(|| text!("{}  {}", phrases::basis(lattice), phrases::outcome(kind))),
    );
    let far = extent(kind.vectors());
    let reach = if n <= SMALL_N { n as f64 } else { 1.8 * far.x.max(far.y) as f64 };
    let corner = slot.rect.left_center() + vec2(TIGHT, -SKETCH / 2.0);
    paint::scene(ui, &sketch(lattice, SKETCH.into(), Axes::Linear, reach, &|_| false), corner);

    let (left, right, is_long) = (SKETCH + WIDE, width - GAP, n >= LONG_N);
    let (outcome, role) = match kind {
        _ if is_long && lead == Lead::Basis => {
            (badge(kind.is_good()) + if kind.is_good() { "good" } else { "bad" }, Role::Muted)
        }
        Kind::Good(reduced) => (sentences::rough_matrix(reduced.matrix()), Role::Ink),
        Kind::Bad(basis) => (badge(false) + basis.diagonal_point(), Role::Bad),
    };
    if is_long && lead == Lead::Matrix {
        row.cell(left..right, 0.0, Align::Min, &outcome, ENTRY, role);
    } else {
        let split = (right - ENTRY.width(&outcome) as f32 - 1.0).max(left + 0.42 * (width - left));
        // One setting serves all rows of an n.
        if n < 100 {
            row.cell(left..split, 0.0, Align::Min, &phrases::basis(lattice), CELL, Role::Ink);
        } else {
            for (vector, down) in lattice.basis().rows().into_iter().zip([-7.5, 7.5]) {
                row.cell(
                    left..split,
                    down,
                    Align::Min,
                    &vector.to_text().brief_from(7),
                    ENTRY,
                    Role::Ink,
                );
            }
        }
        row.cell(split..right, 0.0, Align::Max, &outcome, ENTRY, role);
    }
    row.finish(
        is_long,
        LazyText(|| {
            text!("{}\n{}", phrases::span(lattice), crate::notation::sentences::outcome(kind))
        }),
    )
}
