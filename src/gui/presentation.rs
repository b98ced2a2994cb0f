//! The picture alone, on the whole screen and enlarged.

use egui::{Align2, Area, Context, Id, vec2};

use super::{
    model::{Command, ViewContext},
    platform::window,
    style::{Icon, measures::TIGHT},
    widgets::Button,
};

/// The picture is enlarged until the screen is this many points high, or wide.
const HEIGHT: f32 = 520.0;
const WIDTH: f32 = 760.0;

/// What to go back to afterwards.
#[derive(Clone, Copy)]
pub struct Presentation {
    pub zoom: f32,
    pub window: [f32; 2],
}

impl Presentation {
    pub fn begin(context: &Context, window: [f32; 2]) -> Self {
        window::set_fullscreen(context, true);
        Self { zoom: context.zoom_factor(), window }
    }

    /// Keeps the enlargement in step with the window, which grows some frames later.
    pub fn show(self, cx: &mut ViewContext) {
        let context = cx.egui;
        let size = context.viewport_rect().size() * context.zoom_factor();
        let zoom = (size.y / HEIGHT).min(size.x / WIDTH).max(self.zoom);
        if (zoom - context.zoom_factor()).abs() > 0.02 {
            context.set_zoom_factor(zoom);
        }
        let area = Area::new(Id::unique("leave the picture"))
            .anchor(Align2::RIGHT_BOTTOM, vec2(-TIGHT, -TIGHT));
        area.fade_in(false).show(context, |ui| {
            Button::icon(Icon::Close, "Back to the whole window").send(ui, cx, Command::Present)
        });
    }

    pub fn end(self, context: &Context) {
        window::set_fullscreen(context, false);
        context.set_zoom_factor(self.zoom);
    }
}
