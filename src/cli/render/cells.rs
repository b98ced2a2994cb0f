use crate::{
    cli::{Failure, input::parsed},
    figures::CellsFigure,
    notation::parse_index,
};

/// All lattices of index N, a cell or a band each
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
}

impl Arguments {
    pub fn figure(self) -> Result<CellsFigure, Failure> {
        Ok(CellsFigure { n: parsed(&self.n, parse_index)?, selected: None, zoom: None })
    }
}
