//! Each view against a picture that has been looked at: in both themes, and as on a phone.
//!
//! `SAILBASIS_RENEW=1 cargo test --lib snapshots` renews them. `SAILBASIS_SURVEY=FOLDER` writes every
//! view and dialog there too, at three sizes and at n = 14 and 10¹⁸.

use std::{
    fs::File,
    io::BufReader,
    path::{Path, PathBuf},
};

use egui::{ColorImage, Key, Modifiers, Vec2, vec2};

use super::User;
use crate::{
    frontend::start::Start,
    gui::settings::{Settings, Store},
    math::Index,
};

/// Other processors round an edge a little differently.
const ROUNDING: u8 = 12;
const DESK: Vec2 = vec2(1280.0, 800.0);
const PHONE: Vec2 = vec2(390.0, 800.0);

/// A name, the view, and its settings. The first eight are the views as they open.
const CASES: [(&str, &str, &str); 14] = [
    ("lattice", "lattice", ""),
    ("proof", "proof", r#""proof":{"step":"square","lattice":[14,5,1]}"#),
    ("gallery", "gallery", ""),
    ("matrices", "matrices", ""),
    ("reduce", "reduce", ""),
    ("counts", "counts", ""),
    ("fractions", "fractions", ""),
    ("variations", "variations", r#""variations":{"part":"larger"}"#),
    ("question", "proof", ""),
    ("shapes", "gallery", r#""gallery":{"mode":"shapes"}"#),
    ("cells", "gallery", r#""gallery":{"mode":"cells"}"#),
    ("machine", "fractions", r#""fractions":{"machine":{"is_shown":true,"step":3}}"#),
    ("dimension", "variations", r#""variations":{"part":"dimension"}"#),
    ("gaussian", "variations", r#""variations":{"part":"gaussian"}"#),
];

fn open(view: &str, views: &str, theme: &str, size: Vec2, start: Start) -> User {
    let json = format!(r#"{{"view":"{view}","views":{{{views}}}}}"#);
    let mut store = Store::default();
    store.settings = Settings::from_json(json.as_bytes()).unwrap();
    let mut user = User::with(store, start);
    user.window.ctx.set_theme(if theme == "dark" { egui::Theme::Dark } else { egui::Theme::Light });
    user.window.set_size(size);
    user.settle();
    user.window.run_steps(3);
    user
}

fn bytes(image: &ColorImage) -> Vec<u8> {
    image
        .as_raw()
        .as_chunks::<4>()
        .0
        .iter()
        .flat_map(|pixel| [pixel[0], pixel[1], pixel[2]])
        .collect()
}

fn save(image: &ColorImage, path: &Path) {
    let mut encoder =
        png::Encoder::new(File::create(path).unwrap(), image.width() as u32, image.height() as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(&bytes(image)).unwrap();
}

fn matches(image: &ColorImage, path: &Path) -> bool {
    let Ok(file) = File::open(path) else { return false };
    let mut reader = png::Decoder::new(BufReader::new(file)).read_info().unwrap();
    let (mut old, new) = (vec![0; reader.output_buffer_size().unwrap()], bytes(image));
    reader.next_frame(&mut old).unwrap();
    old == new
        || old.len() == new.len()
            && old.iter().zip(&new).filter(|(a, b)| a.abs_diff(**b) > ROUNDING).count() < 30
}

fn survey(folder: &Path) {
    for (n, theme) in [(14, "light"), (Index::MAX.get(), "dark")] {
        for size in [DESK, vec2(900.0, 600.0), PHONE] {
            let path = |name: &str| folder.join(format!("{name}-{theme}-{}.png", size.x));
            let open =
                |view, views| open(view, views, theme, size, Start::Index(Index::clamped(n)));
            for (name, view, views) in CASES {
                save(&open(view, views).screenshot(), &path(name));
            }
            for (name, modifiers, key) in [
                ("export", Modifiers::COMMAND, Key::S),
                ("find", Modifiers::COMMAND, Key::F),
                ("help", Modifiers::NONE, Key::F1),
            ] {
                let mut user = open("lattice", "");
                user.press_with(modifiers, key);
                save(&user.screenshot(), &path(name));
            }
        }
    }
}

#[test]
fn each_view_matches_its_snapshots() {
    if let Some(folder) = std::env::var_os("SAILBASIS_SURVEY") {
        survey(Path::new(&folder));
    }
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/snapshots");
    let mut changed = Vec::new();
    for (name, view, views) in &CASES[..8] {
        for (look, theme, size) in
            [("light", "light", DESK), ("dark", "dark", DESK), ("phone", "light", PHONE)]
        {
            let image = open(view, views, theme, size, Start::WhereItWasLeft).screenshot();
            let [old, new] =
                ["png", "new.png"].map(|end| folder.join(format!("{name}-{look}.{end}")));
            let _ = std::fs::remove_file(&new);
            if matches(&image, &old) {
                continue;
            }
            if std::env::var_os("SAILBASIS_RENEW").is_some() {
                save(&image, &old);
            } else {
                save(&image, &new);
                changed.push(new);
            }
        }
    }
    assert!(changed.is_empty(), "see {changed:#?}");
}
