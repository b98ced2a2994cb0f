//! A native window, with threads and files.

mod files;
mod launch;
#[cfg(all(unix, not(target_os = "macos")))]
mod linux;
mod thread;

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
};

use egui::{Context, ViewportCommand};

#[cfg(test)]
pub use self::files::SettingsFile;
pub use self::launch::open;
#[cfg(feature = "windowed")]
pub use self::launch::show_failure;
use self::thread::Thread;
use super::{Arrival, Chooser, Handover, PictureClipboard, Platform, Running, Target, Written};
use crate::{
    export::{self, raster::Image, series::Frames},
    gui::work::Work,
};

pub struct Desktop;

impl Platform for Desktop {
    const SAVE_DELAY: f64 = 1.0;
    const HAS_ADDRESS: bool = false;
    const CHOOSER: Option<Chooser> = Some(files::choose);

    fn start<W: Work>(context: &Context, work: W) -> Box<dyn Running<W::Output>> {
        Box::new(Thread::start(context, |progress| work.run(progress)))
    }

    fn folder(last: Option<&Path>) -> PathBuf {
        files::writable_folder(last)
    }

    fn path(typed: &str) -> Result<PathBuf, String> {
        files::absolute(typed)
    }

    fn write(
        target: &Target,
        fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
    ) -> Written {
        export::file::write_with(&target.path, target.existing, fill).map(|()| None)
    }

    fn write_series(frames: &dyn Frames, target: &Target, delay: f64) -> Written {
        export::series::write(frames, &target.path, target.existing, delay).map(|()| None)
    }

    fn clipboard() -> PictureClipboard {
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
        PictureClipboard(Arc::new(move |image| {
            copy(image).map_err(|error: arboard::Error| {
                format!("the clipboard did not take the picture; export it instead. {error}")
            })
        }))
    }

    fn hand_over(context: &Context, handover: Handover) {
        // Pictures and files have gone to the system from their thread.
        if let Handover::Text(text) = handover {
            context.copy_text(text);
        }
    }

    fn pick_picture() -> bool {
        false
    }

    fn arrivals(context: &Context) -> Vec<Arrival> {
        let dropped = context
            .input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()));
        let arrival = |path: PathBuf| Arrival::Picture {
            name: path.display().to_string(),
            spec: export::png::spec_in_file(&path),
        };
        dropped.map(arrival).into_iter().collect()
    }

    fn show_address(_: &str, _: bool) {}

    fn whole_link(link: &str) -> String {
        link.to_owned()
    }

    fn retrace(_: bool) -> bool {
        false
    }

    fn set_title(context: &Context, title: &str) {
        context.send_viewport_cmd(ViewportCommand::Title(title.to_owned()));
    }

    fn set_fullscreen(context: &Context, is_on: bool) {
        context.send_viewport_cmd(ViewportCommand::Fullscreen(is_on));
    }
}
