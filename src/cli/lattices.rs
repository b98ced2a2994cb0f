use super::{
    Outcome,
    input::{ListArgument, ListOptions, list_argument},
    output,
    search::{Search, columns_help, searched},
};
use crate::{
    cli::input::Only,
    math::{
        Sublattices,
        search::{Column, List, Part},
    },
    notation::{
        condition::{parse_column, parse_part},
        lattices::Extras,
        read_index,
        stream::RowSpan,
    },
};

const EXAMPLES: &str = r#"Examples:
  sailbasis lattices 12 --only bad
  sailbasis lattices 1e18 --skip 1e18 --limit 3 --format json
  sailbasis lattices 1009 --sort min_norm --descending --limit 4
  sailbasis lattices 360 --where "gcd = 1 and kind = bad" --with shape"#;

/// List the sublattices ℤ(w, 0) + ℤ(s, h) of index N, each with its matrix [a c; d b] or its diagonal point
#[derive(clap::Args)]
#[command(after_help = format!("{}\n\n{EXAMPLES}", columns_help()))]
pub struct Lattices {
    /// The index, up to 10^18
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// List one kind, in diagonal order instead of Hermite order
    #[arg(long, value_enum)]
    only: Option<Only>,
    /// More columns, after the usual ones; one that is sorted or tested by is added too
    #[arg(long, value_name = "COLUMNS", value_delimiter = ',', value_parser = parse_column)]
    with: Vec<Column>,
    #[command(flatten)]
    search: Search,
    /// Only the Kth of M nearly equal stretches of the list, to share out a long search
    #[arg(long, value_name = "K/M", value_parser = parse_part, allow_hyphen_values = true)]
    part: Option<Part>,
    #[command(flatten)]
    list: ListOptions,
}

impl Lattices {
    pub fn run(self) -> Outcome {
        let ListArgument { value: n, read_as } =
            list_argument(&self.n, read_index, ToString::to_string)?;
        let all = Sublattices::new(n);
        let filter = Only::filter(self.only);
        let query = self.search.query()?;
        let part = self.part.unwrap_or(Part::WHOLE).of(all.count(filter));
        let extras = Extras::new(&self.with, &query);
        let span = RowSpan::from(self.list.rows);
        let found;
        let listing = if query.order.is_some() {
            found = searched(&all, filter, part, &query, span.end())?;
            extras.listing(List::of(&all, &found))
        } else {
            extras.streamed(&all, filter, part, &query)
        };
        output::stream(read_as.as_ref(), listing, self.list.format, span)
    }
}
