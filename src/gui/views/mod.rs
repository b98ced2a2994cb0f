//! The seven views. Each draws from the shared selection, and sends messages to change it.

mod counts;
mod fractions;
mod gallery;
mod inspector;
mod lattice;
mod lattice_list;
mod matrices;
mod reduce;
mod sail_pane;
mod scope;
mod variations;

use egui::Ui;
pub use scope::{Message, Scope};
use serde::{Deserialize, Serialize};

use super::selection::Selection;
use crate::{
    figures::{AnyFigure, CountsFigure, Drawing, FractionFigure, sail::SailLook},
    math::Filter,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum View {
    Lattice,
    Gallery,
    Matrices,
    Reduce,
    Counts,
    Fractions,
    Variations,
}

impl View {
    pub const ALL: [Self; 7] = [
        Self::Lattice,
        Self::Gallery,
        Self::Matrices,
        Self::Reduce,
        Self::Counts,
        Self::Fractions,
        Self::Variations,
    ];

    pub const fn name(self) -> &'static str {
        ["Lattice", "Gallery", "Matrices", "Reduce", "Counts", "Fractions", "Variations"]
            [self as usize]
    }

    pub const fn explanation(self) -> &'static str {
        match self {
            Self::Lattice => {
                "Each sublattice of index n, with its sail: the edge of the hull of its points."
            }
            Self::Gallery => {
                "One row for each order e of (1, 1) in ℤ²/Λ. The good lattices of a row are one term of the theorem."
            }
            Self::Matrices => {
                "R(n), the Euclid-reduced matrices of determinant n: one for each good lattice."
            }
            Self::Reduce => {
                "Subtract a row or column from the other until no step is left. The order matters."
            }
            Self::Counts => "How the counts grow with n. Click a value to go to its n.",
            Self::Fractions => {
                "A sail is a continued fraction: its corners are the convergents of the slope θ."
            }
            Self::Variations => {
                "The paper’s side roads: ab + cd, higher dimensions, larger matrices, Gaussian integers."
            }
        }
    }
}

/// The part of the settings that belongs to the views.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Remembered {
    sail: SailLook,
    gallery: gallery::Options,
    matrices: matrices::Options,
    reduce: reduce::Options,
    counts: CountsFigure,
    fractions: FractionFigure,
    variations: variations::Options,
}

pub struct Views {
    /// The Lattice and Matrices views share their plot.
    sail: sail_pane::SailPane,
    lattice: lattice::LatticeView,
    gallery: gallery::GalleryView,
    matrices: matrices::MatricesView,
    reduce: reduce::ReduceView,
    counts: counts::CountsView,
    fractions: fractions::FractionsView,
    variations: variations::VariationsView,
}

impl Views {
    pub fn new(remembered: Remembered, selection: &Selection) -> Self {
        Self {
            sail: sail_pane::SailPane::new(remembered.sail, selection.lattice()),
            lattice: lattice::LatticeView::default(),
            gallery: gallery::GalleryView::new(remembered.gallery),
            matrices: matrices::MatricesView::new(remembered.matrices),
            reduce: reduce::ReduceView::new(remembered.reduce, selection.lattice()),
            counts: counts::CountsView::new(remembered.counts),
            fractions: fractions::FractionsView::new(remembered.fractions),
            variations: variations::VariationsView::new(remembered.variations),
        }
    }

    pub fn remembered(&self) -> Remembered {
        Remembered {
            sail: self.sail.figure.look.clone(),
            gallery: self.gallery.options,
            matrices: self.matrices.options,
            reduce: self.reduce.options(),
            counts: self.counts.figure.clone(),
            fractions: self.fractions.figure.clone(),
            variations: self.variations.options(),
        }
    }

    /// The only lattices that a view can show.
    pub fn required_filter(&self, view: View) -> Option<Filter> {
        (view == View::Matrices).then(|| self.matrices.filter())
    }

    pub fn show(&mut self, ui: &mut Ui, view: View, scope: &mut Scope) {
        if view != View::Counts {
            self.counts.pause();
        }
        ui.push_id(view.name(), |ui| match view {
            View::Lattice => self.lattice.show(ui, scope, &mut self.sail),
            View::Gallery => self.gallery.show(ui, scope),
            View::Matrices => self.matrices.show(ui, scope, &mut self.sail),
            View::Reduce => self.reduce.show(ui, scope),
            View::Counts => self.counts.show(ui, scope),
            View::Fractions => self.fractions.show(ui, scope),
            View::Variations => self.variations.show(ui, scope),
        });
    }

    /// `None` while the view has no picture.
    pub fn drawing(&mut self, view: View, selection: &Selection) -> Option<Drawing> {
        match view {
            View::Lattice | View::Matrices => {
                Drawing::at_once(self.sail.at(selection.lattice()).clone())
            }
            View::Gallery => Drawing::at_once(self.gallery.figure(selection.all())),
            View::Reduce => Drawing::at_once(self.reduce.figure()),
            View::Counts => self.counts.drawing(),
            View::Fractions => Drawing::at_once(self.fractions.figure.clone()),
            View::Variations => self.variations.drawing(selection.n()),
        }
    }

    /// Sets up the view that shows a checked figure, and names it.
    pub fn restore(&mut self, figure: AnyFigure, selection: &mut Selection) -> View {
        match figure {
            AnyFigure::Sail(figure) => {
                selection.select(figure.lattice);
                self.sail = sail_pane::SailPane::new(figure.look, figure.lattice);
                View::Lattice
            }
            AnyFigure::Gallery(figure) => {
                self.gallery.restore(&figure, selection);
                View::Gallery
            }
            AnyFigure::Reduce(figure) => {
                self.reduce.restore(figure, selection);
                View::Reduce
            }
            AnyFigure::Counts(figure) => {
                selection.set_index(figure.current.unwrap_or(figure.visible().first()));
                self.counts = counts::CountsView::new(CountsFigure {
                    current: Some(selection.n()),
                    ..figure
                });
                View::Counts
            }
            AnyFigure::Fraction(figure) => {
                self.fractions = fractions::FractionsView::new(figure);
                View::Fractions
            }
            AnyFigure::Rectangles(_)
            | AnyFigure::Dimension(_)
            | AnyFigure::Larger(_)
            | AnyFigure::Gaussian(_) => {
                self.variations.restore(figure, selection);
                View::Variations
            }
        }
    }
}
