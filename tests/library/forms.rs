use proptest::prelude::*;
use sailbasis::{
    math::{Lattice, Singularity, Vector},
    notation::parse_lattice,
};

use crate::{index, naive, seeded};

/// From `mathnf` of PARI/GP 2.15.
#[test]
fn lattices_that_are_not_given_by_a_basis() {
    for (spellings, hermite) in [
        (&["(2,0), (0,2), (1,1)", "2 0\n0 2\n1 1"][..], [2, 1, 1]),
        (&["[4 2; 6 3; 0 5; 0 0]"], [10, 2, 1]),
        (&["x + 5y = 0 mod 13", "x + 5*y == 13 (mod 13)", "-5y = x mod 13"], [13, 8, 1]),
        (&["x ≡ 5y (mod 13)", r"x \equiv 5y \pmod{13}", r"$x - 5y \equiv 0 \bmod 13$"], [13, 5, 1]),
        (&["4x + 6y = 0 (mod 10)"], [5, 1, 1]),
        (&["1/7(1,5)", r"\frac{1}{7}(1,5)", "(1/7)(1, -2)", "1/7 * (3, 1)"], [7, 3, 1]),
    ] {
        for text in spellings {
            assert_eq!(parse_lattice(text), Ok(Lattice::try_from(hermite).unwrap()), "{text}");
        }
    }
    for (text, cause) in [
        ("(1,2), (2,4), (3,6)", "one line"),
        ("x + y = 1 mod 5", "constant is not 0"),
        ("x*y = 0 mod 5", "times x or y"),
        ("x = y mod 0", "modulus"),
        ("1/7(1,2,4)", "two weights"),
        ("1 2 3; 4 5 6", "choose columns"),
        ("1/10^18(0,0)", "limit"),
        (&"(1,2)".repeat(65), "64 generators"),
    ] {
        let error = parse_lattice(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

/// The dual of [2, 2, 3] is [4, 2], as in OSCAR's manual.
#[test]
fn singularities_and_duals() {
    let terms = |runs: Vec<sailbasis::math::TermRun>| {
        runs.iter()
            .flat_map(|run| vec![run.term; usize::try_from(run.count).unwrap()])
            .collect::<Vec<_>>()
    };
    assert_eq!(parse_lattice("1/7(1,5)").unwrap().singularity(), Singularity { r: 7, q: 5 });
    let lattice = Lattice::new(7, 5, 1).unwrap();
    assert_eq!(
        (terms(lattice.sail().hirzebruch_jung()), terms(lattice.dual_fraction())),
        (vec![2, 2, 3], vec![4, 2])
    );
    let smooth = Lattice::new(4, 0, 3).unwrap();
    assert!(smooth.singularity().r == 1 && smooth.dual_fraction().is_empty());
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_congruence_has_just_its_solutions(a in -30..30_i64, b in -30..30_i64, m in 1..25_i64) {
        let lattice = Lattice::from_congruence(a, b, index(m.unsigned_abs()));
        for (x, y) in (0..m).flat_map(|x| (0..m).map(move |y| (x, y))) {
            prop_assert_eq!(lattice.contains(Vector::new(x, y)), (a * x + b * y) % m == 0);
        }
    }

    /// The index is the gcd of the minors.
    #[test]
    fn generators_lie_in_a_lattice_of_the_right_index(rows in prop::collection::vec(prop::array::uniform2(-40..40_i64), 3..6)) {
        let minors = rows.iter().flat_map(|&p| rows.iter().map(move |&q| naive::turn([0, 0], p, q)));
        let vectors: Vec<Vector> = rows.iter().copied().map(Vector::from).collect();
        let lattice = Lattice::generated_by(&vectors).ok();
        prop_assert_eq!(lattice.map_or(0, |lattice| lattice.index().get()), minors.fold(0, naive::gcd).unsigned_abs());
        prop_assert!(lattice.is_none_or(|lattice| vectors.iter().all(|&vector| lattice.contains(vector))));
    }
}
