use crate::{
    cli::{
        Failure,
        input::{Order, parsed, range, row_count},
    },
    figures::{ReduceFigure, range::AxisRange},
    math::Reduction,
    notation::read_matrix,
};

/// Euclid's algorithm on a matrix, with a panel for each run of steps
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    matrix: String,
    /// The order of the steps
    #[arg(long, value_name = "S", value_enum, default_value_t)]
    strategy: Order,
    /// Draw only the matrix after K runs, in full
    #[arg(long, value_name = "K", value_parser = row_count)]
    after: Option<u64>,
    /// The frame: 8 is 0 to 8 on both axes, and 20x6 is 0 to 20 by 0 to 6
    #[arg(long, value_name = "X | XxY", value_parser = range, allow_hyphen_values = true)]
    range: Option<AxisRange>,
    /// A series: a frame for each run of steps
    #[arg(long, conflicts_with = "after")]
    pub frames: bool,
}

impl Arguments {
    pub fn figure(self) -> Result<ReduceFigure, Failure> {
        let input = parsed(&self.matrix, read_matrix)?;
        let strategy = self.strategy.into();
        let mut runs = Reduction::new(input)?.finished(strategy).runs().to_vec();
        runs.truncate(self.after.and_then(|k| usize::try_from(k).ok()).unwrap_or(usize::MAX));
        Ok(ReduceFigure {
            input,
            runs,
            storyboard: self.after.is_none(),
            strategy,
            range: self.range,
            ..ReduceFigure::default()
        })
    }
}
