//! A native window, with threads and files.

pub mod clipboard;
pub mod files;
pub mod thread;
pub mod window;
