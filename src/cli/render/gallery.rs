use super::sail::Look;
use crate::{
    cli::{
        Failure,
        input::{self, Only, Rows, parsed},
        search::Search,
    },
    figures::{GalleryFigure, ListChoice, gallery::MAX_ACROSS, sail::SailLook},
    notation::{ParseError, read_index, stream::RowSpan},
};

/// The lattices of index N, at most 1000, or some chosen ones: each with its sail, basis and matrix
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true, required_unless_present = "lattice")]
    n: Option<String>,
    /// In place of N: this lattice. Repeat it for a plate of several, on one scale
    #[arg(long, value_name = "BASIS", allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["n", "only", "Search", "Rows"])]
    lattice: Vec<String>,
    /// The number of cells in a row
    #[arg(long, value_name = "K", value_parser = across, allow_hyphen_values = true)]
    across: Option<u8>,
    #[command(flatten)]
    look: Look,
    /// Draw one kind
    #[arg(long, value_enum)]
    only: Option<Only>,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    rows: Rows,
}

fn across(text: &str) -> Result<u8, ParseError> {
    let count = input::count(text, "the number of cells across", 1, MAX_ACROSS.into())?;
    Ok(u8::try_from(count).unwrap_or(MAX_ACROSS))
}

impl Arguments {
    pub fn figure(self) -> Result<GalleryFigure, Failure> {
        let SailLook { framing, range, hidden, extras, .. } = self.look.with(Vec::new())?;
        let look = GalleryFigure {
            framing,
            range,
            hidden,
            extras,
            across: self.across,
            ..GalleryFigure::default()
        };
        let Some(n) = self.n else {
            let lattices = self.lattice.iter().map(|basis| input::lattice(basis, false));
            return Ok(look.plate(lattices.collect::<Result<_, _>>()?));
        };
        let RowSpan { skip, limit } = self.rows.into();
        // With no limit, this command draws all lattices or none.
        Ok(GalleryFigure {
            n: parsed(&n, read_index)?,
            list: ListChoice::of(Only::filter(self.only), &self.search.query()?),
            skip,
            limit,
            top: (skip > 0).then_some(skip),
            ..look
        })
    }
}
