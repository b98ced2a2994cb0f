//! A figure with its mathematics, which is done when it is first needed.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::{AnyFigure, Error, Figure};
use crate::{
    math::Progress,
    scene::{Draw, Scene, Size},
};

/// A figure whose mathematics is done.
pub type Ready = Arc<dyn Draw + Send + Sync>;

/// It is cheap to hand to another thread, and its copies share their work.
#[derive(Clone, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Drawing {
    pub figure: AnyFigure,
    #[serde(skip)]
    ready: Arc<OnceLock<Ready>>,
}

impl PartialEq for Drawing {
    fn eq(&self, other: &Self) -> bool {
        self.figure == other.figure
    }
}

struct Computed<F: Figure> {
    figure: F,
    computed: Arc<F::Computed>,
}

impl<F: Figure> Draw for Computed<F> {
    fn scene(&self, size: Size) -> Scene {
        self.figure.scene(&self.computed, size)
    }

    fn on_paper(&self, width: f64, height: Option<f64>) -> Scene {
        self.figure.on_paper(&self.computed, width, height)
    }
}

pub(super) fn ready<F: Figure>(figure: F, computed: Arc<F::Computed>) -> Ready {
    Arc::new(Computed { figure, computed })
}

impl Drawing {
    pub fn new(figure: impl Into<AnyFigure>) -> Self {
        Self { figure: figure.into(), ready: Arc::default() }
    }

    /// For a figure whose search is done already.
    pub fn computed<F: Figure + Into<AnyFigure>>(figure: F, computed: Arc<F::Computed>) -> Self {
        Self { figure: figure.clone().into(), ready: Arc::new(ready(figure, computed).into()) }
    }

    pub fn ready(&self, progress: &Progress) -> Result<Ready, Error> {
        let ready = self.ready.get().cloned().map_or_else(|| self.figure.ready(progress), Ok)?;
        Ok(Arc::clone(self.ready.get_or_init(|| ready)))
    }
}
