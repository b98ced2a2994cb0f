//! How a link names a picture, and what that shows when the link says no more.

use strum::VariantArray;

use crate::{
    figures::{AnyFigure, CountsFigure, FigureKind, ProofFigure, proof::ProofStep},
    frontend::view_id::ViewId,
    math::{Index, Lattice, Sublattices, examples},
    notation::quoted,
};

pub fn name(kind: FigureKind) -> &'static str {
    match kind {
        FigureKind::Gallery => "thumbnails",
        FigureKind::Fraction => "sail",
        FigureKind::Rectangles => "plus",
        other => other.into(),
    }
}

pub fn named(view: Option<&str>, picture: Option<&str>) -> Result<FigureKind, String> {
    let view = view.unwrap_or(ViewId::Lattice.into());
    let found = ViewId::VARIANTS.iter().find(|&id| <&str>::from(id) == view);
    let kinds = found.ok_or_else(|| format!("there is no view {}", quoted(view)))?.figures();
    let Some(picture) = picture else { return Ok(kinds[0]) };
    let kind = kinds.iter().copied().find(|&kind| name(kind) == picture);
    kind.ok_or_else(|| format!("this view has no picture {}", quoted(picture)))
}

/// A step of the proof has an example of its own, as in `render proof`.
pub fn usual_lattice(n: Index, step: Option<ProofStep>) -> Lattice {
    step.map_or_else(|| examples::usual(n), |step| step.example(&Sublattices::new(n)))
}

pub fn usual_figure(kind: FigureKind, lattice: Lattice, step: Option<ProofStep>) -> AnyFigure {
    let mut figure = match step {
        Some(step) => ProofFigure::new(step, lattice).into(),
        // In a link, the range does not move to n.
        None if kind == FigureKind::Counts => {
            CountsFigure { current: Some(lattice.index()), ..CountsFigure::default() }.into()
        }
        None => kind.default_figure(),
    };
    figure.follow(lattice);
    figure
}
