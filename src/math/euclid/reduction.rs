//! Euclid's algorithm on 2×2 matrices (§1).

use serde::{Deserialize, Serialize};

use crate::math::{Error, Matrix, Vector};

/// One of the four elementary reductions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    /// Subtract the second row from the first.
    FirstRow,
    /// Subtract the first row from the second.
    SecondRow,
    /// Subtract the second column from the first.
    FirstColumn,
    /// Subtract the first column from the second.
    SecondColumn,
}

/// What a step subtracts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lines {
    Rows,
    Columns,
}

impl Lines {
    const fn other(self) -> Self {
        match self {
            Self::Rows => Self::Columns,
            Self::Columns => Self::Rows,
        }
    }
}

impl Step {
    /// All four, row steps first.
    pub const ALL: [Self; 4] =
        [Self::FirstRow, Self::SecondRow, Self::FirstColumn, Self::SecondColumn];

    /// A row step keeps the lattice of the rows; a column step shears it.
    pub const fn is_row(self) -> bool {
        matches!(self, Self::FirstRow | Self::SecondRow)
    }

    pub(crate) const fn lines(self) -> Lines {
        if self.is_row() { Lines::Rows } else { Lines::Columns }
    }

    /// The step that subtracts the other way round.
    pub(in crate::math) const fn opposite(self) -> Self {
        match self {
            Self::FirstRow => Self::SecondRow,
            Self::SecondRow => Self::FirstRow,
            Self::FirstColumn => Self::SecondColumn,
            Self::SecondColumn => Self::FirstColumn,
        }
    }

    /// Rearranges a matrix so that this step subtracts its second row from its first.
    fn orient(self, matrix: Matrix) -> [Vector; 2] {
        let [first, second] = if self.is_row() { matrix } else { matrix.transposed() }.rows();
        match self {
            Self::FirstRow | Self::FirstColumn => [first, second],
            Self::SecondRow | Self::SecondColumn => [second, first],
        }
    }

    /// How many times in a row the step keeps a non-negative matrix non-negative.
    /// Subtracting zeros changes nothing and is no step.
    pub fn allowed(self, matrix: Matrix) -> u64 {
        let [from, what] = self.orient(matrix);
        let fits = |from: i64, what: i64| (what > 0).then(|| (from.max(0) / what).unsigned_abs());
        [fits(from.x, what.x), fits(from.y, what.y)].into_iter().flatten().min().unwrap_or(0)
    }

    /// The matrix from which `times` of these steps lead to `matrix`, if it is within the limit.
    pub(crate) fn undone(self, matrix: Matrix, times: u8) -> Option<Matrix> {
        Matrix::new(self.apply(matrix, -i64::from(times.min(8))).entries()).ok()
    }

    /// Takes the step `times` times; a negative number undoes it.
    pub(crate) fn apply(self, matrix: Matrix, times: i64) -> Matrix {
        let [from, what] = self.orient(matrix);
        let oriented = Matrix::from_rows(from - times * what, what);
        match self {
            Self::FirstRow => oriented,
            Self::SecondRow => oriented.rows_swapped(),
            Self::FirstColumn => oriented.transposed(),
            Self::SecondColumn => oriented.rows_swapped().transposed(),
        }
    }
}

/// The same step taken several times in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Run {
    /// The step.
    pub step: Step,
    /// How often it is taken.
    pub count: u64,
}

/// A rule that picks the next step. The result of a reduction depends on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Strategy {
    /// A row step whenever there is one, else a column step.
    #[default]
    RowsFirst,
    /// A column step whenever there is one, else a row step.
    ColumnsFirst,
    /// A whole run of row steps, then a whole run of column steps, and so on.
    Alternating,
}

/// A matrix on its way to a Euclid-reduced one, with `input = left · current · right` throughout.
///
/// ```
/// use sailbasis::math::{Matrix, Reduction, Strategy};
/// let start = Reduction::new(Matrix::new([[2, 1], [2, 2]])?)?;
/// let ends = [Strategy::RowsFirst, Strategy::ColumnsFirst].map(|s| start.clone().finished(s));
/// assert_eq!(ends[0].current().entries(), [[2, 0], [0, 1]]);
/// assert_eq!(ends[1].current().entries(), [[1, 0], [0, 2]]);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    input: Matrix,
    current: Matrix,
    runs: Vec<Run>,
}

impl Reduction {
    /// Starts at `input`, with no step taken.
    ///
    /// # Errors
    /// If an entry or the determinant is negative.
    pub fn new(input: Matrix) -> Result<Self, Error> {
        if let Some(&entry) = input.entries().as_flattened().iter().find(|&&entry| entry < 0) {
            return Err(Error::NegativeEntry(entry));
        }
        match input.determinant() {
            negative @ ..0 => Err(Error::NegativeDeterminant(negative)),
            _ => Ok(Self::starting_at(input)),
        }
    }

    /// For a matrix known to be non-negative, with a non-negative determinant.
    pub(crate) const fn starting_at(input: Matrix) -> Self {
        Self { input, current: input, runs: Vec::new() }
    }

    /// The matrix that the reduction started from.
    pub const fn input(&self) -> Matrix {
        self.input
    }

    /// The matrix reached so far.
    pub const fn current(&self) -> Matrix {
        self.current
    }

    /// The steps so far, equal neighbours merged.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// The matrix after each run.
    pub fn matrices(&self) -> impl Iterator<Item = Matrix> {
        self.runs.iter().scan(self.input, |matrix, run| {
            *matrix = run.step.apply(*matrix, run.count.cast_signed());
            Some(*matrix)
        })
    }

    /// Whether no step is left.
    pub fn is_reduced(&self) -> bool {
        Step::ALL.iter().all(|step| step.allowed(self.current) == 0)
    }

    /// The matrix L of determinant 1 that undoes the row steps.
    pub fn left(&self) -> Matrix {
        self.undo(Lines::Rows)
    }

    /// The matrix R of determinant 1 that undoes the column steps.
    pub fn right(&self) -> Matrix {
        self.undo(Lines::Columns)
    }

    fn undo(&self, lines: Lines) -> Matrix {
        let runs = self.runs.iter().rev().filter(|run| run.step.lines() == lines);
        runs.fold(Matrix::IDENTITY, |matrix, run| run.step.apply(matrix, -run.count.cast_signed()))
    }

    /// Takes a run of steps.
    ///
    /// # Errors
    /// If the run is empty or longer than allowed. Nothing changes then.
    pub fn take(&mut self, run: Run) -> Result<(), Error> {
        if !(1..=run.step.allowed(self.current)).contains(&run.count) {
            return Err(Error::StepNotAllowed);
        }
        self.push(run);
        Ok(())
    }

    pub(in crate::math) fn push(&mut self, run: Run) {
        self.current = run.step.apply(self.current, run.count.cast_signed());
        match self.runs.last_mut() {
            Some(last) if last.step == run.step => last.count += run.count,
            _ if run.count > 0 => self.runs.push(run),
            _ => {}
        }
    }

    /// The longest run of row steps, or of column steps, that is allowed now.
    pub(in crate::math) fn longest(&self, lines: Lines) -> Option<Run> {
        let steps = Step::ALL.into_iter().filter(|step| step.lines() == lines);
        let runs = steps.map(|step| Run { step, count: step.allowed(self.current) });
        // Equal rows allow either step: going on with the last one keeps a run whole.
        let last = self.runs.last().map(|run| run.step);
        runs.filter(|run| run.count > 0).max_by_key(|run| Some(run.step) == last)
    }

    /// The run that a strategy takes next, or `None` when the matrix is reduced.
    pub fn next_run(&self, strategy: Strategy) -> Option<Run> {
        let preferred = match (strategy, self.runs.last()) {
            (Strategy::RowsFirst, _) | (Strategy::Alternating, None) => Lines::Rows,
            (Strategy::ColumnsFirst, _) => Lines::Columns,
            (Strategy::Alternating, Some(last)) => {
                let is_unfinished = last.step.allowed(self.current) > 0;
                if is_unfinished { last.step.lines() } else { last.step.lines().other() }
            }
        };
        self.longest(preferred).or_else(|| self.longest(preferred.other()))
    }

    /// Follows a strategy to its end, in O(log n) runs.
    pub fn finished(mut self, strategy: Strategy) -> Self {
        while let Some(run) = self.next_run(strategy) {
            self.push(run);
        }
        self
    }
}
