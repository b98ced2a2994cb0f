//! Operators, text, order, iterators and serde on the value types.

use proptest::prelude::*;
use sailbasis::math::{Matrix, Vector};

use crate::{LIMIT, matrix, naive, seeded};

#[test]
fn vectors_add_and_scale() {
    let (u, v) = (Vector::new(5, 1), Vector::new(2, 3));
    assert_eq!(
        [u + v, u - v, -u, 2 * v, v * -1].map(<[i64; 2]>::from),
        [[7, 4], [3, -2], [-5, -1], [4, 6], [-2, -3]]
    );
    let basis = matrix([[5, 1], [2, 3]]);
    assert_eq!(Vector::new(3, -1) * basis, Vector::new(13, 0));
    assert_eq!(basis * Vector::new(3, -1), Vector::new(14, 3));
    assert_eq!(-basis, matrix([[-5, -1], [-2, -3]]));
}

#[test]
#[should_panic = "overflow"]
fn a_vector_never_wraps_around() {
    let _ = Vector::new(i64::MAX, 0) + Vector::new(1, 0);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_product_is_exact_or_refused(entries: [[[i32; 2]; 2]; 2]) {
        let [p, q] = entries.map(|rows| matrix(rows.map(|row| row.map(i64::from))));
        let wide = |m: Matrix| m.entries().map(|row| row.map(i128::from));
        let expected = naive::product(wide(p), wide(q));
        let fits = expected.as_flattened().iter().all(|entry| entry.abs() <= LIMIT.into());
        prop_assert_eq!(p.checked_mul(q).map(wide), fits.then_some(expected));
        prop_assert_eq!(p * Matrix::IDENTITY, p);
    }
}
