//! The plot of one sail, with its framings and layers.

use std::collections::BTreeSet;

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
    text::{Markup, ToText, text},
};

pub const FRAMINGS: [(Framing, &str); 3] =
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

/// A tick for whether a set holds a value, or for whether it lacks it.
fn tick<T: Ord>(ui: &mut Ui, set: &mut BTreeSet<T>, value: T, name: impl ToText, is_held: bool) {
    let mut is_ticked = set.contains(&value) == is_held;
    if ui.checkbox(&mut is_ticked, widgets::caption(name)).changed() && !set.remove(&value) {
        set.insert(value);
    }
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

    /// A chosen framing keeps its zoom among the lattices of one n.
    pub fn follow(&mut self, lattice: Lattice) {
        let old = std::mem::replace(&mut self.figure.lattice, lattice);
        if old != lattice {
            self.figure.look.reach = None;
        }
        if old != lattice
            && (self.figure.look.framing == Framing::Auto || old.index() != lattice.index())
        {
            self.figure.look.camera = None;
        }
    }

    fn frame(&mut self, framing: Framing) {
        let look = &mut self.figure.look;
        (look.framing, look.reach, look.camera) = (framing, None, None);
    }

    fn shown_framing(&self) -> Framing {
        self.figure.look.framing.resolved(self.figure.lattice)
    }

    pub fn command(&mut self, command: Command, cx: &ViewContext) {
        if command == Command::NextFraming {
            self.frame(widgets::following(self.shown_framing(), &FRAMINGS));
        }
        self.figure.look.camera =
            plot::zoomed(command, self.figure.look.camera, || self.figure.picture(cx.canvas).view);
    }

    fn controls(&mut self, ui: &mut Ui) {
        if let Some(framing) = choose_framing(ui, self.figure.look.framing, self.shown_framing()) {
            self.frame(framing);
        }
        widgets::menu(ui, "Layers", |ui| {
            for &layer in Layer::VARIANTS {
                tick(ui, &mut self.figure.look.hidden, layer, layer_name(layer), false);
            }
            ui.separator();
            for &extra in Extra::VARIANTS {
                tick(ui, &mut self.figure.look.extras, extra, extra_name(extra), true);
            }
        });
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, with_verdict: bool) {
        let lattice = self.figure.lattice;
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
