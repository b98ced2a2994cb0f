//! A refusal offers a way on.

use super::lattice;
use crate::notation::{ParseError, Reading, read_index, read_matrix, read_range, read_slope};

fn offers<T>(read: Result<Reading<T>, ParseError>) -> Vec<String> {
    read.err().expect("it is refused").offers().to_vec()
}

#[test]
fn a_likely_reading_is_shown_in_the_plain_form() {
    let error = read_matrix("a=5 b=2 c=1 d=3").unwrap_err();
    assert!(error.to_string().ends_with("Did you mean “[5 2; 1 3]”?"), "{error}");
    assert_eq!(offers(lattice("rows [5 2) and (1 3]", false)), ["[5 2; 1 3]"]);
    assert_eq!(offers(lattice("13 9 1", false)), ["w = 13, s = 9, h = 1"]);
    assert_eq!(offers(read_index("360 lattices")), ["360"]);
    assert_eq!(offers(read_index("n = 1.000")), ["n = 1000", "n = 1"]);
    assert_eq!(offers(read_range("1 ≤ n ≤ 10")), ["1..10"]);
    assert_eq!(offers(read_range("10-20")), ["10..20"]);
    assert_eq!(offers(read_slope("6/2(1+2)")), ["6/2*(1+2)", "6/(2*(1+2))"]);
    assert_eq!(offers(read_slope("[3; 7, 15, …]")), ["[3; 7, 15]"]);
    assert_eq!(offers(read_slope("7/3 = [3, 2, 2]")), ["7/3"]);
}

#[test]
fn nothing_is_offered_where_the_rest_may_act_on_the_numbers() {
    for text in [
        "inv([5 2;1 3])",
        "[5 2;1 3]^2",
        "Gram matrix\n5 2\n2 3",
        "A*[5 2;1 3]",
        ",2\n1,3",
        "NaN,NaN\n5,2\n1,3",
    ] {
        assert!(offers(lattice(text, false)).is_empty(), "{text}");
    }
    assert!(offers(read_range("range(1, 61)")).is_empty());
    for text in ["sin(2)", "7#", "n² = 144", "0", "5%"] {
        assert!(offers(read_index(text)).is_empty(), "{text}");
    }
}
