//! A pane for each figure. A view is a tab, with one pane or several.

mod browser;
mod chain;
mod cloud_plot;
mod counts;
mod fractions;
mod gallery;
mod inspector;
mod lattice;
mod lattice_list;
mod lattice_row;
mod list_search;
mod matrices;
mod pane;
mod proof;
mod reduce;

mod framing;
mod variations;

pub use self::pane::Pane;

use strum::VariantArray;

use self::pane::HoldsFigure;
use super::model::{Selection, ViewId};
use crate::{
    figures::{AnyFigure, FigureKind, Focus},
    math::Lattice,
};

macro_rules! panes {
    ($($kind:ident => $pane:ty,)*) => {
        fn new_pane(kind: FigureKind) -> Box<dyn Pane> {
            match kind {
                $(FigureKind::$kind => Box::<$pane>::default(),)*
            }
        }

        $(impl HoldsFigure for $pane {
            fn figure(&self) -> AnyFigure {
                self.figure.clone().into()
            }

            fn set_figure(&mut self, figure: AnyFigure) {
                if let AnyFigure::$kind(figure) = figure {
                    self.figure = figure;
                }
            }
        })*
    };
}

panes! {
    Sail => lattice::SailPane,
    Proof => proof::ProofPane,
    Gallery => gallery::thumbnails::ThumbnailsPane,
    Cells => gallery::cells::CellsPane,
    Shapes => gallery::shapes::ShapesPane,
    Star => matrices::StarPane,
    Reduce => reduce::ReducePane,
    Counts => counts::CountsPane,
    Fraction => fractions::sail::FractionPane,
    Machine => fractions::machine::MachinePane,
    Rectangles => variations::plus::RectanglesPane,
    Dimension => variations::dimension::DimensionPane,
    Larger => variations::larger::LargerPane,
    Gaussian => variations::gaussian::GaussianPane,
}

struct Entry {
    kind: FigureKind,
    pane: Box<dyn Pane>,
    /// The selection when it was last shown.
    followed: Option<Lattice>,
}

/// The one on screen comes first, and then the others as they were last shown.
pub struct Panes(Vec<Entry>);

impl Panes {
    /// `figures` are in that same order. Those that are missing have their defaults.
    pub fn new(figures: Vec<AnyFigure>, view: ViewId, selected: Lattice) -> Self {
        let entry = |&kind: &FigureKind| Entry { kind, pane: new_pane(kind), followed: None };
        let mut panes = Self(FigureKind::VARIANTS.iter().map(entry).collect());
        for figure in figures.into_iter().rev() {
            panes.put(figure, selected);
        }
        panes.switch_to(panes.last_of(view), selected);
        panes
    }

    pub fn figures(&self) -> Vec<AnyFigure> {
        self.0.iter().map(|entry| entry.pane.figure()).collect()
    }

    pub fn kind(&self) -> FigureKind {
        self.0[0].kind
    }

    pub fn current(&self) -> &dyn Pane {
        &*self.0[0].pane
    }

    pub fn current_mut(&mut self) -> &mut dyn Pane {
        &mut *self.0[0].pane
    }

    /// As the figure has it that was last shown, of those that can ask.
    fn is_asking(&self) -> bool {
        self.0.iter().find_map(|entry| entry.pane.figure().is_asking()).unwrap_or(false)
    }

    /// The figure that a tab showed last, unless that would give an answer away.
    pub fn last_of(&self, view: ViewId) -> FigureKind {
        if view == ViewId::Gallery && self.kind() == FigureKind::Sail && self.is_asking() {
            return FigureKind::Gallery;
        }
        let mut kinds = self.0.iter().map(|entry| entry.kind);
        kinds.find(|kind| view.figures().contains(kind)).unwrap_or(view.figures()[0])
    }

    fn bring_to_front(&mut self, kind: FigureKind) {
        if let Some(place @ 1..) = self.0.iter().position(|entry| entry.kind == kind) {
            self.current_mut().stop();
            self.0[..=place].rotate_right(1);
        }
    }

    /// Goes to a tab, as a click on it does.
    pub fn choose_tab(&mut self, view: ViewId, selection: &mut Selection) {
        let kind = self.last_of(view);
        if kind != self.kind() {
            self.current_mut().return_selection().into_iter().for_each(|own| selection.select(own));
            let next = self.0.iter_mut().find(|entry| entry.kind == kind);
            if let Some(example) = next.and_then(|entry| entry.pane.borrow_selection(selection)) {
                selection.select(example);
            }
        }
        self.switch_to(kind, selection.lattice());
    }

    pub fn switch_to(&mut self, kind: FigureKind, selected: Lattice) {
        // The figure that last showed a list of lattices has it as it stands.
        let mut figures = self.0.iter().map(|entry| entry.pane.figure());
        let mut last =
            figures.find(|figure| figure.list().is_some()).filter(|last| last.kind() != kind);
        if let Some(last) = &mut last {
            last.follow(selected);
        }
        let is_asking = self.is_asking();
        self.bring_to_front(kind);
        self.follow(selected);
        if let Some(list) = last.as_ref().and_then(AnyFigure::list) {
            let mut figure = self.current().figure();
            figure.set_asking(is_asking);
            figure.set_list(list.clone());
            self.current_mut().set_figure(figure);
        }
    }

    /// A hidden figure stays as it is, and follows the selection when it is next shown.
    pub fn follow(&mut self, selected: Lattice) {
        let Entry { pane, followed, .. } = &mut self.0[0];
        if followed.replace(selected) != Some(selected) {
            let mut figure = pane.figure();
            figure.follow(selected);
            pane.set_figure(figure);
        }
    }

    fn put(&mut self, figure: AnyFigure, selected: Lattice) {
        self.bring_to_front(figure.kind());
        // A figure that shows no lattice gives way only to the next one that is selected.
        self.0[0].followed = (figure.focus() == Focus::Nothing).then_some(selected);
        self.current_mut().set_figure(figure);
    }

    /// Shows a checked figure, and selects its lattice.
    pub fn show(&mut self, figure: AnyFigure, selection: &mut Selection) {
        selection.focus_on(figure.focus());
        self.put(figure, selection.lattice());
        self.follow(selection.lattice());
    }
}
