//! Sentences: wrapped with care, with short numbers, and with their terms explained on hover.

use std::collections::HashSet;

use egui::{Align2, Id, Label, Popup, Rect, Response, Sense, Ui, accesskit::Live, vec2};

use super::{
    access, menu, touch,
    typeset::{PlacedTerm, Typeset},
};
use crate::{
    gui::style::{
        Tone, colour, font_id,
        fonts::{ASIDE, BODY, CAPTION, CHOSEN, MEASURE, SMALL, TITLE},
        measures::{GAP, MARGIN, TARGET, TIGHT},
    },
    notation::phrases,
    scene::{Font, Paragraph, Role, Serifs},
    text::{Term, Text, ToText},
};

/// A tooltip shows no more digits of a number.
const MOST_DIGITS: usize = 300;

/// Sets `shown`, which stands for `whole`.
fn add(ui: &mut Ui, whole: &Text, shown: &Text, typeset: Typeset, is_shortened: bool) -> Response {
    let typeset = typeset.with_leading();
    let (_, response) = ui.allocate_exact_size(typeset.size(), Sense::hover());
    let rect = Align2([ui.layout().horizontal_placement(), egui::Align::Center])
        .align_size_within_rect(typeset.size(), response.rect);
    if !ui.is_rect_visible(rect) {
        access::name(&response, egui::Role::Label, whole);
        return response;
    }
    let response = ui.place(rect, Label::new(typeset.galley.clone()).halign(egui::Align::Min));
    access::name(&response, egui::Role::Label, whole);
    ui.painter().extend(typeset.matrices(ui, rect.min));
    // A tooltip is too brief to be explained in turn.
    if ui.layer_id().order == egui::Order::Tooltip {
        return response;
    }
    for PlacedTerm { term, rect: place } in typeset.terms {
        offer_meaning(ui, &response, place.translate(rect.min.to_vec2()), term);
    }
    if !is_shortened && shown == whole {
        return response;
    }
    menu::show(Popup::context_menu(&response), "Long numbers", |ui| {
        if menu::entry(ui, "Copy with all digits", "") {
            ui.copy_text(whole.ungrouped());
        }
    });
    explain(response, whole)
}

/// No longer than is easy to read.
fn measure(ui: &Ui, font: Font) -> f32 {
    ui.available_width().min(MEASURE * font.size as f32 + 2.0)
}

fn wrapped(
    ui: &mut Ui,
    whole: &Text,
    shown: &Text,
    font: Font,
    role: Role,
    width: f32,
) -> Response {
    let lines = Paragraph::new(shown, font, (width - 2.0).into());
    let typeset = Typeset::new(ui, &Text::join(lines.lines(), "\n"), font, role);
    add(ui, whole, shown, typeset, lines.is_shortened())
}

/// Text that wraps to the available width.
pub fn paragraph(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let text = text.to_text();
    wrapped(ui, &text, &text.brief(), font, role, measure(ui, font))
}

/// A sentence that may run across the whole window.
pub fn banner(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let text = text.to_text();
    wrapped(ui, &text, &text.brief(), font, role, ui.available_width())
}

/// The same with every digit.
pub fn exact(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let text = text.to_text();
    wrapped(ui, &text, &text.elided(MOST_DIGITS), font, role, measure(ui, font))
}

/// Text that never wraps: it gets smaller, and then loses digits.
pub fn line(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let text = text.to_text();
    let fitted = font.fit_or_cut(&text.brief(), f64::from(ui.available_width()) - 2.0);
    add(ui, &text, &fitted.text, Typeset::new(ui, &fitted.text, fitted.font, role), false)
}

/// A few words at their own width.
pub fn label(ui: &mut Ui, text: impl ToText, font: Font, role: Role) -> Response {
    let whole = text.to_text();
    let shown = text.to_text().brief_from(7);
    add(ui, &whole, &shown, Typeset::new(ui, &shown, font, role), false)
}

/// The terms that have been marked in one pass.
#[derive(Clone, Default)]
struct Mentioned {
    pass: u64,
    terms: HashSet<Term>,
}

/// Explains a term while the pointer is on it. Its first mention on the screen is dotted.
fn offer_meaning(ui: &Ui, paragraph: &Response, place: Rect, term: Term) {
    if !access::allows_tooltips(ui.ctx()) {
        return;
    }
    let pass = ui.ctx().cumulative_pass_nr();
    let is_first = ui.data_mut(|data| {
        let mentioned: &mut Mentioned = data.get_temp_mut_or_default(Id::unique("mentioned"));
        if std::mem::replace(&mut mentioned.pass, pass) != pass {
            mentioned.terms.clear();
        }
        mentioned.terms.insert(term)
    });
    if is_first {
        let start = place.left_bottom().round();
        let dots = (0..place.width() as u16)
            .step_by(3)
            .map(|along| Rect::from_min_size(start + vec2(along.into(), 0.0), vec2(1.0, 1.0)));
        let mut mesh = egui::Mesh::default();
        dots.for_each(|dot| mesh.add_colored_rect(dot, colour(ui, Tone::Edge)));
        ui.painter().add(mesh);
    }
    if touch::tapped(paragraph).is_some_and(|tap| place.expand(TIGHT).contains(tap)) {
        let shown =
            egui::Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), paragraph.id, place);
        shown.show(|ui| tooltip(ui, term.meaning()));
    } else if paragraph.hover_pos().is_some_and(|pointer| place.contains(pointer)) {
        paragraph.clone().on_hover_ui_at_pointer(|ui| tooltip(ui, term.meaning()));
    }
}

pub(super) fn tooltip(ui: &mut Ui, text: impl ToText) {
    let room = ui.ctx().content_rect().width() - 2.0 * MARGIN;
    ui.set_max_width((MEASURE * ASIDE.size as f32).min(room).max(TARGET));
    exact(ui, text, ASIDE, Role::Ink);
}

/// Gives a widget a tooltip of a sentence or two, unless that is empty.
pub fn explain(response: Response, text: impl ToText) -> Response {
    let text = text.to_text();
    if text.is_empty() {
        return response;
    }
    access::amend(&response, |node| node.set_description(text.to_string()));
    let is_wanted = response.hovered() && access::allows_tooltips(&response.ctx);
    if is_wanted { response.on_hover_ui(|ui| tooltip(ui, text)) } else { response }
}

pub fn body(ui: &mut Ui, text: impl ToText) -> Response {
    paragraph(ui, text, BODY, Role::Ink)
}

/// An explanation, quieter than what it explains.
pub fn aside(ui: &mut Ui, text: impl ToText) {
    paragraph(ui, text, ASIDE, Role::Muted);
}

/// Plain text that may fill many pages, so egui wraps it once and keeps it.
pub fn small_print(ui: &mut Ui, text: &str) {
    ui.label(egui::RichText::new(text).font(font_id(ASIDE)).color(colour(ui, Role::Muted)));
}

fn as_heading(response: &Response, text: &Text, level: usize) {
    access::name(response, egui::Role::Heading, text);
    access::amend(response, |node| node.set_level(level));
}

/// What a panel is about.
pub fn title(ui: &mut Ui, text: impl ToText) -> Response {
    // A heading is plain, whatever its words are.
    let text = text.to_text().styled(|style| style.term = None);
    let response = paragraph(ui, &text, TITLE, Role::Ink);
    as_heading(&response, &text, 1);
    response
}

/// The name of what follows.
pub fn heading(ui: &mut Ui, text: impl ToText) {
    let text = text.to_text();
    as_heading(&paragraph(ui, &text, CAPTION, Role::Muted), &text, 2);
}

/// An error, as a sentence. It is read out at once.
pub fn complaint(ui: &mut Ui, cause: &str) {
    let sentence = phrases::sentence(cause);
    let response = paragraph(ui, &sentence, ASIDE, Role::Bad);
    access::name(&response, egui::Role::Alert, sentence);
    access::amend(&response, |node| node.set_live(Live::Assertive));
}

/// A link whose text may be long.
pub fn link(ui: &mut Ui, text: impl ToText) -> Response {
    let text = text.to_text();
    let font = if text.has_matrix() { BODY } else { CHOSEN.with_serifs(Serifs::Matrices) };
    let shown = Paragraph::new(&text.brief_from(7), font, f64::from(ui.max_rect().width()) - 2.0);
    let typeset =
        Typeset::new(ui, &Text::join(shown.lines(), "\n"), font, Role::Good).with_leading();
    let (rect, response) =
        ui.allocate_exact_size(typeset.size().max(vec2(TARGET, TARGET)), Sense::click());
    if response.hovered() {
        ui.painter().rect_filled(rect.expand2(vec2(TIGHT, 0.0)), TIGHT, colour(ui, Tone::Track));
    }
    typeset.paint(ui, rect.left_center(), Align2::LEFT_CENTER);
    access::name(&response, egui::Role::Link, &text);
    access::focus_ring(ui, &response.clone().with_new_rect(rect.expand2(vec2(TIGHT, 0.0))), TIGHT);
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}

/// The name of the entries that follow.
pub fn menu_section(ui: &mut Ui, name: impl ToText) {
    ui.add_space(GAP);
    egui::Frame::new()
        .inner_margin(vec2(GAP, TIGHT))
        .show(ui, |ui| label(ui, name, SMALL, Role::Muted));
}
