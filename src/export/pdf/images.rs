//! A density, as one image for each of its colours.
//!
//! A reader smooths an image and its mask apart. In one image of both colours, the first would then
//! run into the second from every blank pixel.

use pdf_writer::{Filter, Ref};

use super::file::{File, deflated};
use crate::scene::{Density, Theme};

pub fn write(file: &mut File, density: &Density, theme: Theme) -> Vec<Ref> {
    (0..2).filter_map(|layer| one_colour(file, density, layer, theme)).collect()
}

/// A plain colour under a mask of its opacities, unless no pixel has it.
fn one_colour(file: &mut File, density: &Density, layer: u8, theme: Theme) -> Option<Ref> {
    let palette = density.palette(theme);
    let opacities: Vec<u8> = (density.shades.iter())
        .map(|shade| if shade.layer() == layer { palette[shade.index()][3] } else { 0 })
        .collect();
    opacities.iter().find(|&&opacity| opacity > 0)?;
    let [width, height] = [density.width, density.height]
        .map(|side| i32::try_from(side).expect("a side has a limit"));
    let [id, mask_id] = [(); 2].map(|()| file.reserve());

    let opacities = deflated(&opacities);
    let mut mask = file.pdf.image_xobject(mask_id, &opacities);
    mask.width(width).height(height).bits_per_component(8).filter(Filter::FlateDecode);
    mask.color_space().device_gray();
    drop(mask);

    // Some readers bring the mask down to the size of its image.
    let blank = deflated(&vec![0; density.width.div_ceil(8) * density.height]);
    let mut image = file.pdf.image_xobject(id, &blank);
    image
        .width(width)
        .height(height)
        .bits_per_component(1)
        .s_mask(mask_id)
        .filter(Filter::FlateDecode);
    let colour = density.roles[usize::from(layer)].colour(theme);
    let (space, colour) = if theme == Theme::Print {
        (&b"DeviceGray"[..], &colour[1..2])
    } else {
        (&b"DeviceRGB"[..], &colour[..])
    };
    image.color_space().indexed(pdf_writer::Name(space), 1, &colour.repeat(2));
    Some(id)
}
