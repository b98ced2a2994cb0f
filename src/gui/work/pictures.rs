//! What is exported, as pixels or as the bytes of a file.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Done, Outcome, Work, as_json};
use crate::{
    export::{
        self, Advice, Document, Format, Page, PaperSize, Pixels, Report, Request,
        raster::{self, Image},
    },
    figures::Drawing,
    frontend::spec::Spec,
    gui::platform::PictureClipboard,
    math::Progress,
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
    /// That of the file which it stands for.
    pub format: Format,
}

impl Work for Paint {
    type Output = Painted;

    fn run(self, progress: &Progress) -> Outcome<Painted> {
        self.job.paint(Some(self.side), self.format, progress)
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
        let Painted { image, report, .. } = self.job.paint(None, Format::Png, progress)?;
        progress.advance(0)?;
        let handover = (self.clipboard.0)(&image)?;
        Ok(Done { handover, caveat: caveat(&report.warnings(in_words)) })
    }
}

/// As the dialog's fields take it.
pub fn in_words(advice: Advice) -> String {
    match advice {
        Advice::Size(PaperSize { width, height: None }) => format!("a width of {width} cm"),
        Advice::Size(PaperSize { width, height: Some(height) }) => format!("{width} × {height} cm"),
        Advice::Pages => "a PDF of A4 pages".to_owned(),
    }
}

pub(super) fn caveat(warnings: &[String]) -> Option<String> {
    (!warnings.is_empty()).then(|| warnings.join("; "))
}

#[derive(Serialize, Deserialize)]
pub struct Painted {
    pub image: Arc<Image>,
    /// These are for a figure only. The image is of its first page.
    pub page: Option<Page>,
    pub page_count: usize,
    pub report: Report,
}

impl Job {
    fn lay_out(
        &self,
        drawing: &Drawing,
        mut request: Request,
        format: Format,
        progress: &Progress,
    ) -> Outcome<Document> {
        let figure = &*drawing.ready(progress)?;
        if matches!(self, Self::Frame(..)) {
            request = request.for_frames(figure);
        }
        progress.advance(0)?;
        Ok(Document::new(figure, &request, format)?)
    }

    /// As large as it was asked for, or else with `side` pixels along its longer side.
    fn paint(self, side: Option<f64>, format: Format, progress: &Progress) -> Outcome<Painted> {
        match &self {
            Self::Screenshot(image, _) => Ok(Painted {
                image: Arc::clone(image),
                page: None,
                page_count: 1,
                report: Report::default(),
            }),
            Self::Figure(drawing, request) | Self::Frame(drawing, request) => {
                let Document { scenes, page, report, .. } =
                    self.lay_out(drawing, *request, format, progress)?;
                let pixels = side.map_or_else(
                    || page.pixels(),
                    |side| Ok(Pixels::near(page.size * (side / page.size.max_side()))),
                )?;
                let image = Arc::new(raster::draw(&scenes[0], page, pixels));
                Ok(Painted { image, page: Some(page), page_count: scenes.len(), report })
            }
        }
    }

    /// The bytes of its file, and what the figure in it lacks.
    pub(super) fn encode(self, format: Format, progress: &Progress) -> Outcome<(Vec<u8>, Report)> {
        match &self {
            Self::Figure(drawing, request) | Self::Frame(drawing, request) => {
                let document = self.lay_out(drawing, *request, format, progress)?;
                Ok((
                    document.encode(&Spec::of(drawing.figure.clone(), request).to_json())?,
                    document.report,
                ))
            }
            Self::Screenshot(shot, spec) if format == Format::Png => {
                Ok((export::png::encode(shot, 96, Some(&spec.to_json()))?, Report::default()))
            }
            Self::Screenshot(..) => Err("a screenshot can only be a .png".into()),
        }
    }
}
