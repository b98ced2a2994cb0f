//! Opens the window or the page.

#[cfg(not(target_arch = "wasm32"))]
pub mod desktop;
#[cfg(all(unix, not(target_os = "macos")))]
mod linux;
#[cfg(target_arch = "wasm32")]
mod web;
