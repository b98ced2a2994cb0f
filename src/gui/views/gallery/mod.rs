//! The Gallery view: all lattices of one index, in three ways.

pub mod cells;
mod plate;
pub mod shapes;
pub mod thumbnails;

use egui::Ui;

use super::inspector;
use crate::{
    figures::FigureKind,
    gui::{
        model::{Command, Message, ViewContext, ViewId},
        widgets::{self, Choice, list, panel},
    },
    math::Filter,
    notation::phrases,
    text::Text,
};

const PICTURES: [(FigureKind, &str); 3] =
    [(FigureKind::Gallery, "Sails"), (FigureKind::Cells, "Bands"), (FigureKind::Shapes, "Shapes")];

/// In a narrower header, the options are a menu.
const ROOM_FOR_ALL: f32 = 540.0;

/// The choice of a picture and its options, with `beside` between them. `options` learns whether there is room for all.
fn controls(
    ui: &mut Ui,
    cx: &mut ViewContext,
    beside: impl FnOnce(&mut Ui),
    options: impl FnOnce(&mut Ui, &mut ViewContext, bool),
) {
    let is_roomy = ui.available_width() > ROOM_FOR_ALL;
    let kind = cx.kind;
    let choose = |ui: &mut Ui| {
        let chosen = Choice::new("Picture", &PICTURES).show(ui, kind);
        beside(ui);
        chosen
    };
    let (chosen, ()) = widgets::ends(ui, choose, |ui| options(ui, cx, is_roomy));
    cx.messages.extend(chosen.map(Message::Switch));
}

/// The controls, and what to notice in the picture.
fn header(
    ui: &mut Ui,
    cx: &mut ViewContext,
    notice: &Text,
    options: impl FnOnce(&mut Ui, &mut ViewContext, bool),
) {
    widgets::header(ui, cx, |ui, cx| {
        controls(ui, cx, |_| {}, options);
        if !widgets::is_low(ui) && !widgets::is_stacked(ui) {
            widgets::aside(ui, phrases::in_colours(notice));
        }
    });
}

fn details(ui: &mut Ui, cx: &mut ViewContext) {
    panel::right(ui, cx, inspector::PANEL).show(ui, cx, |ui, cx| {
        inspector::show(ui, cx);
    });
}

/// The commands that all three share. The selection moves in diagonal order, and a page is a twentieth.
fn command(command: Command, cx: &mut ViewContext, filter: Filter) {
    let all = cx.selection.all();
    let selected = cx.selection.lattice();
    match command {
        Command::NextList => cx.send(Message::Switch(widgets::following(cx.kind, &PICTURES))),
        Command::Open => cx.jump(ViewId::Lattice, selected),
        _ => {
            let row = all.rows_before(filter, selected.diagonal_form());
            let page = all.count(filter).div_ceil(20);
            let form = list::moved(command, Some(row), all.count(filter), page)
                .and_then(|row| all.diagonal(filter, row));
            cx.messages.extend(form.map(|form| Message::Select(form.lattice())));
        }
    }
}
