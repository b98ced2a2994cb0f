//! One file for each picture: mathematics in, scene out.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

pub mod cells;
pub mod cloud;
pub mod counts;
pub mod dimension;
mod drawing;
pub mod fraction;
pub mod gallery;
pub mod gaussian;
mod given;
pub mod kit;
mod larger;
pub mod machine;
pub mod proof;
mod rectangles;
pub mod reduce;
pub mod sail;
pub mod series;
mod shapes;
mod spec;
mod star;
#[cfg(test)]
pub mod tests;

pub use cells::CellsFigure;
pub use counts::CountsFigure;
pub use dimension::DimensionFigure;
#[cfg(feature = "gui")]
pub use drawing::Drawing;
pub use drawing::Ready;
pub use fraction::FractionFigure;
pub use gallery::GalleryFigure;
pub use gaussian::GaussianFigure;
pub use kit::Room;
pub use larger::LargerFigure;
pub use machine::MachineFigure;
pub use proof::ProofFigure;
pub use rectangles::RectanglesFigure;
pub use reduce::ReduceFigure;
pub use sail::SailFigure;
pub use shapes::ShapesFigure;
pub use spec::{AnyFigure, Spec};
pub use star::StarFigure;

use crate::{
    math::Progress,
    scene::{Scene, Size},
};

/// A narrow figure on paper is this high, since headings, ticks and legend do not shrink with it.
const LEAST_HEIGHT: f64 = 345.0;

/// What a picture shows, as plain data that a PNG can carry.
pub trait Figure: Clone + Send + Sync + 'static {
    /// Its mathematics, done once for all sizes.
    type Computed: Send + Sync + 'static;

    /// Refuses a figure that cannot be drawn, without any long search.
    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    fn compute(&self, progress: &Progress) -> Result<Self::Computed, Error>;

    /// A scene with the shape of `size`.
    fn scene(&self, computed: &Self::Computed, size: Size) -> Scene;

    /// See [`crate::scene::Draw::on_paper`]. Most figures fill any size that they are given.
    fn on_paper(&self, computed: &Self::Computed, width: f64, height: Option<f64>) -> Scene {
        let suited = (width * self.aspect()).max(LEAST_HEIGHT.min(1.4 * width));
        self.scene(computed, Size::new(width, height.unwrap_or(suited)))
    }

    /// The height that suits it, as a share of the width.
    fn aspect(&self) -> f64;

    /// Words that say what is shown, for the name of a file.
    fn file_stem(&self) -> String;
}

/// Why a figure cannot be drawn.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Math(#[from] crate::math::Error),
    #[error(transparent)]
    Text(#[from] crate::notation::ParseError),
    #[error(
        "{0} thumbnails are past the limit of 1000 in one gallery; choose some with --skip and --limit"
    )]
    GalleryTooLarge(u64),
    #[error("--skip and --limit leave none of the {0} lattices")]
    EmptyGallery(u64),
    #[error("the numbers do not meet min(a, b) > max(c, d)")]
    NotASolution,
    #[error("the rows are not a basis of the lattice in the first quadrant")]
    NotABasis,
    #[error("its figure spec is damaged: {0}")]
    DamagedSpec(String),
    #[error("its figure spec has version {0}, from a newer sailbasis; upgrade to open it")]
    NewerSpec(u64),
}
