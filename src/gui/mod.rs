//! The window. This is the only folder that names egui.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

mod app;
mod dialogs;
mod launch;
mod memo;
#[cfg(target_arch = "wasm32")]
mod mirror;
mod model;
mod platform;
mod presentation;
mod settings;
mod style;
mod tabs;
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
pub use launch::desktop::open;
#[cfg(feature = "windowed")]
pub use launch::desktop::show_failure;
