//! Open: from an exported PNG back to its view.

use std::path::{Path, PathBuf};

use egui::Ui;

use super::{
    DialogState,
    chooser::{Change, PathField},
};
use crate::{
    export,
    figures::{AnyFigure, Spec},
    gui::{
        model::{Message, Notice, ViewContext},
        widgets::{self, Button, field},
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
    file: PathField,
    folder: PathBuf,
}

impl Open {
    pub fn new(folder: Option<PathBuf>) -> Self {
        let folder = folder.or_else(|| std::env::current_dir().ok()).unwrap_or_default();
        Self { file: PathField::new(String::new()), folder }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> DialogState {
        widgets::aside(ui, "An exported PNG carries its view. Open it to go on from there.");
        let (entered, folder) = (field::enter_confirms(ui), self.folder.clone());
        let change = self.file.show(ui, |dialog, _| {
            dialog.set_directory(folder).add_filter("PNG", &["png", "PNG"]).pick_file()
        });
        let open = Button::new("Open").primary().show(ui);
        if open.clicked() || entered || change == Some(Change::Chosen) {
            match self.file.typed().and_then(|path| figure_in(&path)) {
                Ok((figure, notice)) => {
                    cx.messages.extend([Message::Show(figure), Message::Notify(notice)]);
                    return DialogState::Closed;
                }
                Err(cause) => self.file.refuse(Some(cause)),
            }
        }
        DialogState::Open
    }
}
