//! A figure that is ready to be drawn.

use std::sync::Arc;

use super::{AnyFigure, Error, Figure};
use crate::{
    math::Progress,
    scene::{Draw, Scene, Size},
};

/// Any figure, with its mathematics done. It is cheap to hand to another thread.
#[derive(Clone)]
pub struct Drawing {
    pub figure: AnyFigure,
    draw: Arc<dyn Draw + Send + Sync>,
}

struct Ready<F: Figure> {
    figure: F,
    computed: Arc<F::Computed>,
}

impl<F: Figure> Draw for Ready<F> {
    fn scene(&self, size: Size) -> Scene {
        self.figure.scene(&self.computed, size)
    }

    fn on_paper(&self, width: f64, height: Option<f64>) -> Scene {
        self.figure.on_paper(&self.computed, width, height)
    }
}

impl Drawing {
    pub fn new<F: Figure>(figure: F, computed: Arc<F::Computed>) -> Self {
        Self { figure: figure.clone().into_any(), draw: Arc::new(Ready { figure, computed }) }
    }

    pub fn compute(figure: impl Figure, progress: &Progress) -> Result<Self, Error> {
        let computed = figure.compute(progress)?;
        Ok(Self::new(figure, Arc::new(computed)))
    }

    /// For a figure that needs no long search.
    pub fn at_once(figure: impl Figure) -> Option<Self> {
        Self::compute(figure, &Progress::default()).ok()
    }
}

impl Draw for Drawing {
    fn scene(&self, size: Size) -> Scene {
        self.draw.scene(size)
    }

    fn on_paper(&self, width: f64, height: Option<f64>) -> Scene {
        self.draw.on_paper(width, height)
    }
}
