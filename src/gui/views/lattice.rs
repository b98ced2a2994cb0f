//! The Lattice view: list, plot and inspector.

use egui::Ui;

use super::{
    Message, Scope, View, inspector,
    lattice_list::{LatticeList, Lead},
    sail_pane::SailPane,
};
use crate::{
    gui::{
        command::Command,
        widgets::{self, copy::Table},
    },
    math::Filter,
    notation::lists,
};

#[derive(Default)]
pub struct LatticeView {
    list: LatticeList,
}

impl LatticeView {
    pub fn show(&mut self, ui: &mut Ui, scope: &mut Scope, sail: &mut SailPane) {
        let (all, filter) = (scope.selection.all(), scope.selection.filter());
        widgets::left_panel(ui, LatticeList::width(ui, all.index()), |ui| {
            let filters = [(Filter::All, "All"), (Filter::Good, "Good"), (Filter::Bad, "Bad")];
            let chosen = ui.horizontal_wrapped(|ui| widgets::choice(ui, filter, &filters)).inner;
            if let Some(filter) = chosen
                .or(scope.pressed(Command::NextList).then(|| widgets::following(filter, &filters)))
            {
                scope.send(Message::SetFilter(filter));
            }
            let kind = match filter {
                Filter::All => "all",
                Filter::Good => "good",
                Filter::Bad => "bad",
                Filter::Coprime => "coprime",
            };
            let stem = format!("{kind}-lattices-n{}", all.index());
            let table = |length, row| {
                Table::new(stem.clone(), Some(length), row, all.clone(), move |all| {
                    lists::lattices(all, filter)
                })
            };
            self.list.show(ui, scope, filter, Lead::Basis, table);
        });
        inspector::show(ui, scope, View::Lattice);
        widgets::stage(ui, |ui| sail.show(ui, scope, View::Lattice));
    }
}
