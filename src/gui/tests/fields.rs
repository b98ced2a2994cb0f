//! What a field does with long, wrong and pasted text.

use egui::{Event, Key};

use super::User;

#[test]
fn a_long_value_is_not_refused_once_its_field_has_shortened_it() {
    for (link, field, text) in [
        ("#view=reduce", "Matrix to reduce", "[1000000000001 1; 1 1]"),
        ("#view=counts", "Range", "10^12..10^12+100"),
    ] {
        let mut user = User::at(link);
        user.enter(field, text);
        user.settle();
        assert!(user.link().contains("1000000000"), "{}", user.link());
        assert!(user.with_role(egui::accesskit::Role::Alert).is_empty(), "{:?}", user.texts());
    }
}

#[test]
fn a_refused_text_goes_with_escape_or_with_its_tab() {
    let mut user = User::new();
    let leave: [fn(&mut User); 2] = [|user| user.press(Key::Escape), |user| user.click("Counts")];
    for leave in leave {
        user.enter("n", "twelve");
        user.expect("is not a number");
        leave(&mut user);
        assert!(!user.sees("is not a number"));
    }
    user.enter("Range", "wide");
    user.click("Lattice");
    user.click("Counts");
    assert!(!user.sees("is not a number"));
}

#[test]
fn one_click_takes_the_likely_reading() {
    let mut user = User::new();
    user.enter("n", "360 lattices");
    user.click("Use “360”");
    assert_eq!(user.n(), 360);
    user.send(Event::Paste("a=5 b=2 c=1 d=3".to_owned()));
    user.click("Use “[5 2; 1 3]”");
    user.click("Show it");
    assert_eq!(user.selected(), super::lattice(13, 9, 1));
}

#[test]
fn an_address_that_is_no_link_leaves_the_view() {
    let mut user = User::at("#view=gallery&n=30");
    user.send(Event::Paste("https://example.org/news".to_owned()));
    user.expect("no link to a view");
    assert_eq!(user.link(), "#view=gallery&n=30");
}
