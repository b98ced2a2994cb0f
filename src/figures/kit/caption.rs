//! Lines of text that fit their room.

use super::style::{HEADING_AT, LABEL, SUBHEADING_AT};
use crate::{
    notation::text,
    scene::{Align, Font, Point, Rect, Role, Scene},
};

/// A text that is at most `width` wide: first in a smaller font, then with its numbers shortened.
pub fn fitted(text: &str, font: Font, width: f64) -> (String, Font) {
    let least = Font { size: (0.8 * font.size).max(10.0).min(font.size), ..font };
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
    let (text, font) = fitted(text, font, slot.width());
    let x = slot.left + slot.width() * align.share();
    scene.text(Point::new(x, slot.centre().y), align, text, font, role);
}

/// A slot across `rect`, centred `down` pixels below its top.
pub fn slot(rect: Rect, down: f64) -> Rect {
    Rect { top: rect.top + down, bottom: rect.top + down, ..rect }
}

/// The heading over a plot.
pub fn heading(scene: &mut Scene, plot: Rect, text: &str, font: Font) {
    line(scene, slot(Rect { top: 0.0, ..plot }, HEADING_AT), Align::Left, text, font, Role::Ink);
}

/// A quieter line under the heading.
pub fn subheading(scene: &mut Scene, plot: Rect, text: &str) {
    line(
        scene,
        slot(Rect { top: 0.0, ..plot }, SUBHEADING_AT),
        Align::Left,
        text,
        LABEL,
        Role::Muted,
    );
}
