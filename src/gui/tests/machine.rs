use egui::{Key, Modifiers};

use super::{User, lattice};
use crate::gui::model::ViewId;

#[test]
fn the_proof_leads_to_the_machine_which_steps_plays_and_opens_a_state() {
    let mut user = User::new();
    user.click("Proof");
    user.click("Next page");
    user.click("Watch the machine double a number");
    user.click("Next move");
    assert_eq!(user.selected_rows(), ["1  R  R²  [2 0; 0 1]"]);
    user.click("Next move");
    user.click("Previous move");
    assert!(user.selected_rows()[0].starts_with("1 "));
    user.window.key_press(Key::Space);
    user.window.run_steps(400);
    assert_eq!(user.selected_rows()[0], *user.rows().last().unwrap());
    user.press(Key::Home);
    user.press(Key::Enter);
    assert_eq!((user.window.state().view(), user.selected()), (ViewId::Lattice, lattice(2, 0, 1)));
    user.press_with(Modifiers::ALT, Key::ArrowLeft);
    assert_eq!((user.window.state().view(), user.n()), (ViewId::Fractions, 12));
}

#[test]
fn it_takes_the_selected_matrix_or_a_typed_one_and_says_what_it_cannot_take() {
    let mut user = User::new();
    user.click("Fractions");
    user.click("Machine");
    user.pick("Usual matrices", "From the lattice");
    assert!(user.selected_rows()[0].ends_with("[4 1; 0 3]"));
    user.enter("Matrix to apply", "[0 1; 1 0]");
    user.expect("a positive determinant");
    user.pick("Usual matrices", "2θ");
    assert!(user.selected_rows()[0].ends_with("[2 0; 0 1]"));
    user.enter("θ", "-1/2");
    user.expect("needs θ > 0");
    user.pick("Usual matrices", "From the lattice");
    user.click("Lattice");
    user.click("Bad");
    user.click("Fractions");
    user.expect("has no matrix");
}

#[test]
fn a_matrix_that_the_machine_cannot_take_still_gives_its_image() {
    let mut user = User::new();
    user.click("Fractions");
    user.enter("θ", "pi");
    user.click("Machine");
    user.enter("Matrix to apply", "[35 -27; 12 -5]");
    user.expect("(35θ − 27)/(12θ − 5) = [2; 1, 1, 6, 3,");
    user.expect("the machine needs entries ≥ 0");
}
