//! All that differs between the desktop and a browser, behind one interface.

#[cfg(not(target_arch = "wasm32"))]
pub mod desktop;
#[cfg(target_arch = "wasm32")]
mod web;

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use egui::Context;
use serde::{Deserialize, Serialize};

#[cfg(not(target_arch = "wasm32"))]
pub use self::desktop::Desktop as Here;
#[cfg(target_arch = "wasm32")]
pub use self::web::Browser as Here;
use super::work::Work;
use crate::export::{self, file::Existing, raster::Image, series::Frames};

pub trait Platform {
    /// Settings are written this many seconds after they change.
    const SAVE_DELAY: f64;
    /// Whether there is an address that follows the view.
    const HAS_ADDRESS: bool;
    /// The system's file chooser, where files have folders.
    const CHOOSER: Option<Chooser>;

    /// Starts work off the interface thread, and asks for a frame when it is done.
    fn start<W: Work>(context: &Context, work: W) -> Box<dyn Running<W::Output>>;

    /// Where a new file is offered, given the last folder that was used.
    fn folder(last: Option<&Path>) -> PathBuf;

    /// The file that a typed name stands for.
    fn path(typed: &str) -> Result<PathBuf, String>;

    /// Writes a file whole or not at all. Like the next two, this runs off the interface thread.
    fn write(
        target: &Target,
        fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
    ) -> Written;

    fn write_series(frames: &dyn Frames, target: &Target, delay: f64) -> Written;

    fn clipboard() -> PictureClipboard;

    /// Does the last step of some work.
    fn hand_over(context: &Context, handover: Handover);

    /// Asks for a PNG, which then arrives. False if the window must ask for it.
    fn pick_picture() -> bool;

    /// What has come from outside since the last frame.
    fn arrivals(context: &Context) -> Vec<Arrival>;

    /// Shows a link, from its `#` on, as the address.
    fn show_address(link: &str, is_new_entry: bool);

    /// The same link as another person can open it.
    fn whole_link(link: &str) -> String;

    /// Goes back or forward among the addresses. False if the window must use its own history.
    fn retrace(is_back: bool) -> bool;

    fn set_title(context: &Context, title: &str);

    fn set_fullscreen(context: &Context, is_on: bool);
}

/// Work that has been started. Dropping it cancels the work.
pub trait Running<T> {
    /// The result, once. A platform may wait up to `patience` for it.
    fn poll(&mut self, patience: Duration) -> Option<Result<T, String>>;

    fn per_mille(&self) -> u16;
}

/// Where the settings are kept between launches.
pub trait Shelf {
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

impl Default for PictureClipboard {
    fn default() -> Self {
        Here::clipboard()
    }
}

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
}
