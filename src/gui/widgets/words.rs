//! Sentences: wrapped with care, and with their terms explained on hover.

use egui::{Button, Label, Rect, Response, Stroke, Ui, WidgetInfo};

use super::typeset::{PlacedTerm, Typeset};
use crate::{
    gui::style::{BODY, ROW, colour},
    notation::phrases,
    scene::{Font, Paragraph, Role},
    text::{Kind, Term, Text, ToText},
};

const TOOLTIP_WIDTH: f32 = 380.0;

/// Text that wraps to the available width.
pub fn paragraph(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let (text, width) = (text.to_text(), f64::from(ui.available_width()) - 2.0);
    // A slightly smaller font is better than a number cut in two.
    let numbers = text.runs().iter().filter(|run| run.kind == Kind::Number);
    let longest = numbers.map(|run| font.width(&run.letters)).fold(1.0, f64::max);
    let fitting = (2.0 * font.size * width / (longest + 2.0 * font.size)).floor() / 2.0;
    let font =
        if (11.0..font.size).contains(&fitting) { Font { size: fitting, ..font } } else { font };
    let shown = Paragraph::new(&text, font, width);
    let typeset = Typeset::new(ui, &Text::join(shown.lines(), "\n"), font, role);
    let response = ui.add(Label::new(typeset.galley.clone()));
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, &text));
    ui.painter().extend(typeset.matrices(ui, response.rect.min));
    // A tooltip is too brief to be explained in turn.
    if ui.layer_id().order != egui::Order::Tooltip {
        for PlacedTerm { term, rect } in typeset.terms {
            offer_meaning(ui, &response, rect.translate(response.rect.min.to_vec2()), term);
        }
    }
    if shown.is_shortened() { explain(response, text.elided(300).on_one_line()) } else { response }
}

/// Text that never wraps: it gets smaller, and then loses digits.
pub fn line(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let text = text.to_text();
    let fitted = font.fit_or_cut(&text, f64::from(ui.available_width()) - 4.0);
    let response = paragraph(ui, &fitted.text, fitted.font, role);
    if fitted.is_shortened { explain(response, text.elided(300)) } else { response }
}

/// Underlines a term with dots, and explains it while the pointer is on it.
fn offer_meaning(ui: &Ui, paragraph: &Response, place: Rect, term: Term) {
    let line = [place.left_bottom(), place.right_bottom()];
    let stroke = Stroke::new(1.0, colour(ui, Role::Faint));
    ui.painter().extend(egui::Shape::dashed_line(&line, stroke, 1.5, 2.0));
    if paragraph.hover_pos().is_some_and(|pointer| place.contains(pointer)) {
        paragraph.clone().on_hover_ui_at_pointer(|ui| tooltip(ui, term.meaning()));
    }
}

pub(super) fn tooltip(ui: &mut Ui, text: impl ToText) {
    ui.set_max_width(TOOLTIP_WIDTH.min(ui.ctx().content_rect().width() - 30.0).max(40.0));
    paragraph(ui, text, ROW, Role::Ink);
}

/// Gives a widget a tooltip of a sentence or two.
pub fn explain(response: Response, text: impl ToText) -> Response {
    response.on_hover_ui(|ui| tooltip(ui, text))
}

pub fn body(ui: &mut Ui, text: impl ToText) -> Response {
    paragraph(ui, text, BODY, Role::Ink)
}

/// An explanation, quieter than what it explains.
pub fn aside(ui: &mut Ui, text: impl ToText) {
    paragraph(ui, text, ROW, Role::Muted);
}

/// The name of what follows.
pub fn heading(ui: &mut Ui, text: impl ToText) {
    ui.add_space(8.0);
    aside(ui, text);
}

/// An error, as a sentence.
pub fn complaint(ui: &mut Ui, cause: &str) {
    paragraph(ui, phrases::sentence(cause), BODY, Role::Bad);
}

/// A link whose text may be long.
pub fn link(ui: &mut Ui, text: impl ToText) -> Response {
    let text = text.to_text();
    let shown = Paragraph::new(&text, BODY, f64::from(ui.max_rect().width()) - 2.0);
    let typeset = Typeset::new(ui, &Text::join(shown.lines(), "\n"), BODY, Role::Good);
    let button = Button::new(typeset.galley.clone()).frame(false).small();
    let response = ui.add(button.wrap_mode(egui::TextWrapMode::Extend));
    ui.painter().extend(typeset.matrices(ui, response.rect.center() - typeset.galley.size() / 2.0));
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Link, true, &text));
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}
