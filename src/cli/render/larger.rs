use crate::{
    cli::{Failure, input::parsed},
    figures::LargerFigure,
    notation::read_larger_matrix,
};

/// A matrix of up to 8×8 entries, and whether it is Euclid-reduced
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    matrix: String,
}

impl Arguments {
    pub fn figure(self) -> Result<LargerFigure, Failure> {
        Ok(LargerFigure { matrix: parsed(&self.matrix, read_larger_matrix)? })
    }
}
