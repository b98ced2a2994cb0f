//! The Fractions view: the sail of a slope with its convergents, and Raney's machine.

mod machine;
mod panel;

use std::sync::Arc;

use egui::{CursorIcon, Ui};
use serde::{Deserialize, Serialize};

use self::machine::{MachinePane, MachineSettings};
use super::View;
use crate::{
    figures::{
        AnyFigure, Drawing, Figure, FractionFigure, MachineFigure,
        fraction::{Pose, SlopeSail},
    },
    gui::{
        model::{Command, ListExport, Player, ViewContext, ViewId},
        style::fonts::{CONTROL, DISPLAY},
        task::Search,
        views::Selection,
        widgets::{
            self, Choice, Segment, copy,
            field::Field,
            list::LongList,
            panel::PanelSize,
            plot::{self, Canvas, Plot, REACH},
        },
        work::{Expand, List},
    },
    notation::{phrases, real::Terms},
    scene::{Point, Role, Scene, Vec2, Viewport},
    text::{Text, text},
};

/// `None` is the machine.
const PICTURES: [(Option<Pose>, &str); 5] = [
    (Some(Pose::TwoSails), "Two sails"),
    (Some(Pose::Unturned), "One sail"),
    (Some(Pose::Turned), "Ray as axis"),
    (Some(Pose::Log), "Log axes"),
    (None, "Machine"),
];

fn explanation(pose: Option<Pose>) -> Text {
    match pose {
        Some(Pose::TwoSails) => text!(
            "The points of ℤ² on each side of the ray of slope θ have a [sail]. Its corners are the [convergent]s of θ."
        ),
        Some(Pose::Unturned) => text!(
            "One [sail] holds all the [convergent]s: that between the ray of slope θ and the ray at a right angle to it."
        ),
        Some(Pose::Turned) => {
            text!("The one [sail] again, with the plane turned until the two rays are the axes.")
        }
        Some(Pose::Log) => {
            text!("With the rays as log axes, many [convergent]s are in view at once.")
        }
        None => machine::explanation(),
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FractionsSettings {
    #[serde(flatten)]
    figure: FractionFigure,
    #[serde(default)]
    machine: MachineSettings,
}

pub enum FractionsPicture {
    Sail(FractionFigure),
    Machine(MachineFigure),
}

pub struct FractionsView {
    machine: MachinePane,
    figure: FractionFigure,
    search: Search<Expand>,
    theta: Field,
    terms: Field,
    bound: Field,
    list: LongList,
    /// The cells of each row that has been in view: long numbers are slow to write.
    cells: Vec<Option<[Text; 4]>>,
    holds_ray: bool,
}

impl FractionsView {
    pub fn new(FractionsSettings { figure, machine }: FractionsSettings) -> Self {
        Self {
            machine: MachinePane::new(machine),
            figure: if figure.check().is_ok() { figure } else { FractionFigure::default() },
            search: Search::default(),
            theta: Field::default(),
            terms: Field::default(),
            bound: Field::default(),
            list: LongList::default(),
            cells: Vec::new(),
            holds_ray: false,
        }
    }

    /// Starts afresh on another θ.
    fn with(&self, figure: FractionFigure) -> Self {
        Self::new(FractionsSettings {
            figure,
            machine: MachineSettings { step: 0, ..self.machine.settings },
        })
    }

    fn picture(&self) -> Option<Pose> {
        (!self.machine.settings.is_shown).then_some(self.figure.pose)
    }

    fn show_picture(&mut self, pose: Option<Pose>) {
        self.machine.settings.is_shown = pose.is_none();
        (self.figure.pose, self.figure.camera) = (pose.unwrap_or(self.figure.pose), None);
        self.on_hide();
    }

    /// The continued fraction, and the choice of a picture.
    fn header(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let is_tight = widgets::is_low(ui) || widgets::is_stacked(ui);
        ui.horizontal_wrapped(|ui| {
            let segments =
                PICTURES.map(|(pose, name)| Segment::new(pose, name).explained(explanation(pose)));
            if let Some(pose) = Choice::of("Picture", segments).show(ui, self.picture()) {
                self.show_picture(pose);
            }
        });
        if let Some(sail) = self.search.result().filter(|_| !self.machine.settings.is_shown) {
            let terms = Terms::with_no_period(sail.expansion.terms(), sail.expansion.is_complete());
            let wordings = [14, 10, 7, 5, 3]
                .map(|most| text!("{} = {}", sail.slope, terms.written(most)).brief());
            widgets::line(
                ui,
                DISPLAY.first_fitting(wordings, f64::from(ui.available_width()) - 4.0),
                DISPLAY,
                Role::Ink,
            );
        }
        if !is_tight {
            widgets::aside(ui, explanation(self.picture()));
        }
        // The choice may have changed the picture.
        self.update(cx);
    }

    fn select(&mut self, row: Option<u64>) {
        if let Some(k) = row {
            (self.figure.selected, self.figure.camera) = (Some(k as usize), None);
        }
    }

    fn selected(&self, sail: &SlopeSail) -> Option<u64> {
        self.figure.selected.filter(|&k| k < sail.expansion.terms().len()).map(|k| k as u64)
    }

    fn with_theta(&self, theta: &str) -> FractionFigure {
        FractionFigure {
            theta: theta.trim().to_owned(),
            selected: None,
            camera: None,
            ..self.figure.clone()
        }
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
            *self = Self {
                holds_ray: true,
                ..self.with(FractionFigure { camera, ..self.with_theta(&theta) })
            };
        }
    }

    fn plot(&mut self, canvas: &mut Canvas, sail: &SlopeSail) -> Scene {
        let (before, mut picture) = (self.figure.clone(), self.figure.picture(sail, canvas.room));
        let view = picture.view;
        let is_on_ray = |pointer: Point| {
            self.figure
                .handle(sail, &view)
                .is_some_and(|handle| (handle - pointer).length() < 1.5 * REACH)
        };
        self.holds_ray =
            canvas.grabbed().map_or(self.holds_ray, is_on_ray) && canvas.response.dragged();
        if self.holds_ray || canvas.pointer().is_some_and(is_on_ray) {
            canvas.cursor(CursorIcon::Grab);
        }
        match canvas.pointer() {
            Some(pointer) if self.holds_ray => self.drag_ray(&view, pointer),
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

impl View for FractionsView {
    type Settings = FractionsSettings;
    type Figure = FractionsPicture;

    fn update(&mut self, cx: &mut ViewContext) {
        if self.machine.settings.is_shown {
            return self.machine.update(&self.figure, cx);
        }
        self.search.run(cx.egui, Expand::of(&self.figure));
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        match (command, self.search.result()) {
            (Command::NextFraming, _) => {
                self.show_picture(widgets::following(self.picture(), &PICTURES));
            }
            _ if self.machine.settings.is_shown => self.machine.command(command, cx),
            (Command::Move(_), Some(sail)) => {
                self.select(self.list.moved(
                    command,
                    self.selected(&sail),
                    sail.expansion.terms().len() as u64,
                ));
            }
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
        let size = PanelSize { name: "Convergents", share: 0.3, least: 340.0, most: 480.0 };
        widgets::panel::left(ui, cx, size).show(ui, cx, |ui, cx| {
            if let Some(sail) = self.search.result().filter(|_| !self.machine.settings.is_shown) {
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
                if let Some(figure) = self.controls(ui) {
                    *self = self.with(figure);
                    self.update(cx);
                }
                if self.machine.settings.is_shown {
                    return self.machine.panel(ui);
                }
                if let Some(sail) = self.search.result() {
                    Self::summary(ui, cx, &sail);
                }
                if let Some(figure) = self.closest(ui, cx) {
                    *self = self.with(figure);
                    self.update(cx);
                }
                if let Some(sail) = self.search.result() {
                    self.table(ui, &sail);
                }
            });
        });
        widgets::stage(ui, |ui| {
            widgets::header(ui, cx, |ui, cx| self.header(ui, cx));
            if self.machine.settings.is_shown {
                self.machine.stage(ui, cx);
            } else if let Some(sail) = self.search.show(ui) {
                let description = text!("θ = {}", Terms::from(&sail.expansion).written(10));
                let plot = Plot::new(text!("Sail of θ"), description)
                    .without_heading()
                    .with_zoom_buttons(true)
                    .with_top_taken(matches!(self.figure.pose, Pose::TwoSails | Pose::Unturned));
                plot.show(ui, cx, |canvas, _| self.plot(canvas, &sail));
            }
        });
    }

    fn settings(&self) -> FractionsSettings {
        FractionsSettings { figure: self.figure.clone(), machine: self.machine.settings }
    }

    fn drawing(&self, _: &Selection) -> Option<Drawing> {
        if self.machine.settings.is_shown {
            return self.machine.drawing();
        }
        Some(Drawing::computed(self.figure.clone(), self.search.result()?))
    }

    fn figure(&self, _: &Selection) -> Option<AnyFigure> {
        let machine = self.machine.figure().filter(|_| self.machine.settings.is_shown);
        Some(machine.map_or_else(|| self.figure.clone().into(), Into::into))
    }

    fn restore(&mut self, picture: FractionsPicture, _: &mut Selection) {
        *self = Self::new(match picture {
            FractionsPicture::Sail(figure) => {
                FractionsSettings { figure, machine: MachineSettings::default() }
            }
            FractionsPicture::Machine(MachineFigure { theta, matrix, terms, step }) => {
                FractionsSettings {
                    figure: FractionFigure { terms, ..self.with_theta(&theta) },
                    machine: MachineSettings { is_shown: true, matrix: Some(matrix), step },
                }
            }
        });
    }

    fn on_hide(&mut self) {
        self.search.pause();
        self.machine.pause();
    }

    fn has_transport(&self) -> bool {
        self.machine.settings.is_shown
    }

    fn player(&self) -> Option<&Player> {
        self.machine.settings.is_shown.then_some(&self.machine.player)
    }

    fn uses_n(&self) -> bool {
        self.machine.settings.is_shown && self.machine.settings.matrix.is_none()
    }
}
