//! The fonts and measures that figures share, in pixels.

use crate::{figures::range::AxisRange, scene::Font};

pub const HEADING: Font = Font::bold(15.0);
/// A name in a small panel.
pub const SMALL_NAME: Font = Font::bold(13.0);
/// A sentence under a heading.
pub const LABEL: Font = Font::regular(13.0);
/// Legends and captions.
pub const SMALL: Font = Font::regular(Font::LEAST_SIZE);
pub const TICK: Font = Font::mathematics(Font::LEAST_SIZE);

/// From the origin to the corner of a plot: its axes are its edges, where the ticks are.
pub const ORIGIN_PAD: f64 = 0.05;
/// Heights, as shares of the width.
pub const SQUARE: f64 = 1.0;
pub const LANDSCAPE: f64 = 0.75;

/// That of a figure with a heading and a legend around a range.
pub fn aspect_around(range: AxisRange) -> f64 {
    (0.92 * range.aspect() + 0.2).min(1.4)
}
