//! Whatever is shown comes back from a link, from the settings, from a PNG's spec, and by Back and Forward.

use std::collections::BTreeMap;

use egui::{Event, Key, Modifiers, Role};
use egui_kittest::kittest::NodeT;
use fastrand::Rng;

use super::{User, controls::Uses, lattice, monkey::seed_and_actions, words};
use crate::{
    figures::{AnyFigure, FigureKind},
    frontend::{spec::Spec, start::Start},
    gui::{
        model::{Command, Message},
        settings::{Settings, Store},
    },
    scene::Theme,
};

/// A row on screen, by the name of its list and its place there.
type Rows = BTreeMap<(String, usize), String>;

impl User {
    fn listed(&self) -> Rows {
        let row = |node: &egui_kittest::Node| {
            let row = node.accesskit_node();
            let list =
                std::iter::successors(row.parent(), egui_kittest::kittest::AccessKitNode::parent)
                    .find(|node| node.role() == Role::ListBox)?
                    .label()?;
            let said = words(node).replace(", in the orbit", "");
            Some((
                (list, row.data().position_in_set()?),
                format!(
                    "{said}, of {:?}, selected: {:?}",
                    row.data().size_of_set(),
                    row.is_selected()
                ),
            ))
        };
        self.with_role(Role::ListBoxOption).iter().filter_map(row).collect()
    }

    /// Some searches never end.
    fn wait_a_little(&mut self) {
        for _ in 0..20 {
            self.window.run_steps(2);
            if self.with_role(Role::ProgressIndicator).is_empty() {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
    }

    fn apply(&mut self, message: Message) {
        let context = self.window.ctx.clone();
        self.window.state_mut().apply(&context, message);
        self.wait_a_little();
    }

    fn stored_settings(&self) -> Store {
        let json = serde_json::to_vec(&self.window.state().settings(&self.window.ctx)).unwrap();
        let mut store = Store::default();
        store.settings = Settings::from_json(&json).unwrap();
        store
    }

    fn relaunched(&self) -> Self {
        let mut again = Self::launched(self.stored_settings(), Start::WhereItWasLeft);
        again.wait_a_little();
        again
    }

    /// Returns how many rows both have on screen.
    #[track_caller]
    fn expect_the_same(&self, figure: &AnyFigure, rows: &Rows, way: &str) -> usize {
        assert_eq!(self.figure(), *figure, "by {way}");
        let own = self.listed();
        let shared: Vec<_> = rows.iter().filter(|(place, _)| own.contains_key(place)).collect();
        for (place, row) in &shared {
            assert_eq!(&own[place], *row, "{place:?} of {figure:?}, by {way}");
        }
        shared.len()
    }

    /// The same window from its link, as a reload gives it.
    fn reloaded(&self) -> Self {
        Self::at(&self.link())
    }
}

#[test]
fn whatever_the_random_user_shows_comes_back() {
    let (seed, actions) = seed_and_actions(400);
    let mut rng = Rng::with_seed(seed);
    let mut uses = Uses::default();
    // The second window gathers settings of its own from all that is opened in it.
    let [mut user, mut other] = [User::new(), User::new()];
    let mut kinds = Vec::new();
    let mut rows_compared = 0;
    for k in 0..actions {
        println!("{k}: {}", user.act(&mut rng, &mut uses));
        user.let_it_act();
        if k % 8 == 7 {
            // Opening its own figure stops whatever plays.
            user.apply(Message::Show(user.figure()));
            let (figure, rows) = (user.figure(), user.listed());
            let spec = Spec::new(user.window.state().panes.current().exported(), Theme::Light);
            let ways = [
                ("link", Message::OpenLink(user.link())),
                ("spec", Message::Show(Spec::from_json(&spec.to_json()).unwrap().figure)),
            ];
            for (way, message) in ways {
                other.apply(Message::Show(figure.kind().default_figure()));
                other.apply(Message::Select(lattice(30, rng.u64(..30), 1)));
                let before = other.figure();
                other.apply(message);
                rows_compared += other.expect_the_same(&figure, &rows, way);
                if before != figure {
                    other.apply(Message::Command(Command::Back));
                    assert_eq!(other.figure(), before);
                    other.apply(Message::Command(Command::Forward));
                    other.expect_the_same(&figure, &rows, "Forward");
                }
            }
            rows_compared += user.relaunched().expect_the_same(&figure, &rows, "the settings");
            kinds.push(figure.kind());
            // So that a short run meets every figure.
            let all = <FigureKind as strum::VariantArray>::VARIANTS;
            user.apply(Message::Switch(all[kinds.len() % all.len()]));
        }
    }
    kinds.sort_by_key(|&kind| kind as u8);
    kinds.dedup();
    assert!(kinds.len() >= 12 && rows_compared > 200, "{kinds:?}, {rows_compared} rows");
}

#[test]
fn a_member_of_a_family_comes_back() {
    let mut user = User::at("#view=variations&picture=gaussian");
    user.unfold("An infinite family");
    user.click("Next in family");
    user.click("Next in family");
    let mut again = user.reloaded();
    again.unfold("An infinite family");
    again.expect("Member 3,");
}

#[test]
fn n_still_drives_the_machine_after_a_reload() {
    let mut user = User::at("#view=fractions&picture=machine");
    user.pick("Usual matrices", "From the lattice");
    user.press(Key::Escape);
    user.press(Key::ArrowRight);
    let mut again = user.reloaded();
    assert_eq!((again.n(), again.rows()), (15, user.rows()));
    again.press(Key::ArrowRight);
    assert!(again.n() == 16 && again.rows() != user.rows());
    again.apply(Message::Select(lattice(16, 1, 1)));
    again.reloaded().expect("has no matrix");
}

#[test]
fn choices_beside_the_picture_come_back() {
    let mut user = User::at("#view=variations&n=13");
    user.click("Orbits");
    assert_eq!(user.reloaded().rows().len(), 4);

    let mut user = User::at("#view=counts&n=12");
    user.click("4  3  2");
    assert_eq!(user.reloaded().selected_rows(), ["4  3  2"]);

    let mut user = User::at("#view=reduce&input=[2,1],[2,2]");
    user.click("Finish");
    user.click("Restart");
    user.reloaded().expect("Earlier route: row 2 − row 1, row 1 − row 2 → [2 0; 0 1]");
}

#[test]
fn reduce_keeps_its_steps_while_their_lattice_is_looked_at() {
    let mut user = User::at("#view=reduce&input=[6,3],[10,6]&strategy=columns_first");
    user.click("Finish");
    let steps = user.rows();
    user.press(Key::Enter);
    assert_ne!(user.selected(), lattice(2, 0, 3));
    user.click("Reduce");
    assert!(user.rows() == steps && user.offers("Undo"));
    user.click("Restart");
    assert_eq!(user.selected(), lattice(2, 0, 3));
}

#[test]
fn back_returns_to_the_rows_of_the_gallery_with_the_opened_one_marked() {
    let mut user = User::at("#view=gallery&n=360");
    let list = user.with_role(Role::ListBox)[0].rect();
    user.wheel(list.center(), 40.0);
    user.settle();
    let places = |user: &User| user.listed().into_keys().collect::<Vec<_>>();
    let rows = places(&user);
    let opened = user.rows()[rows.len() / 2].clone();
    user.with_role(Role::ListBoxOption)[rows.len() / 2].click();
    user.settle();
    user.press_with(Modifiers::ALT, Key::ArrowLeft);
    assert_eq!(places(&user), rows);
    assert!(user.selected_rows()[0].starts_with(opened.trim_end_matches(", in the orbit")));
    assert_eq!(user.reloaded().selected(), user.selected());
}

#[test]
fn a_link_stops_play() {
    let mut user = User::at("#n=20");
    user.window.key_press(Key::Space);
    user.window.run_steps(20);
    assert!(user.n() > 21);
    user.send(Event::Paste("#n=20".to_owned()));
    user.window.run_steps(20);
    assert_eq!(user.n(), 20);
}

#[test]
fn a_drag_that_spans_no_lattice_changes_nothing() {
    let link = "#lattice=13,9,1&extras=given&given=[5,2],[1,3]&v=1";
    let mut user = User::at(link);
    let AnyFigure::Sail(sail) = user.figure() else { panic!("no sail") };
    let view = crate::figures::Figure::picture(&sail, &(), user.room()).view;
    let corner = user.with_role(Role::Figure)[0].rect().min;
    let [u, beside_v] = [[5, 2], [2, 6]]
        .map(|point| corner + crate::gui::widgets::paint::vector(view.place(point)));
    user.drag(u, beside_v);
    user.expect("The determinant is 0");
    assert!(user.link() == link && user.window.state().history.behind.is_empty());
}
