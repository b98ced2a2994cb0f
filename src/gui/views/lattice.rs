//! The Lattice view: list, plot and inspector.

use egui::Ui;

use super::{
    View, inspector,
    lattice_list::{LatticeList, Lead},
    sail_pane::SailPane,
};
use crate::{
    figures::{Drawing, SailFigure},
    gui::{
        model::{Command, ListExport, Message, ViewContext},
        views::{Rc, RefCell, SailLook, Selection},
        widgets::{
            panel, {self},
        },
    },
    math::Filter,
    notation::lists,
};

pub struct LatticeView {
    list: LatticeList,
    sail: Rc<RefCell<SailPane>>,
}

impl LatticeView {
    pub fn new(sail: Rc<RefCell<SailPane>>) -> Self {
        Self { list: LatticeList::default(), sail }
    }
}

impl View for LatticeView {
    type Settings = SailLook;
    type Figure = SailFigure;

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (all, filter) = (cx.selection.all(), cx.selection.filter());
        let [list, details] = panel::both(
            ui,
            cx,
            LatticeList::wish(ui, all.index()),
            inspector::wish(ui, all.index()),
        );
        list.show(ui, cx, |ui, cx| {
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
        details.show(ui, cx, inspector::show);
        widgets::stage(ui, |ui| {
            let with_verdict = cx.is_presenting || !details.is_open();
            self.sail.borrow_mut().show(ui, cx, with_verdict);
        });
    }

    fn settings(&self) -> SailLook {
        self.sail.borrow().figure.look.clone()
    }

    fn drawing(&mut self, selection: &Selection) -> Option<Drawing> {
        Drawing::at_once(self.sail.borrow_mut().at(selection.lattice()).clone())
    }

    fn restore(&mut self, figure: SailFigure, selection: &mut Selection) {
        selection.select(figure.lattice);
        *self.sail.borrow_mut() = SailPane::new(figure.look, figure.lattice);
    }

    fn on_hide(&mut self) {}
}
