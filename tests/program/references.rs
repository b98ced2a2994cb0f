//! Every figure against a reference picture that has been looked at.
//!
//! `SAILBASIS_RENEW=1 cargo test --test program references` renews them.

use std::{fs, path::Path};

use crate::{Picture, run_in};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/references");
const SIZE: &str = "660x580";
/// Other processors round an edge a little differently. A moved or missing mark differs by far more.
const ROUNDING: u8 = 12;

/// A PNG of one pixel that carries the spec of a figure.
fn carrying(figure: &str) -> Vec<u8> {
    let spec = format!(r#"{{"version":1,"figure":{figure},"theme":"light","transparent":false}}"#);
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, 1, 1);
    encoder.add_itxt_chunk("sailbasis".to_owned(), spec).unwrap();
    encoder.write_header().unwrap().write_image_data(&[0]).unwrap();
    bytes
}

fn drawn(arguments: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let arguments = if arguments.starts_with('{') {
        fs::write(folder.path().join("spec.png"), carrying(arguments)).unwrap();
        "saved spec.png"
    } else {
        arguments
    };
    run_in(folder.path(), &format!("render {arguments} --size {SIZE} -o drawn.png"));
    fs::read(folder.path().join("drawn.png")).unwrap()
}

fn look_alike(one: &[u8], other: &[u8]) -> bool {
    let (one, other) = (Picture::decode(one), Picture::decode(other));
    let mut channels = one.pixels.as_flattened().iter().zip(other.pixels.as_flattened());
    one.size == other.size && channels.all(|(a, b)| a.abs_diff(*b) <= ROUNDING)
}

#[test]
fn figures_match_their_references() {
    let folder = Path::new(FOLDER);
    let cases = fs::read_to_string(folder.join("cases.txt")).unwrap();
    let mut changed = Vec::new();
    for case in cases.lines().filter(|line| !line.starts_with('#')) {
        let (name, arguments) = case.split_once(' ').unwrap();
        let picture = drawn(arguments.trim());
        let [old, new] = ["png", "new.png"].map(|end| folder.join(format!("{name}.{end}")));
        let _ = fs::remove_file(&new);
        if fs::read(&old).is_ok_and(|reference| look_alike(&reference, &picture)) {
            continue;
        }
        if std::env::var_os("SAILBASIS_RENEW").is_some() {
            fs::write(old, picture).unwrap();
        } else {
            fs::write(new, picture).unwrap();
            changed.push(name);
        }
    }
    assert!(changed.is_empty(), "{changed:?} differ: see NAME.new.png beside NAME.png in {FOLDER}");
}
