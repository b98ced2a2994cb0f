//! The eye: nothing gives the answer away, and a student can find it.

use egui::{Key, Modifiers, Role};
use egui_kittest::kittest::NodeT;

use super::{User, lattice};
use crate::{
    figures::FigureKind,
    math::Progress,
    scene::{self, Item},
};

const HOMEWORK: &str = "#lattice=10,3,1&extras=ruled&hidden=answer&v=2";

impl User {
    fn tap(&mut self, point: [i64; 2]) {
        let at = self.pixel_of(point);
        self.drag(at, at);
        // A second click at once would be a double click.
        self.window.run_steps(6);
    }

    /// Neither in the words for a screen reader, nor in the colours of the picture.
    #[track_caller]
    fn expect_no_answer(&self) {
        let nodes = self.window.root().children_recursive();
        let described = nodes.filter_map(|node| node.accesskit_node().description());
        for said in self.texts().into_iter().chain(described) {
            let verdicts = [
                "Good lattice",
                "Bad lattice",
                "Good,",
                "Bad:",
                "bad at",
                "14 good",
                "4 bad",
                "14 matrices",
                "; 2 4]",
                "e = ",
            ];
            assert!(!verdicts.iter().any(|verdict| said.contains(verdict)), "{said}");
        }
        let scene = self.figure().ready(&Progress::default()).unwrap().scene(self.room());
        for item in scene.leaves() {
            let role = match item {
                Item::Area { role, .. } => *role,
                Item::Line { pen, .. } => pen.role,
                Item::Marks { mark, .. } => mark.role,
                _ => continue,
            };
            assert!(
                [scene::Role::Faint, scene::Role::Muted, scene::Role::Dot].contains(&role),
                "{item:?}"
            );
        }
    }
}

#[test]
fn the_eye_hides_every_answer_in_both_views() {
    let mut user = User::at("#lattice=10,3,1&filter=good&v=2");
    user.expect("[3 1; 2 4]");
    user.press_with(Modifiers::COMMAND, Key::Num3);
    user.click("Bands");
    user.click("Lattice");
    user.click("Hide the answers");
    assert_eq!(user.link(), HOMEWORK);
    assert!(!user.offers("Copy as…") && !user.offers("Save CSV…"));
    for _ in 0..3 {
        user.expect_no_answer();
        user.press(Key::ArrowUp);
    }
    user.click("Gallery");
    assert_eq!((user.figure().kind(), user.rows().len()), (FigureKind::Gallery, 18));
    assert_eq!(
        user.rows()[..2],
        ["(1, 0), (0, 10)", "(2, 0), (0, 5)"],
        "the order hints at no group"
    );
    user.window.hover_at(user.with_role(Role::ListBoxOption)[4].rect().center());
    user.settle();
    user.expect_no_answer();
    user.press(Key::A);
    user.click("Lattice");
    user.expect("14 good");
}

#[test]
fn a_wrong_choice_gets_its_fact_and_a_right_one_the_sail() {
    let mut user = User::at(HOMEWORK);
    for (point, reply) in [
        ([3, 3], "(3, 3) is not in the lattice"),
        ([5, 5], "The segment from (3, 1) to (2, 4) crosses the diagonal nearer"),
        ([6, 2], "Now pick a point above the diagonal"),
        ([3, 1], "Both are below the diagonal"),
        (
            [1, 7],
            "(2, 4) lies between them, so they are not neighbours. Their determinant is 20, but that of neighbours is n = 10.",
        ),
        ([2, 4], "Right."),
    ] {
        user.tap(point);
        user.expect(reply);
    }
    user.expect("Matrix [3 1; 2 4]");
    assert_eq!(User::at(&user.link()).picture(), user.picture());
    user.click("Next lattice");
    assert_eq!(user.selected(), lattice(10, 4, 1));
    user.expect_no_answer();
    user.click("Show me");
    user.expect("Good lattice");
}

#[test]
fn the_keys_alone_find_a_bad_point() {
    let mut user = User::at("#lattice=10,6,1&hidden=answer&v=2");
    for key in [Key::Enter, Key::ArrowRight, Key::ArrowUp, Key::ArrowUp, Key::ArrowRight] {
        user.press(key);
    }
    user.expect("(2, 2), in the lattice");
    user.press(Key::Space);
    user.expect("Right. The sail passes through (2, 2).");
    assert_eq!(user.selected(), lattice(10, 6, 1));
}
