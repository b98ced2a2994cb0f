use std::{fs, path::Path};

use egui::Key;
use strum::VariantArray;

use super::User;
use crate::{
    figures::{AnyFigure, FigureKind, tests::stored::assert_survives},
    frontend::{link, start::Start},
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
        Store::open(crate::gui::platform::desktop::files::SettingsFile::at(path.to_owned())),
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
    assert_eq!((again.window.state().view(), again.selected()), (ViewId::Reduce, user.selected()));
    assert_eq!(
        again.window.state().settings(&again.window.ctx),
        user.window.state().settings(&user.window.ctx)
    );
    assert!(fs::read_to_string(&path).unwrap().contains("\"diagonal\"\n"));
}

/// The links of all figures that differ from their defaults, with the one on screen first.
fn figures_in(stored: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("settings.json"), stored).unwrap();
    let user = launch(&folder.path().join("settings.json"));
    let settings = user.window.state().settings(&user.window.ctx);
    let mut old: serde_json::Value = serde_json::from_str(stored).unwrap();
    old.as_object_mut()
        .unwrap()
        .retain(|key, _| !["views", "filter", "zoom", "window"].contains(&key.as_str()));
    assert_survives(&old, &serde_json::to_value(&settings).unwrap());
    let changed =
        settings.figures.iter().filter(|figure| **figure != figure.kind().default_figure());
    changed.map(|figure| link::write(figure).unwrap()).collect()
}

#[test]
fn settings_of_version_1_open_whole() {
    let settings = Settings::from_json(VERSION_1.as_bytes()).unwrap();
    assert_eq!((settings.zoom, settings.window), (1.25, [1440.0, 900.0]));
    assert_eq!(
        figures_in(VERSION_1),
        [
            "#view=reduce&lattice=2,0,3&input=[6,3],[10,6]&runs=[second_row,1],[first_column,1]&storyboard=true&strategy=alternating&v=2",
            "#view=variations&picture=gaussian&max_norm=400&selected=[7,-18],[-7,18],[3,19],[-15,12]&v=1",
            "#lattice=2,0,3&camera=[3,2],[0.5,0.25],[9.0,8.0]&filter=good&framing=centre&hidden=grid,legend&v=2",
            "#view=gallery&framing=log&selected=null&side=128&v=2",
            "#view=matrices&coprime=true&orbits=true&v=2",
            "#view=counts&n=6&per_n=true&primes=false&range=1,10000&selected=null&shown=reduced,bad&zoom=5,400&v=2",
            "#view=fractions&pose=unturned&selected=3&terms=30&theta=(1+sqrt(13))/3",
            "#view=fractions&picture=machine&terms=30&theta=(1+sqrt(13))/3",
            "#view=variations&orbits=true&v=2",
            "#view=variations&picture=dimension&dimension=10",
            "#view=variations&picture=larger&matrix=[7,3,2],[1,2,3]&v=1",
        ]
    );
}

#[test]
fn a_damaged_file_is_kept_and_never_stops_the_start() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("settings.json");
    let all = ["", "\0\u{1}", &VERSION_1[..200], r#"{"lattice":[3,7,1]}"#, r#"{"version":99}"#];
    for damaged in all {
        fs::write(&path, damaged).unwrap();
        let user = launch(&path);
        user.expect("so the defaults apply");
        assert_eq!(user.selected(), crate::math::examples::GOOD);
    }
    let kept = ["", "-2", "-3", "-4", "-5"].map(|k| {
        fs::read_to_string(folder.path().join(format!("settings.unread{k}.json"))).unwrap()
    });
    assert_eq!(kept, all);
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
        assert_eq!(
            figures_in(stored),
            [
                "#view=fractions&picture=machine&step=3&theta=log2(3)&v=1",
                "#lattice=13,9,1&extras=title,terms&filter=good&v=2",
                "#view=proof&lattice=13,9,1&step=7",
                "#view=reduce&lattice=13,9,1",
                "#view=fractions&theta=log2(3)&v=1",
            ]
        );
        let panes = Settings::from_json(stored.as_bytes()).unwrap().figures;
        let in_gallery =
            panes.iter().map(AnyFigure::kind).find(|&kind| ViewId::of(kind) == ViewId::Gallery);
        assert_eq!(in_gallery, Some(FigureKind::Cells));
    }
}

#[test]
fn settings_of_version_4_open_whole() {
    let stored = include_str!("../../../tests/fixtures/settings-v4.json");
    let mut store = Store::default();
    store.settings = Settings::from_json(stored.as_bytes()).unwrap();
    let user = User::with(store, Start::WhereItWasLeft);
    let mut old: serde_json::Value = serde_json::from_str(stored).unwrap();
    // The test's window has a size of its own.
    old.as_object_mut().unwrap().remove("window");
    assert_survives(
        &old,
        &serde_json::to_value(user.window.state().settings(&user.window.ctx)).unwrap(),
    );
}

#[test]
fn whoever_had_opened_more_finds_the_folds_open() {
    let mut store = Store::default();
    store.settings = Settings::from_json(br#"{"version":2,"layout":{"shows_more":true}}"#).unwrap();
    User::with(store, Start::WhereItWasLeft).expect("Singularity type");
}
