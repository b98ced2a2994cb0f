//! Saving a list, or a part of it, as CSV.

use std::path::{Path, PathBuf};

use egui::Ui;

use super::{DialogState, destination::Destination};
use crate::{
    gui::{
        model::{ListExport, ViewContext},
        style::{fonts::CONTROL, measures::MEDIUM_FIELD},
        widgets::{self, field::Field},
        work::Content,
    },
    notation::{phrases, read_count, stream::RowSpan},
    scene::Role,
    text::Text,
};

/// A longer list is offered in part, so that one key cannot fill the disk.
const USUAL_ROWS: u64 = 1_000_000;

pub struct Csv {
    table: ListExport,
    has_long_numbers: bool,
    span: RowSpan,
    first: Field,
    count: Field,
    destination: Destination,
}

impl Csv {
    pub fn new(table: ListExport, folder: Option<&Path>) -> Self {
        let destination = Destination::new(folder, &format!("{}.csv", table.file_stem));
        Self {
            has_long_numbers: table.list.has_long_numbers(),
            span: table.part(USUAL_ROWS),
            table,
            first: Field::default(),
            count: Field::default(),
            destination,
        }
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        folder: &mut Option<PathBuf>,
    ) -> DialogState {
        if let Some(length) = self.table.length {
            widgets::aside(
                ui,
                format!("The list has {}.", phrases::counted(length, "row", "rows")),
            );
        }
        if self.has_long_numbers {
            widgets::aside(
                ui,
                format!("{}.", phrases::sentence(crate::notation::stream::LONG_NUMBERS)),
            );
        }
        let last = self.table.length.unwrap_or(u64::MAX).max(1);
        ui.horizontal_wrapped(|ui| {
            widgets::label(ui, "From row", CONTROL, Role::Muted);
            let read = |text: &str| read_count(text, "the first row", 1, last);
            if let Some(first) = self.first.show(
                ui,
                "First row",
                Text::number(self.span.skip + 1),
                MEDIUM_FIELD,
                read,
            ) {
                self.span.skip = first - 1;
            }
            widgets::label(ui, "at most", CONTROL, Role::Muted);
            let read = |text: &str| read_count(text, "the number of rows", 1, u64::MAX);
            let count = Text::number(self.span.limit.unwrap_or(last));
            self.span.limit = self
                .count
                .show(ui, "Number of rows", &count, MEDIUM_FIELD, read)
                .or(self.span.limit);
            widgets::label(ui, "rows", CONTROL, Role::Muted);
        });
        self.first.complain(ui);
        self.count.complain(ui);
        let target = self.destination.show(ui, "csv", |_| {});
        if let Some(target) =
            target.filter(|_| self.destination.may_save([&self.first, &self.count]))
        {
            self.destination.start(
                ui,
                target,
                Content::Csv { list: self.table.list.clone(), span: self.span },
            );
        }
        if self.destination.is_saved(cx, folder) { DialogState::Closed } else { DialogState::Open }
    }
}
