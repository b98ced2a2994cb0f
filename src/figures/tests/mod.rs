//! What every picture must meet, at awkward sizes and zooms.

mod read_back;
mod samples;
pub mod stored;

use fastrand::Rng;

use super::{CountsFigure, Figure, SailFigure, counts::table::CountTable, sail::SailLook};
use crate::{
    figures::{framing::Framing, tests::stored::assert_survives},
    frontend::spec::Spec,
    math::{Filter, Index, IndexRange, Lattice, Progress, Sublattices, Vector},
    notation::{counts::Quantity, dialect::Dialect, parse_matrix, phrases},
    scene::{Axes, Item, Meaning, Missing, Point, RectExt, Role, Scene, Size, Vec2, clip},
    text::{ToText, latex},
};

/// For each version, a spec of each figure, one on each line.
const SPECS: &str = concat!(
    include_str!("../../../tests/fixtures/specs-v1.jsonl"),
    include_str!("../../../tests/fixtures/specs-v2.jsonl"),
    include_str!("../../../tests/fixtures/specs-v3.jsonl"),
    include_str!("../../../tests/fixtures/specs-v4.jsonl"),
    include_str!("../../../tests/fixtures/specs-v4-print.jsonl")
);
const INDICES: [u64; 8] = [1, 2, 12, 13, 101, 720_720, 999_999_999_999_999_989, Index::MAX.get()];

/// No text is cut, too small or overlapped, and no leader crosses one.
pub fn check(scene: &Scene) {
    // A scene drops a text that would be cut, so that is where it shows.
    assert!(
        !scene.missing.iter().any(|part| matches!(part, Missing::CutOff(_))),
        "{:?}",
        scene.missing
    );
    let labels: Vec<_> = scene.labels().collect();
    for (k, label) in labels.iter().enumerate() {
        let parts = label.taken_apart();
        let spans = parts.iter().flat_map(|part| {
            if let Item::Text(part) = part { part.font.spans(&part.text) } else { Vec::new() }
        });
        assert!(
            spans.into_iter().all(|span| span.glyphs().all(|(_, glyph)| glyph.id != 0)),
            "{label:?} lacks a glyph"
        );
        assert_eq!(
            latex::line(&label.text, latex::Setting::Figure).matches('?').count(),
            label.text.to_string().matches('?').count(),
            "{label:?} has no LaTeX"
        );
        assert!(!label.text.to_string().contains('$'), "{label:?} shows its markup");
        assert!(label.font.size >= crate::scene::Font::LEAST_SIZE, "{label:?} is too small");
        let clash = labels[..k].iter().find(|other| other.bounds().overlaps(label.bounds()));
        assert!(clash.is_none(), "{} overlaps {}", label.text, clash.unwrap().text);
        let crosses = |line: &Item| matches!(line, Item::Line { points, .. } if clip::segment(points[0], points[1], label.bounds()).is_some());
        let leaders = read_back::groups(&scene.items, |meaning| *meaning == Meaning::Leader);
        assert!(
            !leaders.iter().any(|(_, lines)| lines.iter().any(crosses)),
            "a leader crosses {}",
            label.text
        );
    }
    for item in scene.leaves() {
        if let Item::Area { outline: points, .. }
        | Item::Line { points, .. }
        | Item::Marks { centres: points, .. } = item
        {
            assert!(
                points.len() < 5000
                    && points.iter().all(|&p| scene.size.to_rect().grown(1.0).contains(p)),
                "{item:?}"
            );
        }
    }
}

fn sail(lattice: Lattice, framing: Framing) -> SailFigure {
    SailFigure::new(lattice, SailLook { framing, ..SailLook::default() })
}

#[test]
fn sails_are_clean_at_any_zoom() {
    let mut rng = Rng::with_seed(7);
    for n in INDICES {
        let all = Sublattices::new(Index::clamped(n));
        let random =
            (0..8).map(|_| all.get(Filter::All, rng.u64(..all.count(Filter::All))).unwrap());
        let extreme = [[n, n - 1, 1], [n, 1 % n, 1], [n, 0, 1], [1, 0, n]]
            .map(|form| Lattice::try_from(form).unwrap());
        for lattice in random.chain(extreme).collect::<Vec<_>>() {
            for framing in [Framing::Whole, Framing::Centre, Framing::Log] {
                let mut figure = sail(lattice, framing);
                for _ in 0..4 {
                    let size = Size::new(300.0 + 700.0 * rng.f64(), 300.0 + 600.0 * rng.f64());
                    let picture = figure.picture(&(), size.into());
                    check(&picture.scene);
                    let view = picture.view;
                    let about =
                        rng.choice(&picture.spots).map_or(view.rect.center(), |spot| spot.at);
                    figure.look.camera = Some(view.moved(
                        Vec2::new(9.0, -9.0),
                        10_f64.powf(11.0 * rng.f64() - 2.0),
                        about,
                    ));
                }
            }
        }
    }
}

#[test]
fn a_square_lattice_is_drawn_square_in_any_window() {
    for size in [Size::new(900.0, 400.0), Size::new(400.0, 900.0)] {
        let scene =
            sail(Lattice::new(13, 5, 1).unwrap(), Framing::Whole).picture(&(), size.into()).scene;
        let triangle = scene.leaves().into_iter().find_map(|item| match item {
            Item::Area { outline, role: Role::Triangle } => Some(outline),
            _ => None,
        });
        // 0, u = (5, 1) and v = (2, 3) have a right angle at v, between two sides of length √13.
        let corners = triangle.unwrap();
        for role in [Role::U, Role::V] {
            let is_at_a_corner = |item: &Item| matches!(item, Item::Marks { centres, mark } if mark.role == role && corners.iter().any(|&corner| (corner - centres[0]).length() < 0.01));
            assert!(scene.leaves().into_iter().any(is_at_a_corner), "{role:?} is off the triangle");
        }
        let mut sides = [0, 1, 2].map(|k| (corners[(k + 1) % 3] - corners[k]).length());
        sides.sort_by(f64::total_cmp);
        assert!(
            (sides[1] / sides[0] - 1.0).abs() < 1e-9
                && (sides[2] / sides[0] - 2_f64.sqrt()).abs() < 1e-9,
            "{sides:?}"
        );
    }
}

#[test]
fn the_first_framing_makes_the_highlight_plain() {
    for n in [12, 13, 101, 720_720, Index::MAX.get()] {
        let lattice = Sublattices::new(Index::clamped(n))
            .similar_to(Lattice::new(12, 4, 1).unwrap(), Filter::All);
        let picture = sail(lattice, Framing::Auto).picture(&(), Size::new(800.0, 800.0).into());
        let [u, v] = lattice
            .kind()
            .vectors()
            .map(|p| picture.view.place(p.into()) - picture.view.place([0, 0]));
        assert!(picture.view.axes == Axes::Linear && u.cross(v).abs() / 2.0 > 5000.0, "n = {n}");
        assert_eq!(
            picture
                .scene
                .labels()
                .filter(|label| label.text.to_string().starts_with(['u', 'v']))
                .count(),
            2
        );
    }
}

#[test]
fn neighbouring_points_stay_apart_near_the_limit() {
    let n = Index::MAX.get();
    let middle = Vector::new(n.cast_signed() / 2, n.cast_signed() / 2);
    let (mut figure, size) =
        (sail(Lattice::new(n, n - 1, 1).unwrap(), Framing::Whole), Size::new(700.0, 700.0));
    for _ in 0..17 {
        let view = figure.picture(&(), size.into()).view;
        figure.look.camera = Some(view.moved(
            view.rect.center() - view.place(middle.into()),
            1.0,
            view.rect.center(),
        ));
        figure.look.camera =
            Some(figure.picture(&(), size.into()).view.moved(Vec2::ZERO, 10.0, view.rect.center()));
    }
    let picture = figure.picture(&(), size.into());
    let on_sail: Vec<_> = picture
        .spots
        .iter()
        .filter(|spot| (spot.what)().to_string().contains("inside an edge"))
        .collect();
    assert!(
        on_sail.len() > 5 && on_sail.iter().all(|spot| spot.point.x + spot.point.y == 2 * middle.x)
    );
    assert!(on_sail.windows(2).all(|pair| pair[0].point.x - pair[1].point.x == 1));
    let is_sail = |item: &&Item| matches!(item, Item::Line { pen, .. } if pen.role == Role::Ink);
    let Some(Item::Line { points, .. }) = picture.scene.leaves().into_iter().find(is_sail) else {
        panic!("no sail")
    };
    let direction = (points[1] - points[0]) * (1.0 / (points[1] - points[0]).length());
    assert!(
        on_sail.iter().all(|spot| direction.cross(spot.at - points[0]).abs() < 0.01),
        "the line runs through its points"
    );
}

#[test]
fn a_lattice_too_dense_to_draw_is_named() {
    let merged = sail(Lattice::new(10_007, 3000, 1).unwrap(), Framing::Whole)
        .picture(&(), Size::new(640.0, 480.0).into());
    assert!(
        merged
            .scene
            .labels()
            .any(|label| label.text.to_string().contains("Too dense to draw: ℤ², the lattice"))
    );
}

#[test]
fn thinning_loses_no_peak() {
    let range = IndexRange::between(Index::MIN, Index::clamped(30_000));
    let table = CountTable::compute(range, &Progress::default()).unwrap();
    let sigma = |n: usize| table.at(Index::clamped(n as u64)).unwrap().lattices;
    for (start, end) in [(0, 30_000), (5, 6), (15, 33), (1234, 27_721)] {
        let spread = table
            .summary(start..end, super::counts::table::Unit::One)
            .spread(Quantity::Lattices)
            .unwrap();
        let values = (start + 1..=end).map(sigma);
        assert_eq!(
            [spread.low as u64, spread.high as u64],
            [values.clone().min().unwrap(), values.max().unwrap()]
        );
    }
    // σ(27720) = 112320 is the highest, and the chart leaves 6 % above it.
    let (figure, size) = (
        CountsFigure { range, shown: Quantity::USUAL.to_vec(), ..CountsFigure::default() },
        Size::new(500.0, 400.0),
    );
    let chart =
        super::kit::chart::Chart { top: 1.06 * 112_320.0, ..figure.picture(&table, size.into()).1 };
    let peak = Point::new(chart.x(27_719), chart.y(112_320.0));
    let is_at_peak = |item: &Item| matches!(item, Item::Marks { centres, .. } if centres.iter().any(|&c| (c - peak).length() < 1.5));
    assert!(Scene::from(figure.picture(&table, size.into())).leaves().into_iter().any(is_at_peak));
}

#[test]
fn specs_of_every_version_open_whole_and_draw_cleanly() {
    for line in SPECS.lines() {
        let spec = Spec::from_json(line).unwrap();
        assert_survives(
            &serde_json::from_str(line).unwrap(),
            &serde_json::to_value(&spec).unwrap(),
        );
        let drawing = spec.figure.ready(&Progress::default()).unwrap();
        for (width, height) in [(620.0, 620.0), (380.0, 400.0), (1100.0, 420.0), (420.0, 900.0)] {
            check(&drawing.scene(Size::new(width, height).into()));
        }
        for (width, height) in [(1.0, 1.0), (3000.0, 0.4), (0.4, 3000.0)] {
            let scene = drawing.scene(Size::new(width, height).into());
            assert!((scene.size.width / scene.size.height * height / width - 1.0).abs() < 1e-9);
            assert!(scene.size.min_side() > 100.0 || !scene.missing.is_empty(), "{line}");
        }
    }
    assert!(Spec::from_json(r#"{"version":99}"#).unwrap_err().to_string().contains("newer"));
    assert!(
        Spec::from_json(&SPECS.lines().next().unwrap().replace("13,5", "13,15"))
            .unwrap_err()
            .to_string()
            .contains("damaged")
    );
}

#[test]
fn whatever_is_written_as_a_matrix_parses_back() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..400 {
        let entry =
            |_| rng.i64(-1_000_000_000_000_000_000..=1_000_000_000_000_000_000) >> rng.u8(..60);
        let [a, b, c, d] = [0; 4].map(entry);
        let matrix = crate::math::Matrix::new([[a, b], [c, d]]).unwrap();
        for written in Dialect::ALL
            .map(|dialect| dialect.matrix(matrix))
            .into_iter()
            .chain([matrix.to_text().to_string()])
        {
            assert_eq!(parse_matrix(&written), Ok(matrix), "{written}");
        }
        if let Ok(lattice) = Lattice::from_basis(matrix) {
            assert_eq!(
                [phrases::basis(lattice), phrases::span(lattice)]
                    .map(|text| parse_matrix(&text.to_string()).unwrap()),
                [lattice.basis(); 2]
            );
        }
    }
}

#[test]
fn every_figure_has_a_reference_picture() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/references");
    let files = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let specs: Vec<String> =
        files.filter_map(|path| crate::export::png::read_spec(&path).ok()).collect();
    for name in <super::FigureKind as strum::VariantArray>::VARIANTS.iter().map(<&str>::from) {
        let start = format!(r#""figure":{{"{name}":"#);
        assert!(specs.iter().any(|spec| spec.contains(&start)), "{name} has none");
    }
}

#[test]
fn the_dots_of_a_small_star_are_just_the_listed_matrices() {
    for (n, coprime) in (1..=24).flat_map(|n| [(n, false), (n, true)]) {
        let all = Sublattices::new(Index::clamped(n));
        // A bad lattice is not drawn on top; n = 1 has none.
        let lattice = all.get(Filter::Bad, 0).or(all.get(Filter::All, 0)).unwrap();
        let (figure, size) =
            (super::StarFigure { lattice, coprime, ..Default::default() }, Size::new(700.0, 700.0));
        let (scene, view) = (
            Scene::from(
                figure.picture(&figure.compute(&Progress::default()).unwrap(), size.into()),
            ),
            figure
                .picture(
                    &crate::figures::cloud::Dots::none(&Sublattices::new(all.index()).into()),
                    size.into(),
                )
                .view,
        );
        for (row, role) in [Role::U, Role::V].into_iter().enumerate() {
            let marks = scene.leaves().into_iter().filter_map(|item| match item {
                Item::Marks { centres, mark } if mark.role == role => Some(centres),
                _ => None,
            });
            let drawn: std::collections::BTreeSet<_> = marks
                .flatten()
                .filter(|&&at| view.rect.contains(at))
                .map(|&at| view.exact_at(at))
                .collect();
            let listed = all.matrices().filter(|matrix| !coprime || matrix.solution().is_coprime());
            assert_eq!(
                drawn,
                listed.map(|matrix| matrix.matrix().entries()[row]).collect(),
                "n = {n}"
            );
        }
    }
}

#[test]
fn cells_fit_one_page_and_a_pixel_leads_back_to_its_place() {
    for n in INDICES.into_iter().chain([360, 897_612_484_786_617_600]) {
        let (all, figure) = (
            Sublattices::new(Index::clamped(n)),
            super::CellsFigure { n: Index::clamped(n), selected: None, zoom: None },
        );
        for size in [Size::new(1200.0, 560.0), Size::new(500.0, 220.0)] {
            check(&Scene::from(figure.picture(&all, size.into())));
            let (layout, mut rng) = (figure.picture(&all, size.into()).1, Rng::with_seed(n));
            for row in (0..20).map(|_| rng.u64(..all.count(Filter::All))) {
                let at = layout.place(&all, row).unwrap();
                let back = layout.place(&all, layout.row_at(&all, at).unwrap()).unwrap();
                assert!(size.to_rect().contains(at) && (back - at).length() < 1e-3, "n = {n}");
            }
        }
    }
}

#[cfg(feature = "gui")]
#[test]
fn between_two_lattices_the_arrows_travel_and_no_dot_leaves_its_point() {
    use crate::scene::morph::{Still, moment};
    let lattices = [[14, 5, 1], [19, 7, 1]].map(|form| Lattice::try_from(form).unwrap());
    let pictures = lattices
        .map(|lattice| sail(lattice, Framing::Whole).picture(&(), Size::new(700.0, 700.0).into()));
    let [from, to] =
        pictures.each_ref().map(|picture| Still { scene: &picture.scene, view: &picture.view });
    let origin = from.view.place([0, 0]).midpoint(to.view.place([0, 0]));
    let in_plane = |at: Point| {
        Vec2::new(at.x - origin.x, origin.y - at.y) / from.view.scale.midpoint(to.view.scale)
    };
    let mut dots = 0;
    for faded in moment(from, to, 0.5) {
        match faded.item {
            Item::Marks { centres, mark } if mark.role == Role::Dot && faded.opacity < 1.0 => {
                for point in centres.into_iter().map(in_plane) {
                    let whole = Vector::new(point.x.round() as i64, point.y.round() as i64);
                    assert!(
                        (point - point.round()).length() < 1e-6
                            && lattices.iter().any(|lattice| lattice.contains(whole))
                    );
                    dots += 1;
                }
            }
            Item::Marks { centres, mark } if mark.role == Role::U => {
                assert!(
                    centres[0].distance(from.view.place([5, 1]).midpoint(to.view.place([7, 1])))
                        < 1e-6
                );
            }
            _ => {}
        }
    }
    assert!(dots > 25, "{dots}");
}

#[test]
fn a_stored_theta_that_is_now_in_doubt_opens_as_it_was_drawn() {
    let stored = r#"{"version":2,"figure":{"fraction":{"theta":"1 100/101"}},"theme":"light","transparent":false}"#;
    assert!(Spec::from_json(stored).unwrap().to_json().contains(r#""theta":"1100/101""#));
}

#[test]
fn the_closest_fraction_is_marked_at_the_greatest_bound() {
    for theta in ["pi", "sqrt(2)", "1000*e", "1/e"] {
        let link = format!("#view=fractions&theta={theta}&pose=two_sails&max_denominator=10^18");
        let opened = crate::frontend::link::read(&link).unwrap();
        assert!(opened.notes.is_empty(), "{:?}", opened.notes);
        let ready = opened.figure.ready(&crate::math::Progress::default()).unwrap();
        let scene = ready.scene(Size::new(900.0, 700.0).into());
        let is_closest = |item: &&Item| matches!(item, Item::Marks { mark, centres } if mark.shape == crate::scene::Shape::Diamond && centres.len() == 1);
        assert_eq!(scene.leaves().into_iter().filter(is_closest).count(), 1, "{theta}");
        assert!(scene.labels().all(|label| !label.text.to_string().contains("not marked")));
    }
}

#[test]
fn shares_on_log_axes_stand_where_their_values_say() {
    use crate::notation::counts::Quantity;
    let range = crate::math::IndexRange::between(Index::MIN, Index::clamped(30));
    let figure = super::CountsFigure {
        range,
        shown: vec![Quantity::Bad],
        share: true,
        log: true,
        primes: false,
        ..Default::default()
    };
    let table = figure.compute(&crate::math::Progress::default()).unwrap();
    let (scene, _) = figure.picture(&table, Size::new(900.0, 600.0).into());
    let is_curve =
        |item: &&Item| matches!(item, Item::Marks { mark, .. } if mark.role == Role::Bad);
    let Some(Item::Marks { centres, .. }) = scene.leaves().into_iter().find(is_curve) else {
        panic!()
    };
    assert_eq!(centres.len(), 29, "n = 1 has none");
    // A prime has 1 bad lattice of n + 1, and 12 has 9 of 28.
    let known: [(f64, f64); 4] =
        [(2.0, 1.0 / 3.0), (29.0, 1.0 / 30.0), (7.0, 1.0 / 8.0), (12.0, 9.0 / 28.0)];
    let drawn = |k: usize| centres[known[k].0 as usize - 2] - centres[0];
    let logs = |k: usize| Vec2::new((known[k].0 / known[0].0).ln(), (known[k].1 / known[0].1).ln());
    for k in [2, 3] {
        let wanted =
            Vec2::new(drawn(1).x * logs(k).x / logs(1).x, drawn(1).y * logs(k).y / logs(1).y);
        assert!((drawn(k) - wanted).length() < 0.01, "n = {}", known[k].0);
    }
    assert!(scene.labels().any(|label| label.text.to_string().contains("a log axis cannot show")));
}

#[test]
fn a_label_is_nearest_to_its_point_or_has_a_leader() {
    let mut rng = Rng::with_seed(30);
    let mut checked = 0;
    for _ in 0..300 {
        let n = rng.u64(2..60);
        let lattice = samples::lattice(&mut rng, n);
        let side = 160.0 + 200.0 * rng.f64();
        let picture =
            sail(lattice, Framing::Auto).picture(&(), Size::new(side, side + 60.0).into());
        let leaders =
            read_back::groups(&picture.scene.items, |meaning| *meaning == Meaning::Leader);
        let points: Vec<_> =
            picture.spots.iter().filter(|spot| lattice.contains(spot.point)).collect();
        for label in picture.scene.labels() {
            let words = label.text.to_string();
            let [u, v] = lattice.kind().vectors();
            let is_named = |point: Vector| {
                words.ends_with(&point.to_text().to_string())
                    || words == "u" && point == u
                    || words == "v" && point == v
            };
            let Some(own) = points.iter().find(|spot| is_named(spot.point)) else { continue };
            let distance = |at: Point| label.bounds().nearest_to(at).distance(at);
            let leads = |item: &Item| matches!(item, Item::Line { points, .. } if points[0].distance(own.at) < 7.0 && distance(points[1]) < 4.0);
            let has_leader = leaders.iter().any(|(_, lines)| lines.iter().any(leads));
            assert!(
                has_leader || points.iter().all(|spot| distance(spot.at) > distance(own.at) - 1.0),
                "{words} of {lattice}"
            );
            checked += 1;
        }
    }
    assert!(checked > 900, "{checked}");
}

#[test]
fn a_problem_sheet_has_its_plots_where_its_key_has() {
    use crate::{
        export::{Document, Extent, Format, PageSize, PaperSize, Request},
        figures::{AnyFigure, GalleryFigure, sail::Extra},
    };
    let gallery = GalleryFigure { n: Index::clamped(10), ..GalleryFigure::default() };
    let ruled = GalleryFigure { extras: [Extra::Ruled].into(), ..gallery.clone() };
    let single = sail(Lattice::new(10, 3, 1).unwrap(), Framing::Auto);
    for key in [AnyFigure::from(gallery), ruled.into(), single.into()] {
        let mut problem = key.clone();
        problem.set_asking(true);
        for extent in [
            Extent::Page(PageSize::A4),
            Extent::Page(PageSize::Letter),
            PaperSize { width: 15.0, height: Some(18.0) }.into(),
        ] {
            let [key, problem] = [&key, &problem].map(|figure| {
                let request = Request::new(extent, crate::scene::Theme::Light);
                let document = Document::new(
                    &*figure.ready(&Progress::default()).unwrap(),
                    &request,
                    Format::Pdf,
                )
                .unwrap();
                let planes = document.scenes.iter().flat_map(|page| {
                    read_back::groups(&page.items, |meaning| matches!(meaning, Meaning::Plane(_)))
                });
                planes
                    .filter_map(|(meaning, _)| {
                        if let Meaning::Plane(frame) = meaning { Some(frame.origin) } else { None }
                    })
                    .collect::<Vec<_>>()
            });
            assert!(
                matches!([key.len(), problem.len()], [1, 1] | [18, 18])
                    && key.iter().zip(&problem).all(|(one, other)| one.distance(*other) < 2.0),
                "{extent:?}: {key:?} {problem:?}"
            );
        }
    }
}
