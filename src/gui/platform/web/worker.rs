//! Work in a Web Worker, which runs this same program with a memory of its own.

use std::{marker::PhantomData, time::Duration};

use egui::Context;
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::wasm_bindgen;

use super::host;
use crate::{
    gui::{
        platform::Running,
        work::{AnyWork, Outcome, Packer, Work},
    },
    math::Progress,
};

/// A result of more bytes is fetched in one frame and read in the next, since each takes a while.
const LARGE: usize = 4_000_000;

struct Fetched {
    bytes: Vec<u8>,
    /// The first frame in which they may be read.
    due: u64,
}

pub struct InWorker<T> {
    id: u32,
    context: Context,
    fetched: Option<Fetched>,
    output: PhantomData<T>,
}

impl<T> InWorker<T> {
    pub fn start(context: &Context, work: impl Work<Output = T>) -> Self {
        let work: AnyWork = work.into();
        let request = postcard::to_allocvec(&work).expect("work is plain data");
        let id = host::start_work((&work).into(), request);
        Self { id, context: context.clone(), fetched: None, output: PhantomData }
    }
}

impl<T: DeserializeOwned> Running<T> for InWorker<T> {
    fn poll(&mut self, _: Duration) -> Option<Result<T, String>> {
        let frame = self.context.cumulative_frame_nr();
        match host::take_result(self.id) {
            Err(thrown) => return Some(Err(host::cause(&thrown))),
            Ok(Some(bytes)) => {
                self.fetched = Some(Fetched { due: frame + u64::from(bytes.len() > LARGE), bytes });
                self.context.request_repaint();
            }
            Ok(None) => {}
        }
        let fetched = self.fetched.take_if(|fetched| fetched.due <= frame)?;
        Some(postcard::from_bytes(&fetched.bytes).map_err(|error| error.to_string()))
    }

    fn per_mille(&self) -> u16 {
        if self.fetched.is_some() { 1000 } else { host::work_progress(self.id) }
    }
}

impl<T> Drop for InWorker<T> {
    fn drop(&mut self) {
        host::cancel_work(self.id);
    }
}

struct Postcard;

impl Packer for Postcard {
    fn pack(output: &impl Serialize) -> Outcome<Vec<u8>> {
        postcard::to_allocvec(output).map_err(|error| error.to_string().into())
    }
}

/// The worker's side. It throws the cause of a failure.
#[wasm_bindgen]
pub fn perform(request: &[u8]) -> Result<Vec<u8>, String> {
    super::report_panics();
    let work: AnyWork = postcard::from_bytes(request).map_err(|error| error.to_string())?;
    work.run::<Postcard>(&Progress::reporting(host::report_progress))
        .map_err(|error| error.to_string())
}
