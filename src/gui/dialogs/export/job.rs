//! What is exported, as pixels or as the bytes of a file. This runs off the interface thread.

use std::sync::Arc;

use egui::ColorImage;

use crate::{
    export::{
        self, Format, Page, Pixels,
        raster::{self, Image},
    },
    figures::{Drawing, Spec},
    scene::Size,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Figure,
    Window,
}

pub struct Job {
    pub subject: Subject,
    pub page: Page,
    pub drawing: Option<Drawing>,
    pub screenshot: Option<Arc<ColorImage>>,
}

fn color_image(image: &Image) -> ColorImage {
    ColorImage::from_rgba_unmultiplied(
        [image.pixels.width() as usize, image.pixels.height() as usize],
        &image.rgba,
    )
}

impl Job {
    fn painted(self, pixels: Pixels) -> Option<ColorImage> {
        match self.subject {
            Subject::Window => self.screenshot.map(Arc::unwrap_or_clone),
            Subject::Figure => {
                let scene = self.drawing?.scene(self.page.pixels.layout());
                Some(color_image(&raster::draw(&scene, Page { pixels, ..self.page })))
            }
        }
    }

    pub fn image(self) -> Option<ColorImage> {
        let pixels = self.page.pixels;
        self.painted(pixels)
    }

    /// The same picture, at most `side` pixels wide and high.
    pub fn preview(self, side: f64) -> Option<ColorImage> {
        let [width, height] = [self.page.pixels.width(), self.page.pixels.height()].map(f64::from);
        let factor = side / width.max(height);
        self.painted(Pixels::near(Size::new(width * factor, height * factor)))
    }

    pub fn encode(self, format: Format) -> Result<Vec<u8>, export::Error> {
        let page = self.page;
        let spec = |drawing: &Drawing| {
            Spec::new(drawing.figure.clone(), page.theme, page.transparent).to_json()
        };
        if let (Subject::Figure, Some(drawing)) = (self.subject, &self.drawing) {
            return export::encode(
                &drawing.scene(page.pixels.layout()),
                page,
                format,
                &spec(drawing),
            );
        }
        let Some(shot) = self.screenshot else {
            return Err(export::Error::Encoding(
                "screenshot",
                "the graphics driver gave none".to_owned(),
            ));
        };
        if format != Format::Png {
            return Err(export::Error::Encoding(
                "file",
                "a screenshot can only be a .png".to_owned(),
            ));
        }
        let rgba =
            shot.pixels.iter().flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255]).collect();
        let pixels = Pixels::new(shot.width() as u64, shot.height() as u64)?;
        export::png::encode(&Image { pixels, rgba }, self.drawing.as_ref().map(spec).as_deref())
    }
}
