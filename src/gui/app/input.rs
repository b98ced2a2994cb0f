//! Keys, pastes, and what arrives from outside the window.

use egui::{Context, Event};

use super::App;
use crate::{
    frontend::link,
    gui::{
        dialogs,
        model::{Command, Message, Notice},
        platform::{Arrival, window},
        widgets,
    },
    notation::{read_index, read_matrix},
};

impl App {
    fn receive(&mut self, context: &Context, arrival: Arrival) {
        let notice = match arrival {
            Arrival::Picture { name, spec } => {
                self.dialogs.close();
                match dialogs::figure_in(&name, spec) {
                    Ok((spec, notice)) => {
                        self.dialogs.last_export.adopt(spec.for_print);
                        self.jump(|app| app.open(spec.figure));
                        notice
                    }
                    Err(cause) => Notice::failure(&cause),
                }
            }
            Arrival::Link(link) => return self.follow_link(&link),
            Arrival::FullscreenLeft => {
                return self.presentation.take().into_iter().for_each(|shown| shown.end(context));
            }
            Arrival::Failure(cause) => Notice::failure(&cause),
        };
        self.dialogs.notices.notify(notice);
    }

    /// Acts on keys, pastes and drops.
    pub(super) fn take_input(&mut self, context: &Context) {
        self.was_typing = context.text_edit_focused();
        self.export_due = self.export_due.map(|frames| frames - 1);
        if self.export_due.take_if(|frames| *frames == 0).is_some() {
            self.was_typing = false;
            self.run(context, Command::Export);
        } else if self.export_due.is_some() {
            context.request_repaint();
        }
        self.address.notice_input(context);
        for arrival in window::arrivals(context) {
            self.receive(context, arrival);
        }
        if self.dialogs.is_open() {
            return self.player.stop();
        }
        if self.presentation.is_some()
            && !context.text_edit_focused()
            && context.input(|input| input.key_pressed(egui::Key::Escape))
        {
            self.run(context, Command::Present);
        }
        let pasted = context.input(|input| {
            input.events.iter().find_map(|event| {
                if let Event::Paste(text) = event { Some(text.clone()) } else { None }
            })
        });
        if let Some(text) = pasted.filter(|_| !context.text_edit_focused()) {
            context
                .input_mut(|input| input.events.retain(|event| !matches!(event, Event::Paste(_))));
            match read_index(&text) {
                _ if link::is_meant(text.trim()) => self.open_pasted_link(&text),
                // A list such as 100 200 300 400 is a matrix too, and then the dialog shows how it is read.
                Ok(n) if read_matrix(&text).is_err() => {
                    self.apply(context, Message::SetIndex(widgets::reading::accept(context, n)));
                }
                _ => self.dialogs.find(text),
            }
        }
        for command in Command::pressed(context) {
            self.run(context, command);
        }
    }
}
