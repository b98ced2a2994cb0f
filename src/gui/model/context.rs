//! What a view gets, to act on a command or to draw.

use super::{Selection, ViewId};
use crate::{
    figures::{AnyFigure, FigureKind},
    gui::model::Message,
    math::Lattice,
    scene::Room,
};

#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub struct ViewContext<'a> {
    pub egui: &'a egui::Context,
    pub view: ViewId,
    pub kind: FigureKind,
    pub selection: &'a Selection,
    pub layout: &'a mut super::Layout,
    /// Whether the picture is shown alone.
    pub is_presenting: bool,
    /// Whether the answers are hidden.
    pub is_asking: bool,
    pub has_motion: bool,
    pub is_mac: bool,

    pub messages: Vec<Message>,
    /// The room of the view's picture.
    pub canvas: Room,
    /// Where it has been drawn in this frame.
    pub picture: Option<egui::Rect>,
}

impl ViewContext<'_> {
    pub fn send(&mut self, message: Message) {
        self.messages.push(message);
    }

    pub fn jump(&mut self, view: ViewId, lattice: Lattice) {
        self.send(Message::Jump(view, lattice));
    }

    /// Changes a figure once this frame is drawn, so that all its parts show the same.
    pub fn edit<F>(&mut self, change: impl FnOnce(&mut F) + 'static)
    where
        F: Default + Into<AnyFigure> + TryFrom<AnyFigure, Error = AnyFigure>,
    {
        let edit = |any: AnyFigure| match F::try_from(any) {
            Ok(mut figure) => {
                change(&mut figure);
                figure.into()
            }
            Err(other) => other,
        };
        self.send(Message::Edit(F::default().into().kind(), Box::new(edit)));
    }
}
