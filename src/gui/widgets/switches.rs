//! A tick, a slider and a bar of progress.

use std::ops::RangeInclusive;

use egui::{Align2, Rect, Response, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::{access, paint, typeset::Typeset};
use crate::{
    gui::{
        model::KeyUse,
        style::{
            Icon, Tone, colour,
            fonts::CONTROL,
            measures::{GAP, ICON, MEDIUM_FIELD, RADIUS, TEXT_ROW, TIGHT},
        },
    },
    scene::Role,
    text::ToText,
};

pub fn tick(ui: &mut Ui, is_on: &mut bool, name: impl ToText) -> Response {
    let label = Typeset::new(ui, &name.to_text(), CONTROL, Role::Ink);
    let size = vec2(ICON + label.size().x + 2.0 * GAP + TIGHT, TEXT_ROW);
    let (rect, mut response) = ui.allocate_at_least(size, Sense::click());
    if response.clicked() {
        *is_on = !*is_on;
        response.mark_changed();
    }
    if response.hovered() {
        ui.painter().rect_filled(rect, RADIUS, colour(ui, Tone::Hovered));
    }
    let square = Rect::from_center_size(
        rect.left_center() + vec2(TIGHT + ICON / 2.0, 0.0),
        egui::Vec2::splat(ICON - 1.0),
    );
    if *is_on {
        ui.painter().rect_filled(square, TIGHT, colour(ui, Role::Good));
        paint::icon(ui, square.center(), Icon::Check, Role::Ground);
    } else {
        ui.painter().rect(
            square,
            TIGHT,
            colour(ui, Role::Ground),
            Stroke::new(1.0, colour(ui, Tone::Edge)),
            StrokeKind::Inside,
        );
    }
    label.paint(ui, square.right_center() + vec2(GAP, 0.0), Align2::LEFT_CENTER);
    response
        .widget_info(|| WidgetInfo::selected(egui::Role::CheckBox, true, *is_on, name.to_text()));
    access::focus_ring(ui, &response, RADIUS);
    response
}

/// For small numbers only, since it rounds through floats. Tells whether it was moved.
pub fn slider(
    ui: &mut Ui,
    name: &str,
    value: &mut u32,
    range: RangeInclusive<u32>,
    is_logarithmic: bool,
) -> bool {
    let shown = ui.scope(|ui| {
        ui.spacing_mut().slider_width = ui.available_width().clamp(ICON, 2.0 * MEDIUM_FIELD);
        ui.spacing_mut().slider_rail_height = TIGHT;
        ui.spacing_mut().interact_size.y = crate::gui::style::measures::TARGET;
        ui.style_mut().visuals.handle_shape = egui::style::HandleShape::Circle;
        let accent = colour(ui, Role::Good);
        let widgets = &mut ui.visuals_mut().widgets;
        for state in [&mut widgets.inactive, &mut widgets.hovered, &mut widgets.active] {
            state.fg_stroke = Stroke::NONE;
        }
        widgets.hovered.bg_fill = accent;
        widgets.active.bg_fill = accent;
        ui.add(egui::Slider::new(value, range).logarithmic(is_logarithmic).show_value(false))
    });
    let response = shown.inner.accessible_name(name);
    KeyUse::Arrows.claim(&response);
    access::focus_ring(ui, &response, RADIUS);
    response.changed()
}

pub fn progress(ui: &mut Ui, share: f32) {
    let width = (ui.available_width() - MEDIUM_FIELD).clamp(ICON, 2.0 * MEDIUM_FIELD);
    let (rect, response) = ui.allocate_exact_size(vec2(width, GAP), Sense::hover());
    ui.painter().rect_filled(rect, TIGHT, colour(ui, Tone::Track));
    ui.painter().rect_filled(
        rect.with_max_x(rect.left() + (share * width).max(GAP)),
        TIGHT,
        colour(ui, Role::Good),
    );
    access::name(&response, egui::Role::ProgressIndicator, "Working");
    access::amend(&response, |node| node.set_numeric_value(f64::from(100.0 * share).round()));
}
