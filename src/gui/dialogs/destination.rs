//! Where a file goes: the path field, the question before overwriting, and the write itself.

use std::path::{Path, PathBuf};

use egui::Ui;

use super::chooser::{Change, PathField};
use crate::{
    export::{self, file::Existing},
    gui::{
        model::{Message, Notice, ViewContext},
        platform::{Choosing, Handover, Target, clipboard, files},
        style::Icon,
        task::Task,
        widgets::{self, Button, field},
        work::{Content, Done, Save},
    },
};

enum State {
    Editing,

    Asking(PathBuf),
    Saving { task: Task<Done>, path: PathBuf },
}

pub struct Destination {
    pub file: PathField,
    /// Set for Enter pressed before the dialog could show.
    pub save_at_once: bool,
    /// For a series, how many files a name with a number stands for.
    pub frames: Option<usize>,
    state: State,
}

impl Destination {
    pub fn new(folder: Option<&Path>, name: &str) -> Self {
        let path = files::folder(folder).join(name).display().to_string();
        Self {
            file: PathField::new(path),
            save_at_once: false,
            frames: None,
            state: State::Editing,
        }
    }

    /// The typed path, made absolute, with `extension` added if it has none.
    fn typed(&self, extension: &str) -> Result<PathBuf, String> {
        let path = self.file.typed()?;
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
        let stem = path.file_stem().unwrap_or_default();
        let extension = path.extension().unwrap_or_default();
        let mut names = (2..10_000).map(|k| {
            path.with_file_name(format!("{}-{k}.{}", stem.display(), extension.display()))
        });
        names.find(|name| self.taken(name).is_empty()).unwrap_or_else(|| path.to_owned())
    }

    /// Not while one of the fields that bear on the file is in error, which it then says.
    pub fn may_save<'a>(&mut self, fields: impl IntoIterator<Item = &'a field::Field>) -> bool {
        let error = fields.into_iter().find_map(field::Field::error);
        self.file.refuse(error.map(|cause| format!("nothing was saved: {cause}")));
        error.is_none()
    }

    pub fn start(&mut self, ui: &Ui, target: Target, content: Content) {
        self.file.refuse(None);
        let path = target.path.clone();
        self.state = State::Saving { task: Task::start(ui.ctx(), Save { content, target }), path };
    }

    /// True once the file is saved. Its folder is then kept in `folder`.
    pub fn is_saved(&mut self, cx: &mut ViewContext, folder: &mut Option<PathBuf>) -> bool {
        let State::Saving { task, path } = &mut self.state else { return false };
        let Some(result) = task.poll() else { return false };
        let path = std::mem::take(path);
        self.state = State::Editing;
        let Ok(Done { handover, caveat }) = result.map_err(|cause| self.file.refuse(Some(cause)))
        else {
            return false;
        };
        let report = match &handover {
            Some(Handover::Download { name, .. }) => format!("Sent {name} to your downloads"),
            _ => format!("Saved {}", path.display()),
        };
        if let Some(handover) = handover {
            clipboard::hand_over(cx.egui, handover);
        }
        cx.send(Message::Notify(Notice::done_but(report, caveat)));
        *folder = path.parent().map(Path::to_owned);
        true
    }

    /// The path field and the buttons; `more` adds buttons beside Save. Returns a write to start.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        extension: &str,
        more: impl FnOnce(&mut Ui),
    ) -> Option<Target> {
        let entered = field::enter_confirms(ui);
        let change = self.file.show(ui, Choosing::ToSave);
        match &mut self.state {
            State::Editing | State::Asking(_) if change == Some(Change::Chosen) => {
                return self.take_chosen(extension);
            }
            State::Asking(_) if change.is_some() => self.state = State::Editing,
            State::Saving { task, .. } => {
                if task.show_progress(ui).clicked() {
                    self.state = State::Editing;
                }
            }
            State::Asking(path) => {
                let path = path.clone();
                return self.ask(ui, path, entered);
            }
            State::Editing => {
                let row = ui.horizontal_wrapped(|ui| {
                    let save = Button::new("Save").primary().with_icon(Icon::Save).show(ui);
                    more(ui);
                    save.clicked()
                });
                if row.inner || entered || std::mem::take(&mut self.save_at_once) {
                    match self.typed(extension) {
                        Ok(path) if !self.taken(&path).is_empty() => {
                            self.file.refuse(None);
                            self.state = State::Asking(path);
                        }
                        Ok(path) => return Some(Target { path, existing: Existing::Keep }),
                        Err(cause) => self.file.refuse(Some(cause)),
                    }
                }
            }
        }
        None
    }

    /// The chooser has asked about the very name that it returns, but not about any other.
    fn take_chosen(&mut self, extension: &str) -> Option<Target> {
        self.state = State::Editing;
        let path = PathBuf::from(&self.file.path);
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
                    Button::new("Replace").show(ui),
                    Button::new("Keep both").primary().show(ui),
                    Button::new("Cancel").show(ui),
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
        destination.file.path = "old.png".to_owned();
        let target = destination.take_chosen("png").unwrap();
        assert_eq!((target.path, target.existing), ("old.png".into(), Existing::Replace));
        destination.file.path = "old".to_owned();
        assert!(destination.take_chosen("png").is_none() && destination.save_at_once);
    }
}
