//! "Copy as…" for values and tables, and saving a table.

use egui::Ui;

use crate::{
    gui::model::{ListExport, Message, ViewContext},
    notation::dialect::Dialect,
};

fn dialects(ui: &mut Ui, name: &str) -> Option<Dialect> {
    let mut chosen = None;
    ui.menu_button(name, |ui| {
        for dialect in Dialect::ALL {
            if ui.button(dialect.name()).clicked() {
                chosen = Some(dialect);
            }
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

/// The two buttons under a list.
pub fn table(ui: &mut Ui, cx: &mut ViewContext, table: impl Fn() -> ListExport) {
    ui.horizontal_wrapped(|ui| buttons(ui, cx, table));
}

/// The same two, in a row of other buttons.
pub fn buttons(ui: &mut Ui, cx: &mut ViewContext, table: impl Fn() -> ListExport) {
    if let Some(dialect) = dialects(ui, "Copy as…") {
        cx.send(Message::CopyTable(table(), dialect));
    }
    if ui.button("Save CSV…").clicked() {
        cx.send(Message::SaveTable(table()));
    }
}
