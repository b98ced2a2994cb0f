//! A figure with its mathematics, which is done when it is first needed.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::{AnyFigure, Error, Ready};
use crate::math::Progress;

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

impl Drawing {
    pub fn new(figure: impl Into<AnyFigure>) -> Self {
        Self { figure: figure.into(), ready: Arc::default() }
    }

    pub fn ready(&self, progress: &Progress) -> Result<Ready, Error> {
        let ready = self.ready.get().cloned().map_or_else(|| self.figure.ready(progress), Ok)?;
        Ok(Arc::clone(self.ready.get_or_init(|| ready)))
    }
}
