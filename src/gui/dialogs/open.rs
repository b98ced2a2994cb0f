//! Open: from an exported PNG back to its view.

use std::path::PathBuf;

use egui::Ui;

use super::{
    DialogState,
    chooser::{Change, PathField},
    export::LastExport,
};
use crate::{
    export,
    frontend::spec::Spec,
    gui::{
        model::{Message, Notice, ViewContext},
        platform::Choosing,
        widgets::{self, Button, field},
    },
};

/// The spec that a file carries, and what to say once it is shown.
pub fn figure_in(name: &str, spec: Result<String, String>) -> Result<(Spec, Notice), String> {
    let spec = spec.and_then(|json| Spec::from_json(&json).map_err(|error| error.to_string()));
    let spec = spec.map_err(|cause| format!("cannot open {name}: {cause}"))?;
    Ok((spec, Notice::done(format!("Restored the view from {name}"))))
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

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        last: &mut LastExport,
    ) -> DialogState {
        widgets::aside(ui, "An exported PNG carries its view. Open it to go on from there.");
        let entered = field::enter_confirms(ui);
        let folder = self.folder.clone();
        let change = self.file.show(ui, |_| Choosing::ToOpen { folder });
        let open = Button::new("Open").primary().show(ui);
        if open.clicked() || entered || change == Some(Change::Chosen) {
            match self.file.typed().and_then(|path| {
                figure_in(&path.display().to_string(), export::png::spec_in_file(&path))
            }) {
                Ok((spec, notice)) => {
                    last.adopt(spec.for_print);
                    cx.messages.extend([Message::Show(spec.figure), Message::Notify(notice)]);
                    return DialogState::Closed;
                }
                Err(cause) => self.file.refuse(Some(cause)),
            }
        }
        DialogState::Open
    }
}
