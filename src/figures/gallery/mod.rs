//! The whole map: all lattices of one index with their matrices, grouped by the terms of the theorem.

pub mod grid;
mod layout;
mod panels;

use std::{collections::BTreeSet, ops::Range};

use serde::{Deserialize, Serialize};

use self::{layout::Layout, panels::common_range};
use super::{
    Error, Figure, Focus, ListChoice,
    framing::{Framing, highlight_side},
    kit::style::LANDSCAPE,
    range::AxisRange,
    sail::{Extra, Layer},
};
use crate::{
    math::{
        DiagonalForm, Filter, Index, Lattice, Progress, Sublattices, examples,
        search::{Found, List},
    },
    notation::{phrases, stream::RowSpan},
    scene::{Paper, Room, Scene},
};

/// The most thumbnails in one exported gallery.
pub const MAX_THUMBNAILS: u64 = 1000;
/// A gallery of more lattices is drawn in part, unless more are asked for.
pub const DRAWN_WHOLE: u64 = 200;
/// The most lattices on a plate, and the most cells that may be asked for in a line.
pub const MAX_PLATE: usize = 100;
pub const MAX_ACROSS: u8 = 30;
/// On axes that are this many times as long, u and v cannot be made out.
const DWARFING: f64 = 60.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct GalleryFigure {
    pub n: Index,
    #[serde(flatten)]
    pub list: ListChoice,
    /// Which of those a file holds.
    pub skip: u64,
    pub limit: Option<u64>,
    pub framing: Framing,
    /// In place of the framing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<AxisRange>,
    /// How many cells stand in a line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub across: Option<u8>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub hidden: BTreeSet<Layer>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub extras: BTreeSet<Extra>,
    /// Whether the cells have the order of the Lattice view while the answer is hidden. Ruled ones always do.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub as_listed: bool,
    /// Those of a plate, which take the place of n and its list.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub lattices: Vec<Lattice>,
    pub selected: Option<Lattice>,
    /// The first lattice on screen, once the user has scrolled away from the selected one.
    pub top: Option<u64>,
    /// That of a thumbnail on screen, unless they are fitted to the window.
    pub side: Option<u16>,
}

impl Default for GalleryFigure {
    fn default() -> Self {
        Self {
            n: examples::GOOD.index(),
            list: ListChoice::default(),
            skip: 0,
            limit: Some(DRAWN_WHOLE),
            framing: Framing::Auto,
            range: None,
            across: None,
            hidden: BTreeSet::new(),
            extras: BTreeSet::new(),
            as_listed: false,
            lattices: Vec::new(),
            selected: None,
            top: None,
            side: None,
        }
    }
}

/// What a gallery is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handout {
    Overview,
    /// Ruled, with no answers.
    Problems,
    Key,
}

/// The order of the cells of a list that has not been searched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CellOrder {
    /// By the terms of the theorem.
    Diagonal,
    /// That of the Lattice view, in which the position of a cell does not tell good from bad.
    Listed,
}

/// The lattices in a gallery.
pub struct Shown {
    all: Sublattices,
    found: Option<Found>,
    rows: Range<u64>,
    forms: Vec<DiagonalForm>,
}

/// What `--skip` and `--limit` leave of a list, unless that is nothing.
pub fn rows_of(span: RowSpan, length: u64) -> Result<Range<u64>, Error> {
    let rows = Some(span.of(length)).filter(|rows| !rows.is_empty());
    rows.ok_or(if length == 0 { Error::EmptyList } else { Error::EmptyGallery(length) })
}

/// Some cells of a gallery.
pub fn forms(list: List, order: CellOrder, rows: Range<u64>) -> Vec<DiagonalForm> {
    if list.found.is_some() || order == CellOrder::Listed {
        return rows.map_while(|row| list.get(row)).map(Lattice::diagonal_form).collect();
    }
    list.all.diagonal_from(list.filter, rows.start).zip(rows).map(|(form, _)| form).collect()
}

/// The cell of a lattice, if it has one.
pub fn position(list: List, order: CellOrder, lattice: Lattice) -> Option<u64> {
    let row = list.position(lattice)?;
    Some(if list.found.is_some() || order == CellOrder::Listed {
        row
    } else {
        list.all.rows_before(list.filter, lattice.diagonal_form())
    })
}

impl GalleryFigure {
    /// The rows that it shows of a list of this length.
    pub fn rows(&self, total: u64) -> Result<Range<u64>, Error> {
        let skip = self.top.filter(|_| total > DRAWN_WHOLE).unwrap_or(self.skip);
        let rows = rows_of(RowSpan { skip, limit: self.limit }, total)?;
        match rows.end - rows.start {
            ..=MAX_THUMBNAILS => Ok(rows),
            count => Err(Error::GalleryTooLarge(count)),
        }
    }

    const fn start_again(&mut self) {
        self.skip = 0;
        self.top = None;
    }

    /// These lattices, on one scale.
    pub fn plate(&self, lattices: Vec<Lattice>) -> Self {
        let Self { framing, range, across, hidden, extras, .. } = self.clone();
        Self { framing, range, across, hidden, extras, lattices, ..Self::default() }
    }

    pub fn order(&self) -> CellOrder {
        let is_mixed = self.as_listed && self.hidden.contains(&Layer::Answer);
        if is_mixed || self.handout() != Handout::Overview {
            CellOrder::Listed
        } else {
            CellOrder::Diagonal
        }
    }

    pub fn handout(&self) -> Handout {
        match (self.extras.contains(&Extra::Ruled), self.hidden.contains(&Layer::Answer)) {
            (false, _) => Handout::Overview,
            (true, true) => Handout::Problems,
            (true, false) => Handout::Key,
        }
    }

    #[cfg(feature = "gui")]
    pub fn set_handout(&mut self, handout: Handout) {
        self.extras.retain(|&extra| extra != Extra::Ruled);
        self.extras.extend((handout != Handout::Overview).then_some(Extra::Ruled));
        self.hidden.retain(|&layer| layer != Layer::Answer);
        self.hidden.extend((handout == Handout::Problems).then_some(Layer::Answer));
    }

    pub const fn is_plate(&self) -> bool {
        !self.lattices.is_empty()
    }

    /// Whether it asks for what small cells cannot show.
    pub fn needs_panels(&self) -> bool {
        self.is_plate()
            || !self.extras.is_empty()
            || self.range.is_some_and(|range| !range.is_square())
    }

    fn check_plate(&self) -> Result<(), Error> {
        if self.lattices.len() > MAX_PLATE {
            return Err(Error::PlateTooLarge(self.lattices.len()));
        }
        let side = common_range(self, &self.lattices).far().x;
        let is_chosen = self.range.is_some() || self.framing == Framing::Log;
        let lost = self
            .lattices
            .iter()
            .find(|&&lattice| !is_chosen && side > DWARFING * highlight_side(lattice));
        lost.map_or(Ok(()), |&lattice| {
            Err(Error::PlateOfTwoScales(phrases::basis(lattice).ungrouped()))
        })
    }

    /// What it shows of a list that has been searched already.
    pub fn shown(&self, list: List) -> Result<Shown, Error> {
        let length = list.found.map_or(list.length(), |found| found.total);
        let (rows, forms) = if self.is_plate() {
            (
                0..self.lattices.len() as u64,
                self.lattices.iter().map(|lattice| lattice.diagonal_form()).collect(),
            )
        } else {
            let rows = self.rows(length)?;
            (rows.clone(), forms(list, self.order(), rows))
        };
        let found = list.found.cloned();
        Ok(Shown { all: Sublattices::new(self.n), found, rows, forms })
    }
}

impl Figure for GalleryFigure {
    type Computed = Shown;
    type Picture = Scene;

    fn focus(&self) -> Focus {
        if self.is_plate() { Focus::Nothing } else { Focus::among(self.n, self.selected) }
    }

    fn follow(&mut self, lattice: Lattice) {
        self.lattices.clear();
        if self.selected.replace(lattice) != Some(lattice) {
            let mut list = self.list.clone();
            list.follow(lattice);
            self.set_list(list);
        }
        if std::mem::replace(&mut self.n, lattice.index()) != self.n {
            self.start_again();
        }
    }

    fn filter(&self) -> Filter {
        self.list.filter
    }

    fn list(&self) -> Option<&ListChoice> {
        Some(&self.list)
    }

    /// Another list starts at its selected lattice.
    fn set_list(&mut self, list: ListChoice) {
        if std::mem::replace(&mut self.list, list) != self.list {
            self.start_again();
        }
    }

    fn is_asking(&self) -> Option<bool> {
        Some(self.hidden.contains(&Layer::Answer))
    }

    fn set_asking(&mut self, is_asking: bool) {
        if self.is_asking() == Some(is_asking) {
            return;
        }
        self.as_listed = is_asking;
        self.start_again();
        if is_asking {
            self.hidden.insert(Layer::Answer);
            self.list = ListChoice::default();
        } else {
            self.hidden.remove(&Layer::Answer);
        }
    }

    fn check(&self) -> Result<(), Error> {
        self.list.query()?;
        if self.across.is_some_and(|across| !(1..=MAX_ACROSS).contains(&across)) {
            return Err(Error::Across);
        }
        if self.is_plate() {
            return self.check_plate();
        }
        // The window can say that a list is empty, and only its search can tell how long it is.
        match Sublattices::new(self.n).count(self.list.filter) {
            total @ 1.. if self.list.is_plain() => self.rows(total).map(drop),
            _ => Ok(()),
        }
    }

    fn is_quick(&self) -> bool {
        self.list.is_plain() || self.n.get() <= super::FEW
    }

    fn compute(&self, progress: &Progress) -> Result<Shown, Error> {
        let all = Sublattices::new(self.n);
        let (filter, query) = (self.list.filter, self.list.query()?);
        let wanted = self.skip.max(self.top.unwrap_or(0)).saturating_add(MAX_THUMBNAILS);
        let search = || query.search(&all, filter, 0..all.count(filter), Some(wanted), progress);
        let found = (!self.list.is_plain()).then(search).transpose()?;
        self.shown(List { all: &all, filter, found: found.as_ref() })
    }

    fn picture(&self, shown: &Shown, room: Room) -> Scene {
        Layout::new(self, shown, room).in_pixels()
    }

    fn on_paper(&self, shown: &Shown, paper: Paper) -> Scene {
        Layout::new(self, shown, paper.room(0.0)).on_paper(paper.height)
    }

    fn on_pages(&self, shown: &Shown, paper: Paper) -> Option<Vec<Scene>> {
        Layout::new(self, shown, paper.room(0.0)).on_pages()
    }

    fn aspect(&self) -> f64 {
        if !self.is_plate() {
            return LANDSCAPE;
        }
        let count = self.lattices.len();
        let columns = self.across.map_or(count.min((2 * count).isqrt() + 1), usize::from);
        let cell = common_range(self, &self.lattices).aspect() * 0.8 + 0.35;
        (count.div_ceil(columns) as f64 * cell / columns as f64 + 0.06).min(1.4)
    }

    fn file_stem(&self) -> String {
        let kind = match self.handout() {
            Handout::Overview => "gallery",
            Handout::Problems => "problems",
            Handout::Key => "key",
        };
        if self.is_plate() {
            format!("{kind} of {}", self.lattices.len())
        } else {
            format!("{kind} n{}", self.n)
        }
    }
}
