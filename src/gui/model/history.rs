//! The places visited.

use crate::{figures::AnyFigure, math::Lattice};

/// What was shown, and the selected lattice, which not every figure holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub figure: AnyFigure,
    pub lattice: Lattice,
}

/// The places that Back and Forward lead to.
#[derive(Default)]
pub struct History {
    pub behind: Vec<Place>,
    pub ahead: Vec<Place>,
}

impl History {
    const MAX_PLACES: usize = 200;

    pub fn leave(&mut self, place: Place) {
        if self.behind.len() == Self::MAX_PLACES {
            self.behind.remove(0);
        }
        self.behind.push(place);
        self.ahead.clear();
    }

    pub fn back(&mut self, here: Place) -> Option<Place> {
        let place = self.behind.pop()?;
        self.ahead.push(here);
        Some(place)
    }

    pub fn forward(&mut self, here: Place) -> Option<Place> {
        let place = self.ahead.pop()?;
        self.behind.push(here);
        Some(place)
    }
}
