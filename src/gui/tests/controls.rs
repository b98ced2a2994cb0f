//! The controls of the window, as the accessibility tree offers them to the random user.

use std::collections::BTreeMap;

use egui::{Role, accesskit::Action};
use egui_kittest::{Node, kittest::NodeT};
use fastrand::Rng;

use super::{User, words};

/// How often each control that was ever on offer has been used.
#[derive(Default)]
pub struct Uses(BTreeMap<String, u32>);

fn can(node: &Node, action: Action) -> bool {
    node.accesskit_node().data().supports_action(action)
}

fn is_control(node: &Node) -> bool {
    let is_text = matches!(
        node.accesskit_node().role(),
        Role::Label | Role::TextRun | Role::Heading | Role::Alert | Role::Status
    );
    [Action::Click, Action::Increment, Action::Decrement].iter().any(|&action| can(node, action))
        && !is_text
        && !node.accesskit_node().is_disabled()
        // The system's file chooser is no part of this window.
        && words(node) != "Browse…"
}

/// The same for all rows of lists, and for names that differ only in their numbers.
fn kind(node: &Node) -> String {
    let role = node.accesskit_node().role();
    let name = if role == Role::ListBoxOption { String::new() } else { words(node) };
    let letters: Vec<&str> =
        name.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 1).collect();
    format!("{role:?} {}", letters.join(" "))
}

impl Uses {
    pub fn unused(&self) -> Vec<&str> {
        self.0.iter().filter(|(_, uses)| **uses == 0).map(|(kind, _)| kind.as_str()).collect()
    }

    pub fn offered(&self) -> usize {
        self.0.len()
    }
}

impl User {
    /// Uses the control that has been used least, or now and then any.
    pub(super) fn use_a_control(&self, rng: &mut Rng, uses: &mut Uses) -> String {
        let mut controls: Vec<Node> =
            self.window.root().children_recursive().filter(is_control).collect();
        rng.shuffle(&mut controls);
        let counts: Vec<u32> =
            controls.iter().map(|node| *uses.0.entry(kind(node)).or_default()).collect();
        let least = (0..controls.len()).min_by_key(|&k| counts[k]);
        let Some(least) = least else { return String::new() };
        let control = &controls[if counts[least] > 0 && rng.bool() { 0 } else { least }];
        *uses.0.entry(kind(control)).or_default() += 1;
        if can(control, Action::Increment) && (rng.bool() || !can(control, Action::Decrement)) {
            control.increment_accesskit();
        } else if can(control, Action::Decrement) {
            control.decrement_accesskit();
        } else {
            control.click_accesskit();
        }
        format!("use {}", words(control))
    }

    /// Whether a menu or a dialog is open, whose controls would else seldom get their turn.
    pub(super) fn is_in_a_popup(&self) -> bool {
        egui::Popup::is_any_open(&self.window.ctx) || self.window.state().dialogs.is_open()
    }
}
