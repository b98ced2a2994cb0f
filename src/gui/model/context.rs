//! What a view gets, to act on a command or to draw.

use super::{Place, Selection, ViewId};
use crate::{figures::Room, gui::model::Message, math::Lattice};

pub struct ViewContext<'a> {
    pub egui: &'a egui::Context,
    pub view: ViewId,
    pub selection: &'a Selection,
    pub layout: &'a mut super::Layout,
    /// Whether the picture is shown alone.
    pub is_presenting: bool,
    pub has_motion: bool,
    pub is_mac: bool,

    pub messages: Vec<Message>,
    /// The room of the view's picture.
    pub canvas: Room,
}

impl ViewContext<'_> {
    pub fn send(&mut self, message: Message) {
        self.messages.push(message);
    }

    pub fn jump(&mut self, view: ViewId, lattice: Lattice) {
        self.send(Message::Jump(Place { view, lattice }));
    }
}
