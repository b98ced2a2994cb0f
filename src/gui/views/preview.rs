//! The strip under an overview that shows the lattice under the pointer, where it covers nothing.

use egui::{Sense, Ui, vec2};

use super::inspector::badge;
use crate::{
    figures::sail::{Layer, extent, thumbnail},
    gui::{
        model::ViewContext,
        style::{ROW, STRONG},
        widgets::{self, paint},
    },
    math::Lattice,
    notation::phrases,
    scene::{Axes, Font, Role},
    text::{ToText, text},
};

const SIDE: f32 = 62.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hover {
    pub lattice: Lattice,
    /// How many lattices are at that place.
    pub sharing: usize,
    /// Whether further clicks select the others.
    pub takes_turns: bool,
}

/// Text that never wraps, so that the picture above keeps its height.
pub fn line(ui: &mut Ui, text: impl ToText, font: Font, role: Role) {
    ui.allocate_ui(vec2(ui.available_width(), 17.0), |ui| {
        ui.set_height(17.0);
        widgets::line(ui, text, font, role);
    });
}

/// With nothing under the pointer, it shows the selected lattice.
pub fn show(ui: &mut Ui, cx: &ViewContext, hover: Option<Hover>) {
    let lattice = hover.map_or(cx.selection.lattice(), |hover| hover.lattice);
    let (kind, form) = (lattice.kind(), lattice.diagonal_form());
    let (mark, role) = badge(kind);
    let outcome = text!(
        "{}: {mark} {}",
        if hover.is_some() { "Here" } else { "Selected" },
        phrases::outcome(kind),
        mark
    );
    let hint = match hover {
        Some(Hover { sharing, takes_turns: true, .. }) => {
            text!("{sharing} share this dot: click again for the next.", sharing)
        }
        Some(Hover { sharing: sharing @ 2.., .. }) => {
            text!("One of {} at this pixel. Zoom in to part them.", sharing)
        }
        Some(_) => text!("Click to select it."),
        None => text!("Point at the picture for another. Enter opens this one."),
    };
    widgets::footer(ui, |ui| {
        if widgets::is_low(ui) || cx.is_presenting {
            return line(ui, &outcome, STRONG, role);
        }
        ui.horizontal_top(|ui| {
            let (rect, _) = ui.allocate_exact_size(vec2(SIDE, SIDE), Sense::hover());
            let far = extent(kind.vectors());
            let shows = |layer: Layer| !matches!(layer, Layer::Grid | Layer::Labels);
            paint::scene(
                ui,
                &thumbnail(
                    lattice,
                    SIDE.into(),
                    Axes::Linear,
                    1.6 * far.x.max(far.y) as f64,
                    &shows,
                ),
                rect.min,
            );
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 3.0;
                line(ui, &outcome, STRONG, role);
                line(
                    ui,
                    text!(
                        "{},  $e = {}$,  {}",
                        phrases::span(lattice),
                        form.e(),
                        lattice.form().shape().name()
                    ),
                    ROW,
                    Role::Ink,
                );
                line(ui, &hint, ROW, Role::Muted);
            });
        });
    });
}
