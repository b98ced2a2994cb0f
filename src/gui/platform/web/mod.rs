//! A page in a browser, with workers, downloads and an address.

mod downloads;
mod host;
mod worker;

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    sync::Arc,
};

use eframe::web_sys::HtmlCanvasElement;
use egui::Context;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use self::worker::InWorker;
use super::{
    Arrival, Chooser, Handover, PictureClipboard, Platform, Running, Shelf, Target, Written,
};
use crate::{
    export::{png, series::Frames},
    frontend::start::Start,
    gui::{app::App, settings::Store, work::Work},
};

pub struct Browser;

impl Platform for Browser {
    // A page is closed with no warning.
    const SAVE_DELAY: f64 = 0.0;
    const HAS_ADDRESS: bool = true;
    const CHOOSER: Option<Chooser> = None;

    fn start<W: Work>(context: &Context, work: W) -> Box<dyn Running<W::Output>> {
        Box::new(InWorker::start(context, work))
    }

    fn folder(_: Option<&Path>) -> PathBuf {
        PathBuf::new()
    }

    fn path(typed: &str) -> Result<PathBuf, String> {
        if typed.is_empty() || typed.contains(['/', '\\']) {
            return Err(
                "type the name of a file, with no folder: the browser chooses that".to_owned()
            );
        }
        Ok(typed.into())
    }

    fn write(
        target: &Target,
        fill: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
    ) -> Written {
        downloads::file(&target.path, fill)
    }

    fn write_series(frames: &dyn Frames, target: &Target, delay: f64) -> Written {
        downloads::of_series(frames, &target.path, delay)
    }

    fn clipboard() -> PictureClipboard {
        PictureClipboard(Arc::new(|image| {
            let png = png::encode(image, 96, None).map_err(|error| error.to_string())?;
            Ok(Some(Handover::Picture(png)))
        }))
    }

    fn hand_over(_: &Context, handover: Handover) {
        match handover {
            Handover::Text(text) => host::copy_text(&text),
            Handover::Picture(png) => host::copy_picture(&png),
            Handover::Download { name, bytes } => host::download(&name, &bytes),
        }
    }

    fn pick_picture() -> bool {
        host::pick_picture();
        true
    }

    fn arrivals(_: &Context) -> Vec<Arrival> {
        host::ARRIVALS.take()
    }

    fn show_address(link: &str, is_new_entry: bool) {
        host::show_address(link, is_new_entry);
    }

    fn whole_link(link: &str) -> String {
        host::whole_link(link)
    }

    fn retrace(is_back: bool) -> bool {
        host::retrace(is_back)
    }

    fn set_title(_: &Context, title: &str) {
        host::set_title(title);
    }

    fn set_fullscreen(_: &Context, is_on: bool) {
        host::set_fullscreen(is_on);
    }
}

struct LocalStorage;

impl Shelf for LocalStorage {
    fn read(&self) -> Result<Option<Vec<u8>>, String> {
        // Where a browser keeps nothing, the first write says so.
        Ok(host::read_settings().unwrap_or_default().map(String::into_bytes))
    }

    fn write(&self, json: &[u8]) -> Result<(), String> {
        host::write_settings(&String::from_utf8_lossy(json)).map_err(|thrown| host::cause(&thrown))
    }

    fn set_aside(&self) -> Result<String, String> {
        host::set_settings_aside().map_err(|_| "it is".to_owned())
    }
}

fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        host::fail(panic.payload_as_str().unwrap_or("no cause is known"))
    }));
}

/// Starts the app on a canvas, at a link unless that is empty.
#[wasm_bindgen]
pub async fn open(canvas: HtmlCanvasElement, link: String) -> Result<(), JsValue> {
    report_panics();
    let start = if link.is_empty() { Start::WhereItWasLeft } else { Start::Link(link) };
    let create = Box::new(|creation: &eframe::CreationContext| {
        // As on the desktop, where a notch of the wheel is one line.
        creation.egui_ctx.options_mut(|options| options.input_options.line_scroll_speed = 40.0);
        host::WINDOW.set(Some(creation.egui_ctx.clone()));
        Ok(Box::new(App::new(&creation.egui_ctx, Store::open(Some(LocalStorage)), start))
            as Box<dyn eframe::App>)
    });
    let options = eframe::WebOptions { dithering: false, ..eframe::WebOptions::default() };
    eframe::WebRunner::new().start(canvas, options, create).await
}
