//! The few kinds of thing that every picture is made of.

use std::sync::Arc;

use super::{Density, Font, Meaning, Point, Rect, Role};
use crate::{scene::Vec2, text::Text};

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
        corners: Vec<Vec2>,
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
            let corners = corners.iter().map(|&[x, y]| Vec2::new(x, y) * radius).collect();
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

/// A line with a head, which stops a little short of the point `to`.
#[derive(Clone, Debug, PartialEq)]
pub struct Arrow {
    /// As far as the head.
    pub shaft: Vec<Point>,
    /// Clockwise from its tip.
    pub head: [Point; 3],
    pub to: Point,
    pub pen: Pen,
}

impl Arrow {
    pub fn gap(&self) -> f64 {
        self.to.distance(self.head[0])
    }

    pub fn taken_apart(&self) -> [Item; 2] {
        [
            Item::Line { points: self.shaft.clone(), pen: self.pen },
            Item::Area { outline: self.head.to_vec(), role: self.pen.role },
        ]
    }
}

/// One line of text. `at` is halfway up it.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub at: Point,
    pub align: Align,
    pub text: Text,
    pub font: Font,
    pub role: Role,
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
    Arrow(Arrow),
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
    Circle {
        centre: Point,
        radius: f64,
        pen: Pen,
    },
    Text(Label),
    /// Items that mean something together. Only TikZ cares what; the others just paint them.
    Group {
        meaning: Meaning,
        items: Vec<Self>,
    },
}

impl Item {
    pub(super) fn shift(&mut self, by: Vec2) {
        let shift = |points: &mut [Point]| {
            for point in points {
                *point += by;
            }
        };
        match self {
            Self::Area { outline: points, .. }
            | Self::Line { points, .. }
            | Self::Marks { centres: points, .. } => shift(points),
            Self::Arrow(Arrow { shaft, head, to, .. }) => {
                shift(shaft);
                shift(head);
                *to += by;
            }
            Self::Circle { centre: at, .. } | Self::Text(Label { at, .. }) => *at += by,
            Self::Bars { rects, .. } => {
                for rect in rects {
                    *rect = *rect + by;
                }
            }
            Self::Image { rect, clip, .. } => (*rect, *clip) = (*rect + by, *clip + by),
            Self::Group { meaning, items } => {
                meaning.shift(by);
                for item in items {
                    item.shift(by);
                }
            }
        }
    }
}
