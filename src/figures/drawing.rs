//! A figure that is ready to be drawn.

use std::sync::Arc;

use super::{AnyFigure, Error, Figure};
use crate::{
    math::Progress,
    scene::{Scene, Size},
};

/// Any figure, with its mathematics done. It is cheap to hand to another thread.
#[derive(Clone)]
pub struct Drawing {
    pub figure: AnyFigure,
    draw: Arc<dyn Fn(Size) -> Scene + Send + Sync>,
}

impl Drawing {
    pub fn new<F: Figure>(figure: F, computed: Arc<F::Computed>) -> Self {
        Self {
            figure: figure.clone().into_any(),
            draw: Arc::new(move |size| figure.scene(&computed, size)),
        }
    }

    pub fn compute(figure: impl Figure, progress: &Progress) -> Result<Self, Error> {
        let computed = figure.compute(progress)?;
        Ok(Self::new(figure, Arc::new(computed)))
    }

    /// For a figure that needs no long search.
    pub fn at_once(figure: impl Figure) -> Option<Self> {
        Self::compute(figure, &Progress::default()).ok()
    }

    pub fn scene(&self, size: Size) -> Scene {
        (self.draw)(size)
    }
}
