use serde_json::json;
use strum::VariantArray;

use super::{read, write};
use crate::{
    figures::{AnyFigure, FigureKind, Focus},
    frontend::{spec::Spec, view_id::ViewId},
    math::{Lattice, examples},
};

const LINKS: &str = concat!(
    include_str!("../../../tests/fixtures/links-v1.txt"),
    include_str!("../../../tests/fixtures/links-v2.txt")
);

fn figure(text: &str) -> AnyFigure {
    read(text).unwrap_or_else(|error| panic!("{text}: {error}")).figure
}

#[test]
fn links_of_every_version_open_and_are_written_as_they_were() {
    for line in LINKS.lines() {
        assert_eq!(write(&figure(line)).unwrap(), line);
    }
    let json = |text| serde_json::to_value(figure(text)).unwrap();
    let proof = json("https://example.org/a/b/?c#v=1&view=proof&n=2^2*3&step=7");
    assert_eq!(
        [&proof["proof"]["lattice"], &proof["proof"]["step"]],
        [&json!([6, 4, 2]), &json!("square")]
    );
    assert_eq!(figure("#lattice=14,5,1").focus(), Focus::Lattice(Lattice::new(14, 5, 1).unwrap()));
    assert_eq!(json("#view=fractions&theta=2")["fraction"]["theta"], "2");
    assert_eq!(json("#view=counts&n=5000")["counts"]["range"], json!([1, 100]));
    assert_eq!(write(&figure("#view=fractions&theta=sqrt(2)")).unwrap(), "#view=fractions");
}

#[test]
fn every_stored_figure_survives_a_link() {
    let specs = concat!(
        include_str!("../../../tests/fixtures/specs-v1.jsonl"),
        include_str!("../../../tests/fixtures/specs-v2.jsonl"),
        include_str!("../../../tests/fixtures/specs-v3.jsonl"),
        include_str!("../../../tests/fixtures/specs-v4.jsonl")
    );
    let mut kinds = Vec::new();
    for mut stored in specs.lines().map(|line| Spec::from_json(line).unwrap().figure) {
        // As the window does, which always has a lattice selected.
        if let Focus::Index(n) = stored.focus() {
            stored.follow(examples::usual(n));
        }
        assert_eq!(figure(&write(&stored).unwrap()), stored);
        kinds.push(stored.kind());
    }
    assert!(FigureKind::VARIANTS.iter().all(|kind| kinds.contains(kind)));
}

#[test]
fn each_figure_is_in_one_view() {
    let listed: Vec<_> = ViewId::VARIANTS.iter().flat_map(|view| view.figures()).copied().collect();
    assert_eq!(listed, FigureKind::VARIANTS);
}

#[test]
fn a_link_is_held_to_the_limits_of_typed_text_and_its_refusal_names_the_cause() {
    let long = format!("#view=fractions&theta={}", "1".repeat(8192));
    for (text, cause) in [
        ("#n=0", "in “n”, n must be at least 1"),
        ("#n=10^18+1", "limit of 10^18"),
        ("#n=12&n=13", "twice"),
        ("#n=12&lattice=14,5,1", "index 14, but n is 12"),
        ("#lattice=5,7,1", "Hermite form"),
        ("#view=<b>", "no view “<b>”"),
        ("#view=gallery&picture=star", "no picture"),
        ("#view=proof&step=9", "limit of 8"),
        ("#theta=pi", "no “theta”"),
        ("#view=counts&camera=null", "no “camera”"),
        ("#view=counts&shown=plus", "not plotted"),
        ("#filter=coprime", "no filter for coprime"),
        ("#framing=wide", "“wide” is not understood"),
        ("#view=fractions&theta=1%20100/101", "in doubt"),
        ("#view=fractions&terms=1001", "limit of 1000"),
        ("#view=fractions&theta=%FF", "not UTF-8"),
        ("#view=counts&range=1,2000000", "limit"),
        ("#v=3&n=12", "newer"),
        ("#12", "no “=”"),
        (&long, "8 KiB"),
    ] {
        let error = read(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text:.60}: {error}");
    }
    assert!(read("#view=fractions&theta=e^2pi").unwrap().notes[0].contains("in doubt"));
}
