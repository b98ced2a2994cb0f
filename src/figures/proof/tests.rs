//! Each step's claim, against the naive hull.

#[path = "../../../tests/library/naive.rs"]
#[allow(dead_code, reason = "the library's tests use the rest")]
mod naive;

use strum::VariantArray;

use super::{Light, Page, ProofFigure, ProofStep, Purpose, basis, slope};
use crate::{
    figures::{Figure, tests::check},
    math::{
        Filter, Index, Lattice, Matrix, Step, Strategy, Sublattices, Vector, examples,
        proof::{Inequality, at_the_diagonal, in_front, is_in_cell},
    },
    scene::{Role, Scene, Size},
    text::{Term, Text},
};

/// A lattice with its sail, found by a plain march around its points.
struct Case {
    lattice: Lattice,
    sail: Vec<[i64; 2]>,
}

impl Case {
    fn all(n: u64) -> Vec<Self> {
        let case = |lattice: Lattice| Self {
            lattice,
            sail: naive::sail(<[u64; 3]>::from(lattice).map(u64::cast_signed), false),
        };
        Sublattices::new(Index::clamped(n)).iter().map(case).collect()
    }

    fn is_good(&self) -> bool {
        self.sail.iter().all(|[x, y]| x != y)
    }

    fn are_neighbours(&self, pair: [Vector; 2]) -> bool {
        self.sail.windows(2).any(|two| two == pair.map(<[i64; 2]>::from))
    }
}

fn verdict(figure: &ProofFigure, all: &Sublattices) -> Role {
    figure
        .words(all)
        .into_iter()
        .find_map(
            |passage| if let Purpose::Finding(role) = passage.purpose { Some(role) } else { None },
        )
        .unwrap()
}

#[test]
fn each_light_blocks_its_own_step() {
    for code in 0..7_i64.pow(4) {
        let rows = [[code % 7, code / 7 % 7], [code / 49 % 7, code / 343]];
        let matrix = Matrix::new(rows).unwrap();
        for light in Inequality::all(matrix).into_iter().filter(|_| matrix.determinant() > 0) {
            let k = Step::ALL.iter().position(|&step| step == light.blocks).unwrap();
            assert_eq!(light.holds(), naive::steps(rows)[k].is_none(), "{rows:?}");
        }
    }
}

#[test]
fn every_claim_holds_for_every_lattice_up_to_60() {
    for n in 1..=60 {
        let (all, cases) = (Sublattices::new(Index::clamped(n)), Case::all(n));
        for case in &cases {
            steps_1_to_3(case, &all);
            step_4(case, &all);
            steps_5_to_7(case, &all);
        }
        for &e in all.divisors() {
            let of_e: Vec<_> =
                cases.iter().filter(|case| case.lattice.diagonal_form().e() == e).collect();
            let good = of_e.iter().filter(|case| case.is_good()).count() as u64;
            assert_eq!((of_e.len() as u64, good), (e, if e * e >= n { e + 1 - n / e } else { 0 }));
        }
        let good = cases.iter().filter(|case| case.is_good()).count();
        let words = ProofFigure::new(ProofStep::Sum, cases[0].lattice).words(&all);
        assert!(words.iter().any(|passage| passage.purpose == Purpose::Formula
            && passage.text.to_string().rsplit(' ').next() == Some(&good.to_string())));
        assert!(n > 24 || naive::solutions(n.cast_signed(), -1).len() == good);
    }
}

fn steps_1_to_3(case: &Case, all: &Sublattices) {
    let n = all.index().get();
    let mut question = ProofFigure::new(ProofStep::Question, case.lattice);
    assert_eq!(verdict(&question, all), Role::Muted, "there is something to do");
    while let Some(run) = question.reduction().next_run(Strategy::Alternating) {
        question.subtract(run.step);
    }
    let end = question.reduction().current();
    assert!(
        naive::steps(end.entries()) == [None; 4]
            && end.determinant() == n.into()
            && verdict(&question, all) == Role::Good
    );

    let stuck = ProofFigure::new(ProofStep::Inequalities, case.lattice);
    assert_eq!(
        verdict(&stuck, all) == Role::Good,
        naive::steps(stuck.rows().entries()) == [None; 4]
    );

    let first = ProofFigure::new(ProofStep::Cell, case.lattice).rows();
    assert_ne!(first, at_the_diagonal(case.lattice));
    for rows in [first, at_the_diagonal(case.lattice)] {
        let [u, v] = rows.rows();
        let points = (0..=u.x + v.x).flat_map(|x| (0..=u.y + v.y).map(move |y| Vector::new(x, y)));
        let inside: Vec<_> = points.filter(|&point| is_in_cell(rows, point)).collect();
        assert_eq!(inside.len() as u64, n);
        assert_eq!(inside.iter().filter(|&&point| case.lattice.contains(point)).count(), 1);
    }

    for doubled in [false, true] {
        let mut figure = ProofFigure::at(Page::Basis, case.lattice);
        figure.moves.doubled = doubled;
        let ([u, v], inside) = basis::pair(&figure);
        assert_eq!(verdict(&figure, all) == Role::Good, u.cross(v) == n.into());
        assert!(inside.is_none_or(|point| case.lattice.contains(point) && 2 * point == u + v));
    }
}

fn step_4(case: &Case, all: &Sublattices) {
    assert!(case.sail.windows(2).all(|two| two[1][0] < two[0][0] && two[1][1] > two[0][1]));
    let mut figure = ProofFigure::at(Page::OnSail, case.lattice);
    assert_eq!(slope::pair(&figure), at_the_diagonal(case.lattice).rows());
    for (along, slopes_up) in (0..case.sail.len() as u64 - 1).flat_map(|k| [(k, false), (k, true)])
    {
        (figure.moves.along, figure.moves.slopes_up) = (Some(along), slopes_up);
        let [u, v] = slope::pair(&figure);
        assert_eq!(u.cross(v), all.index().get().into());
        assert_eq!(verdict(&figure, all) == Role::Good, case.are_neighbours([u, v]));
        if let Some(point) = in_front([u, v]) {
            assert!(
                point == v - u && point.x >= 0 && point.y >= 0 && !case.sail.contains(&v.into())
            );
            assert!(
                naive::turn(u.into(), v.into(), point.into()) > 0 && case.lattice.contains(point)
            );
        }
    }
}

fn steps_5_to_7(case: &Case, all: &Sublattices) {
    for step in [ProofStep::Crossing, ProofStep::Square] {
        assert_eq!(
            verdict(&ProofFigure::new(step, case.lattice), all) == Role::Good,
            case.is_good()
        );
    }
    let crossings =
        case.sail.windows(2).filter(|two| two[0][0] > two[0][1] && two[1][0] < two[1][1]);
    assert_eq!(crossings.count(), usize::from(case.is_good()));

    let (form, n) = (case.lattice.diagonal_form(), all.index().get().cast_signed());
    let has = |x: i64, y: i64| case.lattice.contains(Vector::new(x, y));
    let e = (1..=n).find(|&e| has(e, e)).unwrap();
    let next =
        (1..=n).flat_map(|gap| (0..e).map(move |t| [gap + t, t])).filter(|&[x, y]| has(x, y));
    let next: Vec<_> = next.take_while(|[x, y]| x - y <= n / e).collect();
    assert_eq!((form.corner(), next), (Vector::new(e, e), vec![form.p().into()]));
    match form.complement() {
        Some(q) => assert!(has(q.x, q.y) && q.y > 0 && q + form.p() == form.corner()),
        None => assert!(case.are_neighbours([form.p(), form.corner()])),
    }
}

#[test]
fn no_term_is_used_before_it_is_introduced() {
    for lattice in [examples::GOOD, examples::BAD] {
        let (all, mut known) = (Sublattices::new(lattice.index()), Vec::new());
        for &page in Page::VARIANTS {
            known.extend(page.introduces());
            let figure = ProofFigure::at(page, lattice);
            let (words, scene) = (
                figure.words(&all),
                Scene::from(figure.picture(&all, Size::new(800.0, 700.0).into())),
            );
            let texts = words
                .iter()
                .map(|passage| &passage.text)
                .chain(scene.labels().map(|label| &label.text));
            let said = Text::join(texts, " ");
            // Also a term that was not marked as one.
            let plain = said.to_string().to_lowercase();
            let is_named = |term: &Term| plain.contains(&term.name().to_lowercase());
            let used: Vec<_> =
                said.terms().chain(Term::VARIANTS.iter().copied().filter(is_named)).collect();
            assert!(used.iter().all(|term| known.contains(term)), "{page:?} uses {used:?}");
            assert!(page.introduces().iter().all(|term| used.contains(term)), "{page:?}");
        }
    }
}

#[test]
fn both_cases_stand_in_the_text_and_play_lights_each() {
    let all = Sublattices::new(examples::GOOD.index());
    for page in [Page::Basis, Page::OnSail, Page::Crossing, Page::Square] {
        let film = ProofFigure::at(page, examples::GOOD).film(&all);
        for frame in &film {
            let others = frame.words(&all).into_iter().filter(|p| p.purpose == Purpose::OtherCase);
            assert_eq!(others.count(), 1);
        }
        for role in [Role::Good, Role::Bad] {
            assert!(film.iter().any(|frame| verdict(frame, &all) == role), "{page:?}");
        }
    }
}

#[test]
fn the_offered_example_is_good_for_every_step() {
    let all = Sublattices::new(examples::GOOD.index());
    for &page in Page::VARIANTS {
        assert_eq!(ProofFigure::at(page, examples::GOOD).weakness(&all), None);
    }
}

#[test]
fn every_step_draws_cleanly_at_awkward_n() {
    for n in [1, 2, 12, 13, 18, 720_720, 999_999_999_999_999_989, Index::MAX.get()] {
        let all = Sublattices::new(Index::clamped(n));
        let lists = [Filter::All, Filter::Good, Filter::Bad];
        let ends = lists
            .into_iter()
            .flat_map(|filter| [all.lattices(filter).next(), all.lattices(filter).next_back()]);
        for lattice in ends.flatten().chain([all.similar_to(examples::GOOD, Filter::All)]) {
            for &page in Page::VARIANTS {
                let mut figure = ProofFigure::at(page, lattice);
                for size in [Size::new(860.0, 640.0), Size::new(290.0, 230.0)] {
                    check(&Scene::from(figure.picture(&all, size.into())));
                    figure.moves.slopes_up = true;
                }
                assert!(figure.film(&all).iter().all(|frame| frame.check().is_ok()), "{figure:?}");
                assert!(
                    figure.weakness(&all).is_some()
                        || (2..100).contains(&n)
                        || page == Page::Motive
                );
            }
        }
    }
}

#[test]
fn each_page_opens_with_its_claim_in_one_sentence_and_lights_what_it_names() {
    let all = Sublattices::new(examples::GOOD.index());
    for &page in Page::VARIANTS {
        let words = ProofFigure::at(page, examples::GOOD).words(&all);
        let claim = words[0].text.to_string();
        assert!(words[0].purpose == Purpose::Claim && claim.matches('.').count() == 1, "{claim}");
        let has_plane = !matches!(page.step(), ProofStep::Question | ProofStep::Sum);
        for passage in words.iter().filter(|passage| {
            has_plane && matches!(passage.purpose, Purpose::Claim | Purpose::Reason)
        }) {
            assert!(
                !passage.lights.is_empty() && !passage.lights.contains(&Light::Cards),
                "{}",
                passage.text
            );
        }
    }
}

#[test]
fn a_small_composite_n_has_an_example_with_the_moves_of_each_step() {
    for n in [6, 10, 12, 14, 18, 30] {
        let all = Sublattices::new(Index::clamped(n));
        assert!(ProofFigure::has_clear_examples(&all), "n = {n}");
        assert!(ProofStep::Slope.example(&all).sail().point_count() > 2);
        let film = ProofFigure::at(Page::Square, ProofStep::Square.example(&all)).film(&all);
        assert!(
            [true, false].iter().all(|&kind| film.iter().any(|frame| frame
                .lattice
                .kind()
                .is_good()
                == kind))
        );
    }
}
