//! Joins the figures of a series to its export, for the command line and the window alike.

use std::path::Path;

use crate::{
    export::{
        self, Page, Request,
        file::Existing,
        series::{self, Frames},
    },
    figures::{AnyFigure, Drawing, Spec},
    math::Progress,
    scene::Scene,
};

/// The seconds that a frame of a GIF stays, as in Play.
pub const USUAL_DELAY: f64 = 0.7;

struct FigureFrames<'a> {
    figures: &'a [AnyFigure],
    request: Request,
    progress: &'a Progress,
}

fn drawing(figure: &AnyFigure) -> Result<Drawing, export::Error> {
    figure
        .drawing(&Progress::default())
        .map_err(|error| export::Error::Encoding("frame", error.to_string()))
}

impl Frames for FigureFrames<'_> {
    fn count(&self) -> usize {
        self.figures.len()
    }

    fn frame(&self, k: usize) -> Result<(Scene, Page, String), export::Error> {
        self.progress.advance(1).map_err(|_| export::Error::Cancelled)?;
        let (scene, page) = self.request.lay_out(&drawing(&self.figures[k])?)?;
        Ok((
            scene,
            page,
            Spec::new(self.figures[k].clone(), page.theme, page.transparent).to_json(),
        ))
    }
}

/// There is at least one figure.
pub fn write(
    figures: &[AnyFigure],
    request: Request,
    delay: f64,
    path: &Path,
    existing: Existing,
    progress: &Progress,
) -> Result<(), export::Error> {
    progress.start(figures.len() as u64);
    let request = request.for_frames(&drawing(&figures[0])?);
    series::write(&FigureFrames { figures, request, progress }, path, existing, delay)
}
