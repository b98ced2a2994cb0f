//! What was read from a text, with the notes on it.

use egui::{Area, Context, Frame, Id, Order, Rect, Ui, accesskit::Live, vec2};

use super::{Button, access, exact, paragraph};
use crate::{
    gui::style::{
        fonts::{ASIDE, BODY},
        measures::{MARGIN, TARGET, TIGHT},
    },
    notation::{ParseError, Reading, phrases, quoted},
    scene::Role,
    text::{Text, ToText, text},
};

/// A longer formula is cut off, so that its notes stay in sight.
const MOST_RUNS: usize = 120;
/// Under a short field, a note may be this many ems wide.
const LEAST_MEASURE: f32 = 24.0;

/// What was read, or why nothing was.
pub type Preview = Result<Reading<()>, String>;

pub fn show<T>(ui: &mut Ui, reading: &Reading<T>) {
    let runs = reading.shown.runs();
    let shown =
        Text::join(runs.iter().take(MOST_RUNS), "") + (runs.len() > MOST_RUNS).then(|| text!(" …"));
    let response = exact(ui, "Read as ".to_text() + shown.elided(60), BODY, Role::Ink);
    access::amend(&response, |node| node.set_live(Live::Polite));
    notes(ui, &reading.notes);
}

pub fn notes(ui: &mut Ui, notes: &[String]) {
    for note in notes {
        let response = paragraph(ui, phrases::sentence(note) + ".", ASIDE, Role::Bad);
        access::amend(&response, |node| node.set_live(Live::Polite));
    }
}

/// Shows why a text is refused, with a button for each way on. Returns the text that was chosen.
pub fn refusal(ui: &mut Ui, error: &ParseError) -> Option<String> {
    super::complaint(ui, &error.to_string());
    let mut chosen = None;
    if !error.offers().is_empty() {
        ui.horizontal_wrapped(|ui| {
            for offer in error.offers() {
                if Button::new(format!("Use {}", quoted(offer))).clicked(ui) {
                    chosen = Some(offer.clone());
                }
            }
        });
    }
    chosen
}

/// Floats beside a field, so that nothing moves while one types.
pub(super) fn under(ui: &Ui, id: Id, field: Rect, preview: &Preview) {
    let area =
        Area::new(id.with("reading")).order(Order::Tooltip).interactable(false).fade_in(false);
    // Under a field that is low, as it is above the keyboard of a phone, it would be pushed up over the text.
    let area = if field.center().y > ui.ctx().content_rect().center().y {
        area.pivot(egui::Align2::LEFT_BOTTOM).fixed_pos(field.left_top() - vec2(0.0, TIGHT))
    } else {
        area.fixed_pos(field.left_bottom() + vec2(0.0, TIGHT))
    };
    area.show(ui.ctx(), |ui| {
        let room = ui.ctx().content_rect().width() - 2.0 * MARGIN;
        Frame::popup(ui.style()).show(ui, |ui| {
            ui.set_max_width(
                field.width().max(LEAST_MEASURE * ASIDE.size as f32).min(room).max(TARGET),
            );
            match preview {
                Ok(reading) => show(ui, reading),
                // It may only be unfinished.
                Err(cause) => drop(paragraph(ui, phrases::sentence(cause), ASIDE, Role::Muted)),
            }
        });
    });
}

fn accepted_id() -> Id {
    Id::unique("notes on accepted text")
}

/// Keeps the notes on a text that was accepted, since its field then shows the value instead.
pub fn accept<T>(context: &Context, reading: Reading<T>) -> T {
    context.data_mut(|data| {
        data.get_temp_mut_or_default::<Vec<String>>(accepted_id()).extend(reading.notes);
    });
    reading.value
}

/// The notes that were kept since the last call. `None` if no text was accepted.
pub fn take_accepted(context: &Context) -> Option<Vec<String>> {
    context.data_mut(|data| data.remove_temp(accepted_id()))
}
