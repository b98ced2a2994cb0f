use super::{
    Outcome,
    input::{ListArgument, ListOptions, list_argument},
    output,
};
use crate::{
    math::{Plus, Sublattices},
    notation::{lists, read_index},
};

/// List the Euclid-reduced matrices [a c; d b] of determinant N, in diagonal order
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis matrices 12 --coprime --format csv
  sailbasis matrices 13 --orbits --format latex
  sailbasis matrices 13 --plus")]
#[expect(clippy::struct_excessive_bools, reason = "these are the flags")]
pub struct Matrices {
    /// The determinant, up to 10^18
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Only those with coprime entries
    #[arg(long)]
    coprime: bool,
    /// The largest member and the size of each orbit under Klein's four-group
    #[arg(long)]
    orbits: bool,
    /// Every sailbasis of every lattice instead, with rows (a, c) and (d, b)
    #[arg(long, conflicts_with_all = ["orbits", "plus"])]
    sailbases: bool,
    /// The solutions of N = ab + cd instead, for N up to 10^7
    #[arg(long)]
    plus: bool,
    #[command(flatten)]
    list: ListOptions,
}

impl Matrices {
    pub fn run(self) -> Outcome {
        let ListArgument { value: n, read_as } =
            list_argument(&self.n, read_index, ToString::to_string)?;
        let all = Sublattices::new(n);
        let listing = if self.plus {
            lists::plus(n, Plus::new(n)?, self.coprime, self.orbits)
        } else if self.sailbases {
            lists::sailbases(&all, self.coprime)
        } else if self.orbits {
            lists::orbits(&all, self.coprime, 0)
        } else {
            lists::matrices(&all, self.coprime)
        };
        output::stream(read_as.as_ref(), listing, self.list.format, self.list.rows)
    }
}
