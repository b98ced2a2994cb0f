//! The link to what the window shows, and what a link opens.

use egui::{Context, Event};

use super::App;
use crate::{
    figures::AnyFigure,
    frontend::link::{Link, Opened},
    gui::{
        model::{Notice, ViewId},
        platform::{Here, Platform},
    },
    math::examples,
    notation::phrases,
};

/// The link in the address bar.
#[derive(Default)]
pub struct Address {
    shown: Option<Link>,
    written: String,
    /// Set by a press and spent by the next change. So a held key, a drag and Play make one entry
    /// in the history, and what changes by itself makes none.
    may_add_entry: bool,
}

impl Address {
    pub fn notice_input(&mut self, context: &Context) {
        let is_press = |event: &Event| {
            matches!(
                event,
                Event::Key { pressed: true, repeat: false, .. }
                    | Event::PointerButton { pressed: true, .. }
                    | Event::Paste(_)
            )
        };
        self.may_add_entry |= context.input(|input| input.events.iter().any(is_press));
    }
}

impl App {
    pub(super) fn update_address(&mut self) {
        let Some(link) = Here::HAS_ADDRESS
            .then(|| self.link())
            .filter(|link| self.address.shown.as_ref() != Some(link))
        else {
            return;
        };
        // A figure that is too long for a link leaves its view in the address.
        let written = link
            .written()
            .or_else(|_| Link { figure: None, ..link.clone() }.written())
            .unwrap_or_default();
        let is_first = self.address.shown.replace(link).is_none();
        if written != self.address.written {
            Here::show_address(
                &written,
                std::mem::take(&mut self.address.may_add_entry) && !is_first,
            );
            self.address.written = written;
        }
    }

    /// Opens the link that the address has become.
    pub(super) fn follow_link(&mut self, text: &str) {
        self.address = Address::default();
        self.dialogs.close();
        self.dialogs.notices.clear();
        self.open_link(text);
    }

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
            Ok(link) if Here::HAS_ADDRESS => {
                self.dialogs.notices.copy_text(context, Here::whole_link(&link));
            }
            Ok(link) => {
                self.dialogs.notices.copy_text(context, link);
                let advice = "Copied the link. Paste it into this window, or after the address of a sailbasis site";
                self.dialogs.notices.notify(Notice::done(advice.to_owned()));
            }
            Err(error) => self.dialogs.notices.notify(Notice::failure(&error.to_string())),
        }
    }

    pub(super) fn open_link(&mut self, text: &str) {
        self.top_bar.forget_typing();
        let Opened { link, notes } = Link::read(text).unwrap_or_else(|error| Opened {
            link: Link { view: String::new(), lattice: examples::GOOD, figure: None },
            notes: vec![format!("{error}. The usual view is shown instead")],
        });
        let before = self.selection.lattice();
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
        // The link of a view that does not use n says nothing of it, so the other views keep theirs.
        if !self.uses_n() && link.lattice == examples::GOOD {
            self.selection.select(before);
        }
        self.selection.keep_to_the_usual();
        if !notes.is_empty() {
            self.dialogs.notices.notify(Notice::failure(&phrases::sentences(&notes)));
        }
    }
}
