//! Where a figure is drawn: on a page of its own, or in the window.

use crate::{
    scene::{Font, Rect, Scene, Size, font::Typeface},
    text::{READABLE_DIGITS, Text},
};

/// A plot of this side has marks of their full size. A smaller one has smaller marks, down to about
/// 3 pt for a dot and 1 pt for a line at a column's width.
const FULL_SIDE: f64 = 520.0;
const LEAST_WEIGHT: f64 = 0.62;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub size: Size,
    pub typeface: Typeface,
    /// Not where the window says beside the picture what its heading would.
    pub has_heading: bool,
    /// Whether the heading, the legend and the notes go to a caption instead.
    pub is_bare: bool,
    /// There, long numbers are short, as the whole is a hover away, and the selection and the handles show.
    pub is_on_screen: bool,
    /// What the window's controls float over.
    pub covered: [Option<Rect>; 2],
}

impl From<Size> for Room {
    fn from(size: Size) -> Self {
        Self {
            size,
            typeface: Typeface::Sans,
            has_heading: true,
            is_bare: false,
            is_on_screen: false,
            covered: [None; 2],
        }
    }
}

impl Room {
    pub const fn resized(self, size: Size) -> Self {
        Self { size, ..self }
    }

    /// A font in its typeface, to measure with.
    pub const fn font(self, font: Font) -> Font {
        Font { typeface: self.typeface, ..font }
    }

    /// An empty scene that fills it.
    pub fn scene(self) -> Scene {
        Scene { typeface: self.typeface, ..Scene::new(self.size) }
    }

    /// The factor for the sizes of marks and lines.
    pub fn weight(self) -> f64 {
        (self.size.min_side() / FULL_SIDE).clamp(LEAST_WEIGHT, 1.0)
    }

    /// From 0 in a small figure to 1 in a large one.
    pub fn largeness(self) -> f64 {
        (self.weight() - LEAST_WEIGHT) / (1.0 - LEAST_WEIGHT)
    }

    pub fn worded(self, text: Text) -> Text {
        if self.is_on_screen { text.rounded(READABLE_DIGITS) } else { text }
    }
}

/// A room of a fixed width, whose height may be left to the figure.
#[derive(Clone, Copy)]
pub struct Paper {
    pub width: f64,
    pub height: Option<f64>,
    pub typeface: Typeface,
    pub is_bare: bool,
}

impl Paper {
    /// With this height, unless it has its own.
    pub fn room(self, height: f64) -> Room {
        Room {
            typeface: self.typeface,
            is_bare: self.is_bare,
            ..Size::new(self.width, self.height.unwrap_or(height)).into()
        }
    }
}

/// What can be laid out at any size.
pub trait Draw {
    /// A scene with the shape of the room.
    fn scene(&self, room: Room) -> Scene;

    /// A scene of just this width, and of this height or the one that suits it.
    fn on_paper(&self, paper: Paper) -> Scene;

    /// On as many pages of this size as it needs, if it can be broken into pages.
    fn on_pages(&self, paper: Paper) -> Option<Vec<Scene>>;
}
