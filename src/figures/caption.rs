//! Text around a picture: titles that fit, and the legend.

use crate::{
    notation::text,
    scene::{Align, Font, Mark, Point, Rect, Role, Scene},
};

pub const SMALL: Font = Font::regular(12.0);
const LEGEND_LINE: f64 = 18.0;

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

/// What the marks of a picture mean, and what is left out of it.
#[derive(Default)]
pub struct Legend {
    keys: Vec<Entry>,
    notes: Vec<String>,
    merged: Vec<&'static str>,
}

struct Entry {
    mark: Option<Mark>,
    text: String,
}

impl Legend {
    /// The room that a legend needs under a picture.
    pub fn height(width: f64) -> f64 {
        LEGEND_LINE * if width < 450.0 { 3.0 } else { 2.0 }
    }

    pub fn key(&mut self, mark: Mark, text: &str) {
        let mark = Mark { radius: mark.radius.min(4.5), ..mark };
        self.keys.push(Entry { mark: Some(mark), text: text.to_owned() });
    }

    pub fn note(&mut self, text: impl Into<String>) {
        self.notes.push(text.into());
    }

    /// Records dots that are hidden because they would merge.
    pub fn merged(&mut self, what: &'static str) {
        self.merged.push(what);
    }

    /// Flows the entries through `rect`. Keys give way to notes when the room runs out.
    pub fn draw(mut self, scene: &mut Scene, rect: Rect, with_keys: bool) {
        if !self.merged.is_empty() {
            self.notes.push(format!("Hidden, as the dots would merge: {}", self.merged.join(", ")));
        }
        let notes = self.notes.into_iter().map(|text| Entry { mark: None, text });
        let mut entries: Vec<Entry> =
            self.keys.into_iter().filter(|_| with_keys).chain(notes).collect();
        let places = loop {
            let places = flow(&entries, rect);
            if places.last().is_none_or(|last| last.y < rect.bottom) {
                break places;
            }
            entries.remove(
                entries.iter().rposition(|entry| entry.mark.is_some()).unwrap_or(entries.len() - 1),
            );
        };
        for (entry, mut at) in entries.into_iter().zip(places) {
            if let Some(mark) = entry.mark {
                scene.marks(vec![at + Point::new(5.0, 0.0)], mark);
                at.x += 15.0;
            }
            let slot = Rect { left: at.x, top: at.y, bottom: at.y, ..rect };
            line(scene, slot, Align::Left, &entry.text, SMALL, Role::Muted);
        }
    }
}

fn flow(entries: &[Entry], rect: Rect) -> Vec<Point> {
    let mut next = Point::new(rect.left, rect.top + LEGEND_LINE / 2.0);
    let place = |entry: &Entry| {
        let width = SMALL.width(&entry.text) + if entry.mark.is_some() { 15.0 } else { 0.0 };
        if next.x > rect.left && next.x + width > rect.right {
            next = Point::new(rect.left, next.y + LEGEND_LINE);
        }
        let at = next;
        next.x += width + 16.0;
        at
    };
    entries.iter().map(place).collect()
}
