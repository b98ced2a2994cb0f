//! Where a file goes: the path field, the question before overwriting, and the write itself.

use std::path::{Path, PathBuf};

use egui::Ui;

use super::chooser::{self, Chosen};
use crate::{
    export::{self, file::Existing},
    gui::{
        model::{Message, Notice, ViewContext},
        task::Task,
        widgets::{self, field},
    },
    math::Progress,
};

/// A write that the user has agreed to.
pub struct Target {
    pub path: PathBuf,
    pub existing: Existing,
}

struct Saved {
    path: PathBuf,
    /// What the file lacks.
    caveat: Option<String>,
}

enum State {
    Editing,
    Browsing(Task<Chosen>),
    Asking(PathBuf),
    Saving(Task<Result<Saved, export::Error>>),
}

pub struct Destination {
    pub path: String,
    pub error: Option<String>,
    /// Set for Enter pressed before the dialog could show.
    pub save_at_once: bool,
    /// For a series, how many files a name with a number stands for.
    pub frames: Option<usize>,
    state: State,
    wants_focus: bool,
}

/// The last folder used, or the current one, or else one that can be written to.
fn writable_folder(last: Option<&Path>) -> PathBuf {
    let folders = [
        last.map(Path::to_owned),
        std::env::current_dir().ok(),
        dirs::picture_dir(),
        dirs::home_dir(),
    ];
    folders
        .into_iter()
        .flatten()
        .find(|folder| tempfile::tempfile_in(folder).is_ok())
        .unwrap_or_else(std::env::temp_dir)
}

impl Destination {
    pub fn new(folder: Option<&Path>, name: &str) -> Self {
        let path = writable_folder(folder).join(name).display().to_string();
        Self {
            path,
            error: None,
            save_at_once: false,
            frames: None,
            state: State::Editing,
            wants_focus: true,
        }
    }

    /// The typed path, made absolute, with `extension` added if it has none.
    fn typed(&self, extension: &str) -> Result<PathBuf, String> {
        let path = chooser::typed(&self.path)?;
        Ok(if path.extension().is_none() { path.with_extension(extension) } else { path })
    }

    /// The files that saving to `path` would replace.
    fn taken(&self, path: &Path) -> Vec<PathBuf> {
        let mut paths = self
            .frames
            .map_or_else(|| vec![path.to_owned()], |count| export::series::paths(path, count));
        paths.retain(|path| path.symlink_metadata().is_ok());
        paths
    }

    /// `name-2.png`, or the first such name that is free.
    fn beside(&self, path: &Path) -> PathBuf {
        let (stem, extension) =
            (path.file_stem().unwrap_or_default(), path.extension().unwrap_or_default());
        let mut names = (2..10_000).map(|k| {
            path.with_file_name(format!("{}-{k}.{}", stem.display(), extension.display()))
        });
        names.find(|name| self.taken(name).is_empty()).unwrap_or_else(|| path.to_owned())
    }

    pub fn start(
        &mut self,
        ui: &Ui,
        target: Target,
        write: impl FnOnce(&Target, &Progress) -> Result<Option<String>, export::Error> + Send + 'static,
    ) {
        self.error = None;
        self.state = State::Saving(Task::start(ui.ctx(), move |progress| {
            write(&target, progress).map(|caveat| Saved { path: target.path, caveat })
        }));
        ui.ctx().request_repaint();
    }

    /// True once the file is saved. Its folder is then kept in `folder`.
    pub fn is_saved(&mut self, cx: &mut ViewContext, folder: &mut Option<PathBuf>) -> bool {
        let State::Saving(task) = &mut self.state else { return false };
        match task.poll() {
            None => return false,
            Some(Ok(Saved { path, caveat })) => {
                cx.send(Message::Notify(Notice::done_but(
                    format!("Saved {}", path.display()),
                    caveat,
                )));
                *folder = path.parent().map(Path::to_owned);
            }
            Some(Err(error)) => (self.error, self.wants_focus) = (Some(error.to_string()), true),
        }
        self.state = State::Editing;
        self.error.is_none()
    }

    fn path_row(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.label("File");
            let width = (ui.available_width() - 96.0).max(40.0);
            let response = ui
                .add(field::edit(&mut self.path, None).desired_width(width))
                .accessible_name("File");
            if !ui.is_sizing_pass() && std::mem::take(&mut self.wants_focus) {
                field::select_all(&response, &self.path);
            }
            if response.changed() && matches!(self.state, State::Asking(_)) {
                self.state = State::Editing;
            }
            if ui
                .add_enabled(matches!(self.state, State::Editing), egui::Button::new("Browse…"))
                .clicked()
            {
                let path = PathBuf::from(&self.path);
                self.state = State::Browsing(chooser::start(ui.ctx(), move |dialog| {
                    let name = path.file_name().unwrap_or_default().to_string_lossy();
                    dialog
                        .set_directory(export::file::folder_of(&path))
                        .set_file_name(name)
                        .save_file()
                }));
            }
        });
    }

    /// The path field and the buttons; `more` adds buttons beside Save. Returns a write to start.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        extension: &str,
        more: impl FnOnce(&mut Ui),
    ) -> Option<Target> {
        let on_a_button =
            ui.memory(|memory| memory.focused().is_some()) && !ui.ctx().text_edit_focused();
        let entered = field::enter_pressed(ui) && !on_a_button;
        self.path_row(ui);
        if let Some(error) = &self.error {
            widgets::complaint(ui, error);
        }
        match &mut self.state {
            State::Saving(task) => {
                if task.show_progress(ui).clicked() {
                    self.state = State::Editing;
                }
            }
            State::Browsing(task) => {
                widgets::aside(ui, "Waiting for the file chooser…");
                if let Some(answer) = task.poll() {
                    ui.ctx().request_repaint();
                    return self.take(answer, extension);
                }
            }
            State::Asking(path) => {
                let path = path.clone();
                return self.ask(ui, path, entered);
            }
            State::Editing => {
                let row = ui.horizontal_wrapped(|ui| {
                    let save =
                        ui.add(egui::Button::new("Save").selected(true)).on_hover_text("Enter");
                    more(ui);
                    save.clicked()
                });
                if row.inner || entered || std::mem::take(&mut self.save_at_once) {
                    ui.ctx().request_repaint();
                    match self.typed(extension) {
                        Ok(path) if !self.taken(&path).is_empty() => {
                            (self.state, self.error) = (State::Asking(path), None);
                        }
                        Ok(path) => return Some(Target { path, existing: Existing::Keep }),
                        Err(cause) => self.error = Some(cause),
                    }
                }
            }
        }
        None
    }

    /// The chooser has asked about the very name that it returns, but not about any other.
    fn take(&mut self, chosen: Chosen, extension: &str) -> Option<Target> {
        (self.state, self.wants_focus) = (State::Editing, true);
        self.error = chosen.as_ref().err().map(|&cause| cause.to_owned());
        let path = chosen.ok()??;
        self.path = path.display().to_string();
        let is_confirmed = self.frames.is_none()
            && path.extension().is_some_and(|chosen| chosen.eq_ignore_ascii_case(extension));
        self.save_at_once = !is_confirmed;
        is_confirmed.then_some(Target { path, existing: Existing::Replace })
    }

    /// Enter keeps both: a second press must not cost a file.
    fn ask(&mut self, ui: &mut Ui, path: PathBuf, entered: bool) -> Option<Target> {
        widgets::complaint(
            ui,
            &match &self.taken(&path)[..] {
                [first, _, ..] => format!(
                    "The file {} and others of this series are already there. Replace them?",
                    first.display()
                ),
                taken => format!(
                    "The file {} is already there. Replace it?",
                    taken.first().unwrap_or(&path).display()
                ),
            },
        );
        let [replace, both, back] = ui
            .horizontal_wrapped(|ui| {
                [
                    ui.button("Replace"),
                    ui.add(egui::Button::new("Keep both").selected(true)).on_hover_text("Enter"),
                    ui.button("Cancel"),
                ]
            })
            .inner
            .map(|button| button.clicked());
        if replace || both || back || entered {
            self.state = State::Editing;
        }
        if replace {
            return Some(Target { path, existing: Existing::Replace });
        }
        (both || entered).then(|| Target { path: self.beside(&path), existing: Existing::Keep })
    }
}

#[cfg(test)]
mod tests {
    use super::{Destination, Existing};

    #[test]
    fn only_the_name_that_a_chooser_confirmed_is_replaced_unasked() {
        let mut destination = Destination::new(None, "sail.png");
        let target = destination.take(Ok(Some("old.png".into())), "png").unwrap();
        assert_eq!((target.path, target.existing), ("old.png".into(), Existing::Replace));
        assert!(destination.take(Ok(None), "png").is_none() && !destination.save_at_once);
        assert!(
            destination.take(Ok(Some("old".into())), "png").is_none() && destination.save_at_once
        );
    }
}
