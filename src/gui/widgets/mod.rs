//! Parts that several views use.

pub mod copy;
pub mod field;
pub mod list;
pub mod matrix;
pub mod paint;
pub mod plot;
pub mod rows;
mod words;
mod wrap;

use egui::{
    Button, CentralPanel, Frame, Panel, PopupCloseBehavior, ScrollArea, Ui,
    containers::menu::{MenuButton, MenuConfig},
};

pub use self::words::{aside, body, complaint, explain, heading, link, paragraph, verbatim};
use super::style::{caption, colour, typeset};
use crate::scene::Role;

/// Buttons of which at most one is pressed. Returns the one that was clicked.
pub fn choice<T: Copy + PartialEq>(ui: &mut Ui, current: T, options: &[(T, &str)]) -> Option<T> {
    let mut chosen = None;
    for &(option, name) in options {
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

/// The option after `current`, round and round.
pub fn following<T: Copy + PartialEq>(current: T, options: &[(T, &str)]) -> T {
    let position = options.iter().position(|&(option, _)| option == current);
    options[position.map_or(0, |k| (k + 1) % options.len())].0
}

/// A menu that stays open while its switches are used.
pub fn menu(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let config = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    MenuButton::new(name).config(config).ui(ui, contents);
}

pub fn panel_frame(ui: &Ui) -> Frame {
    Frame::new().fill(ui.visuals().panel_fill).inner_margin(10)
}

/// A share of the window's width, within bounds that give way in a very small window.
pub fn share(ui: &Ui, share: f32, least: f32, most: f32) -> f32 {
    let width = ui.ctx().content_rect().width();
    (share * width).clamp(least, most).min(0.36 * width).round()
}

pub fn left_panel<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    Panel::left("left")
        .resizable(false)
        .exact_size(width)
        .frame(panel_frame(ui))
        .show(ui, contents)
        .inner
}

pub fn right_panel<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    Panel::right("right")
        .resizable(false)
        .exact_size(width)
        .frame(panel_frame(ui))
        .show(ui, contents)
        .inner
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
