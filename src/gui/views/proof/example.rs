//! Which lattice the proof is shown on: a clear example, unless the reader asks for their own.

use crate::{
    figures::{ProofFigure, proof::Page},
    gui::model::Selection,
    math::{Index, Lattice, Sublattices, examples},
};

#[derive(Default)]
pub struct Examples {
    /// What was selected when an example took its place, and the index of that example.
    replaced: Option<(Lattice, Index)>,
    /// The lattice that the reader has asked to keep.
    kept: Option<Lattice>,
}

impl Examples {
    pub fn replaced(&mut self, own: Lattice, example: Lattice) {
        if own != example {
            self.replaced = Some((own, example.index()));
            self.kept = None;
        }
    }

    /// The reader's own lattice, while an example stands in for it.
    pub fn own(&self, shown: Lattice) -> Option<Lattice> {
        self.replaced.filter(|&(own, n)| own != shown && n == shown.index()).map(|(own, _)| own)
    }

    pub const fn keep(&mut self, own: Lattice) {
        self.replaced = None;
        self.kept = Some(own);
    }

    /// An example gives way to that of the next step, and so does a lattice that shows it badly.
    pub fn for_page(&self, from: &ProofFigure, page: Page, all: &Sublattices) -> Lattice {
        let lattice = from.lattice;
        if page.step() == from.step || self.kept == Some(lattice) {
            return lattice;
        }
        let is_clear = |lattice: Lattice| ProofFigure::at(page, lattice).weakness(all).is_none();
        let example = page.step().example(all);
        let gives_way = lattice == from.step.example(all) || !is_clear(lattice);
        if gives_way && is_clear(example) { example } else { lattice }
    }

    /// What to select when the tab is chosen. `last` is what it showed before.
    pub fn on_entering(&mut self, last: &ProofFigure, selection: &Selection) -> Lattice {
        let own = selection.lattice();
        if own == last.lattice || self.own(last.lattice) == Some(own) {
            return last.lattice;
        }
        let all = selection.all();
        let example = if ProofFigure::has_clear_examples(all) {
            last.step.example(all)
        } else {
            examples::GOOD
        };
        self.replaced = None;
        self.replaced(own, example);
        example
    }

    /// The other tabs get their lattice back, unless the reader has gone to another n.
    pub fn on_leaving(&self, last: &ProofFigure) -> Option<Lattice> {
        self.own(last.lattice)
    }
}
