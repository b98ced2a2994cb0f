use egui::{Key, Role, vec2};

use super::{User, lattice};
use crate::{
    figures::{
        ProofFigure,
        proof::{Board, ProofStep},
    },
    frontend::start::Start,
    gui::{model::ViewId, settings::Store},
    math::{Sublattices, examples},
};

impl User {
    fn at_the_proof() -> Self {
        let mut user = Self::with(Store::default(), Start::WhereItWasLeft);
        user.click("Proof");
        user
    }

    /// Where a point of the plane is on screen, in a step as it first is.
    fn in_step(&self, step: ProofStep, point: [i64; 2]) -> egui::Pos2 {
        let (rect, all) =
            (self.with_role(Role::Figure)[0].rect(), Sublattices::new(self.selected().index()));
        let size = self.room();
        let Board::Plane(picture) = ProofFigure::new(step, self.selected()).board(&all, size)
        else {
            panic!("no plane")
        };
        let at = picture.view.place(point);
        rect.min + vec2(at.x as f32, at.y as f32)
    }
}

#[test]
fn the_eight_steps_by_keyboard() {
    let mut user = User::at_the_proof();
    let walk: [(&[Key], &str); 8] = [
        (&[Key::Num2, Key::ArrowDown], "[5 1; 1 3] is stuck"),
        (
            &[Key::ArrowUp, Key::ArrowUp],
            "v is not above the diagonal, so column 1 − column 2 is allowed",
        ),
        (&[Key::Num1], "[5 1; 1 3] has another cell, again with 14 points"),
        (&[Key::L], "v − u = (1, 3). It is in front"),
        (
            &[Key::ArrowDown, Key::ArrowDown, Key::ArrowDown],
            "meets the diagonal in the lattice point (2, 2)",
        ),
        (&[Key::L], "so e = 7 has 7 lattices"),
        (&[Key::F], "p = (8, 6) is to the right of the square"),
        (&[Key::ArrowLeft], "So a prime n has just n stuck matrices"),
    ];
    for (keys, finding) in walk {
        assert!(!user.sees(finding), "{finding:?} is there before any key");
        for &key in keys {
            user.press(key);
        }
        user.expect(finding);
        user.press(Key::PageDown);
    }
    user.press(Key::Enter);
    assert_eq!(user.window.state().view, ViewId::Gallery);
    user.click("Proof");
    user.expect("That is the theorem");
}

#[test]
fn the_words_follow_a_drag() {
    let mut user = User::at_the_proof();
    user.click("Step 2");
    user.drag(user.in_step(ProofStep::Stuck, [1, 3]), user.in_step(ProofStep::Stuck, [5, 6]));
    user.settle();
    user.expect("[5 1; 5 6] is not stuck: v is not to the left of u");
    assert_eq!(user.selected(), examples::GOOD);

    user.click("Step 7");
    user.expect("So the sail passes in front of (7, 7): good");
    user.drag(user.in_step(ProofStep::Square, [6, 4]), user.in_step(ProofStep::Square, [8, 6]));
    user.settle();
    user.expect("It meets the diagonal in (7, 7): bad");
    user.click("Open this lattice");
    assert_eq!((user.window.state().view, user.selected()), (ViewId::Lattice, lattice(14, 13, 1)));
}

#[test]
fn a_poor_example_offers_a_better_one() {
    let mut user = User::at_the_proof();
    user.click("Step 7");
    for (n, cause) in
        [("1", "only one case"), ("13", "13 is a prime"), ("10^18", "too much to count")]
    {
        user.enter("n", n);
        user.expect(cause);
        user.click("Take a clearer example, with n = 14");
        assert!(user.selected() == examples::GOOD && !user.sees("clearer"));
    }
}

#[test]
fn the_first_screen_and_the_help_lead_to_the_proof() {
    let mut user = User::new();
    user.expect("it stops at one of just 19 matrices");
    user.click("See the proof →");
    assert_eq!(user.window.state().view, ViewId::Proof);
    user.click("Lattice");
    user.click("Dismiss the question");
    assert!(
        !user.sees("it stops at")
            && user.window.state().settings(&user.window.ctx).layout.hides_question
    );
    user.press(Key::F1);
    user.expect("add e + 1 − n/e");
    user.click("See the proof in eight pictures");
    assert_eq!(user.window.state().view, ViewId::Proof);
}

#[test]
fn a_term_is_explained_on_hover() {
    let mut user = User::new();
    let title = user
        .with_role(Role::Heading)
        .into_iter()
        .find(|node| super::words(node) == "● Good")
        .unwrap()
        .rect();
    user.send(egui::Event::PointerMoved(title.right_center() - vec2(12.0, 0.0)));
    user.window.run_steps(10);
    user.expect("A lattice is good if its sail crosses");
}
