//! What differs between the desktop and a browser. Each has the same module for each job: `files`,
//! `clipboard` and `window`.

#[cfg(not(target_arch = "wasm32"))]
pub mod desktop;
#[cfg(target_arch = "wasm32")]
pub mod web;

#[cfg(not(target_arch = "wasm32"))]
pub use self::desktop::{clipboard, files, window};
#[cfg(target_arch = "wasm32")]
pub use self::web::{clipboard, files, window};

use std::{path::PathBuf, sync::Arc, time::Duration};

use egui::Context;
use serde::{Deserialize, Serialize};

use crate::export::{self, file::Existing, raster::Image};

/// A browser's address, which follows the view.
pub trait AddressBar {
    /// Shows a link, from its `#` on.
    fn show(&self, link: &str, is_new_entry: bool);

    /// The same link as another person can open it.
    fn whole_link(&self, link: &str) -> String;

    /// Whether Back or Forward stays within the app. `None` if the window must use its own history.
    fn can_retrace(&self, is_back: bool) -> Option<bool>;

    fn retrace(&self, is_back: bool);
}

/// A value, or a cause that can be shown.
pub type Outcome<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// Work that has been started. Dropping it cancels the work.
pub trait Running<T> {
    /// The result, once. A platform may wait up to `patience` for it.
    fn poll(&mut self, patience: Duration) -> Option<Result<T, String>>;

    fn per_mille(&self) -> u16;
}

/// Where the settings are kept between launches.
pub trait Storage {
    /// `None` before the first launch. An error completes “The settings file …”.
    fn read(&self) -> Result<Option<Vec<u8>>, String>;

    fn write(&self, json: &[u8]) -> Result<(), String>;

    /// Moves what cannot be read out of the way. Both results say where it is kept.
    fn set_aside(&self) -> Result<String, String>;
}

/// A write that the user has agreed to.
#[derive(Serialize, Deserialize)]
pub struct Target {
    pub path: PathBuf,
    pub existing: Existing,
}

pub type Written = Result<Option<Handover>, export::Error>;

/// What only the interface thread can give to the system.
#[derive(Serialize, Deserialize)]
pub enum Handover {
    /// For the clipboard.
    Text(String),
    /// A PNG for the clipboard.
    Picture(#[serde(with = "serde_bytes")] Vec<u8>),
    Download {
        name: String,
        #[serde(with = "serde_bytes")]
        bytes: Vec<u8>,
    },
}

type CopyImage = dyn Fn(&Image) -> Result<Option<Handover>, String> + Send + Sync;

/// Puts a picture on the clipboard. The toolkit would encode it within a frame, and hide a failure.
#[derive(Clone)]
pub struct PictureClipboard(pub Arc<CopyImage>);

/// What a file chooser is opened for.
#[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "a browser has no chooser"))]
pub enum Choosing {
    ToSave(PathBuf),
    ToOpen { folder: PathBuf },
}

/// It gives `None` if the user cancelled.
pub type Chooser = fn(&Context, Choosing) -> Box<dyn Running<Option<PathBuf>>>;

#[cfg_attr(
    not(target_arch = "wasm32"),
    allow(dead_code, reason = "only files arrive on the desktop")
)]
pub enum Arrival {
    /// A file, with the figure spec in it or why it has none.
    Picture {
        name: String,
        spec: Result<String, String>,
    },
    Link(String),
    Failure(String),
    FullscreenLeft,
}

/// A key for which the app has no use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leaving {
    Escape,
    /// Past the last widget, or before the first.
    Tab,
}

fn less_motion_id() -> egui::Id {
    egui::Id::unique("the system asks for less motion")
}

pub fn prefers_less_motion(context: &Context) -> bool {
    context.data(|data| data.get_temp(less_motion_id())).unwrap_or(false)
}

#[cfg_attr(any(windows, target_os = "macos"), allow(dead_code, reason = "these do not tell"))]
pub fn set_prefers_less_motion(context: &Context, prefers: bool) {
    context.data_mut(|data| data.insert_temp(less_motion_id(), prefers));
}
