use sailbasis::math::{Lattice, Shape, Sublattices, Vector};

use crate::{LIMIT, index};

/// From PARI/GP 2.15.
#[test]
fn forms_of_known_lattices() {
    for (hermite, expected, shape) in [
        ([13, 5, 1], [13, 0, 13], Shape::Square),
        ([4, 0, 3], [9, 0, 16], Shape::Rectangular),
        ([6, 2, 2], [8, 8, 20], Shape::Centred),
        ([7, 5, 1], [5, -2, 10], Shape::Oblique),
        (
            [LIMIT, 381_966_011_250_105_151, 1],
            [498_323_700_065_109_778, 388_751_557_798_130_884, 2_082_545_829_722_777_138],
            Shape::Oblique,
        ),
        ([LIMIT, 0, 1], [1, 0, 10_i128.pow(36)], Shape::Rectangular),
    ] {
        let form = Lattice::try_from(hermite).unwrap().form();
        assert_eq!(([form.a, form.b, form.c], form.shape()), (expected, shape));
    }
}

#[test]
fn forms_agree_with_a_search_for_the_shortest_vectors() {
    for n in 1..=36_i64 {
        for lattice in &Sublattices::new(index(n.unsigned_abs())) {
            let near = (-n..=n).flat_map(|x: i64| (-n..=n).map(move |y| Vector::new(x, y)));
            let points: Vec<_> =
                near.filter(|&p| p != Vector::ZERO && lattice.contains(p)).collect();
            let norm = |p: &Vector| i128::from(p.x * p.x + p.y * p.y);
            let shortest = *points.iter().min_by_key(|p| norm(p)).unwrap();
            let next = points.iter().filter(|&&p| shortest.cross(p) != 0).map(norm).min().unwrap();
            let (form, [p, q]) = (lattice.form(), lattice.shortest_basis());
            assert_eq!((form.a, form.c, p.cross(q)), (norm(&shortest), next, n.into()));
            assert!(-form.a < form.b && form.b <= form.a && (form.a < form.c || form.b >= 0));
            assert!(
                lattice.contains(p)
                    && lattice.contains(q)
                    && 4 * form.a * form.c - form.b * form.b == (4 * n * n).into()
            );
        }
    }
}
