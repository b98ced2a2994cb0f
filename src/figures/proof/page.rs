//! The pages of the proof. A step has one, or a few.

use strum::VariantArray;

use super::ProofStep;
use crate::text::Term;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray, strum::FromRepr,
)]
pub enum Page {
    Theorem,
    Motive,
    Inequalities,
    Index,
    Basis,
    Sail,
    OnSail,
    Neighbours,
    Crossing,
    DiagonalBasis,
    Divisor,
    Choices,
    Square,
    Sum,
}

impl ProofStep {
    pub fn pages(self) -> impl Iterator<Item = Page> {
        Page::VARIANTS.iter().copied().filter(move |page| page.step() == self)
    }

    /// The page whose picture stands for the whole step.
    pub fn main_page(self) -> Page {
        match self {
            Self::Slope => Page::OnSail,
            Self::Sorting => Page::Divisor,
            _ => self.pages().next().expect("each step has a page"),
        }
    }
}

impl Page {
    pub const fn step(self) -> ProofStep {
        match self {
            Self::Theorem | Self::Motive => ProofStep::Question,
            Self::Inequalities => ProofStep::Inequalities,
            Self::Index | Self::Basis => ProofStep::Cell,
            Self::Sail | Self::OnSail | Self::Neighbours => ProofStep::Slope,
            Self::Crossing => ProofStep::Crossing,
            Self::DiagonalBasis | Self::Divisor | Self::Choices => ProofStep::Sorting,
            Self::Square => ProofStep::Square,
            Self::Sum => ProofStep::Sum,
        }
    }

    /// Within its step, from 1.
    pub fn number(self) -> u8 {
        self.step().pages().filter(|&page| page <= self).count() as u8
    }

    pub fn previous(self) -> Option<Self> {
        Self::from_repr((self as usize).checked_sub(1)?)
    }

    pub fn next(self) -> Option<Self> {
        Self::from_repr(self as usize + 1)
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Theorem => "The theorem",
            Self::Motive => "Why it matters",
            Self::Inequalities => "The rows as vectors",
            Self::Index => "The lattice of the rows",
            Self::Basis => "A test for a basis",
            Self::Sail => "The sail",
            Self::OnSail => "A basis that slopes down",
            Self::Neighbours => "Neighbours on the sail",
            Self::Crossing => "Good and bad lattices",
            Self::DiagonalBasis => "A basis at the diagonal",
            Self::Divisor => "The divisor",
            Self::Choices => "A list of all lattices",
            Self::Square => "Which are good?",
            Self::Sum => "Adding up",
        }
    }

    /// The terms that its words define. No earlier page uses them.
    pub const fn introduces(self) -> &'static [Term] {
        match self {
            Self::Theorem => &[Term::Reduced],
            Self::Motive => &[Term::ContinuedFraction],
            Self::Index => &[Term::Lattice, Term::Index],
            Self::Sail => &[Term::Sail, Term::Hull],
            Self::Crossing => &[Term::Good, Term::Bad],
            _ => &[],
        }
    }
}
