//! What the window remembers, in one versioned JSON file.

use std::{
    fs,
    io::{ErrorKind, Read},
    path::{Path, PathBuf},
};

use serde::{Deserialize, Serialize};

use super::{model::Layout, views::ViewSettings};
use crate::{
    export::file::{self, Existing},
    gui::model::{Appearance, Motion, ViewId},
    math::{Filter, Lattice},
};

/// The version of the format that is written. Every earlier one must stay readable.
const VERSION: u64 = 3;
const MAX_BYTES: u64 = 1 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub version: u64,
    pub lattice: Lattice,
    pub filter: Filter,
    pub view: ViewId,
    pub appearance: Appearance,
    pub motion: Motion,
    pub zoom: f32,
    /// Width and height at zoom 1.
    pub window: [f32; 2],
    pub layout: Layout,
    pub export: super::dialogs::ExportSettings,
    pub views: ViewSettings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: VERSION,
            lattice: crate::math::examples::GOOD,
            filter: Filter::All,
            view: ViewId::Lattice,
            appearance: Appearance::System,
            motion: Motion::System,
            zoom: 1.0,
            window: [1280.0, 800.0],
            layout: Layout::default(),
            export: super::dialogs::ExportSettings::default(),
            views: ViewSettings::default(),
        }
    }
}

impl Settings {
    pub const ZOOM_LIMITS: [f32; 2] = [0.5, 3.0];

    pub fn from_json(json: &[u8]) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Versioned {
            #[serde(default)]
            version: u64,
        }
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        let damaged = |_: serde_json::Error| "is damaged".to_owned();
        let Versioned { version } = serde_json::from_slice(json).map_err(damaged)?;
        if version > VERSION {
            return Err("is from a newer sailbasis".to_owned());
        }
        let mut settings: Self = serde_json::from_slice(json).map_err(damaged)?;
        settings.version = VERSION;
        settings.zoom = settings.zoom.clamp(Self::ZOOM_LIMITS[0], Self::ZOOM_LIMITS[1]);
        settings.window = settings.window.map(|side| side.clamp(360.0, 8192.0));
        if settings.filter == Filter::Coprime {
            settings.filter = Filter::All;
        }
        Ok(settings)
    }
}

/// The settings as they are on disk.
#[derive(Default)]
pub struct Store {
    path: Option<PathBuf>,
    pub settings: Settings,
    /// What went wrong with the file, to be shown once.
    pub complaint: Option<String>,
}

impl Store {
    /// `SAILBASIS_SETTINGS`, or else a file in the system's folder for settings.
    pub fn usual_path() -> Option<PathBuf> {
        let chosen = std::env::var_os("SAILBASIS_SETTINGS").map(PathBuf::from);
        chosen.or_else(|| Some(dirs::config_dir()?.join("sailbasis").join("settings.json")))
    }

    /// Never fails: a file that cannot be used is set aside, and the defaults apply.
    pub fn open(path: Option<PathBuf>) -> Self {
        let Some(path) =
            path.filter(|path| fs::metadata(path).map_or(true, |found| found.is_file()))
        else {
            return Self::default();
        };
        let mut bytes = Vec::new();
        let read =
            fs::File::open(&path).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut bytes));
        let settings = match read {
            Ok(_) => Settings::from_json(&bytes),
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Ok(Settings::default())
            }
            Err(error) => Err(format!("cannot be read ({error})")),
        };
        match settings {
            Ok(settings) => Self { path: Some(path), settings, complaint: None },
            Err(cause) => Self::set_aside(path, &cause),
        }
    }

    fn set_aside(path: PathBuf, cause: &str) -> Self {
        let aside = path.with_extension("unread.json");
        let moved = fs::rename(&path, &aside).is_ok();
        let kept: &Path = if moved { &aside } else { &path };
        let complaint = format!(
            "The settings file {cause}, so the defaults apply. It is kept as {}",
            kept.display()
        );
        Self {
            path: moved.then_some(path),
            settings: Settings::default(),
            complaint: Some(complaint),
        }
    }

    pub fn save(&mut self, settings: Settings) {
        self.settings = settings;
        let Some(path) = &self.path else { return };
        let json = serde_json::to_vec_pretty(&self.settings).expect("settings are plain data");
        // If the folder cannot be made, the write says so.
        let _ = fs::create_dir_all(file::folder_of(path));
        if let Err(error) = file::write(path, Existing::Replace, &json) {
            self.complaint = Some(format!("The settings are not remembered: {error}"));
            self.path = None;
        }
    }
}
