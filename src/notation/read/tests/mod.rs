//! The three rules of reading: show what was read, drop only what cannot matter, and name a doubt.

mod characters;
mod definitions;
mod matrices;
mod numbers;
mod offers;
mod pasting_back;

use proptest::test_runner::{Config, RngSeed};

use super::{ParseError, Reading, lattice::Given};
use crate::math::Lattice;

fn lattice(text: &str, columns: bool) -> Result<Reading<Lattice>, ParseError> {
    Ok(Given::read(text, columns)?.try_map(|given| given.lattice(columns))?)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(21), failure_persistence: None, ..Config::default() }
}

/// The value of a text that needs no note.
fn quiet<T>(text: &str, read: Result<Reading<T>, ParseError>) -> T {
    let reading = read.unwrap_or_else(|error| panic!("{text:.80}: {error}"));
    assert!(reading.notes.is_empty(), "{text}: {:?}", reading.notes);
    reading.value
}

fn noted<T>(text: &str, read: Result<Reading<T>, ParseError>, note: &str) -> T {
    let reading = read.unwrap_or_else(|error| panic!("{text}: {error}"));
    assert!(reading.notes.concat().contains(note), "{text}: {:?}", reading.notes);
    reading.value
}

fn refused<T>(text: &str, read: Result<Reading<T>, ParseError>, cause: &str) {
    match read {
        Ok(reading) => panic!("{text:.80} is read as {}", reading.shown),
        Err(error) => assert!(error.to_string().contains(cause), "{text:.80}: {error}"),
    }
}
