//! A reduction as a user takes it: with undo and redo.

use crate::math::{Matrix, Reduction, Run, Strategy};

/// A run this short is played one step at a time.
const SHORT_RUN: u64 = 4;

pub struct Walk {
    input: Matrix,
    /// What was done, one action each; those from `taken` on can be redone.
    actions: Vec<Run>,
    taken: usize,
    reduction: Reduction,
}

impl Default for Walk {
    fn default() -> Self {
        Self::new(Reduction::starting_at(Matrix::IDENTITY))
    }
}

impl Walk {
    /// Goes on from a reduction, whose runs can be undone.
    pub fn new(reduction: Reduction) -> Self {
        Self {
            input: reduction.input(),
            actions: reduction.runs().to_vec(),
            taken: reduction.runs().len(),
            reduction,
        }
    }

    /// Stands at the start of a route, which redoing follows.
    pub fn along(route: &Reduction) -> Self {
        let pieces = |&run: &Run| match run.count {
            ..=SHORT_RUN => vec![Run { count: 1, ..run }; run.count as usize],
            _ => vec![run],
        };
        Self {
            actions: route.runs().iter().flat_map(pieces).collect(),
            ..Self::new(Reduction::starting_at(route.input()))
        }
    }

    pub const fn reduction(&self) -> &Reduction {
        &self.reduction
    }

    pub const fn can_undo(&self) -> bool {
        self.taken > 0
    }

    pub const fn can_redo(&self) -> bool {
        self.taken < self.actions.len()
    }

    /// Takes a run, if it is allowed.
    pub fn take(&mut self, run: Run) {
        if self.reduction.take(run).is_ok() {
            self.actions.truncate(self.taken);
            self.actions.push(run);
            self.taken += 1;
        }
    }

    /// Takes at most `most` steps of the strategy's next run.
    pub fn advance(&mut self, strategy: Strategy, most: u64) {
        if let Some(run) = self.reduction.next_run(strategy) {
            self.take(Run { count: run.count.min(most), ..run });
        }
    }

    /// One step of a short run, or all of a long one.
    pub fn play(&mut self, strategy: Strategy) {
        let is_short = self.reduction.next_run(strategy).is_some_and(|run| run.count <= SHORT_RUN);
        self.advance(strategy, if is_short { 1 } else { u64::MAX });
    }

    pub fn redo(&mut self) {
        self.go_to(self.taken + 1);
    }

    pub fn undo(&mut self) {
        self.go_to(self.taken.saturating_sub(1));
    }

    /// Undoes all that belongs to the last run.
    pub fn undo_run(&mut self) {
        let last = self.reduction.runs().last().map(|run| run.step);
        let run =
            self.actions[..self.taken].iter().rev().take_while(|action| Some(action.step) == last);
        self.go_to(self.taken - run.count());
    }

    /// Stands after the first `taken` actions.
    pub fn go_to(&mut self, taken: usize) {
        self.reduction = Reduction::starting_at(self.input);
        self.taken = self
            .actions
            .iter()
            .take(taken)
            .take_while(|&&run| self.reduction.take(run).is_ok())
            .count();
    }
}
