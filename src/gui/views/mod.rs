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
mod variations;

use egui::Ui;
use serde::{Deserialize, Serialize};

use crate::{
    figures::{AnyFigure, CountsFigure, Drawing, FractionFigure, sail::SailLook},
    gui::model::{Selection, ViewContext, ViewId},
    math::Filter,
};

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
    pub fn required_filter(&self, view: ViewId) -> Option<Filter> {
        (view == ViewId::Matrices).then(|| self.matrices.filter())
    }

    pub fn show(&mut self, ui: &mut Ui, view: ViewId, cx: &mut ViewContext) {
        if view != ViewId::Counts {
            self.counts.pause();
        }
        ui.push_id(view.name(), |ui| match view {
            ViewId::Lattice => self.lattice.show(ui, cx, &mut self.sail),
            ViewId::Gallery => self.gallery.show(ui, cx),
            ViewId::Matrices => self.matrices.show(ui, cx, &mut self.sail),
            ViewId::Reduce => self.reduce.show(ui, cx),
            ViewId::Counts => self.counts.show(ui, cx),
            ViewId::Fractions => self.fractions.show(ui, cx),
            ViewId::Variations => self.variations.show(ui, cx),
        });
    }

    /// `None` while the view has no picture.
    pub fn drawing(&mut self, view: ViewId, selection: &Selection) -> Option<Drawing> {
        match view {
            ViewId::Lattice | ViewId::Matrices => {
                Drawing::at_once(self.sail.at(selection.lattice()).clone())
            }
            ViewId::Gallery => Drawing::at_once(self.gallery.figure(selection.all())),
            ViewId::Reduce => Drawing::at_once(self.reduce.figure()),
            ViewId::Counts => self.counts.drawing(),
            ViewId::Fractions => Drawing::at_once(self.fractions.figure.clone()),
            ViewId::Variations => self.variations.drawing(selection.n()),
        }
    }

    /// Sets up the view that shows a checked figure, and names it.
    pub fn restore(&mut self, figure: AnyFigure, selection: &mut Selection) -> ViewId {
        match figure {
            AnyFigure::Sail(figure) => {
                selection.select(figure.lattice);
                self.sail = sail_pane::SailPane::new(figure.look, figure.lattice);
                ViewId::Lattice
            }
            AnyFigure::Gallery(figure) => {
                self.gallery.restore(&figure, selection);
                ViewId::Gallery
            }
            AnyFigure::Reduce(figure) => {
                self.reduce.restore(figure, selection);
                ViewId::Reduce
            }
            AnyFigure::Counts(figure) => {
                selection.set_index(figure.current.unwrap_or(figure.visible().first()));
                self.counts = counts::CountsView::new(CountsFigure {
                    current: Some(selection.n()),
                    ..figure
                });
                ViewId::Counts
            }
            AnyFigure::Fraction(figure) => {
                self.fractions = fractions::FractionsView::new(figure);
                ViewId::Fractions
            }
            AnyFigure::Rectangles(_)
            | AnyFigure::Dimension(_)
            | AnyFigure::Larger(_)
            | AnyFigure::Gaussian(_) => {
                self.variations.restore(figure, selection);
                ViewId::Variations
            }
        }
    }
}
