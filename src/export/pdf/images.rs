//! A density, as an image of two colours under a mask of its opacities.

use pdf_writer::{Filter, Name, Ref};

use super::file::{File, deflated};
use crate::scene::{Density, Theme};

pub fn write(file: &mut File, density: &Density, theme: Theme) -> Ref {
    let [width, height] = [density.width, density.height]
        .map(|side| i32::try_from(side).expect("a side has a limit"));
    let [id, mask_id] = [(); 2].map(|()| file.reserve());

    let palette = density.palette(theme);
    let opacities: Vec<u8> = density.shades.iter().map(|shade| palette[shade.index()][3]).collect();
    let opacities = deflated(&opacities);
    let mut mask = file.pdf.image_xobject(mask_id, &opacities);
    mask.width(width).height(height).bits_per_component(8).filter(Filter::FlateDecode);
    mask.color_space().device_gray();
    drop(mask);

    let layers: Vec<u8> = density.shades.iter().map(|shade| shade.layer()).collect();
    let layers = deflated(&layers);
    let mut image = file.pdf.image_xobject(id, &layers);
    image
        .width(width)
        .height(height)
        .bits_per_component(8)
        .s_mask(mask_id)
        .filter(Filter::FlateDecode);
    let colours = density.roles.map(|role| role.colour(theme));
    if theme == Theme::Print {
        image.color_space().indexed(Name(b"DeviceGray"), 1, &colours.map(|[_, grey, _]| grey));
    } else {
        image.color_space().indexed(Name(b"DeviceRGB"), 1, colours.as_flattened());
    }
    id
}
