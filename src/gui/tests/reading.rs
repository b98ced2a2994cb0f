//! Fields show what they read.

use egui::Event;

use super::User;

#[test]
fn a_field_shows_its_reading_while_one_types_and_changes_nothing_yet() {
    let mut user = User::new();
    user.fill("n", "2(3+4)");
    user.expect("Read as 2·(3 + 4) = 14");
    assert_eq!(user.n(), 12);
    user.fill("n", "2(3+");
    user.expect("A number is missing");
    user.enter("n", "2(3+4)");
    assert!(user.n() == 14 && !user.sees("Read as"));

    user.click("Reduce");
    user.fill("Matrix to reduce", "2*[5 2; 1 3]");
    user.expect("Read as [10 4; 2 6]");
}

#[test]
fn a_note_outlasts_the_text_that_it_is_about() {
    let mut user = User::new();
    user.fill("n", "2³1");
    user.expect("It is read as “2^31”");
    user.enter("n", "2³1");
    assert!(user.n() == 1 << 31 && user.sees("for the other meaning, write “2^3*1”"));
    user.enter("n", "12");
    assert!(!user.sees("in doubt"));

    user.send(Event::Paste("2²5".to_owned()));
    assert!(user.n() == 1 << 25 && user.sees("write “2^2*5”"));
    user.send(Event::Paste("My basis\n5 2\n1 3".to_owned()));
    user.expect("The heading “My basis” is left out.");
}

#[test]
fn find_draws_the_basis_as_it_was_typed_until_another_lattice_is_selected() {
    let mut user = User::new();
    user.send(Event::Paste("[4 -1; 1 3]".to_owned()));
    user.click("Show it");
    let given =
        |user: &User| serde_json::to_value(user.figure()).unwrap()["sail"]["given"].to_string();
    assert_eq!(given(&user), "[[4,-1],[1,3]]");
    user.press(egui::Key::ArrowDown);
    assert_eq!(given(&user), "null");
}
