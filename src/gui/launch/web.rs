//! Starts the app in a page.

use eframe::web_sys::HtmlCanvasElement;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::{
    frontend::start::Start,
    gui::{
        app::App,
        platform::web::{bridge::Bridge, files::LocalStorage, host},
        settings::Store,
    },
};

/// Starts the app on a canvas, at a link unless that is empty.
#[wasm_bindgen]
pub async fn open(canvas: HtmlCanvasElement, link: String) -> Result<(), JsValue> {
    host::report_panics();
    let start = if link.is_empty() { Start::WhereItWasLeft } else { Start::Link(link) };
    let create = Box::new(|creation: &eframe::CreationContext| {
        // As on the desktop, where a notch of the wheel is one line.
        creation.egui_ctx.options_mut(|options| options.input_options.line_scroll_speed = 40.0);
        creation.egui_ctx.add_plugin(Bridge::default());
        host::WINDOW.set(Some(creation.egui_ctx.clone()));
        Ok(Box::new(App::new(&creation.egui_ctx, Store::open(Some(LocalStorage)), start))
            as Box<dyn eframe::App>)
    });
    let options = eframe::WebOptions { dithering: false, ..eframe::WebOptions::default() };
    eframe::WebRunner::new().start(canvas, options, create).await
}
