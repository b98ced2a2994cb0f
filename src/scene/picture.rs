//! A list of items with a size.

use std::sync::Arc;

use super::{
    Align, CaptionPart, Finer, Font, Item, Label, Mark, Meaning, Missing, Pen, Point, Rect, Role,
    Size, clip, font::Typeface,
};
use crate::{
    scene::{Arrow, RectExt},
    text::{Text, ToText},
};

/// A picture after layout: clipped, labelled, and the same on screen as in every file.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Size,
    /// That of the text which is added to it.
    pub typeface: Typeface,
    /// Bottom first.
    pub items: Vec<Item>,
    /// What was asked for and found no room. Whoever shows the scene must say so.
    pub missing: Vec<Missing>,
    /// The dots that are hidden because they would merge, unless a note says so. Whoever shows the scene must.
    pub too_dense: Vec<Text>,
    /// The words that a bare picture does without.
    pub left_out: Vec<CaptionPart>,
}

impl Scene {
    pub const fn new(size: Size) -> Self {
        Self {
            size,
            typeface: Typeface::Sans,
            items: Vec::new(),
            missing: Vec::new(),
            too_dense: Vec::new(),
            left_out: Vec::new(),
        }
    }

    pub fn report_missing(&mut self, part: Missing) {
        if !self.missing.contains(&part) {
            self.missing.push(part);
        }
    }

    pub fn lacks_something(&self) -> bool {
        self.missing.iter().any(Missing::is_a_loss)
    }

    pub fn report_too_dense(&mut self, what: impl ToText) {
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
        let label = Label { at, align, text: text.to_text(), font: self.font(font), role };
        if !self.size.to_rect().grown(1.0).contains_rect(label.bounds()) {
            self.report_missing(Missing::CutOff(label.text));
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
        self.left_out.append(&mut other.left_out);
        self.take_reports_of(&other);
    }

    pub fn take_reports_of(&mut self, other: &Self) {
        other.missing.iter().for_each(|part| self.report_missing(part.clone()));
        other.too_dense.iter().for_each(|what| self.report_too_dense(what));
    }

    /// A font in its typeface, to measure with.
    pub const fn font(&self, font: Font) -> Font {
        Font { typeface: self.typeface, ..font }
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

/// A scene without what is known of its layout.
impl<T> From<(Self, T)> for Scene {
    fn from((scene, _): (Self, T)) -> Self {
        scene
    }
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

impl Scene {
    /// With each image in cells of about one dot of a page, which has `dots` for a pixel of the scene.
    pub fn sharpened(&self, dots: f64) -> Self {
        let mut scene = self.clone();
        sharpen(&mut scene.items, dots);
        scene
    }
}

fn sharpen(items: &mut [Item], dots: f64) {
    for item in items {
        match item {
            Item::Group { items, .. } => sharpen(items, dots),
            Item::Image { density, rect, .. } if dots * rect.width() > density.width as f64 => {
                if let Some(points) = &density.source.0 {
                    let Finer { density: finer, share } = points.finer(dots * rect.width());
                    *rect = rect.with_size((share.x * rect.width(), share.y * rect.height()));
                    *density = Arc::new(finer);
                }
            }
            _ => {}
        }
    }
}
