use egui::{Event, Key, Modifiers, Pos2, Role, vec2};
use strum::VariantArray;

use super::{User, lattice};
use crate::{
    figures::{SailFigure, sail::SailLook},
    gui::model::ViewId,
};

impl User {
    /// Where a point of the plane is on screen, while the plot is as it first was.
    fn pixel_of(&self, point: [i64; 2]) -> Pos2 {
        let rect = self.with_role(Role::Figure)[0].rect();
        let figure = SailFigure { lattice: self.selected(), look: SailLook::default() };
        let at = figure.picture(self.room()).view.place(point);
        rect.min + vec2(at.x as f32, at.y as f32)
    }
}

#[test]
fn keys_step_n_at_once_and_keep_the_shape() {
    let mut user = User::new();
    user.expect("28 sublattices = 19 good + 9 bad");
    user.expect("= 2² · 3");
    user.press(Key::ArrowRight);
    assert_eq!(user.selected(), lattice(13, 5, 1));
    assert!(!user.sees("Quotient"));
    user.unfold("Lattice");
    user.unfold("Sail");
    for text in [
        "prime",
        "Matrix [5 1; 2 3]",
        "5·3 − 1·2 = 13",
        "min(5, 3) > max(1, 2)",
        "13/5 = [3, 3, 2]",
        "ℤ²/Λ ≅ ℤ/13",
    ] {
        user.expect(text);
    }
    user.expect("(13, 0) (5, 1) (2, 3) (1, 8) (0, 13)");
    (0..14).for_each(|_| user.press(Key::ArrowLeft));
    user.expect("1 sublattice = 1 good + 0 bad");
    (0..12).for_each(|_| user.click("Next n"));
    assert_eq!(user.selected(), lattice(13, 5, 1), "the way through n = 1 flattens nothing");
}

#[test]
fn space_plays_and_stops_at_the_limit() {
    let mut user = User::new();
    user.enter("n", "10^18 - 3");
    user.window.key_press(Key::Space);
    user.window.run_steps(3);
    user.expect("Pause");
    user.window.run_steps(40);
    assert_eq!((user.n(), user.window.state().player.is_on()), (10_u64.pow(18), false));
}

#[test]
fn bad_n_gets_a_message_and_the_view_stays() {
    let mut user = User::new();
    for (text, cause) in [
        ("", "empty"),
        ("0", "at least 1"),
        ("-4", "at least 1"),
        ("2.5", "not a whole number"),
        ("10^18+1", "limit"),
        ("1.000", "in doubt"),
    ] {
        user.enter("n", text);
        user.expect(cause);
        assert_eq!(user.selected(), lattice(12, 4, 1));
    }
    user.enter("n", "720,720");
    assert!(user.n() == 720_720 && !user.sees("in doubt"));
}

#[test]
fn filters_list_their_kind() {
    let mut user = User::new();
    user.window.set_size(vec2(1280.0, 1100.0));
    user.click("Bad");
    assert_eq!(user.rows().len(), 9);
    assert!(user.rows().iter().all(|row| row.contains("bad at")));
    user.press(Key::Home);
    user.expect("meets the diagonal in the lattice point (1, 1)");
    user.enter("n", "1");
    user.expect("No lattice of this index is bad");
    user.enter("n", "12");
    user.click("Good");
    assert_eq!(user.rows().len(), 19);
    assert!(user.selected().kind().is_good() && user.rows().iter().all(|row| !row.contains("bad")));
}

#[test]
fn every_row_of_a_huge_list_is_in_reach() {
    let (mut user, n) = (User::new(), 897_612_484_786_617_600);
    user.enter("n", &n.to_string());
    user.press(Key::End);
    assert_eq!(user.selected(), lattice(n, n - 1, 1));
    user.press(Key::ArrowUp);
    assert!(user.selected_rows()[0].starts_with(&format!("({n}, 0), ({}, 1)", n - 2)));
    user.click("Go to a row");
    user.enter("Go to row", "5785230588744499200 - 10^17");
    assert_eq!(user.selected(), lattice(n, n - 1 - 10_u64.pow(17), 1));
    assert_eq!(user.selected_rows().len(), 1);

    let before = user.rows();
    let row = user.with_role(Role::ListBoxOption)[1].rect();
    user.scroll(row.center(), egui::MouseWheelUnit::Point, egui::vec2(0.0, -1.5 * row.height()));
    assert_eq!(user.rows()[0], before[1]);
    let track = user.widget("Scroll Lattices").rect();
    user.drag(track.center(), track.center_top() - vec2(0.0, 50.0));
    assert!(user.rows()[0].starts_with(&format!("(1, 0), (0, {n})")));
    user.drag(track.center(), track.center_bottom() + vec2(0.0, 50.0));
    assert!(user.rows().last().unwrap().contains(&format!("({}, 1)", n - 1)));

    user.press(Key::PageUp);
    assert_eq!(user.selected_rows().len(), 1, "the selection comes back into view");
    user.click("Go to a row");
    user.enter("Go to row", "0");
    user.expect("The row must be from 1");
}

#[test]
fn hovering_names_a_point_and_dragging_u_changes_the_lattice() {
    let mut user = User::new();
    user.send(Event::PointerMoved(user.pixel_of([12, 0]) + vec2(2.0, -2.0)));
    user.expect("(12, 0): a corner of the sail");
    user.send(Event::PointerMoved(user.pixel_of([7, 9])));
    user.expect("(7, 9): in ℤ²");
    user.drag(user.pixel_of([4, 1]), user.pixel_of([5, 2]));
    user.expect("Matrix [5 2; 0 3]");
    user.drag(user.pixel_of([5, 2]), user.pixel_of([0, 7]));
    user.expect("The determinant is 0");
    assert_eq!(user.n(), 15);
}

#[test]
fn a_paste_shows_how_it_was_read_and_back_retraces_the_jump() {
    let mut user = User::new();
    user.click("Counts");
    user.send(Event::Paste("%1 = [5, 2; 1, 3]".to_owned()));
    user.expect("with the rows (5, 2) and (1, 3)");
    user.expect("n = 13, row 11");
    user.expect("span another lattice: Λ = ℤ(13, 0) + ℤ(5, 1)");
    user.click("Columns");
    user.press(Key::Enter);
    assert_eq!((user.window.state().view, user.selected()), (ViewId::Lattice, lattice(13, 5, 1)));
    user.pick("Menu", "Back");
    assert_eq!((user.window.state().view, user.n()), (ViewId::Counts, 12));
    user.press_with(Modifiers::ALT, Key::ArrowRight);
    assert_eq!(user.selected(), lattice(13, 5, 1));

    user.click("Find lattice…");
    user.enter("Basis", "[2 4; 1 2]");
    user.expect("The determinant is 0");
    user.press(Key::Escape);
    user.send(Event::Paste("2^5".to_owned()));
    assert_eq!(user.n(), 32);
}

#[test]
fn copying_speaks_other_languages() {
    let mut user = User::new();
    user.click("Copy matrix as…");
    assert_eq!(user.copied_by("PARI/GP"), "[4, 1; 0, 3]");
    user.press(Key::Escape);
    user.unfold("Sail");
    user.click("Copy sail as…");
    assert_eq!(user.copied_by("Mathematica"), "{{12, 0}, {4, 1}, {0, 3}}");
    user.press(Key::Escape);
    user.enter("n", "2");
    user.click("Matrices");
    user.click("Copy as…");
    assert_eq!(user.copied_by("Sage"), "[[1, 2, 0, 0], [2, 1, 0, 0]]\n");
}

#[test]
fn help_explains_the_words_and_holds_the_keys() {
    let mut user = User::new();
    user.press(Key::F1);
    for word in ["Sailbasis", "Central sailbasis", "Euclid-reduced", "Previous and next n"] {
        user.expect(word);
    }
    user.press(Key::ArrowRight);
    user.press(Key::F1);
    assert!(user.n() == 12 && !user.sees("Previous and next n"));
}

#[test]
fn a_window_left_alone_asks_for_no_frame() {
    let mut user = User::new();
    for &view in ViewId::VARIANTS {
        user.click(view.name());
        user.window.remove_cursor();
        user.window.run_steps(30);
        let delay =
            user.window.output().viewport_output.values().map(|output| output.repaint_delay).min();
        assert_eq!(delay, Some(std::time::Duration::MAX), "{view:?}");
    }
}

#[test]
fn the_lattice_follows_a_drag_before_it_is_let_go() {
    let mut user = User::new();
    let [u, near, far] = [[4, 1], [5, 1], [5, 7]].map(|point| user.pixel_of(point));
    user.window.hover_at(u);
    user.window.drag_at(u);
    user.window.hover_at(near);
    user.window.run_steps(3);
    user.expect("Matrix [5 1; 0 3]");
    user.window.hover_at(far);
    user.window.drop_at(far);
    user.window.run_steps(3);
    user.expect("(5, 7) and (0, 3) span this lattice. So do u = (5, 1) and v = (0, 3)");
    user.pick("Menu", "Back");
    assert_eq!(user.selected(), lattice(12, 4, 1));
}

#[test]
fn find_offers_each_form_and_says_how_it_read_it() {
    let mut user = User::new();
    for (form, reading, found) in [
        ("Generators", "3 generators", lattice(10, 2, 1)),
        ("A congruence", "with x + 5y ≡ 0 (mod 13)", lattice(13, 8, 1)),
        ("A cyclic quotient", "ℤ(1, 5) + 7ℤ²", lattice(7, 3, 1)),
    ] {
        user.click("Find lattice…");
        user.pick("Examples", form);
        user.expect(reading);
        user.press(Key::Enter);
        assert_eq!(user.selected(), found);
    }
    user.unfold("Sail");
    assert!(user.sees("1/7(1, 5)") && user.sees("7/3 = [3, 2, 2]") && user.sees("7/4 = [2, 4]"));
}
