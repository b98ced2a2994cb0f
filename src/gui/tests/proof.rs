use egui::{Key, Role, vec2};
use strum::VariantArray;

use super::{User, lattice};
use crate::{
    figures::{
        Figure, ProofFigure,
        proof::{Board, Page, ProofStep},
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
        let Board::Plane(picture) = ProofFigure::new(step, self.selected()).picture(&all, size)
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
    let walk: [(&[Key], &str); 14] = [
        (&[Key::Num2, Key::ArrowDown], "[5 1; 1 3] is Euclid-reduced"),
        (&[], "13 = 3·3 + 2·2"),
        (
            &[Key::ArrowUp, Key::ArrowUp],
            "v is not above the diagonal, so column 1 − column 2 is allowed",
        ),
        (&[Key::Num1], "[5 1; 1 3] is another basis of the same lattice, again with 14 points"),
        (&[Key::L], "Here (6, 4) is"),
        (&[], "every edge of the sail slopes down"),
        (&[Key::L], "Here it is v − u = (1, 3)"),
        (&[], "hull is convex"),
        (&[Key::ArrowDown, Key::ArrowDown, Key::ArrowDown], "Here the point is (2, 2)"),
        (&[Key::L], "Here e = 7"),
        (&[Key::ArrowUp], "Here 14 = 7 · 2 and y = 2"),
        (&[], "So e = 7 has 7 lattices"),
        (&[Key::F], "bad. Here p = (8, 6)"),
        (&[Key::ArrowLeft], "A prime n has one bad lattice"),
    ];
    for (keys, finding) in walk {
        assert!(keys.is_empty() || !user.sees(finding), "{finding:?} is there before any key");
        for &key in keys {
            user.press(key);
        }
        user.expect(finding);
        user.press(Key::PageDown);
    }
    user.press(Key::Enter);
    assert_eq!(user.window.state().view(), ViewId::Gallery);
    user.click("Proof");
    user.expect("Their sum is the theorem");
}

#[test]
fn the_words_follow_a_drag() {
    let mut user = User::at_the_proof();
    user.click("Step 2");
    user.drag(
        user.in_step(ProofStep::Inequalities, [1, 3]),
        user.in_step(ProofStep::Inequalities, [5, 6]),
    );
    user.settle();
    user.expect("[5 1; 5 6] is not Euclid-reduced: v is not to the left of u");
    assert_eq!(user.selected(), examples::GOOD);

    user.click("Step 7");
    user.expect("good. Here p = (6, 4) and q = (1, 3)");
    user.drag(user.in_step(ProofStep::Square, [6, 4]), user.in_step(ProofStep::Square, [8, 6]));
    user.settle();
    user.expect("bad. Here p = (8, 6)");
    user.click("Open this lattice");
    assert_eq!(
        (user.window.state().view(), user.selected()),
        (ViewId::Lattice, lattice(14, 13, 1))
    );
}

#[test]
fn a_poor_example_offers_a_better_one() {
    let mut user = User::at_the_proof();
    user.click("Step 7");
    for (n, cause) in
        [("1", "only one case"), ("13", "13 is a prime"), ("10^18", "too large to count")]
    {
        user.enter("n", n);
        user.expect(cause);
        user.click("Take a clearer example");
        assert!(user.selected() == examples::GOOD && !user.sees("clearer"));
    }
}

#[test]
fn the_first_screen_and_the_help_lead_to_the_proof() {
    let mut user = User::new();
    let own = user.selected();
    user.click("Why? →");
    assert_eq!((user.window.state().view(), user.selected()), (ViewId::Proof, examples::GOOD));
    user.click("Next page");
    user.expect("sum of two squares");
    user.click("Step 4");
    user.click("Use your own lattice");
    assert!(user.selected() == own && user.sees("Step 4 of 8") && !user.sees("your own"));
    user.click("Lattice");
    user.click("Close this for good; Help has it too");
    assert!(
        !user.sees("possible results")
            && user.window.state().settings(&user.window.ctx).layout.hides_question
    );
    user.press(Key::F1);
    user.expect("add e + 1 − n/e");
    user.click("See the proof");
    assert_eq!(user.window.state().view(), ViewId::Proof);
}

#[test]
fn play_plays_the_step_and_leaves_n() {
    let mut user = User::at_the_proof();
    user.click("Step 7");
    user.click("Play what is shown");
    let mut seen = Vec::new();
    while user.sees("Pause") {
        seen.push(user.selected().diagonal_form().p().x);
        user.window.step();
    }
    seen.dedup();
    assert!(seen.ends_with(&[4, 5, 6, 7, 8]), "{seen:?}");
    assert_eq!(user.selected().index().get(), 14);
}

#[test]
fn the_machine_opens_on_doubling_and_does_not_seem_to_use_n() {
    let mut user = User::at_the_proof();
    let tab = user.with_role(Role::Tab)[0].rect();
    user.click("Next page");
    user.click("Watch the machine double a number");
    user.expect("is not used here");
    user.expect("on the way");
    user.press(Key::ArrowRight);
    assert_eq!((user.selected(), user.with_role(Role::Tab)[0].rect()), (examples::GOOD, tab));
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

#[test]
fn the_tab_opens_on_a_clear_example_and_gives_the_selection_back() {
    for (link, n) in [("#lattice=12,1,1", 12), ("#lattice=101,0,1", 14)] {
        let mut user = User::at(link);
        let own = user.selected();
        user.click("Proof");
        for _ in Page::VARIANTS {
            assert!(user.n() == n && user.selected().kind().is_good() && !user.sees("clearer"));
            user.press(Key::PageDown);
        }
        user.click("Lattice");
        assert_eq!(user.selected(), own);
    }
}

#[test]
fn no_page_scrolls_at_the_usual_size() {
    for link in ["#lattice=12,1,1", "#view=proof&n=12", "#view=proof&n=13", "#view=proof&n=10^18"] {
        let mut user = User::at(link);
        user.click("Proof");
        for page in Page::VARIANTS {
            // The words are at their longest in the other case of an argument.
            for key in [Key::L, Key::ArrowUp, Key::ArrowUp, Key::PageDown] {
                let room = user.with_role(Role::ScrollView)[0].rect();
                let lowest = user
                    .with_role(Role::Link)
                    .iter()
                    .map(|link| link.rect().bottom())
                    .fold(0.0, f32::max);
                assert!(
                    lowest + 8.0 <= room.bottom(),
                    "{link}: {page:?} is {} too long",
                    lowest + 8.0 - room.bottom()
                );
                user.press(key);
            }
        }
    }
}

#[test]
fn the_picture_lights_what_the_sentence_under_the_pointer_names() {
    let mut user = User::at("#view=proof&step=6&v=2");
    let p = user.in_step(ProofStep::Sorting, [5, 3]);
    let pixel = |user: &mut User| user.screenshot()[(p.x as usize + 8, p.y as usize - 8)];
    let unlit = pixel(&mut user);
    let labels = user.with_role(Role::Label);
    let sentence =
        labels.iter().find(|node| super::words(node).contains("take the nearest")).unwrap().rect();
    user.send(egui::Event::PointerMoved(sentence.center()));
    assert_ne!(pixel(&mut user), unlit);
}

#[test]
fn an_old_link_that_moved_the_pair_opens_on_the_page_that_shows_it() {
    User::at("#view=proof&step=4&slopes_up=true").expect("Here it is v − u = (1, 3)");
}
