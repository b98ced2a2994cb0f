//! The sizes of type.

use crate::scene::{Font, Serifs};

/// What a view is about: its matrix, or its continued fraction.
pub const DISPLAY: Font = Font::mathematics(25.0);
pub const FORMULA: Font = Font::mathematics(14.5);
/// In lists and tables.
pub const CELL: Font = Font::mathematics(13.5);
/// A matrix in a row of a list.
pub const ENTRY: Font = Font::mathematics(12.5);

pub const TITLE: Font = Font::bold(20.0).with_serifs(Serifs::Matrices);
pub const STRONG: Font = Font::bold(14.5).with_serifs(Serifs::Matrices);
pub const CONTROL: Font = Font::regular(13.5).with_serifs(Serifs::Matrices);
pub const CHOSEN: Font = Font { bold: true, ..CONTROL };
/// The name of what follows.
pub const CAPTION: Font = Font::bold(12.5).with_serifs(Serifs::Matrices);
/// Counts under a control, and keys.
pub const SMALL: Font = Font::regular(12.0).with_serifs(Serifs::Matrices);

/// The argument of the proof.
pub const READING: Font = Font::regular(15.0);
pub const BODY: Font = Font::regular(14.0);
pub const ASIDE: Font = Font::regular(13.0);

/// From line to line, in ems.
pub const LEADING: f32 = 1.48;
/// The longest line, in ems: about 65 characters.
pub const MEASURE: f32 = 33.0;
