//! The plot of one sail, with its framings and layers.

use egui::{CursorIcon, Ui};
use strum::VariantArray;

use super::{
    inspector,
    sail_drag::{Drag, vector_at},
};
use crate::{
    figures::{
        SailFigure,
        sail::{Extra, Framing, Layer, SailLook},
    },
    gui::{
        model::{Command, ViewContext},
        widgets::{
            self,
            plot::{self},
        },
    },
    math::Lattice,
    notation::phrases,
    text::{Markup, text},
};

const FRAMINGS: [(Framing, &str); 3] =
    [(Framing::Whole, "Whole sail"), (Framing::Centre, "Centre"), (Framing::Log, "Log axes")];

/// The framing buttons. `shown` is what `framing` comes to, if that is automatic.
pub fn choose_framing(ui: &mut Ui, framing: Framing, shown: Framing) -> Option<Framing> {
    let chosen = widgets::choice(ui, shown, &FRAMINGS);
    let mut is_automatic = framing == Framing::Auto;
    let hint = text!(
        "Choose by itself between the whole [sail], its centre near the diagonal, and log axes: whichever shows $u$ and $v$ best."
    );
    if widgets::explain(ui.checkbox(&mut is_automatic, "Best fit"), hint).changed() {
        return Some(if is_automatic { Framing::Auto } else { shown });
    }
    chosen
}

/// The framing that the key asks for, if it was pressed.
pub fn framing_by_key(cx: &ViewContext, shown: Framing) -> Option<Framing> {
    cx.pressed(Command::NextFraming).then(|| widgets::following(shown, &FRAMINGS))
}

const fn layer_name(layer: Layer) -> Markup {
    Markup(match layer {
        Layer::Grid => "Points of ℤ²",
        Layer::Lattice => "Lattice points",
        Layer::Hull => "Convex hull",
        Layer::Sail => "Sail",
        Layer::Diagonal => "Diagonal",
        Layer::Basis => "Arrows $u$ and $v$",
        Layer::Labels => "Labels",
        Layer::Axes => "Axes",
        Layer::Legend => "Legend",
    })
}

const fn extra_name(extra: Extra) -> &'static str {
    match extra {
        Extra::Title => "Title",
        Extra::Terms => "Hirzebruch–Jung terms",
        Extra::ShortBasis => "Shortest basis",
    }
}

pub struct SailPane {
    pub figure: SailFigure,
    drag: Option<Drag>,
}

impl SailPane {
    pub const fn new(look: SailLook, lattice: Lattice) -> Self {
        Self { figure: SailFigure { lattice, look }, drag: None }
    }

    /// The figure for a lattice. A chosen framing keeps its zoom among the lattices of one n.
    pub fn at(&mut self, lattice: Lattice) -> &SailFigure {
        let old = std::mem::replace(&mut self.figure.lattice, lattice);
        if old != lattice {
            self.figure.look.reach = None;
        }
        if old != lattice
            && (self.figure.look.framing == Framing::Auto || old.index() != lattice.index())
        {
            self.figure.look.camera = None;
        }
        &self.figure
    }

    fn controls(&mut self, ui: &mut Ui) {
        let lattice = self.figure.lattice;
        let look = &mut self.figure.look;
        if let Some(framing) = choose_framing(ui, look.framing, look.framing.resolved(lattice)) {
            (look.framing, look.reach, look.camera) = (framing, None, None);
        }
        widgets::menu(ui, "Layers", |ui| {
            for &layer in Layer::VARIANTS {
                let mut is_shown = !look.hidden.contains(&layer);
                if ui.checkbox(&mut is_shown, widgets::caption(layer_name(layer))).changed()
                    && !look.hidden.remove(&layer)
                {
                    look.hidden.insert(layer);
                }
            }
            ui.separator();
            for &extra in Extra::VARIANTS {
                let mut is_shown = look.extras.contains(&extra);
                if ui.checkbox(&mut is_shown, extra_name(extra)).changed()
                    && !look.extras.remove(&extra)
                {
                    look.extras.insert(extra);
                }
            }
        });
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, with_verdict: bool) {
        let lattice = self.at(cx.selection.lattice()).lattice;
        if let Some(framing) = framing_by_key(cx, self.figure.look.framing.resolved(lattice)) {
            let look = &mut self.figure.look;
            (look.framing, look.reach, look.camera) = (framing, None, None);
        }
        if with_verdict && widgets::is_low(ui) && !cx.is_presenting {
            egui::Sides::new().shrink_left().show(
                ui,
                |ui| inspector::one_line(ui, lattice, false),
                |ui| {
                    widgets::menu(ui, "Framing", |ui| self.controls(ui));
                },
            );
        } else {
            if with_verdict {
                inspector::one_line(ui, lattice, cx.is_presenting);
            }
            widgets::introduction(ui, cx, cx.view.explanation());
            widgets::toolbar(ui, cx, |ui, _| self.controls(ui));
        }
        plot::show(ui, cx, text!("[Sail] of {}", phrases::basis(lattice)), |canvas, cx| {
            let size = canvas.size;
            if let Some(grip) = canvas.grabbed() {
                self.drag = Drag::begin(&self.figure, &self.figure.picture(size).view, grip);
            }
            if let Some(drag) = &mut self.drag {
                let picture = drag.follow(canvas, cx);
                if !canvas.response.dragged() {
                    drag.release(cx);
                    self.drag = None;
                    canvas.response.ctx.request_repaint();
                }
                return picture.scene;
            }
            let look = self.figure.look.clone();
            let mut picture = canvas.steered(&mut self.figure.look.camera, |camera| {
                SailFigure { lattice, look: SailLook { camera, ..look.clone() } }.picture(size)
            });
            if canvas
                .pointer()
                .is_some_and(|pointer| vector_at(&self.figure, &picture.view, pointer).is_some())
            {
                canvas.cursor(CursorIcon::Grab);
            }

            canvas.name_point(&mut picture);
            picture.scene
        });
    }
}
