//! What the pointer and the keys do to a picture.

use egui::{CursorIcon, Response};
use std::collections::BTreeSet;

use super::motion::Keyframe;
use crate::{
    figures::kit::plane::Picture,
    gui::{
        model::{Command, Direction},
        widgets::{
            paint::{self, point},
            scroll, touch,
        },
    },
    math::Vector,
    scene::{Camera, Pen, Point, Role, Room, Scene, Vec2, Viewport, clip},
    text::{Text, ToText, text},
};

/// How near the pointer must be to a point, in pixels.
pub const REACH: f64 = 12.0;
const KEY_ZOOM: f64 = 1.5;
const KEY_PAN: f64 = 60.0;

/// What the pointer is on.
pub struct Tooltip {
    pub text: Text,
    pub picture: Option<Scene>,
}

/// A glow around a point that can be dragged.
pub struct Halo {
    pub at: Point,
    pub role: Role,
}

/// A plot while its scene is being made. Points are in the pixels of the scene.
pub struct Canvas {
    pub room: Room,
    pub response: Response,
    /// Whether the picture is panned or zoomed away from its fit. [`Self::steer`] sets it.
    pub is_moved: bool,
    pub tooltip: Option<Tooltip>,
    pub(super) halos: Vec<Halo>,
    /// Lines and single points that are lit.
    pub(super) glows: Vec<Vec<Point>>,
    pub(super) keyframe: Option<Keyframe>,
}

/// How a moved plane lay in one pass.
#[derive(Clone, Copy)]
struct Steered {
    camera: Camera,
    view: Viewport,
    pass: u64,
}

/// What the user did to a plot in one frame.
#[derive(Clone, Copy)]
pub enum Gesture {
    Move { drag: Vec2, zoom: f64, about: Point },
    Refit,
}

impl Gesture {
    /// What a command asks of a plot. The keys zoom about `pivot`.
    pub fn of(command: Command, pivot: Point) -> Option<Self> {
        let zoom = match command {
            Command::ZoomIn => KEY_ZOOM,
            Command::ZoomOut => 1.0 / KEY_ZOOM,
            Command::Pan(direction) => {
                let [x, y] = match direction {
                    Direction::Left => [1.0, 0.0],
                    Direction::Right => [-1.0, 0.0],
                    Direction::Up => [0.0, 1.0],
                    Direction::Down => [0.0, -1.0],
                };
                return Some(Self::Move {
                    drag: Vec2::new(x, y) * KEY_PAN,
                    zoom: 1.0,
                    about: pivot,
                });
            }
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
        pointer
            .or(touch::tapped(&self.response))
            .map(|position| point(position - self.response.rect.min))
    }

    /// Where a drag that began in this frame took hold.
    pub fn grabbed(&self) -> Option<Point> {
        let origin = self.response.ctx.input(|input| input.pointer.press_origin());
        origin
            .filter(|_| {
                self.response.drag_started_by(egui::PointerButton::Primary) && !self.is_pinched()
            })
            .map(|position| point(position - self.response.rect.min))
    }

    /// Whatever the first finger has dragged then goes back.
    pub fn is_pinched(&self) -> bool {
        touch::is_pinching(&self.response.ctx)
    }

    /// The wheel zooms about the pointer.
    pub fn gesture(&self) -> Option<Gesture> {
        if self.response.double_clicked() {
            return Some(Gesture::Refit);
        }
        let scroll::Scroll { pan, zoom: wheel } = scroll::read(&self.response.ctx);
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

    /// Draws a picture as this frame's gesture leaves it.
    ///
    /// A gesture needs the plane as it lay before. While the camera keeps moving, that is known from
    /// the last frame, so only the first frame of a drag draws twice.
    pub fn steered(
        &mut self,
        camera: &mut Option<Camera>,
        draw: impl Fn(Option<Camera>) -> Picture,
    ) -> Picture {
        let context = self.response.ctx.clone();
        let id = self.response.id.with("steered");
        let before = *camera;
        let pass = context.cumulative_pass_nr();
        let last = context.data(|data| data.get_temp::<Steered>(id));
        let last = last.filter(|last| Some(last.camera) == before && last.pass + 1 == pass);
        let picture = if let Some(last) = last {
            *camera = self.steer(&last.view, before);
            draw(*camera)
        } else {
            let picture = draw(before);
            *camera = self.steer(&picture.view, before);
            if *camera == before { picture } else { draw(*camera) }
        };
        if let Some(camera) = *camera {
            context.data_mut(|data| {
                data.insert_temp(id, Steered { camera, view: picture.view, pass })
            });
        }
        picture
    }

    /// The camera after this frame's gesture.
    pub fn steer(&mut self, view: &Viewport, camera: Option<Camera>) -> Option<Camera> {
        let camera = self.gesture().map_or(camera, |gesture| gesture.camera(view));
        self.is_moved = camera.is_some();
        camera
    }

    pub fn set_tooltip(&mut self, text: impl ToText) {
        self.tooltip = Some(Tooltip { text: text.to_text(), picture: None });
    }

    /// Marks a point as one that can be dragged.
    pub fn halo(&mut self, view: &Viewport, at: Point, role: Role) {
        self.halos.extend(view.rect.contains(at).then_some(Halo { at, role }));
    }

    /// Lights a line or a single point, as far as it is in view.
    pub fn glow(&mut self, view: &Viewport, path: &[Point]) {
        match *path {
            [at] => self.glows.extend(view.rect.contains(at).then(|| vec![at])),
            _ => self.glows.extend(clip::polyline(path, view.rect)),
        }
    }

    /// Each once, however often it is named.
    pub fn glow_points(&mut self, view: &Viewport, points: impl IntoIterator<Item = Vector>) {
        for point in points.into_iter().collect::<BTreeSet<_>>() {
            self.glow(view, &[view.place(point.into())]);
        }
    }

    /// Says what is shown, and where its plane lies. When that changes, the picture moves there.
    pub fn shows(&mut self, what: impl std::hash::Hash, view: Viewport) {
        self.keyframe = Some(Keyframe::new(what, view));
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
            self.set_tooltip(text!("{}: {}", best.point, (best.what)()));
            picture.scene.circle(best.at, 9.5, Pen::solid(Role::Accent, 1.6));
        }
    }
}
