//! The proof of the theorem in eight steps. Each has a file with its picture and its words.

mod cell;
mod crossing;
mod film;
mod places;
mod question;
pub mod slope;
mod sorting;
mod square;
mod step;
mod stuck;
mod sum;
#[cfg(test)]
mod tests;

pub use self::step::ProofStep;

use serde::{Deserialize, Serialize};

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
    scene::{Axes, Camera, Rect, Role, Room, Scene, Vec2, Viewport},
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
    pub lattice: Lattice,
    #[serde(flatten)]
    pub moves: Moves,
}

impl Default for ProofFigure {
    fn default() -> Self {
        Self::new(ProofStep::Question, examples::GOOD)
    }
}

/// A part of the words of a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Passage {
    /// A part of the argument, which holds whatever the reader does.
    Reason(Text),
    /// What to do.
    Task(Text),
    /// What the picture shows just now.
    Finding(Text, Role),
    /// A case of the argument that the picture does not show just now.
    OtherCase(Text),
    Formula(Text),
}

impl Passage {
    pub fn text(&self) -> &Text {
        let (Self::Reason(text)
        | Self::Task(text)
        | Self::Finding(text, _)
        | Self::OtherCase(text)
        | Self::Formula(text)) = self;
        text
    }
}

fn reason(text: impl ToText) -> Passage {
    Passage::Reason(text.to_text())
}

fn task(text: impl ToText) -> Passage {
    Passage::Task(text.to_text())
}

/// One case of an argument. It is lit if the picture shows it, and `here` then says how.
fn case(argument: Text, here: Option<Text>, role: Role) -> Passage {
    match here {
        Some(here) => Passage::Finding(argument + " " + here, role),
        None => Passage::OtherCase(argument),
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
        Self { step, lattice, moves: Moves::default() }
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
            if self.step == ProofStep::Cell { &[Step::FirstRow] } else { &[] },
        )
    }

    /// u and v in steps 2 and 3.
    pub fn rows(&self) -> Matrix {
        self.moves.rows.unwrap_or_else(|| self.first_rows())
    }

    pub fn words(&self, all: &Sublattices) -> Vec<Passage> {
        match self.step {
            ProofStep::Question => question::words(self, all),
            ProofStep::Stuck => stuck::words(self),
            ProofStep::Cell => cell::words(self),
            ProofStep::Slope => slope::words(self),
            ProofStep::Crossing => crossing::words(self, all),
            ProofStep::Sorting => sorting::words(self),
            ProofStep::Square => square::words(self),
            ProofStep::Sum => sum::words(all),
        }
    }

    /// Why this n or lattice shows the step badly, if it does.
    pub fn weakness(&self, all: &Sublattices) -> Option<Text> {
        let n = all.index().get();
        let form = self.lattice.diagonal_form();
        let [u, v] = proof::at_the_diagonal(self.lattice).rows();
        let is_about_divisors = matches!(self.step, ProofStep::Sorting | ProofStep::Square);
        let cause = match self.step {
            _ if n == 1 => text!("$n = 1$ has only one case."),
            _ if n > COUNTABLE => {
                text!("All this holds for any $n$, but here it is too much to count by eye.")
            }
            _ if is_about_divisors && all.factors().is_prime() => {
                text!("{n} is a prime, so $e$ can only be 1 or {n}.", n)
            }
            ProofStep::Square if form.gap() == 1 => {
                text!("For $e = {n}$ every place is [good].", n)
            }
            ProofStep::Square if form.gap() > form.e() => {
                text!("For $e = {}$ every place is [bad].", form.e())
            }
            ProofStep::Stuck | ProofStep::Cell | ProofStep::Slope
                if (u - v).dot(u - v) > 6 * i128::from(n) =>
            {
                text!("This example is long and thin.")
            }
            _ => return None,
        };
        Some(cause)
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
        let mut reduction = Reduction::starting_at(self.reduction().input());
        self.moves.runs.iter().try_for_each(|&run| reduction.take(run))?;
        let rows = self.rows();
        let is_in_quadrant = rows.entries().as_flattened().iter().all(|&entry| entry >= 0);
        let spans_it = rows.determinant() > 0 && Lattice::from_basis(rows) == Ok(self.lattice);
        if is_in_quadrant && (spans_it || self.step == ProofStep::Stuck) {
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
        match self.step {
            ProofStep::Question => question::board(self, all, room),
            ProofStep::Stuck => Board::Plane(stuck::picture(self, room)),
            ProofStep::Cell => Board::Plane(cell::picture(self, room)),
            ProofStep::Slope => Board::Plane(slope::picture(self, room)),
            ProofStep::Crossing => Board::Plane(crossing::picture(self, room)),
            ProofStep::Sorting => Board::Plane(sorting::picture(self, room)),
            ProofStep::Square => Board::Plane(square::picture(self, room)),
            ProofStep::Sum => sum::board(self, all, room),
        }
    }

    fn aspect(&self) -> f64 {
        0.9
    }

    fn file_stem(&self) -> String {
        format!("proof n{} step{}", self.lattice.index(), self.step.number())
    }
}
