use std::collections::{BTreeSet, HashSet};

use proptest::prelude::*;
use sailbasis::math::{
    Dimension, Gaussian, GaussianSearch, GaussianSolution, LargerMatrix, Plus, Progress, Quadruple,
};

use crate::{index, naive, seeded};

fn plus_count(n: u64) -> u64 {
    Plus::new(index(n)).unwrap().count(&Progress::default()).unwrap()
}

#[test]
fn ab_plus_cd_agrees_with_a_four_fold_loop() {
    for n in 1..=45 {
        let mut found: Vec<_> = Plus::new(index(n))
            .unwrap()
            .solutions()
            .map(|Quadruple { a, b, c, d }| [a, b, c, d])
            .collect();
        found.sort_unstable();
        assert_eq!(found, Vec::from_iter(naive::solutions(n.cast_signed(), 1)));
    }
    // OEIS A368207, and an exhaustive search for 1000.
    let terms = [
        1, 2, 2, 5, 3, 8, 4, 8, 9, 9, 6, 18, 7, 12, 14, 19, 9, 20, 10, 27, 16, 18, 12, 34, 20, 21,
        20, 30, 15, 44,
    ];
    assert_eq!((1..=30).map(plus_count).collect::<Vec<_>>(), terms);
    assert_eq!(plus_count(1000), 1190);
    assert!(Plus::new(index(10_000_001)).is_err());
}

#[test]
fn an_odd_prime_has_half_of_p_plus_one_solutions() {
    for p in (3..300_u64).filter(|p| (2..*p).all(|d| p % d != 0)).chain([100_003, 100_049]) {
        assert_eq!(plus_count(p), p.div_ceil(2));
        let fixed = Plus::new(index(p)).unwrap().fixed_point();
        assert_eq!(fixed.map(|s| s.a * s.a + s.c * s.c), (p % 4 == 1).then_some(p));
    }
}

fn sublattices(n: u64, d: u64) -> String {
    Dimension::new(d).unwrap().sublattices(&index(n).factors()).to_string()
}

#[test]
fn higher_dimensions() {
    /// Hermite forms: the last diagonal entry k has k^(d−1) choices of entries beside it.
    fn hermite_forms(n: u64, d: u32) -> u64 {
        if d == 1 {
            1
        } else {
            (1..=n)
                .filter(|&k| n.is_multiple_of(k))
                .map(|k| k.pow(d - 1) * hermite_forms(n / k, d - 1))
                .sum()
        }
    }
    for (n, d) in (1..=40).flat_map(|n| (1..=5).map(move |d| (n, d))) {
        assert_eq!(sublattices(n, d.into()), hermite_forms(n, d).to_string());
    }
    // From PARI/GP 2.15.
    assert_eq!([1, 2, 3, 4, 5, 6].map(|n| sublattices(n, 3)), ["1", "7", "13", "35", "31", "91"]);
    assert_eq!(sublattices(12, 4), "6200");
    assert_eq!(
        sublattices(1_000_000, 10),
        "4474774246827041607677084855755885182432685057693388731"
    );
}

#[test]
fn the_families_of_larger_matrices() {
    for x in (0..40).chain([10_u64.pow(17)]) {
        let square = LargerMatrix::new(vec![
            vec![4 + x, 2 + x, 1 + x],
            vec![x, 1 + x, 3 + x],
            vec![1 + x, 1 + x, 2 + x],
        ])
        .unwrap();
        assert_eq!((square.subtractions(), square.determinant()), (vec![], Some(1.into())));
        let wide = LargerMatrix::new(vec![vec![x + 5, 3, 2], vec![1, 2, 3]]).unwrap();
        assert_eq!(
            (wide.subtractions(), wide.column_index()),
            (vec![], Some(if x % 5 == 4 { 5 } else { 1 }.into()))
        );
    }
    assert!(
        LargerMatrix::new(vec![vec![1; 9]]).is_err()
            && LargerMatrix::new(vec![vec![1, 2], vec![3]]).is_err()
    );
}

fn solutions(z: Gaussian, bound: u64) -> HashSet<GaussianSolution> {
    let list: Vec<_> = GaussianSearch::new(z, bound).unwrap().solutions().collect();
    let set: HashSet<_> = list.iter().copied().collect();
    assert_eq!(set.len(), list.len(), "each solution comes once");
    set
}

#[test]
fn gaussian_solutions_agree_with_a_four_fold_loop() {
    let disc = (-3..=3).flat_map(|re| (-3..=3).map(move |im| Gaussian::new(re, im)));
    let disc: Vec<_> = disc.filter(|x| x.norm_sqr() <= 10).collect();
    let pairs: Vec<_> = disc.iter().flat_map(|&p| disc.iter().map(move |&q| (p, q))).collect();
    let mut by_value = std::collections::HashMap::<_, HashSet<_>>::new();
    for &(a, b) in &pairs {
        let least = a.norm_sqr().min(b.norm_sqr());
        for &(c, d) in pairs.iter().filter(|(c, d)| c.norm_sqr().max(d.norm_sqr()) < least) {
            by_value.entry(a * b + c * d).or_default().insert(GaussianSolution { a, b, c, d });
        }
    }
    for z in (-4..=20).flat_map(|re| (-2..=8).map(move |im| Gaussian::new(re, im))) {
        assert_eq!(solutions(z, 10), by_value.remove(&z).unwrap_or_default(), "{z:?}");
    }
}

#[test]
fn the_papers_gaussian_example() {
    let z = Gaussian::new(2, 3);
    // By exhaustive search.
    assert_eq!(solutions(z, 25).len(), 536);
    let all = solutions(z, 400);
    assert_eq!((all.len(), all.iter().map(|s| s.a.norm_sqr()).max()), (856, Some(373)));
    let [a, c, d] = [(7, -18), (3, 19), (-15, 12)].map(|(re, im)| Gaussian::new(re, im));
    assert!(all.contains(&GaussianSolution { a, b: -a, c, d }));
    assert!(solutions(Gaussian::new(i64::MAX, i64::MIN), 2000).is_empty());
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn gaussian_symmetries(re in -15..=15_i64, im in -15..=15_i64, bound in 1..40_u64) {
        let (z, i) = (Gaussian::new(re, im), Gaussian::new(0, 1));
        let image = |map: &dyn Fn(GaussianSolution) -> GaussianSolution| solutions(z, bound).into_iter().map(map).collect::<HashSet<_>>();
        prop_assert_eq!(solutions(z.conj(), bound), image(&|s| GaussianSolution { a: s.a.conj(), b: s.b.conj(), c: s.c.conj(), d: s.d.conj() }));
        prop_assert_eq!(solutions(-z, bound), image(&|s| GaussianSolution { a: -s.a, c: -s.c, ..s }));
        prop_assert_eq!(solutions(i * z, bound), image(&|s| GaussianSolution { a: i * s.a, c: i * s.c, ..s }));
    }

    /// The index of the columns' span is the gcd of the largest minors.
    #[test]
    fn larger_matrices_agree_with_their_minors(height in 1..5_usize, width in 1..6_usize, entries in prop::array::uniform32(0..7_i64)) {
        let rows: Vec<Vec<i64>> = entries.chunks(width).take(height).map(<[_]>::to_vec).collect();
        let matrix = LargerMatrix::new(rows.iter().map(|row| row.iter().map(|x| x.unsigned_abs()).collect()).collect()).unwrap();
        let choices = (0..1_u32 << width).filter(|mask| mask.count_ones() as usize == height);
        let minor = |mask: u32| naive::determinant(&rows.iter().map(|row| (0..width).filter(|j| mask >> j & 1 == 1).map(|j| row[j]).collect()).collect::<Vec<_>>());
        let gcd = choices.map(minor).fold(0, naive::gcd);
        prop_assert_eq!(matrix.column_index(), (gcd != 0).then(|| gcd.into()));
        prop_assert_eq!(matrix.determinant(), (height == width).then(|| naive::determinant(&rows).into()));

        let mut allowed = BTreeSet::new();
        for (is_row, lines, length) in [(true, height, width), (false, width, height)] {
            let at = |line: usize, k: usize| if is_row { rows[line][k] } else { rows[k][line] };
            for (from, what) in (0..lines).flat_map(|i| (0..lines).map(move |j| (i, j))) {
                if from != what && (0..length).all(|k| at(from, k) - at(what, k) >= 0) && (0..length).any(|k| at(what, k) != 0) {
                    allowed.insert((is_row, from, what));
                }
            }
        }
        prop_assert_eq!(matrix.subtractions().iter().map(|s| (s.rows, s.from, s.what)).collect::<BTreeSet<_>>(), allowed);
    }
}

/// The plain search tries every a, c and d, and divides.
#[test]
fn the_pruned_search_equals_a_plain_one() {
    let disc = (-6..=6).flat_map(|re| (-6..=6).map(move |im| Gaussian::new(re, im)));
    let disc: Vec<_> = disc.filter(|x| x.norm_sqr() <= 40).collect();
    for z in [(0, 0), (1, 0), (1, 1), (2, 1), (2, 3), (0, -4), (9, 2)]
        .map(|(re, im)| Gaussian::new(re, im))
    {
        let mut plain = HashSet::new();
        for &a in &disc {
            let smaller: Vec<_> = disc.iter().filter(|x| x.norm_sqr() < a.norm_sqr()).collect();
            for (&c, &d) in smaller.iter().flat_map(|&c| smaller.iter().map(move |&d| (c, d))) {
                let b = (z - c * d) / a;
                if a * b + c * d == z
                    && (c.norm_sqr().max(d.norm_sqr()) + 1..=40).contains(&b.norm_sqr())
                {
                    plain.insert(GaussianSolution { a, b, c, d });
                }
            }
        }
        assert_eq!(solutions(z, 40), plain, "{z:?}");
    }
}

/// From a separate program.
#[test]
fn gaussian_counts_at_larger_bounds() {
    for (re, im, counts) in
        [(2, 3, [984, 1176]), (2, 1, [120, 120]), (1, 1, [8, 8]), (1, 0, [15988, 80196])]
    {
        assert_eq!(
            [2000, 10_000].map(|bound| solutions(Gaussian::new(re, im), bound).len()),
            counts
        );
    }
    let is_allowed = |re, bound| GaussianSearch::new(Gaussian::new(re, 0), bound).is_ok();
    assert!(
        is_allowed(10, 1_000_000)
            && !is_allowed(11, 1_000_000)
            && is_allowed(i64::MAX, 10_000)
            && !is_allowed(i64::MAX, 10_001)
    );
}
