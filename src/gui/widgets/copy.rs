//! Copying values and tables in the notation of other programs, and saving a table.

use egui::Ui;

use super::{Button, menu};
use crate::{
    gui::{
        model::{ListExport, Message, ViewContext},
        style::Icon,
    },
    notation::dialect::Dialect,
};

fn dialects(ui: &mut Ui, name: &str) -> Option<Dialect> {
    let mut chosen = None;
    Button::icon(Icon::Copy, name).menu(ui, |ui| {
        for dialect in Dialect::ALL {
            chosen = chosen.or(menu::entry(ui, dialect.name(), "").then_some(dialect));
        }
    });
    chosen
}

/// A menu that copies what `write` gives.
pub fn value(ui: &mut Ui, cx: &mut ViewContext, name: &str, write: impl FnOnce(Dialect) -> String) {
    if let Some(dialect) = dialects(ui, name) {
        cx.send(Message::Copy(write(dialect)));
    }
}

/// The two buttons of a list, for the right end of a row.
pub fn table(ui: &mut Ui, cx: &mut ViewContext, table: impl Fn() -> ListExport) {
    if Button::icon(Icon::Save, "Save CSV…").clicked(ui) {
        cx.send(Message::SaveTable(table()));
    }
    if let Some(dialect) = dialects(ui, "Copy as…") {
        cx.send(Message::CopyTable(table(), dialect));
    }
}

/// The bottom of a panel with a list: a few words on it, and those buttons.
pub fn footer(
    ui: &mut Ui,
    cx: &mut ViewContext,
    words: impl FnOnce(&mut Ui),
    export: impl Fn() -> ListExport,
) {
    super::footer(ui, true, |ui| {
        super::ends(ui, words, |ui| table(ui, cx, export));
    });
}
