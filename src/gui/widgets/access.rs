//! What a keyboard and a screen reader need of a widget.

use egui::{
    Context, Id, Rect, Response, Sense, Stroke, StrokeKind, Ui, UiBuilder, WidgetInfo,
    accesskit::{self, Live, Node},
};

use crate::{
    gui::style::{colour, measures::FOCUS_RING},
    scene::Role,
    text::ToText,
};

/// It runs only while a screen reader listens.
pub fn amend(response: &Response, change: impl FnOnce(&mut Node)) {
    response.ctx.accesskit_node_builder(response.id, change);
}

pub fn name(response: &Response, role: accesskit::Role, name: impl ToText) {
    response.widget_info(|| WidgetInfo::labeled(role, response.enabled(), name.to_text()));
}

/// One of a set, such as a tab or a row. `place` counts from 0.
pub fn one_of(response: &Response, place: u64, count: u64, is_selected: bool) {
    amend(response, |node| {
        node.set_selected(is_selected);
        if let (Ok(place), Ok(count)) = (usize::try_from(place), usize::try_from(count)) {
            node.set_position_in_set(place);
            node.set_size_of_set(count);
        }
    });
}

/// A screen reader says it whenever it changes.
pub fn announced(response: &Response) {
    amend(response, |node| node.set_live(Live::Polite));
}

/// The same for words that are not on screen.
pub fn announce(ui: &Ui, subject: &str, words: impl ToText) {
    let response = ui.interact(Rect::ZERO, Id::unique(("announcement", subject)), Sense::hover());
    name(&response, accesskit::Role::Status, words);
    announced(&response);
}

/// Widgets that belong together under a name.
pub fn group<R>(
    ui: &mut Ui,
    role: accesskit::Role,
    name: &str,
    contents: impl FnOnce(&mut Ui) -> R,
) -> R {
    let builder = UiBuilder::new().id_salt(name).accessibility_role(role).accessibility_label(name);
    let shown = ui.scope_builder(builder, contents);
    set_bounds(&shown.response);
    shown.inner
}

/// egui gives a group of widgets no place.
pub fn set_bounds(group: &Response) {
    let Rect { min, max } = group.rect;
    amend(group, |node| {
        node.set_bounds(accesskit::Rect::new(
            min.x.into(),
            min.y.into(),
            max.x.into(),
            max.y.into(),
        ));
    });
}

/// Rings the widget that has the focus, and brings it into view.
pub fn focus_ring(ui: &Ui, response: &Response, radius: f32) {
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    if response.has_focus() {
        let stroke = Stroke::new(FOCUS_RING, colour(ui, Role::Ink));
        ui.painter().rect_stroke(response.rect, radius, stroke, StrokeKind::Inside);
    }
}

/// A dialog says all that it has to say, so nothing pops up over it.
pub fn allows_tooltips(context: &Context) -> bool {
    context.memory(|memory| memory.top_modal_layer().is_none())
}
