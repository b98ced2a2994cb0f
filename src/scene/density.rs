//! An image of how thickly points lie, in two colours.

use super::{Role, Theme};

/// One pixel: which of the two roles it has, in its top bit, and how opaque it is, in the other seven.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shade(u8);

impl Shade {
    pub fn new(layer: usize, opacity: f32) -> Self {
        Self(u8::from(layer == 1) << 7 | (127.0 * opacity.clamp(0.0, 1.0)) as u8)
    }

    /// Its place in [`Density::palette`].
    pub fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Density {
    pub width: usize,
    pub height: usize,
    pub roles: [Role; 2],
    /// Row by row, from the top.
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

    pub fn rgba(&self, theme: Theme) -> Vec<u8> {
        let palette = self.palette(theme);
        self.shades.iter().flat_map(|shade| palette[shade.index()]).collect()
    }
}
