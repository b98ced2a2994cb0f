//! Open: from an exported PNG back to its view.

use std::path::{Path, PathBuf};

use egui::{Button, Ui};

use super::{
    DialogState,
    chooser::{self, Chosen},
};
use crate::{
    export,
    figures::{AnyFigure, Spec},
    gui::{
        model::{Message, Notice, ViewContext},
        task::Task,
        widgets::{self, field},
    },
};

/// The figure that a PNG carries, and what to say once it is shown.
pub fn figure_in(path: &Path) -> Result<(AnyFigure, Notice), String> {
    let json = export::png::read_spec(path).map_err(|error| error.to_string())?;
    let spec = Spec::from_json(&json)
        .map_err(|error| format!("cannot open {}: {error}", path.display()))?;
    Ok((spec.figure, Notice::done(format!("Restored the view from {}", path.display()))))
}

pub struct Open {
    path: String,
    folder: Option<PathBuf>,
    error: Option<String>,
    browsing: Option<Task<Chosen>>,
    wants_focus: bool,
}

impl Open {
    pub const fn new(folder: Option<PathBuf>) -> Self {
        Self { path: String::new(), folder, error: None, browsing: None, wants_focus: true }
    }

    /// Tells whether the chooser has just named a file.
    fn browse(&mut self, ui: &mut Ui) -> bool {
        if ui.add_enabled(self.browsing.is_none(), Button::new("Browse…")).clicked() {
            let folder =
                self.folder.clone().or_else(|| std::env::current_dir().ok()).unwrap_or_default();
            self.browsing = Some(chooser::start(ui.ctx(), |dialog| {
                dialog.set_directory(folder).add_filter("PNG", &["png", "PNG"]).pick_file()
            }));
        }
        let Some(chosen) = self.browsing.as_mut().and_then(Task::poll) else { return false };
        (self.browsing, self.error, self.wants_focus) =
            (None, chosen.as_ref().err().map(|&cause| cause.to_owned()), true);
        let Ok(Some(path)) = chosen else { return false };
        self.path = path.display().to_string();
        true
    }

    pub(super) fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> DialogState {
        widgets::aside(ui, "An exported PNG carries its view. Open it to go on from there.");
        let row = ui.horizontal(|ui| {
            ui.label("File");
            let width = (ui.available_width() - 96.0).max(40.0);
            let response = ui
                .add(field::edit(&mut self.path, None).desired_width(width))
                .accessible_name("File");
            if !ui.is_sizing_pass() && std::mem::take(&mut self.wants_focus) {
                field::select_all(&response, &self.path);
            }
            self.browse(ui) || (response.lost_focus() && field::enter_pressed(ui))
        });
        if let Some(error) = &self.error {
            widgets::complaint(ui, error);
        }
        if ui.add(Button::new("Open").selected(true)).on_hover_text("Enter").clicked() || row.inner
        {
            match chooser::typed(&self.path).and_then(|path| figure_in(&path)) {
                Ok((figure, notice)) => {
                    cx.messages.extend([Message::Show(figure), Message::Notify(notice)]);
                    return DialogState::Closed;
                }
                Err(cause) => (self.error, self.wants_focus) = (Some(cause), true),
            }
            ui.ctx().request_repaint();
        }
        DialogState::Open
    }
}
