use std::collections::BTreeSet;

use proptest::prelude::*;
use sailbasis::{
    math::{BigInt, Expansion, Matrix, Transduction},
    notation::parse_slope,
};

use crate::{matrix, seeded};

fn run(rows: [[i64; 2]; 2], theta: &str, count: usize) -> Transduction {
    Transduction::new(matrix(rows), &parse_slope(theta).unwrap(), count).unwrap()
}

/// The other way: work out the image as a number, and expand that.
fn directly([[a, c], [d, b]]: [[i64; 2]; 2], theta: &str, count: usize) -> Expansion {
    Expansion::new(
        &parse_slope(&format!("({a}*({theta})+{c})/({d}*({theta})+{b})")).unwrap(),
        count,
    )
    .unwrap()
}

/// From `contfrac` of PARI/GP 2.15.
#[test]
fn images_of_known_numbers() {
    for (rows, theta, terms) in [
        ([[1, 1], [0, 2]], "sqrt(2)", &[1, 4, 1, 4, 1, 4, 1, 4][..]),
        ([[2, 0], [0, 1]], "e", &[5, 2, 3, 2, 3, 1, 2, 1, 3, 4, 3, 1, 4, 1]),
        ([[5, 1], [2, 3]], "pi", &[1, 1, 3, 1, 208, 1, 21, 1, 1, 2]),
    ] {
        assert_eq!(
            run(rows, theta, terms.len()).image(),
            terms.iter().map(|&term| BigInt::from(term)).collect::<Vec<_>>()
        );
    }
}

#[test]
fn huge_terms_and_indices() {
    let n = 10_i64.pow(18);
    for rows in [
        [[n, 0], [0, 1]],
        [[1, 0], [0, n]],
        [[n, n - 1], [n - 1, n - 1]],
        [[999_999_937, 0], [1, 1_000_000_007]],
        [[2, 0], [0, 1]],
    ] {
        for theta in ["10^18+sqrt(2)", "1/(10^400+1)", "phi", "pi", "sqrt(10^18-1)"] {
            assert_eq!(
                run(rows, theta, 30).image(),
                directly(rows, theta, 30).terms(),
                "{rows:?} {theta}"
            );
        }
    }
}

#[test]
fn refusals_say_why() {
    for (rows, theta, cause) in [
        ([[2, 0], [0, 1]], "0", "θ > 0"),
        ([[2, 0], [0, 1]], "-pi", "θ > 0"),
        ([[2, -1], [0, 1]], "2", "negative entry"),
        ([[0, 1], [1, 0]], "2", "negative determinant"),
        ([[2, 2], [1, 1]], "2", "determinant 0"),
        ([[1 << 40, 0], [0, 1 << 40]], "2", "limit"),
    ] {
        let error = Transduction::new(matrix(rows), &parse_slope(theta).unwrap(), 5).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

fn starts() -> impl Strategy<Value = [[i64; 2]; 2]> {
    let rows = prop::array::uniform2(prop::array::uniform2(0..8_i64));
    rows.prop_filter("a positive determinant", |[[a, c], [d, b]]| a * b > c * d)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_image_of_a_surd(rows in starts(), p in 0..40, root in 2..3000, q in 1..30, count in 1..30_usize) {
        let theta = format!("({p}+sqrt({root}))/{q}");
        prop_assert_eq!(run(rows, &theta, count).image().to_vec(), directly(rows, &theta, count).terms().to_vec());
    }

    #[test]
    fn a_rational_ends(rows in starts(), p in 1..60, q in 1..60, count in 1..9_usize) {
        let theta = format!("{p}/{q}");
        let (work, expected) = (run(rows, &theta, count), directly(rows, &theta, count));
        prop_assert_eq!((work.image(), work.is_complete()), (expected.terms(), expected.is_complete()));
    }

    #[test]
    fn the_states_are_those_of_a_run_letter_by_letter(rows in starts(), p in 1..900, q in 1..300) {
        let theta = format!("{p}/{q}");
        let terms = Expansion::new(&parse_slope(&theta).unwrap(), 99).unwrap();
        let letters = terms.terms().iter().enumerate().flat_map(|(k, term)| vec![Some(k % 2); term.try_into().unwrap()]);
        let ([[mut a, mut c], [mut d, mut b]], mut visited) = (rows, BTreeSet::new());
        for letter in [None].into_iter().chain(letters) {
            match letter { Some(0) => (c, b) = (c + a, b + d), Some(_) => (a, d) = (a + c, d + b), None => {} }
            while (a >= d && c >= b) || (d >= a && b >= c) {
                if a >= d && c >= b { (a, c) = (a - d, c - b); } else { (d, b) = (d - a, b - c); }
            }
            if a.min(b) > c.max(d) { visited.insert(matrix([[a, c], [d, b]])); }
        }
        prop_assert_eq!(run(rows, &theta, 99).states().into_iter().map(Matrix::from).collect::<BTreeSet<_>>(), visited);
    }
}

/// The first is from Sage's `apply_homography`, and the others from `contfrac` of PARI/GP 2.15.
#[test]
fn any_invertible_matrix_applies_to_any_number() {
    let image = |rows, theta: &str| {
        sailbasis::math::Image::new(matrix(rows), &parse_slope(theta).unwrap(), 5)
    };
    let n = 10_i64.pow(18);
    for (rows, theta, terms, is_complete) in [
        ([[35, -27], [12, -5]], "pi", &[2, 1, 1, 6, 3][..], false),
        ([[0, 1], [1, 0]], "sqrt(2)", &[0, 1, 2, 2, 2], false),
        ([[2, 0], [0, 1]], "-e", &[-6, 1, 1, 3, 2], false),
        ([[1, 1], [0, 2]], "0", &[0, 2], true),
        ([[-1, 0], [0, 3]], "7", &[-3, 1, 2], true),
        ([[n, 0], [0, n]], "phi", &[1; 5], false),
    ] {
        let image = image(rows, theta).unwrap();
        let terms: Vec<BigInt> = terms.iter().map(|&term| term.into()).collect();
        assert_eq!((image.terms(), image.is_complete()), (&terms[..], is_complete), "{theta}");
        assert!(image.machine().is_err());
    }
    assert!(image([[2, 0], [0, 1]], "e").unwrap().machine().is_ok());
    for (rows, theta, cause) in
        [([[1, 0], [2, -1]], "1/2", "∞"), ([[2, 4], [1, 2]], "pi", "determinant 0")]
    {
        assert!(image(rows, theta).unwrap_err().to_string().contains(cause));
    }
}
