//! What appears over the views: at most one dialog, and one notice.

mod chooser;
mod csv;
mod destination;
mod export;
mod find;
mod help;
mod licences;
mod modal;
mod notices;
mod open;

pub use self::{export::ExportSettings, open::figure_in};

use egui::{Context, Ui};

use self::{
    modal::{DialogState, modal},
    notices::Notices,
};
use crate::{
    figures::Drawing,
    gui::{
        model::{ListExport, ViewContext},
        platform::files,
    },
    scene::Size,
};

enum Dialog {
    Help,
    Licences(licences::Licences),
    Open(open::Open),
    Find(find::Find),
    Export(Box<export::Export>),
    Csv(Box<csv::Csv>),
}

#[derive(Default)]
pub struct Dialogs {
    open: Option<Dialog>,
    pub notices: Notices,
    pub last_export: export::LastExport,
}

impl Dialogs {
    pub const fn is_open(&self) -> bool {
        self.open.is_some()
    }

    #[cfg(test)]
    pub fn use_folder(&mut self, folder: &std::path::Path) {
        self.last_export.folder = Some(folder.to_owned());
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    pub fn help(&mut self) {
        self.open = Some(Dialog::Help);
    }

    pub fn licences(&mut self) {
        self.open = Some(Dialog::Licences(licences::Licences::new()));
    }

    pub fn open_picture(&mut self) {
        if !files::pick_picture() {
            self.open = Some(Dialog::Open(open::Open::new(self.last_export.folder.clone())));
        }
    }

    pub fn find(&mut self, text: String) {
        self.open = Some(Dialog::Find(find::Find::new(text)));
    }

    pub fn export(
        &mut self,
        context: &Context,
        drawing: Drawing,
        canvas: Size,
        selection: &crate::gui::model::Selection,
        standing: super::model::Standing,
    ) {
        self.notices.clear();
        self.open = Some(Dialog::Export(Box::new(export::Export::new(
            context,
            drawing,
            canvas,
            selection,
            standing,
            &self.last_export,
        ))));
    }

    pub fn copy_picture(&mut self, context: &Context, drawing: Drawing, canvas: Size) {
        self.notices.copy_picture(context, export::as_on_screen(context, drawing, canvas));
    }

    pub fn save_table(&mut self, table: ListExport) {
        self.open =
            Some(Dialog::Csv(Box::new(csv::Csv::new(table, self.last_export.folder.as_deref()))));
    }

    pub fn show(&mut self, ui: &Ui, cx: &mut ViewContext) {
        let context = ui.ctx();
        let state = match &mut self.open {
            None => DialogState::Open,
            Some(Dialog::Help) => modal(context, "Help", 940.0, |ui| help::show(ui, cx)),
            Some(Dialog::Licences(licences)) => {
                modal(context, "Licences", 640.0, |ui| licences.show(ui, cx))
            }
            Some(Dialog::Open(open)) => modal(context, "Open a picture", 560.0, |ui| {
                open.show(ui, cx, &mut self.last_export)
            }),
            Some(Dialog::Find(find)) => {
                modal(context, "Find lattice", 500.0, |ui| find.show(ui, cx))
            }
            Some(Dialog::Csv(csv)) => modal(context, "Save list as CSV", 560.0, |ui| {
                csv.show(ui, cx, &mut self.last_export.folder)
            }),
            Some(Dialog::Export(export)) => {
                if export.is_ready(context) {
                    let state = modal(context, "Export", 960.0, |ui| {
                        export.show(ui, cx, &mut self.last_export)
                    });
                    if let Some(job) = export.to_copy.take() {
                        self.notices.copy_picture(context, job);
                    }
                    state
                } else {
                    DialogState::Open
                }
            }
        };
        if state == DialogState::Closed {
            self.close();
            context.memory_mut(|memory| {
                memory.focused().into_iter().for_each(|id| memory.surrender_focus(id));
            });
        }
        self.notices.show(context, cx.picture.filter(|_| !self.is_open()));
    }
}
