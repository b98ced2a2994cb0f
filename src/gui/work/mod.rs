//! Long work, as plain data. So it can go to a thread, or to a browser's worker, which shares no memory.

mod any;
mod cloud;
mod lists;
mod pictures;
mod saving;
mod searches;
#[cfg(target_arch = "wasm32")]
mod worker;

#[cfg(target_arch = "wasm32")]
pub use self::worker::start;
pub use self::{
    any::AnyWork,
    cloud::BinCloud,
    lists::{CopyList, List},
    pictures::{CopyPicture, Job, Paint, Painted, in_words},
    saving::{Content, Save},
    searches::{ApplyMatrix, Compute, FindLattices, FindReach, PlusFound, ScanOrbits, SurveyPlus},
};

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{
    gui::platform::{Handover, Outcome},
    math::Progress,
};

pub trait Work: Send + 'static {
    type Output: Serialize + DeserializeOwned + Send + 'static;

    fn run(self, progress: &Progress) -> Outcome<Self::Output>;

    /// Work of a millisecond or two is done on the spot, so that nothing flickers.
    fn is_quick(&self) -> bool {
        false
    }
}

#[cfg(not(target_arch = "wasm32"))]
pub fn start<W: Work>(
    context: &egui::Context,
    work: W,
) -> Box<dyn super::platform::Running<W::Output>> {
    Box::new(super::platform::desktop::thread::Thread::start(context, |progress| {
        work.run(progress)
    }))
}

/// The end of saving or copying.
#[derive(Serialize, Deserialize)]
pub struct Done {
    /// What only the interface thread can do.
    pub handover: Option<Handover>,
    /// What the result lacks.
    pub caveat: Option<String>,
}

/// A figure leaves keys out, which only a format that names them can tell. So it travels as JSON.
mod as_json {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de, de::DeserializeOwned, ser};

    pub fn serialize<T: Serialize, S: Serializer>(value: &T, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(&serde_json::to_string(value).map_err(ser::Error::custom)?)
    }

    pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
        input: D,
    ) -> Result<T, D::Error> {
        serde_json::from_str(&String::deserialize(input)?).map_err(de::Error::custom)
    }
}
