//! Whole pages, and the other choices for print that a PNG and a link bring back.

use serde::{Deserialize, Serialize};

use super::request::POINTS_PER_CM;
use crate::scene::Size;

/// On each side of a page, in points.
pub const PAGE_MARGIN: f64 = 1.5 * POINTS_PER_CM;

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum PageSize {
    A4,
    Letter,
}

impl PageSize {
    /// In points.
    pub const fn size(self) -> Size {
        match self {
            Self::A4 => Size::new(21.0 * POINTS_PER_CM, 29.7 * POINTS_PER_CM),
            Self::Letter => Size::new(612.0, 792.0),
        }
    }

    /// What its margins leave.
    pub const fn text_area(self) -> Size {
        let Size { width, height } = self.size();
        Size::new(width - 2.0 * PAGE_MARGIN, height - 2.0 * PAGE_MARGIN)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ForPrint {
    /// The drawing and its labels alone.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub bare: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub page: Option<PageSize>,
}
