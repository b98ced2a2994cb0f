//! The rows of a list, with text that fits.

use std::ops::Range;

use egui::{Align, Align2, Response, Sense, Ui, pos2, vec2};

use super::{
    access,
    list::{BAR, Extent, LongList, Slot},
    typeset::Typeset,
};
use crate::{
    gui::{
        model::KeyUse,
        style::{
            Tone, colour,
            fonts::{CAPTION, CELL},
            measures::{GAP, MATRIX_ROW, RADIUS, TARGET, TEXT_ROW, TIGHT},
        },
    },
    notation::sentences,
    scene::{Font, Role},
    text::{Text, ToText},
};

/// One row of a list, being drawn.
pub struct Row<'a> {
    ui: &'a Ui,
    pub response: Response,
    is_shortened: bool,
}

impl<'a> Row<'a> {
    /// `name` is all that the row says, in full.
    pub fn new(ui: &'a Ui, slot: Slot, name: impl ToText) -> Self {
        let Slot { rect, row, length, is_selected, takes_focus } = slot;
        // The focus moves with the selection. Other rows are named by their place on screen, so that
        // scrolling leaves nothing behind in egui's memory.
        let response = if takes_focus {
            ui.interact(rect, ui.scope_id().with("stop"), Sense::click())
        } else {
            ui.interact(
                rect,
                ui.scope_id().with([rect.left() as i32, rect.top() as i32]),
                Sense::CLICK,
            )
        };
        access::name(&response, egui::Role::ListBoxOption, name);
        access::one_of(&response, row, length, is_selected);
        if is_selected {
            KeyUse::Nothing.claim(&response);
        }
        let inner = rect.shrink2(vec2(0.0, 1.0));
        if is_selected {
            ui.painter().rect_filled(inner, RADIUS, colour(ui, Tone::Selected));
            let bar = inner.shrink2(vec2(0.0, GAP)).with_max_x(inner.left() + 2.5);
            ui.painter().rect_filled(bar, TIGHT, colour(ui, Role::Good));
        } else if response.hovered() {
            ui.painter().rect_filled(inner, RADIUS, colour(ui, Tone::Hovered));
        }
        access::focus_ring(ui, &response, RADIUS);
        Self { ui, response, is_shortened: false }
    }

    /// Text within `span`, which counts from the row's left, and `down` from its middle.
    pub fn cell(
        &mut self,
        span: Range<f32>,
        down: f32,
        align: Align,
        text: &Text,
        font: Font,
        role: Role,
    ) {
        let rect = self.response.rect;
        let (left, right) = (rect.left() + span.start, rect.left() + span.end.min(rect.width()));
        // Of a long number by itself, the size says more than the two ends.
        let brief = Some(text.brief()).filter(|brief| brief == text);
        let brief = brief
            .or_else(|| text.ungrouped().parse().ok().map(sentences::rough_count))
            .unwrap_or_else(|| text.brief());
        let fitted = font.fit_or_cut(&brief, (right - left).into());
        self.is_shortened |= fitted.text != *text;
        let at = pos2(egui::lerp(left..=right, align.to_factor()), rect.center().y + down);
        Typeset::new(self.ui, &fitted.text, fitted.font, role).paint(
            self.ui,
            at,
            Align2([align, Align::Center]),
        );
    }

    /// Shows `whole` on hover if a number had to be shortened, and tells whether the row was clicked.
    pub fn finish(self, is_shortened: bool, whole: impl ToText) -> bool {
        let is_clicked = self.response.clicked();
        if (self.is_shortened || is_shortened) && self.response.hovered() {
            super::explain(self.response, whole);
        }
        is_clicked
    }
}

/// The name of a column.
pub struct Heading {
    /// From the left of the list to the edge by which it is aligned.
    pub at: f32,
    pub align: Align,
    pub name: Text,
}

pub fn headings(ui: &mut Ui, list: &str, headings: impl Iterator<Item = Heading>) {
    let (_, row) = ui.allocate_space(vec2(ui.available_width().max(0.0), TARGET - GAP));
    for (k, Heading { at, align, name }) in headings.enumerate() {
        let label = Typeset::new(ui, &name, CAPTION, Role::Muted);
        let rect = Align2([align, Align::Max])
            .anchor_size(row.left_bottom() + vec2(at, 0.0), label.size());
        label.paint(ui, rect.min, Align2::LEFT_TOP);
        let response = ui.interact(rect, ui.scope_id().with((list, k)), Sense::hover());
        access::name(&response, egui::Role::ColumnHeader, name);
    }
}

/// A list whose rows are one line of cells.
pub struct Table<const N: usize> {
    pub name: &'static str,
    /// Each with the share of the width at which it starts.
    pub columns: [(f32, Text); N],
    pub has_matrices: bool,
}

impl<const N: usize> Table<N> {
    pub const fn row_height(&self) -> f32 {
        if self.has_matrices { MATRIX_ROW } else { TEXT_ROW }
    }

    /// Returns the row that was clicked.
    pub fn show(
        &self,
        ui: &mut Ui,
        list: &mut LongList,
        length: u64,
        selected: Option<u64>,
        mut cells: impl FnMut(u64) -> Option<([Text; N], Role)>,
    ) -> Option<u64> {
        let width = ui.available_width() - BAR - GAP;
        let span = |i: usize| {
            GAP + self.columns[i].0 * width
                ..self.columns.get(i + 1).map_or(1.0, |next| next.0) * width + TIGHT
        };
        let names = self.columns.each_ref().map(|(_, name)| name.clone());
        let heading =
            |i: usize| Heading { at: span(i).start, align: Align::Min, name: names[i].clone() };
        headings(ui, self.name, (0..N).map(heading));
        let mut clicked = None;
        list.show(
            ui,
            self.name,
            Extent { length, row_height: self.row_height(), selected },
            |ui, slot| {
                let Some((cells, role)) = cells(slot.row) else { return };
                let whole = LazyText(|| {
                    Text::join(
                        names.iter().zip(&cells).map(|(name, cell)| name.clone() + ": " + cell),
                        "; ",
                    )
                });
                let mut row = Row::new(ui, slot, LazyText(|| Text::join(&cells, "  ")));
                access::amend(&row.response, |node| {
                    node.set_description(whole.to_text().to_string());
                });
                for (i, text) in cells.iter().enumerate() {
                    row.cell(span(i), 0.0, Align::Min, text, CELL, role);
                }
                clicked = clicked.or(row.finish(false, whole).then_some(slot.row));
            },
        );
        clicked
    }
}

/// Words that are put together only if someone asks for them.
pub struct LazyText<F>(pub F);

impl<F: Fn() -> Text> ToText for LazyText<F> {
    fn to_text(&self) -> Text {
        self.0()
    }
}
