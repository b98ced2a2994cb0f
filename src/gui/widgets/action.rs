//! A button that sends the command of a key, and names that key.

use egui::{Atom, Button, Response, TextWrapMode, Ui, vec2};

use super::caption;
use crate::{
    gui::model::{Command, Message, ViewContext},
    text::{Text, ToText, text},
};

pub struct Action {
    label: Text,
    name: Text,
    command: Command,
    is_enabled: bool,
    is_primary: bool,
    least_width: f32,
}

impl Action {
    pub fn new(label: impl ToText, command: Command) -> Self {
        let label = label.to_text();
        Self {
            name: label.clone(),
            label,
            command,
            is_enabled: true,
            is_primary: false,
            least_width: 0.0,
        }
    }

    /// For a label that does not say enough by itself.
    pub fn named(self, name: impl ToText) -> Self {
        Self { name: name.to_text(), ..self }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn primary(self, is_primary: bool) -> Self {
        Self { is_primary, ..self }
    }

    pub fn at_least(self, width: f32) -> Self {
        Self { least_width: width.max(0.0), ..self }
    }

    pub fn show(self, ui: &mut Ui, cx: &mut ViewContext) -> Response {
        let centred = Button::new((Atom::grow(), caption(&self.label), Atom::grow())).gap(0.0);
        let button = centred.selected(self.is_primary).min_size(vec2(self.least_width, 0.0));
        let response = ui.add_enabled(self.is_enabled, button.wrap_mode(TextWrapMode::Extend));
        sends(response.accessible_name(self.name.to_string()), cx, &self.name, self.command)
    }
}

/// Makes any widget send a command. Its tooltip is `words`, with the key.
pub fn sends(
    response: Response,
    cx: &mut ViewContext,
    words: impl ToText,
    command: Command,
) -> Response {
    if response.clicked() {
        cx.send(Message::Command(command));
    }
    response.on_hover_ui(|ui| {
        let key = command.key_name(ui.ctx());
        super::words::tooltip(ui, text!("{words} ({key})", words, key));
    })
}

/// An entry of a menu, with its key beside it.
pub fn entry(ui: &mut Ui, cx: &mut ViewContext, name: &str, command: Command) {
    let button = Button::new(name).shortcut_text(command.key_name(ui.ctx()));
    if ui.add(button).accessible_name(name).clicked() {
        cx.send(Message::Command(command));
        ui.close();
    }
}
