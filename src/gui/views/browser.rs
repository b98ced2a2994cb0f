//! A list of lattices beside the inspector. Where only one fits, a pager stands in for the list.

use egui::Ui;

use super::inspector;
use crate::{
    gui::{
        model::{Command, Move, ViewContext},
        style::{
            Icon,
            measures::{CONTROL_HEIGHT, GAP, TIGHT},
        },
        widgets::{
            Button,
            panel::{self, PanelSize},
        },
    },
    math::Filter,
    text::text,
};

const LIST: PanelSize = PanelSize { name: "List", share: 0.21, least: 272.0, most: 340.0 };

/// What a view lists.
#[derive(Clone, Copy)]
pub struct Listed {
    pub noun: &'static str,
    pub filter: Filter,
    /// Whether the inspector ends with the card that leads to the proof.
    pub invites: bool,
}

/// Tells whether the inspector is in view. `is_listing` is whether the pager has been opened.
pub fn show(
    ui: &mut Ui,
    cx: &mut ViewContext,
    listed: Listed,
    is_listing: &mut bool,
    list: impl FnOnce(&mut Ui, &mut ViewContext),
) -> bool {
    let [left, right] = panel::both(ui, cx, LIST, inspector::PANEL);
    if !left.is_absent() {
        left.show(ui, cx, list);
        right.show(ui, cx, |ui, cx| inspector::show(ui, cx, listed.invites));
        return right.is_open();
    }
    right.show(ui, cx, |ui, cx| {
        pager(ui, cx, listed, is_listing);
        if *is_listing { list(ui, cx) } else { inspector::show(ui, cx, listed.invites) }
    });
    true
}

fn pager(
    ui: &mut Ui,
    cx: &mut ViewContext,
    Listed { noun, filter, .. }: Listed,
    is_listing: &mut bool,
) {
    let all = cx.selection.all();
    let (row, length) = (all.position(filter, cx.selection.lattice()), all.count(filter));
    let label = match row {
        Some(row) if length < 100_000 => text!("{noun} {} of {length}", row + 1, noun, length),
        Some(row) => text!("{noun} {}", row + 1, noun),
        None => text!("The list"),
    };
    ui.add_space(TIGHT);
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.add_space(GAP);
        Button::icon(Icon::Left, "Previous in the list").enabled(row != Some(0)).send(
            ui,
            cx,
            Command::Move(Move::Up),
        );
        let (arrow, name) =
            if *is_listing { (Icon::Up, "Close the list") } else { (Icon::Down, "Open the list") };
        let button = Button::new(label).quiet().followed_by(arrow).named(name);
        *is_listing ^= button.at_least(ui.available_width() - CONTROL_HEIGHT - GAP).clicked(ui);
        let is_last = row.is_some_and(|row| row + 1 == length);
        Button::icon(Icon::Right, "Next in the list").enabled(!is_last).send(
            ui,
            cx,
            Command::Move(Move::Down),
        );
    });
    // The contents bring their own margin.
    ui.add_space(-GAP);
}
