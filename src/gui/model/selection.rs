//! n and the selected lattice.

use std::sync::Arc;

use crate::{
    figures::Focus,
    math::{Filter, Index, Lattice, Sublattices, examples},
};

/// The lattice always has the index of `all`.
pub struct Selection {
    all: Arc<Sublattices>,
    lattice: Lattice,
    /// The last lattice that the user picked. Stepping n follows it, so that the shape does not drift.
    model: Lattice,
}

impl Selection {
    pub fn new(lattice: Lattice) -> Self {
        let all = Arc::new(Sublattices::new(lattice.index()));
        let mut selection = Self { all, lattice, model: examples::GOOD };
        selection.select(lattice);
        selection
    }

    pub const fn all(&self) -> &Arc<Sublattices> {
        &self.all
    }

    pub const fn n(&self) -> Index {
        self.lattice.index()
    }

    pub const fn lattice(&self) -> Lattice {
        self.lattice
    }

    pub const fn model(&self) -> Lattice {
        self.model
    }

    fn factor(&mut self, n: Index) {
        if n != self.all.index() {
            self.all = Arc::new(Sublattices::new(n));
        }
    }

    pub fn set_index(&mut self, n: Index, filter: Filter) {
        self.factor(n);
        self.lattice = self.all.similar_to(self.model, filter);
    }

    pub fn select(&mut self, lattice: Lattice) {
        self.factor(lattice.index());
        self.lattice = lattice;
        // The usual lattice of one n leads to those of the others.
        let is_usual = self.all.similar_to(examples::GOOD, Filter::Good) == lattice;
        self.model = if is_usual { examples::GOOD } else { lattice };
    }

    /// Selects what a figure shows.
    pub fn focus_on(&mut self, focus: Focus) {
        match focus {
            Focus::Lattice(lattice) if lattice != self.lattice => self.select(lattice),
            Focus::Index(n) if n != self.n() => self.select(examples::usual(n)),
            _ => {}
        }
    }
}
