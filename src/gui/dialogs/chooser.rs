//! The path of a file: typed, or from the desktop's own chooser, which may be missing.

use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

use egui::Ui;

use crate::{
    gui::{
        style::{
            fonts::CONTROL,
            measures::{GAP, TARGET},
        },
        task::Task,
        widgets::{self, Button, field},
    },
    scene::Role,
};

/// A file chooser that returns sooner than this was never shown.
const NO_CHOOSER: Duration = Duration::from_millis(400);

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

    /// The absolute path. It may be typed in quotes, or start with `~/`.
    pub fn typed(&self) -> Result<PathBuf, String> {
        let text = self.path.trim().trim_matches('"');
        let at_home = text.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
        let path = std::path::absolute(at_home.unwrap_or_else(|| text.into()))
            .map_err(|_| "type the name of a file")?;
        if path.is_dir() || text.ends_with(std::path::is_separator) {
            return Err(format!("{} is a folder; add a file name", path.display()));
        }
        Ok(path)
    }

    /// `choose` runs the chooser, and gets the path so far.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        choose: impl FnOnce(rfd::FileDialog, PathBuf) -> Option<PathBuf> + Send + 'static,
    ) -> Option<Change> {
        let row = ui.horizontal(|ui| {
            widgets::label(ui, "File", CONTROL, Role::Muted);
            let browse = Button::new("Browse…").enabled(self.browsing.is_none());
            let width = (ui.available_width() - browse.width() - GAP).max(TARGET);
            let response = ui
                .add(field::edit(&mut self.path, None).desired_width(width))
                .accessible_name("File");
            if !ui.is_sizing_pass() && std::mem::take(&mut self.wants_focus) {
                field::select_all(&response, &self.path);
            }
            if browse.clicked(ui) {
                let path = PathBuf::from(&self.path);
                self.browsing = Some(Task::start(ui.ctx(), |_| {
                    let asked = Instant::now();
                    match choose(rfd::FileDialog::new(), path) {
                        None if asked.elapsed() < NO_CHOOSER => {
                            Err("no file chooser is installed; type the path instead".into())
                        }
                        chosen => Ok(chosen),
                    }
                }));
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
        (self.browsing, self.wants_focus, self.error) = (None, true, chosen.clone().err());
        self.path = chosen.ok()??.display().to_string();
        Some(Change::Chosen)
    }
}
