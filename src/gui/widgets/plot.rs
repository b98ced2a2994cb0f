//! A scene in an `egui_plot`, with pan, zoom and hover.
//!
//! The plot's own bounds are floats, and drift when the window is resized. So they are set to the
//! plot's pixels in every frame, and the exact camera lives in the figure.

use egui::{Color32, CursorIcon, Rect, Response, Shape, Ui, WidgetInfo, pos2, vec2};
use egui_plot::{Plot, PlotBounds, PlotGeometry, PlotItem, PlotItemBase, PlotTransform};

use super::{
    action,
    paint::{self, point},
};
use crate::{
    figures::kit::plane::Picture,
    gui::model::{Command, Message, ViewContext},
    scene::{Camera, Pen, Point, Role, Scene, Size, Vec2, Viewport, paragraph},
    text::{Term, Text, ToText, text},
};

/// How near the pointer must be to a point, in pixels.
pub const REACH: f64 = 12.0;
const KEY_ZOOM: f64 = 1.5;
const REFIT_WIDTH: f32 = 56.0;
const MARK_WIDTH: f32 = 32.0;

struct SceneItem {
    base: PlotItemBase,
    scene: Scene,
}

impl PlotItem for SceneItem {
    fn shapes(&self, ui: &Ui, transform: &PlotTransform, shapes: &mut Vec<Shape>) {
        paint::shapes(ui, &self.scene, transform.frame().min, shapes);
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

/// A plot while its scene is being made. Points are in the pixels of the scene.
pub struct Canvas {
    pub size: Size,
    pub response: Response,

    /// Whether the picture is panned or zoomed away from its fit. [`Self::steer`] sets it.
    pub is_moved: bool,
    tooltip: Option<Text>,
}

/// What the user did to a plot in one frame.
#[derive(Clone, Copy)]
pub enum Gesture {
    Move { drag: Vec2, zoom: f64, about: Point },
    Refit,
}

impl Gesture {
    /// What a command asks of a plot. The keys zoom about `pivot`.
    pub const fn of(command: Command, pivot: Point) -> Option<Self> {
        let zoom = match command {
            Command::ZoomIn => KEY_ZOOM,
            Command::ZoomOut => 1.0 / KEY_ZOOM,
            Command::Refit => return Some(Self::Refit),
            _ => return None,
        };
        Some(Self::Move { drag: Vec2::ZERO, zoom, about: pivot })
    }

    fn camera(self, view: &Viewport) -> Option<Camera> {
        if let Self::Move { drag, zoom, about } = self {
            Some(view.moved(drag, zoom, about))
        } else {
            None
        }
    }
}

/// The camera after a command, if that is one for a plane. `view` gives the plane as it is.
pub fn zoomed(
    command: Command,
    camera: Option<Camera>,
    view: impl FnOnce() -> Viewport,
) -> Option<Camera> {
    if Gesture::of(command, Point::ZERO).is_none() {
        return camera;
    }
    let view = view();
    let origin = view.place([0, 0]);
    Gesture::of(command, if view.rect.contains(origin) { origin } else { view.rect.center() })?
        .camera(&view)
}

impl Canvas {
    pub fn pointer(&self) -> Option<Point> {
        let pointer = self.response.interact_pointer_pos().or_else(|| self.response.hover_pos());
        pointer.map(|position| point(position - self.response.rect.min))
    }

    /// Where a drag that began in this frame took hold.
    pub fn grabbed(&self) -> Option<Point> {
        let origin = self.response.ctx.input(|input| input.pointer.press_origin());
        origin
            .filter(|_| self.response.drag_started_by(egui::PointerButton::Primary))
            .map(|position| point(position - self.response.rect.min))
    }

    /// The wheel zooms about the pointer.
    pub fn gesture(&self) -> Option<Gesture> {
        if self.response.double_clicked() {
            return Some(Gesture::Refit);
        }
        let super::scroll::Scroll { pan, zoom: wheel } = super::scroll::read(&self.response.ctx);
        let (zoom, about) = match self.pointer() {
            Some(pointer) if (wheel - 1.0).abs() > 1e-6 => {
                (f64::from(wheel).clamp(1e-6, 1e6), pointer)
            }
            _ => (1.0, Point::ZERO),
        };
        let drag = if self.response.dragged_by(egui::PointerButton::Secondary) {
            Vec2::ZERO
        } else {
            paint::step(self.response.drag_delta())
        };
        let drag = drag
            + self.pointer().map_or(Vec2::ZERO, |_| {
                paint::step(pan.clamp(egui::Vec2::splat(-1e4), egui::Vec2::splat(1e4)))
            });
        ((zoom - 1.0).abs() > 1e-6 || drag.length() > 0.0).then_some(Gesture::Move {
            drag,
            zoom,
            about,
        })
    }

    /// Draws a picture, and again if this frame's gesture moves its camera.
    pub fn steered(
        &mut self,
        camera: &mut Option<Camera>,
        draw: impl Fn(Option<Camera>) -> Picture,
    ) -> Picture {
        let (before, picture) = (*camera, draw(*camera));
        *camera = self.steer(&picture.view, before);
        if *camera == before { picture } else { draw(*camera) }
    }

    /// The camera after this frame's gesture.
    pub fn steer(&mut self, view: &Viewport, camera: Option<Camera>) -> Option<Camera> {
        let camera = self.gesture().map_or(camera, |gesture| gesture.camera(view));
        self.is_moved = camera.is_some();
        camera
    }

    pub fn set_tooltip(&mut self, text: impl ToText) {
        self.tooltip = Some(text.to_text());
    }

    pub fn cursor(&self, icon: CursorIcon) {
        self.response.ctx.set_cursor_icon(icon);
    }

    /// Rings the point under the pointer, and gives its exact coordinates.
    pub fn name_point(&mut self, picture: &mut Picture) {
        let Some(pointer) = self.pointer().filter(|_| !self.response.dragged()) else { return };
        let distance = |at: Point| (at - pointer).length();
        // Of spots at one point, the last is the most telling.
        let near = picture.spots.iter().rev().filter(|spot| distance(spot.at) < REACH);
        if let Some(spot) = near.min_by_key(|spot| (2.0 * distance(spot.at)) as u32) {
            let best =
                picture.spots.iter().rfind(|other| other.point == spot.point).unwrap_or(spot);
            self.set_tooltip(text!("{}: {}", best.point, best.what));
            picture.scene.circle(best.at, 9.5, Pen::solid(Role::Accent, 1.6));
        }
    }
}

/// The term of art in the label under the pointer.
fn term_at(scene: &Scene, pointer: Point) -> Option<Term> {
    let label = scene.labels().find(|label| label.bounds().contains(pointer))?;
    let (_, span) = label.spans().take_while(|(start, _)| start.x <= pointer.x).last()?;
    span.style.term
}

/// What a right click on a picture offers.
pub fn picture_menu(ui: &mut Ui, cx: &mut ViewContext) {
    if ui.button("Copy picture").clicked() {
        cx.send(Message::CopyPicture);
    }
    action::entry(ui, cx, "Export…", Command::Export);
    ui.separator();
    for &view in cx.view.related() {
        action::entry(ui, cx, &format!("Show in {}", view.name()), Command::Show(view));
    }
}

/// The highest place at the right edge of a scene where a button hides no text.
fn place_for_buttons(scene: &Scene, width: f32) -> Rect {
    let at = |down: f32| {
        Rect::from_min_size(pos2(scene.size.width as f32 - width - 2.0, down), vec2(width, 24.0))
    };
    let is_free = |rect: &Rect| {
        let place =
            crate::scene::Rect::from_points(point(rect.min.to_vec2()), point(rect.max.to_vec2()));
        scene.labels().all(|label| !label.bounds().overlaps(place))
    };
    (0..8_u8).map(|k| at(2.0 + 13.0 * f32::from(k))).find(is_free).unwrap_or(at(2.0))
}

/// Owns up to what a picture has no room for.
fn confess(ui: &mut Ui, rect: Rect, missing: &[String]) {
    let words = format!(
        "This window has no room for {}. A larger one, or an export, shows more.",
        missing.join(", ")
    );
    let mark =
        ui.place(rect, egui::Button::new("…").sense(egui::Sense::focusable_noninteractive()));
    super::explain(mark.accessible_name(words.clone()), words);
}

/// Fills the available room with the scene that `draw` makes.
pub fn show(
    ui: &mut Ui,
    cx: &mut ViewContext,
    name: impl ToText,
    draw: impl FnOnce(&mut Canvas, &mut ViewContext) -> Scene,
) {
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
    let (mut corner, mut is_moved, mut missing) = (Rect::NOTHING, false, Vec::new());
    let shown = plot.show(ui, |plot| {
        let response = plot.response().clone();
        let size = Size::new(response.rect.width().into(), response.rect.height().into());
        plot.set_plot_bounds(PlotBounds::from_min_max([0.0, 0.0], [size.width, size.height]));
        let mut canvas = Canvas { size, response, is_moved: false, tooltip: None };
        cx.canvas = size;
        let scene = draw(&mut canvas, cx);
        if !cx.is_presenting {
            // Shortened numbers say so themselves.
            missing =
                scene.missing.iter().filter(|&what| what != paragraph::DIGITS).cloned().collect();
            is_moved = canvas.is_moved;
        }
        let width = if is_moved { REFIT_WIDTH } else { 0.0 }
            + if missing.is_empty() { 0.0 } else { MARK_WIDTH + 2.0 };
        if width > 0.0 {
            corner = place_for_buttons(&scene, width);
        }
        let meaning = canvas
            .pointer()
            .filter(|_| !canvas.response.dragged())
            .and_then(|pointer| term_at(&scene, pointer));
        plot.add(SceneItem { base: PlotItemBase::new(String::new()), scene });
        (canvas.tooltip, meaning)
    });
    shown.response.widget_info(|| WidgetInfo::labeled(egui::Role::Figure, true, name.to_text()));
    let corner = corner.translate(shown.response.rect.min.to_vec2());
    if is_moved {
        let button =
            ui.place(corner.with_max_x(corner.left() + REFIT_WIDTH), egui::Button::new("Refit"));
        action::sends(button, cx, "Undo the pan and zoom, as a double click does", Command::Refit);
    }
    if !missing.is_empty() {
        confess(ui, corner.with_min_x(corner.right() - MARK_WIDTH), &missing);
    }
    shown.response.context_menu(|ui| picture_menu(ui, cx));
    if shown.response.context_menu_opened() {
        return;
    }
    let (text, meaning) = shown.inner;
    if text.is_some() || meaning.is_some() {
        let tooltip = egui::Tooltip::always_open(
            ui.ctx().clone(),
            ui.layer_id(),
            shown.response.id,
            egui::PopupAnchor::Pointer,
        );
        tooltip.gap(16.0).show(|ui| match (text, meaning) {
            (Some(text), _) => {
                drop(ui.add(egui::Label::new(super::caption(&text)).extend()));
            }
            (None, Some(term)) => super::words::tooltip(ui, term.meaning()),
            (None, None) => {}
        });
    }
}
