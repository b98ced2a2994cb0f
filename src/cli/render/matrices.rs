use crate::{
    cli::{Failure, input::parsed},
    figures::StarFigure,
    math::{Filter, Sublattices},
    notation::read_index,
};

/// The star of u and v of all Euclid-reduced matrices of determinant N
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Only those with coprime entries
    #[arg(long)]
    coprime: bool,
}

impl Arguments {
    pub fn figure(self) -> Result<StarFigure, Failure> {
        let all = Sublattices::new(parsed(&self.n, read_index)?);
        let lattice = all.similar_to(
            crate::math::examples::GOOD,
            if self.coprime { Filter::Coprime } else { Filter::Good },
        );
        Ok(StarFigure { lattice, coprime: self.coprime, ..StarFigure::default() })
    }
}
