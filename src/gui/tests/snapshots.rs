//! Each figure and dialog against a picture that has been looked at: in both themes, and as on a phone.
//!
//! `SAILBASIS_RENEW=1 cargo test --lib snapshots` renews them. `SAILBASIS_SURVEY=FOLDER` writes every
//! figure and dialog there too, at three sizes and at n = 14 and 10¹⁸.

use std::{
    fs::File,
    io::BufReader,
    path::{Path, PathBuf},
};

use egui::{ColorImage, Vec2, vec2};

use super::User;
use crate::{
    figures::{FigureKind, Focus},
    gui::model::Message,
    math::Index,
};

/// Other processors round an edge a little differently.
const ROUNDING: u8 = 12;
const DESK: Vec2 = vec2(1280.0, 800.0);
const PHONE: Vec2 = vec2(390.0, 800.0);

/// A name, a link, and the names of what is then pressed.
const CASES: [(&str, &str, &[&str]); 26] = [
    ("lattice", "#n=14", &[]),
    ("bad", "#lattice=14,8,1", &[]),
    ("sorted", "#lattice=1009,122,1&sort=min_norm&descending=true&v=2", &[]),
    ("ask", "#lattice=10,3,1&extras=ruled&hidden=answer&picked=[1,7],[3,1]&v=2", &[]),
    ("plate", "#view=gallery&lattices=[12,4,1],[12,7,1]&range=8,8&v=2", &[]),
    ("question", "#view=proof", &[]),
    ("proof", "#view=proof&step=7", &[]),
    ("gallery", "#view=gallery", &[]),
    ("cells", "#view=gallery&picture=cells", &[]),
    ("shapes", "#view=gallery&picture=shapes", &[]),
    ("matrices", "#view=matrices", &[]),
    ("reduce", "#view=reduce", &[]),
    ("counts", "#view=counts", &[]),
    ("fractions", "#view=fractions", &[]),
    ("machine", "#view=fractions&picture=machine&step=3", &[]),
    ("rectangles", "#view=variations", &[]),
    ("dimension", "#view=variations&picture=dimension", &[]),
    ("variations", "#view=variations&picture=larger", &[]),
    ("gaussian", "#view=variations&picture=gaussian", &[]),
    ("export", "#n=14", &["Export…"]),
    (
        "handout",
        "#view=gallery&n=10&extras=ruled&hidden=answer&paper=a4&v=2",
        &["Export…", "More choices"],
    ),
    ("find", "#n=14", &["Find lattice…"]),
    ("open", "#n=14", &["Menu", "Open…"]),
    ("csv", "#n=14", &["Save CSV…"]),
    ("help", "#n=14", &["Help"]),
    ("licences", "#n=14", &["Help", "Licences"]),
];

/// At another n, if one is given.
fn open(link: &str, pressed: &[&str], n: Option<Index>, theme: &str, size: Vec2) -> User {
    let mut user = User::at(link);
    let context = user.window.ctx.clone();
    if let Some(n) = n.filter(|_| user.figure().focus() != Focus::Nothing) {
        user.window.state_mut().apply(&context, Message::SetIndex(n));
    }
    context.set_theme(if theme == "dark" { egui::Theme::Dark } else { egui::Theme::Light });
    context.all_styles_mut(|style| style.visuals.text_cursor.blink = false);
    user.settle();
    for name in pressed {
        user.widget(name).click_accesskit();
        user.window.run_steps(8);
    }
    if user.sees("Browse…") {
        // In place of a folder that differs from run to run.
        user.fill("File", "figure.png");
    }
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
            for (name, link, pressed) in CASES {
                save(
                    &open(link, pressed, Some(Index::clamped(n)), theme, size).screenshot(),
                    &path(name),
                );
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
    for (name, link, pressed) in CASES {
        for (look, theme, size) in
            [("light", "light", DESK), ("dark", "dark", DESK), ("phone", "light", PHONE)]
        {
            let image = open(link, pressed, None, theme, size).screenshot();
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

#[test]
fn every_figure_has_a_snapshot() {
    let kinds = CASES.map(|(_, link, _)| crate::frontend::link::read(link).unwrap().figure.kind());
    assert!(<FigureKind as strum::VariantArray>::VARIANTS.iter().all(|kind| kinds.contains(kind)));
}
