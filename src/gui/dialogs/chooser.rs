//! The desktop's own file chooser, which may be missing, and paths as people type them.

use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

use egui::Context;

use crate::gui::task::Task;

/// A file chooser that returns sooner than this was never shown.
const NO_CHOOSER: Duration = Duration::from_millis(400);

/// `None` if the user cancelled.
pub type Chosen = Result<Option<PathBuf>, &'static str>;

pub fn start(
    context: &Context,
    choose: impl FnOnce(rfd::FileDialog) -> Option<PathBuf> + Send + 'static,
) -> Task<Chosen> {
    Task::start(context, |_| {
        let asked = Instant::now();
        match choose(rfd::FileDialog::new()) {
            None if asked.elapsed() < NO_CHOOSER => {
                Err("no file chooser is installed; type the path instead")
            }
            chosen => Ok(chosen),
        }
    })
}

/// An absolute path, from one that may be quoted or start with `~/`.
pub fn typed(text: &str) -> Result<PathBuf, String> {
    let text = text.trim().trim_matches('"');
    let at_home = text.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
    let path = std::path::absolute(at_home.unwrap_or_else(|| text.into()))
        .map_err(|_| "type the name of a file")?;
    if path.is_dir() || text.ends_with(std::path::is_separator) {
        return Err(format!("{} is a folder; add a file name", path.display()));
    }
    Ok(path)
}
