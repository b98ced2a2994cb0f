//! How the user has arranged the window.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fold {
    /// Open if there is room.
    #[default]
    Automatic,
    /// Opened by hand: the other panel gives way to it.
    Open,
    Folded,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PanelState {
    /// Set once the user has dragged its edge.
    pub width: Option<f32>,
    pub fold: Fold,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layout {
    /// By name.
    pub panels: BTreeMap<String, PanelState>,
    /// Whether the inspector shows the facts for experts.
    pub shows_more: bool,
    /// Whether the line that leads to the proof has been dismissed.
    pub hides_question: bool,
}
