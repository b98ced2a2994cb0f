//! What a view or a dialog may ask for.

use serde::{Deserialize, Serialize};

use super::{Command, ListExport, Notice, Place};
use crate::{
    math::{Filter, Index, Lattice},
    notation::dialect::Dialect,
};

/// A change to shared state. It is applied after drawing, so one frame shows one lattice.
pub enum Message {
    Command(Command),
    SetIndex(Index),
    PlayN,
    Select(Lattice),
    SetFilter(Filter),
    /// A move that Back retraces.
    Jump(Place),
    /// A move to the view that shows a figure.
    Show(crate::figures::AnyFigure),
    Notify(Notice),
    Copy(String),
    CopyPicture,
    CopyTable(ListExport, Dialect),
    SaveTable(ListExport),
    Appearance(Appearance),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Appearance {
    #[default]
    System,
    Light,
    Dark,
}
