//! The views, one for each tab.

mod browser;
mod cloud_pane;
mod counts;
mod fractions;
mod gallery;
mod inspector;
mod lattice;
mod lattice_list;
mod matrices;
mod proof;
mod reduce;
mod sail_drag;
mod sail_pane;
mod variations;
mod view;

use serde::{Deserialize, Serialize};

pub use self::view::View;
use self::{fractions::FractionsPicture, gallery::GalleryPicture, variations::VariationFigure};
use super::model::{Selection, ViewContext, ViewId};
use crate::{
    figures::{AnyFigure, CountsFigure, ProofFigure, sail::SailLook},
    math::{Lattice, Vector},
};

/// The part of the settings that belongs to the views.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ViewSettings {
    sail: SailLook,
    proof: Option<ProofFigure>,
    gallery: gallery::GallerySettings,
    matrices: matrices::MatricesSettings,
    reduce: reduce::ReduceSettings,
    counts: CountsFigure,
    fractions: fractions::FractionsSettings,
    variations: variations::VariationsSettings,
}

pub struct Views {
    /// The view of the last frame.
    shown: Option<ViewId>,
    lattice: lattice::LatticeView,
    proof: proof::ProofView,
    gallery: gallery::GalleryView,
    matrices: matrices::MatricesView,
    reduce: reduce::ReduceView,
    counts: counts::CountsView,
    fractions: fractions::FractionsView,
    variations: variations::VariationsView,
}

impl Views {
    pub fn new(settings: ViewSettings, selection: &Selection) -> Self {
        Self {
            shown: None,
            lattice: lattice::LatticeView::new(sail_pane::SailPane::new(
                settings.sail,
                selection.lattice(),
            )),
            proof: proof::ProofView::new(settings.proof, selection.lattice()),
            gallery: gallery::GalleryView::new(settings.gallery),
            matrices: matrices::MatricesView::new(settings.matrices),
            reduce: reduce::ReduceView::new(settings.reduce, selection.lattice()),
            counts: counts::CountsView::new(settings.counts),
            fractions: fractions::FractionsView::new(settings.fractions),
            variations: variations::VariationsView::new(settings.variations),
        }
    }

    pub fn show_given(&mut self, lattice: Lattice, vectors: Vec<Vector>) {
        self.lattice.sail.show_given(lattice, vectors);
    }

    pub fn settings(&self) -> ViewSettings {
        ViewSettings {
            sail: self.lattice.settings(),
            proof: Some(self.proof.settings()),
            gallery: self.gallery.settings(),
            matrices: self.matrices.settings(),
            reduce: self.reduce.settings(),
            counts: self.counts.settings(),
            fractions: self.fractions.settings(),
            variations: self.variations.settings(),
        }
    }

    pub(super) fn get(&mut self, id: ViewId) -> &mut dyn View {
        match id {
            ViewId::Lattice => &mut self.lattice,
            ViewId::Proof => &mut self.proof,
            ViewId::Gallery => &mut self.gallery,
            ViewId::Matrices => &mut self.matrices,
            ViewId::Reduce => &mut self.reduce,
            ViewId::Counts => &mut self.counts,
            ViewId::Fractions => &mut self.fractions,
            ViewId::Variations => &mut self.variations,
        }
    }

    /// The view that is to be shown, brought up to date.
    pub fn current(&mut self, cx: &mut ViewContext) -> &mut dyn View {
        if let Some(before) = self.shown.replace(cx.view).filter(|&before| before != cx.view) {
            self.get(before).on_hide();
        }
        let view = self.get(cx.view);
        view.update(cx);
        view
    }

    /// Sets up the view that shows a checked figure, and names it.
    pub fn restore(&mut self, figure: AnyFigure, selection: &mut Selection) -> ViewId {
        let mut variation = |figure: VariationFigure, selection: &mut Selection| {
            self.variations.restore(figure, selection);
            ViewId::Variations
        };
        match figure {
            AnyFigure::Sail(figure) => {
                self.lattice.restore(figure, selection);
                ViewId::Lattice
            }
            AnyFigure::Proof(figure) => {
                self.proof.restore(figure, selection);
                ViewId::Proof
            }
            AnyFigure::Gallery(figure) => {
                self.gallery.restore(GalleryPicture::Thumbnails(figure), selection);
                ViewId::Gallery
            }
            AnyFigure::Cells(figure) => {
                self.gallery.restore(GalleryPicture::Cells(figure), selection);
                ViewId::Gallery
            }
            AnyFigure::Shapes(figure) => {
                self.gallery.restore(GalleryPicture::Shapes(figure), selection);
                ViewId::Gallery
            }
            AnyFigure::Star(figure) => {
                self.matrices.restore(figure, selection);
                ViewId::Matrices
            }
            AnyFigure::Reduce(figure) => {
                self.reduce.restore(figure, selection);
                ViewId::Reduce
            }
            AnyFigure::Counts(figure) => {
                self.counts.restore(figure, selection);
                ViewId::Counts
            }
            AnyFigure::Fraction(figure) => {
                self.fractions.restore(FractionsPicture::Sail(figure), selection);
                ViewId::Fractions
            }
            AnyFigure::Machine(figure) => {
                self.fractions.restore(FractionsPicture::Machine(figure), selection);
                ViewId::Fractions
            }
            AnyFigure::Rectangles(figure) => {
                variation(VariationFigure::Rectangles(figure), selection)
            }
            AnyFigure::Dimension(figure) => {
                variation(VariationFigure::Dimension(figure), selection)
            }
            AnyFigure::Larger(figure) => variation(VariationFigure::Larger(figure), selection),
            AnyFigure::Gaussian(figure) => variation(VariationFigure::Gaussian(figure), selection),
        }
    }
}
