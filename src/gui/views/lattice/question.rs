//! The strip that says what the program is about, with the numbers of this n.

use egui::{Align, Frame, Layout, Panel, Ui, UiBuilder, vec2};

use crate::{
    figures::proof::ProofStep,
    gui::{
        model::{Message, ViewContext},
        style::{
            Icon, Tone, colour,
            fonts::{CONTROL, LEADING},
            measures::{GAP, MARGIN, TIGHT, WIDE},
        },
        widgets::{self, Button, access},
    },
    notation::sentences,
    scene::Role,
};

/// The room that the short wording takes with the longest numbers.
const LONGEST: f32 = 760.0;
/// The room of the link and of the button that closes the strip.
const ENDS: f32 = 110.0;

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    if cx.layout.hides_question || cx.is_asking || cx.is_presenting || widgets::is_low(ui) {
        return;
    }
    // Its height does not depend on n, so that the plot holds still.
    let room = (ui.available_width() - MARGIN - ENDS).max(ENDS);
    let lines = (LONGEST / room).ceil();
    let height =
        lines * LEADING * CONTROL.size as f32 + if lines > 1.0 { WIDE } else { MARGIN + TIGHT };
    let frame = Frame::new().fill(colour(ui, Tone::Selected));
    Panel::top("question").exact_size(height.round()).frame(frame).show(ui, |ui| {
        access::group(ui, egui::Role::Region, "The question", |ui| {
            let strip = ui.max_rect();
            let [at_length, brief] = sentences::question(cx.selection.all());
            let words =
                if CONTROL.width(&at_length) as f32 + TIGHT <= room { at_length } else { brief };
            let place =
                strip.with_min_x(strip.left() + MARGIN).with_max_x(strip.left() + MARGIN + room);
            let row = Layout::left_to_right(Align::Center);
            widgets::banner(
                &mut ui.new_child(UiBuilder::new().max_rect(place).layout(row)),
                words,
                CONTROL,
                Role::Ink,
            );

            let ends = strip.with_min_x(place.right()).shrink2(vec2(GAP, 0.0));
            let ui = &mut ui.new_child(UiBuilder::new().max_rect(ends).layout(row));
            ui.spacing_mut().item_spacing.x = GAP;
            if widgets::explain(widgets::link(ui, "Why? →"), "See the proof").clicked() {
                cx.send(Message::proof_at(ProofStep::Question));
            }
            if Button::icon(Icon::Close, "Close this for good; Help has it too").clicked(ui) {
                cx.layout.hides_question = true;
                ui.ctx().request_repaint();
            }
        });
    });
}
