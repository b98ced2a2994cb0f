use std::{fs, path::Path};

use egui::Key;
use strum::VariantArray;

use super::{User, lattice};
use crate::{
    figures::tests::stored::assert_survives,
    frontend::start::Start,
    gui::{
        model::ViewId,
        settings::{Settings, Store},
    },
};

const VERSION_1: &str = include_str!("../../../tests/fixtures/settings-v1.json");

const VERSION_2: &str = include_str!("../../../tests/fixtures/settings-v2.json");

const VERSION_3: &str = include_str!("../../../tests/fixtures/settings-v3.json");

fn launch(path: &Path) -> User {
    User::with(
        Store::open(crate::gui::platform::desktop::SettingsFile::at(path.to_owned())),
        Start::WhereItWasLeft,
    )
}

#[test]
fn it_reopens_where_it_was_left() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new folder").join("settings.json");
    let mut user = launch(&path);
    user.enter("n", "10^18");
    user.click("Bad");
    user.press(Key::End);
    user.click("Log");
    user.click("Layers");
    user.click("Diagonal");
    user.press(Key::Escape);
    user.click("Reduce");
    user.press(Key::ArrowDown);
    user.window.run_steps(20);

    let again = launch(&path);
    assert_eq!((again.window.state().view, again.selected()), (ViewId::Reduce, user.selected()));
    assert_eq!(
        again.window.state().settings(&again.window.ctx),
        user.window.state().settings(&user.window.ctx)
    );
    assert!(fs::read_to_string(&path).unwrap().contains("\"diagonal\"\n"));
}

#[test]
fn settings_of_version_1_open_whole() {
    let settings = Settings::from_json(VERSION_1.as_bytes()).unwrap();
    assert_survives(
        &serde_json::from_str(VERSION_1).unwrap(),
        &serde_json::to_value(&settings).unwrap(),
    );
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("settings.json"), VERSION_1).unwrap();
    let user = launch(&folder.path().join("settings.json"));
    let old: serde_json::Value = serde_json::from_str(VERSION_1).unwrap();
    assert_survives(
        &old["views"],
        &serde_json::to_value(user.window.state().views.settings()).unwrap(),
    );
    assert_eq!(user.selected(), lattice(2, 0, 3));
}

#[test]
fn a_damaged_file_is_kept_and_never_stops_the_start() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("settings.json");
    for damaged in ["", "\0\u{1}", &VERSION_1[..200], r#"{"lattice":[3,7,1]}"#, r#"{"version":99}"#]
    {
        fs::write(&path, damaged).unwrap();
        let user = launch(&path);
        user.expect("so the defaults apply");
        assert_eq!(user.selected(), crate::math::examples::GOOD);
        assert_eq!(
            fs::read_to_string(folder.path().join("settings.unread.json")).unwrap(),
            damaged
        );
    }
}

#[test]
fn absurd_values_are_put_right() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("settings.json");
    let absurd = r#"{"zoom":0,"window":[-5,1e30],"filter":"coprime","views":{
        "sail":{"camera":{"anchor":[-9223372036854775808,9223372036854775807],"offset":[1e300,0],"extent":[0,-1]}},
        "gallery":{"side":0},"counts":{"range":[1,1000000000],"zoom":[7,5]},"fractions":{"theta":"?","selected":99},
        "reduce":{"source":{"sailbasis":18446744073709551615},"work":[{"input":[[1,2],[3,4]],"runs":[],"storyboard":false},[12,4,1]]},
        "variations":{"part":"gaussian","gaussian":{"max_norm":0}}}}"#;
    fs::write(&path, absurd).unwrap();
    let mut user = launch(&path);
    assert!(!user.sees("so the defaults apply"));
    for &view in ViewId::VARIANTS {
        user.click(view.name());
    }
    user.expect("1176 solutions");
}

#[test]
fn a_newer_file_is_not_called_damaged() {
    let newer = br#"{"version":99,"view":"not yet invented"}"#;
    assert_eq!(Settings::from_json(newer).unwrap_err(), "is from a newer sailbasis");
}

#[test]
fn settings_of_later_versions_open_whole() {
    for stored in [VERSION_2, VERSION_3] {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("settings.json"), stored).unwrap();
        let user = launch(&folder.path().join("settings.json"));
        let settings = user.window.state().settings(&user.window.ctx);
        assert_survives(
            &serde_json::from_str(stored).unwrap(),
            &serde_json::to_value(settings).unwrap(),
        );
    }
}

#[test]
fn whoever_had_opened_more_finds_the_folds_open() {
    let mut store = Store::default();
    store.settings = Settings::from_json(br#"{"version":2,"layout":{"shows_more":true}}"#).unwrap();
    User::with(store, Start::WhereItWasLeft).expect("Singularity type");
}
