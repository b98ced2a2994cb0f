//! The sail of a slope, beside its convergents.

use std::sync::Arc;

use egui::{CursorIcon, Ui};

use super::{Number, NumberFields, PANEL, PICTURES, panel::Panel};
use crate::{
    figures::{
        Figure, FractionFigure,
        fraction::{Pose, SlopeSail},
    },
    gui::{
        model::{Command, ListExport, ViewContext, ViewId},
        style::fonts::{CONTROL, DISPLAY},
        task::Search,
        views::Pane,
        widgets::{
            self, copy,
            plot::{self, Canvas, Plot, REACH},
        },
        work::{Compute, List},
    },
    notation::{phrases, real::Terms},
    scene::{Point, Role, Scene, Vec2, Viewport},
    text::text,
};

#[derive(Default)]
pub struct FractionPane {
    pub figure: FractionFigure,
    search: Search<Compute<FractionFigure>>,
    fields: NumberFields,
    panel: Panel,
    /// The figure before the drag of its ray, while that lasts.
    before_drag: Option<FractionFigure>,
}

impl FractionPane {
    fn number(&self) -> Number {
        Number { theta: self.figure.theta.clone(), terms: self.figure.terms }
    }

    fn continued_fraction(&self, ui: &mut Ui) {
        let Some(sail) = self.search.result() else { return };
        let terms = Terms::with_no_period(sail.expansion.terms(), sail.expansion.is_complete());
        let wordings =
            [14, 10, 7, 5, 3].map(|most| text!("{} = {}", sail.slope, terms.written(most)).brief());
        let fitting = DISPLAY.first_fitting(wordings, f64::from(ui.available_width()) - 4.0);
        widgets::line(ui, fitting, DISPLAY, Role::Ink);
    }

    /// Turns the ray to the pointer, to the nearest thousandth of slope.
    fn drag_ray(&mut self, view: &Viewport, pointer: Point) {
        let target = view.real_at(pointer);
        let thousandths =
            (1000.0 * target.y.max(0.0) / target.x.max(1e-9)).round().clamp(1.0, 999_999.0) as u64;
        let theta = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
        // The view must hold still under the pointer.
        let camera = Some(view.moved(Vec2::ZERO, 1.0, pointer));
        if theta != self.figure.theta {
            self.figure = FractionFigure { theta, camera, selected: None, ..self.figure.clone() };
        }
    }

    fn plot(&mut self, canvas: &mut Canvas, sail: &SlopeSail) -> Scene {
        let before = self.figure.clone();
        let mut picture = self.figure.picture(sail, canvas.room);
        let view = picture.view;
        let is_on_ray = |pointer: Point| {
            self.figure
                .handle(sail, &view)
                .is_some_and(|handle| (handle - pointer).length() < 1.5 * REACH)
        };
        if canvas.grabbed().is_some_and(is_on_ray) {
            self.before_drag = Some(before.clone());
        }
        let holds_ray =
            self.before_drag.is_some() && canvas.response.dragged() && !canvas.is_pinched();
        if holds_ray || canvas.pointer().is_some_and(is_on_ray) {
            canvas.cursor(CursorIcon::Grab);
        }
        if let Some(figure) = self.before_drag.take_if(|_| !holds_ray)
            && canvas.is_pinched()
        {
            self.figure = figure;
        }
        match canvas.pointer() {
            Some(pointer) if holds_ray => self.drag_ray(&view, pointer),
            _ => self.figure.camera = canvas.steer(&view, self.figure.camera),
        }
        if let Some(pointer) = canvas.pointer().filter(|_| canvas.response.clicked()) {
            let mut corners = sail.corners.iter();
            if let Some(corner) = corners
                .find(|corner| (self.figure.place(sail, &view, corner) - pointer).length() < REACH)
            {
                self.figure.selected = corner.convergent;
            }
        }
        if self.figure.camera != before.camera {
            picture =
                FractionFigure { camera: self.figure.camera, ..before }.picture(sail, canvas.room);
        }
        if let Some(handle) = self.figure.handle(sail, &picture.view) {
            canvas.halo(&picture.view, handle, Role::Ink);
        }
        canvas.name_point(&mut picture);
        picture.scene
    }
}

impl Pane for FractionPane {
    fn update(&mut self, cx: &mut ViewContext) {
        self.search.run(cx.egui, Compute::of(&self.figure));
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        match (command, self.search.result()) {
            (Command::NextFraming, _) => {
                self.number().show_in(widgets::following(Some(self.figure.pose), &PICTURES), cx);
            }
            (Command::Move(_), Some(sail)) => self.panel.move_in(&mut self.figure, &sail, command),
            (Command::Open, Some(sail)) if let Some(Ok(lattice)) = sail.slope.lattice() => {
                cx.jump(ViewId::Lattice, lattice);
            }
            (_, Some(sail)) => {
                self.figure.camera = plot::zoomed(command, self.figure.camera, || {
                    self.figure.picture(&sail, cx.canvas).view
                });
            }
            (_, None) => {}
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::panel::left(ui, cx, PANEL).show(ui, cx, |ui, cx| {
            if let Some(sail) = self.search.result() {
                let length = sail.expansion.terms().len() as u64;
                let count = |ui: &mut Ui| {
                    drop(widgets::label(
                        ui,
                        phrases::counted(length, "term", "terms"),
                        CONTROL,
                        Role::Muted,
                    ));
                };
                let export = || {
                    ListExport::new(
                        "convergents".to_owned(),
                        Some(length),
                        0,
                        List::Convergents(Arc::new(sail.expansion.clone())),
                    )
                };
                copy::footer(ui, cx, count, export);
            }
            widgets::scrolled(ui, "The number", |ui| {
                if let Some(number) = self.fields.show(ui, &self.number()) {
                    number.show_in(Some(self.figure.pose), cx);
                }
                self.panel.show(ui, cx, &mut self.figure, self.search.result().as_deref());
            });
        });
        widgets::stage(ui, |ui| {
            let drawn =
                self.search.result().map_or(self.figure.pose, |sail| self.figure.drawn_pose(&sail));
            let cause = (drawn != self.figure.pose).then_some("Two sails need θ > 0. ");
            let words = text!("{}{}", cause, super::explanation(Some(drawn)));
            super::header(ui, cx, self.number(), Some(self.figure.pose), words, |ui| {
                self.continued_fraction(ui);
            });
            if let Some(sail) = self.search.show(ui) {
                let description = text!("θ = {}", Terms::from(&sail.expansion).written(10));
                let plot = Plot::new(text!("Sail of θ"), description)
                    .without_heading()
                    .with_zoom_buttons(true)
                    .with_top_taken(matches!(self.figure.pose, Pose::TwoSails | Pose::Unturned));
                plot.show(ui, cx, |canvas, _| self.plot(canvas, &sail));
            }
        });
    }

    fn stop(&mut self) {
        self.search.pause();
    }
}
