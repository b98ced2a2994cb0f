//! What is exported, as pixels or as the bytes of a file. This runs off the interface thread.

use std::sync::Arc;

use egui::ColorImage;

use crate::{
    export::{
        self, Format, Page, PaperSize, Pixels, Request, Shortfall,
        raster::{self, Image},
    },
    figures::{Drawing, Spec},
    gui::task::Outcome,
    math::Progress,
    scene::Scene,
};

pub enum Job {
    Figure(Drawing, Request),
    /// The first of a series, which fixes the height of all.
    Frame(Drawing, Request),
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

/// A figure on its page.
struct LaidOut {
    scene: Scene,
    page: Page,
    shortfall: Option<Shortfall>,
}

impl Job {
    fn lay_out(
        &self,
        drawing: &Drawing,
        mut request: Request,
        progress: &Progress,
    ) -> Outcome<LaidOut> {
        let figure = &*drawing.ready(progress)?;
        if matches!(self, Self::Frame(..)) {
            request = request.for_frames(figure);
        }
        let (scene, page) = request.lay_out(figure)?;
        progress.advance(0)?;
        Ok(LaidOut { shortfall: Shortfall::of(&scene, figure, &request), scene, page })
    }

    /// As large as it was asked for, or else with `side` pixels along its longer side.
    pub fn paint(self, side: Option<f64>, progress: &Progress) -> Outcome<Painted> {
        match &self {
            Self::Screenshot(image, _) => {
                Ok(Painted { image: ColorImage::clone(image), page: None, shortfall: None })
            }
            Self::Figure(drawing, request) | Self::Frame(drawing, request) => {
                let LaidOut { scene, page, shortfall } =
                    self.lay_out(drawing, *request, progress)?;
                let pixels = side.map_or_else(
                    || page.pixels(),
                    |side| Ok(Pixels::near(page.size * (side / page.size.max_side()))),
                )?;
                Ok(Painted {
                    image: color_image(&raster::draw(&scene, page, pixels)),
                    page: Some(page),
                    shortfall,
                })
            }
        }
    }

    /// The bytes of its file, and what the figure in it lacks.
    pub fn encode(
        self,
        format: Format,
        progress: &Progress,
    ) -> Outcome<(Vec<u8>, Option<Shortfall>)> {
        match &self {
            Self::Figure(drawing, request) | Self::Frame(drawing, request) => {
                let LaidOut { scene, page, shortfall } =
                    self.lay_out(drawing, *request, progress)?;
                let spec = Spec::new(drawing.figure.clone(), request.theme, request.transparent);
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
            Self::Screenshot(..) => Err("a screenshot can only be a .png".into()),
        }
    }
}
