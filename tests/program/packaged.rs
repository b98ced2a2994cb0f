//! What the packages take from the program.

use crate::{run, run_in};

#[test]
fn licences_name_the_fonts_icons_and_crates() {
    let licences = run("licences").replace('\n', " ");
    for part in [
        "Inter Project Authors",
        "STIX Fonts Project Authors",
        "Andrey V. Panov",
        "Cantarell",
        "SIL OPEN FONT LICENSE Version 1.1",
        "Phosphor Icons",
        " egui 0.",
        "tiny-skia 0.",
        "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
    ] {
        assert!(licences.contains(part), "no {part}");
    }
}

#[test]
fn each_command_has_a_man_page() {
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), "man-pages .");
    for (page, word) in [
        ("sailbasis", "licences"),
        ("sailbasis-count", "bfile"),
        ("sailbasis-render-sail", "framing"),
    ] {
        let text = std::fs::read_to_string(folder.path().join(format!("{page}.1"))).unwrap();
        assert!(text.contains(&format!(".TH {page} 1")) && text.contains(word), "{page}");
    }
}
