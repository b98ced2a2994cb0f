//! The system's clipboard.

use std::sync::{Arc, Mutex, PoisonError};

use egui::Context;

use crate::{
    export::raster::Image,
    gui::platform::{Handover, PictureClipboard},
};

impl Default for PictureClipboard {
    fn default() -> Self {
        // On X11 and Wayland, what was copied lasts only as long as its owner.
        let owner: Mutex<Option<arboard::Clipboard>> = Mutex::default();
        let copy = move |image: &Image| {
            let [width, height] =
                [image.pixels.width(), image.pixels.height()].map(|side| side as usize);
            let mut clipboard = arboard::Clipboard::new()?;
            clipboard.set_image(arboard::ImageData {
                width,
                height,
                bytes: (&image.rgba).into(),
            })?;
            *owner.lock().unwrap_or_else(PoisonError::into_inner) = Some(clipboard);
            Ok(None)
        };
        Self(Arc::new(move |image| {
            copy(image).map_err(|error: arboard::Error| {
                format!("the clipboard did not take the picture; export it instead. {error}")
            })
        }))
    }
}

/// Does the last step of some work.
pub fn hand_over(context: &Context, handover: Handover) {
    // Pictures and files have gone to the system from their thread.
    if let Handover::Text(text) = handover {
        context.copy_text(text);
    }
}

/// Only a browser must be told in advance what will be copied.
pub struct Promise;

impl Promise {
    pub const fn of(_media_type: &str) -> Self {
        Self
    }
}
