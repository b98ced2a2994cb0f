use num_bigint::BigInt;
use sailbasis::{
    math::{Expansion, Lattice, Period},
    notation::parse_slope,
};

use crate::naive;

fn expand(theta: &str, terms: usize) -> Expansion {
    Expansion::new(&parse_slope(theta).unwrap(), terms).unwrap()
}

fn small(numbers: &[BigInt]) -> Vec<i64> {
    numbers.iter().map(|x| x.try_into().unwrap()).collect()
}

fn corners(expansion: &Expansion) -> Vec<[i64; 2]> {
    expansion.corners().iter().map(|c| [&c.x, &c.y].map(|x| x.try_into().unwrap())).collect()
}

/// From `contfrac` of PARI/GP 2.15 at 3,000 digits: the sum and the last five of 1,000 terms.
#[test]
fn a_thousand_terms() {
    for (theta, sum, last) in [
        ("pi", 28108, [1, 2, 27, 6, 2]),
        ("e", 111_890, [664, 1, 1, 666, 1]),
        ("(1+sqrt(13))/3", 2000, [1, 1, 1, 6, 1]),
    ] {
        let terms = small(expand(theta, 1000).terms());
        assert_eq!((terms.iter().sum::<i64>(), &terms[995..]), (sum, &last[..]), "{theta}");
    }
    assert!(Expansion::new(&parse_slope("pi").unwrap(), 1001).is_err());
}

#[test]
fn surds_have_their_periods() {
    for (theta, terms, start, length) in [
        ("sqrt(2)", &[1, 2, 2, 2][..], 1, 1),
        ("phi", &[1, 1, 1], 0, 1),
        ("1/sqrt(7)", &[0, 2, 1, 1, 1, 4, 1], 2, 4),
        ("3 − √2", &[1, 1, 1, 2, 2], 3, 1),
        ("sqrt(8)/2", &[1, 2, 2], 1, 1),
    ] {
        let expansion = expand(theta, terms.len());
        assert_eq!(
            (&small(expansion.terms())[..], expansion.period()),
            (terms, Some(Period { start, length })),
            "{theta}"
        );
    }
}

#[test]
fn decimals_are_read_exactly() {
    let expansion = expand("1.414", 50);
    let last = expansion.convergents().last().unwrap();
    assert_eq!(
        (small(&[last.p.clone(), last.q.clone()]), expansion.is_complete()),
        (vec![707, 500], true)
    );
    assert_eq!(expand("0.1000000000000000000000001", 9).terms()[1], 9.into());
    assert_eq!(parse_slope("sqrt(9/4)"), parse_slope("1.5"));
}

#[test]
fn corners_of_rationals_agree_with_a_plain_convex_hull() {
    for (p, q) in
        (1..=14).flat_map(|p| (1..=14).map(move |q| (p, q))).filter(|&(p, q)| naive::gcd(p, q) == 1)
    {
        let box_ = (-20..=20).flat_map(|x| (0..=20).map(move |y| [x, y]));
        let cone: Vec<_> = box_
            .filter(|&[x, y]| q * y >= p * x && q * x + p * y >= 0 && [x, y] != [0, 0])
            .collect();
        let expected = naive::march(&cone, [q, p], [-p, q], true);
        let theta = format!("{p}/{q}");
        assert_eq!(corners(&expand(&theta, 20)), expected, "{theta}");
        // Turned and scaled, it is the sail of the linked sublattice.
        let lattice: Lattice = parse_slope(&theta).unwrap().lattice().unwrap().unwrap();
        let turned: Vec<_> =
            expected.iter().map(|&[x, y]| [q * x + p * y, q * y - p * x]).collect();
        assert_eq!(lattice.sail().corners().map(Into::into).collect::<Vec<[i64; 2]>>(), turned);
    }
}

#[test]
fn corners_of_irrationals_agree_with_a_plain_convex_hull() {
    assert_eq!(
        corners(&expand("sqrt(2)", 6)),
        [[70, 99], [12, 17], [2, 3], [0, 1], [-1, 1], [-7, 5], [-41, 29]]
    );
    let (root, e, pi) = (f64::sqrt, std::f64::consts::E, std::f64::consts::PI);
    for (theta, value, terms) in [
        ("sqrt(2)", root(2.0), 6),
        ("1/sqrt(7)", 1.0 / root(7.0), 6),
        ("e", e, 7),
        ("pi", pi, 2),
        ("phi", 0.5 + root(1.25), 9),
    ] {
        let box_ = (-120..=120).flat_map(|x| (1..=120).map(move |y| (x, y)));
        let cone = box_.filter(|&(x, y)| {
            f64::from(y) > value * f64::from(x) && f64::from(x) + value * f64::from(y) > 0.0
        });
        let cone: Vec<_> = cone.map(|(x, y)| [x.into(), y.into()]).collect();
        let found = corners(&expand(theta, terms));
        assert_eq!(found, naive::march(&cone, found[0], found[found.len() - 1], true), "{theta}");
    }
}

/// From `contfrac` of PARI/GP 2.15.
#[test]
fn any_real_number() {
    let cases: [(&[&str], &[i64]); 11] = [
        (&["0", "0.0", "log(1)"], &[0]),
        (&["-7/3", "−2.(3)", "[-3; 1, 2]", "cbrt(-343/27)"], &[-3, 1, 2]),
        (&["(sqrt(13)-5)/2"], &[-1, 3, 3, 3]),
        (
            &["pi/4", r"\pi/4", "Pi/4", r"\frac{\pi}{4}", "0.25π"],
            &[0, 1, 3, 1, 1, 1, 15, 2, 72, 1, 9, 1],
        ),
        (&["2^(1/3)", "cbrt(2)", r"\sqrt[3]{2}", "∛2"], &[1, 3, 1, 5, 1, 1, 4, 1, 1, 8, 1, 14]),
        (
            &[
                "log(3)/log(2)",
                "log2(3)",
                "Log[2,3]",
                "log(3, 2)",
                r"\log_2 3",
                "log₂3",
                r"\ln 3/\ln 2",
            ],
            &[1, 1, 1, 2, 2, 3, 1, 5, 2, 23, 2, 2],
        ),
        (&["sqrt(2)+sqrt(3)"], &[3, 6, 1, 5, 7, 1, 1, 4, 1, 38, 43, 1]),
        (&["e^2", "exp(2)", "E**2", "e²"], &[7, 2, 1, 1, 3, 18, 5, 1, 1, 6, 30, 8]),
        (&["[1; 2, 2, 2]", "[1, 2, 2, 2]"], &[1, 2, 2, 2]),
        (&["0.(3)", r"0.\overline{3}", "0.3(3)"], &[0, 3]),
        (&["2pi"], &[6, 3, 1, 1, 7, 2, 146]),
    ];
    for (spellings, terms) in cases {
        for theta in spellings {
            assert_eq!(small(expand(theta, terms.len()).terms()), terms, "{theta}");
        }
    }
}

#[test]
fn surds_stay_exact_however_they_are_written() {
    for (one, other) in [
        ("2^(1/2)", "sqrt(2)"),
        ("4^0.25", "sqrt(2)"),
        ("[1; (2)]", "sqrt(2)"),
        ("sqrt(2)*sqrt(3)", "sqrt(6)"),
        (r"\frac{1+\sqrt{5}}{2}", "phi"),
        ("golden_ratio", "phi"),
        ("[(1)]", "phi"),
        ("[(1; 1, 1, 6, 1)]", "(1+sqrt(13))/3"),
        ("[-1; (3)]", "(sqrt(13)-5)/2"),
    ] {
        assert_eq!(parse_slope(one), parse_slope(other), "{one}");
        assert!(expand(one, 5).period().is_some());
    }
}

/// From PARI/GP 2.15 at 4,000 digits: the sum of 1,000 terms modulo 1000003, and the last five.
#[test]
fn a_thousand_proven_terms() {
    for (theta, sum, last) in [
        ("log2(3)", 13793, [2, 5, 1, 12, 1]),
        ("e^2", 360_801, [2394, 599, 1, 1, 600]),
        ("2^(1/3)", 19724, [2, 1, 1, 1, 1]),
        ("-pi^e/10^30", 985_468, [2, 1, 1, 18, 1]),
        ("exp(pi*sqrt(163))", 311_483, [2, 1, 5, 1, 6]),
        ("log(log(10))", 18000, [8, 1, 1187, 1, 8]),
    ] {
        let expansion = expand(theta, 1000);
        assert_eq!(
            (
                expansion.terms().iter().sum::<BigInt>() % 1_000_003,
                small(&expansion.terms()[995..])
            ),
            (sum.into(), last.to_vec()),
            "{theta}"
        );
    }
}

#[test]
fn a_hidden_rational_gives_no_wrong_term() {
    let expansion = expand("log(32)/log(4)", 10);
    assert!(
        expansion.is_unsettled() && !expansion.is_complete() && small(expansion.terms()) == [2]
    );
}

#[test]
fn corners_of_negative_slopes_agree_with_a_plain_convex_hull() {
    for (p, q) in
        (-9..=0).flat_map(|p| (1..=9).map(move |q| (p, q))).filter(|&(p, q)| naive::gcd(p, q) == 1)
    {
        let near = (-12..=12).flat_map(|x| (-12..=12).map(move |y| [x, y]));
        let cone: Vec<_> = near
            .filter(|&[x, y]| q * y >= p * x && q * x + p * y >= 0 && [x, y] != [0, 0])
            .collect();
        assert_eq!(
            corners(&expand(&format!("{p}/{q}"), 20)),
            naive::march(&cone, [q, p], [-p, q], true),
            "{p}/{q}"
        );
    }
}

/// Each identity was checked with PARI/GP 2.15 at 100 digits.
#[test]
fn square_roots_that_cancel_are_exact() {
    for (disguise, plain) in [
        ("(sqrt(2)+sqrt(3))^2 - 2*sqrt(6)", "5"),
        ("(sqrt(2)+sqrt(3))*(sqrt(3)-sqrt(2))", "1"),
        ("1/(sqrt(2)+sqrt(3)) + sqrt(2)", "sqrt(3)"),
        ("12/(sqrt(2)+sqrt(3)+sqrt(5)) - 3*sqrt(2) - 2*sqrt(3)", "-sqrt(30)"),
        ("(sqrt(6)+sqrt(10)+sqrt(15))/(sqrt(24)+sqrt(40)+sqrt(60))", "1/2"),
        ("sqrt(5+2*sqrt(6)) - sqrt(2)", "sqrt(3)"),
        ("sqrt(3-2*sqrt(2))", "sqrt(2)-1"),
        ("sqrt(2*10^40)", "10^20*sqrt(2)"),
        ("sqrt(10^20+1)*sqrt(4*10^20+4)", "2*10^20+2"),
    ] {
        assert_eq!(parse_slope(disguise).unwrap(), parse_slope(plain).unwrap(), "{disguise}");
    }
    assert_eq!(expand("sqrt(10^20+1)", 3).period(), Some(Period { start: 1, length: 1 }));
    assert_eq!(small(expand("cbrt(-pi)", 8).terms()), [-2, 1, 1, 6, 1, 1, 3, 1]);
}

/// The lengths are those that the integer recurrence gives in PARI/GP 2.15.
#[test]
fn long_periods_are_found_up_to_their_limit() {
    for (theta, length) in [
        ("sqrt(999999999899)", 749_106),
        ("sqrt(1000099)", 2174),
        ("sqrt(9999991)", 8096),
        ("sqrt(10^80+2)", 2),
    ] {
        assert_eq!(expand(theta, 3).period(), Some(Period { start: 1, length }), "{theta}");
    }
    let past = expand("sqrt(999999999989)", 3);
    assert!(past.is_periodic() && past.period().is_none());
    assert!(!expand("pi", 3).is_periodic() && !expand("22/7", 3).is_periodic());
}

#[test]
fn a_period_is_the_shortest_and_earliest_that_the_terms_have() {
    for (a, d, c) in (-7..8)
        .flat_map(|a| [2, 13, 19].into_iter().flat_map(move |d| (-6..7).map(move |c| (a, d, c))))
    {
        if c != 0 {
            let expansion = expand(&format!("({a}+sqrt({d}))/({c})"), 200);
            let terms = expansion.terms();
            let repeats = |start: usize, length: usize| {
                (start..200 - length).all(|k| terms[k] == terms[k + length])
            };
            let length = (1..80).find(|&length| repeats(20, length)).unwrap();
            let start = (0..20).find(|&start| repeats(start, length)).unwrap();
            assert_eq!(expansion.period(), Some(Period { start, length }), "{a} {d} {c}");
        }
    }
}

fn neighbours(
    theta: &str,
    bound: impl Into<BigInt>,
) -> Result<[String; 3], sailbasis::math::Error> {
    let near = sailbasis::math::Neighbours::new(&parse_slope(theta).unwrap(), &bound.into())?;
    Ok([near.closest(), near.below(), near.above()].map(|near| format!("{}/{}", near.p, near.q)))
}

/// From Python's `Fraction.limit_denominator`.
#[test]
fn the_closest_fraction_under_a_bound() {
    for (bound, closest) in
        [(6, "19/6"), (56, "22/7"), (57, "179/57"), (100, "311/99"), (16604, "52163/16604")]
    {
        assert_eq!(neighbours("pi", bound).unwrap()[0], closest);
    }
    let ten = BigInt::from(10);
    assert!(neighbours("pi", ten.pow(500)).is_ok());
    for (theta, bound, cause) in [
        ("pi", ten.pow(600), "1000 terms"),
        ("pi", 0.into(), "at least 1"),
        ("log(8)/log(4)", ten, "settles"),
    ] {
        assert!(neighbours(theta, bound).unwrap_err().to_string().contains(cause), "{theta}");
    }
}

#[test]
fn neighbours_agree_with_trying_every_denominator() {
    for (p, q) in (-30..30_i64).flat_map(|p| (1..14_i64).map(move |q| (p, q))) {
        for bound in 1..15 {
            let all = || (1..=bound).flat_map(|y| [0, 1].map(|up| ((p * y).div_euclid(q) + up, y)));
            // The error in units of 1/(q · 14!).
            let error = |&(x, y): &(i64, i64)| (x * q - p * y) * (87_178_291_200 / y);
            let best = |sign: i64| {
                let side = all().filter(|near| sign * error(near) >= 0);
                let (x, y) = side.min_by_key(|near| (error(near).abs(), near.1, near.0)).unwrap();
                format!("{x}/{y}")
            };
            assert_eq!(
                neighbours(&format!("{p}/{q}"), bound).unwrap(),
                [0, -1, 1].map(best),
                "{p}/{q} {bound}"
            );
        }
    }
}
