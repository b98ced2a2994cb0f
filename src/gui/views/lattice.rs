//! The Lattice view: list, plot and inspector.

use egui::Ui;

use super::{
    View,
    browser::{self, Listed},
    inspector::{self, badge},
    lattice_list::{FILTERS, LatticeList, Lead},
    sail_pane::SailPane,
};
use crate::{
    figures::{Drawing, SailFigure, sail::SailLook},
    gui::{
        model::{Command, ListExport, Message, Selection, ViewContext},
        style::fonts::CAPTION,
        widgets::{self, Choice, Segment, access, rows::LazyText},
        work::List,
    },
    math::Filter,
    notation::{phrases, sentences},
    scene::Role,
    text::{Term, Text, text},
};

pub struct LatticeView {
    list: LatticeList,
    is_listing: bool,
    pub sail: SailPane,
}

impl LatticeView {
    pub fn new(sail: SailPane) -> Self {
        Self { list: LatticeList::default(), is_listing: false, sail }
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
        let listed = Listed { noun: "Lattice", filter: cx.selection.filter(), invites: true };
        let is_inspected = browser::show(ui, cx, listed, &mut self.is_listing, |ui, cx| {
            list(ui, cx, &mut self.list);
        });
        widgets::stage(ui, |ui| {
            if cx.is_presenting || !is_inspected {
                inspector::one_line(ui, cx.selection.lattice(), cx.is_presenting);
            }
            self.sail.show(ui, cx);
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

fn list(ui: &mut Ui, cx: &mut ViewContext, list: &mut LatticeList) {
    let (all, filter) = (cx.selection.all(), cx.selection.filter());
    let kind = match filter {
        Filter::All => "all",
        Filter::Good => "good",
        Filter::Bad => "bad",
        Filter::Coprime => "coprime",
    };
    list.footer(ui, cx, filter, |length, row| {
        let stem = format!("{kind}-lattices-n{}", all.index());
        ListExport::new(stem, Some(length), row, List::Lattices { n: all.index(), filter })
    });
    widgets::scrolled(ui, "Sublattices", |ui| {
        let factors = match all.factors().powers() {
            [] => None,
            _ if all.factors().is_prime() => Some(text!(", a prime")),
            _ => Some(text!(" = {}", all.factors())),
        };
        let index = text!("{}{}", all.index(), factors);
        let whole = text!("[lattice|Sublattices] of ℤ² with [index] {index}", index);
        // On one line, so that the list does not move as n steps.
        let heading = CAPTION.first_fitting(
            [whole, text!("[Index] {index}", index)].map(|text| text.brief()),
            f64::from(ui.available_width()) - 8.0,
        );
        let heading = widgets::line(ui, heading, CAPTION, Role::Muted);
        let [lattices, good, bad] = sentences::census(all);
        access::name(
            &heading,
            egui::Role::Heading,
            LazyText(|| {
                text!("Index {index}: {lattices} = {good} + {bad}", index, lattices, good, bad)
            }),
        );
        let segments = FILTERS.map(|(filter, name)| {
            let count = all.count(filter);
            let (mark, meaning) = match filter {
                Filter::Good => (
                    badge(true),
                    Term::Good.meaning() + " They are listed by their first diagonal point.",
                ),
                Filter::Bad => (
                    badge(false),
                    Term::Bad.meaning() + " They are listed by their first diagonal point.",
                ),
                _ => (Text::default(), Term::Index.meaning()),
            };
            let hint =
                text!("{}. {meaning}", phrases::counted(count, "lattice", "lattices"), meaning);
            Segment {
                mark,
                count: sentences::rough_count(count),
                hint,
                ..Segment::new(filter, name)
            }
        });
        cx.messages.extend(
            Choice::of("Kind of lattice", segments)
                .filling()
                .show(ui, filter)
                .map(Message::SetFilter),
        );
        list.show(ui, cx, filter, Lead::Basis);
    });
}
