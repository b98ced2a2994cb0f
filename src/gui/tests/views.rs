use egui::{Event, Key, Modifiers, Role, vec2};
use egui_kittest::kittest::NodeT;

use super::{User, lattice};
use crate::{
    figures::{Figure, FractionFigure, fraction::Pose},
    gui::{model::ViewId, task::ALIVE},
};

#[test]
fn the_gallery_marks_an_orbit_and_opens_a_lattice() {
    let mut user = User::new();
    user.click("Gallery");
    user.expect("2 + 5 + 12 = 19 Euclid-reduced matrices");
    user.widget("(12, 0), (4, 1)  [4 1; 0 3]").hover();
    user.settle();
    let mut marked: Vec<_> = user
        .rows()
        .iter()
        .filter_map(|row| Some(row.strip_suffix(", in the orbit")?.split_once("  ")?.1.to_owned()))
        .collect();
    marked.sort();
    assert_eq!(marked, ["[3 0; 1 4]", "[3 1; 0 4]", "[4 0; 1 3]", "[4 1; 0 3]"]);
    user.click("(2, 0), (0, 6)  [2 0; 0 6]");
    assert_eq!((user.window.state().view(), user.selected()), (ViewId::Lattice, lattice(2, 0, 6)));
}

#[test]
fn a_huge_gallery_works_by_keyboard() {
    let mut user = User::new();
    user.enter("n", "10^18");
    user.press_with(Modifiers::COMMAND, Key::Num3);
    user.press(Key::End);
    assert!(user.selected_rows()[0].ends_with("  [1000000000000000000, 0; 0, 1]"));
    user.press(Key::Home);
    assert!(user.selected_rows()[0].ends_with("  bad at (1, 1)"));
    let height = |user: &User| user.with_role(Role::ListBoxOption)[0].rect().height();
    let before = height(&user);
    user.press(Key::Plus);
    assert!(height(&user) > before);
    user.press(Key::Enter);
    assert_eq!(user.window.state().view(), ViewId::Lattice);
}

#[test]
fn matrices_have_orbits_and_a_coprime_filter() {
    let mut user = User::new();
    user.window.set_size(vec2(1280.0, 1200.0));
    user.click("Matrices");
    assert_eq!(user.rows().len(), 19);
    user.unfold("Orbit");
    user.click("[3 1; 0 4]");
    assert_eq!(user.selected_rows(), ["(12, 0), (3, 1)  [3 1; 0 4]"]);
    user.click("Orbits");
    user.expect("Total 19 in 7 orbits");
    assert_eq!(user.selected_rows(), ["4  3  1  0  4"]);
    user.click("4  4  2  2  1");
    user.expect("Matrix [4 2; 2 4]");
    user.click("Coprime entries only");
    user.expect("|R(12)| − |R(3)|");
    user.expect("= 19 − 3 = 16");
    user.expect("Total 16 in 5 orbits");
    assert!(user.selected_rows().is_empty() && user.sees("Matrix [4 2; 2 4]"));
}

#[test]
fn a_long_orbit_table_comes_in_pages_and_can_be_cancelled() {
    let mut user = User::new();
    user.click("Matrices");
    user.enter("n", "300007");
    user.click("Orbits");
    user.expect("This page has 50000 orbits");
    user.click("Next page");
    user.press(Key::End);
    user.expect("Matrix [300007, 0; 0, 1]");

    user.fill("n", "999999999999999989");
    user.window.key_press(Key::Enter);
    user.window.run_steps(3);
    user.widget("Cancel").click_accesskit();
    user.settle();
    user.expect("Cancelled. Start again");
}

#[test]
fn reducing_by_hand_with_undo() {
    let mut user = User::new();
    user.click("Reduce");
    user.enter("Matrix to reduce", "[2 1; 2 2]");
    assert_eq!(user.n(), 2);
    user.expect("not yet a sailbasis");
    assert!(user.widget("row 1 − row 2").accesskit_node().is_disabled());
    user.click("row 2 − row 1");
    assert_eq!(user.rows(), ["[2 1; 2 2]  row 2 − row 1", "[1 0; 0 2]", "[2 0; 0 1]"]);
    user.press(Key::Num1);
    user.unfold("Factors");
    user.expect("= [1 1; 1 2] · [2 0; 0 1] · [1 0; 0 1]");
    user.press_with(Modifiers::COMMAND, Key::Z);
    user.expect("Matrix [2 1; 0 1]");
    user.click("Redo");
    user.click("Restart");
    user.pick("Strategy", "Columns first");
    user.click("Finish");
    user.expect("Matrix [1 0; 0 2]");
    user.expect("Earlier route: row 2 − row 1, row 1 − row 2 → [2 0; 0 1]");
    user.expect("the rows are the central sailbasis");
    user.click("Its lattice: (1, 0), (0, 2)");
    assert_eq!((user.window.state().view(), user.selected()), (ViewId::Lattice, lattice(1, 0, 2)));
}

#[test]
fn routes_and_strategies_play() {
    let mut user = User::new();
    user.click("Reduce");
    user.press(Key::Space);
    user.window.run_steps(30);
    user.expect("Matrix [4 1; 0 3]");
    assert_eq!(user.n(), 12);
    user.pick("Choose", "Sailbasis");
    user.expect("a sailbasis, but not the central one");
    user.pick("Choose", "A random matrix of determinant n");
    assert_eq!(user.n(), 12);

    user.enter("Matrix to reduce", "6 3\n10 6");
    user.expect("this matrix has 4 possible results");
    user.click("[3 0; 1 2]");
    user.window.run_steps(100);
    user.expect("Matrix [3 0; 1 2]");
}

#[test]
fn awkward_matrices_to_reduce() {
    let mut user = User::new();
    user.click("Reduce");
    user.enter("Matrix to reduce", "[1 3; 5 2]");
    user.expect("determinant is negative (-13)");
    user.click("Swap the rows");
    user.expect("Matrix [5 2; 1 3]");
    user.enter("Matrix to reduce", "[1 -3; 5 2]");
    user.expect("negative entry");
    assert!(!user.sees("Swap the rows") && user.sees("Matrix [5 2; 1 3]"));
    user.enter("Matrix to reduce", "[12 18; 20 30]");
    user.press(Key::End);
    user.expect("2 is the gcd of the entries");
    user.enter("Matrix to reduce", "[1 10^18; 0 1]");
    user.press(Key::PageDown);
    user.expect("row 1 − 1000000000000000000·row 2");
    user.expect("Matrix [1 0; 0 1]");
    user.expect("the list is incomplete");
}

#[test]
fn counts_give_exact_values_and_a_click_goes_to_n() {
    let mut user = User::new();
    user.click("Counts");
    assert_eq!(user.rows(), ["4  3  2", "6  2  5", "12  1  12"]);
    user.enter("Range", "24..26");
    let middle = user.with_role(Role::Figure)[0].rect().center();
    user.send(Event::PointerMoved(middle));
    user.expect("n = 25, the square of a prime\nall sublattices: 31\ngood: 26\nbad: 5\ngood, with coprime entries: 25");
    user.click("Plot of the counts");
    assert_eq!(user.n(), 25);
    user.enter("Range", "1..10^6+1");
    user.expect("limit of 1000000");
    user.enter("n", "10^18");
    user.expect("Σ (e + 1 − n/e) = 2499995207803650784");
    assert_eq!(user.with_role(Role::Figure).len(), 1);
}

#[test]
fn fractions_link_to_the_table_and_to_a_lattice() {
    let mut user = User::new();
    user.click("Fractions");
    user.expect("3  2  17/12  −2.45·10⁻³");
    user.expect("repeat with period 1");
    user.pick("Examples", "π");
    user.expect("3  1  355/113  −2.67·10⁻⁷");
    user.enter("θ", "sqrt(-2)");
    assert!(user.sees("not real") && user.sees("355/113"));
    user.enter("θ", "log(3)/log(2)");
    user.expect("4  2  19/12");
    user.enter("θ", "log(8)/log(2)");
    user.expect("No precision up to");
    user.enter("θ", "-3.1416");
    user.expect("do not settle the terms from 3 on");
    user.enter("θ", "1.5");
    user.press(Key::End);
    assert_eq!(user.selected_rows(), ["1  2 ?  3/2  0"]);
    user.press(Key::Enter);
    assert_eq!(user.selected(), lattice(13, 8, 1));
}

#[test]
fn the_ray_can_be_dragged() {
    let mut user = User::new();
    user.click("Fractions");
    user.click("One sail");
    let rect = user.with_role(Role::Figure)[0].rect();
    let figure = FractionFigure { pose: Pose::Unturned, ..Default::default() };
    let sail = figure.compute(&crate::math::Progress::default()).unwrap();
    let view = figure.picture(&sail, user.room()).view;
    let [from, to] = [figure.handle(&sail, &view).unwrap(), view.place([4, 2])]
        .map(|p| rect.min + vec2(p.x as f32, p.y as f32));
    user.drag(from, to);
    assert_eq!(user.rows(), ["0  0  0/1  +5.00·10⁻¹", "1  2 ?  1/2  0"]);
}

#[test]
fn each_variation_has_the_papers_example() {
    let mut user = User::new();
    user.click("Variations");
    user.click("Try a prime: 13");
    user.expect("7 solutions in 4 orbits");
    user.expect("13 = 3² + 2²");
    assert_eq!(user.selected_rows(), ["3  3  2  2  1 ★"]);
    user.enter("n", "10^7+1");
    user.expect("limit is n = 10⁷");

    user.enter("n", "12");
    user.press(Key::L);
    user.press(Key::ArrowDown);
    user.unfold("The exact number");
    user.unfold("Its factors");
    user.expect("6200");
    user.expect("2² gives [5, 3]₂ = 155");

    user.click("Larger matrices");
    user.press(Key::End);
    assert!(user.picture().ends_with("The determinant is 1."));
    user.click("2×3 family");
    (0..4).for_each(|_| user.press(Key::ArrowDown));
    assert!(user.picture().contains("index 5 in ℤ²"));
    user.unfold("Your own matrix");
    user.enter("Larger matrix", "3 4 5; 1 1 1");
    assert!(user.picture().contains("Not Euclid-reduced: row 1 − row 2"));

    user.click("Gaussian integers");
    user.expect("1176 solutions with norms ≤ 10000");
    user.window.set_size(vec2(1280.0, 1200.0));
    user.unfold("An infinite family");
    user.unfold("The search");
    assert!(user.sees("Infinitely many") && user.sees("t² − 3u² = 1"));
    for _ in 0..12 {
        user.click("Next in family");
        if user.sees("with norms up to 5165") {
            break;
        }
    }
    assert!(user.sees("with norms up to 5165") && user.selected_rows().len() == 1);
    user.click("All 1176");
    assert_eq!(user.selected_rows().len(), 1);
    user.pick("Examples", "2+i");
    assert!(user.sees("Just 120 solutions") && !user.sees("Infinitely many"));
    user.pick("Examples", "1");
    user.expect("(2+i)(2−i) + (2)(−2)");
    user.enter("z", "0");
    user.expect("No solutions");
    user.fill("z", "10^18 + (10^18 - 7)i");
    user.window.key_press(Key::Enter);
    user.window.run_steps(3);
    assert!(
        user.sees("Infinitely many") && user.sees("past the limit of 16,384 bits (4,932 digits)")
    );
    user.enter("z", "10^6");
    user.enter("Bound on the norms", "10^5");
    user.expect("limit of 10000");
}

#[test]
fn a_hidden_view_stops_its_search() {
    for (view, field, text) in [
        (&["Matrices", "Orbits"][..], "n", "999999999999999989"),
        (&["Reduce"], "Matrix to reduce", "[1 10^18; 0 1]"),
        (&["Counts"], "Range", "1..10^6"),
        (&["Variations"], "n", "10^7"),
        (&["Variations", "Gaussian integers", "The search"], "Bound on the norms", "10^6"),
    ] {
        let mut user = User::new();
        for name in view {
            user.click(name);
        }
        user.fill(field, text);
        user.window.key_press(Key::Enter);
        user.window.run_steps(3);
        assert!(ALIVE.get() > 0, "{view:?} searches");
        user.widget("Lattice").click_accesskit();
        user.window.run_steps(2);
        assert_eq!(ALIVE.get(), 0, "{view:?} is hidden");
    }
}

#[test]
fn no_view_changes_the_selection_by_being_visited() {
    let mut user = User::new();
    user.click("Bad");
    let bad = user.selected();
    for view in <ViewId as strum::VariantArray>::VARIANTS {
        user.click(view.name());
        // The proof borrows a clearer example, and gives the selection back to the next tab.
        assert!(user.selected() == bad || *view == ViewId::Proof, "{view:?}");
    }
    user.click("Matrices");
    user.expect("it is bad, and has no matrix");
}

#[test]
fn reduce_says_that_rows_cannot_finish_a_bad_lattice() {
    let mut user = User::new();
    user.click("Bad");
    user.click("Reduce");
    user.expect("row steps alone cannot finish");
    user.click("Finish");
    assert!(user.sees("Euclid-reduced: the rows") && user.sees("column"));
}

#[test]
fn the_closest_fraction_is_folded_away_and_marked_once_it_is_asked_for() {
    let mut user = User::new();
    user.click("Fractions");
    user.enter("θ", "pi");
    assert!(!user.sees("Denominator up to"));
    user.unfold("Closest fraction");
    user.enter("Largest denominator", "10^2");
    user.expect("311/99 is closest. The nearest below θ is 311/99, and above it 22/7.");
    user.enter("Largest denominator", "10^600");
    user.expect("past the limit of 1000 terms");
    user.enter("Largest denominator", " ");
    assert!(!user.sees("is closest") && user.sees("355/113"));
}

#[test]
fn reduce_says_before_any_click_that_its_first_example_has_two_ends() {
    let user = User::at("#view=reduce");
    user.expect("The order of the steps matters: this matrix has 2 possible results");
    let mut ends = user.rows();
    ends.sort();
    assert_eq!(ends, ["[2 0; 0 7]", "[5 1; 1 3]"]);
}

#[test]
fn a_negative_theta_is_described_as_the_one_sail_that_it_has() {
    let user = User::at("#view=fractions&theta=-pi");
    user.expect("Two sails need θ > 0. The sail between");
}
