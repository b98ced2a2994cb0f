//! The rows of a list, with text that fits.

use std::ops::Range;

use egui::{Align2, Rect, Response, Sense, Ui, WidgetInfo, vec2};

use super::list::{BAR, Extent, LongList};
use crate::{
    gui::{
        style::{ROW, SMALL, colour},
        widgets::typeset::Typeset,
    },
    scene::{Fitted, Font, Role},
    text::{Markup, Text, ToText},
};

/// One row of a list, being drawn.
pub struct Row<'a> {
    ui: &'a Ui,
    rect: Rect,
    response: Response,
    is_shortened: bool,
}

impl<'a> Row<'a> {
    /// `name` is all that the row says, in full.
    pub fn new(ui: &'a Ui, rect: Rect, selected: bool, name: &Text) -> Self {
        // Named by its place on screen, so that scrolling leaves nothing behind in egui's memory.
        let response = ui.interact(rect, ui.scope_id().with(rect.top() as i32), Sense::CLICK);
        response
            .widget_info(|| WidgetInfo::selected(egui::Role::ListBoxOption, true, selected, name));
        if selected || response.hovered() {
            let visuals = ui.visuals();
            let fill = if selected {
                visuals.selection.bg_fill
            } else {
                visuals.widgets.hovered.weak_bg_fill
            };
            ui.painter().rect_filled(rect.shrink2(vec2(0.0, 0.5)), 4.0, fill);
        }
        Self { ui, rect, response, is_shortened: false }
    }

    /// Text from `span.start` to `span.end` pixels across, centred `down` pixels below the top.
    pub fn cell(&mut self, span: Range<f32>, down: f32, text: impl ToText, font: Font, role: Role) {
        self.is_shortened |= cell(self.ui, self.rect, span, down, text, font, role);
    }

    /// Shows `name` on hover if a number had to be shortened, and tells whether the row was clicked.
    pub fn finish(self, name: &Text) -> bool {
        let clicked = self.response.clicked();
        if self.is_shortened {
            self.response.on_hover_ui(|ui| {
                ui.set_max_width(480.0);
                super::body(ui, name.elided(300));
            });
        }
        clicked
    }
}

/// Tells whether the text had to be shortened.
fn cell(
    ui: &Ui,
    rect: Rect,
    span: Range<f32>,
    down: f32,
    text: impl ToText,
    font: Font,
    role: Role,
) -> bool {
    let width = f64::from(span.end.min(rect.width()) - span.start - 4.0);
    let Fitted { text, font, is_shortened } = font.fit_or_cut(&text.to_text().on_one_line(), width);
    let galley = Typeset::new(ui, &text, font, role).galley;
    let place = Align2::LEFT_CENTER.anchor_size(rect.min + vec2(span.start, down), galley.size());
    ui.painter().galley(place.min, galley, colour(ui, role));
    is_shortened
}

/// The names of columns, each given with the pixel at which it starts.
pub fn header(ui: &mut Ui, columns: &[(f32, impl ToText)]) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 16.0), Sense::hover());
    for (k, &(start, ref name)) in columns.iter().enumerate() {
        let end = columns.get(k + 1).map_or(rect.width(), |next| next.0);
        cell(ui, rect, start..end, 9.0, name, SMALL, Role::Muted);
    }
}

/// A list whose rows are one line of cells, which start at the given shares of the width.
/// Returns the row that was clicked.
pub fn table<const N: usize>(
    list: &mut LongList,
    ui: &mut Ui,
    name: &str,
    columns: [(f32, Markup); N],
    length: u64,
    selected: Option<u64>,
    cells: impl FnMut(u64) -> Option<([Text; N], Role)>,
) -> Option<u64> {
    let width = ui.available_width() - BAR - 2.0;
    let columns = columns.map(|(share, name)| (6.0 + share * width, name));
    header(ui, &columns);
    let extent = Extent { length, row_height: 26.0, selected };
    show_cells(list, ui, name, extent, cells, |row, i, text, role| {
        let end = columns.get(i + 1).map_or(row.rect.width(), |next| next.0);
        row.cell(columns[i].0..end, 13.0, text, ROW, role);
    })
}

/// A list of rows of cells, in which `put` sets cell number i. Returns the row that was clicked.
fn show_cells<const N: usize>(
    list: &mut LongList,
    ui: &mut Ui,
    name: &str,
    extent: Extent,
    mut cells: impl FnMut(u64) -> Option<([Text; N], Role)>,
    put: impl Fn(&mut Row, usize, &Text, Role),
) -> Option<u64> {
    let (selected, mut clicked) = (extent.selected, None);
    list.show(ui, name, extent, |ui, k, rect| {
        let Some((cells, role)) = cells(k) else { return };
        let name = Text::join(&cells, "  ");
        let mut row = Row::new(ui, rect, selected == Some(k), &name);
        for (i, text) in cells.iter().enumerate() {
            put(&mut row, i, text, role);
        }
        if row.finish(&name) {
            clicked = Some(k);
        }
    });
    clicked
}

/// The columns of a [`table`] of numbers, and a bound on those.
#[derive(Clone, Copy)]
pub struct Numbers<const N: usize> {
    pub columns: [(f32, Markup); N],
    pub largest: u64,
}

/// A [`table`] of numbers. If the largest would not fit in the first column, each number gets a line.
pub fn numbers<const N: usize>(
    list: &mut LongList,
    ui: &mut Ui,
    name: &str,
    Numbers { columns, largest }: Numbers<N>,
    length: u64,
    selected: Option<u64>,
    values: impl Fn(u64) -> Option<[u64; N]>,
) -> Option<u64> {
    const LINE: f32 = 16.0;
    let cells = |k: u64| Some((values(k)?.map(Text::number), Role::Ink));
    let largest = Text::number(largest);
    let room = columns.get(1).map_or(1.0, |second| second.0) * (ui.available_width() - BAR - 2.0);
    if !ROW.fit_or_cut(&largest, f64::from(room - 4.0)).is_shortened {
        return table(list, ui, name, columns, length, selected, cells);
    }
    let indent = columns.iter().map(|column| ROW.width(column.1) as f32).fold(0.0, f32::max) + 16.0;
    let extent = Extent { length, row_height: LINE * N as f32 + 12.0, selected };
    show_cells(list, ui, name, extent, cells, |row, i, text, role| {
        let down = 6.0 + LINE * (i as f32 + 0.5);
        row.cell(6.0..indent, down, columns[i].1, ROW, Role::Muted);
        row.cell(indent..row.rect.width(), down, text, ROW, role);
    })
}
