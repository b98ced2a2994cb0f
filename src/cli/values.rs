//! The words by which the command line names choices that belong to other layers.

use clap::{ValueEnum, builder::PossibleValue};
use strum::VariantArray;

use crate::{
    figures::{
        framing::Framing,
        sail::{Extra, Layer},
    },
    notation::counts::Quantity,
    scene::Theme,
};

fn word(name: &'static str, help: &'static str) -> PossibleValue {
    PossibleValue::new(name).help(help)
}

impl ValueEnum for Framing {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Auto => {
                word("auto", "The square of side min(n, 5√n), widened if u or v is outside")
            }
            Self::Whole => word("whole", "The whole sail"),
            Self::Centre => word("centre", "The part that decides good or bad").alias("center"),
            Self::Log => word("log", "The whole sail, on log(1 + x) axes"),
        })
    }
}

impl ValueEnum for Layer {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Grid => word("grid", "The points of ℤ²"),
            Self::Lattice => word("lattice", "The points of the lattice"),
            Self::Hull => word("hull", "The shaded hull"),
            Self::Sail => word("sail", "The sail and its points"),
            Self::Diagonal => word("diagonal", "The line x = y"),
            Self::Basis => word("basis", "The arrows u and v"),
            Self::Labels => word("labels", "Coordinates and names"),
            Self::Axes => word("axes", "Axes and ticks"),
            Self::Legend => word("legend", "What the marks mean"),
            Self::Answer => {
                word("answer", "The sail, its hull, u and v, the matrix and the verdict")
            }
        })
    }
}

impl ValueEnum for Quantity {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let help = match self {
            Self::Lattices => "Sublattices, σ(n)",
            Self::Reduced => "Euclid-reduced matrices, |R(n)|",
            Self::Bad => "Bad lattices",
            Self::Coprime => "Euclid-reduced matrices with coprime entries",
            Self::Plus => "Solutions of n = ab + cd, for n up to 10^7",
        };
        Some(word(self.name(), help))
    }
}

impl ValueEnum for Theme {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Light => word("light", "Colours on white"),
            Self::Dark => word("dark", "Colours on dark blue-grey"),
            Self::Print => word("print", "Black, white and greys").alias("bw"),
        })
    }
}

impl ValueEnum for Extra {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Title => word("title", "n, the lattice, and its matrix or diagonal point"),
            Self::Terms => word("terms", "The Hirzebruch–Jung term at each point"),
            Self::ShortBasis => word("short-basis", "The shortest basis p, q"),
            Self::Ruled => word("ruled", "Lines at the integers, to draw on"),
            Self::Given => {
                word("given", "The vectors as they were typed, with the cell of a basis")
            }
        })
    }
}

impl ValueEnum for crate::scene::font::Typeface {
    fn value_variants<'a>() -> &'a [Self] {
        Self::VARIANTS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Sans => word("sans", "The font of the screen"),
            Self::Serif => word("serif", "Computer Modern, as on a LaTeX page"),
        })
    }
}
