//! A list of items with a size.

use super::{
    Align, Font, Item, Label, Mark, Meaning, Pen, Point, Rect, Role, Size, clip, font::Typeface,
};
use crate::{
    scene::{Arrow, RectExt},
    text::ToText,
};

/// A picture after layout: clipped, labelled, and the same on screen as in every file.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Size,
    /// Bottom first.
    pub items: Vec<Item>,
}

impl Scene {
    pub const fn new(size: Size) -> Self {
        Self { size, items: Vec::new() }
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

    /// A line of text, left out if it does not fit in the scene.
    pub fn text(&mut self, at: Point, align: Align, text: impl ToText, font: Font, role: Role) {
        let label = Label { at, align, text: text.to_text(), font, role };
        if !label.text.is_empty() && self.size.to_rect().grown(1.0).contains_rect(label.bounds()) {
            self.items.push(Item::Text(label));
        }
    }

    /// Adds another scene with its top left corner at `corner`.
    pub fn insert(&mut self, corner: Point, mut other: Self) {
        for item in &mut other.items {
            item.shift(corner.to_vec2());
        }
        self.items.append(&mut other.items);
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

    /// A scene of just this width, and of this height or the one that suits it. `None` if its text
    /// cannot keep its size in so little room.
    fn on_paper(&self, width: f64, height: Option<f64>) -> Option<Scene>;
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
