//! Tells two fingers on a touchpad, which pan, from a mouse wheel, which zooms.

use egui::{Context, Event, Id, MouseWheelSource, MouseWheelUnit, Vec2};

/// Within one swipe, a step that looks like a wheel's is still the fingers'.
const SWIPE_PAUSE: f64 = 0.3;
/// The points of wheel that zoom by the factor e.
const WHEEL_SCALE: f32 = 200.0;

pub struct Scroll {
    pub pan: Vec2,
    pub zoom: f32,
}

/// Only macOS says which it is. Wayland gives a touchpad's steps in points. X11 and Windows give lines
/// for both, but a wheel turns along one axis, by whole lines or, if it is a fine one, by eighths.
fn is_by_fingers(source: MouseWheelSource, unit: MouseWheelUnit, delta: Vec2) -> bool {
    let eighths = 8.0 * delta.y;
    match source {
        MouseWheelSource::Wheel => false,
        MouseWheelSource::Trackpad | MouseWheelSource::Momentum => true,
        MouseWheelSource::Unknown => {
            unit == MouseWheelUnit::Point
                || delta.x * delta.y != 0.0
                || (eighths - eighths.round()).abs() > 0.01
        }
    }
}

/// What this frame's scrolling and pinching ask for.
pub fn read(context: &Context) -> Scroll {
    let id = Id::unique("last swipe");
    let now = context.time();
    let by_fingers = context.input(|input| {
        let steps = input.events.iter().filter_map(|event| match *event {
            Event::MouseWheel { source, unit, delta, .. } => {
                Some(is_by_fingers(source, unit, delta))
            }
            _ => None,
        });
        steps.reduce(|one, other| one || other)
    });
    // egui spreads a step over several frames, so the answer must outlast its event.
    let swiped = context.data_mut(|data| {
        let swiped: &mut Option<f64> = data.get_temp_mut_or_default(id);
        if let Some(by_fingers) = by_fingers {
            *swiped =
                (by_fingers || swiped.is_some_and(|then| now - then < SWIPE_PAUSE)).then_some(now);
        }
        *swiped
    });
    let (delta, pinch) = context.input(|input| (input.smooth_scroll_delta(), input.zoom_delta()));
    if swiped.is_some() {
        Scroll { pan: delta, zoom: pinch }
    } else {
        Scroll { pan: Vec2::X * delta.x, zoom: pinch * (delta.y / WHEEL_SCALE).exp() }
    }
}
