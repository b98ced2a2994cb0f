use std::collections::BTreeSet;

use proptest::prelude::*;
use sailbasis::math::{
    self, Error, Filter, Kind, Matrix, Progress, Reach, Reduction, Run, Step, Sublattices,
};

use crate::{LIMIT, any_size, index, matrix, naive, seeded};

const STRATEGIES: [math::Strategy; 3] =
    [math::Strategy::RowsFirst, math::Strategy::ColumnsFirst, math::Strategy::Alternating];

fn check_factors(reduction: &Reduction) {
    let wide = |m: Matrix| m.entries().map(|row| row.map(i128::from));
    let [left, middle, right] = [reduction.left(), reduction.current(), reduction.right()];
    assert_eq!(
        naive::product(naive::product(wide(left), wide(middle)), wide(right)),
        wide(reduction.input())
    );
    assert_eq!([left.determinant(), right.determinant()], [1, 1]);
    assert_eq!(naive::steps(middle.entries()), [None; 4]);
    assert!(reduction.runs().windows(2).all(|pair| pair[0].step != pair[1].step));
}

/// Follows the runs one step at a time, and checks each choice against the strategy.
fn replay(reduction: &Reduction, strategy: Option<math::Strategy>) {
    let (mut m, mut last_was_row) = (reduction.input().entries(), false);
    for run in reduction.runs() {
        for k in 0..run.count {
            let next = naive::steps(m);
            let [rows, columns] =
                [&next[..2], &next[2..]].map(|steps| steps.iter().any(Option::is_some));
            let wants_row = match strategy {
                Some(math::Strategy::RowsFirst) => rows,
                Some(math::Strategy::ColumnsFirst) => !columns,
                Some(_) if k == 0 => {
                    if last_was_row {
                        !columns
                    } else {
                        rows
                    }
                }
                _ => run.step.is_row(),
            };
            assert_eq!(run.step.is_row(), wants_row, "{reduction:?}");
            m = next[run.step as usize].unwrap();
        }
        last_was_row = run.step.is_row();
    }
    assert_eq!(m, reduction.current().entries());
}

#[test]
fn small_matrices_agree_with_a_search_one_step_at_a_time() {
    for code in 0..9_i64.pow(4) {
        let rows = [[code % 9, code / 9 % 9], [code / 81 % 9, code / 729]];
        let Ok(start) = Reduction::new(matrix(rows)) else {
            assert!(rows[0][0] * rows[1][1] < rows[0][1] * rows[1][0]);
            continue;
        };
        for strategy in STRATEGIES {
            let reduction = start.clone().finished(strategy);
            check_factors(&reduction);
            replay(&reduction, Some(strategy));
        }
        let reach = Reach::search(matrix(rows), &Progress::default()).unwrap();
        let expected = naive::reachable(rows);
        assert!(reach.is_complete() && reach.matrices().len() == expected.len());
        assert_eq!(reach.matrices().iter().map(|m| m.entries()).collect::<BTreeSet<_>>(), expected);
        for (k, &end) in reach.matrices().iter().enumerate() {
            let route = reach.route(k).unwrap();
            assert_eq!(route.current(), end);
            check_factors(&route);
            replay(&route, None);
        }
    }
}

#[test]
fn known_reachable_sets() {
    let reach = |rows| {
        let reach = Reach::search(matrix(rows), &Progress::default()).unwrap();
        reach.matrices().iter().map(|m| m.entries()).collect::<BTreeSet<_>>()
    };
    assert_eq!(reach([[2, 1], [2, 2]]), [[[1, 0], [0, 2]], [[2, 0], [0, 1]]].into());
    assert_eq!(
        reach([[6, 3], [10, 6]]),
        [[[2, 0], [0, 3]], [[2, 0], [1, 3]], [[3, 0], [0, 2]], [[3, 0], [1, 2]]].into()
    );
}

#[test]
fn a_long_run_is_one_entry_and_its_search_is_incomplete() {
    let input = matrix([[1, LIMIT.cast_signed()], [0, 1]]);
    let reduction = Reduction::new(input).unwrap().finished(math::Strategy::RowsFirst);
    assert_eq!(reduction.runs(), [Run { step: Step::FirstRow, count: LIMIT }]);
    let progress = Progress::default();
    let reach = Reach::search(input, &progress).unwrap();
    assert_eq!((reach.matrices(), reach.is_complete()), (&[Matrix::IDENTITY][..], false));
    progress.cancel();
    assert_eq!(Reach::search(input, &progress).err(), Some(Error::Cancelled));
}

#[test]
fn refusals_change_nothing() {
    assert_eq!(Reduction::new(matrix([[1, -2], [0, 1]])), Err(Error::NegativeEntry(-2)));
    assert_eq!(Reduction::new(matrix([[1, 3], [5, 2]])), Err(Error::NegativeDeterminant(-13)));
    let mut reduction = Reduction::new(matrix([[5, 2], [2, 1]])).unwrap();
    for count in [0, 3, u64::MAX] {
        assert_eq!(reduction.take(Run { step: Step::FirstRow, count }), Err(Error::StepNotAllowed));
    }
    assert_eq!(reduction.current(), reduction.input());
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn the_factors_multiply_back(entries in prop::array::uniform4(any_size())) {
        let [a, b, c, d] = entries.map(|entry| entry.cast_signed() - 1);
        let input = matrix([[a, b], [c, d]]);
        let input = if input.determinant() < 0 { input.rows_swapped() } else { input };
        for strategy in STRATEGIES {
            let reduction = Reduction::new(input).unwrap().finished(strategy);
            check_factors(&reduction);
            prop_assert!(reduction.runs().len() < 200);
        }
    }

    #[test]
    fn determinant_zero_ends_at_the_gcd([p, q, r, s] in prop::array::uniform4(0..1_000_000_000_i64)) {
        let reduction = Reduction::new(matrix([[p * r, p * s], [q * r, q * s]])).unwrap().finished(math::Strategy::Alternating);
        check_factors(&reduction);
        let mut entries = reduction.current().entries().concat();
        entries.sort_unstable();
        prop_assert_eq!(entries, [0, 0, 0, naive::gcd(p, q) * naive::gcd(r, s)]);
    }

    #[test]
    fn row_steps_lead_from_the_diagonal_form_to_the_matrix(n in 1..=LIMIT, pick in any::<u64>()) {
        let all = Sublattices::new(index(n));
        let lattice = all.get(Filter::Good, pick % all.count(Filter::Good)).unwrap();
        let reduction = Reduction::new(lattice.diagonal_form().basis()).unwrap().finished(math::Strategy::RowsFirst);
        prop_assert!(reduction.runs().iter().all(|run| run.step.is_row()));
        prop_assert!(matches!(lattice.kind(), Kind::Good(reduced) if reduced.matrix() == reduction.current()));
    }
}
