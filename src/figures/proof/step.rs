use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::math::{Filter, Lattice, Sublattices, examples};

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
    #[serde(rename = "stuck")]
    Inequalities,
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

    /// A good lattice that shows the step well.
    pub fn example(self, all: &Sublattices) -> Lattice {
        let usual = all.similar_to(examples::GOOD, Filter::Good);
        if usual == examples::GOOD {
            return usual;
        }
        if self < Self::Sorting {
            let small = all.matrices().take_while(|_| all.index().get() <= super::COUNTABLE);
            return small
                .max_by_key(|&reduced| (reduced.lattice().s() > 0, examples::clarity(reduced)))
                .map_or(usual, crate::math::ReducedMatrix::lattice);
        }
        // The smallest square with a few good choices and a bad one, and p in the middle of the good.
        let classes = || all.terms().map(|rank| all.class(rank));
        let mixed = |least: u64| classes().find(|class| (least..class.e).contains(&class.good()));
        mixed(3)
            .or_else(|| mixed(1))
            .map_or(usual, |class| class.member(class.good() / 2).lattice())
    }
}
