//! The path of a file: typed, or from the desktop's own chooser, which may be missing.

use std::path::PathBuf;

use egui::Ui;

use crate::{
    gui::{
        platform::{Choosing, files},
        style::{
            fonts::CONTROL,
            measures::{GAP, TARGET},
        },
        task::Task,
        widgets::{self, Button, field},
    },
    scene::Role,
};

pub struct PathField {
    pub path: String,
    error: Option<String>,
    /// It gives `None` if the user cancelled.
    browsing: Option<Task<Option<PathBuf>>>,
    wants_focus: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Typed,
    Chosen,
}

impl PathField {
    pub const fn new(path: String) -> Self {
        Self { path, error: None, browsing: None, wants_focus: true }
    }

    /// Shows why the path was of no use, and offers it for mending.
    pub fn refuse(&mut self, cause: Option<String>) {
        self.wants_focus |= cause.is_some();
        self.error = cause;
    }

    /// It may be typed in quotes.
    pub fn typed(&self) -> Result<PathBuf, String> {
        files::path(self.path.trim().trim_matches('"'))
    }

    /// `choosing` gets the path so far.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        choosing: impl FnOnce(PathBuf) -> Choosing,
    ) -> Option<Change> {
        let row = ui.horizontal(|ui| {
            widgets::label(ui, "File", CONTROL, Role::Muted);
            let browse = Button::new("Browse…").enabled(self.browsing.is_none());
            let taken = files::CHOOSER.map_or(0.0, |_| browse.width() + GAP);
            let width = (ui.available_width() - taken).max(TARGET);
            let response = ui
                .add(field::edit(&mut self.path, None).desired_width(width))
                .accessible_name("File");
            // On a phone the keyboard would cover the dialog.
            if !ui.is_sizing_pass()
                && std::mem::take(&mut self.wants_focus)
                && !widgets::touch::is_used(ui.ctx())
            {
                field::select_all(&response, &self.path);
            }
            if let Some(choose) = files::CHOOSER.filter(|_| browse.clicked(ui)) {
                self.browsing = Some(choose(ui.ctx(), choosing(PathBuf::from(&self.path))).into());
            }
            response.changed().then_some(Change::Typed)
        });
        if let Some(error) = &self.error {
            widgets::complaint(ui, error);
        }
        self.wait_for_chooser(ui).or(row.inner)
    }

    fn wait_for_chooser(&mut self, ui: &mut Ui) -> Option<Change> {
        let task = self.browsing.as_mut()?;
        let waiting = ui.horizontal(|ui| {
            widgets::aside(ui, "Waiting for the file chooser…");
            Button::new("Cancel").clicked(ui).then_some(Ok(None))
        });
        let chosen = task.poll().or(waiting.inner)?;
        self.browsing = None;
        self.wants_focus = true;
        self.error = chosen.clone().err();
        self.path = chosen.ok()??.display().to_string();
        Some(Change::Chosen)
    }
}
