//! The window. This is the only folder that names egui.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "pixels are rounded on purpose"
)]

mod app;
mod desktop;
mod dialogs;
mod launch;
mod model;
mod presentation;
mod settings;
mod style;
mod task;
#[cfg(test)]
mod tests;
mod top_bar;
mod views;
mod widgets;

#[cfg(feature = "internals")]
pub use app::App;
pub use launch::open;
