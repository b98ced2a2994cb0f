use super::{
    Outcome,
    input::{Subject, subject},
    output::{self, ListOptions},
};
use crate::{
    cli::input::Only,
    math::Sublattices,
    notation::{lists, read_index},
};

/// List the sublattices ℤ(w, 0) + ℤ(s, h) of index N, each with its matrix [a c; d b] or its diagonal point
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis lattices 12 --only bad
  sailbasis lattices 1e18 --skip 1e18 --limit 3 --format json")]
pub struct Lattices {
    /// The index, up to 10^18
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// List one kind, in diagonal order instead of Hermite order
    #[arg(long, value_enum)]
    only: Option<Only>,
    #[command(flatten)]
    list: ListOptions,
}

impl Lattices {
    pub fn run(self) -> Outcome {
        let Subject { value: n, read_as } = subject(&self.n, read_index)?;
        let all = Sublattices::new(n);
        let filter = Only::filter(self.only);
        output::stream(
            read_as.as_deref(),
            lists::lattices(&all, filter),
            self.list.format,
            self.list.rows,
        )
    }
}
