//! Work in a Web Worker, which runs this same program with a memory of its own.

use std::time::Duration;

use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::wasm_bindgen;

use super::{AnyWork, Work};
use crate::{
    gui::platform::{Running, web::host},
    math::Progress,
};

/// The number by which the page knows some work.
struct InWorker(u32);

pub fn start<W: Work + Into<AnyWork>>(_: &egui::Context, work: W) -> Box<dyn Running<W::Output>> {
    let work: AnyWork = work.into();
    let request = postcard::to_allocvec(&work).expect("work is plain data");
    Box::new(InWorker(host::start_work((&work).into(), request)))
}

impl<T: DeserializeOwned> Running<T> for InWorker {
    fn poll(&mut self, _: Duration) -> Option<Result<T, String>> {
        let bytes = host::take_result(self.0).map_err(|thrown| host::cause(&thrown)).transpose()?;
        Some(
            bytes.and_then(|bytes| postcard::from_bytes(&bytes).map_err(|error| error.to_string())),
        )
    }

    fn per_mille(&self) -> u16 {
        host::work_progress(self.0)
    }
}

impl Drop for InWorker {
    fn drop(&mut self) {
        host::cancel_work(self.0);
    }
}

/// The worker's side. It throws the cause of a failure.
#[wasm_bindgen]
pub fn perform(request: &[u8]) -> Result<Vec<u8>, String> {
    host::report_panics();
    let work: AnyWork = postcard::from_bytes(request).map_err(|error| error.to_string())?;
    work.run(&Progress::reporting(host::report_progress)).map_err(|error| error.to_string())
}
