use egui::{Event, Key, Modifiers, Pos2, Role, vec2};
use strum::VariantArray;

use super::{User, lattice};
use crate::{
    figures::{Figure, SailFigure, sail::SailLook},
    gui::model::ViewId,
};

impl User {
    /// Where a point of the plane is on screen, while the plot is as it first was.
    pub(super) fn pixel_of(&self, point: [i64; 2]) -> Pos2 {
        let rect = self.with_role(Role::Figure)[0].rect();
        let figure = SailFigure::new(self.selected(), SailLook::default());
        let at = figure.picture(&(), self.room()).view.place(point);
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
    user.unfold("Shape");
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
        ("2.5", "not an integer"),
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
    user.expect("meets the diagonal in the lattice point u = (1, 1)");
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
    user.expect("for the other meaning, write “(5, 1), (2, 3)”");
    user.click("Columns");
    user.press(Key::Enter);
    assert_eq!((user.window.state().view(), user.selected()), (ViewId::Lattice, lattice(13, 5, 1)));
    user.pick("Menu", "Back");
    assert_eq!((user.window.state().view(), user.n()), (ViewId::Counts, 12));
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
    user.expect("(5, 7) and (0, 3) are a basis of this lattice. The arrows show another, u = (5, 1) and v = (0, 3)");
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

#[test]
fn the_scale_holds_still_through_the_lattices_of_one_n() {
    // Those with u or v past 5√n: [n 0; 0 1], its mirror image and the one that is bad at (1, 1),
    // and for 101 also [51 1; 1 2], its mirror image and [51 50; 50 51].
    for (n, width, widened) in [(14, 1280.0, 0), (30, 1280.0, 3), (101, 1280.0, 6), (101, 360.0, 6)]
    {
        let mut user = User::new();
        user.window.set_size(vec2(width, 800.0));
        user.enter("n", &n.to_string());
        let scales: Vec<u64> = (&crate::math::Sublattices::new(user.selected().index()))
            .into_iter()
            .map(|lattice| SailFigure::new(lattice, SailLook::default()))
            .map(|figure| figure.picture(&(), user.room()).view.scale.to_bits())
            .collect();
        let usual = scales.iter().max().unwrap();
        assert_eq!(scales.iter().filter(|&scale| scale != usual).count(), widened, "n = {n}");
    }
}

#[test]
fn a_zoom_lasts_through_a_change_of_lattice() {
    let mut user = User::new();
    let camera = |user: &User| SailFigure::try_from(user.figure()).unwrap().look.camera;
    user.click("Zoom in");
    let zoomed = camera(&user);
    assert!(zoomed.is_some());
    for key in [Key::ArrowDown, Key::ArrowRight] {
        user.press(key);
        assert_eq!(camera(&user), zoomed);
    }
    user.enter("n", "10^6");
    assert_eq!(camera(&user), None, "it would show nothing of this n");
}

#[test]
fn the_chain_of_a_bad_lattice_breaks_and_leads_to_its_step() {
    let mut user = User::new();
    user.expect("crosses the diagonal between u = (4, 1) and v = (0, 3)");
    user.press(Key::ArrowDown);
    for words in
        ["No central sailbasis", "u = (3, 3)", "v = (5, 1)", "Matrix [5 1; 3 3]", "fails, as 3 = 3"]
    {
        user.expect(words);
    }
    user.click("Take that step in Reduce →");
    assert_eq!(user.window.state().view(), ViewId::Reduce);
    assert!(user.picture().starts_with("[4 1; 0 3]"), "{}", user.picture());
}

#[test]
fn each_link_of_the_chain_lights_its_own_part_of_the_plot() {
    let mut user = User::new();
    // Halfway along (12, 0), along the segment from u to v, and along v.
    let places = [[[0, 0], [12, 0]], [[4, 1], [0, 3]], [[0, 0], [0, 3]]]
        .map(|[from, to]| user.pixel_of(from).lerp(user.pixel_of(to), 0.5) + vec2(3.0, 3.0));
    let colours = |user: &mut User| {
        let shot = user.screenshot();
        places.map(|at| shot[(at.x as usize, at.y as usize)])
    };
    let unlit = colours(&mut user);
    let links = [
        "Show the lattice in the plot",
        "Show where the sail meets the diagonal",
        "Show the rows in the plot",
    ];
    for (k, link) in links.into_iter().enumerate() {
        user.send(Event::PointerMoved(user.widget(link).rect().right_center() - vec2(5.0, 0.0)));
        let hovered = colours(&mut user);
        assert_eq!([0, 1, 2].map(|i| hovered[i] != unlit[i]), [0, 1, 2].map(|i| i == k), "{link}");
        user.send(Event::PointerGone);
        user.widget(link).focus();
        user.settle();
        assert_eq!(colours(&mut user), hovered, "by keyboard");
        user.press(Key::Escape);
    }
}

#[test]
fn the_question_has_the_numbers_of_this_n_until_it_is_closed() {
    let mut user = User::new();
    user.expect("With determinant 12 there are only 19 possible results");
    for width in [1280.0, 800.0, 360.0] {
        user.window.set_size(vec2(width, 800.0));
        user.settle();
        let plot = user.with_role(Role::Figure)[0].rect();
        for n in ["1", "9999991", "897612484786617600", "12"] {
            user.enter("n", n);
            assert_eq!(user.with_role(Role::Figure)[0].rect(), plot, "n = {n}");
            let says_it =
                |node: &egui_kittest::Node| super::words(node).contains("possible result");
            let words = user.with_role(Role::Label).into_iter().find(says_it).unwrap().rect();
            assert!(words.bottom() <= plot.top() + 0.5, "n = {n} at {width}");
        }
    }
    user.click("Close this for good; Help has it too");
    assert!(!user.sees("possible results") && user.window.state().layout.hides_question);
    user.press(Key::F1);
    user.expect("With determinant 12 there are only 19 possible results");
}
