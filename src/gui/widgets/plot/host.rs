//! Shapes in an `egui_plot`.
//!
//! The plot's own bounds are floats, and drift when the window is resized. So they are set to the
//! plot's pixels in every frame, and the exact camera lives in the figure.

use std::cell::Cell;

use egui::{Color32, Response, Shape, Ui, vec2};
use egui_plot::{Plot, PlotBounds, PlotGeometry, PlotItem, PlotItemBase, PlotTransform};

/// Adds shapes, given the top left corner of the plot.
pub type Painting = Box<dyn FnOnce(&Ui, egui::Pos2, &mut Vec<Shape>)>;

struct SceneItem {
    base: PlotItemBase,
    paint: Cell<Option<Painting>>,
}

impl PlotItem for SceneItem {
    fn shapes(&self, ui: &Ui, transform: &PlotTransform, shapes: &mut Vec<Shape>) {
        if let Some(paint) = self.paint.take() {
            paint(ui, transform.frame().min, shapes);
        }
    }
    fn initialize(&mut self, _: std::ops::RangeInclusive<f64>) {}
    fn color(&self) -> Color32 {
        Color32::TRANSPARENT
    }
    fn geometry(&self) -> PlotGeometry<'_> {
        PlotGeometry::None
    }
    fn bounds(&self) -> PlotBounds {
        PlotBounds::NOTHING
    }
    fn base(&self) -> &PlotItemBase {
        &self.base
    }
    fn base_mut(&mut self) -> &mut PlotItemBase {
        &mut self.base
    }
}

/// Fills the available room.
pub fn show(ui: &mut Ui, draw: impl FnOnce(&Response) -> Painting) -> Response {
    let room = ui.available_size().max(vec2(8.0, 8.0));
    // Not named after what it shows, or egui would remember a plot for every lattice.
    let plot = Plot::new("plot")
        .min_size(egui::Vec2::ZERO)
        .width(room.x)
        .height(room.y)
        .show_axes(false)
        .show_grid(false)
        .show_background(false)
        .show_crosshair(false)
        .show_x(false)
        .show_y(false)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_double_click_reset(false);
    let shown = plot.show(ui, |plot| {
        let response = plot.response().clone();
        let size = response.rect.size();
        plot.set_plot_bounds(PlotBounds::from_min_max([0.0, 0.0], [size.x.into(), size.y.into()]));
        plot.add(SceneItem {
            base: PlotItemBase::new(String::new()),
            paint: Cell::new(Some(draw(&response))),
        });
    });
    shown.response
}
