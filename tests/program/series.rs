use std::fs;

use crate::{Picture, command, run_in};

#[test]
fn a_gif_shows_the_frames_of_the_numbered_files() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["a.gif --delay 0.25", "'a{}.png'"] {
        run_in(folder.path(), &format!("render play 5..16 --size 200x200 -o {name}"));
    }
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let frames: Vec<_> = options
        .read_info(fs::File::open(folder.path().join("a.gif")).unwrap())
        .unwrap()
        .into_iter()
        .map(Result::unwrap)
        .collect();
    assert_eq!(frames.len(), 12);
    for (k, frame) in (1..).zip(frames) {
        let png = Picture::decode(&fs::read(folder.path().join(format!("a{k:02}.png"))).unwrap());
        let differing = frame
            .buffer
            .iter()
            .zip(png.pixels.as_flattened())
            .filter(|(one, other)| one.abs_diff(**other) > 40)
            .count();
        assert!(
            frame.delay == 25 && png.size == (200, 200) && differing < 40,
            "frame {k}: {differing}"
        );
    }
}

#[test]
fn frames_keep_one_size_and_one_scale() {
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), "render lattices 6 --width 8cm -o 'f{}.tex'");
    let units = |k: u8| {
        let source = fs::read_to_string(folder.path().join(format!("f{k:02}.tex"))).unwrap();
        source
            .lines()
            .filter(|line| line.contains("begin{tikz") || line.contains("boundingbox"))
            .collect::<String>()
    };
    assert!(units(1).contains("x=") && (2..=12).all(|k| units(k) == units(1)));
    run_in(folder.path(), "render reduce '[6 3; 10 6]' --frames -o r.pdf");
    assert!(
        String::from_utf8_lossy(&fs::read(folder.path().join("r.pdf")).unwrap())
            .contains("/Count 4")
    );
}

#[test]
fn a_failure_leaves_earlier_files_whole() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("1.svg"), "mine").unwrap();
    fs::create_dir(folder.path().join("3.svg")).unwrap();
    assert_eq!(
        command("render play 1..4 -o '{}.svg'")
            .current_dir(folder.path())
            .output()
            .unwrap()
            .status
            .code(),
        Some(1)
    );
    assert_eq!(
        (
            fs::read(folder.path().join("1.svg")).unwrap(),
            fs::read_dir(folder.path()).unwrap().count()
        ),
        (b"mine".to_vec(), 2)
    );
}
