//! What the window remembers, in one versioned JSON file.

use serde::{Deserialize, Serialize};

use super::{model::Layout, views::ViewSettings};
use crate::{
    gui::{
        model::{Appearance, Motion, ViewId},
        platform::Shelf,
    },
    math::{Filter, Lattice},
};

/// The version of the format that is written. Every earlier one must stay readable.
const VERSION: u64 = 3;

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

/// The settings as they are stored.
#[derive(Default)]
pub struct Store {
    shelf: Option<Box<dyn Shelf>>,
    pub settings: Settings,
    /// What went wrong with the file, to be shown once.
    pub complaint: Option<String>,
}

impl Store {
    /// Never fails: a file that cannot be used is set aside, and the defaults apply.
    pub fn open(shelf: Option<impl Shelf + 'static>) -> Self {
        let Some(shelf) = shelf else { return Self::default() };
        let read =
            shelf.read().and_then(|json| json.map(|json| Settings::from_json(&json)).transpose());
        let (settings, cause) = match read {
            Ok(settings) => (settings.unwrap_or_default(), None),
            Err(cause) => (Settings::default(), Some(cause)),
        };
        let aside = cause.as_ref().map(|_| shelf.set_aside());
        let complaint = cause.zip(aside.as_ref()).map(|(cause, Ok(kept) | Err(kept))| {
            format!("The settings file {cause}, so the defaults apply. It is kept as {kept}")
        });
        // What could not be moved is not written over.
        let is_free = !matches!(aside, Some(Err(_)));
        Self { shelf: is_free.then(|| Box::new(shelf) as Box<dyn Shelf>), settings, complaint }
    }

    pub fn save(&mut self, settings: Settings) {
        self.settings = settings;
        let Some(shelf) = &self.shelf else { return };
        let json = serde_json::to_vec_pretty(&self.settings).expect("settings are plain data");
        if let Err(cause) = shelf.write(&json) {
            self.complaint = Some(format!("The settings are not remembered: {cause}"));
            self.shelf = None;
        }
    }
}
