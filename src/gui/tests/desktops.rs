use egui::{Event, Key, Modifiers, os::OperatingSystem};

use super::User;
use crate::{
    figures::Figure,
    gui::{
        model::{Command, ViewId},
        style::fonts::BODY,
    },
};

fn press(user: &mut User, key: Key, place: Key, modifiers: Modifiers) {
    for pressed in [true, false] {
        user.send(Event::Key { key, physical_key: Some(place), pressed, repeat: false, modifiers });
    }
}

#[test]
fn digits_work_on_french_and_czech_keys() {
    let mut user = User::new();
    for (key, place, view) in [
        (Key::Quote, Key::Num4, ViewId::Matrices),
        (Key::Minus, Key::Num6, ViewId::Counts),
        (Key::Plus, Key::Num1, ViewId::Lattice),
    ] {
        press(&mut user, key, place, Modifiers::COMMAND);
        assert_eq!(user.window.state().view(), view);
    }
    assert!((user.window.ctx.zoom_factor() - 1.0).abs() < 0.01);
}

#[test]
fn a_mac_sees_its_own_keys() {
    let mut user = User::new();
    assert_eq!(Command::Export.key_name_on(false), "Ctrl+S");
    user.window.ctx.set_os(OperatingSystem::Mac);
    let names =
        [Command::Export, Command::Back, Command::Help].map(|command| command.key_name_on(true));
    assert_eq!(names, ["⌘S", "⌥Left", "?"]);
    assert!(names.concat().chars().all(|c| BODY.glyph(c, false).id != 0));
    press(&mut user, Key::Questionmark, Key::Slash, Modifiers::SHIFT);
    assert!(user.sees("⌘O") && !user.sees("Ctrl"));
}

#[test]
fn two_fingers_pan_and_a_wheel_or_a_pinch_zooms() {
    use egui::{
        MouseWheelSource::{Trackpad, Unknown, Wheel},
        MouseWheelUnit::{Line, Point},
        vec2,
    };
    // The pixel of the origin, and the pixels for one unit.
    let view = |user: &mut User| {
        let crate::figures::AnyFigure::Sail(figure) = user.figure() else { panic!("no sail") };
        let view = figure.picture(&(), crate::scene::Size::new(700.0, 600.0).into()).view;
        (view.place([0, 0]), view.scale)
    };
    let mut user = User::new();
    let middle = user.with_role(egui::Role::Figure)[0].rect().center();
    user.wheel(middle, 1.0);
    for (source, unit, delta, zooms) in [
        (Unknown, Point, vec2(30.0, 20.0), false),
        (Unknown, Line, vec2(0.0, 1.0), true),
        (Unknown, Line, vec2(1.0, 0.0), false),
        (Unknown, Line, vec2(0.0, 0.43), false),
        // macOS speeds a wheel up, so that it turns by any part of a line.
        (Wheel, Line, vec2(0.0, 0.43), true),
        (Trackpad, Point, vec2(0.0, 30.0), false),
    ] {
        let before = view(&mut user);
        user.scroll_with(source, middle, unit, delta);
        let after = view(&mut user);
        assert!((after.0 - before.0).length() > 5.0, "{delta:?}");
        assert_eq!(after.1 / before.1 > 1.01, zooms, "{delta:?}");
    }
    let before = view(&mut user);
    user.send(Event::Zoom(2.0));
    assert!((view(&mut user).1 / before.1 - 2.0).abs() < 0.01);
}

#[test]
fn help_leads_to_the_licences() {
    let mut user = User::new();
    user.press(Key::F1);
    user.widget("Licences").click_accesskit();
    user.settle();
    assert!(!user.sees("Inter Project Authors"));
    user.unfold("Fonts: SIL Open Font License");
    user.expect("Inter Project Authors");
    user.unfold("Libraries: MIT License");
    user.expect("zbus 5.");
}
