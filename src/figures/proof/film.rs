//! What Play shows of each page.

use std::iter::successors;

use super::{Moves, Page, ProofFigure};
use crate::math::{Filter, Lattice, Matrix, Step, Strategy, Sublattices, proof::at_the_diagonal};

/// Nobody watches more.
const MOST_FRAMES: u64 = 16;

/// Numbers below `count`, evenly spread from the first to the last.
fn spread(count: u64) -> impl Iterator<Item = u64> {
    let frames = count.min(MOST_FRAMES);
    let stride = (count - 1) / (frames - 1).max(1);
    (0..frames).map(move |k| if k + 1 == frames { count - 1 } else { k * stride })
}

impl ProofFigure {
    /// This page from its start, through each case of its argument.
    pub fn film(&self, all: &Sublattices) -> Vec<Self> {
        let camera = self.moves.camera;
        let of = |lattice: Lattice| Self::at(self.page(), lattice);
        let moved = |moves: Moves| Self { moves: Moves { camera, ..moves }, ..of(self.lattice) };
        let with_rows = |rows: Matrix| moved(Moves { rows: Some(rows), ..Moves::default() });
        let central = at_the_diagonal(self.lattice);
        // Each is one subtraction away from `central`.
        let around = |steps: &[Step]| {
            let others = steps.iter().filter_map(|step| step.undone(central, 1));
            others.flat_map(|rows| [rows, central]).map(with_rows).collect()
        };
        match self.page() {
            Page::Motive | Page::Sail => vec![self.clone()],
            Page::Basis => [false, true, false]
                .map(|doubled| moved(Moves { doubled, ..Moves::default() }))
                .to_vec(),
            Page::Theorem => successors(Some(of(self.lattice)), |before| {
                let mut next = before.clone();
                next.subtract(before.reduction().next_run(Strategy::RowsFirst)?.step);
                Some(next)
            })
            .collect(),
            Page::Inequalities => around(&Step::ALL),
            Page::Index => around(&[Step::FirstRow, Step::SecondRow]),
            Page::OnSail | Page::Neighbours => {
                let sail = self.lattice.sail();
                let middle = sail.number_at_the_diagonal();
                let near = middle.saturating_sub(2)..(middle + 3).min(sail.point_count() - 1);
                let on = near.map(|along| Moves { along: Some(along), ..Moves::default() });
                let off = [false, true].map(|slopes_up| Moves { slopes_up, ..Moves::default() });
                on.chain(off.into_iter().filter(|_| self.page() == Page::OnSail))
                    .map(moved)
                    .collect()
            }
            Page::Crossing => spread(all.count(Filter::All))
                .filter_map(|row| all.get(Filter::All, row))
                .map(of)
                .collect(),
            Page::DiagonalBasis | Page::Divisor | Page::Choices | Page::Square => {
                let class = all.class(all.rank(self.lattice.diagonal_form().e()));
                spread(class.e).map(|t| of(class.member(t).lattice())).collect()
            }
            Page::Sum => spread(all.divisors().len() as u64)
                .map(|rank| of(all.class(rank as usize).member(0).lattice()))
                .collect(),
        }
    }
}
