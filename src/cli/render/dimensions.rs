use crate::{
    cli::{Failure, input::parsed},
    figures::DimensionFigure,
    math::Dimension,
    notation::read_index,
};

/// The number of sublattices of index N, as the dimension grows
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// The dimension to pick out
    #[arg(long, value_name = "D", default_value = "3")]
    dimension: Dimension,
}

impl Arguments {
    pub fn figure(self) -> Result<DimensionFigure, Failure> {
        Ok(DimensionFigure { n: parsed(&self.n, read_index)?, dimension: self.dimension })
    }
}
