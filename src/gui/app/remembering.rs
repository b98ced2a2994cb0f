//! The settings that the window leaves for its next launch.

use egui::Context;

use super::App;
use crate::gui::{model::Notice, platform::files, settings::Settings};

impl App {
    pub(in crate::gui) fn settings(&self, context: &Context) -> Settings {
        let window = context.viewport_rect().size() * context.zoom_factor();
        Settings {
            lattice: self.selection.lattice(),
            view: self.view(),
            appearance: self.appearance,
            motion: self.motion,
            zoom: self.presentation.map_or(context.zoom_factor(), |before| before.zoom),
            window: self.presentation.map_or(window.round().into(), |before| before.window),
            layout: self.layout.clone(),
            export: self.dialogs.last_export.settings.clone(),
            figures: self.panes.figures(),
            ..Settings::default()
        }
    }

    pub(super) fn remember(&mut self, context: &Context) {
        let settings = self.settings(context);
        let now = context.time();
        let due = self.unsaved.take().map_or(now + files::SAVE_DELAY, |(_, due)| due);
        if settings != self.store.settings {
            if due <= now && !context.input(|input| input.pointer.any_down()) {
                self.store.save(settings);
            } else {
                context.request_repaint_after_secs((due - now).max(0.1) as f32);
                self.unsaved = Some((settings, due));
            }
        }
        if let Some(complaint) = self.store.complaint.take() {
            self.dialogs.notices.notify(Notice::failure(&complaint));
            context.request_repaint();
        }
    }
}
