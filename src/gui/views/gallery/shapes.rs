//! The Gallery as points of the modular domain.

use egui::Ui;

use crate::{
    figures::{Figure, ShapesFigure, cloud::Dots},
    gui::{
        model::{Command, ViewContext},
        views::{
            Pane,
            cloud_plot::CloudPlot,
            lattice_list::{FILTERS, kinds},
        },
        widgets::{
            self,
            plot::{self, Plot},
        },
    },
    notation::sentences,
    text::text,
};

#[derive(Default)]
pub struct ShapesPane {
    pub figure: ShapesFigure,
    cloud: CloudPlot,
}

impl Pane for ShapesPane {
    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let figure = &mut self.figure;
        super::command(command, cx, figure.filter);
        if command == Command::NextFraming {
            figure.filter = widgets::following(figure.filter, &FILTERS);
        }
        figure.camera = plot::zoomed(command, figure.camera, || {
            figure.picture(&Dots::none(cx.selection.all()), cx.canvas).view
        });
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::details(ui, cx);
        widgets::stage(ui, |ui| {
            let notice = text!(
                "Rotate and scale a [lattice] until its [shortest basis] is the complex numbers 1 and τ, and plot τ. For large $n$ the [good] lattices spread evenly by hyperbolic area, and so thin out upwards. The [bad] ones lie on arcs."
            );
            super::header(ui, cx, &notice, |ui, cx, is_roomy| {
                let choice = kinds(cx.selection.all()).without_long_counts();
                let filter = self.figure.filter;
                let chosen = if is_roomy {
                    choice.show(ui, filter)
                } else {
                    choice.show_as_menu(ui, filter)
                };
                self.figure.filter = chosen.unwrap_or(filter);
            });
            let description =
                text!("The selected one is {}.", sentences::shape(cx.selection.lattice()));
            let plot = Plot::new(text!("The shapes of all [lattice]s"), description);
            plot.with_zoom_buttons(true).show(ui, cx, |canvas, cx| {
                let figure = self.figure.clone();
                let room = canvas.room;
                self.cloud.show(
                    canvas,
                    cx,
                    figure.cloud_kind(),
                    &mut self.figure.camera,
                    |camera, dots| ShapesFigure { camera, ..figure }.picture(dots, room),
                )
            });
        });
    }

    fn stop(&mut self) {
        self.cloud = CloudPlot::default();
    }
}
