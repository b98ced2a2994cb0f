//! What a picture is made of. It knows nothing of the mathematics, the window or file formats.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

mod caption;
pub mod clip;
mod density;
mod fit;
pub mod font;
mod geometry;
mod grid;
mod item;
pub mod labels;
mod meaning;
mod missing;
#[cfg(feature = "gui")]
pub mod morph;
mod palette;
pub mod paragraph;
mod picture;
mod room;
pub mod setting;
mod viewport;

pub use density::{Density, Finer, Points, Shade, Source};
pub use font::{Font, Serifs};
pub use geometry::{Point, Rect, RectExt, Size, Vec2, rounded};
pub use grid::Grid;
pub use item::{Align, Arrow, Item, Label, Mark, Pen, Shape, Stamp};
pub use meaning::{Frame, Meaning};
pub use missing::Missing;
pub use palette::Theme;
pub use paragraph::Paragraph;
pub use picture::Scene;
pub use room::{Draw, Paper, Room};
pub use viewport::{Axes, Camera, Exact, FAR, Viewport, real};

pub use crate::text::Role;

pub use self::caption::{CaptionPart, caption};
