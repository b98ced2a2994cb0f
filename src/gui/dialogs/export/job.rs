//! What is exported, as pixels or as the bytes of a file. This runs off the interface thread.

use std::sync::Arc;

use egui::ColorImage;

use crate::{
    export::{
        self, Error, Format, Page, PaperSize, Pixels, Request, Shortfall,
        raster::{self, Image},
    },
    figures::{Drawing, Spec},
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

/// A size as the dialog's fields take it.
pub fn in_words(PaperSize { width, height }: PaperSize) -> String {
    height
        .map_or_else(|| format!("a width of {width} cm"), |height| format!("{width} × {height} cm"))
}

pub struct Painted {
    pub image: ColorImage,
    /// Both are for a figure only.
    pub page: Option<Page>,
    pub shortfall: Option<Shortfall>,
}

impl Job {
    fn painted(self, pixels: impl FnOnce(Page) -> Result<Pixels, Error>) -> Result<Painted, Error> {
        match self {
            Self::Screenshot(image, _) => {
                Ok(Painted { image: Arc::unwrap_or_clone(image), page: None, shortfall: None })
            }
            Self::Figure(drawing, request) => {
                let (scene, page) = request.lay_out(&drawing)?;
                let image = color_image(&raster::draw(&scene, page, pixels(page)?));
                Ok(Painted {
                    image,
                    page: Some(page),
                    shortfall: Shortfall::of(&scene, &drawing, &request),
                })
            }
        }
    }

    pub fn image(self) -> Result<Painted, Error> {
        self.painted(Page::pixels)
    }

    /// The same picture, at most `side` pixels wide and high.
    pub fn preview(self, side: f64) -> Result<Painted, Error> {
        self.painted(|Page { size, .. }| Ok(Pixels::near(size * (side / size.max_side()))))
    }

    /// The bytes of its file, and what the figure in it lacks.
    pub fn encode(self, format: Format) -> Result<(Vec<u8>, Option<Shortfall>), Error> {
        match self {
            Self::Figure(drawing, request) => {
                let (scene, page) = request.lay_out(&drawing)?;
                let shortfall = Shortfall::of(&scene, &drawing, &request);
                let spec = Spec::new(drawing.figure, request.theme, request.transparent);
                Ok((export::encode(&scene, page, format, &spec.to_json())?, shortfall))
            }
            Self::Screenshot(shot, spec) if format == Format::Png => {
                let rgba = shot
                    .pixels
                    .iter()
                    .flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255])
                    .collect();
                let pixels = Pixels::new(shot.width() as u64, shot.height() as u64)?;
                let spec = spec.as_ref().map(Spec::to_json);
                Ok((export::png::encode(&Image { pixels, rgba }, 96, spec.as_deref())?, None))
            }
            Self::Screenshot(..) => {
                Err(Error::Encoding("file", "a screenshot can only be a .png".to_owned()))
            }
        }
    }
}
