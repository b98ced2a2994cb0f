//! The one list of figures.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    CellsFigure, CountsFigure, DimensionFigure, Error, Figure, Focus, FractionFigure,
    GalleryFigure, GaussianFigure, LargerFigure, ListChoice, MachineFigure, ProofFigure,
    RectanglesFigure, ReduceFigure, SailFigure, ShapesFigure, StarFigure,
};
use crate::{
    math::{Filter, Lattice, Progress},
    scene::{Draw, Paper, Room, Scene},
};

/// Writes [`AnyFigure`], which passes each call on to the figure in it.
macro_rules! any_figure {
    ($($name:ident($figure:ty),)*) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize, strum::EnumDiscriminants)]
        #[serde(rename_all = "snake_case")]
        #[strum_discriminants(name(FigureKind), derive(strum::VariantArray, strum::IntoStaticStr))]
        #[strum_discriminants(strum(serialize_all = "snake_case"))]
        pub enum AnyFigure {
            $($name($figure),)*
        }

        $(impl From<$figure> for AnyFigure {
            fn from(figure: $figure) -> Self {
                Self::$name(figure)
            }
        })*

        $(impl TryFrom<AnyFigure> for $figure {
            type Error = AnyFigure;

            fn try_from(any: AnyFigure) -> Result<Self, AnyFigure> {
                if let AnyFigure::$name(figure) = any { Ok(figure) } else { Err(any) }
            }
        })*

        impl FigureKind {
            pub fn default_figure(self) -> AnyFigure {
                match self {
                    $(Self::$name => <$figure>::default().into(),)*
                }
            }
        }

        impl AnyFigure {
            pub fn check(&self) -> Result<(), Error> {
                match self { $(Self::$name(figure) => figure.check(),)* }
            }

            pub fn ready(&self, progress: &Progress) -> Result<Ready, Error> {
                match self { $(Self::$name(figure) => ready(figure, progress),)* }
            }

            pub fn aspect(&self) -> f64 {
                match self { $(Self::$name(figure) => figure.aspect(),)* }
            }

            fn stem_words(&self) -> String {
                match self { $(Self::$name(figure) => figure.file_stem(),)* }
            }

            pub fn focus(&self) -> Focus {
                match self { $(Self::$name(figure) => figure.focus(),)* }
            }

            pub fn filter(&self) -> Filter {
                match self { $(Self::$name(figure) => figure.filter(),)* }
            }

            pub fn list(&self) -> Option<&ListChoice> {
                match self { $(Self::$name(figure) => figure.list(),)* }
            }

            pub fn set_list(&mut self, list: ListChoice) {
                match self { $(Self::$name(figure) => figure.set_list(list),)* }
            }

            pub fn is_asking(&self) -> Option<bool> {
                match self { $(Self::$name(figure) => figure.is_asking(),)* }
            }

            pub fn set_asking(&mut self, is_asking: bool) {
                match self { $(Self::$name(figure) => figure.set_asking(is_asking),)* }
            }

            pub fn follow(&mut self, lattice: Lattice) {
                match self { $(Self::$name(figure) => figure.follow(lattice),)* }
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

impl AnyFigure {
    pub fn kind(&self) -> FigureKind {
        self.into()
    }

    /// A file name, without extension, that is safe on every system.
    pub fn file_stem(&self) -> String {
        let words = self.stem_words();
        let words =
            words.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        words.collect::<Vec<_>>().join("-").chars().take(100).collect()
    }
}

/// A figure whose mathematics is done.
pub type Ready = Arc<dyn Draw + Send + Sync>;

struct Computed<F: Figure> {
    figure: F,
    computed: F::Computed,
}

impl<F: Figure> Draw for Computed<F> {
    fn scene(&self, room: Room) -> Scene {
        self.figure.picture(&self.computed, room).into()
    }

    fn on_paper(&self, paper: Paper) -> Scene {
        self.figure.on_paper(&self.computed, paper)
    }

    fn on_pages(&self, paper: Paper) -> Option<Vec<Scene>> {
        self.figure.on_pages(&self.computed, paper)
    }
}

fn ready<F: Figure>(figure: &F, progress: &Progress) -> Result<Ready, Error> {
    Ok(Arc::new(Computed { computed: figure.compute(progress)?, figure: figure.clone() }))
}
