use crate::{
    cli::{
        Failure,
        render::{Quantity, parsed},
    },
    figures::CountsFigure,
    notation::read_range,
};

/// The counts over a range A..B of up to 10^6 values
#[derive(clap::Args)]
pub struct Arguments {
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
}

impl Arguments {
    pub fn figure(self) -> Result<CountsFigure, Failure> {
        if self.of.contains(&Quantity::Plus) {
            return Err(Failure::Input(
                "plus is not plotted; list it with `sailbasis count`".to_owned(),
            ));
        }
        Ok(CountsFigure {
            range: parsed(&self.range, read_range)?,
            shown: if self.of.is_empty() { Quantity::USUAL.to_vec() } else { self.of },
            per_n: self.per_n,
            primes: !self.no_primes,
            ..CountsFigure::default()
        })
    }
}
