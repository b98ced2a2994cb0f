//! Finished pictures, read back: they never say something false.
//!
//! `SAILBASIS_PICTURES=seed,rounds` sets up a longer run.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{check, samples};
use crate::{
    export::{Advice, Document, Extent, Format, PageSize, PaperSize, Request, Shortfall},
    figures::{AnyFigure, Figure, fraction::Pose, proof::ProofStep, sail::Layer},
    math::{Filter, Index, Lattice, Matrix, Progress, Sublattices},
    scene::{Frame, Item, Mark, Meaning, Missing, Point, Role, Scene, Shape, Vec2},
    text::Text,
};

fn setting(usual_rounds: u32) -> (Rng, u32) {
    let setting = std::env::var("SAILBASIS_PICTURES").unwrap_or(format!("18,{usual_rounds}"));
    let (seed, rounds) = setting.split_once(',').unwrap();
    (Rng::with_seed(seed.parse().unwrap()), rounds.parse().unwrap())
}

fn lay_out(figure: &AnyFigure, request: &Request) -> Scene {
    request.lay_out(&*figure.ready(&Progress::default()).unwrap()).unwrap().0
}

pub fn groups(items: &[Item], wanted: fn(&Meaning) -> bool) -> Vec<(&Meaning, &[Item])> {
    let inside = items.iter().flat_map(|item| match item {
        Item::Group { meaning, items } if wanted(meaning) => vec![(meaning, &items[..])],
        Item::Group { items, .. } => groups(items, wanted),
        _ => Vec::new(),
    });
    inside.collect()
}

/// The words of the heading, the legend and the notes, with no regard to line breaks.
fn surroundings(scene: &Scene) -> String {
    let items = groups(&scene.items, |meaning| *meaning == Meaning::Surroundings);
    let labels = items.iter().flat_map(|(_, items)| *items).filter_map(|item| match item {
        Item::Text(label) => Some(label.text.ungrouped().replace(' ', "")),
        _ => None,
    });
    labels.collect()
}

/// A basis of the lattice in each plane of a figure, in order, as the figure's own words define it.
fn bases(figure: &AnyFigure) -> Option<Vec<[Vec2; 2]>> {
    let rows = |matrix: Matrix| matrix.entries().map(|[x, y]| Vec2::new(x as f64, y as f64));
    let one = |lattice: Lattice| Some(vec![rows(lattice.basis())]);
    match figure {
        AnyFigure::Sail(sail) if !sail.look.hidden.contains(&Layer::Lattice) => one(sail.lattice),
        AnyFigure::Proof(proof) if (ProofStep::Cell..=ProofStep::Square).contains(&proof.step) => {
            one(proof.lattice)
        }
        AnyFigure::Gallery(gallery) => {
            let all = Sublattices::new(gallery.n);
            Some(
                all.diagonal_from(gallery.list.filter, gallery.skip)
                    .take(9)
                    .map(|form| rows(form.basis()))
                    .collect(),
            )
        }
        AnyFigure::Reduce(reduce) => {
            let reduction = reduce.reduction().unwrap();
            let passed = std::iter::once(reduce.input).chain(reduction.matrices());
            Some(
                passed
                    .skip(if reduce.storyboard { 0 } else { reduce.runs.len() })
                    .map(rows)
                    .collect(),
            )
        }
        AnyFigure::Machine(machine) => {
            let work = crate::figures::Figure::compute(machine, &Progress::default()).unwrap();
            Some(vec![rows(work.run.moments[machine.step_in(&work)].state)])
        }
        AnyFigure::Fraction(fraction) if fraction.pose == Pose::Unturned => {
            Some(vec![rows(Matrix::IDENTITY)])
        }
        AnyFigure::Fraction(fraction)
            if fraction.pose == Pose::Turned && fraction.theta == "pi" =>
        {
            let ray = Vec2::new(1.0, std::f64::consts::PI).normalize();
            Some(vec![[Vec2::new(ray.x, -ray.y), Vec2::new(ray.y, ray.x)]])
        }
        _ => None,
    }
}

/// The lattice marks of a plane are its lattice points, and nothing opaque is painted over one.
fn assert_marks(frame: &Frame, items: &[Item], [u, v]: [Vec2; 2]) {
    let pixel = |point: Vec2| frame.origin + Vec2::new(point.x, -point.y) * frame.scale;
    // By Cramer's rule, which is exact for these small numbers.
    let steps = |point: Vec2| [point.cross(v), u.cross(point)].map(|area| area / u.cross(v));
    let steps_to =
        |at: Point| steps(Vec2::new(at.x - frame.origin.x, frame.origin.y - at.y) / frame.scale);
    let is_inside = |at: Point| frame.rect.inflate(-0.01, -0.01).contains(at);
    let mut found = BTreeSet::new();
    for item in items {
        match item {
            Item::Marks { centres, mark: Mark { role: Role::Dot, .. } } => {
                for steps in centres.iter().filter(|&&at| is_inside(at)).map(|&at| steps_to(at)) {
                    assert!(steps.iter().all(|k| (k - k.round()).abs() < 1e-6), "a false point");
                    assert!(found.insert(steps.map(|k| k.round() as i64)), "a point twice");
                }
            }
            Item::Area { .. } | Item::Bars { opacity: 1.0, .. } => {
                assert!(found.is_empty(), "{item:?} covers dots");
            }
            _ => {}
        }
    }
    let corners = crate::scene::RectExt::corners(frame.rect).map(steps_to);
    let [across, up] = [0, 1].map(|k| {
        let ends = corners.map(|steps| steps[k] as i64);
        ends.into_iter().min().unwrap() - 1..=ends.into_iter().max().unwrap() + 1
    });
    let all = across.flat_map(|i| up.clone().map(move |j| [i, j]));
    let expected = all.filter(|&[i, j]| is_inside(pixel(u * i as f64 + v * j as f64)));
    assert_eq!(found, expected.collect());
}

#[test]
fn the_marks_are_the_lattice_points_unless_the_picture_says_otherwise() {
    let ((mut rng, rounds), mut checked) = (setting(60), BTreeSet::new());
    for kind in (0..rounds).flat_map(|_| 0..samples::KINDS) {
        let n = rng.u64(1..50);
        let lattice = samples::lattice(&mut rng, n);
        let (figure, request) =
            (samples::figure(&mut rng, kind, lattice), samples::request(&mut rng));
        let Some(bases) = bases(&figure) else { continue };
        println!("{figure:?} {request:?}");
        let scene = lay_out(&figure, &request);
        let says = |part: Missing| scene.missing.contains(&part);
        let planes = groups(&scene.items, |meaning| matches!(meaning, Meaning::Plane(_)));
        for ((meaning, items), basis) in
            planes.into_iter().zip(bases).filter(|_| !says(Missing::SomeSteps))
        {
            let Meaning::Plane(frame) = meaning else { unreachable!() };
            let is_dot =
                |item: &Item| matches!(item, Item::Marks { mark, .. } if mark.role == Role::Dot);
            let notes = surroundings(&scene);
            let to_author = Text::join(&scene.too_dense, ",").to_string().replace(' ', "");
            let too_dense =
                notes.split_once("Toodensetodraw").map_or(&*to_author, |(_, what)| what);
            let name =
                if matches!(figure, AnyFigure::Fraction(_)) { "ℤ²" } else { "thelattice" };
            if items.iter().any(is_dot) || !(too_dense.contains(name) || says(Missing::Notes)) {
                assert_marks(frame, items, basis);
                checked.insert(kind);
            }
        }
    }
    assert_eq!(checked.len(), 6, "only {checked:?} were read back");
}

/// The shapes and colours of the marks among some items.
fn looks(groups: &[(&Meaning, &[Item])]) -> Vec<(Shape, Role)> {
    let marks = groups.iter().flat_map(|(_, items)| *items).filter_map(|item| match item {
        Item::Marks { mark, .. } => Some((mark.shape, mark.role)),
        _ => None,
    });
    marks.collect()
}

#[test]
fn no_text_is_lost_cut_or_overlapped_unless_the_user_is_told() {
    let ((mut rng, rounds), mut checked) = (setting(24), 0);
    for kind in (0..rounds).flat_map(|_| 0..samples::KINDS) {
        let most = [40, 40, 5000, Index::MAX.get()][rng.usize(..4)];
        let n = rng.u64(1..=most);
        let lattice = samples::lattice(&mut rng, n);
        let (figure, request) =
            (samples::figure(&mut rng, kind, lattice), samples::request(&mut rng));
        println!("{figure:?} {request:?}");
        let drawn = figure.ready(&Progress::default()).unwrap();
        let scene = request.lay_out(&*drawn).unwrap().0;
        check(&scene);
        if let Some(shortfall) = Shortfall::of(&scene, &*drawn, &request) {
            let enough = shortfall.advice.map(|advice| {
                let extent = if let Advice::Size(size) = advice {
                    size.into()
                } else {
                    Extent::Page(PageSize::A4)
                };
                Document::new(&*drawn, &Request { extent, ..request }, Format::Pdf).unwrap()
            });
            if let Some(Document { scenes, page, .. }) = &enough {
                assert!(
                    scenes
                        .iter()
                        .all(|scene| scene.missing.iter().all(|part| *part == Missing::Digits))
                );
                assert!(
                    page.size.min_side() < 596.0 && page.size.max_side() < 842.0,
                    "it is larger than A4"
                );
            }
            assert!(
                enough.is_some()
                    || n > 40
                    || matches!(
                        figure,
                        AnyFigure::Sail(_) | AnyFigure::Fraction(_) | AnyFigure::Machine(_)
                    ),
                "{shortfall:?}"
            );
        }
        // It has the title and the keys that a poster has, unless it says that just these are missing.
        let has = |part: Missing| !scene.missing.contains(&part);
        let has_whole_title =
            has(Missing::Title) && has(Missing::Digits) && has(Missing::ComplexPlane);
        checked += u32::from(has_whole_title && has(Missing::Legend));
        let poster = lay_out(
            &figure,
            &Request { extent: PaperSize { width: 50.0, height: Some(50.0) }.into(), ..request },
        );
        let keys = |scene: &Scene| {
            looks(&groups(&scene.items, |meaning| *meaning == Meaning::Surroundings))
        };
        let in_plot = looks(&groups(&scene.items, |meaning| matches!(meaning, Meaning::Plane(_))));
        assert!(
            !has(Missing::Legend)
                || keys(&poster)
                    .iter()
                    .filter(|look| in_plot.contains(look))
                    .all(|look| keys(&scene).contains(look))
        );
        let around = groups(&poster.items, |meaning| *meaning == Meaning::Surroundings);
        if let Some(Item::Text(title)) = around[0].1.first().filter(|_| {
            has_whole_title && !matches!(figure, AnyFigure::Sail(_) | AnyFigure::Proof(_))
        }) {
            // A narrow figure writes fewer terms of a continued fraction.
            let title = title.text.ungrouped().replace(' ', "");
            let start = title.split_inclusive("=[").next().unwrap();
            assert!(surroundings(&scene).contains(start), "{title:?}");
        }
    }
    assert!(
        3 * checked > 2 * rounds * samples::KINDS as u32,
        "only {checked} had both a title and keys"
    );
}

#[test]
fn a_small_n_misses_nothing_at_the_usual_size() {
    let (mut rng, rounds) = setting(12);
    for kind in (0..rounds).flat_map(|_| 0..samples::KINDS) {
        let n = rng.u64(2..=30);
        let lattice = samples::lattice(&mut rng, n);
        let figure = samples::figure(&mut rng, kind, lattice);
        let extent = Extent::usual(crate::export::Format::Png, figure.aspect());
        let mut missing =
            lay_out(&figure, &Request::new(extent, crate::scene::Theme::Light)).missing;
        // One sample of θ has 31 digits.
        missing.retain(|part| *part != Missing::Digits);
        assert!(missing.is_empty(), "{figure:?} misses {missing:?}");
    }
}

#[test]
fn a_band_of_cells_is_as_long_as_its_count_and_a_mark_is_one_lattice() {
    for n in [12, 360, 1200, 5040, 1_000_002] {
        let figure =
            crate::figures::CellsFigure { n: Index::clamped(n), selected: None, zoom: None };
        let all = Sublattices::new(figure.n);
        let (scene, layout) = figure.picture(&all, crate::scene::Size::new(700.0, 1200.0).into());
        // By the theorem, with σ(n) lattices in all.
        let divisors = || (1..=n).filter(|e| n % e == 0);
        let good: u64 = divisors().filter(|e| e * e >= n).map(|e| e + 1 - n / e).sum();
        let bad = divisors().sum::<u64>() - good;
        let (mut marks, mut lengths) = ([0, 0], [0.0, 0.0]);
        for item in &scene.items {
            match item {
                Item::Marks { centres, .. } => marks[1] += centres.len() as u64,
                Item::Bars { rects, role, .. } => {
                    marks[0] += rects.len() as u64;
                    lengths[usize::from(*role == Role::Bad)] +=
                        rects.iter().map(kurbo::Rect::width).sum::<f64>();
                }
                _ => {}
            }
        }
        if surroundings(&scene).contains("band") {
            let counts =
                lengths.map(|length| (length / layout.room().width() * n as f64).round() as u64);
            assert_eq!((counts, marks[1]), ([good, bad], 0), "n = {n}");
        } else {
            assert_eq!(marks, [good, bad], "n = {n}");
        }
    }
}

#[test]
fn shapes_count_the_lattices_above_the_picture() {
    let figure = crate::figures::ShapesFigure {
        n: Index::clamped(60),
        filter: Filter::All,
        selected: None,
        camera: None,
    };
    let size = crate::scene::Size::new(660.0, 580.0);
    let view = figure
        .picture(
            &crate::figures::cloud::Dots::none(&Sublattices::new(figure.n).into()),
            size.into(),
        )
        .view;
    let top = view.real_at(view.rect.origin()).y / 10_000.0;
    // Im τ is the area of a cell over the square of the shortest vector.
    let height = |lattice: Lattice| {
        let near = (-8..=8).flat_map(|x| (0..=8).map(move |y| crate::math::Vector::new(x, y)));
        let norms = near.filter(|&p| lattice.contains(p)).map(|p| p.x * p.x + p.y * p.y);
        60.0 / norms.filter(|&norm| norm > 0).min().unwrap() as f64
    };
    let above = Sublattices::new(figure.n).iter().filter(|&lattice| height(lattice) > top).count();
    let scene = AnyFigure::Shapes(figure).ready(&Progress::default()).unwrap().scene(size.into());
    assert!(surroundings(&scene).contains(&format!("abovethepicture:{above}ofthem")));
}
