//! Joins the figures of a series to its export, for the command line and the window alike.

use std::{
    collections::BTreeSet,
    sync::{Mutex, PoisonError},
};

use crate::{
    export::{self, Page, PaperSize, Request, Shortfall, series::Frames},
    figures::{AnyFigure, Ready},
    frontend::spec::Spec,
    math::Progress,
    scene::Scene,
};

/// The seconds that a frame of a GIF stays, as in Play.
pub const USUAL_DELAY: f64 = 0.7;

struct FigureFrames<'a> {
    figures: &'a [AnyFigure],
    request: Request,
    progress: &'a Progress,
    /// The frames that lack something.
    lacking: Mutex<BTreeSet<usize>>,
}

fn drawing(figure: &AnyFigure) -> Result<Ready, export::Error> {
    figure
        .ready(&Progress::default())
        .map_err(|error| export::Error::Encoding("frame", error.to_string()))
}

impl Frames for FigureFrames<'_> {
    fn count(&self) -> usize {
        self.figures.len()
    }

    fn frame(&self, k: usize) -> Result<(Scene, Page, String), export::Error> {
        self.progress.advance(1).map_err(|_| export::Error::Cancelled)?;
        let (scene, page) = self.request.lay_out(&*drawing(&self.figures[k])?)?;
        if !scene.missing.is_empty() {
            self.lacking.lock().unwrap_or_else(PoisonError::into_inner).insert(k);
        }
        Ok((
            scene,
            page,
            Spec::new(self.figures[k].clone(), page.theme, page.transparent).to_json(),
        ))
    }
}

/// What some frames of a series lack.
pub struct SeriesShortfall {
    /// The first of them, counted from 0, and how many there are.
    first: usize,
    count: usize,
    of_first: Shortfall,
}

impl SeriesShortfall {
    pub fn message(&self, size: impl FnOnce(PaperSize) -> String) -> String {
        let others = if self.count > 1 {
            format!(", the first of {} that lack something", self.count)
        } else {
            String::new()
        };
        format!("in frame {}{others}, {}", self.first + 1, self.of_first.message(size))
    }
}

/// There is at least one figure.
pub fn write(
    figures: &[AnyFigure],
    request: Request,
    progress: &Progress,
    write: impl FnOnce(&dyn Frames) -> Result<(), export::Error>,
) -> Result<Option<SeriesShortfall>, export::Error> {
    progress.start(figures.len() as u64);
    let request = request.for_frames(&*drawing(&figures[0])?);
    let frames = FigureFrames { figures, request, progress, lacking: Mutex::default() };
    write(&frames)?;
    let lacking = frames.lacking.into_inner().unwrap_or_else(PoisonError::into_inner);
    let Some(&first) = lacking.first() else { return Ok(None) };
    let any_lacks = |larger: Request| {
        let mut each =
            figures.iter().map(|figure| larger.is_too_small_for(&*drawing(figure).ok()?));
        each.find(|&lacks| lacks != Some(false)).unwrap_or(Some(false))
    };
    let of_first =
        Shortfall::of_many(&request.lay_out(&*drawing(&figures[first])?)?.0, &request, any_lacks);
    Ok(of_first.map(|of_first| SeriesShortfall { first, count: lacking.len(), of_first }))
}
