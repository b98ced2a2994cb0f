//! Lines of text that fit their room.

use super::style::{HEADING_AT, LABEL, SUBHEADING_AT};
use crate::{
    notation::text,
    scene::{Align, Font, Point, Rect, Role, Scene},
};

/// A text that is at most `width` wide: first in a smaller font, then with its numbers shortened.
pub fn fitted(text: &str, font: Font, width: f64) -> (String, Font) {
    fitted_down_to(10.0, text, font, width)
}

fn fitted_down_to(least: f64, text: &str, font: Font, width: f64) -> (String, Font) {
    let least = Font { size: (0.8 * font.size).max(least).min(font.size), ..font };
    let shortened = [18, 13, 9, 7, 5].into_iter().map(|most| text::elided(text, most));
    let mut wordings = std::iter::once(text.to_owned()).chain(shortened);
    let text = wordings.find(|text| least.width(text) <= width).unwrap_or_else(|| {
        let mut cut = text::elided(text, 5);
        cut.truncate(cut.floor_char_boundary(1000));
        while least.width(&cut) + least.size > width && cut.pop().is_some() {}
        cut + "…"
    });
    // Few distinct sizes keep the screen's glyph cache small.
    let size = (2.0 * font.size * width / font.width(&text)).floor() / 2.0;
    (text, Font { size: size.clamp(least.size, font.size), ..font })
}

/// One line of text in a slot, fitted to its width.
pub fn line(scene: &mut Scene, slot: Rect, align: Align, text: &str, font: Font, role: Role) {
    let (text, font) = fitted_down_to(Font::LEAST_SIZE, text, font, slot.width());
    let x = slot.x0 + slot.width() * align.share();
    scene.text(Point::new(x, slot.center().y), align, text, font, role);
}

/// The first of some wordings that fits a width in its smallest letters; or else the last.
pub fn first_fitting(wordings: &[String], font: Font, width: f64) -> &str {
    let least = Font { size: (0.8 * font.size).max(Font::LEAST_SIZE), ..font };
    let fitting = wordings.iter().find(|text| least.width(text) <= width);
    fitting.or(wordings.last()).map_or("", String::as_str)
}

/// A text cut between words into lines of at most `width`.
pub fn lines(text: &str, font: Font, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if font.width(line) + font.width(word) + font.width(" ") <= width => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Some lines from the top of `room` down. Returns the height that they took.
pub fn block(
    scene: &mut Scene,
    room: Rect,
    align: Align,
    text: &str,
    font: Font,
    role: Role,
) -> f64 {
    let (lines, pitch) = (lines(text, font, room.width()), 1.35 * font.size);
    for (k, text) in lines.iter().enumerate() {
        line(scene, slot(room, (k as f64 + 0.5) * pitch), align, text, font, role);
    }
    lines.len() as f64 * pitch
}

/// A slot across `rect`, centred `down` pixels below its top.
pub fn slot(rect: Rect, down: f64) -> Rect {
    Rect { y0: rect.y0 + down, y1: rect.y0 + down, ..rect }
}

/// Over a narrow plot, a heading also takes the room of the tick labels.
pub fn under_heading(plot: Rect) -> Rect {
    if plot.width() < 380.0 {
        Rect { x0: plot.x0.min(10.0), x1: plot.x1 + 10.0, ..plot }
    } else {
        plot
    }
}

/// The heading over a plot.
pub fn heading(scene: &mut Scene, plot: Rect, text: &str, font: Font) {
    let plot = under_heading(plot);
    line(scene, slot(Rect { y0: 0.0, ..plot }, HEADING_AT), Align::Left, text, font, Role::Ink);
}

/// A quieter line under the heading, if there is room for it.
pub fn subheading(scene: &mut Scene, plot: Rect, text: &str) {
    let plot = under_heading(plot);
    if super::style::SMALL.width(&text::elided(text, 5)) > plot.width() {
        return;
    }
    line(
        scene,
        slot(Rect { y0: 0.0, ..plot }, SUBHEADING_AT),
        Align::Left,
        text,
        LABEL,
        Role::Muted,
    );
}
