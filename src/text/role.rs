//! The meanings that a colour can have. `scene` has the colours.

use serde::{Deserialize, Serialize};

/// What a colour stands for.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    strum::IntoStaticStr,
    Serialize,
    Deserialize,
)]
pub enum Role {
    Ground,
    Ink,
    Muted,
    Faint,
    Dot,
    Hull,
    Triangle,
    /// Where a point may go.
    Region,
    /// The triangle of two points that were picked.
    Tried,
    U,
    V,
    Good,
    Bad,
    Accent,
}

impl Role {
    /// The name of its colour in a TikZ file, after `sail`.
    pub fn name(self) -> &'static str {
        self.into()
    }
}
