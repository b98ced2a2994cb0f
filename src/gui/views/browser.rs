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
    math::search::List,
    text::{Text, text},
};

const LIST: PanelSize = PanelSize { name: "List", share: 0.21, least: 272.0, most: 340.0 };

const WIDE_LIST: PanelSize = PanelSize { share: 0.26, least: 330.0, most: 400.0, ..LIST };

/// What a view lists.
#[derive(Clone, Copy)]
pub struct Listed<'a> {
    pub noun: &'static str,
    /// `None` while it is being searched.
    pub list: Option<List<'a>>,
    /// Whether it needs room for one more column.
    pub is_wide: bool,
}

/// What the two panels leave for the plot between them to know.
#[derive(Clone, Copy, Default)]
pub struct Browser {
    /// Whether the pager has been opened.
    is_listing: bool,
    pub has_inspector: bool,
}

impl Browser {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        listed: Listed,
        list: impl FnOnce(&mut Ui, &mut ViewContext),
        details: impl FnOnce(&mut Ui, &mut ViewContext),
    ) {
        let [left, right] =
            panel::both(ui, cx, if listed.is_wide { WIDE_LIST } else { LIST }, inspector::PANEL);
        self.has_inspector = left.is_absent() || right.is_open();

        if !left.is_absent() {
            left.show(ui, cx, list);
            return right.show(ui, cx, details);
        }
        right.tall(self.is_listing).show(ui, cx, |ui, cx| {
            pager(ui, cx, listed, &mut self.is_listing);
            if self.is_listing { list(ui, cx) } else { details(ui, cx) }
        });
    }
}

/// "Lattice 7 of 28". Rows count from 1 on screen.
pub fn place_in_list(noun: &str, row: u64, length: u64) -> Text {
    let of = (length < 100_000).then(|| text!(" of {length}", length));
    text!("{noun} {}{of}", row + 1, noun, of)
}

fn pager(
    ui: &mut Ui,
    cx: &mut ViewContext,
    Listed { noun, list, .. }: Listed,
    is_listing: &mut bool,
) {
    let row = list.and_then(|list| list.position(cx.selection.lattice()));
    let length = list.map_or(0, List::length);
    let label = row.map_or_else(|| text!("The list"), |row| place_in_list(noun, row, length));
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
