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

/// The middle of the heading, and of the line under it, from the top.
pub const HEADING_AT: f64 = 16.0;
pub const SUBHEADING_AT: f64 = 38.0;
/// The room that a plot leaves above itself for one line, and for two.
pub const ONE_LINE: f64 = 26.0;
pub const TWO_LINES: f64 = 46.0;

/// The room for tick labels. A longer label counts from the first tick instead.
pub const LEFT_OF_PLOT: f64 = 66.0;
pub const BELOW_PLOT: f64 = 28.0;
/// Enough for half of the last tick label.
pub const RIGHT_OF_PLOT: f64 = 16.0;
/// From the origin to the edge of a plot, so that a mark on an axis shows whole.
pub const ORIGIN_PAD: f64 = 14.0;
/// The radius of a mark in a legend.
pub const KEY_RADIUS: f64 = 4.5;

/// Heights, as shares of the width.
pub const SQUARE: f64 = 1.0;
pub const LANDSCAPE: f64 = 0.75;

/// A picture lower than this gives its room to the plot.
pub const LOW: f64 = 340.0;
/// A picture narrower than this has tighter margins and shorter words.
pub const NARROW: f64 = 450.0;
