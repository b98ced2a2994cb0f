//! `render`: the options of every figure. The arguments of each have a file of their own.

mod cells;
mod counts;
mod dimensions;
mod fraction;
mod gallery;
mod gaussian;
mod larger;
mod matrices;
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
    export::{self, Format, Page, Pixels, file::Existing},
    figures::{Figure, Spec},
    math::Progress,
    notation::{ParseError, counts::Quantity, parse_count, stream::RowSpan},
    scene::{Size, Theme},
};

/// Draw a figure to a PNG, SVG, PDF or TikZ file, with no display
#[derive(clap::Args)]
#[command(
    subcommand_value_name = "FIGURE",
    subcommand_help_heading = "Figures",
    after_help = "Examples:
  sailbasis render sail '[5 1; 2 3]' -o sail.png
  sailbasis render sail '[10^18 0; 381966011250105151 1]' --framing log --theme print -o sail.tex
  sailbasis render gallery 12 -o gallery.pdf --size 900x600
  sailbasis render counts 1..10^4 --per-n -o counts.svg"
)]
pub struct Render {
    #[command(subcommand)]
    subject: Subject,
    /// The file to write; .png, .svg, .pdf or .tex picks the format
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
    /// Pixels, 96 to the inch, up to 8192 a side [default: 1600 wide for PNG, else 480]
    #[arg(long, value_name = "WxH", value_parser = size, allow_hyphen_values = true, global = true)]
    size: Option<Pixels>,
    /// The colours [default: light]
    #[arg(long, value_name = "T", value_enum, global = true)]
    theme: Option<Theme>,
    /// The font [default: sans]
    #[arg(long, value_enum, global = true)]
    font: Option<crate::scene::font::Family>,
    /// Leave the ground unpainted
    #[arg(long, global = true)]
    transparent: bool,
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

fn size(text: &str) -> Result<Pixels, ParseError> {
    let (width, height) = text
        .split_once(['x', 'X', '×'])
        .ok_or_else(|| ParseError::new("write a size as WxH, such as 1600x1200"))?;
    let side =
        |text: &str| parse_count(text, "a side of an image, in px,", 1, Pixels::MAX_SIDE.into());
    Pixels::new(side(width)?, side(height)?).map_err(ParseError::new)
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
        spec.theme = self.theme.unwrap_or(spec.theme);
        spec.transparent |= self.transparent;
        let width = f64::from(format.usual_width());
        let height = width * spec.figure.aspect();
        let pixels = self.size.unwrap_or_else(|| Pixels::near(Size::new(width, height)));

        let progress = Progress::default();
        let drawing = output::with_progress(&progress, |_| spec.figure.drawing(&progress))?;
        let page = Page { pixels, theme: spec.theme, transparent: spec.transparent };
        let mut scene = drawing.scene(pixels.layout());
        scene.set_family(self.font.unwrap_or_default());
        let bytes = export::encode(&scene, page, format, &spec.to_json())?;
        Ok(export::file::write(&path, Existing::Replace, &bytes)?)
    }
}
