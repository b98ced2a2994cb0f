//! The Lattice view: list, plot and inspector.

use egui::Ui;

use super::{
    inspector,
    lattice_list::{LatticeList, Lead},
    sail_pane::SailPane,
};
use crate::{
    gui::{
        model::{Command, ListExport, Message, ViewContext, ViewId},
        widgets::{self},
    },
    math::Filter,
    notation::lists,
};

#[derive(Default)]
pub struct LatticeView {
    list: LatticeList,
}

impl LatticeView {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, sail: &mut SailPane) {
        let (all, filter) = (cx.selection.all(), cx.selection.filter());
        widgets::left_panel(ui, LatticeList::width(ui, all.index()), |ui| {
            let filters = [(Filter::All, "All"), (Filter::Good, "Good"), (Filter::Bad, "Bad")];
            let chosen = ui.horizontal_wrapped(|ui| widgets::choice(ui, filter, &filters)).inner;
            if let Some(filter) = chosen
                .or(cx.pressed(Command::NextList).then(|| widgets::following(filter, &filters)))
            {
                cx.send(Message::SetFilter(filter));
            }
            let kind = match filter {
                Filter::All => "all",
                Filter::Good => "good",
                Filter::Bad => "bad",
                Filter::Coprime => "coprime",
            };
            let stem = format!("{kind}-lattices-n{}", all.index());
            let table = |length, row| {
                ListExport::new(stem.clone(), Some(length), row, all.clone(), move |all| {
                    lists::lattices(all, filter)
                })
            };
            self.list.show(ui, cx, filter, Lead::Basis, table);
        });
        inspector::show(ui, cx, ViewId::Lattice);
        widgets::stage(ui, |ui| sail.show(ui, cx, ViewId::Lattice));
    }
}
