use std::collections::BTreeSet;

use proptest::prelude::*;
use sailbasis::math::{
    Error, Filter, Kind, Lattice, Matrix, Quadruple, ReducedMatrix, Sublattices, Vector,
};

use crate::{LIMIT, any_size, index, matrix, naive, seeded};

fn points(lattice: Lattice) -> Vec<[i64; 2]> {
    let sail = lattice.sail();
    (0..sail.point_count()).map(|k| sail.point(k).unwrap().into()).collect()
}

fn terms(lattice: Lattice) -> Vec<u64> {
    let runs = lattice.sail().hirzebruch_jung();
    runs.iter().flat_map(|run| (0..run.count).map(|_| run.term)).collect()
}

fn list(all: &Sublattices, filter: Filter) -> Vec<Lattice> {
    (0..).map_while(|k| all.get(filter, k)).collect()
}

#[test]
fn every_lattice_up_to_60_agrees_with_a_plain_convex_hull() {
    for n in 1..=60 {
        let forms = (1..=n).filter(|w| n % w == 0).flat_map(|w| (0..w).map(move |s| [w, s, n / w]));
        let lattices = list(&Sublattices::new(index(n)), Filter::All);
        assert_eq!(
            lattices.iter().map(|&l| <[u64; 3]>::from(l)).collect::<Vec<_>>(),
            forms.collect::<Vec<_>>()
        );
        for lattice in lattices {
            let form = <[u64; 3]>::from(lattice).map(u64::cast_signed);
            let expected = naive::sail(form, false);
            assert_eq!(points(lattice), expected, "{lattice:?}");
            assert_eq!(
                lattice.sail().corners().map(Into::into).collect::<Vec<[i64; 2]>>(),
                naive::sail(form, true)
            );
            let sums = expected.windows(3).map(|p| ((p[0][0] + p[2][0]) / p[1][0]).unsigned_abs());
            assert_eq!(terms(lattice), sums.collect::<Vec<_>>());

            let past = expected.iter().position(|p| p[0] <= p[1]).unwrap();
            let pair = [expected[past - 1], expected[past]];
            match lattice.kind() {
                Kind::Good(reduced) => {
                    assert_eq!((reduced.matrix().entries(), pair[1][0] < pair[1][1]), (pair, true));
                }
                Kind::Bad(basis) => {
                    assert_eq!([basis.below(), basis.diagonal_point()], pair.map(Vector::from));
                    assert_eq!(pair[1][0], pair[1][1]);
                }
            }
        }
    }
}

#[test]
fn good_lattices_map_one_to_one_onto_the_solutions() {
    for n in 1..=60 {
        let all = Sublattices::new(index(n));
        let expected = naive::solutions(n.cast_signed(), -1);
        assert!(expected.iter().flatten().all(|&entry| entry <= n), "no entry of R(n) exceeds n");
        let solutions = |filter| {
            let solution = |lattice: Lattice| {
                let Kind::Good(reduced) = lattice.kind() else { panic!("{lattice:?} is bad") };
                assert_eq!(reduced.lattice(), lattice);
                let Quadruple { a, b, c, d } = reduced.solution();
                [a, b, c, d]
            };
            let mut found: Vec<_> = list(&all, filter).into_iter().map(solution).collect();
            found.sort_unstable();
            found
        };
        assert_eq!(solutions(Filter::Good), Vec::from_iter(expected.clone()));
        let coprime = expected
            .into_iter()
            .filter(|s| s.iter().fold(0, |g, &x| naive::gcd(g, x.cast_signed())) == 1);
        assert_eq!(solutions(Filter::Coprime), coprime.collect::<Vec<_>>());

        let bad = list(&all, Filter::Bad);
        assert!(bad.iter().all(|lattice| !lattice.kind().is_good()));
        let order = |l: &Lattice| (l.diagonal_form().e(), l.diagonal_form().t());
        assert!(bad.is_sorted_by_key(order) && list(&all, Filter::Good).is_sorted_by_key(order));
        let both: BTreeSet<[u64; 3]> =
            bad.into_iter().chain(list(&all, Filter::Good)).map(Into::into).collect();
        assert_eq!(both.len() as u64, all.count(Filter::All));
    }
}

/// (7, 5, 1) is from OSCAR's manual, (13, 9, 1) from Normaliz 3.9, and (45, 19, 1) from Sage's manual.
#[test]
fn sails_from_other_programs() {
    let lattice = |w, s, h| Lattice::new(w, s, h).unwrap();
    assert_eq!(points(lattice(1, 0, 1)), [[1, 0], [0, 1]]);
    assert_eq!(lattice(1, 0, 1).kind(), Kind::Good(ReducedMatrix::new(Matrix::IDENTITY).unwrap()));
    assert_eq!(points(lattice(2, 1, 1)), [[2, 0], [1, 1], [0, 2]]);
    assert_eq!(
        (lattice(2, 1, 1).kind().is_good(), lattice(2, 1, 1).sail().edges().len()),
        (false, 1)
    );
    assert_eq!(points(lattice(7, 5, 1)), [[7, 0], [5, 1], [3, 2], [1, 3], [0, 7]]);
    assert_eq!(terms(lattice(7, 5, 1)), [2, 2, 3]);
    assert_eq!(points(lattice(13, 9, 1)), [[13, 0], [9, 1], [5, 2], [1, 3], [0, 13]]);
    assert_eq!(
        points(lattice(45, 19, 1)),
        [[45, 0], [19, 1], [12, 3], [5, 5], [3, 12], [1, 19], [0, 45]]
    );
    assert_eq!(terms(lattice(45, 19, 1)), [3, 2, 3, 2, 3]);
    for (rows, form) in [
        ([[3, -3], [2, 1]], lattice(9, 2, 1)),
        ([[0, 3], [2, 0]], lattice(2, 0, 3)),
        ([[5, 2], [1, 3]], lattice(13, 9, 1)),
        ([[5, 1], [2, 3]], lattice(13, 5, 1)),
    ] {
        assert_eq!(Lattice::from_basis(matrix(rows)), Ok(form));
    }
}

#[test]
fn what_is_not_a_lattice_is_refused() {
    let big = LIMIT.cast_signed();
    assert_eq!(Lattice::from_basis(matrix([[2, 4], [1, 2]])), Err(Error::Singular));
    assert!(matches!(
        Lattice::from_basis(matrix([[big, 0], [0, 2]])),
        Err(Error::DeterminantTooLarge(_))
    ));
    assert_eq!(Matrix::new([[i64::MIN, 0], [0, 1]]), Err(Error::EntryTooLarge));
    assert_eq!(Lattice::new(3, 3, 1), Err(Error::NotHermite));
    assert_eq!(Lattice::new(u64::MAX, 0, u64::MAX), Err(Error::IndexTooLarge));
    assert_eq!(ReducedMatrix::new(matrix([[2, 1], [2, 2]])), Err(Error::NotReduced));
}

/// A strictly convex chain from axis to axis whose steps all have determinant n is the sail.
fn check_sail(lattice: Lattice) {
    let (sail, n) = (lattice.sail(), i128::from(lattice.index().get()));
    let edges = sail.edges();
    assert!(edges.len() < 90);
    assert_eq!(edges[0].start(), Vector::new(lattice.w().cast_signed(), 0));
    assert_eq!(edges[edges.len() - 1].end().x, 0);
    for edge in edges {
        assert!(lattice.contains(edge.start()) && lattice.contains(edge.step()));
        assert!(edge.step().x < 0 && edge.step().y > 0 && edge.length() > 0);
        assert_eq!(edge.start().cross(edge.step()), n);
    }
    assert!(
        edges.windows(2).all(|e| e[0].end() == e[1].start() && e[0].step().cross(e[1].step()) < 0)
    );
    let on_sail = |p: Vector| {
        edges.iter().any(|e| p.cross(e.step()) == n && (e.end().x..=e.start().x).contains(&p.x))
    };
    let [u, v] = lattice.kind().vectors();
    assert!(on_sail(u) && on_sail(v) && lattice.contains(u) && lattice.contains(v));
    assert_eq!(u.cross(v).abs(), n);
    match lattice.kind() {
        Kind::Good(reduced) => {
            assert_eq!(ReducedMatrix::new(reduced.matrix()).unwrap().lattice(), lattice);
        }
        Kind::Bad(_) => assert!(u.x == u.y && v.x > v.y),
    }
    assert_eq!(lattice.diagonal_form().lattice(), lattice);
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn extreme_lattices(n in any_size()) {
        for [w, s, h] in [[n, n - 1, 1], [n, 1 % n, 1], [n, 0, 1], [1, 0, n]] {
            check_sail(Lattice::new(w, s, h).unwrap());
        }
        prop_assert_eq!(Lattice::new(n, n - 1, 1).unwrap().sail().point_count(), n + 1);
    }

    #[test]
    fn any_row_is_a_lattice_of_its_kind_that_knows_its_row(n in any_size(), pick in any::<u64>()) {
        let all = Sublattices::new(index(n));
        prop_assert_eq!(all.factors().powers().iter().map(|p| p.prime.pow(p.exponent)).product::<u64>(), n);
        for filter in [Filter::All, Filter::Good, Filter::Bad, Filter::Coprime] {
            let count = all.count(filter);
            prop_assert_eq!(all.get(filter, count), None);
            for k in [0, pick % count.max(1), count.saturating_sub(1)].into_iter().filter(|_| count > 0) {
                let lattice = all.get(filter, k).unwrap();
                check_sail(lattice);
                prop_assert_eq!(all.position(filter, lattice), Some(k));
                prop_assert!(filter == Filter::All || lattice.kind().is_good() == (filter != Filter::Bad));
            }
        }
    }

    #[test]
    fn a_change_of_basis_keeps_the_hermite_form(w in 1..1_000_000_u64, s in any::<u64>(), h in 1..1_000_000_u64, p in -999_999..999_999_i64, q in -999_999..999_999_i64) {
        let lattice = Lattice::new(w, s % w, h).unwrap();
        let [a, b] = lattice.basis().entries();
        let a = [a[0] + p * b[0], a[1] + p * b[1]];
        let b = [-(b[0] + q * a[0]), -(b[1] + q * a[1])];
        prop_assert_eq!(Lattice::from_basis(matrix([a, b])), Ok(lattice));
    }
}
