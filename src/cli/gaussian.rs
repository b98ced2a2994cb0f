use super::{
    Outcome,
    input::{norm_bound, parsed},
    output::{self, Format, ListOptions},
};
use crate::{
    math::{GaussianSearch, gaussian::Listed},
    notation::{
        lists::{self, Spelling},
        parse_gaussian,
    },
};

/// List the Gaussian solutions of ab + cd = Z with min(|a|, |b|) > max(|c|, |d|), up to a bound
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis gaussian 2+3i --max-norm 25 --limit 8
  sailbasis gaussian -1 --max-norm 100 --format csv")]
pub struct Gaussian {
    /// A Gaussian integer, such as 2+3i
    #[arg(allow_hyphen_values = true)]
    z: String,
    /// The bound on all four norms, up to 10^6. There may be more solutions past it
    #[arg(long, value_name = "B", value_parser = norm_bound, allow_hyphen_values = true)]
    max_norm: u64,
    /// One row for each class under units and swaps
    #[arg(long)]
    classes: bool,
    /// Write real and imaginary parts, which a spreadsheet cannot take for formulas
    #[arg(long)]
    parts: bool,
    #[command(flatten)]
    list: ListOptions,
}

impl Gaussian {
    pub fn run(self) -> Outcome {
        let search = GaussianSearch::new(parsed(&self.z, parse_gaussian)?, self.max_norm)?;
        let listed = if self.classes { Listed::Classes } else { Listed::All };
        let spelling = if self.parts { Spelling::Parts } else { Spelling::Whole };
        output::stream(
            lists::gaussian(&search, listed, spelling),
            self.list.format,
            self.list.rows,
        )?;
        if self.list.format == Format::Table {
            output::remark(&format!(
                "a bounded search: there may be more solutions with a norm past {}",
                self.max_norm
            ));
        }
        Ok(())
    }
}
