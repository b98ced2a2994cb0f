//! A 2×2 matrix, set as a matrix.

use egui::{Sense, Ui, WidgetInfo};

use super::paint;
use crate::{
    figures::kit::matrix::SetMatrix,
    gui::style::BODY,
    math::Matrix,
    notation::text,
    scene::{Align, Font, Point, Role, Scene, Size},
};

const ENTRIES: Font = Font::bold(22.0);

/// The rows have the colours of u and v, and their `names` beside them.
pub fn show(ui: &mut Ui, matrix: Matrix, names: [&str; 2]) {
    let names = names.map(|name| format!("← {name}"));
    let width = f64::from(ui.available_width()).max(1.0);
    let set =
        SetMatrix::new(matrix, ENTRIES, width - BODY.width(&names[0]) - 12.0).coloured_by_row();
    let mut scene = Scene::new(Size::new(width, set.size().height + 6.0));
    let middle = scene.size.height / 2.0;
    set.draw(&mut scene, Point::new(set.size().width / 2.0 + 2.0, middle));
    for (name, (side, role)) in names.into_iter().zip([(-0.25, Role::U), (0.25, Role::V)]) {
        let at = Point::new(set.size().width + 10.0, middle + side * set.size().height);
        scene.text(at, Align::Left, name, BODY, role);
    }
    let (rect, response) =
        ui.allocate_exact_size(paint::vector(Point::new(width, scene.size.height)), Sense::hover());
    paint::scene(ui, &scene, rect.min);
    let name = format!("Matrix {}", text::matrix(matrix));
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, &name));
    if set.is_shortened {
        response.on_hover_text(text::matrix(matrix));
    }
}
