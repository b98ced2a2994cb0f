//! The page around the app, and its address.

use egui::Context;

use super::host;
use crate::gui::platform::{AddressBar, Arrival, Leaving};

pub const ADDRESS_BAR: Option<&dyn AddressBar> = Some(&Location);

struct Location;

impl AddressBar for Location {
    fn show(&self, link: &str, is_new_entry: bool) {
        host::show_address(link, is_new_entry);
    }

    fn whole_link(&self, link: &str) -> String {
        host::whole_link(link)
    }

    fn can_retrace(&self, is_back: bool) -> Option<bool> {
        host::can_retrace(is_back)
    }

    fn retrace(&self, is_back: bool) {
        host::retrace(is_back);
    }
}

/// What has come from outside since the last frame.
pub fn arrivals(_: &Context) -> Vec<Arrival> {
    host::ARRIVALS.take()
}

pub fn set_title(_: &Context, title: &str) {
    host::set_title(title);
}

pub fn set_fullscreen(_: &Context, is_on: bool) {
    host::set_fullscreen(is_on);
}

pub fn give_focus_back(by: Leaving) {
    host::leave(by == Leaving::Tab);
}
