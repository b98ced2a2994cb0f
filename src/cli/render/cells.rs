use crate::{
    cli::{Failure, input::parsed},
    figures::CellsFigure,
    notation::read_index,
};

/// All lattices of index N, a cell or a band each
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
}

impl Arguments {
    pub fn figure(self) -> Result<CellsFigure, Failure> {
        Ok(CellsFigure { n: parsed(&self.n, read_index)?, ..CellsFigure::default() })
    }
}
