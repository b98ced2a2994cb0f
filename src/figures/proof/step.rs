use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::{
    math::{Filter, Lattice, Sublattices, examples},
    text::Term,
};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum ProofStep {
    #[default]
    Question = 1,
    Stuck,
    Cell,
    Slope,
    Crossing,
    Sorting,
    Square,
    Sum,
}

impl ProofStep {
    pub const fn number(self) -> u64 {
        self as u64
    }

    pub fn numbered(number: u64) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|step| step.number() == number)
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Question => "The question",
            Self::Stuck => "Stuck, as a picture",
            Self::Cell => "The rows span a lattice",
            Self::Slope => "Sloping down means: on the sail",
            Self::Crossing => "Good and bad",
            Self::Sorting => "Sort by the first diagonal point",
            Self::Square => "Which are good?",
            Self::Sum => "Add up",
        }
    }

    /// A good lattice that shows the step well.
    pub fn example(self, all: &Sublattices) -> Lattice {
        let usual = all.similar_to(examples::GOOD, Filter::Good);
        if usual == examples::GOOD {
            return usual;
        }
        if self < Self::Sorting {
            let small = all.matrices().take_while(|_| all.index().get() <= super::COUNTABLE);
            return small
                .max_by_key(|&reduced| examples::clarity(reduced))
                .map_or(usual, crate::math::ReducedMatrix::lattice);
        }
        // The smallest square with a few good places, and p in the middle of them.
        let mut classes = all.terms().map(|rank| all.class(rank));
        classes
            .find(|class| class.good() >= 3)
            .map_or(usual, |class| class.member(class.good() / 2).lattice())
    }

    /// The terms that its words define. No earlier step uses them.
    pub const fn introduces(self) -> &'static [Term] {
        match self {
            Self::Question => &[Term::Reduced],
            Self::Cell => &[Term::Lattice, Term::Index],
            Self::Slope => &[Term::Sail, Term::Hull],
            Self::Crossing => &[Term::Good, Term::Bad],
            Self::Stuck | Self::Sorting | Self::Square | Self::Sum => &[],
        }
    }
}
