//! The plot of one sail, with its framings and layers.

use std::collections::BTreeSet;

use egui::{CursorIcon, Ui};
use strum::VariantArray;

use super::sail_drag::{Drag, vector_at};
use crate::{
    figures::{
        SailFigure,
        sail::{Extra, Framing, Layer, SailLook},
    },
    gui::{
        model::{Command, ViewContext},
        style::{Icon, measures::LOW},
        widgets::{
            self, Button, Choice, Segment, menu,
            plot::{
                Plot, {self},
            },
        },
    },
    math::{Lattice, Vector},
    notation::{phrases, sentences},
    scene::Role,
    text::{Markup, ToText, text},
};

pub const FRAMINGS: [(Framing, &str); 3] =
    [(Framing::Whole, "Whole sail"), (Framing::Centre, "Centre"), (Framing::Log, "Log")];

/// `shown` is what the framing comes to, if that is automatic.
pub fn choose_framing(ui: &mut Ui, shown: Framing) -> Option<Framing> {
    let hints = [
        text!("From axis to axis."),
        text!("The part near the diagonal, which decides [good] or [bad]."),
        text!("Log axes, which show all corners of a huge [sail] at once."),
    ];
    let segments = FRAMINGS
        .into_iter()
        .zip(hints)
        .map(|((framing, name), hint)| Segment::new(framing, name).explained(hint));
    Choice::of("Framing", segments).show(ui, shown)
}

pub fn choose_best_fit(ui: &mut Ui, framing: Framing, shown: Framing) -> Option<Framing> {
    let mut is_automatic = framing == Framing::Auto;
    let hint = text!(
        "Choose by itself between the whole [sail], its centre and log axes: whichever shows $u$ and $v$ best."
    );
    let tick = widgets::explain(widgets::tick(ui, &mut is_automatic, "Best fit"), hint);
    tick.changed().then_some(if is_automatic { Framing::Auto } else { shown })
}

/// A tick for whether a set holds a value, or for whether it lacks it.
fn tick<T: Ord>(ui: &mut Ui, set: &mut BTreeSet<T>, value: T, name: impl ToText, is_held: bool) {
    let mut is_ticked = set.contains(&value) == is_held;
    if widgets::tick(ui, &mut is_ticked, name).changed() && !set.remove(&value) {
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
        Extra::Given => "The vectors that you gave",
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
            self.figure.look.given.clear();
        }
        if old != lattice
            && (self.figure.look.framing == Framing::Auto || old.index() != lattice.index())
        {
            self.figure.look.camera = None;
        }
    }

    /// Shows a lattice with the vectors by which it was given.
    pub fn show_given(&mut self, lattice: Lattice, given: Vec<Vector>) {
        self.follow(lattice);
        let look = &mut self.figure.look;
        (look.given, look.camera) = (given, None);
        look.extras.insert(Extra::Given);
    }

    fn frame(&mut self, framing: Framing) {
        let look = &mut self.figure.look;
        (look.framing, look.reach, look.camera) = (framing, None, None);
    }

    fn shown_framing(&self) -> Framing {
        self.figure.framing()
    }

    pub fn command(&mut self, command: Command, cx: &ViewContext) {
        if command == Command::NextFraming {
            self.frame(widgets::following(self.shown_framing(), &FRAMINGS));
        }
        self.figure.look.camera =
            plot::zoomed(command, self.figure.look.camera, || self.figure.picture(cx.canvas).view);
    }

    fn controls(&mut self, ui: &mut Ui, is_narrow: bool) {
        let (framing, shown) = (self.figure.look.framing, self.shown_framing());
        let mut chosen = if is_narrow { None } else { choose_framing(ui, shown) };
        Button::icon(Icon::Layers, "Layers").menu(ui, |ui| {
            if is_narrow {
                chosen = choose_framing(ui, shown);
            }
            chosen = choose_best_fit(ui, framing, shown).or(chosen);
            menu::section(ui, "Show");
            for &layer in Layer::VARIANTS {
                tick(ui, &mut self.figure.look.hidden, layer, layer_name(layer), false);
            }
            let has_given = !self.figure.look.given.is_empty();
            for &extra in
                Extra::VARIANTS.iter().filter(|&&extra| extra != Extra::Given || has_given)
            {
                tick(ui, &mut self.figure.look.extras, extra, extra_name(extra), true);
            }
        });
        if let Some(framing) = chosen {
            self.frame(framing);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let lattice = self.figure.lattice;
        let description = text!(
            "{} {}",
            sentences::outcome(lattice.kind()) + ".",
            sentences::reason(lattice.kind())
        );
        let plot = Plot::new(text!("[Sail] of {}", phrases::basis(lattice)), description)
            .with_zoom_buttons(true)
            .with_top_taken(true);
        let rect = plot.show(ui, cx, |canvas, cx| {
            let room = canvas.room;
            if let Some(grip) = canvas.grabbed() {
                self.drag = Drag::begin(&self.figure, &self.figure.picture(room).view, grip);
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
                SailFigure { lattice, look: SailLook { camera, ..look.clone() } }.picture(room)
            });
            if canvas
                .pointer()
                .is_some_and(|pointer| vector_at(&self.figure, &picture.view, pointer).is_some())
            {
                canvas.cursor(CursorIcon::Grab);
            }

            for (point, role) in lattice.kind().rows().into_iter().zip([Role::U, Role::V]) {
                if !look.hidden.contains(&Layer::Basis) {
                    canvas.halo(&picture.view, picture.view.place(point.into()), role);
                }
            }
            canvas.shows((lattice, self.shown_framing() as u8), picture.view);
            canvas.name_point(&mut picture);
            picture.scene
        });
        plot::controls(ui, cx, rect, |ui, _| self.controls(ui, rect.width() < LOW));
    }
}
