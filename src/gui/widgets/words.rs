//! Sentences: wrapped with care, with variables in italics, and terms explained on hover.

use egui::{
    Button, Label, Rect, Response, Stroke, Ui, WidgetInfo,
    text::{CCursor, LayoutJob},
};

use super::wrap::wrapped;
use crate::{
    gui::style::{BODY, ROW, append, colour, font_id, typeset},
    notation::{
        glossary::{Term, mentions},
        text,
    },
    scene::{Font, Role},
};

const TOOLTIP_WIDTH: f32 = 380.0;
/// Room at the end of a line for one term that is set in bold.
const BOLD_SLACK: f64 = 14.0;

/// Text that wraps to the available width.
pub fn paragraph(ui: &mut Ui, text: &str, font: Font, role: Role) -> Response {
    introducing(ui, text, font, role, &[])
}

/// A paragraph in which the `new` terms are bold.
pub fn introducing(ui: &mut Ui, text: &str, font: Font, role: Role, new: &[Term]) -> Response {
    let width = f64::from(ui.available_width()) - if new.is_empty() { 2.0 } else { BOLD_SLACK };
    // A slightly smaller font is better than a number cut in two.
    let longest = text.split(' ').map(|word| font.width(word)).fold(1.0, f64::max);
    let fitting = (2.0 * font.size * width / (longest + font.size)).floor() / 2.0;
    let font =
        if (11.0..font.size).contains(&fitting) { Font { size: fitting, ..font } } else { font };
    let shown = wrapped(&drawable(text), font, width);
    let (mentions, ink) = (mentions(&shown.text), colour(ui, role));
    let (mut job, mut done) = (LayoutJob::default(), 0);
    for mention in mentions.iter().filter(|mention| new.contains(&mention.term)) {
        append(&mut job, &shown.text[done..mention.bytes.start], font, ink);
        append(&mut job, &shown.text[mention.bytes.clone()], Font::bold(font.size), ink);
        done = mention.bytes.end;
    }
    append(&mut job, &shown.text[done..], font, ink);
    let galley = ui.painter().layout_job(job);
    let mut response = ui.add(Label::new(galley.clone()));
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, text));

    for mention in mentions {
        let [start, end] = [mention.bytes.start, mention.bytes.end]
            .map(|at| galley.pos_from_cursor(CCursor::new(shown.text[..at].chars().count())));
        let place = start.union(end).translate(response.rect.min.to_vec2());
        // A tooltip is too brief to be explained in turn.
        if ui.layer_id().order != egui::Order::Tooltip {
            offer_meaning(ui, &response, place, mention.term);
        }
    }
    if shown.is_shortened {
        response = response.on_hover_ui(|ui| drop(ui.label(text::elided(text, 300))));
    }
    response
}

/// Underlines a term with dots, and explains it while the pointer is on it.
fn offer_meaning(ui: &Ui, paragraph: &Response, place: Rect, term: Term) {
    let line = [place.left_bottom(), place.right_bottom()];
    ui.painter().extend(egui::Shape::dashed_line(
        &line,
        Stroke::new(1.0, colour(ui, Role::Faint)),
        1.5,
        2.0,
    ));
    if paragraph.hover_pos().is_some_and(|pointer| place.contains(pointer)) {
        paragraph.clone().on_hover_ui_at_pointer(|ui| meaning(ui, term.meaning()));
    }
}

pub(super) fn meaning(ui: &mut Ui, text: &str) {
    ui.set_max_width(TOOLTIP_WIDTH.min(ui.ctx().content_rect().width() - 30.0).max(40.0));
    paragraph(ui, text, ROW, Role::Ink);
}

/// Gives a widget a tooltip of a sentence or two.
pub fn explain(response: Response, text: &str) -> Response {
    response.on_hover_ui(|ui| meaning(ui, text))
}

/// Text that may hold a path, and so is taken neither for variables nor for terms.
pub fn verbatim(ui: &mut Ui, text: &str, role: Role) {
    let shown = wrapped(&drawable(text), BODY, f64::from(ui.available_width()) - 2.0).text;
    let label = Label::new(egui::RichText::new(shown).font(font_id(BODY)).color(colour(ui, role)));
    ui.add(label.extend()).widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, text));
}

/// Replaces characters that the font lacks, as a typed path may hold.
fn drawable(text: &str) -> String {
    text.chars()
        .map(|c| {
            if c.is_ascii_graphic() || c.is_whitespace() || BODY.glyph(c).id != 0 {
                c
            } else {
                '\u{fffd}'
            }
        })
        .collect()
}

pub fn body(ui: &mut Ui, text: &str) -> Response {
    paragraph(ui, text, BODY, Role::Ink)
}

/// An explanation, quieter than what it explains.
pub fn aside(ui: &mut Ui, text: &str) {
    paragraph(ui, text, ROW, Role::Muted);
}

/// The name of what follows.
pub fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(8.0);
    aside(ui, text);
}

/// An error, as a sentence.
pub fn complaint(ui: &mut Ui, cause: &str) {
    verbatim(ui, &text::sentence(cause), Role::Bad);
}

/// A link whose text may be long.
pub fn link(ui: &mut Ui, text: &str) -> Response {
    let shown = wrapped(text, BODY, f64::from(ui.max_rect().width()) - 2.0).text;
    let response = ui.add(
        Button::new(typeset(&shown, BODY, colour(ui, Role::Good)))
            .frame(false)
            .small()
            .wrap_mode(egui::TextWrapMode::Extend),
    );
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Link, true, text));
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}
