//! What `packaging/web/host.js` does for the app, and what it may tell it.

use std::cell::RefCell;

use egui::Context;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::{
    export::png,
    frontend::link,
    gui::platform::{Arrival, set_prefers_less_motion},
};

#[wasm_bindgen(js_namespace = host)]
extern "C" {
    #[wasm_bindgen(js_name = startWork)]
    pub fn start_work(kind: &str, request: Vec<u8>) -> u32;
    #[wasm_bindgen(js_name = workProgress)]
    pub fn work_progress(id: u32) -> u16;
    /// It throws the cause of a failure.
    #[wasm_bindgen(catch, js_name = takeResult)]
    pub fn take_result(id: u32) -> Result<Option<Vec<u8>>, JsValue>;
    #[wasm_bindgen(js_name = cancelWork)]
    pub fn cancel_work(id: u32);
    /// The one thing that a worker tells its page while it works.
    #[wasm_bindgen(js_name = reportProgress)]
    pub fn report_progress(per_mille: u16);

    pub fn download(name: &str, bytes: &[u8]);
    #[wasm_bindgen(js_name = copyPicture)]
    pub fn copy_picture(png: &[u8]);
    #[wasm_bindgen(js_name = copyText)]
    pub fn copy_text(text: &str);
    #[wasm_bindgen(js_name = promiseCopy)]
    pub fn promise_copy(media_type: &str);
    #[wasm_bindgen(js_name = dropCopy)]
    pub fn drop_copy();
    #[wasm_bindgen(js_name = pickPicture)]
    pub fn pick_picture();

    #[wasm_bindgen(catch, js_name = readSettings)]
    pub fn read_settings() -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(catch, js_name = writeSettings)]
    pub fn write_settings(json: &str) -> Result<(), JsValue>;
    /// Returns the name under which they are kept.
    #[wasm_bindgen(catch, js_name = setSettingsAside)]
    pub fn set_settings_aside() -> Result<String, JsValue>;

    #[wasm_bindgen(js_name = showAddress)]
    pub fn show_address(link: &str, is_new_entry: bool);
    #[wasm_bindgen(js_name = wholeLink)]
    pub fn whole_link(link: &str) -> String;
    #[wasm_bindgen(js_name = canRetrace)]
    pub fn can_retrace(is_back: bool) -> Option<bool>;
    pub fn retrace(is_back: bool);
    #[wasm_bindgen(js_name = setTitle)]
    pub fn set_title(title: &str);
    #[wasm_bindgen(js_name = setFullscreen)]
    pub fn set_fullscreen(is_on: bool);
    #[wasm_bindgen(js_name = showWidgets)]
    pub fn show_widgets(json: &str);
    pub fn leave(by_tab: bool);
    /// The app has panicked, and will draw no more.
    pub fn fail(cause: &str);
}

/// What a JavaScript function threw.
pub fn cause(thrown: &JsValue) -> String {
    thrown.as_string().unwrap_or_else(|| "the browser refused it".to_owned())
}

thread_local! {
    pub static WINDOW: RefCell<Option<Context>> = const { RefCell::new(None) };
    pub static ARRIVALS: RefCell<Vec<Arrival>> = const { RefCell::new(Vec::new()) };
}

/// Asks for a frame.
#[wasm_bindgen]
pub fn wake() {
    WINDOW.with_borrow(|window| window.iter().for_each(Context::request_repaint));
}

fn arrive(arrival: Arrival) {
    ARRIVALS.with_borrow_mut(|arrivals| arrivals.push(arrival));
    wake();
}

#[wasm_bindgen(js_name = linkArrived)]
pub fn link_arrived(link: String) {
    arrive(Arrival::Link(link));
}

#[wasm_bindgen(js_name = pictureArrived)]
pub fn picture_arrived(name: String, bytes: &[u8]) {
    arrive(Arrival::Picture { name, spec: png::spec_in(std::io::Cursor::new(bytes)) });
}

#[wasm_bindgen(js_name = failureArrived)]
pub fn failure_arrived(cause: String) {
    arrive(Arrival::Failure(cause));
}

#[wasm_bindgen(js_name = fullscreenLeft)]
pub fn fullscreen_left() {
    arrive(Arrival::FullscreenLeft);
}

#[wasm_bindgen(js_name = reduceMotion)]
pub fn reduce_motion(is_reduced: bool) {
    WINDOW.with_borrow(|window| {
        window.iter().for_each(|window| set_prefers_less_motion(window, is_reduced));
    });
}

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        fail(panic.payload_as_str().unwrap_or("no cause is known"));
    }));
}

/// Whether the part of an address from `?` on has keys of a link, and not only those of a tracker.
#[wasm_bindgen(js_name = namesView)]
pub fn names_view(query: &str) -> bool {
    !matches!(link::read(&format!("https://site/{query}")), Err(link::Error::NoView))
}
