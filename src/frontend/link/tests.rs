use serde_json::json;

use super::{Link, keys};
use crate::{
    figures::{AnyFigure, Spec},
    math::Lattice,
};

const LINKS: &str = include_str!("../../../tests/fixtures/links-v1.txt");

fn read(text: &str) -> Link {
    Link::read(text).unwrap_or_else(|error| panic!("{text}: {error}")).link
}

#[test]
fn links_of_every_version_open_and_are_written_as_they_were() {
    for line in LINKS.lines() {
        assert_eq!(read(line).written().unwrap(), line);
    }
    let proof = read("https://example.org/a/b/?c#v=1&view=proof&n=2^2*3&step=7");
    assert_eq!(
        (proof.lattice.index().get(), &keys(&proof.figure.unwrap())["step"]),
        (12, &json!("square"))
    );
    assert_eq!(read("#lattice=14,5,1").lattice, Lattice::new(14, 5, 1).unwrap());
    assert_eq!(keys(&read("#view=fractions&theta=2").figure.unwrap())["theta"], "2");
    assert_eq!(read("#view=fractions&theta=sqrt(2)").written().unwrap(), "#view=fractions");
}

#[test]
fn every_figure_survives_a_link_but_for_where_it_was_panned_to() {
    let specs = include_str!("../../../tests/fixtures/specs-v2.jsonl").lines();
    let mut kinds = std::collections::BTreeSet::new();
    for figure in specs.map(|line| Spec::from_json(line).unwrap().figure) {
        let own = keys(&figure);
        let of_n = || own.get("n").and_then(|n| Lattice::new(n.as_u64()?, 0, 1).ok());
        let of_solution = || {
            if let AnyFigure::Rectangles(figure) = &figure {
                Lattice::new(figure.index().ok()?.get(), 0, 1).ok()
            } else {
                None
            }
        };
        let lattice =
            own.get("lattice").map(|lattice| serde_json::from_value(lattice.clone()).unwrap());
        let lattice =
            lattice.or_else(of_n).or_else(of_solution).unwrap_or(crate::math::examples::GOOD);
        kinds.insert(<&str>::from(&figure));
        let text =
            Link { view: String::new(), lattice, figure: Some(figure.clone()) }.written().unwrap();
        let back = keys(&read(&text).figure.unwrap());
        for key in own.keys().filter(|key| !super::UNWRITTEN[2..].contains(&key.as_str())) {
            assert_eq!(own[key], back[key], "{key} of {text}");
        }
    }
    assert_eq!(kinds.len(), <AnyFigure as strum::VariantNames>::VARIANTS.len());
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
        ("#camera=null", "no “camera”"),
        ("#framing=wide", "“wide” is not understood"),
        ("#view=fractions&theta=1%20100/101", "in doubt"),
        ("#view=fractions&terms=1001", "limit of 1000"),
        ("#view=fractions&theta=%FF", "not UTF-8"),
        ("#view=counts&range=1,2000000", "limit"),
        ("#v=2&n=12", "newer"),
        ("#12", "no “=”"),
        (&long, "8 KiB"),
    ] {
        let error = Link::read(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text:.60}: {error}");
    }
    assert!(Link::read("#view=fractions&theta=e^2pi").unwrap().notes[0].contains("in doubt"));
}
