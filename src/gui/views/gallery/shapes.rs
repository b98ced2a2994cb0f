//! The Gallery as points of the modular domain.

use egui::Ui;

use crate::{
    figures::ShapesFigure,
    gui::{
        model::{Command, Selection, ViewContext},
        views::cloud_pane::CloudPane,
        widgets::{plot, plot::Plot},
    },
    math::Filter,
    notation::sentences,
    scene::Camera,
    text::text,
};

#[derive(Default)]
pub struct Shapes {
    /// The domain is the same for every n, so this stays while n steps.
    pub camera: Option<Camera>,
    cloud: CloudPane,
}

impl Shapes {
    pub fn pause(&mut self) {
        self.cloud.pause();
    }

    pub const fn figure(&self, selection: &Selection, filter: Filter) -> ShapesFigure {
        ShapesFigure {
            n: selection.n(),
            filter,
            selected: Some(selection.lattice()),
            camera: self.camera,
        }
    }

    pub fn command(&mut self, command: Command, cx: &ViewContext, filter: Filter) {
        let picture = || {
            self.figure(cx.selection, filter).picture(
                cx.selection.all(),
                &|_| None,
                None,
                cx.canvas,
            )
        };
        self.camera = plot::zoomed(command, self.camera, || picture().view);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, filter: Filter) {
        let description =
            text!("The selected one is {}.", sentences::shape(cx.selection.lattice()));
        Plot::new(text!("The shapes of all [lattice]s"), description).with_zoom_buttons(true).show(
            ui,
            cx,
            |canvas, cx| {
                let (figure, all, size) =
                    (self.figure(cx.selection, filter), cx.selection.all(), canvas.room);
                self.cloud.show(
                    canvas,
                    cx,
                    figure.subject(),
                    &mut self.camera,
                    |camera, binned, hovered| {
                        ShapesFigure { camera, ..figure }.picture(all, binned, hovered, size)
                    },
                )
            },
        );
    }
}
