//! Sublattices of ℤ², their sails, and Euclid-reduced matrices, exactly, for any index up to 10¹⁸.
//!
//! This is the library behind the `sailbasis` program, after Roland Bacher, *Euclid meets Popeye:
//! The Euclidean Algorithm for 2×2 Matrices*, C. R. Math. 361 (2023), 889–895.
//!
//! ```
//! use sailbasis::math::{Filter, Kind, Sublattices};
//! use sailbasis::notation::parse_index;
//!
//! let all = Sublattices::new(parse_index("10^18")?);
//! assert_eq!(all.count(Filter::Good), 2_499_995_207_803_650_784);
//!
//! let lattice = all.get(Filter::Good, 123_456_789_012_345_678).ok_or("no such row")?;
//! let Kind::Good(reduced) = lattice.kind() else { unreachable!() };
//! assert_eq!(reduced.matrix().determinant(), 10_i128.pow(18));
//! assert_eq!(reduced.lattice(), lattice);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature `gui` adds the window. Without it the crate still holds the command line and
//! the exports, since [`run`] offers them.

mod bulk;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
#[cfg(feature = "gui")]
mod gui;

// Both the window and the command line use these, so only a build with both can tell what is dead there.
#[cfg_attr(target_arch = "wasm32", allow(dead_code))]
mod export;
#[cfg_attr(not(feature = "gui"), allow(dead_code))]
mod figures;
#[cfg_attr(any(not(feature = "gui"), target_arch = "wasm32"), allow(dead_code))]
mod frontend;
#[cfg_attr(any(not(feature = "gui"), target_arch = "wasm32"), allow(dead_code))]
pub mod math;
#[cfg_attr(any(not(feature = "gui"), target_arch = "wasm32"), allow(dead_code))]
pub mod notation;
mod scene;
mod text;

/// Runs the `sailbasis` program with the arguments of the process, and returns its exit code.
#[cfg(not(target_arch = "wasm32"))]
pub fn run() -> std::process::ExitCode {
    #[cfg(feature = "gui")]
    let window = gui::open;
    #[cfg(not(feature = "gui"))]
    let window = |_| {
        Err(frontend::start::WindowError::NoDisplay(
            "this build lacks the `gui` feature".to_owned(),
        ))
    };
    cli::run(window)
}

/// Runs `sailbasis gui` for a program that has no console, and so shows a failure in a box.
#[cfg(feature = "windowed")]
#[doc(hidden)]
pub fn run_windowed() -> std::process::ExitCode {
    cli::run_windowed(gui::open, gui::show_failure)
}

/// Private parts, for the benchmarks and fuzz targets. Nothing here is promised.
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
