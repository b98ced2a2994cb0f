//! The clipboard and downloads, which only the page can reach.

use std::sync::Arc;

use egui::Context;

use super::host;
use crate::{
    export::png,
    gui::platform::{Handover, PictureClipboard},
};

impl Default for PictureClipboard {
    fn default() -> Self {
        Self(Arc::new(|image| {
            let png = png::encode(image, 96, None).map_err(|error| error.to_string())?;
            Ok(Some(Handover::Picture(png)))
        }))
    }
}

/// Does the last step of some work.
pub fn hand_over(_: &Context, handover: Handover) {
    match handover {
        Handover::Text(text) => host::copy_text(&text),
        Handover::Picture(png) => host::copy_picture(&png),
        Handover::Download { name, bytes } => host::download(&name, &bytes),
    }
}

/// What the page has told the clipboard to wait for. Dropping it takes that back.
pub struct Promise;

impl Promise {
    pub fn of(media_type: &str) -> Self {
        host::promise_copy(media_type);
        Self
    }
}

impl Drop for Promise {
    fn drop(&mut self) {
        host::drop_copy();
    }
}
