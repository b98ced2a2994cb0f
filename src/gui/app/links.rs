//! The link to what the window shows, and what a link opens.

use egui::Context;

use super::App;
use crate::{
    figures::AnyFigure,
    frontend::link::{Link, Opened},
    gui::model::{Notice, ViewId},
    math::examples,
    notation::phrases,
};

impl App {
    pub(in crate::gui) fn link(&mut self) -> Link {
        let view = serde_json::to_value(self.view).ok();
        Link {
            view: view.and_then(|name| Some(name.as_str()?.to_owned())).unwrap_or_default(),
            lattice: self.selection.lattice(),
            figure: self.views.get(self.view).figure(&self.selection),
        }
    }

    pub(super) fn copy_link(&mut self, context: &Context) {
        match self.link().written() {
            Ok(link) => self.dialogs.notices.copy_text(context, link),
            Err(error) => self.dialogs.notices.notify(Notice::failure(&error.to_string())),
        }
    }

    pub(super) fn open_link(&mut self, text: &str) {
        self.top_bar.forget_typing();
        let Opened { link, notes } = Link::read(text).unwrap_or_else(|error| Opened {
            link: Link { view: String::new(), lattice: examples::GOOD, figure: None },
            notes: vec![format!("{error}. The usual view is shown instead")],
        });
        self.selection.select(link.lattice);
        self.view = serde_json::from_value(link.view.into()).unwrap_or(ViewId::Lattice);
        if let Some(figure) = link.figure {
            // A matrix to reduce has a lattice of its own, and so has any figure of another n.
            let has_own_lattice = matches!(figure, AnyFigure::Reduce(_));
            self.restore(figure);
            if !has_own_lattice && self.selection.n() == link.lattice.index() {
                self.selection.select(link.lattice);
            }
        }
        if !notes.is_empty() {
            self.dialogs.notices.notify(Notice::failure(&phrases::sentences(&notes)));
        }
    }
}
