//! Folders, the file chooser, and the file of the settings.

use std::{
    fs,
    io::{self, ErrorKind, Read, Write},
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use egui::Context;

use super::thread::Thread;
use crate::{
    export::{
        self,
        file::{self, Existing},
        series::Frames,
    },
    gui::platform::{Chooser, Choosing, Running, Storage, Target, Written},
};

/// Settings are written this many seconds after they change.
pub const SAVE_DELAY: f64 = 1.0;
pub const CHOOSER: Option<Chooser> = Some(choose);

/// A file chooser that returns sooner than this was never shown.
const NO_CHOOSER: Duration = Duration::from_millis(400);
const MAX_SETTINGS_BYTES: u64 = 1 << 20;

/// The last folder used, or the current one, or else one that can be written to.
pub fn folder(last: Option<&Path>) -> PathBuf {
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

/// The file that a typed name stands for. It may start with `~/`.
pub fn path(typed: &str) -> Result<PathBuf, String> {
    let at_home = typed.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
    let path = std::path::absolute(at_home.unwrap_or_else(|| typed.into()))
        .map_err(|_| "type the name of a file")?;
    if path.is_dir() || typed.ends_with(std::path::is_separator) {
        return Err(format!("{} is a folder; add a file name", path.display()));
    }
    Ok(path)
}

/// Writes a file whole or not at all, off the interface thread.
pub fn write(
    target: &Target,
    fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> Written {
    export::file::write_with(&target.path, target.existing, fill).map(|()| None)
}

pub fn write_series(frames: &dyn Frames, target: &Target, delay: f64) -> Written {
    export::series::write(frames, &target.path, target.existing, delay).map(|()| None)
}

/// False: the window itself must ask for the picture.
pub const fn pick_picture() -> bool {
    false
}

fn choose(context: &Context, choosing: Choosing) -> Box<dyn Running<Option<PathBuf>>> {
    Box::new(Thread::start(context, |_| {
        let asked = Instant::now();
        let dialog = rfd::FileDialog::new();
        let chosen = match choosing {
            Choosing::ToSave(path) => {
                let name = path.file_name().unwrap_or_default().to_string_lossy();
                dialog.set_directory(file::folder_of(&path)).set_file_name(name).save_file()
            }
            Choosing::ToOpen { folder } => {
                dialog.set_directory(folder).add_filter("PNG", &["png", "PNG"]).pick_file()
            }
        };
        if chosen.is_none() && asked.elapsed() < NO_CHOOSER {
            return Err("no file chooser is installed; type the path instead".into());
        }
        Ok(chosen)
    }))
}

pub struct SettingsFile(PathBuf);

impl SettingsFile {
    /// `SAILBASIS_SETTINGS`, or else a file in the system's folder for settings.
    pub fn usual() -> Option<Self> {
        let chosen = std::env::var_os("SAILBASIS_SETTINGS").map(PathBuf::from);
        Self::at(
            chosen.or_else(|| Some(dirs::config_dir()?.join("sailbasis").join("settings.json")))?,
        )
    }

    /// `None` for a folder or a device, such as `/dev/null`.
    pub fn at(path: PathBuf) -> Option<Self> {
        fs::metadata(&path).map_or(true, |found| found.is_file()).then_some(Self(path))
    }
}

impl Storage for SettingsFile {
    fn read(&self) -> Result<Option<Vec<u8>>, String> {
        let mut bytes = Vec::new();
        match fs::File::open(&self.0)
            .and_then(|file| file.take(MAX_SETTINGS_BYTES).read_to_end(&mut bytes))
        {
            Ok(_) => Ok(Some(bytes)),
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Ok(None)
            }
            Err(error) => Err(format!("cannot be read ({error})")),
        }
    }

    fn write(&self, json: &[u8]) -> Result<(), String> {
        // If the folder cannot be made, the write says so.
        let _ = fs::create_dir_all(file::folder_of(&self.0));
        file::write(&self.0, Existing::Replace, json).map_err(|error| error.to_string())
    }

    fn set_aside(&self) -> Result<String, String> {
        let numbered = (2..).map(|k| format!("unread-{k}.json"));
        let mut names = std::iter::once("unread.json".to_owned())
            .chain(numbered)
            .map(|name| self.0.with_extension(name));
        let aside =
            names.find(|name| fs::symlink_metadata(name).is_err()).expect("the names have no end");
        fs::rename(&self.0, &aside)
            .map(|()| aside.display().to_string())
            .map_err(|_| self.0.display().to_string())
    }
}
