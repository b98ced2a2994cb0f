//! The frame around every dialog.

use egui::{Context, Frame, Id, Modal, ScrollArea, Ui, vec2};

/// Whether a dialog stays after this frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DialogState {
    Open,
    Closed,
}

/// A modal window of about the given width, which scrolls if it must.
pub fn modal(
    context: &Context,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> DialogState,
) -> DialogState {
    let room = (context.content_rect().size() - vec2(60.0, 60.0)).max(vec2(60.0, 40.0));
    let frame = Frame::popup(&context.global_style()).inner_margin(16).corner_radius(8);
    let shown = Modal::new(Id::unique(title)).frame(frame).show(context, |ui| {
        ui.set_width(width.min(room.x));
        let scroll = ScrollArea::vertical()
            .max_height(room.y)
            .min_scrolled_height(room.y)
            .auto_shrink([false, true]);
        scroll
            .show(ui, |ui| {
                let close = ui.horizontal(|ui| {
                    ui.heading(title);
                    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                        ui.button("Close").clicked()
                    })
                    .inner
                });
                let state = contents(ui);
                if close.inner { DialogState::Closed } else { state }
            })
            .inner
    });
    if shown.should_close() { DialogState::Closed } else { shown.inner }
}
