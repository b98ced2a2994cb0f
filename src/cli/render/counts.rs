use crate::{
    cli::{Failure, input::parsed},
    figures::CountsFigure,
    notation::{counts::Quantity, read_range},
};

/// The counts over a range A..B of up to 10^6 values
#[derive(clap::Args)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    range: String,
    /// What to plot [default: lattices,reduced,bad,coprime]
    #[arg(long, value_name = "NAMES", value_enum, value_delimiter = ',')]
    of: Vec<Quantity>,
    /// Divide the counts by n
    #[arg(long)]
    per_n: bool,
    /// Divide the counts by that of all lattices, σ(n)
    #[arg(long, conflicts_with = "per_n")]
    share: bool,
    /// Logarithmic axes
    #[arg(long)]
    log: bool,
    /// Do not mark the primes and their squares
    #[arg(long)]
    no_primes: bool,
}

impl Arguments {
    pub fn figure(self) -> Result<CountsFigure, Failure> {
        Ok(CountsFigure {
            range: parsed(&self.range, read_range)?,
            // The window starts with one series, and this command with all.
            shown: if self.of.is_empty() { Quantity::USUAL.to_vec() } else { self.of },
            per_n: self.per_n,
            share: self.share,
            log: self.log,
            primes: !self.no_primes,
            ..CountsFigure::default()
        })
    }
}
