//! What eframe does not pass between the page and egui: a first touch, and a screen reader.

use std::collections::VecDeque;

use egui::{
    Context, Event, FullOutput, Plugin, Pos2, RawInput, TouchDeviceId, TouchId, TouchPhase,
};
use wasm_bindgen::prelude::wasm_bindgen;

use super::host;
use crate::gui::mirror::{Request, Tree};

#[derive(Default)]
pub struct Bridge {
    has_new_finger: bool,
    /// What the page shows to a screen reader. `None` until that is turned on.
    mirrored: Option<String>,
    requests: VecDeque<Request>,
}

impl Plugin for Bridge {
    fn debug_name(&self) -> &'static str {
        "the bridge to the page"
    }

    fn input_hook(&mut self, context: &Context, input: &mut RawInput) {
        if std::mem::take(&mut self.has_new_finger) {
            // It is no touch, but tells egui that there is a touch screen.
            let (device_id, id) = (TouchDeviceId(0), TouchId(u64::MAX));
            input.events.insert(
                0,
                Event::Touch {
                    device_id,
                    id,
                    phase: TouchPhase::Cancel,
                    pos: Pos2::ZERO,
                    force: None,
                },
            );
        }
        if self.mirrored.is_some() {
            // The browser's focus is then on the page's elements, and not on the canvas.
            input.focused = true;
            input.events.retain(|event| !matches!(event, Event::WindowFocused(_)));
        }
        if let Some(request) = self.requests.pop_front() {
            input.events.extend(request.events());
            context.request_repaint();
        }
    }

    fn output_hook(&mut self, context: &Context, output: &mut FullOutput) {
        let (Some(shown), Some(update)) =
            (&mut self.mirrored, output.platform_output.accesskit_update.take())
        else {
            return;
        };
        let json = serde_json::to_string(&Tree::of(&update, context.zoom_factor()))
            .expect("a tree is plain data");
        if json != *shown {
            host::show_widgets(&json);
            *shown = json;
        }
        if !self.requests.is_empty() {
            context.request_repaint();
        }
    }
}

fn with_bridge(change: impl FnOnce(&mut Bridge, &Context)) {
    if let Some(context) = host::WINDOW.with_borrow(Clone::clone) {
        change(&mut context.plugin::<Bridge>().lock(), &context);
        context.request_repaint();
    }
}

#[wasm_bindgen(js_name = fingerArrived)]
pub fn finger_arrived() {
    with_bridge(|bridge, context| {
        bridge.has_new_finger = !context.input(egui::InputState::has_touch_screen)
    });
}

/// Until then, egui builds no tree.
#[wasm_bindgen(js_name = startMirror)]
pub fn start_mirror() {
    with_bridge(|bridge, context| {
        bridge.mirrored = Some(String::new());
        context.enable_accesskit();
    });
}

#[wasm_bindgen(js_name = readerAsked)]
pub fn reader_asked(json: &str) {
    with_bridge(|bridge, _| bridge.requests.extend(serde_json::from_str::<Request>(json).ok()));
}
