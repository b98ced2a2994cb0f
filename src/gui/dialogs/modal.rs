//! The frame around every dialog.

use egui::{Context, Frame, Id, Modal, ScrollArea, Ui, vec2};

use crate::gui::{
    style::{
        Icon,
        measures::{CARD_RADIUS, GAP, MARGIN, NARROW, TIGHT, WIDE},
    },
    widgets::{self, Button},
};

/// Whether a dialog stays after this frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DialogState {
    Open,
    Closed,
}

/// A modal window of about the given width, which scrolls if it must, also by keys.
pub fn modal(
    context: &Context,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> DialogState,
) -> DialogState {
    let window = context.content_rect().size();
    let margin = if window.x < NARROW { WIDE } else { MARGIN + GAP };
    let room =
        (window - vec2(2.0 * (margin + GAP), 2.0 * margin + 4.0 * MARGIN)).max(vec2(60.0, 40.0));
    let frame = Frame::popup(&context.global_style())
        .inner_margin(vec2(margin, margin - TIGHT))
        .corner_radius(CARD_RADIUS + TIGHT);
    let id = Id::unique(title);
    let area = Modal::default_area(id).role(egui::Role::Dialog).accessible_name(title);
    let shown = Modal::new(id).area(area).frame(frame).show(context, |ui| {
        ui.set_width(width.min(room.x));
        let (_, is_closed) = widgets::ends(
            ui,
            |ui| widgets::title(ui, title),
            |ui| Button::icon(Icon::Close, "Close").clicked(ui),
        );
        ui.spacing_mut().scroll.floating_allocated_width = WIDE;
        let scroll = ScrollArea::vertical()
            .max_height(room.y)
            .min_scrolled_height(room.y)
            .auto_shrink([false, true]);
        let shown = scroll.show(ui, |ui| {
            if !context.text_edit_focused() && !egui::Popup::is_any_open(context) {
                widgets::scroll_by_keys(ui);
            }
            contents(ui)
        });
        if is_closed { DialogState::Closed } else { shown.inner }
    });
    if shown.should_close() { DialogState::Closed } else { shown.inner }
}
