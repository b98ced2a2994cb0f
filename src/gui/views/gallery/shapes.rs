//! The Gallery as points of the modular domain.

use egui::Ui;

use crate::{
    figures::ShapesFigure,
    gui::{
        model::{Selection, ViewContext},
        views::{
            cloud_pane::{self, CloudPane},
            preview::{self, Hover},
        },
        widgets::plot,
    },
    math::Filter,
    scene::Camera,
    text::text,
};

#[derive(Default)]
pub struct Shapes {
    /// The domain is the same for every n, so this stays while n steps.
    pub camera: Option<Camera>,
    cloud: CloudPane,
    hover: Option<Hover>,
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

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, filter: Filter) {
        preview::show(ui, cx, self.hover);
        plot::show(ui, cx, text!("The shapes of all [lattice]s"), |canvas, cx| {
            self.camera =
                canvas.steer(&self.figure(cx.selection, filter).viewport(canvas.size), self.camera);
            let (figure, all) = (self.figure(cx.selection, filter), cx.selection.all());
            let view = figure.viewport(canvas.size);
            let binned = self.cloud.binned(&canvas.response.ctx, all, figure.subject(), view);
            let hover = cloud_pane::point_at(canvas, cx, &binned, &view);
            if std::mem::replace(&mut self.hover, hover) != hover {
                canvas.response.ctx.request_repaint();
            }
            figure.picture(all, &binned, hover.map(|hover| hover.lattice), canvas.size).scene
        });
    }
}
