//! What a view or a dialog may ask for.

use serde::{Deserialize, Serialize};

use super::{Command, ListExport, Notice, Place};
use crate::{
    figures::{ProofFigure, proof::ProofStep},
    math::{Filter, Index, Lattice, Vector, examples},
    notation::dialect::Dialect,
};

/// A change to shared state. It is applied after drawing, so one frame shows one lattice.
pub enum Message {
    Command(Command),
    SetIndex(Index),
    Select(Lattice),
    SetFilter(Filter),
    /// A move that Back retraces.
    Jump(Place),
    /// A move to the view that shows a figure.
    Show(crate::figures::AnyFigure),
    /// A move to a lattice that was typed, with the vectors that were.
    Found {
        lattice: Lattice,
        vectors: Vec<Vector>,
    },
    Notify(Notice),
    Copy(String),
    CopyPicture,
    CopyLink,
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
    fn id() -> egui::Id {
        egui::Id::unique("the system asks for less motion")
    }

    #[cfg_attr(any(windows, target_os = "macos"), allow(dead_code, reason = "only Linux tells"))]
    pub fn set_reduced_by_system(context: &egui::Context, is_reduced: bool) {
        context.data_mut(|data| data.insert_temp(Self::id(), is_reduced));
    }

    pub fn is_on(self, context: &egui::Context) -> bool {
        match self {
            Self::System => !context.data(|data| data.get_temp(Self::id())).unwrap_or(false),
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
