use std::collections::BTreeSet;

use proptest::prelude::*;
use sailbasis::math::{Counts, Filter, IndexRange, Quadruple, Sublattices};

use crate::{LIMIT, any_size, index, seeded};

/// OEIS A357259, A357260 and A274628. The paper prints the first 20 terms of the first two.
const REDUCED: [u64; 30] = [
    1, 2, 3, 5, 5, 8, 7, 11, 10, 14, 11, 19, 13, 20, 18, 24, 17, 30, 19, 31, 26, 32, 23, 44, 26,
    38, 34, 45, 29, 54,
];
const COPRIME: [u64; 30] = [
    1, 2, 3, 4, 5, 8, 7, 9, 9, 14, 11, 16, 13, 20, 18, 19, 17, 28, 19, 26, 26, 32, 23, 36, 25, 38,
    31, 38, 29, 54,
];
const SAILBASES: [u64; 30] = [
    1, 4, 7, 13, 15, 26, 25, 39, 40, 54, 49, 79, 63, 88, 88, 112, 93, 140, 109, 159, 142, 170, 143,
    224, 168, 216, 202, 255, 199, 304,
];

#[test]
fn sequences_of_the_oeis() {
    let sieved = IndexRange::between(index(1), index(30)).counts().unwrap();
    for (i, n) in (1..=30).enumerate() {
        let all = Sublattices::new(index(n));
        assert_eq!([all.count(Filter::Good), all.count(Filter::Coprime)], [REDUCED[i], COPRIME[i]]);
        assert_eq!([sieved[i].reduced, sieved[i].coprime], [REDUCED[i], COPRIME[i]]);
        assert_eq!(Counts::of(index(n)), sieved[i]);
        let sails =
            (0..).map_while(|k| all.get(Filter::All, k)).map(|l| l.sail().point_count() - 1);
        assert_eq!(sails.sum::<u64>(), SAILBASES[i]);
    }
}

/// From PARI/GP 2.15.
#[test]
fn awkward_indices() {
    for (n, lattices, reduced) in [
        (LIMIT, 2_499_995_231_628_286_897, 2_499_995_207_803_650_784),
        (897_612_484_786_617_600, 5_785_230_588_744_499_200, 5_785_216_649_751_250_548),
        (999_999_999_999_999_989, 999_999_999_999_999_990, 999_999_999_999_999_989),
        (999_999_866_000_004_473, 999_999_868_000_004_340, 999_999_866_000_004_482),
    ] {
        let (all, counts) = (Sublattices::new(index(n)), Counts::of(index(n)));
        assert_eq!(
            [all.count(Filter::All), all.count(Filter::Good), all.count(Filter::Bad)],
            [lattices, reduced, lattices - reduced]
        );
        assert_eq!(
            [counts.lattices, counts.reduced, counts.coprime],
            [lattices, reduced, all.count(Filter::Coprime)]
        );
    }
    assert_eq!(index(897_612_484_786_617_600).factors().divisors().len(), 103_680);
}

/// Bacher's six tables: a, b, c, d and the size of the orbit.
#[test]
fn orbit_tables_of_the_paper() {
    let tables: [(u64, &[[u64; 5]]); 6] = [
        (
            11,
            &[
                [11, 1, 0, 0, 2],
                [6, 2, 1, 1, 2],
                [4, 3, 1, 1, 2],
                [5, 3, 2, 2, 2],
                [5, 4, 3, 3, 2],
                [6, 6, 5, 5, 1],
            ],
        ),
        (
            13,
            &[
                [13, 1, 0, 0, 2],
                [7, 2, 1, 1, 2],
                [5, 3, 2, 1, 4],
                [4, 4, 3, 1, 2],
                [5, 5, 4, 3, 2],
                [7, 7, 6, 6, 1],
            ],
        ),
        (
            17,
            &[
                [17, 1, 0, 0, 2],
                [9, 2, 1, 1, 2],
                [6, 3, 1, 1, 2],
                [5, 4, 3, 1, 4],
                [7, 3, 2, 2, 2],
                [5, 5, 4, 2, 2],
                [7, 6, 5, 5, 2],
                [9, 9, 8, 8, 1],
            ],
        ),
        (
            12,
            &[
                [12, 1, 0, 0, 2],
                [6, 2, 0, 0, 2],
                [6, 2, 1, 0, 4],
                [4, 3, 0, 0, 2],
                [4, 3, 1, 0, 4],
                [4, 3, 2, 0, 4],
                [4, 4, 2, 2, 1],
            ],
        ),
        (
            14,
            &[
                [14, 1, 0, 0, 2],
                [7, 2, 0, 0, 2],
                [7, 2, 1, 0, 4],
                [5, 3, 1, 1, 2],
                [4, 4, 2, 1, 2],
                [6, 3, 2, 2, 2],
                [5, 4, 3, 2, 4],
                [6, 5, 4, 4, 2],
            ],
        ),
        (
            15,
            &[
                [15, 1, 0, 0, 2],
                [5, 3, 0, 0, 2],
                [5, 3, 1, 0, 4],
                [5, 3, 2, 0, 4],
                [8, 2, 1, 1, 2],
                [4, 4, 1, 1, 1],
                [6, 4, 3, 3, 2],
                [8, 8, 7, 7, 1],
            ],
        ),
    ];
    for (n, table) in tables {
        let row = |s @ Quadruple { a, b, c, d }| [a, b, c, d, s.orbit_size()];
        let rows: Vec<_> = Sublattices::new(index(n)).orbits().map(|m| row(m.solution())).collect();
        assert_eq!(rows.len(), table.len());
        assert_eq!(BTreeSet::from_iter(&rows), BTreeSet::from_iter(table));
    }
}

#[test]
fn orbits_cover_the_matrices() {
    for n in (1..200).chain([1009, 3600]) {
        let all = Sublattices::new(index(n));
        let members: BTreeSet<_> = all.orbits().flat_map(|m| m.solution().orbit()).collect();
        assert_eq!(members.len() as u64, all.count(Filter::Good));
        assert_eq!(
            all.orbits().map(|m| m.solution().orbit_size()).sum::<u64>(),
            all.count(Filter::Good)
        );
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_range_agrees_with_the_theorem_term_by_term(first in 1..50_000_u64, length in 0..40_u64) {
        let counts = IndexRange::between(index(first), index(first + length)).counts().unwrap();
        for (n, counts) in (first..).zip(counts) {
            let divisors: Vec<u64> = (1..=n).filter(|d| n % d == 0).collect();
            prop_assert_eq!(counts.lattices, divisors.iter().sum::<u64>());
            prop_assert_eq!(counts.reduced, divisors.iter().filter(|&d| d * d >= n).map(|d| d + 1 - n / d).sum::<u64>());
            prop_assert_eq!(counts.coprime, Sublattices::new(index(n)).count(Filter::Coprime));
        }
    }

    #[test]
    fn the_moebius_sum_counts_the_coprime_list(n in any_size(), square in 1..3000_u64) {
        let n = (n / (square * square)).max(1) * square * square;
        prop_assert_eq!(Counts::of(index(n)).coprime, Sublattices::new(index(n)).count(Filter::Coprime));
    }
}

/// From PARI/GP 2.15: each count summed over a range, with the weight 1 + n mod 7.
#[test]
fn the_sieve_far_out() {
    for [first, last, lattices, reduced, coprime] in [
        [50001, 150_000, 64_790_657_405, 64_569_692_260, 59_696_465_159],
        [999_001, 1_001_000, 12_959_546_655, 12_945_493_402, 11_966_488_444],
        [999_999_001, 1_000_001_000, 12_960_489_603_300, 12_960_049_540_262, 11_977_257_254_653],
    ] {
        let counts = IndexRange::between(index(first), index(last)).counts().unwrap();
        let sum = |count: fn(&Counts) -> u64| {
            (first..).zip(&counts).map(|(n, counts)| (1 + n % 7) * count(counts)).sum::<u64>()
        };
        assert_eq!(
            [sum(|c| c.lattices), sum(|c| c.reduced), sum(|c| c.coprime)],
            [lattices, reduced, coprime]
        );
    }
}
