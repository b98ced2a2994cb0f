//! `gaussian --verdict`, against the definitions and a brute force.

use num_bigint::BigInt;
use num_complex::Complex;
use serde_json::{Value, json};

use crate::run;

fn verdict(x: i64, y: i64) -> Value {
    serde_json::from_str(&run(&format!("gaussian {x}{y:+}i --verdict --format json"))).unwrap()
}

/// `3+19i`, `-i` or `5`.
fn read(cell: &Value) -> Complex<BigInt> {
    let cell = cell.as_str().unwrap();
    let Some(cell) = cell.strip_suffix('i') else {
        return Complex::from(cell.parse::<BigInt>().unwrap());
    };
    let (re, im) = cell.split_at(cell.rfind(['+', '-']).unwrap_or(0));
    let im = if im.ends_with(char::is_numeric) { im.to_owned() } else { format!("{im}1") };
    Complex::new(re.parse().unwrap_or_default(), im.parse().unwrap())
}

#[test]
fn every_witness_is_a_solution_whose_discriminant_is_no_square() {
    let (mut rng, limit) = (fastrand::Rng::with_seed(20), 10_i64.pow(18));
    let small = (0..=6).flat_map(|x| (0..=6).map(move |y| [x, y]));
    let random: Vec<[i64; 2]> =
        (0..80).map(|_| [(); 2].map(|()| rng.i64(-limit..=limit) >> rng.u8(..58))).collect();
    let corners = [[limit, limit], [-limit, limit], [0, -limit], [limit, -1]];
    for [x, y] in small.chain(random).chain(corners) {
        let (verdict, z) = (verdict(x, y), Complex::new(BigInt::from(x), BigInt::from(y)));
        let is_among = |norms: &[u8]| norms.iter().any(|&norm| z.norm_sqr() == norm.into());
        assert_eq!(verdict["finite"], is_among(&[0, 2, 5]), "{z}");
        assert_eq!(verdict["witness"].is_null(), is_among(&[0, 1, 2, 5]), "{z}");
        let Some(cells) = verdict["witness"].as_array() else { continue };
        let [a, b, c, d] = [0, 1, 2, 3].map(|k| read(&cells[k]));
        assert_eq!(&a * &b + &c * &d, z);
        let [a, b, c, d] = [a, b, c, d].map(|x| x.norm_sqr());
        assert!((&a).min(&b) > (&c).max(&d), "{z}");
        let discriminant: BigInt = 4 * z.norm_sqr() - (a + b - c - d).pow(2);
        assert!(discriminant > BigInt::ZERO && discriminant.sqrt().pow(2) != discriminant, "{z}");
    }
    assert_eq!(verdict(100, 1)["witness"], json!(["2-85i", "14+85i", "1-85i", "-13-84i"]));
}

#[test]
fn the_finite_counts_agree_with_a_brute_force_far_past_their_bound() {
    let disc: Vec<Complex<i64>> =
        (-7..=7).flat_map(|x| (-7..=7).map(move |y| Complex::new(x, y))).collect();
    let mut products = std::collections::HashMap::<Complex<i64>, Vec<[i64; 2]>>::new();
    for (a, b) in disc.iter().flat_map(|a| disc.iter().map(move |b| (a, b))) {
        products
            .entry(a * b)
            .or_default()
            .push([a.norm_sqr().min(b.norm_sqr()), a.norm_sqr().max(b.norm_sqr())]);
    }
    for (x, y, known) in [(0, 0, 0), (1, 1, 8), (-1, 1, 8), (2, 1, 120), (1, -2, 120)] {
        let pairs = products
            .iter()
            .filter_map(|(ab, large)| Some((large, products.get(&(Complex::new(x, y) - ab))?)));
        let count: usize = pairs
            .map(|(large, small)| {
                large
                    .iter()
                    .map(|one| small.iter().filter(|other| one[0] > other[1]).count())
                    .sum::<usize>()
            })
            .sum();
        assert_eq!(
            (count, verdict(x, y)),
            (known, json!({"finite": true, "count": known, "witness": null}))
        );
    }
}

#[test]
fn a_family_falls_back_on_the_formula() {
    let rows = run("gaussian 7+4i --max-norm 1 --family --limit 2 --format csv");
    assert!(rows.starts_with("a,b,c,d\n4,4+i,3,-3\n") && rows.lines().count() == 3, "{rows}");
}
