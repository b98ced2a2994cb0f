//! n and the selected lattice.

use std::sync::Arc;

use crate::math::{Filter, Index, Lattice, Sublattices, examples};

/// The lattice always has the index of `all`, and is in the filtered list unless that is empty.
pub struct Selection {
    all: Arc<Sublattices>,
    lattice: Lattice,
    /// The last lattice that the user picked. Stepping n follows it, so that the shape does not drift.
    model: Lattice,
    filter: Filter,
}

impl Selection {
    pub fn new(lattice: Lattice, filter: Filter) -> Self {
        let mut selection = Self {
            all: Arc::new(Sublattices::new(lattice.index())),
            lattice,
            model: lattice,
            filter,
        };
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

    /// The filter of the Lattice view.
    pub const fn filter(&self) -> Filter {
        self.filter
    }

    fn factor(&mut self, n: Index) {
        if n != self.all.index() {
            self.all = Arc::new(Sublattices::new(n));
        }
    }

    pub fn set_index(&mut self, n: Index) {
        self.factor(n);
        self.lattice = self.all.similar_to(self.model, self.filter);
    }

    /// If the lattice is the one that stepping from the first launch leads to, stepping goes on so.
    pub fn keep_to_the_usual(&mut self) {
        if self.all.similar_to(examples::GOOD, self.filter) == self.lattice {
            self.model = examples::GOOD;
        }
    }

    pub fn set_filter(&mut self, filter: Filter) {
        self.filter = filter;
        self.lattice = self.all.similar_to(self.lattice, filter);
    }

    pub fn select(&mut self, lattice: Lattice) {
        self.factor(lattice.index());
        if lattice != self.lattice && self.all.position(self.filter, lattice).is_none() {
            self.filter = Filter::All;
        }
        self.lattice = lattice;
        // ℤ² itself has no shape to follow.
        if lattice.index() > Index::MIN {
            self.model = lattice;
        }
    }
}
