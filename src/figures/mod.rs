//! One file for each picture: mathematics in, scene out.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

mod any;
pub mod attempt;
pub mod cells;
pub mod cloud;
pub mod counts;
pub mod dimension;
#[cfg(feature = "gui")]
mod drawing;
pub mod fraction;
pub mod framing;
pub mod gallery;
pub mod gaussian;
mod given;
pub mod kit;
mod larger;
mod list_choice;
pub mod machine;
pub mod proof;
pub mod range;
mod rectangles;
pub mod reduce;
pub mod sail;
pub mod series;
mod shapes;

mod star;
#[cfg(test)]
pub mod tests;

pub use any::{AnyFigure, FigureKind, Ready};
pub use cells::CellsFigure;
pub use counts::CountsFigure;
pub use dimension::DimensionFigure;
#[cfg(feature = "gui")]
pub use drawing::Drawing;

pub use fraction::FractionFigure;
pub use gallery::GalleryFigure;
pub use gaussian::GaussianFigure;

pub use larger::LargerFigure;
pub use list_choice::ListChoice;
pub use machine::MachineFigure;
pub use proof::ProofFigure;
pub use rectangles::RectanglesFigure;
pub use reduce::ReduceFigure;
pub use sail::SailFigure;
pub use shapes::ShapesFigure;

pub use star::StarFigure;

use serde::{Serialize, de::DeserializeOwned};

use crate::{
    math::{Filter, Index, Lattice, Progress},
    scene::{Paper, Room, Scene},
};

/// A search over no more numbers than this is quick.
pub const FEW: u64 = 2000;
/// A narrow figure on paper is this high, since headings, ticks and legend do not shrink with it.
const LEAST_HEIGHT: f64 = 345.0;

/// How much of the selection a figure shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Nothing,
    Index(Index),
    Lattice(Lattice),
}

impl Focus {
    /// A stored figure may name a lattice of another index, which it does not draw.
    fn among(n: Index, selected: Option<Lattice>) -> Self {
        selected.filter(|lattice| lattice.index() == n).map_or(Self::Index(n), Self::Lattice)
    }
}

/// Every choice that changes a picture or what stands beside it, as plain data.
///
/// A link, the spec in a PNG and the settings are this, written down. So each figure has
/// `#[serde(default)]`, and a field that is left out takes its value from [`Default`].
pub trait Figure:
    Clone + Default + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static
{
    /// Its mathematics, done once for all sizes.
    type Computed: Send + Sync + 'static;
    /// Its scene, with what the window needs to point at it.
    type Picture: Into<Scene>;

    fn focus(&self) -> Focus {
        Focus::Nothing
    }

    /// Moves to a selected lattice, and forgets what held only for the last one.
    fn follow(&mut self, _: Lattice) {}

    /// The lattices that it keeps to while n steps.
    fn filter(&self) -> Filter {
        Filter::All
    }

    /// The list of lattices that it shows or stands beside. Such figures share it, as they share the selection.
    fn list(&self) -> Option<&ListChoice> {
        None
    }

    fn set_list(&mut self, _: ListChoice) {}

    /// Whether its answer is hidden, if it can ask at all. The figures that share a list share this too.
    fn is_asking(&self) -> Option<bool> {
        None
    }

    fn set_asking(&mut self, _: bool) {}

    /// Refuses a figure that cannot be drawn, without any long search.
    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    /// The same without the choices that [`Self::compute`] does not read, so that a pan starts no search.
    fn question(&self) -> Self {
        self.clone()
    }

    /// Whether it is computed in a millisecond or two.
    fn is_quick(&self) -> bool {
        true
    }

    fn compute(&self, progress: &Progress) -> Result<Self::Computed, Error>;

    /// The one way to draw it, for the window and for files.
    fn picture(&self, computed: &Self::Computed, room: Room) -> Self::Picture;

    /// See [`crate::scene::Draw::on_paper`]. Most figures fill any size that they are given.
    fn on_paper(&self, computed: &Self::Computed, paper: Paper) -> Scene {
        let suited = (paper.width * self.aspect()).max(LEAST_HEIGHT.min(1.4 * paper.width));
        self.picture(computed, paper.room(suited)).into()
    }

    /// See [`crate::scene::Draw::on_pages`].
    fn on_pages(&self, _: &Self::Computed, _: Paper) -> Option<Vec<Scene>> {
        None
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
    #[error("{0} lattices are past the limit of 100 on one plate")]
    PlateTooLarge(usize),
    #[error(
        "on one scale with the others, the lattice {0} would be too small to see; choose a range, or log axes"
    )]
    PlateOfTwoScales(String),
    #[error("the number of cells across is from 1 to the limit of 30")]
    Across,
    #[error("at most two points can be picked, with coordinates up to 10^18")]
    Picked,
    #[error("the pages of step {step} go from 1 to {count}")]
    NoSuchPage { step: u64, count: usize },
    #[error("the list has no lattice")]
    EmptyList,
    #[error("the search for the list has not ended")]
    ListUnknown,
    #[error("the numbers do not meet min(a, b) > max(c, d)")]
    NotASolution,
    #[error("the rows are not a basis of the lattice in the first quadrant")]
    NotABasis,
    #[error("the selected lattice is bad, so it has no matrix")]
    NoMatrix,
    #[error("this picture has no filter for coprime entries")]
    NoCoprimeFilter,
    #[error("plus is not plotted; list it with `sailbasis count`")]
    PlusNotPlotted,
}

fn check_filter(filter: Filter) -> Result<(), Error> {
    if filter == Filter::Coprime { Err(Error::NoCoprimeFilter) } else { Ok(()) }
}
