//! Names that may complete what is being typed, under its field.

use egui::{Area, Frame, Id, Order, Rect, ScrollArea, Sense, Ui, UiBuilder, vec2};

use super::{access, label, paragraph};
use crate::{
    gui::style::{
        Tone, colour,
        fonts::{CHOSEN, SMALL},
        measures::{GAP, MARGIN, RADIUS, TARGET, TIGHT},
    },
    scene::Role,
};

const WIDTH: f32 = 330.0;
const HEIGHT: f32 = 340.0;

pub struct Suggestion {
    pub name: &'static str,
    pub help: String,
    /// The whole text, if it is taken.
    pub completed: String,
}

/// Returns the completed text, if one was clicked.
pub(super) fn under(ui: &Ui, id: Id, field: Rect, suggestions: Vec<Suggestion>) -> Option<String> {
    let window = ui.ctx().content_rect();
    let area = Area::new(id.with("suggestions")).order(Order::Foreground).fade_in(false);
    // On a phone the field is in the lower half, where the keyboard comes up.
    let (area, room) = if field.center().y > window.center().y {
        let above =
            area.pivot(egui::Align2::LEFT_BOTTOM).fixed_pos(field.left_top() - vec2(0.0, TIGHT));
        (above, field.top() - window.top())
    } else {
        (area.fixed_pos(field.left_bottom() + vec2(0.0, TIGHT)), window.bottom() - field.bottom())
    };
    let height = HEIGHT.min(room - 2.0 * MARGIN).max(TARGET);
    let mut taken = None;
    area.show(ui.ctx(), |ui| {
        Frame::popup(ui.style()).inner_margin(TIGHT).show(ui, |ui| {
            ui.set_width(WIDTH.min(window.width() - 2.0 * MARGIN).max(TARGET));
            ui.spacing_mut().item_spacing.y = 0.0;
            ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
                for suggestion in suggestions {
                    if entry(ui, &suggestion) {
                        taken = Some(suggestion.completed);
                    }
                }
            });
        });
    });
    taken
}

/// It takes no focus, which stays in the field.
fn entry(ui: &mut Ui, Suggestion { name, help, .. }: &Suggestion) -> bool {
    let ground = ui.painter().add(egui::Shape::Noop);
    let shown = ui.scope_builder(UiBuilder::new().id_salt(name).sense(Sense::CLICK), |ui| {
        ui.style_mut().interaction.selectable_labels = false;
        Frame::new().inner_margin(vec2(GAP, TIGHT / 2.0)).show(ui, |ui| {
            ui.set_min_width(ui.available_width());
            label(ui, *name, CHOSEN, Role::Ink);
            paragraph(ui, help, SMALL, Role::Muted);
        });
    });
    let response = shown.response;
    if response.contains_pointer() {
        ui.painter()
            .set(ground, egui::Shape::rect_filled(response.rect, RADIUS, colour(ui, Tone::Track)));
    }
    access::name(&response, egui::Role::MenuItem, format!("{name}: {help}"));
    access::set_bounds(&response);
    response.clicked()
}
