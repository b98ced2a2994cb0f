//! A 2×2 matrix, set large.

use egui::{Ui, WidgetInfo};

use super::{line, paragraph};
use crate::{
    gui::style::BODY,
    math::Matrix,
    notation::phrases,
    scene::{Font, Role},
    text::{Text, text},
};

const ENTRIES: Font = Font::bold(22.0);

/// The rows have the colours of u and v, and their `names` beside them.
pub fn show(ui: &mut Ui, matrix: Matrix, names: [Text; 2]) {
    let names = names.map(|name| text!("← {name}", name));
    ui.horizontal_top(|ui| {
        let room = ui.available_width() - BODY.width(&names[0]) as f32 - 10.0;
        let set = ui.allocate_ui(egui::vec2(room.max(1.0), 0.0), |ui| {
            line(ui, phrases::coloured_rows(matrix), ENTRIES, Role::Ink)
        });
        set.inner.widget_info(|| {
            WidgetInfo::labeled(egui::Role::Label, true, text!("Matrix {matrix}", matrix))
        });
        ui.vertical(|ui| {
            let spare = set.inner.rect.height() / 2.0 - 19.0;
            ui.spacing_mut().item_spacing.y = spare.max(0.0);
            ui.add_space(spare / 2.0 + 3.0);
            for (name, role) in names.into_iter().zip([Role::U, Role::V]) {
                paragraph(ui, name, BODY, role);
            }
        });
    });
}
