//! How the user has arranged the window.

use std::collections::{BTreeMap, BTreeSet};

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
    /// Whether folds, which hold the facts for experts, are open unless they are `toggled`.
    pub shows_more: bool,
    /// The names of folds.
    pub toggled: BTreeSet<String>,
    /// Whether the strip with the question has been closed.
    pub hides_question: bool,
}

impl Layout {
    pub fn is_open(&self, fold: &str) -> bool {
        self.shows_more != self.toggled.contains(fold)
    }

    pub fn toggle(&mut self, fold: &str) {
        if !self.toggled.remove(fold) {
            self.toggled.insert(fold.to_owned());
        }
    }
}
