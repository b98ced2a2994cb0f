//! The name of any figure, as stored in an exported PNG.

use serde::{Deserialize, Deserializer, Serialize};

use super::{
    CountsFigure, DimensionFigure, Error, Figure, FractionFigure, GalleryFigure, GaussianFigure,
    LargerFigure, Ready, RectanglesFigure, ReduceFigure, SailFigure,
};
use crate::{
    figures::{CellsFigure, MachineFigure, ProofFigure, ShapesFigure, StarFigure},
    math::Progress,
    notation::{input::MAX_TEXT, parse_slope},
    scene::Theme,
};

/// The version of the format that is written. Every earlier one must stay readable.
const VERSION: u64 = 3;

/// Lists the figures once, for [`AnyFigure`] and the ways into and out of it.
macro_rules! any_figure {
    ($($name:ident($figure:ty),)*) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize, strum::VariantNames, strum::IntoStaticStr)]
        #[serde(rename_all = "snake_case")]
        #[strum(serialize_all = "snake_case")]
        pub enum AnyFigure {
            $($name($figure),)*
        }

        $(impl From<$figure> for AnyFigure {
            fn from(figure: $figure) -> Self {
                Self::$name(figure)
            }
        })*

        impl AnyFigure {
            fn erased(&self) -> &dyn Erased {
                match self {
                    $(Self::$name(figure) => figure,)*
                }
            }
        }
    };
}

any_figure! {
    Sail(SailFigure),
    Proof(ProofFigure),
    Gallery(GalleryFigure),
    Cells(CellsFigure),
    Shapes(ShapesFigure),
    Star(StarFigure),
    Reduce(ReduceFigure),
    Counts(CountsFigure),
    Fraction(FractionFigure),
    Machine(MachineFigure),
    Rectangles(RectanglesFigure),
    Dimension(DimensionFigure),
    Larger(LargerFigure),
    Gaussian(GaussianFigure),
}

/// The part of [`Figure`] that needs no knowledge of the type.
trait Erased {
    fn check(&self) -> Result<(), Error>;
    fn ready(&self, progress: &Progress) -> Result<Ready, Error>;
    fn aspect(&self) -> f64;
    fn file_stem(&self) -> String;
}

impl<F: Figure> Erased for F {
    fn check(&self) -> Result<(), Error> {
        Figure::check(self)
    }

    fn ready(&self, progress: &Progress) -> Result<Ready, Error> {
        Ok(super::drawing::ready(self.clone(), self.compute(progress)?.into()))
    }

    fn aspect(&self) -> f64 {
        Figure::aspect(self)
    }

    fn file_stem(&self) -> String {
        Figure::file_stem(self)
    }
}

impl AnyFigure {
    pub fn check(&self) -> Result<(), Error> {
        self.erased().check()
    }

    pub fn ready(&self, progress: &Progress) -> Result<Ready, Error> {
        self.erased().ready(progress)
    }

    pub fn aspect(&self) -> f64 {
        self.erased().aspect()
    }

    /// A file name, without extension, that is safe on every system.
    pub fn file_stem(&self) -> String {
        let words = self.erased().file_stem();
        let words =
            words.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        words.collect::<Vec<_>>().join("-").chars().take(100).collect()
    }
}

/// A figure and how it was coloured.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spec {
    version: u64,
    pub figure: AnyFigure,
    pub theme: Theme,
    pub transparent: bool,
}

impl Spec {
    pub const fn new(figure: AnyFigure, theme: Theme, transparent: bool) -> Self {
        Self { version: VERSION, figure, theme, transparent }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a spec is plain data")
    }

    /// Reads a spec of any released version, and checks that it can be drawn.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }
        // Room for a θ of the greatest length, and the rest.
        if json.len() > 2 * MAX_TEXT {
            return Err(Error::DamagedSpec("it is far too long".to_owned()));
        }
        let damaged = |error: serde_json::Error| {
            let cause =
                error.to_string().chars().filter(|c| matches!(c, ' '..='~')).take(200).collect();
            Error::DamagedSpec(cause)
        };
        let Versioned { version } = serde_json::from_str(json).map_err(damaged)?;
        if version > VERSION {
            return Err(Error::NewerSpec(version));
        }
        let spec: Self = serde_json::from_str(json).map_err(damaged)?;
        spec.figure.check().map_err(|error| Error::DamagedSpec(error.to_string()))?;
        Ok(Self { version: VERSION, ..spec })
    }
}

/// θ as it was stored. Up to version 2 any space joined digits, as in `2*3 101`. Where that is now
/// refused as in doubt, the digits are joined here, so that the same picture opens.
pub(super) fn stored_theta<'de, D: Deserializer<'de>>(stored: D) -> Result<String, D::Error> {
    let theta = String::deserialize(stored)?;
    if parse_slope(&theta).is_ok() {
        return Ok(theta);
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let joins = |at: usize, space: char| {
        space.is_whitespace()
            && theta[..at].ends_with(is_digit)
            && theta[at + space.len_utf8()..].starts_with(is_digit)
    };
    Ok(theta.char_indices().filter(|&(at, c)| !joins(at, c)).map(|(_, c)| c).collect())
}
