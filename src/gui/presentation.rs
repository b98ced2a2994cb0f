//! The picture alone, on the whole screen and enlarged.

use egui::{Align2, Context, LayerId, vec2};

use super::{platform::window, style::fonts::SMALL};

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
    pub fn show(self, context: &Context) {
        let size = context.viewport_rect().size() * context.zoom_factor();
        let zoom = (size.y / HEIGHT).min(size.x / WIDTH).max(self.zoom);
        if (zoom - context.zoom_factor()).abs() > 0.02 {
            context.set_zoom_factor(zoom);
        }
        let corner = context.content_rect().right_bottom() - vec2(6.0, 3.0);
        let ink = context.global_style().visuals.weak_text_color();
        let font = super::style::font_id(crate::scene::Font::regular(0.7 * SMALL.size));
        context.layer_painter(LayerId::background()).text(
            corner,
            Align2::RIGHT_BOTTOM,
            "Esc leaves",
            font,
            ink,
        );
    }

    pub fn end(self, context: &Context) {
        window::set_fullscreen(context, false);
        context.set_zoom_factor(self.zoom);
    }
}
