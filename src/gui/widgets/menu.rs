//! Menus and their entries.

use egui::{
    Align2, Popup, PopupCloseBehavior, Response, ScrollArea, Sense, Ui,
    accesskit::{HasPopup, Toggled},
    vec2,
};

use super::{access, paint, typeset::Typeset};
use crate::{
    gui::{
        model::{Command, Message, ViewContext},
        style::{
            Icon, Tone, colour,
            fonts::{CONTROL, SMALL},
            measures::{BAR_HEIGHT, GAP, ICON, MARGIN, RADIUS, TEXT_ROW, TIGHT},
        },
    },
    scene::Role,
    text::{Text, ToText},
};

/// It stays open while its ticks are used; an entry closes it.
pub fn show(popup: Popup, name: &str, contents: impl FnOnce(&mut Ui)) -> bool {
    let room = popup.ctx().content_rect().height() - 2.0 * BAR_HEIGHT;
    let popup = popup
        .close_behavior(PopupCloseBehavior::CloseOnClickOutside)
        .gap(TIGHT)
        .accessible_name(name);
    let shown = popup.show(|ui| {
        // A dialog rises when it is clicked, and would cover a menu that has been open before.
        ui.ctx().move_to_top(ui.layer_id());
        ui.spacing_mut().item_spacing.y = 0.0;
        ScrollArea::vertical().max_height(room).min_scrolled_height(room).show(ui, contents);
    });
    shown.is_some()
}

pub fn under(button: &Response, name: &str, contents: impl FnOnce(&mut Ui)) {
    let is_open = show(Popup::menu(button), name, contents);
    access::amend(button, |node| {
        node.set_has_popup(HasPopup::Menu);
        node.set_expanded(is_open);
    });
}

fn row(ui: &mut Ui, name: &Text, indent: f32, beside: &Text) -> Response {
    let label = Typeset::new(ui, &name.brief(), CONTROL, Role::Ink);
    let beside = Typeset::new(ui, beside, SMALL, Role::Muted);
    let width = indent + label.size().x + beside.size().x + 2.0 * MARGIN;
    let (rect, response) = ui.allocate_at_least(vec2(width, TEXT_ROW), Sense::click());
    if response.hovered() {
        ui.painter().rect_filled(rect, RADIUS, colour(ui, Tone::Track));
    }
    label.paint(ui, rect.left_center() + vec2(GAP + indent, 0.0), Align2::LEFT_CENTER);
    beside.paint(ui, rect.right_center() - vec2(GAP, 0.0), Align2::RIGHT_CENTER);
    access::focus_ring(ui, &response, RADIUS);
    if response.clicked() {
        ui.close();
    }
    response
}

/// Tells whether it was clicked. `beside` is a key, or an example.
pub fn entry(ui: &mut Ui, name: impl ToText, beside: impl ToText) -> bool {
    let response = row(ui, &name.to_text(), 0.0, &beside.to_text());
    access::name(&response, egui::Role::MenuItem, name);
    response.clicked()
}

pub fn command(ui: &mut Ui, cx: &mut ViewContext, name: &str, command: Command) {
    if entry(ui, name, command.key_name_on(cx.is_mac)) {
        cx.send(Message::Command(command));
    }
}

/// One of some entries, of which one is ticked.
pub fn option(ui: &mut Ui, name: impl ToText, is_chosen: bool) -> Response {
    let response = row(ui, &name.to_text(), ICON + TIGHT, &Text::default());
    if is_chosen {
        paint::icon(
            ui,
            response.rect.left_center() + vec2(GAP + ICON / 2.0 - 2.0, 0.0),
            Icon::Check,
            Role::Good,
        );
    }
    access::name(&response, egui::Role::MenuItemRadio, name);
    access::amend(&response, |node| node.set_toggled(Toggled::from(is_chosen)));
    response
}
