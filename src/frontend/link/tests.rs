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
        let written = write(&figure(line)).unwrap();
        assert_eq!(written.trim_end_matches("&v=1"), line);
        assert!(written.ends_with(|c: char| c.is_ascii_alphanumeric()), "{written}");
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
        ("#view=lattice&theta=pi", "no “theta”"),
        ("#view=counts&camera=null", "no “camera”"),
        ("#view=counts&shown=plus", "not plotted"),
        ("#filter=coprime", "no filter for coprime"),
        ("#framing=wide", "“wide” is not understood"),
        ("#view=fractions&theta=1%20100/101", "in doubt"),
        ("#view=fractions&terms=1001", "limit of 1000"),
        ("#view=fractions&theta=%FF", "not UTF-8"),
        ("#view=counts&range=1,2000000", "limit"),
        ("#v=3&n=12", "newer"),
        ("#n", "no “=”"),
        ("#12", "no link to a view"),
        ("https://example.org/news?id=7", "no link to a view"),
        (&long, "8 KiB"),
    ] {
        let error = read(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text:.60}: {error}");
    }
    assert!(read("#view=fractions&theta=e^2pi").unwrap().notes[0].contains("in doubt"));
}

#[test]
fn a_link_survives_mail_chat_and_course_platforms() {
    let meant = figure("#view=gallery&n=360");
    for text in [
        "https://a.org/s/?view=gallery&n=360",
        "https://a.org/s/%23view=gallery&n=360",
        "https://a.org/s/#view%3Dgallery%26n%3D360",
        "https://filter.example/?url=https%3A%2F%2Fa.org%2F%23view%3Dgallery%26n%3D360&data=05&reserved=0",
        "<https://a.org/#view=gallery&n=360>",
        "[the gallery](https://a.org/#view=gallery&n=360).",
        "(https://a.org/#n=360&view=gallery)",
        "https://a.org/#view=gallery&amp;amp;n=360",
        "a.org/s/#n=360&view=gallery.",
        "https://a.org/?utm_source=x#view=gallery&n=360",
    ] {
        assert!(super::is_meant(text), "{text}");
        let opened = read(text).unwrap();
        assert_eq!((opened.figure, opened.notes), (meant.clone(), vec![]), "{text}");
    }
    for text in ["#view=gallery&n=360&fbclid=IwAR", "#view=gallery&n=360?fbclid=IwAR"] {
        assert_eq!(figure(text), meant);
        assert!(read(text).unwrap().notes[0].contains("“fbclid”"));
    }
    let asked = figure("#theta=2%20%23%20is%3Fa=b");
    assert_eq!(figure(&write(&asked).unwrap()), asked);
    assert_eq!(figure("#theta=?%20Pi&terms=5"), figure("#theta=%3F%20Pi&terms=5"));
    assert!(read("https://a.org/?n=5#view=gallery").unwrap().notes[0].contains("“n=5”"));
}

#[test]
fn a_key_that_only_one_view_has_names_it() {
    assert_eq!(figure("#theta=sqrt(3)"), figure("#view=fractions&theta=sqrt(3)"));
    assert_eq!(figure("#picture=machine").kind(), FigureKind::Machine);
    assert_eq!(figure("#max_norm=9").kind(), FigureKind::Gaussian);
    assert_eq!(figure("#hidden=grid").kind(), FigureKind::Sail);
}

#[test]
fn given_vectors_name_their_lattice_or_get_a_note() {
    assert_eq!(read("#given=[5,2],[1,3]").unwrap().lattice, Lattice::new(13, 9, 1).ok());
    assert!(read("#n=13&extras=given&given=[4,1],[2,3]").unwrap().notes[0].contains("of index 10"));
}

#[test]
fn a_link_with_several_faults_names_them_all() {
    let error = read("#view=fractions&n=0&theta=x&terms=many&paper=a5").unwrap_err().to_string();
    assert!(
        ["“n”", "“theta”", "“terms”", "“paper”"].iter().all(|key| error.contains(key)),
        "{error}"
    );
}
