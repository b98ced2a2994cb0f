use crate::{
    cli::{
        Failure,
        input::{norm_bound, parsed},
    },
    figures::GaussianFigure,
    notation::read_gaussian,
};

/// The Gaussian solutions of ab + cd = Z within a bound
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    z: String,
    /// The bound on all four norms
    #[arg(long, value_name = "B", value_parser = norm_bound)]
    max_norm: u64,
}

impl Arguments {
    pub fn figure(self) -> Result<GaussianFigure, Failure> {
        let z = parsed(&self.z, read_gaussian)?;
        Ok(GaussianFigure { z: [z.re, z.im], max_norm: self.max_norm, ..GaussianFigure::default() })
    }
}
