//! What a view or a dialog may ask for.

use serde::{Deserialize, Serialize};

use super::{Command, ListExport, Notice, ViewId};
use crate::{
    export::ForPrint,
    figures::{AnyFigure, FigureKind, ProofFigure, proof::ProofStep},
    gui::platform,
    math::{Index, Lattice, examples},
    notation::dialect::Dialect,
};

/// A change to shared state. It is applied after drawing, so one frame shows one lattice.
pub enum Message {
    Command(Command),
    SetIndex(Index),
    Select(Lattice),

    /// A move that Back retraces.
    Jump(ViewId, Lattice),
    /// A move to the view that shows a figure.
    Show(AnyFigure),
    /// A change of picture within a tab.
    Switch(FigureKind),
    /// Changes a figure and shows it, unless its check refuses that.
    Edit(FigureKind, Box<dyn FnOnce(AnyFigure) -> AnyFigure>),
    Notify(Notice),
    Copy(String),
    CopyPicture,
    CopyLink,
    CopyLinkTo(AnyFigure, ForPrint),
    ShowLicences,
    OpenLink(String),
    CopyTable(ListExport, Dialect),
    SaveTable(ListExport),
    Appearance(Appearance),
    Motion(Motion),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Appearance {
    #[default]
    System,
    Light,
    Dark,
}

/// Whether pictures move from one state to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Motion {
    #[default]
    System,
    On,
    Off,
}

impl Motion {
    pub fn is_on(self, context: &egui::Context) -> bool {
        match self {
            Self::System => !platform::prefers_less_motion(context),
            chosen => chosen == Self::On,
        }
    }
}

impl Message {
    /// Opens a step of the proof on the example that shows every step well.
    pub fn proof_at(step: ProofStep) -> Self {
        Self::Show(ProofFigure::new(step, examples::GOOD).into())
    }
}
