//! Links open their view, and the view gives them back.

use egui::Event;

use super::User;
use crate::gui::model::ViewId;

#[test]
fn each_stored_link_shows_what_it_showed() {
    let links = concat!(
        include_str!("../../../tests/fixtures/links-v1.txt"),
        include_str!("../../../tests/fixtures/links-v2.txt"),
        include_str!("../../../tests/fixtures/links-v2-print.txt")
    );
    let shown = [
        "Index 360 = 2³ · 3² · 5: 1170",
        "Sail of (14, 0), (9, 1)",
        "Sail of (13, 0), (9, 1)",
        "Index 1000000000000000000",
        "Step 7 of 8",
        "Step 1 of 8",
        "Log axes go from 0",
        "A cell for each lattice",
        "The shapes of all lattices",
        "|R(211)|",
        "Matrix [2 0; 4 3]",
        "1..1000",
        "(1+sqrt(13))/3",
        "311/99",
        "Raney’s machine",
        "7 solutions in 4 orbits",
        "limit is n = 10⁷",
        "6200",
        "x = 5",
        "with norms ≤ 50",
        "(7, 0), (2, 2)  bad at (2, 2)",
        "Sail of (14, 0), (5, 1)",
        "Step 2 of 8",
        "[15 3; 5 25]",
        "A cell for each lattice",
        "Total 19 in 7 orbits",
        "Matrix [6 3; 10 6]",
        "Σ (e + 1 − n/e) = 19",
        "Raney’s machine",
        "3  3  2  2  1 ★",
        "Member 46,",
        "bad at (3, 3)",
        "min_norm 1153",
        "Plot of the counts",
        "(2, 4) lies between them",
        "Matrix [3 1; 2 4]",
        "Lattices on one scale",
        "Which of these are good?",
        "Matrix [",
    ];
    assert_eq!(links.lines().count(), shown.len());

    for (line, shown) in links.lines().zip(shown) {
        let mut user = User::at(line);
        user.window.state_mut().layout.shows_more = true;
        user.settle();
        user.expect(shown);
        assert_eq!(user.link().trim_end_matches("&v=1"), line);
    }
}

#[test]
fn a_link_is_copied_and_pasted_and_a_bad_one_leaves_the_view() {
    let mut user = User::new();
    user.send(Event::Paste("https://example.org/#view=proof&n=12&step=7".to_owned()));
    assert_eq!((user.window.state().view(), user.n()), (ViewId::Proof, 12));
    user.click("Menu");
    assert_eq!(user.copied_by("Copy link"), "#view=proof&n=12&step=7");
    user.send(Event::Paste("#view=<b>$x$".to_owned()));
    assert_eq!((user.window.state().view(), user.n()), (ViewId::Proof, 12));
    user.expect("there is no view “<b>$x$”");
}

#[test]
fn find_takes_a_link_and_a_link_keeps_any_matrix_of_the_machine() {
    let link = "#view=fractions&picture=machine&matrix=[35,-27],[12,-5]&theta=pi";
    let mut user = User::new();
    user.click("Find lattice…");
    user.fill("Basis", link);
    user.click("Open it");
    user.expect("= [2; 1, 1, 6, 3,");
    assert_eq!(user.link(), link);
}

#[test]
fn a_link_to_a_view_without_n_leaves_n_as_it_was() {
    let mut user = User::new();
    for (link, n) in
        [("#view=fractions", 12), ("#view=variations&picture=gaussian", 12), ("#view=counts", 14)]
    {
        user.send(Event::Paste(link.to_owned()));
        assert_eq!(user.n(), n, "{link}");
    }
}

#[test]
fn a_link_ends_play_and_the_complaint_about_the_last_one() {
    let mut user = User::new();
    user.send(egui::Event::Paste("#v=1&view=nowhere".to_owned()));
    user.expect("nowhere");
    user.window.key_press(egui::Key::Space);
    user.window.run_steps(2);
    user.send(egui::Event::Paste("#v=1&view=lattice&n=30".to_owned()));
    user.window.run_steps(30);
    assert!(user.n() == 30 && !user.sees("nowhere"));
}
