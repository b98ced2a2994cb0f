//! The name of any figure, as stored in an exported PNG.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    CountsFigure, DimensionFigure, Error, FractionFigure, GalleryFigure, GaussianFigure,
    LargerFigure, RectanglesFigure, ReduceFigure, SailFigure, series::Series,
};
use crate::{
    math::{Progress, Sublattices},
    notation::{input::MAX_TEXT, text},
    scene::{Scene, Size, Theme},
};

/// The version of the format that is written. Every earlier one must stay readable.
const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Figure {
    Sail(SailFigure),
    Gallery(GalleryFigure),
    Reduce(ReduceFigure),
    Counts(CountsFigure),
    Fraction(FractionFigure),
    Rectangles(RectanglesFigure),
    Dimension(DimensionFigure),
    Larger(LargerFigure),
    Gaussian(GaussianFigure),
}

/// A figure whose mathematics is done. It gives a scene with the shape of any size.
pub type Drawing = Arc<dyn Fn(Size) -> Scene + Send + Sync>;

impl Figure {
    /// Refuses a figure that cannot be drawn, without any long search.
    pub fn check(&self) -> Result<(), Error> {
        match self {
            Self::Counts(figure) => Series::check(figure.range),
            Self::Gaussian(figure) => figure.search().map(drop),
            _ => self.drawing(&Progress::default()).map(drop),
        }
    }

    pub fn drawing(&self, progress: &Progress) -> Result<Drawing, Error> {
        Ok(match self.clone() {
            Self::Sail(figure) => Arc::new(move |size| figure.picture(size).scene),
            Self::Gallery(figure) => {
                let all = Sublattices::new(figure.n);
                let rows = figure.rows(&all)?;
                Arc::new(move |size| figure.scene(&all, rows.clone(), size))
            }
            Self::Reduce(figure) => {
                let reduction = figure.reduction()?;
                Arc::new(move |size| figure.scene(&reduction, size))
            }
            Self::Counts(figure) => {
                let series = Series::compute(figure.range, progress)?;
                Arc::new(move |size| figure.scene(&series, size))
            }
            Self::Fraction(figure) => {
                let sail = figure.sail()?;
                Arc::new(move |size| figure.picture(&sail, size).scene)
            }
            Self::Rectangles(figure) => {
                let n = figure.index()?;
                Arc::new(move |size| figure.scene(n, size))
            }
            Self::Dimension(figure) => {
                let growth = figure.growth();
                Arc::new(move |size| figure.scene(&growth, size))
            }
            Self::Larger(figure) => {
                let sentences = figure.sentences();
                Arc::new(move |size| figure.scene(&sentences, size))
            }
            Self::Gaussian(figure) => {
                let survey = figure.search()?.survey(progress)?;
                Arc::new(move |size| figure.scene(&survey, size))
            }
        })
    }

    /// A file name, without extension, that says what is shown.
    pub fn file_stem(&self) -> String {
        let words = match self {
            Self::Sail(SailFigure { lattice: l, .. }) => {
                format!("sail n{} w{} s{}", l.index(), l.w(), l.s())
            }
            Self::Gallery(figure) => format!("gallery n{}", figure.n),
            Self::Reduce(figure) => format!("reduce {}", figure.input),
            Self::Counts(figure) => {
                format!("counts {} to {}", figure.visible().first(), figure.visible().last())
            }
            Self::Fraction(figure) => {
                format!("fraction {}", figure.theta.replace('/', " over ").replace('√', "sqrt"))
            }
            Self::Rectangles(RectanglesFigure { solution: s }) => {
                format!("rectangles {}x{} {}x{}", s.a, s.b, s.c, s.d)
            }
            Self::Dimension(figure) => {
                format!("sublattices n{} d{}", figure.n, figure.dimension.get())
            }
            Self::Larger(LargerFigure { matrix }) => {
                format!("matrix {}x{}", matrix.rows().len(), matrix.rows()[0].len())
            }
            Self::Gaussian(figure) => {
                let z = text::plain_gaussian(figure.z()).replace('-', " minus ");
                format!("gaussian {z} norm{}", figure.max_norm)
            }
        };
        let words =
            words.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        words.collect::<Vec<_>>().join("-").chars().take(100).collect()
    }
}

/// A figure and how it was coloured.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spec {
    version: u64,
    pub figure: Figure,
    pub theme: Theme,
    pub transparent: bool,
}

impl Spec {
    pub const fn new(figure: Figure, theme: Theme, transparent: bool) -> Self {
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
        Ok(spec)
    }
}
