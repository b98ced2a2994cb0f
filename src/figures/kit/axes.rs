//! Ticks and their labels. Every label comes from an exact integer.

use std::ops::RangeInclusive;

use super::{
    legend::Legend,
    style::{SMALL, TICK},
};
use crate::{
    figures::kit::Body,
    notation::phrases,
    scene::{Align, Axes, Pen, Point, Rect, RectExt, Role, Scene, Vec2, Viewport},
    text::{Text, text},
};

/// With a longer label, an axis counts from its first tick.
const LONGEST: f64 = 58.0;
/// From a plot to the end of a label on its left.
const LABEL_GAP: f64 = 7.0;

const TICK_PEN: Pen = Pen::solid(Role::Muted, 0.8);

pub struct Tick {
    /// Its pixel along the axis.
    pub at: f64,
    pub text: Text,
}

/// Round numbers in a range that is `pixels` long, at least `gap` pixels apart.
pub fn round_values(range: &RangeInclusive<i128>, pixels: f64, gap: f64) -> Vec<i128> {
    // A step is at most 2.5 times the least one, so a short axis still gets a second tick.
    let gap = gap.min(pixels / 2.6);
    let least = ((range.end() - range.start()) as f64 * gap / pixels).max(1.0);
    let steps = (0..30).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i128.pow(power)));
    let step = steps.into_iter().find(|&step| step as f64 >= least).unwrap_or(i128::MAX);
    let first = -(-range.start()).div_euclid(step);
    (first..=range.end().div_euclid(step)).map(|k| k * step).collect()
}

/// Ticks for a linear axis. Where labels would be long they count from the first tick, and the
/// legend says so.
pub fn linear(
    name: &Text,
    range: &RangeInclusive<i128>,
    pixels: f64,
    place: impl Fn(i128) -> f64,
    legend: &mut Legend,
) -> Vec<Tick> {
    let is_large = range.start().abs().max(range.end().abs()) > 9999;
    let values = round_values(range, pixels, if is_large { 72.0 } else { 44.0 });
    let is_long = values.iter().any(|value| TICK.width(phrases::round_number(value)) > LONGEST);
    let base = values.first().copied().filter(|_| is_long);
    if let Some(base) = base {
        legend.note(text!("{name} ticks count from {}", base, name));
    }
    let label = |value: i128| match base {
        Some(base) => text!("+{}", phrases::round_number(value - base)),
        None => phrases::round_number(value),
    };
    values.into_iter().map(|value| Tick { at: place(value), text: label(value) }).collect()
}

/// `value`/10^`places`, with no zero at its end.
pub fn shortest_decimal(value: i128, places: usize) -> Text {
    match places {
        1.. if value % 10 == 0 => shortest_decimal(value / 10, places - 1),
        _ => phrases::fixed_point(value, places),
    }
}

fn logarithmic(scale: f64, place: impl Fn(f64) -> f64) -> Vec<Tick> {
    let digits: &[u128] = if scale > 130.0 { &[1, 2, 5] } else { &[1] };
    let stride = (36.0 / scale).ceil().clamp(1.0, 40.0) as usize;
    let powers = (0..=30).step_by(stride).filter(|&power| power > 0 || scale > 60.0);
    let values =
        powers.flat_map(|power| digits.iter().map(move |digit| digit * 10_u128.pow(power)));
    let label = |value: u128| match value.checked_ilog10() {
        Some(power @ 3..) if digits.len() == 1 => text!("10{}", phrases::superscript(power)),
        _ => phrases::round_number(value),
    };
    std::iter::once(0)
        .chain(values)
        .map(|value| Tick { at: place(value as f64), text: label(value) })
        .collect()
}

/// Sets ticks along the bottom and the left of a plot, leaving out labels that would touch.
pub fn draw(body: &mut Body, rect: Rect, along_x: Vec<Tick>, along_y: Vec<Tick>) {
    let scene = &mut body.scene;
    let pen = TICK_PEN;
    let mut free = 0.0;
    for Tick { at, text } in along_x {
        let half = scene.font(TICK).width(&text) / 2.0;
        if (rect.x0..=rect.x1).contains(&at) && at - half > free && at + half < scene.size.width {
            scene.line(&[Point::new(at, rect.y1), Point::new(at, rect.y1 + 4.0)], pen);
            scene.text(Point::new(at, rect.y1 + 15.0), Align::Centre, text, TICK, Role::Muted);
            free = at + half + 8.0;
        }
    }
    let mut free = f64::INFINITY;
    for Tick { at, text } in along_y {
        if (rect.y0.max(4.0) + 3.0..=rect.y1).contains(&at) && at < free {
            scene.line(&[Point::new(rect.x0 - 4.0, at), Point::new(rect.x0, at)], pen);
            body.left = body.left.max(scene.font(TICK).width(&text) + LABEL_GAP + 1.0);
            scene.text(Point::new(rect.x0 - LABEL_GAP, at), Align::Right, text, TICK, Role::Muted);
            free = at - SMALL.size - 4.0;
        }
    }
}

/// The two lines of a chart's axes.
pub fn corner(scene: &mut Scene, rect: Rect) {
    let [top_left, _, bottom_right, bottom_left] = rect.corners();
    scene.line(&[top_left, bottom_left, bottom_right], TICK_PEN);
}

/// The ticks of a viewport, whose coordinates have this many decimal places.
pub fn of_plane(body: &mut Body, view: &Viewport, places: usize) {
    let rect = view.rect;
    let legend = &mut body.legend;
    let [_, top_right, _, bottom_left] = rect.corners();
    let (low, high) = (view.wide_at(bottom_left), view.wide_at(top_right));
    let [along_x, along_y] = match view.axes {
        Axes::Linear if places > 0 => [0, 1].map(|i| {
            let values = round_values(&(low[i]..=high[i]), [rect.width(), rect.height()][i], 60.0);
            let tick = |value: i128| {
                let Point { x, y } = view.place_wide([value, value]);
                Tick { at: [x, y][i], text: shortest_decimal(value, places) }
            };
            values.into_iter().map(tick).collect()
        }),
        Axes::Linear => {
            let side = rect.width().min(rect.height());
            // One step serves both axes, as one scale does.
            let pixels = |i: usize| ((high[i] - low[i]) as f64 * view.scale).max(side.min(1.0));
            [
                linear(
                    &text!("$x$"),
                    &(low[0]..=high[0]),
                    pixels(0),
                    |x| view.place_wide([x, 0]).x,
                    legend,
                ),
                linear(
                    &text!("$y$"),
                    &(low[1]..=high[1]),
                    pixels(1),
                    |y| view.place_wide([0, y]).y,
                    legend,
                ),
            ]
        }
        Axes::Log => [
            logarithmic(view.scale, |x| view.place_real(Vec2::new(x, 0.0)).x),
            logarithmic(view.scale, |y| view.place_real(Vec2::new(0.0, y)).y),
        ],
    };
    // The corner of two axes needs no name.
    let [along_x, along_y]: [Vec<Tick>; 2] = [along_x, along_y].map(|ticks| {
        ticks
            .into_iter()
            .filter(|tick| !view.is_at_origin() || tick.text != Text::number(0))
            .collect()
    });
    draw(body, rect, along_x, along_y);
}
