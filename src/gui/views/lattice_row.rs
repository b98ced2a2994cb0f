//! One row of a list of lattices: a small sail, its basis, and its matrix or diagonal point.

use egui::{Align, Ui, vec2};

use super::inspector::badge;
use crate::{
    figures::{
        framing::Framing,
        sail::{Layer, sketch},
    },
    gui::{
        style::{
            fonts::{CELL, ENTRY},
            measures::{GAP, MATRIX_ROW, TIGHT, WIDE},
        },
        widgets::{
            list::{BAR, Slot},
            paint,
            rows::{self, Heading, LazyText, Row},
        },
    },
    math::{Kind, Lattice, search::Order},
    notation::{lattices, phrases, sentences},
    scene::Role,
    text::{ToText, text},
};

const SKETCH: f32 = MATRIX_ROW - 6.0;
/// From this n on, a basis and a matrix side by side would be a wall of digits.
pub const LONG_N: u64 = 100_000;

/// What a row keeps where its basis and its matrix do not both fit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    Basis,
    Matrix,
}

/// What all rows of a list show.
#[derive(Clone, Copy)]
pub struct Columns {
    pub lead: Lead,
    pub framing: Framing,
    /// Its column stands between the basis and the matrix.
    pub order: Option<Order>,
    pub is_long: bool,
    pub hides_answer: bool,
}

/// Where the sorted column starts and ends, in a row that ends at `right`.
fn sorted_span(right: f32) -> [f32; 2] {
    [0.36, 0.68].map(|share| egui::lerp(SKETCH + WIDE..=right, share))
}

impl Columns {
    pub fn headings(self, ui: &mut Ui) {
        let Self { lead, order, is_long, .. } = self;
        let right = ui.available_width() - BAR - GAP;
        let [second, third] = match (lead, is_long) {
            (_, false) => ["Basis", "Matrix"],
            (Lead::Basis, true) => ["Basis", "Kind"],
            (Lead::Matrix, true) => ["Matrix", ""],
        };
        let columns = [
            (GAP, Align::Min, "Sail"),
            (SKETCH + WIDE, Align::Min, second),
            (right, Align::Max, third),
        ];
        let columns = columns.into_iter().filter(|(.., name)| !name.is_empty());
        let mut headings: Vec<Heading> =
            columns.map(|(at, align, name)| Heading { at, align, name: name.to_text() }).collect();
        if let Some(Order { column, descending }) = order {
            let name = text!("{} {}", column.heading(), if descending { "↓" } else { "↑" })
                .in_role(Role::Ink);
            headings.insert(2, Heading { at: sorted_span(right)[1], align: Align::Max, name });
        }
        rows::headings(ui, "Lattices", headings.into_iter());
        ui.add_space(-TIGHT);
    }

    /// Tells whether the row was clicked.
    pub fn row(self, ui: &Ui, slot: Slot, lattice: Lattice) -> bool {
        let Self { lead, framing, order, is_long, hides_answer } = self;
        if hides_answer {
            return unanswered(ui, slot, lattice);
        }
        let kind = lattice.kind();
        let n = lattice.index().get();
        let width = slot.rect.width();
        let mut row = Row::new(
            ui,
            slot,
            LazyText(|| {
                let sorted = order.map(|Order { column, .. }| {
                    text!("  {} {}", column.name(), lattices::value(lattice, column))
                });
                text!("{}  {}{}", phrases::basis(lattice), phrases::outcome(kind), sorted)
            }),
        );
        let corner = slot.rect.left_center() + vec2(TIGHT, -SKETCH / 2.0);
        paint::scene(
            ui,
            &sketch(lattice, SKETCH.into(), framing.square(lattice), &|layer| {
                !matches!(layer, Layer::Hull | Layer::Lattice)
            }),
            corner,
        );

        let left = SKETCH + WIDE;
        let right = width - GAP;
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
            let split =
                (right - ENTRY.width(&outcome) as f32 - 1.0).max(left + 0.42 * (width - left));
            let [value_start, value_end] = sorted_span(right);
            let [basis_end, split] =
                if order.is_some() { [value_start, value_end + TIGHT] } else { [split; 2] };
            if let Some(Order { column, .. }) = order {
                row.cell(
                    value_start..value_end,
                    0.0,
                    Align::Max,
                    &lattices::value(lattice, column),
                    ENTRY,
                    Role::Ink,
                );
            }
            // One setting serves all rows of an n.
            if n < 100 && order.is_none() {
                row.cell(
                    left..basis_end,
                    0.0,
                    Align::Min,
                    &phrases::basis(lattice),
                    CELL,
                    Role::Ink,
                );
            } else {
                for (vector, down) in lattice.basis().rows().into_iter().zip([-7.5, 7.5]) {
                    row.cell(
                        left..basis_end,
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
}

/// A row with the basis alone.
fn unanswered(ui: &Ui, slot: Slot, lattice: Lattice) -> bool {
    let right = slot.rect.width() - GAP;
    let mut row = Row::new(ui, slot, phrases::basis(lattice));
    for span in [TIGHT..TIGHT + SKETCH, right - SKETCH..right] {
        row.cell(span, 0.0, Align::Center, &"?".to_text(), CELL, Role::Muted);
    }
    row.cell(
        SKETCH + WIDE..right - WIDE - GAP,
        0.0,
        Align::Min,
        &phrases::basis(lattice).brief_from(7),
        CELL,
        Role::Ink,
    );
    row.finish(lattice.index().get() >= LONG_N, phrases::span(lattice))
}
