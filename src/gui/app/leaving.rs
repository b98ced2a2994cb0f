//! The keys that give the focus back to a page around the app.

use egui::{Context, Id, Key, Popup};

use crate::gui::platform::Leaving;

#[derive(Default)]
pub struct Exit {
    /// The widget that had the focus after the last frame, and the first stop of Tab.
    focused: Option<Id>,
    first: Option<Id>,
    /// Whether Escape had something to close after the last frame.
    was_busy: bool,
}

impl Exit {
    /// At the end of a frame. `is_busy` tells whether Escape would end something of the app's own.
    pub fn taken(&mut self, context: &Context, is_busy: bool) -> Option<Leaving> {
        let now = context.memory(egui::Memory::focused);
        let before = std::mem::replace(&mut self.focused, now);
        let is_busy = is_busy || context.text_edit_focused() || Popup::is_any_open(context);
        let was_busy = std::mem::replace(&mut self.was_busy, is_busy);
        let pressed = |wanted: Key| {
            context.input(|input| {
                input.raw.events.iter().find_map(|event| match *event {
                    egui::Event::Key { key, pressed: true, modifiers, .. } if key == wanted => {
                        Some(modifiers)
                    }
                    _ => None,
                })
            })
        };
        if pressed(Key::Escape).is_some() && !was_busy {
            return Some(Leaving::Escape);
        }
        let is_backwards = pressed(Key::Tab)?.shift;
        if before.is_none() && !is_backwards {
            self.first = now;
        }
        let is_at_end = if is_backwards {
            before.is_none() || before == self.first
        } else {
            before.is_some() && now.is_none()
        };
        (is_at_end && context.memory(|memory| memory.top_modal_layer().is_none()))
            .then_some(Leaving::Tab)
    }
}
