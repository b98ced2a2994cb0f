//! What the window remembers, in one versioned JSON file.

use serde::{Deserialize, Serialize};

use super::model::Layout;
use crate::{
    figures::AnyFigure,
    frontend::migrations,
    gui::{
        model::{Appearance, Motion, ViewId},
        platform::Storage,
    },
    math::Lattice,
};

/// The version of the format that is written. Every earlier one must stay readable.
const VERSION: u64 = 4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub version: u64,
    pub lattice: Lattice,

    pub view: ViewId,
    pub appearance: Appearance,
    pub motion: Motion,
    pub zoom: f32,
    /// Width and height at zoom 1.
    pub window: [f32; 2],
    pub layout: Layout,
    pub export: super::dialogs::ExportSettings,
    /// The one that was shown last comes first.
    pub figures: Vec<AnyFigure>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: VERSION,
            lattice: crate::math::examples::GOOD,

            view: ViewId::Lattice,
            appearance: Appearance::System,
            motion: Motion::System,
            zoom: 1.0,
            window: [1280.0, 800.0],
            layout: Layout::default(),
            export: super::dialogs::ExportSettings::default(),
            figures: Vec::new(),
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
        let mut stored = serde_json::from_slice(json).map_err(damaged)?;
        if version < VERSION {
            migrations::settings(&mut stored);
        }
        let mut settings: Self = serde_json::from_value(stored).map_err(damaged)?;
        settings.version = VERSION;
        settings.zoom = settings.zoom.clamp(Self::ZOOM_LIMITS[0], Self::ZOOM_LIMITS[1]);
        settings.window = settings.window.map(|side| side.clamp(360.0, 8192.0));
        for figure in settings.figures.iter_mut().filter(|figure| figure.check().is_err()) {
            *figure = figure.kind().default_figure();
        }
        Ok(settings)
    }
}

/// The settings as they are stored.
#[derive(Default)]
pub struct Store {
    storage: Option<Box<dyn Storage>>,
    pub settings: Settings,
    /// What went wrong with the file, to be shown once.
    pub complaint: Option<String>,
}

impl Store {
    /// Never fails: a file that cannot be used is set aside, and the defaults apply.
    pub fn open(storage: Option<impl Storage + 'static>) -> Self {
        let Some(storage) = storage else { return Self::default() };
        let read =
            storage.read().and_then(|json| json.map(|json| Settings::from_json(&json)).transpose());
        let (settings, cause) = match read {
            Ok(settings) => (settings.unwrap_or_default(), None),
            Err(cause) => (Settings::default(), Some(cause)),
        };
        let aside = cause.as_ref().map(|_| storage.set_aside());
        let complaint = cause.zip(aside.as_ref()).map(|(cause, Ok(kept) | Err(kept))| {
            format!("The settings file {cause}, so the defaults apply. It is kept as {kept}")
        });
        // What could not be moved is not written over.
        let is_free = !matches!(aside, Some(Err(_)));
        Self {
            storage: is_free.then(|| Box::new(storage) as Box<dyn Storage>),
            settings,
            complaint,
        }
    }

    pub fn save(&mut self, settings: Settings) {
        self.settings = settings;
        let Some(storage) = &self.storage else { return };
        let json = serde_json::to_vec_pretty(&self.settings).expect("settings are plain data");
        if let Err(cause) = storage.write(&json) {
            self.complaint = Some(format!("The settings are not remembered: {cause}"));
            self.storage = None;
        }
    }
}
