//! The window. This is the only folder that names egui.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

mod app;
mod dialogs;
mod model;
mod platform;
mod presentation;
mod settings;
mod style;
mod task;
#[cfg(test)]
mod tests;
mod top_bar;
mod views;
mod widgets;
mod work;

#[cfg(feature = "internals")]
pub use app::App;
#[cfg(not(target_arch = "wasm32"))]
pub use platform::desktop::open;
#[cfg(feature = "windowed")]
pub use platform::desktop::show_failure;
