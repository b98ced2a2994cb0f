//! Ordinary requests draw with no warning, and say nothing false.

use clap::Parser;
use fastrand::Rng;

use super::{Content, Render, page::as_option};
use crate::{
    export::{Document, Format},
    math::Progress,
    text::Text,
};

#[derive(Parser)]
struct Line {
    #[command(flatten)]
    render: Render,
}

fn draw(arguments: &str, format: Format) -> Document {
    let render = Line::parse_from(std::iter::once("render").chain(arguments.split(' '))).render;
    let Ok(Content::One(spec)) = render.figure.content() else { panic!("{arguments} is refused") };
    let mut request = render.page.request(format, &spec).ok().unwrap();
    render
        .page
        .lay_out(&*spec.figure.ready(&Progress::default()).unwrap(), &mut request, format)
        .ok()
        .unwrap()
}

/// With no option but those that a figure needs. It returns the n that the figure is about, if any.
fn ordinary(rng: &mut Rng, kind: usize) -> (String, Option<u64>) {
    let most = [12, 30, 100, 1000, 1_000_000, 10_u64.pow(12), 10_u64.pow(18)][rng.usize(..7)];
    let any = rng.u64(1..=most);
    let [small, middling] = [1 + any % 36, 1 + any % 2000];
    let theta = *rng
        .choice(&[
            "sqrt(2)", "pi", "e", "phi", "cbrt(2)", "355/113", "8/5", "sqrt(61)", "1/e", "log(2)",
        ])
        .unwrap();
    let [a, b, c, d] = [(); 4].map(|()| rng.u64(0..=most.min(1000)));
    match kind {
        0 | 1 => (format!("sail {any},0,{},1", rng.u64(..any)), Some(any)),
        2 | 3 => (format!("proof {any} --step {}", rng.u8(1..=8)), Some(any)),
        4 => (format!("gallery {}", 1 + any % 120), Some(1 + any % 120)),
        5 => (format!("cells {any}"), Some(any)),
        6 => (format!("shapes {middling}"), Some(middling)),
        7 => (format!("matrices {middling}"), Some(middling)),
        8 if a * d >= b * c => (format!("reduce {a},{b},{c},{d}"), None),
        8 => (format!("reduce {c},{d},{a},{b}"), None),
        9 => (format!("counts {any}..{}", (any + rng.u64(1..200)).min(10_u64.pow(18))), None),
        10 => (
            format!(
                "fraction {theta}{}",
                rng.choice(["", " --two-sails", " --unturned", " --log"]).unwrap()
            ),
            None,
        ),
        11 => (
            format!(
                "fraction {theta} --apply {},{},0,{} --after {}",
                1 + a % 9,
                b % 5,
                1 + d % 9,
                c % 9
            ),
            None,
        ),
        12 => (format!("plus {middling}"), Some(middling)),
        13 => (format!("dimensions {any}"), Some(any)),
        14 => (format!("larger {a},{b},{c};{d},{small},{middling}"), None),
        _ => (format!("gaussian {}+{}i --max-norm {}", a % 9, 1 + b % 9, 1 + c), None),
    }
}

/// The value of integers with + − · between them.
fn value(side: &str) -> Option<i128> {
    let product = |term: &str| {
        term.split('·').map(|factor| factor.trim().parse::<i128>().ok()).product::<Option<i128>>()
    };
    side.replace(" − ", " + -").split(" + ").map(product).sum()
}

/// Returns the number of equations that could be checked.
fn check_text(text: &Text, n: Option<u64>, request: &str) -> usize {
    let text = text.ungrouped();
    let characters: Vec<char> = text.chars().collect();
    let hides_size = characters.array_windows().any(|&[before, dots, after]| {
        dots == '…' && before.is_ascii_digit() && after.is_ascii_digit()
    });
    assert!(!hides_size && !text.contains("+ … +"), "{request}: {text}");
    let is_arithmetic = |c: char| c.is_ascii_digit() || " +−·=n".contains(c);
    let mut checked = 0;
    for formula in text
        .split([':', ','])
        .map(|part| part.trim().trim_end_matches(|c: char| c.is_alphabetic() || " -".contains(c)))
    {
        let formula = n.map_or(formula.to_owned(), |n| formula.replace('n', &n.to_string()));
        let sides: Option<Vec<i128>> = formula.split(" = ").map(value).collect();
        if let Some(sides @ [_, _, ..]) =
            sides.as_deref().filter(|_| formula.chars().all(is_arithmetic))
        {
            assert!(sides.iter().all(|side| *side == sides[0]), "{request}: {text}");
            checked += 1;
        }
    }
    checked
}

#[test]
fn ordinary_requests_draw_with_no_warning_and_no_false_text() {
    let mut rng = Rng::with_seed(30);
    let (mut warned, mut checked) = (Vec::new(), 0);
    for kind in (0..20).flat_map(|_| 0..16) {
        let (arguments, n) = ordinary(&mut rng, kind);
        for (size, format) in [("", Format::Png), ("", Format::Pdf), (" --width 8cm", Format::Pdf)]
        {
            let request = format!("{arguments}{size}");
            let Document { scenes, report, .. } = draw(&request, format);
            checked +=
                scenes[0].labels().map(|label| check_text(&label.text, n, &request)).sum::<usize>();
            for warning in report.warnings(as_option) {
                println!("{request} as {format:?}: {warning}");
                warned.extend(size.is_empty().then(|| request.clone()));
            }
        }
    }
    assert!(warned.is_empty(), "{warned:#?}");
    assert!(checked > 200, "only {checked} equations were checked");
}
