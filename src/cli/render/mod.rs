//! `render`: the options of every figure. The arguments of each have a file of their own.

mod cells;
mod counts;
mod dimensions;
mod fraction;
mod gallery;
mod gaussian;
mod larger;
mod matrices;
mod page;
mod plus;
mod proof;
mod reduce;
mod sail;
mod shapes;

use std::path::PathBuf;

use super::{
    Failure, Outcome,
    input::{Basis, Order, Rows, norm_bound, parsed, row_count, term_count},
    output,
};
use crate::{
    export::{self, Format, file::Existing},
    figures::{Figure, Spec},
    math::Progress,
    notation::{counts::Quantity, stream::RowSpan},
    scene::Theme,
};

/// Draw a figure to a PNG, SVG, PDF or TikZ file, with no display
#[derive(clap::Args)]
#[command(
    subcommand_value_name = "FIGURE",
    subcommand_help_heading = "Figures",
    after_help = "Examples:
  sailbasis render sail '[5 1; 2 3]' -o sail.png
  sailbasis render sail '[10^18 0; 381966011250105151 1]' --framing log --theme print -o sail.tex
  sailbasis render gallery 12 -o gallery.pdf --width 12cm --font serif
  sailbasis render counts 1..10^4 --per-n -o counts.svg"
)]
pub struct Render {
    #[command(subcommand)]
    subject: Subject,
    /// The file to write; .png, .svg, .pdf or .tex picks the format
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
    #[command(flatten)]
    page: page::PageOptions,
}

#[derive(clap::Subcommand)]
enum Subject {
    Sail(sail::Arguments),
    Proof(proof::Arguments),
    Gallery(gallery::Arguments),
    Cells(cells::Arguments),
    Shapes(shapes::Arguments),
    Matrices(matrices::Arguments),
    Reduce(reduce::Arguments),
    Counts(counts::Arguments),
    Fraction(fraction::Arguments),
    Plus(plus::Arguments),
    Dimensions(dimensions::Arguments),
    Larger(larger::Arguments),
    Gaussian(gaussian::Arguments),
    /// The figure in a PNG that sailbasis exported, exactly as it was framed
    Saved {
        png: PathBuf,
    },
}

impl Subject {
    fn spec(self) -> Result<Spec, Failure> {
        let figure = match self {
            Self::Saved { png } => return super::start::spec_in(&png),
            Self::Sail(arguments) => arguments.figure()?.into_any(),
            Self::Proof(arguments) => arguments.figure()?.into_any(),
            Self::Gallery(arguments) => arguments.figure()?.into_any(),
            Self::Cells(arguments) => arguments.figure()?.into_any(),
            Self::Shapes(arguments) => arguments.figure()?.into_any(),
            Self::Matrices(arguments) => arguments.figure()?.into_any(),
            Self::Reduce(arguments) => arguments.figure()?.into_any(),
            Self::Counts(arguments) => arguments.figure()?.into_any(),
            Self::Fraction(arguments) => arguments.figure()?.into_any(),
            Self::Plus(arguments) => arguments.figure()?.into_any(),
            Self::Dimensions(arguments) => arguments.figure()?.into_any(),
            Self::Larger(arguments) => arguments.figure()?.into_any(),
            Self::Gaussian(arguments) => arguments.figure()?.into_any(),
        };
        Ok(Spec::new(figure, Theme::default(), false))
    }
}

impl Render {
    pub fn run(self) -> Outcome {
        let path = self
            .output
            .ok_or_else(|| Failure::Input("name the file to write with -o FILE".to_owned()))?;
        let format = Format::of(&path)?;
        let mut spec = self.subject.spec()?;
        let request = self.page.request(format, &mut spec)?;
        let progress = Progress::default();
        let drawing = output::with_progress(&progress, |_| spec.figure.drawing(&progress))?;
        let (scene, page) = request.lay_out(&drawing)?;
        Ok(export::file::write(
            &path,
            Existing::Replace,
            &export::encode(&scene, page, format, &spec.to_json())?,
        )?)
    }
}
