//! The window as a user meets it, with no display: widgets are found by role and label.

mod access;
mod asking;
mod controls;
mod desktops;
mod exports;
mod fields;
mod gallery;
mod lattice;
mod layout;
mod links;
mod machine;
mod monkey;
mod overviews;
mod proof;
mod reading;
mod remembering;
mod round_trips;
mod screen;
mod search;
mod snapshots;
mod views;

use std::path::{Path, PathBuf};

use egui::{Event, Key, Modifiers, Pos2, Role};
use egui_kittest::{
    Harness, Node,
    kittest::{NodeT, Queryable},
};

use super::{app::App, settings::Store};
use crate::{
    figures::AnyFigure,
    frontend::{link, start::Start},
    math::Lattice,
    text::THIN,
};

struct User {
    window: Harness<'static, App>,
    folder: tempfile::TempDir,
    textures: screen::Textures,
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

/// All that a widget says, with its digits ungrouped.
fn words(node: &Node) -> String {
    let node = node.accesskit_node();
    node.label().or_else(|| node.value()).unwrap_or_default().replace(THIN, "")
}

fn lattice(w: u64, s: u64, h: u64) -> Lattice {
    Lattice::new(w, s, h).unwrap()
}

impl User {
    /// At n = 12, whose counts the paper lists.
    fn new() -> Self {
        let mut store = Store::default();
        store.settings.lattice = lattice(12, 4, 1);
        Self::with(store, Start::WhereItWasLeft)
    }

    fn with(store: Store, start: Start) -> Self {
        let mut user = Self::launched(store, start);
        user.settle();
        user
    }

    fn launched(store: Store, start: Start) -> Self {
        let builder =
            Harness::builder().with_size([1280.0, 800.0]).with_step_dt(0.1).with_max_steps(100);
        let textures = screen::Textures::default();
        let window = builder
            .renderer(textures.clone())
            .build_eframe(|creation| App::new(&creation.egui_ctx, store, start));
        let mut user = Self { window, folder: tempfile::tempdir().unwrap(), textures };
        user.window.state_mut().dialogs.use_folder(user.folder.path());
        user.window.state_mut().dialogs.notices.clipboard.0 =
            std::sync::Arc::new(|_| Err("no clipboard".to_owned()));
        user
    }

    /// Runs until nothing moves and no work is left in the background.
    fn settle(&mut self) {
        for _ in 0..20_000 {
            self.window.run_ok();
            if self.with_role(Role::ProgressIndicator).is_empty() {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
        panic!("the work never ended");
    }

    fn with_role(&self, role: Role) -> Vec<Node<'_>> {
        self.window.query_all_by_role(role).collect()
    }

    fn selected(&self) -> Lattice {
        self.window.state().selection.lattice()
    }

    fn figure(&self) -> AnyFigure {
        self.window.state().figure()
    }

    fn link(&self) -> String {
        link::write(&self.figure()).unwrap()
    }

    fn at(link: &str) -> Self {
        Self::with(Store::default(), Start::Link(link.to_owned()))
    }

    fn n(&self) -> u64 {
        self.selected().index().get()
    }

    fn texts(&self) -> Vec<String> {
        self.window.root().children_recursive().map(|node| words(&node)).collect()
    }

    /// What a screen reader says of the picture.
    fn picture(&self) -> String {
        self.with_role(Role::Figure)[0].accesskit_node().description().unwrap()
    }

    fn sees(&self, text: &str) -> bool {
        self.texts().iter().any(|said| said.contains(text))
    }

    #[track_caller]
    fn expect(&self, text: &str) {
        assert!(self.sees(text), "no {text:?} among {:#?}", self.texts());
    }

    fn rows(&self) -> Vec<String> {
        self.with_role(Role::ListBoxOption).iter().map(words).collect()
    }

    fn selected_rows(&self) -> Vec<String> {
        let is_on = |node: &&Node| node.accesskit_node().is_selected() == Some(true);
        self.with_role(Role::ListBoxOption).iter().filter(is_on).map(words).collect()
    }

    /// The tab of that name, or else the last such widget that is more than text.
    #[track_caller]
    fn widget(&self, name: &str) -> Node<'_> {
        let is_text = |node: &Node| {
            matches!(
                node.accesskit_node().role(),
                Role::Label
                    | Role::TextRun
                    | Role::Heading
                    | Role::ScrollView
                    | Role::Menu
                    | Role::Dialog
                    | Role::ColumnHeader
                    | Role::RadioGroup
            )
        };
        let found = self
            .window
            .root()
            .children_recursive()
            .filter(|node| words(node) == name && !is_text(node));
        found
            .max_by_key(|node| node.accesskit_node().role() == Role::Tab)
            .unwrap_or_else(|| panic!("no {name:?} among {:#?}", self.texts()))
    }

    #[track_caller]
    fn click(&mut self, name: &str) {
        if ["Fractions", "Variations"].contains(&name)
            && !self.with_role(Role::MenuItem).iter().any(|entry| words(entry) == name)
        {
            self.with_role(Role::Tab).last().unwrap().click_accesskit();
            self.settle();
        }

        self.widget(name).click();
        self.settle();
    }

    /// Opens a fold, wherever its panel is scrolled to.
    #[track_caller]
    fn unfold(&mut self, name: &str) {
        let is_it = |node: &Node| {
            words(node) == name && node.accesskit_node().data().is_expanded() == Some(false)
        };
        self.with_role(Role::Button).into_iter().find(is_it).unwrap().click_accesskit();
        self.settle();
    }

    #[track_caller]
    fn pick(&mut self, menu: &str, entry: &str) {
        self.click(menu);
        self.click(entry);
    }

    /// Whether it has a widget that can be used.
    fn offers(&self, name: &str) -> bool {
        self.with_role(Role::Button)
            .iter()
            .any(|node| words(node) == name && !node.accesskit_node().is_disabled())
    }

    fn room(&self) -> crate::scene::Room {
        self.window.state().canvas
    }

    fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    /// Replaces the text of a field, and stays in it.
    #[track_caller]
    fn fill(&mut self, field: &str, text: &str) {
        self.widget(field).focus();
        self.window.run_steps(2);
        self.window.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.window.key_press(Key::Backspace);
        self.window.event(Event::Paste(text.to_owned()));
        self.window.run_steps(2);
    }

    #[track_caller]
    fn enter(&mut self, field: &str, text: &str) {
        self.fill(field, text);
        self.press(Key::Enter);
    }

    fn send(&mut self, event: Event) {
        self.window.event(event);
        self.settle();
    }

    /// Turns a mouse wheel by whole lines.
    fn wheel(&mut self, at: Pos2, lines: f32) {
        self.scroll(at, egui::MouseWheelUnit::Line, egui::vec2(0.0, lines));
    }

    fn scroll(&mut self, at: Pos2, unit: egui::MouseWheelUnit, delta: egui::Vec2) {
        self.scroll_with(egui::MouseWheelSource::Unknown, at, unit, delta);
    }

    fn scroll_with(
        &mut self,
        source: egui::MouseWheelSource,
        at: Pos2,
        unit: egui::MouseWheelUnit,
        delta: egui::Vec2,
    ) {
        self.window.hover_at(at);
        let phase = egui::TouchPhase::Move;
        self.window.event(Event::MouseWheel {
            unit,
            delta,
            phase,
            modifiers: Modifiers::NONE,
            source,
        });
        self.window.run_steps(6);
    }

    fn drag(&mut self, from: Pos2, to: Pos2) {
        self.window.hover_at(from);
        self.window.drag_at(from);
        self.window.hover_at(from.lerp(to, 0.5));
        self.window.hover_at(to);
        self.window.drop_at(to);
        self.window.run_steps(2);
    }

    fn drop_file(&mut self, path: &Path) {
        self.window.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path.to_owned())));
        self.settle();
    }

    /// Clicks, and returns the text that then goes to the clipboard.
    fn copied_by(&mut self, name: &str) -> String {
        self.widget(name).click_accesskit();
        for _ in 0..5000 {
            self.window.step();
            for command in &self.window.output().platform_output.commands {
                if let egui::OutputCommand::CopyText(text) = command {
                    return text.clone();
                }
            }
        }
        panic!("nothing was copied");
    }
}
