use crate::{
    cli::{
        Failure,
        input::{Only, Rows, parsed},
        search::Search,
    },
    figures::{GalleryFigure, ListChoice, framing::Framing},
    notation::{read_index, stream::RowSpan},
};

/// The lattices of index N, at most 1000, each with its sail, basis and matrix
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Which part each thumbnail shows
    #[arg(long, value_enum, default_value_t)]
    framing: Framing,
    /// Draw one kind
    #[arg(long, value_enum)]
    only: Option<Only>,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    rows: Rows,
}

impl Arguments {
    pub fn figure(self) -> Result<GalleryFigure, Failure> {
        let RowSpan { skip, limit } = self.rows.into();
        let n = parsed(&self.n, read_index)?;
        // With no limit, this command draws all lattices or none.
        Ok(GalleryFigure {
            n,
            list: ListChoice::of(Only::filter(self.only), &self.search.query()?),
            skip,
            limit,
            framing: self.framing,
            top: (skip > 0).then_some(skip),
            ..GalleryFigure::default()
        })
    }
}
