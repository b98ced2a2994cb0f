use crate::{
    cli::{
        Failure,
        input::{parsed, row_count},
    },
    figures::RectanglesFigure,
    math::Plus,
    notation::read_index,
};

/// A solution of N = ab + cd as two rectangles
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Draw row K + 1 of `matrices N --plus` [default: a sum of two squares, else the squarest]
    #[arg(long, value_name = "K", value_parser = row_count)]
    skip: Option<u64>,
}

impl Arguments {
    pub fn figure(self) -> Result<RectanglesFigure, Failure> {
        let n = parsed(&self.n, read_index)?;
        let equation = Plus::new(n)?;
        let solution = match self.skip {
            None => Some(equation.squarest()),
            Some(row) => equation.solutions().nth(row.try_into().unwrap_or(usize::MAX)),
        };
        let solution =
            solution.ok_or_else(|| Failure::Input("--skip leaves no solution".to_owned()))?;
        Ok(RectanglesFigure { solution: Some(solution), n, ..RectanglesFigure::default() })
    }
}
