//! What is exported, as pixels or as the bytes of a file.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Done, Outcome, Work, as_json};
use crate::{
    export::{
        self, Format, Page, PaperSize, Pixels, Request, Shortfall,
        raster::{self, Image},
    },
    figures::Drawing,
    frontend::spec::Spec,
    gui::platform::PictureClipboard,
    math::Progress,
    scene::Scene,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Figure(#[serde(with = "as_json")] Drawing, Request),
    /// The first of a series, which fixes the height of all.
    Frame(#[serde(with = "as_json")] Drawing, Request),
    /// It carries the spec of the figure on screen.
    Screenshot(Arc<Image>, #[serde(with = "as_json")] Spec),
}

/// A picture with `side` pixels along its longer side.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Paint {
    pub job: Job,
    pub side: f64,
}

impl Work for Paint {
    type Output = Painted;

    fn run(self, progress: &Progress) -> Outcome<Painted> {
        self.job.paint(Some(self.side), progress)
    }

    fn is_quick(&self) -> bool {
        matches!(self.job, Job::Screenshot(..))
    }
}

#[derive(Serialize, Deserialize)]
pub struct CopyPicture {
    pub job: Job,
    #[serde(skip)]
    pub clipboard: PictureClipboard,
}

impl Work for CopyPicture {
    type Output = Done;

    fn run(self, progress: &Progress) -> Outcome<Done> {
        let Painted { image, shortfall, .. } = self.job.paint(None, progress)?;
        progress.advance(0)?;
        let handover = (self.clipboard.0)(&image)?;
        Ok(Done { handover, caveat: shortfall.map(|shortfall| shortfall.message(in_words)) })
    }
}

/// A size as the dialog's fields take it.
pub fn in_words(PaperSize { width, height }: PaperSize) -> String {
    height
        .map_or_else(|| format!("a width of {width} cm"), |height| format!("{width} × {height} cm"))
}

#[derive(Serialize, Deserialize)]
pub struct Painted {
    pub image: Arc<Image>,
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
    fn paint(self, side: Option<f64>, progress: &Progress) -> Outcome<Painted> {
        match &self {
            Self::Screenshot(image, _) => {
                Ok(Painted { image: Arc::clone(image), page: None, shortfall: None })
            }
            Self::Figure(drawing, request) | Self::Frame(drawing, request) => {
                let LaidOut { scene, page, shortfall } =
                    self.lay_out(drawing, *request, progress)?;
                let pixels = side.map_or_else(
                    || page.pixels(),
                    |side| Ok(Pixels::near(page.size * (side / page.size.max_side()))),
                )?;
                Ok(Painted {
                    image: Arc::new(raster::draw(&scene, page, pixels)),
                    page: Some(page),
                    shortfall,
                })
            }
        }
    }

    /// The bytes of its file, and what the figure in it lacks.
    pub(super) fn encode(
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
                Ok((export::png::encode(shot, 96, Some(&spec.to_json()))?, None))
            }
            Self::Screenshot(..) => Err("a screenshot can only be a .png".into()),
        }
    }
}
