use std::path::PathBuf;

use super::{
    Failure, Outcome,
    input::{self, Basis, Order, Rows, norm_bound, parsed, row_count, term_count},
    output,
};
use crate::{
    export::{self, Format, Page, Pixels, file::Existing},
    figures::{
        AnyFigure, CountsFigure, DimensionFigure, FractionFigure, GalleryFigure, GaussianFigure,
        LargerFigure, RectanglesFigure, ReduceFigure, SailFigure, Spec,
        fraction::Pose,
        sail::{Framing, Layer, SailLook},
    },
    math::{Dimension, Plus, Progress, Reduction},
    notation::{
        ParseError, counts::Quantity, parse_count, parse_gaussian, parse_index,
        parse_larger_matrix, parse_matrix, parse_range, stream::RowSpan,
    },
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
    /// Leave the ground unpainted
    #[arg(long, global = true)]
    transparent: bool,
}

#[derive(clap::Subcommand)]
enum Subject {
    /// The lattice that a basis spans, with its sail
    Sail {
        #[command(flatten)]
        basis: Basis,
        /// Which part is shown
        #[arg(long, value_enum, default_value_t)]
        framing: Framing,
        /// Layers to leave out
        #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
        hide: Vec<Layer>,
    },
    /// The lattices of index N, at most 1000, with a row for each divisor
    Gallery {
        #[arg(allow_hyphen_values = true)]
        n: String,
        /// Which part each thumbnail shows
        #[arg(long, value_enum, default_value_t)]
        framing: Framing,
        #[command(flatten)]
        rows: Rows,
    },
    /// Euclid's algorithm on a matrix, with a panel for each run of steps
    Reduce {
        #[arg(allow_hyphen_values = true)]
        matrix: String,
        /// The order of the steps
        #[arg(long, value_name = "S", value_enum, default_value_t)]
        strategy: Order,
        /// Draw only the matrix after K runs, in full
        #[arg(long, value_name = "K", value_parser = row_count)]
        after: Option<u64>,
    },
    /// The counts over a range A..B of up to 10^6 values
    Counts {
        #[arg(allow_hyphen_values = true)]
        range: String,
        /// What to plot [default: lattices,reduced,bad,coprime]
        #[arg(long, value_name = "NAMES", value_enum, value_delimiter = ',')]
        of: Vec<Quantity>,
        /// Divide the counts by n
        #[arg(long)]
        per_n: bool,
        /// Do not mark the primes and their squares
        #[arg(long)]
        no_primes: bool,
    },
    /// The sail of a slope θ
    Fraction {
        #[arg(allow_hyphen_values = true)]
        theta: String,
        /// How many terms
        #[arg(long, value_name = "K", value_parser = term_count, default_value = "12")]
        terms: usize,
        /// Keep ℤ² upright, instead of turning the ray onto the x axis
        #[arg(long, conflicts_with = "log")]
        unturned: bool,
        /// Use log(1 + x) axes
        #[arg(long)]
        log: bool,
    },
    /// A solution of N = ab + cd as two rectangles
    Plus {
        #[arg(allow_hyphen_values = true)]
        n: String,
        /// Draw row K + 1 of `matrices N --plus` [default: a sum of two squares, else the squarest]
        #[arg(long, value_name = "K", value_parser = row_count)]
        skip: Option<u64>,
    },
    /// The number of sublattices of index N, as the dimension grows
    Dimensions {
        #[arg(allow_hyphen_values = true)]
        n: String,
        /// The dimension to pick out
        #[arg(long, value_name = "D", default_value = "3")]
        dimension: Dimension,
    },
    /// A matrix of up to 8×8 entries, and whether it is Euclid-reduced
    Larger {
        #[arg(allow_hyphen_values = true)]
        matrix: String,
    },
    /// The Gaussian solutions of ab + cd = Z within a bound
    Gaussian {
        #[arg(allow_hyphen_values = true)]
        z: String,
        /// The bound on all four norms
        #[arg(long, value_name = "B", value_parser = norm_bound)]
        max_norm: u64,
    },
    /// The figure in a PNG that sailbasis exported, exactly as it was framed
    Saved { png: PathBuf },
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
            Self::Sail { basis, framing, hide } => {
                let look = SailLook { framing, hidden: hide.into_iter().collect(), camera: None };
                AnyFigure::Sail(SailFigure { lattice: basis.lattice()?, look })
            }
            Self::Gallery { n, framing, rows } => {
                let RowSpan { skip, limit } = rows.into();
                AnyFigure::Gallery(GalleryFigure {
                    n: parsed(&n, parse_index)?,
                    skip,
                    limit,
                    framing,
                })
            }
            Self::Reduce { matrix, strategy, after } => {
                let input = parsed(&matrix, parse_matrix)?;
                let mut runs = Reduction::new(input)?.finished(strategy.into()).runs().to_vec();
                runs.truncate(after.and_then(|k| usize::try_from(k).ok()).unwrap_or(usize::MAX));
                AnyFigure::Reduce(ReduceFigure {
                    input,
                    runs,
                    storyboard: after.is_none(),
                    camera: None,
                })
            }
            Self::Counts { of, .. } if of.contains(&Quantity::Plus) => {
                return Err(Failure::Input(
                    "plus is not plotted; list it with `sailbasis count`".to_owned(),
                ));
            }
            Self::Counts { range, of, per_n, no_primes } => AnyFigure::Counts(CountsFigure {
                range: parsed(&range, parse_range)?,
                shown: if of.is_empty() { Quantity::USUAL.to_vec() } else { of },
                per_n,
                primes: !no_primes,
                ..CountsFigure::default()
            }),
            Self::Fraction { theta, terms, unturned, log } => {
                let pose = if unturned {
                    Pose::Unturned
                } else if log {
                    Pose::Log
                } else {
                    Pose::Turned
                };
                AnyFigure::Fraction(FractionFigure {
                    theta: input::text(&theta)?,
                    terms,
                    pose,
                    ..FractionFigure::default()
                })
            }
            Self::Plus { n, skip } => {
                let equation = Plus::new(parsed(&n, parse_index)?)?;
                let solution = match skip {
                    None => Some(equation.squarest()),
                    Some(row) => equation.solutions().nth(row.try_into().unwrap_or(usize::MAX)),
                };
                let solution = solution
                    .ok_or_else(|| Failure::Input("--skip leaves no solution".to_owned()))?;
                AnyFigure::Rectangles(RectanglesFigure { solution })
            }
            Self::Dimensions { n, dimension } => {
                AnyFigure::Dimension(DimensionFigure { n: parsed(&n, parse_index)?, dimension })
            }
            Self::Larger { matrix } => {
                AnyFigure::Larger(LargerFigure { matrix: parsed(&matrix, parse_larger_matrix)? })
            }
            Self::Gaussian { z, max_norm } => {
                let z = parsed(&z, parse_gaussian)?;
                AnyFigure::Gaussian(GaussianFigure { z: [z.re, z.im], max_norm, selected: None })
            }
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
        let bytes = export::encode(&drawing.scene(pixels.layout()), page, format, &spec.to_json())?;
        Ok(export::file::write(&path, Existing::Replace, &bytes)?)
    }
}
