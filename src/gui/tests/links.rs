//! Links open their view, and the view gives them back.

use egui::Event;

use super::User;
use crate::{
    frontend::start::Start,
    gui::{model::ViewId, settings::Store},
};

#[test]
fn each_stored_link_opens_the_view_that_it_is_the_link_of() {
    for line in include_str!("../../../tests/fixtures/links-v1.txt").lines() {
        let mut user = User::with(Store::default(), Start::Link(line.to_owned()));
        assert_eq!(user.window.state_mut().link().written().unwrap(), line);
    }
}

#[test]
fn a_link_is_copied_and_pasted_and_a_bad_one_opens_the_default() {
    let mut user = User::new();
    user.send(Event::Paste("https://example.org/#view=proof&n=12&step=7".to_owned()));
    assert_eq!((user.window.state().view, user.n()), (ViewId::Proof, 12));
    user.click("Menu");
    assert_eq!(user.copied_by("Copy link"), "#view=proof&n=12&step=7");
    user.send(Event::Paste("#view=<b>$x$".to_owned()));
    assert_eq!((user.window.state().view, user.n()), (ViewId::Lattice, 14));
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
    assert_eq!(user.window.state_mut().link().written().unwrap(), link);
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
