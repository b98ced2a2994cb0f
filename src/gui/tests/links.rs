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
