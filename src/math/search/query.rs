//! Which lattices are wanted, and in what order.

use std::{cmp::Ordering, fmt};

use serde::{Deserialize, Serialize};

use super::{Column, Holds, Row};
use crate::math::Lattice;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sign {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// What a column is compared with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Other {
    Column(Column),
    /// A number, or the place of a word among those of the column.
    Value(i128),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Condition {
    pub column: Column,
    pub sign: Sign,
    pub other: Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Order {
    pub column: Column,
    pub descending: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Query {
    pub conditions: Vec<Condition>,
    pub order: Option<Order>,
}

impl Sign {
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::Unequal => "!=",
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
        }
    }

    /// For the two sides swapped.
    pub const fn mirrored(self) -> Self {
        match self {
            Self::Equal | Self::Unequal => self,
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
        }
    }

    const fn admits(self, ordering: Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::Unequal => ordering.is_ne(),
            Self::Less => ordering.is_lt(),
            Self::AtMost => ordering.is_le(),
            Self::Greater => ordering.is_gt(),
            Self::AtLeast => ordering.is_ge(),
        }
    }
}

impl Condition {
    /// An empty cell meets no condition.
    fn is_met(&self, row: &mut Row) -> bool {
        let Some(value) = row.value(self.column) else { return false };
        let other = match self.other {
            Other::Column(column) => row.value(column).map(i128::from),
            Other::Value(value) => Some(value),
        };
        other.is_some_and(|other| self.sign.admits(i128::from(value).cmp(&other)))
    }
}

/// As it can be typed.
impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} ", self.column.name(), self.sign.symbol())?;
        match (self.other, self.column.holds()) {
            (Other::Column(column), _) => f.write_str(column.name()),
            (Other::Value(place), Holds::Words(words)) => {
                let word = usize::try_from(place).ok().and_then(|place| words.get(place));
                f.write_str(word.ok_or(fmt::Error)?)
            }
            (Other::Value(value), _) => write!(f, "{value}"),
        }
    }
}

impl Query {
    /// Those that it tests or sorts by. One may come twice.
    pub fn columns(&self) -> impl Iterator<Item = Column> {
        let tested = self.conditions.iter().flat_map(|condition| {
            let other = if let Other::Column(other) = condition.other { Some(other) } else { None };
            [Some(condition.column), other]
        });
        tested.chain([self.order.map(|order| order.column)]).flatten()
    }

    #[inline]
    pub fn admits(&self, row: &mut Row) -> bool {
        self.conditions.iter().all(|condition| condition.is_met(row))
    }

    /// `None` for a lattice that is not wanted. Lower keys come first, and empty cells last.
    #[inline]
    pub(super) fn key(&self, lattice: Lattice) -> Option<u64> {
        const EMPTY: u64 = u64::MAX;
        let mut row = Row::new(lattice);
        self.admits(&mut row).then(|| match self.order {
            None => 0,
            Some(Order { column, descending }) => row
                .value(column)
                .map_or(EMPTY, |value| if descending { EMPTY - 1 - value } else { value }),
        })
    }
}
