//! An image as coarse tiles, for TikZ, which has no pixels.

use crate::scene::{Density, Item, Point, Rect, RectExt, Size, Theme};

/// More tiles than this along a side take TeX too long.
const TILES: usize = 110;
const LEVELS: usize = 8;

/// One item for each role and level of opacity. Equal neighbours in a row are one bar.
pub fn bars(density: &Density, rect: Rect, clip: Rect) -> Vec<Item> {
    let side = density.width.max(density.height).div_ceil(TILES);
    let pitch = rect.width() / density.width as f64 * side as f64;
    let palette = density.palette(Theme::Light);
    let tile = |column: usize, row: usize| {
        let mut ink = [0_usize; 2];
        for y in row * side..density.height.min((row + 1) * side) {
            for x in column * side..density.width.min((column + 1) * side) {
                let index = density.shades[y * density.width + x].index();
                ink[index >> 7] += usize::from(palette[index][3]);
            }
        }
        let level = ((ink[0] + ink[1]) * LEVELS).div_ceil(255 * side * side);
        (usize::from(ink[1] > ink[0]), level)
    };
    let mut groups = std::collections::BTreeMap::<(usize, usize), Vec<Rect>>::new();
    for row in 0..density.height.div_ceil(side) {
        let tiles: Vec<(usize, usize)> =
            (0..density.width.div_ceil(side)).map(|column| tile(column, row)).collect();
        let mut corner = Point::new(rect.x0, rect.y0 + row as f64 * pitch);
        for run in tiles.chunk_by(|one, other| one == other) {
            let bar = Rect::from_origin_size(corner, Size::new(run.len() as f64 * pitch, pitch));
            groups.entry(run[0]).or_default().extend(bar.common_part(clip));
            corner.x = bar.x1;
        }
    }
    let inked = groups.into_iter().filter(|((_, level), _)| *level > 0);
    inked
        .map(|((layer, level), rects)| Item::Bars {
            rects,
            role: density.roles[layer],
            opacity: level as f32 / LEVELS as f32,
        })
        .collect()
}
