//! The link to what the window shows, and what a link opens.

use egui::{Context, Event};

use super::App;
use crate::{
    export::ForPrint,
    figures::{AnyFigure, FigureKind},
    frontend::link::{self, Opened},
    gui::{model::Notice, platform::window::ADDRESS_BAR},
    notation::phrases,
};

/// The link in the address bar.
#[derive(Default)]
pub struct Address {
    shown: Option<AnyFigure>,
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
    /// A drag counts once it has ended, since it may come to nothing.
    pub(super) fn update_address(&mut self, context: &Context) {
        if !context.input(|input| input.pointer.any_down())
            && self.show_address(self.address.may_add_entry)
        {
            self.address.may_add_entry = false;
        }
    }

    /// Tells whether the address has changed.
    pub(super) fn show_address(&mut self, is_new_entry: bool) -> bool {
        let Some(bar) = ADDRESS_BAR else { return false };
        let figure = self.figure();
        if self.address.shown.as_ref() == Some(&figure) {
            return false;
        }
        // A figure that is too long for a link leaves its view in the address.
        let written = link::write(&figure)
            .or_else(|_| link::write(&figure.kind().default_figure()))
            .unwrap_or_default();
        let is_first = self.address.shown.replace(figure).is_none();
        let has_changed = written != self.address.written;
        if has_changed {
            bar.show(&written, is_new_entry && !is_first);
            self.address.written = written;
        }
        has_changed
    }

    pub(super) fn can_retrace(&self, is_back: bool) -> bool {
        let own = if is_back { &self.history.behind } else { &self.history.ahead };
        ADDRESS_BAR.and_then(|bar| bar.can_retrace(is_back)).unwrap_or(!own.is_empty())
    }

    pub(super) fn retrace(&mut self, is_back: bool) {
        if let Some(bar) = ADDRESS_BAR
            && let Some(can) = bar.can_retrace(is_back)
        {
            if can {
                bar.retrace(is_back);
            }
            return;
        }
        let here = self.place();
        if let Some(place) =
            if is_back { self.history.back(here) } else { self.history.forward(here) }
        {
            self.selection.select(place.lattice);
            self.open(place.figure);
        }
    }

    /// Opens the link that the address has become.
    pub(super) fn follow_link(&mut self, text: &str) {
        self.address = Address::default();
        self.dialogs.close();
        self.open_link(text);
    }

    pub(super) fn copy_link(&mut self, context: &Context, figure: &AnyFigure, for_print: ForPrint) {
        match link::write_for_print(figure, for_print) {
            Ok(link) if let Some(bar) = ADDRESS_BAR => {
                self.dialogs.notices.copy_text(context, bar.whole_link(&link));
            }
            Ok(link) => {
                self.dialogs.notices.copy_text(context, link);
                let advice = "Copied the link. Paste it into this window, or after the address of a sailbasis site";
                self.dialogs.notices.notify(Notice::done(advice.to_owned()));
            }
            Err(error) => self.dialogs.notices.notify(Notice::failure(&error.to_string())),
        }
    }

    /// A link that cannot be read leaves the view as it is.
    pub(super) fn open_pasted_link(&mut self, text: &str) {
        match link::read(text) {
            Ok(opened) => self.jump(|app| app.show_opened(opened)),
            Err(error) => self.dialogs.notices.notify(Notice::failure(&error.to_string())),
        }
    }

    pub(super) fn open_link(&mut self, text: &str) {
        self.show_opened(link::read(text).unwrap_or_else(|error| Opened {
            figure: FigureKind::Sail.default_figure(),
            lattice: None,
            for_print: ForPrint::default(),
            notes: vec![format!("{error}. The usual view is shown instead")],
        }));
    }

    fn show_opened(&mut self, Opened { figure, lattice, for_print, notes }: Opened) {
        if let Some(lattice) = lattice {
            self.selection.select(lattice);
        }
        self.open(figure);
        self.dialogs.last_export.adopt(for_print);
        self.dialogs.notices.clear();
        if !notes.is_empty() {
            self.dialogs.notices.notify(Notice::failure(&phrases::sentences(&notes)));
        }
    }
}
