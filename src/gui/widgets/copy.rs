//! "Copy as…" for values and tables, and saving a table.

use std::{io, sync::Arc};

use egui::Ui;

use crate::{
    gui::views::{Message, Scope},
    math::Progress,
    notation::{
        dialect::Dialect,
        stream::{Listing, RowSpan},
        table::TableFormat,
    },
};

/// The most rows that go to the clipboard.
pub const MAX_COPIED: u64 = 1000;

type Writer =
    dyn Fn(TableFormat, RowSpan, &Progress, &mut dyn io::Write) -> io::Result<()> + Send + Sync;

/// A list on screen, in a form that another thread can write.
#[derive(Clone)]
pub struct Table {
    pub file_stem: String,
    /// `None` if only a scan could tell.
    pub length: Option<u64>,
    /// Where a part starts, if the list is too long to take whole.
    pub selected: u64,
    pub write: Arc<Writer>,
}

impl Table {
    pub fn new<T: Send + Sync + 'static>(
        file_stem: String,
        length: Option<u64>,
        selected: u64,
        source: T,
        listing: impl Fn(&T) -> Listing + Send + Sync + 'static,
    ) -> Self {
        let write: Arc<Writer> = Arc::new(move |format, span, progress, out| {
            listing(&source).write(format, span, progress, out)
        });
        Self { file_stem, length, selected, write }
    }

    /// All rows if there are at most `most`, and else that many from the selected one.
    pub fn part(&self, most: u64) -> RowSpan {
        match self.length {
            Some(length) if length <= most => RowSpan { skip: 0, limit: Some(length) },
            _ => RowSpan { skip: self.selected, limit: Some(most) },
        }
    }
}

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
pub fn value(ui: &mut Ui, scope: &mut Scope, name: &str, write: impl FnOnce(Dialect) -> String) {
    if let Some(dialect) = dialects(ui, name) {
        scope.send(Message::Copy(write(dialect)));
    }
}

/// The two buttons under a list.
pub fn table(ui: &mut Ui, scope: &mut Scope, table: impl Fn() -> Table) {
    ui.horizontal_wrapped(|ui| buttons(ui, scope, table));
}

/// The same two, in a row of other buttons.
pub fn buttons(ui: &mut Ui, scope: &mut Scope, table: impl Fn() -> Table) {
    if let Some(dialect) = dialects(ui, "Copy as…") {
        scope.send(Message::CopyTable(table(), dialect));
    }
    if ui.button("Save CSV…").clicked() {
        scope.send(Message::SaveTable(table()));
    }
}
