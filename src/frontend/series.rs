//! Joins the figures of a series to its export, for the command line and the window alike.

use std::{
    collections::BTreeMap,
    sync::{Mutex, PoisonError},
};

use crate::{
    export::{self, Advice, Page, Report, Request, Shortfall, series::Frames},
    figures::{AnyFigure, Ready},
    frontend::spec::Spec,
    math::Progress,
    scene::Scene,
    text::Text,
};

/// The seconds that a frame of a GIF stays, as in Play.
pub const USUAL_DELAY: f64 = 0.7;

struct FigureFrames<'a> {
    figures: &'a [AnyFigure],
    request: Request,
    progress: &'a Progress,
    /// By the number of a frame: its reports, with nothing drawn.
    reports: Mutex<BTreeMap<usize, Scene>>,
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
        let mut reports = Scene { left_out: scene.left_out.clone(), ..Scene::new(scene.size) };
        reports.take_reports_of(&scene);
        self.reports.lock().unwrap_or_else(PoisonError::into_inner).insert(k, reports);
        Ok((scene, page, Spec::of(self.figures[k].clone(), &self.request).to_json()))
    }
}

/// One for each frame. Only the first that lacks something says which size would do.
pub struct SeriesReport {
    frames: Vec<Report>,
    lacking: usize,
}

impl SeriesReport {
    pub fn captions(&self) -> impl Iterator<Item = &Text> {
        self.frames.iter().map(|report| &report.caption)
    }

    /// Those of the frame that first lacks something, or else of the first that has any.
    pub fn warnings(&self, advice: fn(Advice) -> String) -> Vec<String> {
        let lacking = self.frames.iter().position(|report| report.shortfall.is_some());
        let first = lacking
            .or_else(|| self.frames.iter().position(|report| !report.warnings(advice).is_empty()));
        let Some(first) = first else { return Vec::new() };
        let others = if self.lacking > 1 {
            format!(", the first of {} that lack something", self.lacking)
        } else {
            String::new()
        };
        let warnings = self.frames[first].warnings(advice).into_iter();
        warnings.map(|warning| format!("in frame {}{others}, {warning}", first + 1)).collect()
    }
}

/// There is at least one figure.
pub fn write(
    figures: &[AnyFigure],
    request: Request,
    progress: &Progress,
    write: impl FnOnce(&dyn Frames) -> Result<(), export::Error>,
) -> Result<SeriesReport, export::Error> {
    progress.start(figures.len() as u64);
    let request = request.for_frames(&*drawing(&figures[0])?);
    let frames = FigureFrames { figures, request, progress, reports: Mutex::default() };
    write(&frames)?;
    let scenes: Vec<Scene> =
        frames.reports.into_inner().unwrap_or_else(PoisonError::into_inner).into_values().collect();
    let mut frames: Vec<Report> =
        scenes.iter().map(|scene| Report::of(scene, request.theme)).collect();
    if let Some(first) = scenes.iter().position(Scene::lacks_something) {
        // From that frame on, since it is the likeliest to fail.
        let holds_all = |larger: Request| {
            let mut each = figures[first..].iter().chain(&figures[..first]);
            each.all(|figure| drawing(figure).is_ok_and(|figure| larger.holds(&*figure)))
        };
        frames[first].shortfall = Shortfall::of_many(&scenes[first], &request, holds_all);
    }
    Ok(SeriesReport {
        frames,
        lacking: scenes.iter().filter(|scene| scene.lacks_something()).count(),
    })
}
