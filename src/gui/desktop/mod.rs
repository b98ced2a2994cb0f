//! What one kind of desktop needs and the toolkit does not do.

#[cfg(all(unix, not(target_os = "macos")))]
pub mod linux;
#[cfg(windows)]
pub mod windows;
