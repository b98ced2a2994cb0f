//! An image of how thickly points lie, in two colours.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Role, Theme};
use crate::scene::{Rect, Vec2};

/// One pixel: which of the two roles it has, in its top bit, and how opaque it is, in the other seven.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub struct Shade(u8);

impl Shade {
    pub fn new(layer: usize, opacity: f32) -> Self {
        Self(u8::from(layer == 1) << 7 | (127.0 * opacity.clamp(0.0, 1.0)) as u8)
    }

    /// Which of the two roles it has.
    pub const fn layer(self) -> u8 {
        self.0 >> 7
    }

    /// Its place in [`Density::palette`].
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// The points behind a density, which can be drawn again in smaller cells.
pub trait Points: Send + Sync {
    /// An image with at least so many cells across the first one.
    fn finer(&self, across: f64) -> Finer;
}

pub struct Finer {
    pub density: Density,
    /// Its sides as shares of those of the first, with which it has its top left corner in common.
    pub share: Vec2,
}

/// It is no part of what an image shows.
#[derive(Clone, Default)]
pub struct Source(pub Option<Arc<dyn Points>>);

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Source")
    }
}

impl PartialEq for Source {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Density {
    #[serde(skip)]
    pub source: Source,
    pub width: usize,
    pub height: usize,
    pub roles: [Role; 2],
    /// Row by row, from the top.
    #[serde(with = "crate::bulk")]
    pub shades: Vec<Shade>,
}

impl Density {
    /// Red, green, blue and alpha of each shade, not premultiplied.
    pub fn palette(&self, theme: Theme) -> [[u8; 4]; 256] {
        std::array::from_fn(|index| {
            let [red, green, blue] = self.roles[index >> 7].colour(theme);
            [red, green, blue, 2 * (index % 128) as u8]
        })
    }

    /// How many of twelve places in `part` are not blank, when the image lies over `whole`.
    pub(super) fn inked_samples(&self, whole: Rect, part: Rect) -> usize {
        let is_inked = |k: &u8| {
            let across =
                Vec2::new(f64::from(k / 2) / 5.0 * part.width(), f64::from(k % 2) * part.height());
            let at = part.origin() + across;
            let cell = (at - whole.origin()) * self.width as f64 / whole.width();
            let shade = self.shades.get(cell.y as usize * self.width + cell.x as usize);
            whole.contains(at) && shade.is_some_and(|&shade| shade != Shade::default())
        };
        (0..12).filter(is_inked).count()
    }

    pub fn rgba(&self, theme: Theme) -> Vec<u8> {
        let palette = self.palette(theme);
        self.shades.iter().flat_map(|shade| palette[shade.index()]).collect()
    }
}
