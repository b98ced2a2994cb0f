//! A list of items with a size.

use super::{
    Align, Font, Item, Label, Mark, Meaning, Pen, Point, Rect, Role, Size, clip, font::Typeface,
};
use crate::{
    scene::{Arrow, RectExt},
    text::{Text, ToText},
};

/// A picture after layout: clipped, labelled, and the same on screen as in every file.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Size,
    /// Bottom first.
    pub items: Vec<Item>,
    /// What was asked for and found no room. Whoever shows the scene must say so.
    pub missing: Vec<String>,
    /// The dots that are hidden because they would merge, until a note says so.
    pub too_dense: Vec<Text>,
}

impl Scene {
    pub const fn new(size: Size) -> Self {
        Self { size, items: Vec::new(), missing: Vec::new(), too_dense: Vec::new() }
    }

    pub fn lacks(&mut self, what: &str) {
        if !self.missing.iter().any(|known| known == what) {
            self.missing.push(what.to_owned());
        }
    }

    pub(super) fn lacks_text(&mut self, text: &Text) {
        let whole = text.elided(9).to_string();
        let start: String = whole.chars().take(40).collect();
        self.lacks(&format!("“{start}{}”", if start == whole { "" } else { "…" }));
    }

    pub fn is_too_dense(&mut self, what: impl ToText) {
        if !self.too_dense.contains(&what.to_text()) {
            self.too_dense.push(what.to_text());
        }
    }

    pub fn area(&mut self, outline: Vec<Point>, role: Role) {
        if outline.len() > 2 {
            self.items.push(Item::Area { outline, role });
        }
    }

    pub fn bars(&mut self, rects: Vec<Rect>, role: Role, opacity: f32) {
        if !rects.is_empty() {
            self.items.push(Item::Bars { rects, role, opacity });
        }
    }

    /// A polyline, cut to the scene.
    pub fn line(&mut self, points: &[Point], pen: Pen) {
        let pieces = clip::polyline(points, self.size.to_rect());
        self.items.extend(pieces.into_iter().map(|points| Item::Line { points, pen }));
    }

    /// The outline of a rectangle.
    pub fn frame(&mut self, rect: Rect, pen: Pen) {
        let [a, b, c, d] = rect.corners();
        let start = a.lerp(b, 0.5);
        self.line(&[start, b, c, d, a, start], pen);
    }

    pub fn rounded_frame(&mut self, rect: Rect, pen: Pen) {
        let mut outline = super::rounded(rect);
        outline.push(outline[0]);
        self.line(&outline, pen);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen) {
        self.items.push(Item::Circle { centre, radius, pen });
    }

    /// Makes a group of the items from number `first` on.
    pub fn group_from(&mut self, first: usize, meaning: Meaning) {
        let items = self.items.split_off(first);
        self.items.push(Item::Group { meaning, items });
    }

    pub fn marks(&mut self, centres: Vec<Point>, mark: Mark) {
        if !centres.is_empty() {
            self.items.push(Item::Marks { centres, mark });
        }
    }

    /// A line of text, which the scene lacks if it would be cut off.
    pub fn text(&mut self, at: Point, align: Align, text: impl ToText, font: Font, role: Role) {
        let label = Label { at, align, text: text.to_text(), font, role };
        if !self.size.to_rect().grown(1.0).contains_rect(label.bounds()) {
            self.lacks_text(&label.text);
        } else if !label.text.is_empty() {
            self.items.push(Item::Text(label));
        }
    }

    /// Adds another scene with its top left corner at `corner`.
    pub fn insert(&mut self, corner: Point, mut other: Self) {
        for item in &mut other.items {
            item.shift(corner.to_vec2());
        }
        self.items.append(&mut other.items);
        other.missing.iter().for_each(|what| self.lacks(what));
        other.too_dense.iter().for_each(|what| self.is_too_dense(what));
    }

    /// Sets all text in another font, each label about its anchor.
    pub fn set_typeface(&mut self, typeface: Typeface) {
        for item in &mut self.items {
            item.set_typeface(typeface);
        }
    }

    /// Every item but the groups, bottom first.
    pub fn leaves(&self) -> Vec<&Item> {
        fn collect<'a>(items: &'a [Item], leaves: &mut Vec<&'a Item>) {
            for item in items {
                if let Item::Group { items, .. } = item {
                    collect(items, leaves);
                } else {
                    leaves.push(item);
                }
            }
        }
        let mut leaves = Vec::new();
        collect(&self.items, &mut leaves);
        leaves
    }

    pub fn labels(&self) -> impl Iterator<Item = &Label> {
        self.leaves()
            .into_iter()
            .filter_map(|item| if let Item::Text(label) = item { Some(label) } else { None })
    }
}

/// What can be laid out at any size.
pub trait Draw {
    /// A scene with the shape of `size`.
    fn scene(&self, size: Size) -> Scene;

    /// A scene of just this width, and of this height or the one that suits it.
    fn on_paper(&self, width: f64, height: Option<f64>) -> Scene;
}

impl Scene {
    /// The least rectangle around all that is drawn.
    pub fn bounds(&self) -> Option<Rect> {
        let around = |points: &[Point], radius: f64| {
            points
                .iter()
                .map(|&point| Rect::around(point, radius))
                .reduce(|one, other| one.union(other))
        };
        let each = self.leaves().into_iter().filter_map(|item| match item {
            Item::Area { outline, .. } => around(outline, 0.0),
            Item::Arrow(Arrow { shaft, head, .. }) => around(&[shaft, &head[..]].concat(), 1.0),
            Item::Line { points, pen } => around(points, pen.width / 2.0),
            Item::Marks { centres, mark } => around(centres, 1.3 * mark.radius),
            Item::Circle { centre, radius, pen } => Some(Rect::around(*centre, radius + pen.width)),
            Item::Bars { rects, .. } => rects.iter().copied().reduce(|one, other| one.union(other)),
            Item::Image { clip, .. } => Some(*clip),
            Item::Text(label) => Some(label.bounds()),
            Item::Group { .. } => None,
        });
        each.reduce(|one, other| one.union(other))
    }
}
