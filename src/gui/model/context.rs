//! What a view gets while it draws.

use egui::{Button, Ui};

use super::{Command, Place, Selection, ViewId};
use crate::{gui::model::Message, math::Lattice, scene::Size};

pub struct ViewContext<'a> {
    pub view: ViewId,
    pub selection: &'a Selection,
    pub layout: &'a mut super::Layout,
    /// Whether the picture is shown alone.
    pub is_presenting: bool,
    /// The keys of this frame that are for the view.
    pub commands: Vec<Command>,
    pub messages: Vec<Message>,
    /// The size of the view's picture.
    pub canvas: Size,
}

impl ViewContext<'_> {
    pub fn send(&mut self, message: Message) {
        self.messages.push(message);
    }

    pub fn jump(&mut self, view: ViewId, lattice: Lattice) {
        self.send(Message::Jump(Place { view, lattice }));
    }

    pub fn pressed(&self, command: Command) -> bool {
        self.commands.contains(&command)
    }

    pub fn times(&self, command: Command) -> i32 {
        self.commands.iter().map(|&other| i32::from(other == command)).sum()
    }

    /// A button that does what a key does, and names that key.
    pub fn command_button(&mut self, ui: &mut Ui, button: Button, name: &str, command: Command) {
        let response = ui.add(button).accessible_name(name);
        if command.explain(response, name).clicked() {
            self.send(Message::Command(command));
        }
    }
}
