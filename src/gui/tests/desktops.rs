use egui::{Event, Key, Modifiers, os::OperatingSystem};

use super::User;
use crate::gui::{
    model::{Command, ViewId},
    style::BODY,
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
        assert_eq!(user.window.state().view, view);
    }
    assert!((user.window.ctx.zoom_factor() - 1.0).abs() < 0.01);
}

#[test]
fn a_mac_sees_its_own_keys() {
    let mut user = User::new();
    assert_eq!(Command::Export.key_name(&user.window.ctx), "Ctrl+S");
    user.window.ctx.set_os(OperatingSystem::Mac);
    let names = [Command::Export, Command::Back, Command::Help]
        .map(|command| command.key_name(&user.window.ctx));
    assert_eq!(names, ["⌘S", "⌥Left", "?"]);
    assert!(names.concat().chars().all(|c| BODY.glyph(c).id != 0));
    press(&mut user, Key::Questionmark, Key::Slash, Modifiers::SHIFT);
    assert!(user.sees("⌘O") && !user.sees("Ctrl"));
}
