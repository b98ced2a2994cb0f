use super::{
    Failure, Outcome,
    input::{ListArgument, Rows, list_argument},
    output::{self, Format},
};
use crate::{
    math::{Dimension, IndexRange, Plus},
    notation::{
        counts::{self, Quantity},
        read_range,
        table::TableFormat,
    },
};

#[derive(clap::ValueEnum, Clone, Copy, Default, PartialEq, Eq)]
enum CountFormat {
    /// For people
    #[default]
    Table,
    Csv,
    Json,
    Latex,
    /// "n value" on each line, as the OEIS wants it
    Bfile,
}

/// Count sublattices and reduced matrices, with a row for each n
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis count 1e18
  sailbasis count 1..10000 --of coprime --format bfile
  sailbasis count 1..6 --dimension 3")]
pub struct Count {
    /// N, or A..B with both ends included
    #[arg(allow_hyphen_values = true)]
    range: String,
    /// What to count [default: lattices,reduced,bad,coprime; in a b-file, reduced]
    #[arg(long, value_name = "NAMES", value_enum, value_delimiter = ',')]
    of: Vec<Quantity>,
    /// Count the sublattices of ℤ^D instead, for D up to 1000
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    dimension: Option<Dimension>,
    /// How the rows are written
    #[arg(long, value_enum, default_value_t)]
    format: CountFormat,
    #[command(flatten)]
    rows: Rows,
}

impl Count {
    pub fn run(self) -> Outcome {
        let ListArgument { value: range, read_as } =
            list_argument(&self.range, read_range, spelling)?;
        let format = match self.format {
            CountFormat::Table => Format::Table.into(),
            CountFormat::Csv => Format::Csv.into(),
            CountFormat::Json => Format::Json.into(),
            CountFormat::Latex => Format::Latex.into(),
            CountFormat::Bfile => TableFormat::Bfile,
        };
        let refuse = |cause: &str| Err(Failure::Input(cause.to_owned()));
        if let Some(dimension) = self.dimension {
            if self.of.iter().any(|&quantity| quantity != Quantity::Lattices) {
                return refuse("with --dimension only lattices are counted; leave out --of");
            }
            return output::stream(
                read_as.as_ref(),
                counts::in_dimension(range, dimension),
                format,
                self.rows,
            );
        }
        let of: &[Quantity] = match (&self.of[..], format) {
            ([], TableFormat::Bfile) => &[Quantity::Reduced],
            ([], _) => &Quantity::USUAL,
            ([_, _, ..], TableFormat::Bfile) => {
                return refuse("a b-file holds one sequence; give --of one name");
            }
            (of, _) if (1..of.len()).any(|i| of[..i].contains(&of[i])) => {
                return refuse("--of repeats a name");
            }
            (of, _) => of,
        };
        if of.contains(&Quantity::Plus) {
            Plus::new(range.last())?;
        }
        output::stream(read_as.as_ref(), counts::listing(range, of), format, self.rows)
    }
}

fn spelling(range: &IndexRange) -> String {
    if range.count() == 1 {
        range.first().to_string()
    } else {
        format!("{}..{}", range.first(), range.last())
    }
}
