//! Every kind of work.

use serde::{Deserialize, Serialize};

use super::{
    ApplyMatrix, BinCloud, Compute, CopyList, CopyPicture, FindLattices, FindReach, Paint, Save,
    ScanOrbits, SurveyPlus,
};
use crate::figures::{
    CountsFigure, DimensionFigure, FractionFigure, GaussianFigure, MachineFigure,
};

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

        #[cfg(target_arch = "wasm32")]
        impl AnyWork {
            /// Its output, as bytes.
            pub fn run(self, progress: &crate::math::Progress) -> super::Outcome<Vec<u8>> {
                match self {
                    $(Self::$kind(work) => Ok(postcard::to_allocvec(&super::Work::run(*work, progress)?).map_err(|error| error.to_string())?),)*
                }
            }
        }
    };
}

type Counts = Compute<CountsFigure>;
type Dimension = Compute<DimensionFigure>;
type Fraction = Compute<FractionFigure>;
type Gaussian = Compute<GaussianFigure>;
type Machine = Compute<MachineFigure>;

any_work! {
    ApplyMatrix, BinCloud, CopyList, CopyPicture, Counts, Dimension, FindLattices, FindReach, Fraction, Gaussian,
    Machine, Paint, Save, ScanOrbits, SurveyPlus,
}
