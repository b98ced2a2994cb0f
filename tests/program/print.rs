//! An author's choices: the frame, a bare figure, plates and pages.

use std::fs;

use crate::{command, run_in, text};

#[test]
fn each_choice_comes_back_from_the_png() {
    let folder = tempfile::tempdir().unwrap();
    for figure in [
        "sail 5,1,2,3 --range 20x6 --bare",
        "sail 5,1,2,3 --hide answer --show ruled",
        "reduce 6,3,10,6 --range 12",
        "gallery 6 --across 3 --hide hull --range 5",
        "gallery --lattice 12,0,4,1 --lattice 1/7(1,5) --across 1 --size letter",
        "counts 1..20 --bare --size a4",
    ] {
        let caption = run_in(folder.path(), &format!("render {figure} --dpi 40 -o a.png"));
        assert_eq!(run_in(folder.path(), "render saved a.png --dpi 40 -o b.png"), caption);
        let [first, second] =
            ["a.png", "b.png"].map(|name| fs::read(folder.path().join(name)).unwrap());
        assert!(first == second, "{figure}");
    }
}

#[test]
fn a_bare_figure_prints_the_words_that_it_leaves_out() {
    let folder = tempfile::tempdir().unwrap();
    for (figure, words) in [
        ("sail 5,1,2,3", "Grey dot: lattice point."),
        ("counts 1..20", "The number of lattices"),
        ("gallery 6", "2 + 6 = 8 Euclid-reduced matrices."),
        ("shapes 12", "The shapes"),
    ] {
        let caption = run_in(folder.path(), &format!("render {figure} --bare -o a.svg"));
        assert!(caption.contains(words) && caption.lines().count() == 1, "{caption}");
        let phrase = words.split(": ").last().unwrap().trim_end_matches('.');
        assert!(!fs::read_to_string(folder.path().join("a.svg")).unwrap().contains(phrase));
        assert_eq!(run_in(folder.path(), &format!("render {figure} -o a.svg")), "");
        assert!(
            fs::read_to_string(folder.path().join("a.svg")).unwrap().contains(phrase),
            "{figure}"
        );
    }
    let frames = run_in(folder.path(), "render lattices 2 --bare -o a.pdf");
    assert_eq!(frames.lines().filter(|line| line.starts_with("n = 2, ")).count(), 3);
}

#[test]
fn a_gallery_takes_the_pages_that_it_needs() {
    let folder = tempfile::tempdir().unwrap();
    for (figure, pages) in
        [("gallery 10 --show ruled", 2), ("gallery 10", 1), ("gallery 60", 5), ("sail 5,1,2,3", 1)]
    {
        let output = command(&format!("render {figure} --size a4 -o a.pdf"))
            .current_dir(folder.path())
            .output()
            .unwrap();
        assert_eq!(text(&output.stderr), "");
        let pdf =
            String::from_utf8_lossy(&fs::read(folder.path().join("a.pdf")).unwrap()).into_owned();
        assert_eq!(pdf.matches("/MediaBox [0 0 595.2756 841.8898]").count(), pages, "{figure}");
    }
}

#[test]
fn what_cannot_be_drawn_is_refused_and_the_old_file_stays() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.png");
    fs::write(&path, "mine").unwrap();
    for (figure, cause) in [
        ("sail 5,1,2,3 --range 0", "from 1 to"),
        ("sail 5,1,2,3 --range 2..8", "starts at 0"),
        ("sail 5,1,2,3 --range 100x1", "too thin"),
        ("sail 5,1,2,3 --range 8 --framing log", "cannot be used with"),
        ("gallery 6 --lattice 5,1,2,3", "cannot be used with"),
        ("gallery --lattice 5,1,2,3 --only good", "cannot be used with"),
        ("gallery --lattice 5,1,2,3 --lattice 1,2,2,4", "determinant is 0"),
        ("gallery --lattice 5,1,2,3 --lattice 1e6,0,77,1", "too small to see"),
        (&format!("gallery{}", " --lattice 5,1,2,3".repeat(101)), "limit of 100"),
        ("gallery 6 --across 31", "limit of 30"),
        ("sail 5,1,2,3 --size a4 --dpi 1200", "up to 700 dpi"),
    ] {
        let output = command(&format!("render {figure} -o a.png"))
            .current_dir(folder.path())
            .output()
            .unwrap();
        assert!(
            !output.status.success() && text(&output.stderr).contains(cause),
            "{}",
            text(&output.stderr)
        );
        assert_eq!(fs::read(&path).unwrap(), b"mine");
    }
}

#[test]
fn a_remark_goes_into_the_figure_only_with_its_legend() {
    let folder = tempfile::tempdir().unwrap();
    for (more, is_in_figure) in [("", true), ("--hide legend", false)] {
        let line = format!("render sail 10007,0,3000,1 --framing whole {more} -o a.svg");
        let output = command(&line).current_dir(folder.path()).output().unwrap();
        let svg = fs::read_to_string(folder.path().join("a.svg")).unwrap();
        assert_eq!(
            [svg.contains("dense to draw"), text(&output.stderr).contains("dense to draw")],
            [is_in_figure, !is_in_figure]
        );
    }
}
