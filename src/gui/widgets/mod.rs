//! Parts that several views use.

pub mod action;
pub mod copy;
pub mod field;
pub mod list;
pub mod matrix;
pub mod paint;
pub mod panel;
pub mod plot;
pub mod rows;
mod scroll;
pub mod typeset;
mod words;

use egui::{
    Button, CentralPanel, Frame, Panel, PopupCloseBehavior, ScrollArea, Ui,
    containers::menu::{MenuButton, MenuConfig},
};

pub use self::{
    typeset::caption,
    words::{aside, body, complaint, explain, heading, line, link, paragraph},
};
use super::style::colour;
use crate::{gui::model::ViewContext, scene::Role, text::ToText};

/// Buttons of which at most one is pressed. Returns the one that was clicked.
pub fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    current: T,
    options: &[(T, impl ToText)],
) -> Option<T> {
    let mut chosen = None;
    for &(option, ref name) in options {
        if ui
            .add(
                Button::new(caption(name))
                    .selected(option == current)
                    .wrap_mode(egui::TextWrapMode::Extend),
            )
            .clicked()
        {
            chosen = Some(option);
        }
    }
    chosen
}

/// The same, for a value that it changes. Tells whether it was clicked.
pub fn choose<T: Copy + PartialEq>(
    ui: &mut Ui,
    value: &mut T,
    options: &[(T, impl ToText)],
) -> bool {
    let chosen = ui.horizontal_wrapped(|ui| choice(ui, *value, options)).inner;
    *value = chosen.unwrap_or(*value);
    chosen.is_some()
}

/// The option after `current`, round and round.
pub fn following<T: Copy + PartialEq>(current: T, options: &[(T, impl ToText)]) -> T {
    let position = options.iter().position(|&(option, _)| option == current);
    options[position.map_or(0, |k| (k + 1) % options.len())].0
}

/// A menu that stays open while its switches are used.
pub fn menu(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let config = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    let (button, _) = MenuButton::new(format!("{name} ▾")).config(config).ui(ui, contents);
    button.accessible_name(name);
}

/// A line that folds what follows it. Tells whether that is to be shown.
pub fn disclosure(ui: &mut Ui, name: &str, is_open: &mut bool) -> bool {
    let arrow = if *is_open { "▾" } else { "▸" };
    let button = ui.add(Button::new(format!("{arrow} {name}")).frame_when_inactive(false));
    if button.accessible_name(name).clicked() {
        *is_open = !*is_open;
    }
    *is_open
}

pub fn panel_frame(ui: &Ui) -> Frame {
    Frame::new().fill(ui.visuals().panel_fill).inner_margin(10)
}

/// Whether the window is too low for more than the picture and its controls.
pub fn is_low(ui: &Ui) -> bool {
    ui.ctx().content_rect().height() < 480.0
}

/// The sentence over a picture, if there is room.
pub fn introduction(ui: &mut Ui, cx: &ViewContext, text: impl ToText) {
    if !is_low(ui) && !cx.is_presenting {
        aside(ui, text);
    }
}

/// The row of controls over a picture, unless that is shown alone.
pub fn toolbar(
    ui: &mut Ui,
    cx: &mut ViewContext,
    contents: impl FnOnce(&mut Ui, &mut ViewContext),
) {
    if cx.is_presenting {
        return;
    }
    let is_narrow = ui.available_width() < 440.0;
    ui.horizontal_wrapped(|ui| {
        if is_narrow {
            ui.spacing_mut().button_padding.x = 4.0;
        }
        contents(ui, cx);
    });
}

/// The bottom of a panel, as high as its contents.
pub fn footer(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().inner_margin(egui::Margin { top: 8, ..Default::default() });
    Panel::bottom(ui.scope_id().with("footer")).resizable(false).frame(frame).show(ui, contents);
}

pub fn scrolled(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    ScrollArea::vertical().auto_shrink(false).show(ui, contents);
}

/// The middle of the window, on the ground of the pictures.
pub fn stage<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    CentralPanel::default()
        .frame(panel_frame(ui).fill(colour(ui, Role::Ground)))
        .show(ui, contents)
        .inner
}
