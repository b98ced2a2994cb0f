//! Spaces, sizes and radii, in points.

/// Within a group, between things, between groups, and around the contents of a panel.
pub const TIGHT: f32 = 4.0;
pub const GAP: f32 = 8.0;
pub const WIDE: f32 = 12.0;
pub const MARGIN: f32 = 16.0;

/// The height of a control, and the least side of anything that is clicked.
pub const CONTROL_HEIGHT: f32 = 32.0;
pub const TARGET: f32 = 24.0;
pub const ICON: f32 = 18.0;
/// The heights of the top bar, of a row of text, and of a row with a matrix.
pub const BAR_HEIGHT: f32 = 52.0;
pub const TEXT_ROW: f32 = 30.0;
pub const MATRIX_ROW: f32 = 44.0;
/// The widths of fields: for a count, and for a short formula.
pub const SHORT_FIELD: f32 = 76.0;
pub const MEDIUM_FIELD: f32 = 140.0;

pub const RADIUS: f32 = 8.0;
pub const CARD_RADIUS: f32 = 10.0;
pub const FOCUS_RING: f32 = 2.0;

/// In a narrower window the panels go under the picture, and in a lower one asides go.
pub const NARROW: f32 = 700.0;
pub const LOW: f32 = 480.0;

/// The seconds that a movement takes.
pub const MOTION_TIME: f64 = 0.2;
