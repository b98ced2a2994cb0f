//! Long work, as plain data. So it can go to a thread, or to a browser's worker, which shares no memory.

mod cloud;
mod lists;
mod pictures;
mod saving;
mod searches;

use serde::{Deserialize, Serialize, de::DeserializeOwned};

pub use self::{
    cloud::BinCloud,
    lists::{CopyList, List},
    pictures::{CopyPicture, Job, Paint, Painted, in_words},
    saving::{Content, Done, Save},
    searches::{
        ApplyMatrix, CountInDimension, CountRange, Expand, FindReach, GaussianFound, PlusFound,
        RunMachine, ScanOrbits, SurveyGaussian, SurveyPlus,
    },
};
use crate::math::Progress;

/// A value, or a cause that can be shown.
pub type Outcome<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

pub trait Work: Into<AnyWork> + Send + 'static {
    type Output: Serialize + DeserializeOwned + Send + 'static;

    fn run(self, progress: &Progress) -> Outcome<Self::Output>;

    /// Work of a millisecond or two is done on the spot, so that nothing flickers.
    fn is_quick(&self) -> bool {
        false
    }
}

/// Turns the output of any work into bytes.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "a thread needs no bytes"))]
pub trait Packer {
    fn pack(output: &impl Serialize) -> Outcome<Vec<u8>>;
}

/// Lists the kinds of work once, so that a worker can tell them apart.
macro_rules! any_work {
    ($($kind:ident),* $(,)?) => {
        #[derive(Serialize, Deserialize, strum::IntoStaticStr)]
        pub enum AnyWork {
            $($kind(Box<$kind>),)*
        }

        $(impl From<$kind> for AnyWork {
            fn from(work: $kind) -> Self {
                Self::$kind(Box::new(work))
            }
        })*

        impl AnyWork {
            #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "a thread knows the kind"))]
            pub fn run<P: Packer>(self, progress: &Progress) -> Outcome<Vec<u8>> {
                match self {
                    $(Self::$kind(work) => P::pack(&work.run(progress)?),)*
                }
            }
        }
    };
}

any_work! {
    ApplyMatrix, BinCloud, CopyList, CopyPicture, CountInDimension, CountRange, Expand, FindReach,
    Paint, RunMachine, Save, ScanOrbits, SurveyGaussian, SurveyPlus,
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
