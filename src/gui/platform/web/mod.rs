//! A page in a browser, with downloads and an address.

pub mod bridge;
pub mod clipboard;
pub mod files;
pub mod host;
pub mod window;
