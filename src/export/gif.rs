//! The frames of an animation, in one palette made from the colours of the theme.

use std::borrow::Cow;

use super::raster::Image;
use crate::scene::{Role, Theme};

const GROUNDS: [Role; 4] = [Role::Ground, Role::Hull, Role::Triangle, Role::Region];
const INKS: [Role; 8] =
    [Role::Ink, Role::Muted, Role::Faint, Role::Dot, Role::U, Role::V, Role::Bad, Role::Accent];
/// Shades between an ink and a ground, for smooth edges.
const SHADES: u16 = 7;

pub struct Palette {
    colours: Vec<[u8; 3]>,
    /// The nearest colour to each one of 15 bits.
    nearest: Vec<u8>,
}

fn slot([red, green, blue]: [u8; 3]) -> usize {
    usize::from(red >> 3) << 10 | usize::from(green >> 3) << 5 | usize::from(blue >> 3)
}

impl Palette {
    pub fn new(theme: Theme) -> Self {
        let mut colours: Vec<[u8; 3]> =
            GROUNDS.iter().chain(&INKS).map(|role| role.colour(theme)).collect();
        let pure = colours.len();
        for (ground, ink) in GROUNDS
            .iter()
            .flat_map(|ground| INKS.map(|ink| (ground.colour(theme), ink.colour(theme))))
        {
            let blend = |k: u16| {
                [0, 1, 2].map(|i| {
                    ((u16::from(ink[i]) * k + u16::from(ground[i]) * (SHADES + 1 - k))
                        / (SHADES + 1)) as u8
                })
            };
            colours.extend((1..=SHADES).map(blend));
        }
        let closest = |slot: usize| {
            let [red, green, blue] =
                [slot >> 10, slot >> 5, slot].map(|bits| (bits % 32 * 8 + 4) as u8);
            let distance = |&[r, g, b]: &[u8; 3]| {
                u32::from(r.abs_diff(red))
                    + 2 * u32::from(g.abs_diff(green))
                    + u32::from(b.abs_diff(blue))
            };
            (0..=u8::MAX)
                .zip(&colours)
                .min_by_key(|(_, colour)| distance(colour))
                .map_or(0, |(index, _)| index)
        };
        let mut nearest: Vec<u8> = (0..1 << 15).map(closest).collect();
        // Flat areas keep their exact colour.
        for index in (0..pure).rev() {
            nearest[slot(colours[index])] = index as u8;
        }
        Self { colours, nearest }
    }

    pub fn bytes(&self) -> &[u8] {
        self.colours.as_flattened()
    }

    /// Already compressed, so that all cores can share that work. `delay` is in hundredths of a second.
    pub fn frame(&self, image: &Image, delay: u16) -> gif::Frame<'static> {
        let indices = image
            .rgba
            .as_chunks()
            .0
            .iter()
            .map(|&[red, green, blue, _]| self.nearest[slot([red, green, blue])]);
        let mut frame = gif::Frame {
            width: image.pixels.width() as u16,
            height: image.pixels.height() as u16,
            delay,
            buffer: Cow::Owned(indices.collect()),
            ..gif::Frame::default()
        };
        frame.make_lzw_pre_encoded();
        frame
    }
}
