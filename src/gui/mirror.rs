//! The tree of widgets as a page can show it to a screen reader, and what that asks in return.
//! The other side is `packaging/web/mirror.js`.

use std::collections::{BTreeMap, HashMap};

use egui::{
    Event, Key, Modifiers,
    accesskit::{Action, ActionRequest, Live, Node, NodeId, Role, Toggled, TreeId, TreeUpdate},
};
use serde::{Deserialize, Serialize};

const CONTAINERS: [&str; 8] =
    ["main", "complementary", "group", "dialog", "menu", "tablist", "radiogroup", "listbox"];

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Widget<'a> {
    /// As text, since it has more bits than a number in JavaScript.
    id: String,
    role: &'static str,
    name: &'a str,
    value: Option<&'a str>,
    attributes: BTreeMap<&'static str, String>,
    place: Option<[i32; 4]>,
    takes_focus: bool,
    takes_click: bool,
    is_live: bool,
    children: Vec<Self>,
}

#[derive(Serialize)]
pub struct Tree<'a> {
    widgets: Vec<Widget<'a>>,
    focus: String,
}

/// `None` for what only holds other widgets.
fn aria_role(node: &Node) -> Option<&'static str> {
    Some(match node.role() {
        // The page has one live region for all that is announced.
        Role::Label | Role::Status | Role::Alert | Role::ColumnHeader => "text",
        Role::Heading => "heading",
        Role::Button => "button",
        Role::Link => "link",
        Role::TextInput | Role::MultilineTextInput => "textbox",
        Role::CheckBox => "checkbox",
        Role::Switch => "switch",
        Role::RadioButton => "radio",
        Role::RadioGroup => "radiogroup",
        Role::Tab => "tab",
        Role::TabList => "tablist",
        Role::List | Role::ListBox => "listbox",
        Role::ListItem | Role::ListBoxOption | Role::Row => "option",
        Role::Menu => "menu",
        Role::MenuItem => "menuitem",
        Role::MenuItemRadio => "menuitemradio",
        Role::MenuItemCheckBox => "menuitemcheckbox",
        Role::Dialog => "dialog",
        Role::Main => "main",
        Role::Complementary => "complementary",
        Role::Figure | Role::Image => "img",
        Role::Slider => "slider",
        Role::Splitter => "separator",
        Role::ProgressIndicator => "progressbar",
        Role::TextRun | Role::ScrollBar => return None,
        _ if node.label().is_none_or(str::is_empty) => return None,
        _ if node.supports_action(Action::Click) => "button",
        _ => "group",
    })
}

fn attributes(node: &Node) -> BTreeMap<&'static str, String> {
    let is_on = node.toggled().map(|toggled| (toggled == Toggled::True).to_string());
    let flag = |is_set: bool| is_set.then(|| "true".to_owned());
    let all = [
        (if node.role() == Role::Button { "aria-pressed" } else { "aria-checked" }, is_on),
        ("aria-description", node.description().map(str::to_owned)),
        ("aria-keyshortcuts", node.keyboard_shortcut().map(str::to_owned)),
        ("aria-selected", node.is_selected().map(|is| is.to_string())),
        ("aria-expanded", node.is_expanded().map(|is| is.to_string())),
        ("aria-level", node.level().map(|level| level.to_string())),
        ("aria-posinset", node.position_in_set().map(|place| place.saturating_add(1).to_string())),
        ("aria-setsize", node.size_of_set().map(|size| size.to_string())),
        ("aria-valuenow", node.numeric_value().map(|value| value.to_string())),
        ("aria-valuemin", node.min_numeric_value().map(|value| value.to_string())),
        ("aria-valuemax", node.max_numeric_value().map(|value| value.to_string())),
        ("aria-haspopup", flag(node.has_popup().is_some())),
        ("aria-invalid", flag(node.invalid().is_some())),
        ("aria-disabled", flag(node.is_disabled())),
        ("aria-modal", flag(node.role() == Role::Dialog)),
    ];
    all.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn widgets<'a>(nodes: &HashMap<NodeId, &'a Node>, ids: &[NodeId], zoom: f64) -> Vec<Widget<'a>> {
    let mut all = Vec::new();
    for (id, &node) in ids.iter().filter_map(|id| Some((id, nodes.get(id)?))) {
        let mut children = widgets(nodes, node.children(), zoom);
        let Some(role) = aria_role(node) else {
            all.extend(children);
            continue;
        };
        let is_text = matches!(role, "text" | "heading");
        let place = node.bounds().map(|rect| [rect.x0, rect.y0, rect.width(), rect.height()]);
        // A screen reader looks into these alone. So the words on a card, or a button's menu, follow it.
        let following =
            if CONTAINERS.contains(&role) { Vec::new() } else { std::mem::take(&mut children) };
        all.push(Widget {
            id: id.0.to_string(),
            role,
            name: node.label().or(node.value().filter(|_| is_text)).unwrap_or_default(),
            value: node.value().filter(|_| role == "textbox"),
            attributes: attributes(node),
            place: place.map(|place| place.map(|length| (length * zoom) as i32)),
            takes_focus: node.supports_action(Action::Focus) && !is_text,
            takes_click: node.supports_action(Action::Click) && !is_text,
            is_live: node.live().is_some_and(|live| live != Live::Off),
            children,
        });
        all.extend(following);
    }
    all
}

impl<'a> Tree<'a> {
    /// egui sends all its widgets in each update. `zoom` is the page's pixels in a point.
    pub fn of(update: &'a TreeUpdate, zoom: f32) -> Self {
        let nodes: HashMap<NodeId, &Node> =
            update.nodes.iter().map(|(id, node)| (*id, node)).collect();
        let root = update.tree.as_ref().and_then(|tree| nodes.get(&tree.root));
        Self {
            widgets: root
                .map(|root| widgets(&nodes, root.children(), zoom.into()))
                .unwrap_or_default(),
            focus: update.focus.0.to_string(),
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Request {
    Focus(String),
    Click(String),
    /// All of the field that has the focus.
    Text(String),
    Key {
        name: String,
        command: bool,
        shift: bool,
        alt: bool,
    },
}

fn stroke(key: Key, modifiers: Modifiers) -> Vec<Event> {
    [true, false]
        .map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers })
        .into()
}

impl Request {
    /// They belong in a frame of their own, since a field takes the focus before it takes text.
    pub fn events(self) -> Vec<Event> {
        let act = |action: Action, id: &str| {
            let request = |id| ActionRequest {
                action,
                target_tree: TreeId::ROOT,
                target_node: NodeId(id),
                data: None,
            };
            id.parse().into_iter().map(|id| Event::AccessKitActionRequest(request(id))).collect()
        };
        match self {
            Self::Focus(id) => act(Action::Focus, &id),
            Self::Click(id) => act(Action::Click, &id),
            Self::Text(text) => [
                stroke(Key::A, Modifiers::COMMAND),
                stroke(Key::Backspace, Modifiers::NONE),
                vec![Event::Text(text)],
            ]
            .concat(),
            Self::Key { name, command, shift, alt } => {
                let modifiers = Modifiers { alt, shift, command, ctrl: command, mac_cmd: false };
                Key::from_name(&name).map(|key| stroke(key, modifiers)).unwrap_or_default()
            }
        }
    }
}
