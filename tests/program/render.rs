use std::{fs, path::Path};

use crate::{Picture, command, json, run_in, text};

/// Every figure: the first case of each kind among the references, as the spec in its PNG.
fn figures() -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/references");
    let cases = fs::read_to_string(folder.join("cases.txt")).unwrap();
    let names = cases.lines().filter(|line| !line.starts_with('#'));
    let mut kinds = std::collections::BTreeMap::new();
    for name in names.map(|line| line.split(' ').next().unwrap()) {
        let png = shlex::try_quote(folder.join(format!("{name}.png")).to_str().unwrap())
            .unwrap()
            .into_owned();
        kinds.entry(name.split('-').next().unwrap()).or_insert(format!("saved {png}"));
    }
    assert!(kinds.len() >= 14);
    kinds.into_values().collect()
}

fn rendered(folder: &Path, figure: &str, name: &str) -> Vec<u8> {
    run_in(folder, &format!("render {figure} -o {name}"));
    fs::read(folder.join(name)).unwrap()
}

#[test]
fn every_figure_in_every_format_is_repeatable() {
    let folder = tempfile::tempdir().unwrap();
    for figure in figures() {
        let figure = format!("{figure} --size 300x240");
        for (extension, mark) in [
            ("png", "sailbasis"),
            ("svg", "<use xlink:href"),
            ("pdf", "FontFile"),
            ("tex", "\\definecolor{sailInk}"),
        ] {
            let bytes = rendered(folder.path(), &figure, &format!("a.{extension}"));
            assert_eq!(
                bytes,
                rendered(folder.path(), &figure, &format!("b.{extension}")),
                "{figure}"
            );
            let text = String::from_utf8_lossy(&bytes);
            assert!(
                text.contains(mark) && !text.contains("<text") && !text.contains("/Subtype/Image"),
                "{figure} as {extension}"
            );
            assert!(extension != "tex" || text.is_ascii());
        }
        let Picture { pixels, .. } =
            Picture::decode(&fs::read(folder.path().join("a.png")).unwrap());
        let inked = pixels.iter().filter(|pixel| pixel[0] < 160).count();
        assert!((100..pixels.len() / 2).contains(&inked), "{figure} has {inked} dark pixels");
        let again = rendered(folder.path(), "saved a.png --size 300x240", "c.png");
        assert_eq!(again, fs::read(folder.path().join("a.png")).unwrap(), "{figure}");
    }
}

#[test]
fn themes_layers_and_framings_show_in_the_pixels() {
    const TRIANGLE: [u8; 4] = [0xFB, 0xF3, 0xC8, 0xFF];
    let folder = tempfile::tempdir().unwrap();
    let pixels = |options: &str| {
        let Picture { size, pixels } = Picture::decode(&rendered(
            folder.path(),
            &format!("sail 5,1,2,3 --size 400x300 {options}"),
            "a.png",
        ));
        assert_eq!(size, (400, 300));
        pixels
    };
    let triangle =
        |options: &str| pixels(options).iter().filter(|&&pixel| pixel == TRIANGLE).count();
    assert!(
        triangle("--framing centre") > 2 * triangle("--framing whole")
            && triangle("--framing whole") > 500
    );
    assert_eq!(triangle("--hide basis,grid"), 0);
    assert_eq!(
        [pixels("")[0], pixels("--theme dark")[0], pixels("--transparent")[0]],
        [[255; 4], [0x12, 0x16, 0x1C, 255], [0; 4]]
    );
    assert!(
        pixels("--theme print").iter().all(|[red, green, blue, _]| red == green && green == blue)
    );
}

#[test]
fn extreme_sizes_are_drawn() {
    let folder = tempfile::tempdir().unwrap();
    for figure in figures() {
        for (width, height) in [(1, 1), (8192, 1), (2, 8192)] {
            assert_eq!(
                Picture::decode(&rendered(
                    folder.path(),
                    &format!("{figure} --size {width}x{height}"),
                    "a.png"
                ))
                .size,
                (width, height)
            );
        }
    }
}

#[test]
fn a_png_of_spec_version_1_still_opens() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.png"), include_bytes!("../fixtures/figure-v1.png")).unwrap();
    let tikz = String::from_utf8(rendered(folder.path(), "saved old.png", "a.tex")).unwrap();
    assert!(
        tikz.contains("$u=(5,1)$") && tikz.contains("\\definecolor{sailGround}{RGB}{18,22,28}")
    );
}

#[test]
fn ab_plus_cd_opens_on_the_squarest_solution() {
    let folder = tempfile::tempdir().unwrap();
    let tikz = String::from_utf8(rendered(folder.path(), "plus 22", "a.tex")).unwrap();
    let sixteen = String::from_utf8(rendered(folder.path(), "plus 16", "a.tex")).unwrap();
    assert!(sixteen.contains("$16=4\\cdot 3+2\\cdot 2$"), "4·4 + 0·0 is one rectangle");
    // It ties with 5·4 + 2·1 in min(a, b), and has the larger min(c, d).
    assert!(tikz.contains("$22=4\\cdot 4+3\\cdot 2$"));
}

#[test]
fn a_figure_on_paper_has_its_width_and_no_blank_band() {
    let folder = tempfile::tempdir().unwrap();
    for figure in figures() {
        let Picture { size: (width, height), pixels } = Picture::decode(&rendered(
            folder.path(),
            &format!("{figure} --width 4in --dpi 100"),
            "a.png",
        ));
        let inked: Vec<_> = (0..height)
            .filter(|row| {
                pixels[(row * width) as usize..][..width as usize]
                    .iter()
                    .any(|pixel| pixel[0] < 250)
            })
            .collect();
        assert!(width == 400 && inked[0] < 10 && inked[inked.len() - 1] > height - 12, "{figure}");
    }
}

#[test]
fn svg_can_keep_its_text() {
    let folder = tempfile::tempdir().unwrap();
    let svg = String::from_utf8(rendered(folder.path(), "sail 5,1,2,3 --editable-text", "a.svg"))
        .unwrap();
    assert!(
        svg.contains(r#"<tspan font-style="italic">u</tspan> = (5, 1)</text>"#)
            && !svg.contains("<use")
            && svg.contains(r#"width="340.16pt""#)
    );
}

#[test]
fn tikz_of_small_n_is_short_and_in_lattice_coordinates() {
    let folder = tempfile::tempdir().unwrap();
    let tikz = |figure: &str| String::from_utf8(rendered(folder.path(), figure, "a.tex")).unwrap();
    let sail = tikz("sail 5,1,2,3");
    assert!(
        sail.contains("(5,1) coordinate (u)") && sail.contains("(13,0)--(u)--(v)--(0,13)"),
        "{sail}"
    );
    let proofs = [12, 24, 29, 30]
        .into_iter()
        .flat_map(|n| (1..=8).map(move |step| format!("proof {n} --step {step}")));
    let others = [
        "sail 30,0,29,1",
        "sail 1,0,0,30",
        "sail 30,0,11,1 --show title,terms",
        "reduce '[6 3; 10 6]'",
        "reduce '[13 4; 19 7]' --after 1",
    ];
    for figure in proofs.chain(others.map(str::to_owned)) {
        let source = tikz(&figure);
        assert!(
            source.len() < 6000 && !source.contains("sailxy"),
            "{figure}: {} bytes",
            source.len()
        );
    }
}

#[test]
fn the_file_may_be_joined_to_its_flag() {
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), "render sail -ox.svg 5,1,2,3");
    assert!(fs::read(folder.path().join("x.svg")).unwrap().starts_with(b"<?xml"));
}

/// What `render` says on standard error, once it has written the file.
fn remark(folder: &Path, figure: &str) -> String {
    let output = command(&format!("render {figure}")).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{figure}");
    text(&output.stderr)
}

#[test]
fn a_figure_that_lacks_room_is_written_and_names_a_size_that_does() {
    let folder = tempfile::tempdir().unwrap();
    for (figure, size, missing) in [
        ("reduce 13,4,19,7 --after 2 -o a.pdf", "--size 5cmx4cm", "the legend"),
        ("larger '10^9 7 6; 5 6 10^9' -o a.pdf", "--width 5cm", "the rows and columns as lines"),
        ("gallery 12 -o a.pdf", "--size 6cmx4cm", "some of the thumbnails"),
        ("play 12..14 -o a.pdf", "--size 5cmx4cm", "in frame 1, the first of 3"),
    ] {
        let said = remark(folder.path(), &format!("{figure} {size}"));
        assert!(said.contains(missing), "{said}");
        fs::remove_file(folder.path().join("a.pdf")).unwrap();
        let enough = said.split_once("; ").unwrap().1.trim_end().strip_suffix(" would do").unwrap();
        assert_eq!(remark(folder.path(), &format!("{figure} {enough}")), "", "{enough}");
    }
}

#[test]
fn small_figures_keep_their_matrices_and_headings_their_theta() {
    let folder = tempfile::tempdir().unwrap();
    let said = remark(folder.path(), "larger '9,7,6;5,6,8;6,6,7' --size 5cmx4cm -o a.tex");
    assert!(said.contains("no room for the rows and columns as lines"), "{said}");
    assert!(fs::read_to_string(folder.path().join("a.tex")).unwrap().contains("{$9$}"));
    for (figure, expected) in [
        ("sail 10^12,0,381966011251,1 --show title --width 5cm", r"1\,346\,269"),
        ("fraction 'cbrt(2)'", r"\sqrt[3]{2}"),
        (r"fraction '\frac{1+\sqrt{13}}{2}'", r"\theta =(1+\sqrt{13})/2"),
        ("sail 19,0,7,1 --show terms", "Hirzebruch--Jung"),
    ] {
        assert_eq!(remark(folder.path(), &format!("{figure} -o a.tex")), "");
        assert!(
            fs::read_to_string(folder.path().join("a.tex")).unwrap().contains(expected),
            "{figure}"
        );
    }
}

#[test]
fn a_link_draws_the_figure_of_its_view() {
    let folder = tempfile::tempdir().unwrap();
    crate::run_in(
        folder.path(),
        "render saved 'https://example.org/#view=proof&n=12&step=7' -o link.png",
    );
    crate::run_in(folder.path(), "render proof 12 --step 7 -o direct.png");
    let [link, direct] =
        ["link.png", "direct.png"].map(|name| std::fs::read(folder.path().join(name)).unwrap());
    assert!(link == direct);
    let refused =
        crate::command("render saved '#n=0' -o a.png").current_dir(folder.path()).output().unwrap();
    assert!(
        refused.status.code() == Some(2) && crate::text(&refused.stderr).contains("at least 1")
    );
}

#[test]
fn the_picture_names_u_and_v_as_the_sail_command_does() {
    let folder = tempfile::tempdir().unwrap();
    for lattice in ["'12 0; 5 1'", "'12 0; 1 1'", "'6 0; 5 2'", "'12 0; 4 1'"] {
        let facts = json(&format!("sail {lattice}"));
        let vectors =
            &facts[if facts["kind"] == "bad" { "normalized_sailbasis" } else { "matrix" }];
        let source = text(&rendered(folder.path(), &format!("sail {lattice}"), "a.tex"));
        for (k, name) in ["u", "v"].into_iter().enumerate() {
            let [x, y] = [0, 1].map(|i| &vectors[k][i]);
            assert!(source.contains(&format!("({x},{y}) coordinate ({name})")), "{source}");
            assert!(source.contains(&format!("${name}=({x},{y})$")), "{source}");
        }
    }
}
