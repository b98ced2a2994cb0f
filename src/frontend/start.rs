//! What the command line asks of the window, and how that can fail.

use crate::{frontend::spec::Spec, math::Index};

/// What the window opens on.
#[derive(Debug)]
pub enum Start {
    WhereItWasLeft,
    Index(Index),
    Figure(Box<Spec>),
    /// Not yet read: the window opens in any case, and says what is wrong with it.
    Link(String),
}

#[derive(Debug, thiserror::Error)]
pub enum WindowError {
    #[error("there is no display to open a window on ({0})")]
    NoDisplay(String),
    #[error("{0}")]
    Failed(String),
}
