//! The parts that views and dialogs are made of.

pub mod access;
mod button;
mod choice;
pub mod copy;
pub mod field;
mod frames;
pub mod layers;
pub mod list;
pub mod menu;
pub mod paint;
pub mod panel;
pub mod plot;
pub mod reading;
pub mod rows;
mod scroll;
pub mod suggestions;
mod switches;
pub mod touch;
pub mod typeset;
mod words;

pub use self::{
    button::{Button, sends},
    choice::{Choice, Segment, following},
    frames::{
        card, card_top, ends, floating, fold, footer, formula, header, is_low, is_stacked,
        panel_frame, scroll_by_keys, scrolled, stage, tinted, transport,
    },
    switches::{progress, slider, tick},
    words::{
        aside, banner, body, complaint, exact, explain, heading, label, line, link, menu_section,
        paragraph, small_print, title,
    },
};
