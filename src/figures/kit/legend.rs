//! The legend under a plot.

use super::{
    caption::line,
    style::{KEY_RADIUS, LOW, NARROW, SMALL},
};
use crate::{
    scene::{Align, Mark, Pen, Point, Rect, RectExt, Role, Scene, Size, Vec2},
    text::{Text, ToText, text},
};

const LEGEND_LINE: f64 = 18.0;

/// What the marks of a picture mean, and what is left out of it.
#[derive(Default)]
pub struct Legend {
    keys: Vec<Entry>,
    notes: Vec<Text>,
    merged: Vec<Text>,
}

#[derive(Clone, Copy)]
enum Swatch {
    Mark(Mark),
    Line(Pen),
    Area(Role),
}

struct Entry {
    swatch: Option<Swatch>,
    text: Text,
}

impl Legend {
    /// The room that a legend needs under a picture.
    pub fn height(size: Size) -> f64 {
        let lines = if size.height < LOW {
            1.0
        } else if size.width < NARROW {
            3.0
        } else {
            2.0
        };
        LEGEND_LINE * lines
    }

    /// Whether a picture of this size has room for short keys only.
    pub fn is_tight(size: Size) -> bool {
        size.height < LOW || size.width < NARROW
    }

    pub fn key(&mut self, mark: Mark, text: impl ToText) {
        let mark = Mark { radius: mark.radius.min(KEY_RADIUS), ..mark };
        self.keys.push(Entry { swatch: Some(Swatch::Mark(mark)), text: text.to_text() });
    }

    /// A key for a line. Lines matter most, so it goes first.
    pub fn line(&mut self, pen: Pen, text: impl ToText) {
        self.keys.insert(0, Entry { swatch: Some(Swatch::Line(pen)), text: text.to_text() });
    }

    /// A key for a filled area.
    pub fn area(&mut self, role: Role, text: impl ToText) {
        self.keys.push(Entry { swatch: Some(Swatch::Area(role)), text: text.to_text() });
    }

    /// Leaves only the notes, which say what the picture cannot.
    pub fn drop_keys(&mut self) {
        self.keys.clear();
    }

    pub fn note(&mut self, text: impl ToText) {
        self.notes.push(text.to_text());
    }

    /// Records dots that are hidden because they would merge.
    pub fn merged(&mut self, what: impl ToText) {
        self.merged.push(what.to_text());
    }

    /// Flows the entries through `rect`. Keys give way to notes when the room runs out.
    pub fn draw(mut self, scene: &mut Scene, rect: Rect) {
        if !self.merged.is_empty() {
            self.notes.push(text!("Too dense to draw: {}", Text::join(&self.merged, ", ")));
        }
        let notes = self
            .notes
            .iter()
            .flat_map(|note| SMALL.wrap(note, rect.width()))
            .map(|text| Entry { swatch: None, text });
        let mut entries: Vec<Entry> = self.keys.into_iter().chain(notes).collect();
        let places = loop {
            let places = flow(&entries, rect);
            if places.last().is_none_or(|last| last.y < rect.y1) {
                break places;
            }
            entries.remove(
                entries
                    .iter()
                    .rposition(|entry| entry.swatch.is_some())
                    .unwrap_or(entries.len() - 1),
            );
        };
        for (entry, mut at) in entries.into_iter().zip(places) {
            if let Some(swatch) = entry.swatch {
                match swatch {
                    Swatch::Mark(mark) => scene.marks(vec![at + Vec2::new(5.0, 0.0)], mark),
                    Swatch::Area(role) => {
                        let square = Rect::around(at + Vec2::new(5.0, 0.0), KEY_RADIUS);
                        scene.area(square.corners().to_vec(), role);
                        scene.frame(square, Pen::solid(Role::Faint, 0.8));
                    }
                    Swatch::Line(pen) => {
                        scene.line(&[at + Vec2::new(-1.0, 0.0), at + Vec2::new(11.0, 0.0)], pen);
                    }
                }
                at.x += 15.0;
            }
            let slot = Rect { x0: at.x, y0: at.y, y1: at.y, ..rect };
            line(scene, slot, Align::Left, &entry.text, SMALL, Role::Muted);
        }
    }
}

fn flow(entries: &[Entry], rect: Rect) -> Vec<Point> {
    let mut next = Point::new(rect.x0, rect.y0 + LEGEND_LINE / 2.0);
    let place = |entry: &Entry| {
        let width = SMALL.width(&entry.text) + if entry.swatch.is_some() { 15.0 } else { 0.0 };
        if next.x > rect.x0 && next.x + width > rect.x1 {
            next = Point::new(rect.x0, next.y + LEGEND_LINE);
        }
        let at = next;
        next.x += width + 16.0;
        at
    };
    entries.iter().map(place).collect()
}
