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
mod series;
mod shapes;

use std::path::{Path, PathBuf};

use super::{Failure, Outcome, output};
use crate::{
    export::{self, Extent, Format, Pixels, file::Existing, series::Output},
    figures::AnyFigure,
    frontend::{self, spec::Spec},
    math::Progress,
    scene::{Size, Theme},
    text::{Text, latex},
};

/// Draw a figure to a PNG, SVG, PDF or TikZ file, with no display
#[derive(clap::Args)]
#[command(
    subcommand_value_name = "FIGURE",
    subcommand_help_heading = "Figures",
    after_help = "Examples:
  sailbasis render sail \"[5 1; 2 3]\" -o sail.png
  sailbasis render sail \"[1e18 0; 381966011250105151 1]\" --framing log --theme print -o sail.tex
  sailbasis render gallery 12 -o gallery.pdf --width 12cm --font serif
  sailbasis render gallery --lattice 12,0,4,1 --lattice 12,0,7,1 --range 8 --bare -o pair.pdf
  sailbasis render gallery 10 --show ruled --hide answer --size a4 -o sheet.pdf
  sailbasis render counts 1..1e4 --per-n -o counts.svg
  sailbasis render play 12..15 -o play.gif --size 400x400"
)]
pub struct Render {
    #[command(subcommand)]
    figure: FigureCommand,
    /// The file to write; .png, .svg, .pdf or .tex picks the format. A series goes to a .gif, a .pdf, or a name with {}
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
    /// The seconds that a frame of a GIF stays [default: 0.7]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_hyphen_values = true, global = true)]
    delay: Option<f64>,
    #[command(flatten)]
    page: page::PageOptions,
}

#[derive(clap::Subcommand)]
enum FigureCommand {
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
    Play(series::Play),
    Lattices(series::Lattices),
    /// The figure in a PNG that sailbasis exported, exactly as it was framed, or behind a link
    Saved {
        #[arg(value_name = "PNG | LINK")]
        png: PathBuf,
    },
}

enum Content {
    One(Box<Spec>),
    Series(Vec<AnyFigure>),
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds =
        text.trim_end_matches('s').parse().ok().filter(|seconds| (0.02..=600.0).contains(seconds));
    seconds.ok_or("the delay must be from 0.02 to the limit of 600 seconds")
}

impl FigureCommand {
    fn content(self) -> Result<Content, Failure> {
        let figure: AnyFigure = match self {
            Self::Saved { png } => {
                return super::start::saved(&png).map(Box::new).map(Content::One);
            }
            Self::Play(arguments) => return arguments.figures().map(Content::Series),
            Self::Lattices(arguments) => return arguments.figures().map(Content::Series),
            Self::Reduce(arguments) if arguments.frames => {
                return Ok(Content::Series(crate::figures::series::reduction(
                    &arguments.figure()?,
                )?));
            }
            Self::Sail(arguments) => arguments.figure()?.into(),
            Self::Proof(arguments) => arguments.figure()?.into(),
            Self::Gallery(arguments) => arguments.figure()?.into(),
            Self::Cells(arguments) => arguments.figure()?.into(),
            Self::Shapes(arguments) => arguments.figure()?.into(),
            Self::Matrices(arguments) => arguments.figure()?.into(),
            Self::Reduce(arguments) => arguments.figure()?.into(),
            Self::Counts(arguments) => arguments.figure()?.into(),
            Self::Fraction(arguments) => arguments.figure()?,
            Self::Plus(arguments) => arguments.figure()?.into(),
            Self::Dimensions(arguments) => arguments.figure()?.into(),
            Self::Larger(arguments) => arguments.figure()?.into(),
            Self::Gaussian(arguments) => arguments.figure()?.into(),
        };
        figure.check()?;
        Ok(Content::One(Box::new(Spec::new(figure, Theme::default()))))
    }
}

/// One line, in LaTeX if the figure is.
fn print_caption(caption: &Text, format: Format) -> Outcome {
    match format {
        _ if caption.is_empty() => Ok(()),
        Format::Tikz => output::print(&(latex::line(caption, latex::Setting::Table) + "\n")),
        _ => output::print(&(caption.ungrouped() + "\n")),
    }
}

impl Render {
    pub fn run(self) -> Outcome {
        let path = self
            .output
            .ok_or_else(|| Failure::Input("name the file to write with -o FILE".to_owned()))?;
        match self.figure.content()? {
            Content::One(spec) => one(*spec, &self.page, &path),
            Content::Series(figures) => many(
                &figures,
                &self.page,
                &path,
                self.delay.unwrap_or(frontend::series::USUAL_DELAY),
            ),
        }
    }
}

fn one(spec: Spec, page: &page::PageOptions, path: &Path) -> Outcome {
    let format = Format::of(path)?;
    let mut request = page.request(format, &spec)?;
    let progress = Progress::default();
    let drawing = output::with_progress(&progress, |_| spec.figure.ready(&progress))?;
    let document = page.lay_out(&*drawing, &mut request, format)?;
    let bytes = document.encode(&Spec::of(spec.figure, &request).to_json())?;
    export::file::write(path, Existing::Replace, &bytes)?;
    document.report.warnings(page::as_option).iter().for_each(|warning| output::remark(warning));
    print_caption(&document.report.caption, format)
}

fn many(figures: &[AnyFigure], page: &page::PageOptions, path: &Path, delay: f64) -> Outcome {
    let kind = Output::of(path)?;
    let mut request =
        page.request(kind.format(), &Spec::new(figures[0].clone(), Theme::default()))?;
    if kind == Output::Gif && page.has_no_size() {
        request.extent = Extent::Pixels(Pixels::near(Size::new(800.0, 800.0)));
    }
    let progress = Progress::default();
    let report = output::with_progress(&progress, |_| {
        frontend::series::write(figures, request, &progress, |frames| {
            export::series::write(frames, path, Existing::Replace, delay)
        })
    })?;
    report.warnings(page::as_option).iter().for_each(|warning| output::remark(warning));
    report.captions().try_for_each(|caption| print_caption(caption, kind.format()))
}

#[cfg(test)]
mod tests;
