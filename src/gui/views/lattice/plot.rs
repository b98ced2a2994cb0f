//! The plot of one sail, with its framings and layers.

use egui::{CursorIcon, Ui};
use strum::VariantArray;

use super::{
    SailPane, ask,
    drag::{Drag, vector_at},
    light::light,
};
use crate::{
    figures::{
        Figure, SailFigure,
        framing::Framing,
        sail::{Extra, Layer, SailLook},
    },
    gui::{
        model::{Command, KeyUse, ViewContext},
        style::{Icon, measures::LOW},
        views::framing::{FRAMINGS, choose_framing},
        widgets::{
            self, Button, layers,
            plot::{self, Plot},
        },
    },
    notation::{phrases, sentences},
    scene::Role,
    text::text,
};

impl SailPane {
    fn frame(&mut self, framing: Framing) {
        let look = &mut self.figure.look;
        look.framing = framing;
        look.range = None;
        look.reach = None;
        look.camera = None;
    }

    pub(super) fn steer(&mut self, command: Command, cx: &ViewContext) {
        if command == Command::NextFraming && !cx.is_asking {
            self.frame(widgets::following(self.figure.look.framing, &FRAMINGS));
        }
        self.figure.look.camera = plot::zoomed(command, self.figure.look.camera, || {
            self.figure.picture(&(), cx.canvas).view
        });
    }

    fn controls(&mut self, ui: &mut Ui, is_narrow: bool) {
        let SailLook { framing, range, .. } = self.figure.look;

        let mut chosen = if is_narrow { None } else { choose_framing(ui, framing, range) };
        Button::icon(Icon::Layers, "Layers").menu(ui, |ui| {
            if is_narrow {
                chosen = choose_framing(ui, framing, range);
            }

            widgets::menu_section(ui, "Show");
            let SailLook { hidden, extras, given, .. } = &mut self.figure.look;
            // The eye in the top bar is for the answer.
            layers::layers(
                ui,
                hidden,
                Layer::VARIANTS.iter().copied().filter(|&layer| layer != Layer::Answer),
            );
            layers::extras(
                ui,
                extras,
                Extra::VARIANTS
                    .iter()
                    .copied()
                    .filter(|&extra| extra != Extra::Given || !given.is_empty()),
            );
        });
        if let Some(framing) = chosen {
            self.frame(framing);
        }
    }

    pub(super) fn plot(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let lattice = self.figure.lattice;
        let description = text!(
            "{} {}",
            sentences::outcome(lattice.kind()) + ".",
            sentences::reason(lattice.kind())
        );
        let is_picking = self.figure.hides_answer();
        let description = if is_picking {
            text!("{} {}", ask::question(lattice), ask::BY_KEYS)
        } else {
            description
        };
        let plot = Plot::new(text!("[Sail] of {}", phrases::basis(lattice)), description)
            .with_keys(if is_picking { KeyUse::Picking } else { KeyUse::Nothing })
            .with_zoom_buttons(true)
            .with_top_taken(true);
        let rect = plot.show(ui, cx, |canvas, cx| {
            let room = canvas.room;
            if let Some(grip) = canvas.grabbed().filter(|_| !cx.is_asking) {
                self.drag = Drag::begin(&self.figure, &self.figure.picture(&(), room).view, grip);
            }
            if let Some(drag) = self.drag.take_if(|_| canvas.is_pinched()) {
                drag.undo(cx);
            }
            if let Some(drag) = &mut self.drag {
                let picture = drag.follow(canvas, cx);
                if !canvas.response.dragged() {
                    drag.release(cx);
                    self.drag = None;
                }
                return picture.scene;
            }
            let figure = self.figure.clone();
            let mut picture = canvas.steered(&mut self.figure.look.camera, |camera| {
                SailFigure { look: SailLook { camera, ..figure.look.clone() }, ..figure.clone() }
                    .picture(&(), room)
            });
            canvas.shows((lattice, self.figure.look.framing as u8), picture.view);
            if is_picking {
                if let Some(point) = self.cursor.pick(canvas, &mut picture, lattice) {
                    cx.edit(move |figure: &mut SailFigure| figure.attempt.pick(lattice, point));
                }
                canvas.name_point(&mut picture);
                return picture.scene;
            }

            if !cx.is_asking
                && canvas.pointer().is_some_and(|pointer| {
                    vector_at(&self.figure, &picture.view, pointer).is_some()
                })
            {
                canvas.cursor(CursorIcon::Grab);
            }

            for (point, role) in lattice.kind().vectors().into_iter().zip([Role::U, Role::V]) {
                if Layer::Basis.is_shown(&figure.look.hidden) {
                    canvas.halo(&picture.view, picture.view.place(point.into()), role);
                }
            }
            if let Some(link) = self.lit {
                light(canvas, &picture, lattice, link);
            }
            canvas.name_point(&mut picture);
            picture.scene
        });
        if is_picking {
            self.cursor.announce(ui, lattice);
        }
        // A framing would show where to look.
        if !cx.is_asking {
            plot::controls(ui, cx, rect, |ui, _| self.controls(ui, rect.width() < LOW));
        }
    }
}
