//! A 2×2 matrix, set as a matrix.

use egui::{Align2, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};

use crate::{
    figures::kit::caption::fitted,
    gui::style::{BODY, colour, font_id},
    math::Matrix,
    notation::text,
    scene::{Font, Role},
};

/// The rows have the colours of u and v, and their `names` beside them.
pub fn show(ui: &mut Ui, matrix: Matrix, names: [&str; 2]) {
    const PAD: f64 = 12.0;
    let entries = matrix.entries().map(|row| row.map(text::number));
    let names = names.map(|name| if name.is_empty() { String::new() } else { format!("← {name}") });
    let room = f64::from(ui.available_width()) - BODY.width(&names[0]) - 4.0 * PAD - 8.0;
    let widths = |size: f64| {
        [0, 1].map(|j| {
            Font::bold(size).width(&entries[0][j]).max(Font::bold(size).width(&entries[1][j]))
        })
    };
    let size = (room / widths(1.0).iter().sum::<f64>()).floor().clamp(11.0, 22.0);
    let squeeze = (room / widths(size).iter().sum::<f64>()).clamp(0.1, 1.0);
    let widths = widths(size).map(|width| (width * squeeze).max(width.min(room / 2.0)) + 0.5);
    let gap = if size > 16.0 { 22.0 } else { PAD };
    let (width, line) = ((widths[0] + widths[1] + gap + 2.0 * PAD) as f32, size as f32 + 12.0);

    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width().max(1.0), 2.0 * line), Sense::hover());
    let name = format!("Matrix {}", text::matrix(matrix));
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, &name));
    for (i, role) in [Role::U, Role::V].into_iter().enumerate() {
        let y = rect.top() + (i as f32 + 0.5) * line;
        for (j, centre) in
            [widths[0] / 2.0, widths[0] + gap + widths[1] / 2.0].into_iter().enumerate()
        {
            let (entry, font) = fitted(&entries[i][j], Font::bold(size), widths[j]);
            let at = pos2(rect.left() + (PAD + centre) as f32, y);
            ui.painter().text(at, Align2::CENTER_CENTER, entry, font_id(font), colour(ui, role));
        }
        ui.painter().text(
            pos2(rect.left() + width + 8.0, y),
            Align2::LEFT_CENTER,
            &names[i],
            font_id(BODY),
            colour(ui, role),
        );
    }
    for (edge, bulge) in [(rect.left() + 8.0, -7.0), (rect.left() + width - 8.0, 7.0)] {
        let along = (-8_i8..=8).map(|k| f32::from(k) / 8.0);
        let bracket =
            along.map(|t| pos2(edge + bulge * (1.0 - t * t), rect.center().y + t * (line - 2.0)));
        ui.painter().add(Shape::line(bracket.collect(), Stroke::new(1.6, colour(ui, Role::Ink))));
    }
    if squeeze < 1.0 {
        response.on_hover_text(text::matrix(matrix));
    }
}
