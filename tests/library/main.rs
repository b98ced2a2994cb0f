//! The public library against outside values and naive methods.

#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

mod counts;
mod forms;
mod fractions;
mod lattices;
mod naive;
mod parsers;
mod raney;
mod reduction;
mod shapes;
mod traits;
mod variations;

use proptest::{prelude::*, test_runner::RngSeed};
use sailbasis::math::{Index, Matrix};

const LIMIT: u64 = 1_000_000_000_000_000_000;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2023),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Numbers from 1 to 10¹⁸ of every size, favouring the extremes.
fn any_size() -> impl Strategy<Value = u64> {
    prop_oneof![
        1..=100_u64,
        (0..60_u32, 1..=LIMIT).prop_map(|(shift, n)| (n >> shift).max(1)),
        LIMIT - 100..=LIMIT,
        Just(897_612_484_786_617_600),
    ]
}

fn index(n: u64) -> Index {
    Index::new(n).unwrap()
}

fn matrix(rows: [[i64; 2]; 2]) -> Matrix {
    Matrix::new(rows).unwrap()
}
