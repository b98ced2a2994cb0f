//! Every reduced matrix that some order of the steps of §1 reaches.
//!
//! Row steps commute with column steps, and with a positive determinant at most one of each kind
//! is allowed at a time. So a state is a pair (row steps taken, column steps taken), the allowed
//! pairs form a staircase, and the reduced matrices are its outer corners.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use crate::math::{Error, Matrix, Progress, Reduction, Run, Strategy, euclid::reduction::Lines};

/// How to get to one reduced matrix.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
enum Route {
    /// Take this many row steps, then go on with columns first.
    AfterRowSteps(u64),
    /// For determinant 0: whether the last row step and the last column step go the other way.
    Ties { rows: bool, columns: bool },
}

/// The reduced matrices in reach of one matrix, each with a route.
///
/// ```
/// use sailbasis::math::{Matrix, Progress, Reach};
/// let reach = Reach::search(Matrix::new([[6, 3], [10, 6]])?, &Progress::default())?;
/// assert!(reach.is_complete());
/// assert_eq!(reach.matrices().len(), 4);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Reach {
    input: Matrix,
    matrices: Vec<Matrix>,
    routes: Vec<Route>,
    complete: bool,
}

impl Reach {
    /// The search stops after this many states.
    pub const STATE_LIMIT: u64 = 1_000_000;

    /// Searches from `input`.
    ///
    /// # Errors
    /// If an entry or the determinant is negative, or the search is cancelled.
    pub fn search(input: Matrix, progress: &Progress) -> Result<Self, Error> {
        let mut walk = Reduction::new(input)?;
        let mut reach = Self { input, matrices: Vec::new(), routes: Vec::new(), complete: true };
        let mut seen = HashSet::new();
        let mut record = |reach: &mut Self, matrix: Matrix, route: Route| {
            if seen.insert(matrix) {
                reach.matrices.push(matrix);
                reach.routes.push(route);
            }
        };
        if input.determinant() == 0 {
            for (rows, columns) in [(false, false), (false, true), (true, false), (true, true)] {
                let route = Route::Ties { rows, columns };
                record(&mut reach, follow(input, route).current(), route);
            }
            return Ok(reach);
        }
        progress.start(Self::STATE_LIMIT);
        let mut row_steps = 0;
        for _ in 0..Self::STATE_LIMIT {
            progress.advance(1)?;
            let corner = Reduction::starting_at(walk.current()).finished(Strategy::ColumnsFirst);
            record(&mut reach, corner.current(), Route::AfterRowSteps(row_steps));
            let rows = corner.runs().iter().filter(|run| run.step.is_row());
            let past_corner = 1 + rows.map(|run| run.count).sum::<u64>();
            if !take_row_steps(&mut walk, past_corner) {
                return Ok(reach);
            }
            row_steps += past_corner;
        }
        Ok(Self { complete: false, ..reach })
    }

    /// The matrices found, each once, from the one of *columns first* towards that of *rows first*.
    pub fn matrices(&self) -> &[Matrix] {
        &self.matrices
    }

    /// False if the search stopped at [`Reach::STATE_LIMIT`], so that there may be more.
    pub const fn is_complete(&self) -> bool {
        self.complete
    }

    /// A finished reduction that ends at matrix number `k`.
    pub fn route(&self, k: usize) -> Option<Reduction> {
        Some(follow(self.input, *self.routes.get(k)?))
    }
}

/// False if fewer than `count` row steps were left.
fn take_row_steps(reduction: &mut Reduction, mut count: u64) -> bool {
    while count > 0 {
        let Some(run) = reduction.longest(Lines::Rows) else { return false };
        let taken = run.count.min(count);
        reduction.push(Run { count: taken, ..run });
        count -= taken;
    }
    true
}

fn follow(input: Matrix, route: Route) -> Reduction {
    let mut reduction = Reduction::starting_at(input);
    match route {
        Route::AfterRowSteps(count) => {
            take_row_steps(&mut reduction, count);
            reduction.finished(Strategy::ColumnsFirst)
        }
        Route::Ties { rows, columns } => {
            let usual = reduction.clone().finished(Strategy::RowsFirst);
            for (i, &run) in usual.runs().iter().enumerate() {
                let is_row = run.step.is_row();
                let is_last = usual.runs().get(i + 1).is_none_or(|r| r.step.is_row() != is_row);
                let is_turned = if is_row { rows } else { columns };
                if is_last && is_turned {
                    reduction.push(Run { count: run.count - 1, ..run });
                    reduction.push(Run { step: run.step.opposite(), count: 1 });
                } else {
                    reduction.push(run);
                }
            }
            reduction
        }
    }
}
