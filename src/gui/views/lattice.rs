//! The Lattice view: list, plot and inspector.

use egui::Ui;

use super::{
    View, inspector,
    lattice_list::{FILTERS, LatticeList, Lead},
    sail_pane::SailPane,
};
use crate::{
    figures::{Drawing, SailFigure},
    gui::{
        model::{Command, ListExport, Message, ViewContext, ViewId},
        style::ROW,
        views::{SailLook, Selection},
        widgets::{
            action::Action,
            panel, {self},
        },
    },
    math::Filter,
    notation::lists,
    scene::Role,
    text::text,
};

pub struct LatticeView {
    list: LatticeList,
    sail: SailPane,
}

impl LatticeView {
    pub fn new(sail: SailPane) -> Self {
        Self { list: LatticeList::default(), sail }
    }
}

impl View for LatticeView {
    type Settings = SailLook;
    type Figure = SailFigure;

    fn update(&mut self, cx: &mut ViewContext) {
        self.sail.follow(cx.selection.lattice());
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let filter = cx.selection.filter();
        match command {
            Command::Move(_) => self.list.command(command, cx, filter),
            Command::NextList => cx.send(Message::SetFilter(widgets::following(filter, &FILTERS))),
            _ => self.sail.command(command, cx),
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (all, filter) = (cx.selection.all(), cx.selection.filter());
        if !cx.layout.hides_question && !cx.is_presenting {
            question(ui, cx);
        }
        let [list, details] = panel::both(
            ui,
            cx,
            LatticeList::panel_size(ui, all.index()),
            inspector::panel_size(ui, all.index()),
        );
        list.show(ui, cx, |ui, cx| {
            let chosen = ui.horizontal_wrapped(|ui| widgets::choice(ui, filter, &FILTERS)).inner;
            cx.messages.extend(chosen.map(Message::SetFilter));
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
            self.sail.show(ui, cx, with_verdict);
        });
    }

    fn settings(&self) -> SailLook {
        self.sail.figure.look.clone()
    }

    fn drawing(&self, _: &Selection) -> Option<Drawing> {
        Some(Drawing::new(self.sail.figure.clone()))
    }

    fn restore(&mut self, figure: SailFigure, selection: &mut Selection) {
        selection.select(figure.lattice);
        self.sail = SailPane::new(figure.look, figure.lattice);
    }
}

/// One line that says what the app is for.
fn question(ui: &mut Ui, cx: &mut ViewContext) {
    let wordings = [
        text!(
            "Subtract rows or columns of a 2×2 matrix until an entry would turn negative. How many such [Euclid-reduced|stuck] matrices have determinant $n$? One for each [good] [lattice]."
        ),
        text!(
            "Run Euclid’s algorithm on a 2×2 matrix. How many [Euclid-reduced|stuck] matrices have determinant $n$?"
        ),
        text!("How many [Euclid-reduced|stuck] matrices have determinant $n$?"),
    ];
    let frame = egui::Frame::new()
        .fill(ui.visuals().selection.bg_fill)
        .inner_margin(egui::Margin::symmetric(12, 2));
    egui::Panel::top("question").frame(frame).show_separator_line(false).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 20.0;
        ui.spacing_mut().button_padding.y = 2.0;
        ui.horizontal(|ui| {
            let room = f64::from(ui.available_width()) - 150.0;
            let wording =
                wordings.iter().find(|text| ROW.width(text) < room).unwrap_or(&wordings[2]);
            widgets::paragraph(ui, wording, ROW, Role::Ink);
            Action::new("See the proof", Command::Show(ViewId::Proof)).show(ui, cx);
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                let close = ui
                    .add(egui::Button::new("✕").frame(false))
                    .accessible_name("Dismiss the question");
                cx.layout.hides_question =
                    close.on_hover_text("Do not show this line again").clicked();
            });
        });
    });
}
