use std::{fs, path::PathBuf};

use egui::{Key, Modifiers, Role, vec2};
use strum::VariantArray;

use super::User;
use crate::{export, figures::AnyFigure, frontend::spec::Spec, gui::model::ViewId};

impl User {
    fn open_export(&mut self) {
        self.press_with(Modifiers::COMMAND, Key::S);
        self.expect("Preview");
    }

    fn files(&self) -> Vec<PathBuf> {
        let mut files: Vec<_> =
            fs::read_dir(self.folder.path()).unwrap().map(|entry| entry.unwrap().path()).collect();
        files.sort();
        files
    }

    /// Exports small, to keep the tests quick.
    fn export_as(&mut self, name: &str) -> PathBuf {
        let path = self.folder.path().join(name);
        self.open_export();
        self.fill("Width", "240");
        self.fill("Height", "200");
        self.enter("File", path.to_str().unwrap());
        path
    }
}

#[test]
fn ctrl_s_and_enter_save_and_never_overwrite_unasked() {
    let mut user = User::new();
    user.open_export();
    user.press(Key::Enter);
    let path = user.folder.path().join("sail-n12-w12-s4.png");
    user.expect(&format!("Saved {}", path.display()));
    let info = png::Decoder::new(std::io::Cursor::new(fs::read(&path).unwrap()))
        .read_info()
        .unwrap()
        .info()
        .size();
    assert_eq!(info.0, 1600);

    fs::write(&path, "mine").unwrap();
    user.open_export();
    user.press(Key::Enter);
    user.expect("is already there");
    user.press(Key::Enter);
    assert_eq!((fs::read(&path).unwrap(), user.files().len()), (b"mine".to_vec(), 2));
    user.open_export();
    user.click("Save");
    user.click("Replace");
    assert!(fs::read(&path).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn a_failure_says_why_and_leaves_nothing() {
    let mut user = User::new();
    user.export_as("missing/figure.png");
    user.expect("missing does not exist");
    let path = user.folder.path().join("figure.jpg");
    user.enter("File", path.to_str().unwrap());
    user.expect("must end in .png, .svg, .pdf or .tex");
    user.click("PNG");
    user.enter("Width", "8193");
    user.expect("limit of 8192");
    assert!(user.files().is_empty());
}

#[test]
fn the_format_and_the_ground_are_chosen() {
    let mut user = User::new();
    for (format, start) in [("SVG", "<?xml"), ("PDF", "%PDF"), ("TikZ", "% Made by sailbasis")] {
        user.open_export();
        user.click(format);
        user.click("Black and white");
        user.click("Save");
        assert!(
            user.files().iter().any(|file| fs::read(file).unwrap().starts_with(start.as_bytes())),
            "{format}"
        );
    }
    user.open_export();
    user.click("Screen");
    user.click("No background");
    user.click("Copy to clipboard");
    assert!(user.sees("No clipboard") && !user.sees("Copied"));
    let (sender, copied) = std::sync::mpsc::channel();
    user.window.state_mut().dialogs.notices.clipboard.0 = std::sync::Arc::new(move |image| {
        sender.send(image.clone()).map(|()| None).map_err(|_| String::new())
    });
    user.open_export();
    user.click("Copy to clipboard");
    assert_eq!(copied.try_recv().unwrap().rgba[3], 0);
}

#[test]
fn every_view_exports_and_its_png_restores_it() {
    let (mut user, mut other) = (User::new(), User::new());
    user.enter("n", "30");
    let parts = [
        "Sublattices of ℤᵈ",
        "Larger matrices",
        "Gaussian integers",
        "Gallery",
        "Bands",
        "Shapes",
        "Fractions",
        "Machine",
    ];
    for (k, place) in ViewId::VARIANTS.iter().map(|view| view.name()).chain(parts).enumerate() {
        user.click(place);
        user.press(Key::ArrowDown);
        if let Some(plot) = user.with_role(Role::Figure).first().map(egui_kittest::Node::rect) {
            user.wheel(plot.center(), 2.0);
            user.drag(plot.center() + vec2(40.0, -90.0), plot.center());
        }
        let path = user.export_as(&format!("{k}.png"));
        other.drop_file(&path);
        other.expect("Restored the view");
        assert_eq!(other.window.state().view(), user.window.state().view());
        let again = other.export_as(&format!("{k}.png"));
        let spec = |path| Spec::from_json(&export::png::read_spec(path).unwrap()).unwrap();
        assert_eq!(spec(&path), spec(&again), "{place}");
        assert_eq!(fs::read(&path).unwrap(), fs::read(&again).unwrap(), "{place}");
    }
}

#[test]
fn other_dropped_files_get_a_message() {
    let mut user = User::new();
    let bytes = fs::read(user.export_as("good.png")).unwrap();
    let icon = include_bytes!("../../../assets/sailbasis.png");
    for (content, cause) in [
        (&b"5 2 1 3"[..], "not a PNG"),
        (&bytes[..bytes.len() / 2], "damaged"),
        (icon, "carries no view"),
    ] {
        let path = user.folder.path().join("other.png");
        fs::write(&path, content).unwrap();
        user.drop_file(&path);
        user.expect(cause);
    }
    assert_eq!(user.n(), 12);
}

#[test]
fn a_list_saves_as_csv() {
    let mut user = User::new();
    user.enter("n", "2");
    user.click("Save CSV…");
    user.press(Key::Enter);
    let expected =
        "w,s,h,kind,a,b,c,d,diagonal\n1,0,2,good,1,2,0,0,\n2,0,1,good,2,1,0,0,\n2,1,1,bad,,,,,1\n";
    assert_eq!(
        fs::read_to_string(user.folder.path().join("all-lattices-n2.csv")).unwrap(),
        expected
    );
}

#[test]
fn a_right_click_copies_exports_and_leads_on() {
    let mut user = User::new();
    user.window.state_mut().dialogs.notices.clipboard.0 = std::sync::Arc::new(|_| Ok(None));
    let choose = |user: &mut User, entry: &str| {
        user.with_role(Role::Figure)[0].click_secondary();
        user.settle();
        user.click(entry);
    };
    choose(&mut user, "Copy picture");
    user.expect("Copied the picture");
    choose(&mut user, "Show in Reduce");
    assert_eq!(user.window.state().view(), ViewId::Reduce);
    choose(&mut user, "Export…");
    user.expect("Preview");
}

#[test]
fn a_purpose_sets_the_size_which_is_remembered() {
    let mut user = User::new();
    user.open_export();
    user.click("Column");
    user.expect("8.0 ×");
    user.fill("Width", "2 cm");
    user.fill("Text", "9 pt");
    user.settle();
    user.expect("too small for text of 9 pt");
    user.enter("Width", "8 ells");
    user.expect("“ells” is not a known unit");
    user.enter("Width", "6 cm");
    let info = png::Decoder::new(std::io::Cursor::new(fs::read(&user.files()[0]).unwrap()))
        .read_info()
        .unwrap();
    assert_eq!((info.info().width, info.info().pixel_dims.unwrap().xppu), (709, 11_811));

    let mut store = crate::gui::settings::Store::default();
    let json = serde_json::to_vec(&user.window.state().settings(&user.window.ctx)).unwrap();
    store.settings = crate::gui::settings::Settings::from_json(&json).unwrap();
    let mut again = User::with(store, crate::frontend::start::Start::WhereItWasLeft);
    again.open_export();
    again.expect("6.0 ×");
}

#[test]
fn a_series_asks_once_before_it_replaces_and_can_be_cancelled() {
    let mut user = User::new();
    let mine = user.folder.path().join("play-12-to-14-2.svg");
    fs::write(&mine, "mine").unwrap();
    user.open_export();
    user.click("Series");
    user.fill("Range of n", "12..14");
    user.click("Numbered files");
    user.click("SVG");
    user.click("Save");
    user.expect("is already there");
    user.click("Replace");
    assert!(user.files().len() == 3 && fs::read(&mine).unwrap().starts_with(b"<?xml"));

    user.open_export();
    user.click("Series");
    user.fill("Range of n", "1..1000");
    user.click("GIF");
    user.widget("Save").click_accesskit();
    user.window.run_steps(3);
    user.click("Cancel");
    assert!(
        user.files().iter().all(|file| file.extension().unwrap() != "gif")
            && user.sees("1000 frames")
    );
}

#[test]
fn open_restores_a_view_and_keeps_a_wrong_path() {
    let mut user = User::new();
    user.enter("n", "30");
    let (path, exported) = (user.export_as("thirty.png"), user.selected());
    user.enter("n", "7");
    user.press_with(egui::Modifiers::COMMAND, Key::O);
    user.enter("File", &path.with_file_name("missing.png").display().to_string());
    assert!(user.window.state().dialogs.is_open() && user.sees("Cannot open") && user.n() == 7);
    user.enter("File", &path.display().to_string());
    assert!(!user.window.state().dialogs.is_open() && user.selected() == exported);
}

#[test]
fn long_numbers_get_a_word_about_spreadsheets() {
    for (n, is_long) in [("10^14", false), ("10^15", true)] {
        let mut user = User::new();
        user.enter("n", n);
        user.click("Save CSV…");
        assert_eq!(user.sees("spreadsheet rounds"), is_long);
    }
}

#[test]
fn a_bad_range_stops_only_a_series_and_says_so() {
    let mut user = User::new();
    user.open_export();
    user.click("Series");
    user.enter("Range of n", "5..x");
    user.expect("Nothing was saved");
    assert!(user.files().is_empty());
    user.click("Figure");
    user.click("Save");
    assert_eq!(user.files().len(), 1);
}

#[test]
fn an_exported_sail_says_what_it_is_unless_told_not_to() {
    let words = |path: PathBuf| {
        let spec = Spec::from_json(&export::png::read_spec(&path).unwrap());
        let crate::figures::AnyFigure::Sail(sail) = spec.unwrap().figure else { panic!() };
        let room = crate::scene::Size::new(800.0, 800.0).into();
        let scene = crate::figures::Figure::picture(&sail, &(), room).scene;
        scene.labels().map(|label| label.text.to_string() + "\n").collect::<String>()
    };
    let mut user = User::new();
    let good = words(user.export_as("good.png"));
    assert!(good.contains("n = 12, good: [4 1; 0 3]") && good.contains("ℤ(12, 0) + ℤ(4, 1)"));
    user.press(Key::ArrowDown);
    let bad = words(user.export_as("bad.png"));
    assert!(bad.contains("n = 12, bad at (3, 3)") && bad.contains("ℤ(12, 0) + ℤ(5, 1)"));

    let path = user.folder.path().join("bare.png");
    user.open_export();
    user.click("Title: n, the lattice and its matrix");
    user.enter("File", path.to_str().unwrap());
    assert!(!words(path).contains("n = 12"));
}

fn spec_of(path: &std::path::Path) -> Spec {
    Spec::from_json(&export::png::read_spec(path).unwrap()).unwrap()
}

#[test]
fn a_gallery_exports_every_row_that_is_on_screen() {
    let mut user = User::at("#view=gallery&n=360");
    user.press(Key::End);
    let spec = spec_of(&user.export_as("end.png"));
    let AnyFigure::Gallery(gallery) = spec.figure else { panic!() };
    assert_eq!(gallery.skip + gallery.limit.unwrap(), 1170);
    assert_eq!(gallery.top.unwrap_or(gallery.skip), gallery.skip);
}

#[test]
fn an_n_that_is_being_typed_is_the_one_that_is_exported() {
    let mut user = User::new();
    user.fill("n", "20");
    let spec = spec_of(&user.export_as("typed.png"));
    assert_eq!((user.n(), spec.figure.focus()), (20, user.figure().focus()));
}

#[test]
fn a_series_of_n_keeps_to_the_filter_and_to_a_typed_name() {
    let mut user = User::at("#lattice=30,11,1&filter=bad&v=2");
    user.open_export();
    user.click("Series");
    user.fill("File", user.folder.path().join("mine.gif").to_str().unwrap());
    user.fill("Range of n", "30..33");
    user.fill("Width", "200");
    user.click("Numbered files");
    user.click("Save");
    assert_eq!(user.files().len(), 4);
    for (k, path) in user.files().iter().enumerate() {
        assert!(path.ends_with(format!("mine-{}.png", k + 1)), "{path:?}");
        let AnyFigure::Sail(sail) = spec_of(path).figure else { panic!() };
        assert!(!sail.lattice.kind().is_good());
    }
}

#[test]
fn orbits_are_copied_from_the_selected_row_of_a_later_page() {
    let mut user = User::at("#view=matrices&n=10^6&orbits=true&v=2");
    user.click("Next page");
    user.with_role(Role::ListBoxOption)[2].click();
    user.settle();
    let row = user.selected_rows().remove(0);
    user.click("Copy as…");
    let copied = user.copied_by("Plain text");
    assert!(copied.lines().nth(1).unwrap().split_whitespace().eq(row.split_whitespace()), "{row}");
}

#[test]
fn the_choices_of_an_author_come_back_from_the_png_and_the_link() {
    let mut user = User::at("#view=gallery&n=12");
    user.open_export();
    user.click("More choices");
    for lattice in ["[12 0; 4 1]", "5,1,2,3", "x + 5y = 0 mod 7"] {
        user.enter("Add a lattice", lattice);
    }
    user.click("Remove (13, 0), (5, 1)");
    assert!(user.files().is_empty());
    user.fill("Range", "9x6");
    user.fill("Across", "1");
    user.click("Bare: no heading, legend or note");
    assert!(user.copied_by("Copy caption").starts_with("2 lattices on one scale."));
    let link = user.copied_by("Copy link");
    assert_eq!(
        link,
        "#view=gallery&across=1&lattices=[12,4,1],[7,2,1]&range=9,6&selected=null&bare=true&v=2"
    );
    user.click("Save");
    let saved = user.files().remove(0);
    let mut dropped = User::new();
    dropped.drop_file(&saved);
    for mut other in [dropped, User::at(&link)] {
        other.expect("Back to the gallery");
        assert_eq!(spec_of(&other.export_as("again.png")), spec_of(&saved));
    }
}

#[test]
fn a_menu_of_the_dialog_opens_in_front_of_it_every_time() {
    let mut user = User::new();
    user.open_export();
    user.click("More choices");
    for layer in ["Convex hull", "Axes"] {
        user.click("Layers");
        user.click(layer);
        user.click("Light");
    }
    user.click("Save");
    let AnyFigure::Sail(sail) = spec_of(&user.files()[0]).figure else { panic!() };
    assert_eq!(sail.look.hidden.len(), 2);
}

#[test]
fn a_handout_of_the_gallery_is_a_problem_sheet_or_its_key() {
    let mut user = User::at("#view=gallery&n=10");
    for kind in ["Problem sheet", "Its key"] {
        user.open_export();
        user.click("Handout");
        user.click(kind);
        user.expect("the first of 2 pages");
        user.click("Save");
    }
    let names: Vec<_> =
        user.files().iter().map(|path| path.file_name().unwrap().to_owned()).collect();
    assert_eq!(names, ["key-n10.pdf", "problems-n10.pdf"]);
}
