use crate::{
    cli::{
        Failure,
        render::{RowSpan, Rows, parsed},
    },
    figures::{GalleryFigure, sail::Framing},
    notation::read_index,
};

/// The lattices of index N, at most 1000, with a row for each divisor
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Which part each thumbnail shows
    #[arg(long, value_enum, default_value_t)]
    framing: Framing,
    #[command(flatten)]
    rows: Rows,
}

impl Arguments {
    pub fn figure(self) -> Result<GalleryFigure, Failure> {
        let RowSpan { skip, limit } = self.rows.into();
        Ok(GalleryFigure { n: parsed(&self.n, read_index)?, skip, limit, framing: self.framing })
    }
}
