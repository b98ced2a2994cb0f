//! Operators, text, order, iterators and serde on the value types.

use proptest::prelude::*;
use sailbasis::math::{
    BigInt, Counts, Dimension, Expansion, Filter, Index, IndexRange, LargerMatrix, Lattice, Matrix,
    ReducedMatrix, Slope, Sublattices, Vector,
};
use serde_json::{from_value, json, to_value};

use crate::{LIMIT, index, matrix, naive, seeded};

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

#[track_caller]
fn round_trip<T: std::str::FromStr<Err: std::fmt::Debug> + std::fmt::Display>(text: &str) {
    assert_eq!(text.parse::<T>().unwrap().to_string(), text);
}

#[test]
fn text_parses_back() {
    round_trip::<Vector>("(-5, 1)");
    round_trip::<Matrix>("[5 -1; -2 3]");
    round_trip::<ReducedMatrix>("[5 1; 2 3]");
    round_trip::<LargerMatrix>("[5 3 2; 1 2 3]");
    round_trip::<Lattice>("ℤ(13, 0) + ℤ(5, 1)");
    round_trip::<IndexRange>("3..100");
    round_trip::<Dimension>("4");
    assert_eq!(index(720).factors().to_string(), "2^4 * 3^2 * 5");
    assert_eq!(index(720).factors().to_string().parse(), Ok(index(720)));
    assert_eq!(format!("{:>8}|", Vector::new(1, 2)), "  (1, 2)|");
    let pi = Expansion::new(&"pi".parse::<Slope>().unwrap(), 4).unwrap();
    assert_eq!(pi.convergents()[3].to_string(), "355/113");
    assert_eq!(pi.terms()[1], BigInt::from(7));
    assert!("[1 2; 3 4]".parse::<ReducedMatrix>().is_err() && "1 2 3".parse::<Vector>().is_err());
}

#[test]
fn an_error_tells_its_position() {
    let error = "1 2\n3 x".parse::<Matrix>().unwrap_err();
    let position = error.position().unwrap();
    assert_eq!((position.line, position.character), (Some(2), 3));
    assert_eq!(format!("{} (line 2, character 3)", error.cause()), error.to_string());
    assert_eq!("0".parse::<Index>().unwrap_err().position(), None);
}

#[test]
fn iterators_give_everything_in_order() {
    let range: IndexRange = "1..24".parse().unwrap();
    let mut lattices = Vec::new();
    for n in range.indices() {
        let all = Sublattices::new(n);
        lattices.extend(&all);
        assert!(all.lattices(Filter::Bad).map(Lattice::diagonal_form).is_sorted());
        let found = all.matrices().map(ReducedMatrix::solution).map(|s| [s.a, s.b, s.c, s.d]);
        assert_eq!(naive::solutions(n.get().cast_signed(), -1), found.collect());
    }
    // σ(1) + … + σ(24), from OEIS A024916.
    assert_eq!(lattices.len(), 491);
    assert!(lattices.is_sorted_by(|one, other| one < other));
    for lattice in lattices {
        let points: Vec<[i64; 2]> = lattice.sail().points().map(Into::into).collect();
        assert_eq!(points, naive::sail(<[u64; 3]>::from(lattice).map(u64::cast_signed), false));
    }
}

#[test]
fn a_huge_list_is_not_walked() {
    let all = Sublattices::new(index(LIMIT));
    assert_eq!(all.iter().last(), Lattice::new(LIMIT, LIMIT - 1, 1).ok());
    assert_eq!(all.iter().nth(4_000_000_000), all.get(Filter::All, 4_000_000_000));
}

#[test]
fn serde_checks_what_it_reads() {
    let lattice = Lattice::new(13, 5, 1).unwrap();
    assert_eq!(to_value(lattice.kind()).unwrap(), json!({"good": [[5, 1], [2, 3]]}));
    assert_eq!(
        to_value(lattice.sail()).unwrap()[0],
        json!({"start": [13, 0], "step": [-8, 1], "length": 1})
    );
    assert_eq!(
        to_value(Counts::of(index(12))).unwrap(),
        json!({"lattices": 28, "reduced": 19, "coprime": 16})
    );
    assert_eq!(from_value(json!([[5, 1], [2, 3]])).ok(), lattice.kind().reduced());
    assert!(from_value::<ReducedMatrix>(json!([[1, 5], [2, 3]])).is_err());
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

#[test]
fn an_expansion_is_checked_when_it_is_read() {
    use sailbasis::{math::Expansion, notation::parse_slope};
    use serde_json::{Value, from_value, json};
    let stored = |theta, count| json!(Expansion::new(&parse_slope(theta).unwrap(), count).unwrap());
    for theta in ["sqrt(2)", "-pi", "0", "-1", "355/113", "log(3)/log(2)", "10^30+phi"] {
        for count in [1, 5, 1000] {
            assert_eq!(
                json!(from_value::<Expansion>(stored(theta, count)).unwrap()),
                stored(theta, count)
            );
        }
    }
    let other = stored("e", 5);
    for (key, value) in [
        ("shown", json!(99)),
        ("shown", json!(0)),
        ("terms", json!([])),
        ("convergents", other["convergents"].clone()),
        ("mirror", other),
        ("period", json!({"start": 1, "length": 0})),
    ] {
        let mut damaged: Value = stored("sqrt(2)", 5);
        damaged[key] = value;
        assert!(from_value::<Expansion>(damaged).is_err(), "{key}");
    }
}
