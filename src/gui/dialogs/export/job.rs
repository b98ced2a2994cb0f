//! What is exported, as pixels or as the bytes of a file. This runs off the interface thread.

use std::sync::Arc;

use egui::ColorImage;

use crate::{
    export::{
        self, Error, Format, Page, Pixels, Request,
        raster::{self, Image},
    },
    figures::{Drawing, Spec},
    scene::Size,
};

pub enum Job {
    Figure(Drawing, Request),
    /// It carries the spec of the figure on screen.
    Screenshot(Arc<ColorImage>, Option<Spec>),
}

fn color_image(image: &Image) -> ColorImage {
    ColorImage::from_rgba_unmultiplied(
        [image.pixels.width() as usize, image.pixels.height() as usize],
        &image.rgba,
    )
}

impl Job {
    fn painted(
        self,
        pixels: impl FnOnce(Page) -> Result<Pixels, Error>,
    ) -> Result<(ColorImage, Option<Page>), Error> {
        match self {
            Self::Screenshot(image, _) => Ok((Arc::unwrap_or_clone(image), None)),
            Self::Figure(drawing, request) => {
                let (scene, page) = request.lay_out(&drawing)?;
                Ok((color_image(&raster::draw(&scene, page, pixels(page)?)), Some(page)))
            }
        }
    }

    pub fn image(self) -> Result<ColorImage, Error> {
        Ok(self.painted(Page::pixels)?.0)
    }

    /// The same picture, at most `side` pixels wide and high, and the page of a figure.
    pub fn preview(self, side: f64) -> Result<(ColorImage, Option<Page>), Error> {
        self.painted(|Page { size, .. }| {
            let factor = side / size.width.max(size.height);
            Ok(Pixels::near(Size::new(size.width * factor, size.height * factor)))
        })
    }

    pub fn encode(self, format: Format) -> Result<Vec<u8>, Error> {
        match self {
            Self::Figure(drawing, request) => {
                let (scene, page) = request.lay_out(&drawing)?;
                export::encode(
                    &scene,
                    page,
                    format,
                    &Spec::new(drawing.figure, request.theme, request.transparent).to_json(),
                )
            }
            Self::Screenshot(shot, spec) if format == Format::Png => {
                let rgba = shot
                    .pixels
                    .iter()
                    .flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255])
                    .collect();
                let pixels = Pixels::new(shot.width() as u64, shot.height() as u64)?;
                export::png::encode(
                    &Image { pixels, rgba },
                    96,
                    spec.as_ref().map(Spec::to_json).as_deref(),
                )
            }
            Self::Screenshot(..) => {
                Err(Error::Encoding("file", "a screenshot can only be a .png".to_owned()))
            }
        }
    }
}
