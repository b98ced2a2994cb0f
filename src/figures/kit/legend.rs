//! What the marks of a picture mean, and notes on what it leaves out.

use super::style::SMALL;
use crate::{
    scene::{Align, CaptionPart, Font, Mark, Pen, Point, Rect, RectExt, Role, Scene, Shape, Vec2},
    text::{Text, ToText, text},
};

/// The height of one line.
pub const LINE: f64 = 18.0;
const KEY_RADIUS: f64 = 4.5;
/// From the start of a key to its text, and from one entry to the next.
const SWATCH: f64 = 15.0;
const GAP: f64 = 16.0;

#[derive(Clone, Default)]
pub struct Legend {
    keys: Vec<Entry>,
    notes: Vec<Entry>,
    /// Whether its author has asked for none. Only the notes that keep the picture true are then drawn.
    is_hidden: bool,
}

#[derive(Clone, Copy)]
enum Swatch {
    Mark(Mark),
    Line(Pen),
    Area { role: Role, opacity: f32 },
}

#[derive(Clone)]
struct Entry {
    swatch: Option<Swatch>,
    text: Text,
}

impl Entry {
    fn new(swatch: Swatch, text: impl ToText) -> Self {
        Self { swatch: Some(swatch), text: text.to_text() }
    }
}

impl Swatch {
    /// Its colour and its name, for a caption.
    const fn look(self) -> (Role, &'static str) {
        match self {
            Self::Area { role, .. } => (role, "shading"),
            Self::Line(pen) => (pen.role, if pen.dashed { "dashes" } else { "line" }),
            Self::Mark(mark) => (
                mark.role,
                match mark.shape {
                    Shape::Disc => "dot",
                    Shape::Ring => "ring",
                    Shape::Diamond => "diamond",
                    Shape::HollowDiamond => "hollow diamond",
                    Shape::Square => "square",
                    Shape::Triangle => "triangle",
                },
            ),
        }
    }

    fn draw(self, scene: &mut Scene, centre: Point) {
        match self {
            Self::Mark(mark) => scene.marks(vec![centre], mark),
            Self::Area { role, opacity } => {
                let square = Rect::around(centre, KEY_RADIUS);
                scene.bars(vec![square], role, opacity);
                scene.frame(square, Pen::solid(Role::Faint, 0.8));
            }
            Self::Line(pen) => scene.line(&[-6.0, 6.0].map(|x| centre + Vec2::new(x, 0.0)), pen),
        }
    }
}

impl Legend {
    pub fn key(&mut self, mark: Mark, text: impl ToText) {
        let mark = Mark { radius: mark.radius.min(KEY_RADIUS), ..mark };
        self.keys.push(Entry::new(Swatch::Mark(mark), text));
    }

    /// A key for a line. Lines matter most, so it goes first.
    pub fn line(&mut self, pen: Pen, text: impl ToText) {
        self.keys.insert(0, Entry::new(Swatch::Line(pen), text));
    }

    pub fn area(&mut self, role: Role, text: impl ToText) {
        self.bar(role, 1.0, text);
    }

    pub fn bar(&mut self, role: Role, opacity: f32, text: impl ToText) {
        self.keys.push(Entry::new(Swatch::Area { role, opacity }, text));
    }

    pub fn note(&mut self, text: impl ToText) {
        let text = text.to_text();
        self.notes.extend((!text.is_empty()).then_some(Entry { swatch: None, text }));
    }

    /// Adds what it does not say already.
    pub fn merge(&mut self, other: Self) {
        for (own, more) in [(&mut self.keys, other.keys), (&mut self.notes, other.notes)] {
            for entry in more {
                if own.iter().all(|known| known.text != entry.text) {
                    own.push(entry);
                }
            }
        }
    }

    /// Takes back its keys.
    pub fn hide(&mut self) {
        self.keys.clear();
        self.is_hidden = true;
    }

    /// Turns the dots that a scene hides because they would merge into a note, unless there is to be no legend.
    pub(super) fn note_too_dense(&mut self, scene: &mut Scene) {
        if !scene.too_dense.is_empty() && !self.is_hidden {
            self.note(text!(
                "Too dense to draw: {}",
                Text::join(std::mem::take(&mut scene.too_dense), ", ")
            ));
        }
    }

    pub(super) fn caption(&self) -> impl Iterator<Item = CaptionPart> {
        self.keys.iter().chain(&self.notes).cloned().map(|Entry { swatch, text }| {
            match swatch.map(Swatch::look) {
                Some((role, look)) => CaptionPart::Key { role, look, meaning: text },
                None => CaptionPart::Sentence(text),
            }
        })
    }

    pub(super) fn reword(&mut self, change: impl Fn(Text) -> Text) {
        // A note may say what ticks count from, which must stay exact.
        for key in &mut self.keys {
            key.text = change(std::mem::take(&mut key.text));
        }
    }

    pub fn only(&self, keys: bool, notes: bool) -> Self {
        let kept =
            |entries: &[Entry], is_kept: bool| if is_kept { entries.to_vec() } else { Vec::new() };
        Self { keys: kept(&self.keys, keys), notes: kept(&self.notes, notes), ..*self }
    }

    pub const fn is_empty(&self) -> bool {
        self.keys.is_empty() && self.notes.is_empty()
    }

    /// Each line of each entry, with its start from the corner of the legend.
    fn flow(&self, width: f64, font: Font) -> Vec<(Vec2, Entry)> {
        let mut next = Vec2::new(0.0, LINE / 2.0);
        let mut placed = Vec::new();
        for entry in self.keys.iter().chain(&self.notes) {
            let indent = if entry.swatch.is_some() { SWATCH } else { 0.0 };
            for (k, text) in font.wrap(&entry.text, width - indent).into_iter().enumerate() {
                let length = indent + font.measure(&text).width;
                if next.x > 0.0 && (k > 0 || next.x + length > width) {
                    next = Vec2::new(0.0, next.y + LINE);
                }
                let swatch = entry.swatch.filter(|_| k == 0);
                placed.push((next + Vec2::new(indent, 0.0), Entry { swatch, text }));
                next.x += length + GAP;
            }
        }
        placed
    }

    pub(super) fn height(&self, width: f64, font: Font) -> f64 {
        self.flow(width, font).last().map_or(0.0, |(start, _)| start.y + LINE / 2.0)
    }

    pub(super) fn draw(&self, scene: &mut Scene, corner: Point, width: f64) {
        for (start, Entry { swatch, text }) in self.flow(width, scene.font(SMALL)) {
            if let Some(swatch) = swatch {
                swatch.draw(scene, corner + start - Vec2::new(10.0, 0.0));
            }
            scene.text(corner + start, Align::Left, text, SMALL, Role::Muted);
        }
    }
}
