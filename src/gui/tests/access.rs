//! WCAG 2.2 AA, as far as the accessibility tree can show it.

use std::collections::BTreeSet;

use egui::{
    Key, Modifiers, Role,
    accesskit::{Action, Live},
};
use egui_kittest::{Node, kittest::NodeT};
use strum::VariantArray;

use super::{User, lattice, words};
use crate::gui::model::ViewId;

const CONTROLS: [Role; 9] = [
    Role::Button,
    Role::Tab,
    Role::RadioButton,
    Role::CheckBox,
    Role::Link,
    Role::TextInput,
    Role::MultilineTextInput,
    Role::Slider,
    Role::Figure,
];

impl User {
    fn controls(&self) -> Vec<Node<'_>> {
        let all = CONTROLS.into_iter().flat_map(|role| self.with_role(role));
        all.filter(|node| !node.accesskit_node().is_disabled()).collect()
    }

    fn focused(&self) -> Option<Node<'_>> {
        self.window.root().children_recursive().find(|node| node.accesskit_node().is_focused())
    }

    fn live(&self, live: Live) -> Vec<String> {
        let all = self.window.root().children_recursive();
        all.filter(|node| node.accesskit_node().data().live() == Some(live))
            .map(|node| words(&node))
            .collect()
    }

    fn tab_to(&mut self, role: Role) {
        let is_there = (0..60).any(|_| {
            self.press(Key::Tab);
            self.focused().is_some_and(|node| node.accesskit_node().role() == role)
        });
        assert!(is_there, "Tab never reaches a {role:?}");
    }
}

#[test]
fn every_control_has_a_name_a_fair_size_and_a_stop_of_the_tab_key() {
    for view in ViewId::VARIANTS {
        let mut user = User::new();
        user.click(view.name());
        let mut unreached = BTreeSet::new();
        for control in user.controls() {
            let (node, name) = (control.accesskit_node(), words(&control));
            assert!(
                node.label().is_some_and(|label| !label.is_empty()),
                "{view:?} has a {:?} with no name",
                node.role()
            );
            assert!(control.rect().size().min_elem() >= 24.0, "{name} is small");
            assert!(node.data().supports_action(Action::Focus), "{name} takes no focus");
            unreached.insert(name);
        }
        for _ in 0..unreached.len() + 12 {
            user.window.key_press(Key::Tab);
            user.window.run_steps(2);
            user.focused().map(|node| unreached.remove(&words(&node)));
        }
        assert!(unreached.is_empty(), "{view:?}: {unreached:?}");
    }
}

#[test]
fn tabs_and_rows_tell_their_selection_and_place() {
    let mut user = User::new();
    let tabs = user.with_role(Role::Tab);
    assert!(tabs.iter().all(|tab| tab.accesskit_node().toggled().is_none()));
    assert_eq!(
        tabs.iter().map(|tab| tab.accesskit_node().is_selected().unwrap()).filter(|&is| is).count(),
        1
    );
    user.tab_to(Role::ListBoxOption);
    user.press(Key::End);
    let row = user.focused().unwrap();
    assert_eq!(words(&row), "(12, 0), (11, 1)  bad at (6, 6)");
    let row = row.accesskit_node();
    assert_eq!(
        (row.data().position_in_set(), row.data().size_of_set(), row.is_selected()),
        (Some(27), Some(28), Some(true))
    );
    user.click("Counts");
    assert_eq!(
        user.with_role(Role::ColumnHeader).iter().map(words).collect::<Vec<_>>(),
        ["e", "n/e", "e + 1 − n/e"]
    );
    assert_eq!(
        user.with_role(Role::ListBoxOption)[0].accesskit_node().description().unwrap(),
        "e: 4; n/e: 3; e + 1 − n/e: 2"
    );
}

#[test]
fn a_picture_has_a_description_a_menu_key_and_keys_that_pan() {
    let mut user = User::new();
    user.tab_to(Role::Figure);
    assert!(
        user.focused()
            .unwrap()
            .accesskit_node()
            .description()
            .unwrap()
            .starts_with("Good, with the matrix [4 1; 0 3]")
    );
    user.press_with(Modifiers::COMMAND, Key::ArrowRight);
    assert!(user.offers("Refit") && user.selected() == lattice(12, 4, 1));
    user.press_with(Modifiers::SHIFT, Key::F10);
    user.tab_to(Role::MenuItem);
    assert_eq!(words(&user.focused().unwrap()), "Copy picture");
}

#[test]
fn selections_and_errors_are_announced() {
    let mut user = User::new();
    user.press(Key::ArrowRight);
    assert!(
        user.live(Live::Polite)
            .iter()
            .any(|said| said.contains("n = 13") && said.contains("[5 1; 2 3]"))
    );
    user.enter("n", "0");
    assert!(user.live(Live::Assertive)[0].contains("at least 1"));
}

#[test]
fn dialogs_have_names_and_help_scrolls_by_keys() {
    let mut user = User::new();
    for (key, name) in [(Key::S, "Export"), (Key::F, "Find lattice"), (Key::O, "Open a picture")] {
        user.press_with(Modifiers::COMMAND, key);
        assert_eq!(user.with_role(Role::Dialog).iter().map(words).collect::<Vec<_>>(), [name]);
        user.click("Close");
    }
    user.press(Key::F1);
    let credit = |user: &User| {
        user.with_role(Role::Label)
            .iter()
            .find(|node| words(node).contains("after Roland"))
            .unwrap()
            .rect()
            .top()
    };
    assert!(credit(&user) > 800.0);
    user.press(Key::End);
    assert!(credit(&user) < 800.0);
}
