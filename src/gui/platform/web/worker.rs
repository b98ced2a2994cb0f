//! Work in a Web Worker, which runs this same program with a memory of its own.

use std::{marker::PhantomData, time::Duration};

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

pub struct InWorker<T> {
    id: u32,
    output: PhantomData<T>,
}

impl<T> InWorker<T> {
    pub fn start(work: impl Work<Output = T>) -> Self {
        let work: AnyWork = work.into();
        let request = postcard::to_allocvec(&work).expect("work is plain data");
        Self { id: host::start_work((&work).into(), request), output: PhantomData }
    }
}

impl<T: DeserializeOwned> Running<T> for InWorker<T> {
    fn poll(&mut self, _: Duration) -> Option<Result<T, String>> {
        let bytes =
            host::take_result(self.id).map_err(|thrown| host::cause(&thrown)).transpose()?;
        Some(
            bytes.and_then(|bytes| postcard::from_bytes(&bytes).map_err(|error| error.to_string())),
        )
    }

    fn per_mille(&self) -> u16 {
        host::work_progress(self.id)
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
