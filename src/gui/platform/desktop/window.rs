//! The frame around the app, and what is dropped on it.

use std::path::PathBuf;

use egui::{Context, ViewportCommand};

use crate::{
    export,
    gui::platform::{AddressBar, Arrival, Leaving},
};

pub const ADDRESS_BAR: Option<&dyn AddressBar> = None;

/// What has come from outside since the last frame.
pub fn arrivals(context: &Context) -> Vec<Arrival> {
    let dropped =
        context.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()));
    let arrival = |path: PathBuf| Arrival::Picture {
        name: path.display().to_string(),
        spec: export::png::spec_in_file(&path),
    };
    dropped.map(arrival).into_iter().collect()
}

pub fn set_title(context: &Context, title: &str) {
    context.send_viewport_cmd(ViewportCommand::Title(title.to_owned()));
}

pub fn set_fullscreen(context: &Context, is_on: bool) {
    context.send_viewport_cmd(ViewportCommand::Fullscreen(is_on));
}

/// Nothing is around a window.
pub const fn give_focus_back(_: Leaving) {}
