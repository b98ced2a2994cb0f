//! The part of the quadrant that an author asks for.

use serde::{Deserialize, Serialize};

use crate::{
    math::Index,
    notation::{ParseError, Reading, read_count},
    scene::{Axes, Rect, Vec2, Viewport},
    text::{Text, ToText, text},
};

/// At equal scales, a thinner frame is a line.
const THINNEST: u64 = 25;
/// Past the end of an axis, in pixels and at most in units: room for a mark, but for no further point.
const OVERHANG: [f64; 2] = [7.0, 0.45];

/// From 0 to x, and from 0 to y.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "[u64; 2]", into = "[u64; 2]")]
pub struct AxisRange {
    x: u64,
    y: u64,
}

impl TryFrom<[u64; 2]> for AxisRange {
    type Error = ParseError;

    fn try_from([x, y]: [u64; 2]) -> Result<Self, ParseError> {
        if x.min(y) == 0 || x.max(y) > Index::MAX.get() {
            return Err(ParseError::new("each side of a range is from 1 to the limit of 10^18"));
        }
        if x.max(y) > x.min(y).saturating_mul(THINNEST) {
            return Err(ParseError::new(format!(
                "a range of {x} by {y} is too thin to draw at equal scales; one side may be at most {THINNEST} times the other"
            )));
        }
        Ok(Self { x, y })
    }
}

impl From<AxisRange> for [u64; 2] {
    fn from(AxisRange { x, y }: AxisRange) -> Self {
        [x, y]
    }
}

/// `0 to 8`, or `0 to 20 by 0 to 6`.
impl ToText for AxisRange {
    fn to_text(&self) -> Text {
        text!("0 to {}{}", self.x, (self.x != self.y).then(|| text!(" by 0 to {}", self.y)))
    }
}

/// As it is typed.
impl std::fmt::Display for AxisRange {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.x == self.y { write!(f, "{}", self.x) } else { write!(f, "{}x{}", self.x, self.y) }
    }
}

impl AxisRange {
    /// Reads `8` or `20x6`.
    pub(crate) fn read(text: &str) -> Result<Reading<Self>, ParseError> {
        if text.contains("..") {
            return Err(ParseError::new(
                "a range starts at 0, so give only its end: 8, or 20x6 for both axes",
            ));
        }
        let side = |text: &str| read_count(text, "a side of the range", 1, Index::MAX.get());
        let (x, y) = text.split_once(['x', 'X', '×']).unwrap_or((text, text));
        let [x, y] = [side(x)?, side(y)?];
        let range = Self::try_from([x.value, y.value])?;
        let mut notes = [x.notes, y.notes].concat();
        notes.dedup();
        Ok(Reading { notes, ..Reading::plain(range, range) })
    }

    /// The least square that holds a side.
    pub fn square(side: f64) -> Self {
        let side = (side.ceil() as u64).clamp(1, Index::MAX.get());
        Self { x: side, y: side }
    }

    pub const fn is_square(self) -> bool {
        self.x == self.y
    }

    pub const fn far(self) -> Vec2 {
        Vec2::new(self.x as f64, self.y as f64)
    }

    /// No tick of its upright axis is wider than this one.
    pub const fn longest_tick(self) -> u64 {
        if self.y < 1_000_000 { self.y } else { 25 * 10_u64.pow(self.y.ilog10() - 1) }
    }

    /// Its height, as a share of its width.
    pub const fn aspect(self) -> f64 {
        self.y as f64 / self.x as f64
    }

    /// Just this range, as large as it fits into the top left of a room.
    pub fn viewport(self, room: Rect, axes: Axes) -> Viewport {
        let [pixels, units] = OVERHANG;
        let far = axes.extent(self.far());
        let scale_in = |spare: f64, more: f64| {
            ((room.width() - spare) / (far.x + more)).min((room.height() - spare) / (far.y + more))
        };
        let scale = scale_in(pixels, 0.0).max(scale_in(0.0, units * far.x / self.far().x));
        let overhang = (room.width() - scale * far.x).min(room.height() - scale * far.y);
        let size = (far * scale + Vec2::splat(overhang)).to_size();
        Viewport::at_origin(room.with_size(size), axes, scale)
    }
}
