//! Measures every figure of `docs/performance.md`, and prints them as its tables.
//!
//! `cargo bench --features internals [-- commands | sail | search | window]`

mod commands;
mod sail;
mod window;

use std::time::{Duration, Instant};

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (work(), start.elapsed())
}

/// The time that `percent` of the samples stay within.
fn percentile(mut samples: Vec<Duration>, percent: usize) -> Duration {
    samples.sort_unstable();
    samples[(samples.len() - 1) * percent / 100]
}

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", 1e3 * time.as_secs_f64())
}

fn header(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn main() -> Outcome {
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let parts = [
        ("window", window::run as fn() -> Outcome),
        ("sail", sail::run),
        ("commands", commands::run),
        ("search", commands::search),
    ];
    parts
        .into_iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name))
        .try_for_each(|(_, run)| run())
}
