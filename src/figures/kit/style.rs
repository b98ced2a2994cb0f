//! The fonts and measures that figures share, in pixels.

use crate::scene::Font;

pub const HEADING: Font = Font::bold(15.0);
/// The line that a whole figure adds up to.
pub const RESULT: Font = Font::bold(16.0);
/// The heading of a chart, whose marks should lead.
pub const CHART_HEADING: Font = Font::bold(14.0);
/// The name of u, v and their like.
pub const NAME: Font = Font::bold(15.0);
/// A name in a small panel.
pub const SMALL_NAME: Font = Font::bold(13.0);
/// Coordinates, and a sentence under a heading.
pub const LABEL: Font = Font::regular(13.0);
/// Legends and captions.
pub const SMALL: Font = Font::regular(Font::LEAST_SIZE);
pub const TICK: Font = SMALL;

/// From the origin to the edge of a plot, so that a mark on an axis shows whole.
pub const ORIGIN_PAD: f64 = 14.0;
/// Heights, as shares of the width.
pub const SQUARE: f64 = 1.0;
pub const LANDSCAPE: f64 = 0.75;
