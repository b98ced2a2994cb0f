//! The proof of the theorem in eight steps. Each has a file with the pictures and the words of its pages.

mod basis;
mod cell;
mod crossing;
mod film;
mod inequalities;
mod motive;
mod page;
mod passage;
mod places;
mod question;
mod sail;
pub mod slope;
mod sorting;
mod square;
mod step;
mod sum;
#[cfg(test)]
mod tests;

pub use self::{
    page::Page,
    passage::{Light, Passage, Purpose},
    step::ProofStep,
};

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::{
    Error, Figure,
    kit::{
        plane::{Picture, Plane},
        style::ORIGIN_PAD,
    },
};
use crate::{
    figures::{Focus, kit::sheet::Sheet},
    math::{Lattice, Matrix, Progress, Reduction, Run, Step, Sublattices, examples, proof},
    scene::{Axes, Camera, Rect, Room, Scene, Vec2, Viewport},
    text::{Text, ToText, text},
};

/// Past this n, the dots of a picture are too many to count.
const COUNTABLE: u64 = 100;

/// An entry of [a c; d b], in the order of reading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Entry {
    A,
    C,
    #[default]
    D,
    B,
}

/// What the reader has moved in a step. A new step or lattice starts afresh.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Moves {
    /// Step 1: the subtractions so far.
    pub runs: Vec<Run>,
    /// Steps 2 and 3: u and v, once they have been moved.
    pub rows: Option<Matrix>,
    /// Step 2: the entry that the keys change.
    pub entry: Entry,
    /// Step 3: whether u is replaced by 2u + v.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub doubled: bool,
    /// Step 4: the number of the sailbasis, once another is picked.
    pub along: Option<u64>,
    /// Step 4: whether v is replaced by u + v.
    pub slopes_up: bool,
    pub camera: Option<Camera>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ProofFigure {
    pub step: ProofStep,
    /// Within the step, from 1.
    pub page: u8,
    pub lattice: Lattice,
    #[serde(flatten)]
    pub moves: Moves,
}

impl Default for ProofFigure {
    fn default() -> Self {
        Self::new(ProofStep::Question, examples::GOOD)
    }
}

/// What a click on a card does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Subtract(Step),
    Divisor(u64),
}

#[derive(Clone, Copy, Debug)]
pub struct Card {
    pub rect: Rect,
    pub choice: Choice,
}

/// The picture of a step.
pub enum Board {
    Plane(Picture),
    Cards { scene: Scene, cards: Vec<Card> },
}

impl From<Board> for Scene {
    fn from(board: Board) -> Self {
        match board {
            Board::Plane(picture) => picture.scene,
            Board::Cards { scene, .. } => scene,
        }
    }
}

impl ProofFigure {
    pub fn new(step: ProofStep, lattice: Lattice) -> Self {
        Self { step, page: 1, lattice, moves: Moves::default() }
    }

    pub fn at(page: Page, lattice: Lattice) -> Self {
        Self { page: page.number(), ..Self::new(page.step(), lattice) }
    }

    fn checked_page(&self) -> Result<Page, Error> {
        let page = self.step.pages().find(|page| page.number() == self.page);
        page.ok_or(Error::NoSuchPage { step: self.step.number(), count: self.step.pages().count() })
    }

    pub fn page(&self) -> Page {
        self.checked_page().unwrap_or(self.step.main_page())
    }

    /// The subtractions of step 1.
    pub fn reduction(&self) -> Reduction {
        let mut reduction = Reduction::starting_at(proof::unreduced(
            self.lattice,
            &[Step::FirstRow, Step::SecondRow],
        ));
        // `check` refuses a run that is not allowed.
        let _ = self.moves.runs.iter().try_for_each(|&run| reduction.take(run));
        reduction
    }

    /// Takes a step, or all of a run that would take too many clicks.
    pub fn subtract(&mut self, step: Step) {
        let count = question::times(step, self.reduction().current());
        if count > 0 {
            self.moves.runs.push(Run { step, count });
        }
    }

    /// The rows before the reader moves them.
    fn first_rows(&self) -> Matrix {
        proof::unreduced(
            self.lattice,
            if self.page() == Page::Index { &[Step::FirstRow] } else { &[] },
        )
    }

    /// u and v in steps 2 and 3.
    pub fn rows(&self) -> Matrix {
        self.moves.rows.unwrap_or_else(|| self.first_rows())
    }

    pub fn words(&self, all: &Sublattices) -> Vec<Passage> {
        let form = self.lattice.diagonal_form();
        match self.page() {
            Page::Theorem => question::words(self, all),
            Page::Motive => motive::words(),
            Page::Inequalities => inequalities::words(self),
            Page::Index => cell::words(self),
            Page::Basis => basis::words(self),
            Page::Sail => sail::words(self.lattice),
            Page::OnSail => slope::words(self),
            Page::Neighbours => slope::converse(self),
            Page::Crossing => crossing::words(self, all),
            Page::DiagonalBasis => sorting::basis_words(form),
            Page::Divisor => sorting::divisor_words(form),
            Page::Choices => sorting::choice_words(form),
            Page::Square => square::words(form),
            Page::Sum => sum::words(all),
        }
    }

    /// Why this n or lattice shows the page badly, if it does.
    pub fn weakness(&self, all: &Sublattices) -> Option<Text> {
        let n = all.index().get();
        let form = self.lattice.diagonal_form();
        let [u, v] = proof::at_the_diagonal(self.lattice).rows();
        let is_about_divisors = matches!(self.step, ProofStep::Sorting | ProofStep::Square);
        let cause = match self.step {
            _ if self.page() == Page::Motive => return None,
            _ if n == 1 => text!("$n = 1$ has only one case."),
            _ if n > COUNTABLE => text!("This $n$ is too large to count by eye."),
            _ if is_about_divisors && all.factors().is_prime() => {
                text!("{n} is a prime, so $e$ is 1 or {n}.", n)
            }
            ProofStep::Square if form.gap() == 1 => text!("For $e = {n}$ every $p$ is [good].", n),
            ProofStep::Square if form.gap() > form.e() => {
                text!("For $e = {}$ every $p$ is [bad].", form.e())
            }
            ProofStep::Slope if self.lattice.s() == 0 => text!("This [sail] is a single segment."),
            ProofStep::Inequalities | ProofStep::Cell | ProofStep::Slope
                if (u - v).dot(u - v) > 6 * i128::from(n) =>
            {
                text!("This example is long and thin.")
            }
            _ => return None,
        };
        Some(cause)
    }

    /// Whether each step has an example of this index that shows it well.
    pub fn has_clear_examples(all: &Sublattices) -> bool {
        all.index().get() <= COUNTABLE
            && ProofStep::VARIANTS
                .iter()
                .all(|&step| Self::new(step, step.example(all)).weakness(all).is_none())
    }

    /// Says what the picture shows. The window adds which step this is.
    fn titled(&self, sheet: Sheet, finding: impl ToText) -> Sheet {
        let n = text!("$n = {}$", self.rows().determinant());
        let step = text!("Step {} of 8, for {n}", self.step.number(), n);
        let under = if sheet.room.is_on_screen { step } else { n };
        sheet.heading(finding).subheading(under)
    }

    /// A plane that shows the quadrant up to `far`.
    fn quadrant(
        &self,
        room: Room,
        far: Vec2,
        finding: impl ToText,
        draw: impl Fn(&mut Plane),
    ) -> Picture {
        self.plane(
            room,
            |rect| Viewport::quadrant(rect, Axes::Linear, far, ORIGIN_PAD),
            finding,
            draw,
        )
    }

    fn plane(
        &self,
        room: Room,
        view: impl Fn(Rect) -> Viewport,
        finding: impl ToText,
        draw: impl Fn(&mut Plane),
    ) -> Picture {
        self.titled(Sheet::plot(room), finding)
            .plane(|rect| view(rect).through(self.moves.camera), draw)
    }
}

impl Figure for ProofFigure {
    type Computed = Sublattices;
    type Picture = Board;

    fn focus(&self) -> Focus {
        Focus::Lattice(self.lattice)
    }

    /// While only p moves, the camera stays.
    fn follow(&mut self, lattice: Lattice) {
        let old = std::mem::replace(&mut self.lattice, lattice);
        if old != lattice {
            let only_p = old.index() == lattice.index()
                && old.diagonal_form().e() == lattice.diagonal_form().e();
            let camera = self.moves.camera.filter(|_| only_p && self.step >= ProofStep::Sorting);
            self.moves = Moves { camera, ..Moves::default() };
        }
    }

    fn check(&self) -> Result<(), Error> {
        self.checked_page()?;
        let mut reduction = Reduction::starting_at(self.reduction().input());
        self.moves.runs.iter().try_for_each(|&run| reduction.take(run))?;
        let rows = self.rows();
        let is_in_quadrant = rows.entries().as_flattened().iter().all(|&entry| entry >= 0);
        let spans_it = rows.determinant() > 0 && Lattice::from_basis(rows) == Ok(self.lattice);
        if is_in_quadrant && (spans_it || self.step == ProofStep::Inequalities) {
            Ok(())
        } else {
            Err(Error::NotABasis)
        }
    }

    fn compute(&self, _: &Progress) -> Result<Sublattices, Error> {
        self.check()?;
        Ok(Sublattices::new(self.lattice.index()))
    }

    fn picture(&self, all: &Sublattices, room: Room) -> Board {
        Board::Plane(match self.page() {
            Page::Theorem => return question::board(self, all, room),
            Page::Motive => return motive::board(room),
            Page::Inequalities => inequalities::picture(self, room),
            Page::Index => cell::picture(self, room),
            Page::Basis => basis::picture(self, room),
            Page::Sail => sail::picture(self, room),
            Page::OnSail | Page::Neighbours => slope::picture(self, room),
            Page::Crossing => crossing::picture(self, room),
            Page::DiagonalBasis | Page::Divisor | Page::Choices => sorting::picture(self, room),
            Page::Square => square::picture(self, room),
            Page::Sum => return sum::board(self, all, room),
        })
    }

    fn aspect(&self) -> f64 {
        0.9
    }

    fn file_stem(&self) -> String {
        let page = (self.page() != self.step.main_page()).then(|| format!(" page{}", self.page));
        format!(
            "proof n{} step{}{}",
            self.lattice.index(),
            self.step.number(),
            page.unwrap_or_default()
        )
    }
}
