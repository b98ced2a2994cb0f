//! Any file or figure spec is refused or drawn.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    sailbasis::internals::draw_saved(bytes);
});
