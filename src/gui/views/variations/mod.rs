//! The Variations view: four side roads of the paper, one file each.

mod block_list;
pub mod dimension;
mod family;
pub mod gaussian;
pub mod larger;
pub mod plus;

use egui::Ui;

use super::Pane;
use crate::{
    figures::FigureKind,
    gui::{
        model::{Command, Message, ViewContext},
        widgets::{
            self, Choice,
            panel::{self, PanelSize},
        },
    },
    text::{Text, text},
};

const CONTROLS: PanelSize = PanelSize { name: "Controls", share: 0.29, least: 330.0, most: 440.0 };

fn variations() -> [(FigureKind, Text); 4] {
    [
        (FigureKind::Rectangles, text!("$n = ab + cd$")),
        (FigureKind::Dimension, text!("Sublattices of ℤᵈ")),
        (FigureKind::Larger, text!("Larger matrices")),
        (FigureKind::Gaussian, text!("Gaussian integers")),
    ]
}

fn command(command: Command, cx: &mut ViewContext) {
    if command == Command::NextList {
        cx.send(Message::Switch(widgets::following(cx.kind, &variations())));
    }
}

/// One part of a pane.
type Part<P> = fn(&mut P, &mut Ui, &mut ViewContext);

fn show<P: Pane>(
    pane: &mut P,
    ui: &mut Ui,
    cx: &mut ViewContext,
    controls: Part<P>,
    picture: Part<P>,
) {
    panel::left(ui, cx, CONTROLS).show(ui, cx, |ui, cx| controls(pane, ui, cx));
    widgets::stage(ui, |ui| {
        widgets::header(ui, cx, |ui, cx| {
            cx.messages.extend(
                Choice::new("Variation", &variations()).show(ui, cx.kind).map(Message::Switch),
            );
        });
        picture(pane, ui, cx);
    });
}
