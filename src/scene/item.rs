//! The few kinds of thing that every picture is made of.

use std::sync::Arc;

use super::{Density, Font, Point, Rect, Role, Size, clip};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub role: Role,
    pub width: f64,
    pub dashed: bool,
}

impl Pen {
    /// The lengths of a dash and of a gap.
    pub const DASHES: [f64; 2] = [5.0, 4.0];

    pub const fn solid(role: Role, width: f64) -> Self {
        Self { role, width, dashed: false }
    }

    pub const fn dashed(role: Role, width: f64) -> Self {
        Self { role, width, dashed: true }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Disc,
    /// A disc with a middle in the colour of the ground.
    Ring,
    Diamond,
    HollowDiamond,
    Square,
    Triangle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub radius: f64,
    pub role: Role,
}

/// A mark taken apart into what every format can draw.
pub enum Stamp {
    Circle {
        radius: f64,
        role: Role,
    },
    /// Convex, clockwise around the origin.
    Polygon {
        corners: Vec<Point>,
        role: Role,
    },
}

impl Mark {
    pub const fn new(shape: Shape, radius: f64, role: Role) -> Self {
        Self { shape, radius, role }
    }

    /// The parts, bottom first.
    pub fn stamps(self) -> Vec<Stamp> {
        let Self { radius, role, .. } = self;
        let polygon = |corners: &[[f64; 2]]| {
            let corners = corners.iter().map(|&[x, y]| Point::new(x, y) * radius).collect();
            vec![Stamp::Polygon { corners, role }]
        };
        match self.shape {
            Shape::Disc => vec![Stamp::Circle { radius, role }],
            Shape::Ring => vec![
                Stamp::Circle { radius, role },
                Stamp::Circle { radius: radius * 0.64, role: Role::Ground },
            ],
            Shape::Diamond => polygon(&[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]]),
            Shape::HollowDiamond => [(radius, role), (radius * 0.56, Role::Ground)]
                .into_iter()
                .flat_map(|(radius, role)| Self::new(Shape::Diamond, radius, role).stamps())
                .collect(),
            Shape::Square => polygon(&[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]]),
            Shape::Triangle => polygon(&[[0.0, -1.3], [1.2, 0.9], [-1.2, 0.9]]),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Align {
    /// How much of a text lies to the left of its anchor.
    pub const fn share(self) -> f64 {
        match self {
            Self::Left => 0.0,
            Self::Centre => 0.5,
            Self::Right => 1.0,
        }
    }
}

/// One line of text. `at` is halfway up it.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub at: Point,
    pub align: Align,
    pub text: String,
    pub font: Font,
    pub role: Role,
}

impl Label {
    pub fn bounds(&self) -> Rect {
        let width = self.font.width(&self.text);
        let left = self.at.x - width * self.align.share();
        let half = 0.58 * self.font.size;
        Rect { left, top: self.at.y - half, right: left + width, bottom: self.at.y + half }
    }

    /// Where the baseline starts.
    pub fn origin(&self) -> Point {
        Point::new(self.bounds().left, self.at.y + super::font::BASELINE * self.font.size)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    /// A filled polygon, not always convex.
    Area {
        outline: Vec<Point>,
        role: Role,
    },
    Bars {
        rects: Vec<Rect>,
        role: Role,
        opacity: f32,
    },
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    /// The head of an arrow, clockwise.
    Tip {
        corners: [Point; 3],
        role: Role,
    },
    Marks {
        centres: Vec<Point>,
        mark: Mark,
    },
    /// An image laid over `rect`, of which only what is in `clip` shows.
    Image {
        density: Arc<Density>,
        rect: Rect,
        clip: Rect,
    },
    Text(Label),
}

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
        let pieces = clip::polyline(points, self.size.rect());
        self.items.extend(pieces.into_iter().map(|points| Item::Line { points, pen }));
    }

    /// The outline of a rectangle.
    pub fn frame(&mut self, rect: Rect, pen: Pen) {
        let [a, b, c, d] = rect.corners();
        let start = a.towards(b, 0.5);
        self.line(&[start, b, c, d, a, start], pen);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen) {
        let around = (0..=32).map(|k| f64::from(k) * std::f64::consts::TAU / 32.0);
        let points: Vec<Point> =
            around.map(|angle| centre + Point::new(angle.cos(), angle.sin()) * radius).collect();
        self.line(&points, pen);
    }

    pub fn marks(&mut self, centres: Vec<Point>, mark: Mark) {
        if !centres.is_empty() {
            self.items.push(Item::Marks { centres, mark });
        }
    }

    /// A line of text, left out if it does not fit in the scene.
    pub fn text(
        &mut self,
        at: Point,
        align: Align,
        text: impl Into<String>,
        font: Font,
        role: Role,
    ) {
        let label = Label { at, align, text: text.into(), font, role };
        if !label.text.is_empty() && self.size.rect().grown(1.0).encloses(label.bounds()) {
            self.items.push(Item::Text(label));
        }
    }

    /// Adds another scene with its top left corner at `corner`.
    pub fn insert(&mut self, corner: Point, mut other: Self) {
        let shift =
            |points: &mut [Point]| points.iter_mut().for_each(|point| *point = *point + corner);
        for item in &mut other.items {
            match item {
                Item::Area { outline: points, .. }
                | Item::Line { points, .. }
                | Item::Marks { centres: points, .. } => {
                    shift(points);
                }
                Item::Tip { corners, .. } => shift(corners),
                Item::Text(label) => label.at = label.at + corner,
                Item::Bars { rects, .. } => {
                    for rect in rects {
                        *rect = rect.shifted(corner);
                    }
                }
                Item::Image { rect, clip, .. } => {
                    (*rect, *clip) = (rect.shifted(corner), clip.shifted(corner));
                }
            }
        }
        self.items.append(&mut other.items);
    }

    /// Sets all text in another font, each label about its anchor.
    pub fn set_family(&mut self, family: super::font::Family) {
        for item in &mut self.items {
            if let Item::Text(label) = item {
                label.font.family = family;
            }
        }
    }

    pub fn labels(&self) -> impl Iterator<Item = &Label> {
        self.items
            .iter()
            .filter_map(|item| if let Item::Text(label) = item { Some(label) } else { None })
    }
}
