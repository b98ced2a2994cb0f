//! Any link is refused, or opens a view that has a link again.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| sailbasis::internals::reopen_link(text));
