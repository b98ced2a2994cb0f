//! Every parser answers any text, and a matrix that was read survives being written.

#![no_main]

use sailbasis::{math::Expansion, notation};

libfuzzer_sys::fuzz_target!(|text: &str| {
        sailbasis::internals::reread_conditions(text);
    let _ = notation::parse_index(text);

    let _ = notation::parse_range(text);
    let _ = notation::parse_lattice(text).map(|lattice| (lattice.singularity(), lattice.form()));
    let _ = notation::parse_gaussian(text);
    let _ = notation::parse_larger_matrix(text).map(|matrix| matrix.column_index());
    if let Ok(slope) = notation::parse_slope(text) {
        // Only a θ that is not rational may stay unsettled, or turn out not to be real.
        match Expansion::new(&slope, 3) {
            Ok(expansion) => assert!(!expansion.terms().is_empty() && expansion.corners().len() < 9),
            Err(_) => assert!(slope.lattice().is_none()),
        }
    }
    if let Ok(matrix) = notation::parse_matrix(text) {
        assert_eq!(notation::parse_matrix(&format!("{:?}", matrix.entries())), Ok(matrix));
    }
});
