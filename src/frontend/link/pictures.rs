//! The pictures of each view, and what each shows when a link says no more.

use super::Error;
use crate::{
    figures::{
        AnyFigure, CellsFigure, CountsFigure, DimensionFigure, FractionFigure, GalleryFigure,
        GaussianFigure, LargerFigure, MachineFigure, ProofFigure, RectanglesFigure, ReduceFigure,
        SailFigure, ShapesFigure, StarFigure, machine,
        proof::ProofStep,
        sail::{Framing, SailLook},
    },
    math::{Dimension, Filter, Index, LargerMatrix, Lattice, Plus, Sublattices, examples},
    notation::quoted,
};

/// A larger gallery is drawn in part.
const THUMBNAILS: u64 = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Picture {
    pub view: &'static str,
    pub name: &'static str,
    /// As the figure spec names it.
    pub kind: &'static str,
}

const fn picture(view: &'static str, name: &'static str, kind: &'static str) -> Picture {
    Picture { view, name, kind }
}

/// The first of a view is its default.
const PICTURES: [Picture; 14] = [
    picture("lattice", "sail", "sail"),
    picture("proof", "proof", "proof"),
    picture("gallery", "thumbnails", "gallery"),
    picture("gallery", "cells", "cells"),
    picture("gallery", "shapes", "shapes"),
    picture("matrices", "star", "star"),
    picture("reduce", "reduce", "reduce"),
    picture("counts", "counts", "counts"),
    picture("fractions", "sail", "fraction"),
    picture("fractions", "machine", "machine"),
    picture("variations", "plus", "rectangles"),
    picture("variations", "dimension", "dimension"),
    picture("variations", "larger", "larger"),
    picture("variations", "gaussian", "gaussian"),
];

impl Picture {
    pub fn named(view: Option<&str>, name: Option<&str>) -> Result<Self, Error> {
        let view = view.unwrap_or(PICTURES[0].view);
        let mut of_view = PICTURES.into_iter().filter(|picture| picture.view == view).peekable();
        if of_view.peek().is_none() {
            return Err(Error::Unread(format!("there is no view {}", quoted(view))));
        }
        of_view.find(|picture| name.is_none_or(|name| picture.name == name)).ok_or_else(|| {
            Error::Unread(format!("this view has no picture {}", quoted(name.unwrap_or_default())))
        })
    }

    pub fn of(figure: &AnyFigure) -> Self {
        let kind: &str = figure.into();
        PICTURES
            .into_iter()
            .find(|picture| picture.kind == kind)
            .expect("a test finds each figure here")
    }

    pub fn is_first_of_its_view(self) -> bool {
        PICTURES.into_iter().find(|picture| picture.view == self.view) == Some(self)
    }

    pub fn uses_n(self) -> bool {
        self.view != "fractions" && !["larger", "gaussian"].contains(&self.kind)
    }

    pub fn shows_lattice(self) -> bool {
        !["counts", "fractions", "variations"].contains(&self.view)
    }

    /// The one that `render` draws for this n.
    pub fn usual_lattice(self, n: Index, step: Option<ProofStep>) -> Lattice {
        let all = Sublattices::new(n);
        match self.kind {
            "proof" => step.unwrap_or(ProofStep::Question).example(&all),
            "star" => all.similar_to(examples::GOOD, Filter::Good),
            _ => all.similar_to(examples::GOOD, Filter::All),
        }
    }

    /// `None` past the limit of its n.
    pub fn usual_figure(self, lattice: Lattice, step: Option<ProofStep>) -> Option<AnyFigure> {
        let (n, selected) = (lattice.index(), Some(lattice));
        let FractionFigure { theta, terms, .. } = FractionFigure::default();
        Some(match self.kind {
            "proof" => ProofFigure::new(step.unwrap_or(ProofStep::Question), lattice).into(),
            "gallery" => {
                GalleryFigure { n, skip: 0, limit: Some(THUMBNAILS), framing: Framing::Auto }.into()
            }
            "cells" => CellsFigure { n, selected, zoom: None }.into(),
            "shapes" => ShapesFigure { n, filter: Filter::All, selected, camera: None }.into(),
            "star" => StarFigure { lattice, coprime: false, camera: None }.into(),
            "reduce" => {
                let input = lattice.diagonal_form().basis();
                ReduceFigure { input, runs: Vec::new(), storyboard: false, camera: None }.into()
            }
            "counts" => CountsFigure { current: Some(n), ..CountsFigure::default() }.into(),
            "fraction" => FractionFigure::default().into(),
            "machine" => {
                MachineFigure { theta, matrix: machine::doubling(), terms, step: 0 }.into()
            }
            "rectangles" => RectanglesFigure { solution: Plus::new(n).ok()?.squarest() }.into(),
            "dimension" => DimensionFigure { n, dimension: Dimension::SPACE }.into(),
            "larger" => LargerFigure { matrix: LargerMatrix::square_family(0) }.into(),
            "gaussian" => GaussianFigure::default().into(),
            _ => SailFigure { lattice, look: SailLook::default() }.into(),
        })
    }
}
