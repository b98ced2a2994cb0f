//! The Lattice view: list, plot and inspector.

mod ask;
mod drag;
mod light;
mod plot;
mod question;

use egui::Ui;

use super::{
    browser::{Browser, Listed},
    chain::Link,
    inspector,
    lattice_list::{FILTERS, LatticeList, kinds},
    lattice_row::Lead,
    list_search::ListSearch,
};
use crate::{
    figures::{AnyFigure, Figure, SailFigure},
    gui::{
        model::{Command, ListExport, Standing, ViewContext},
        style::{fonts::CAPTION, measures::GAP},
        views::Pane,
        widgets::{self, access, rows::LazyText},
        work::List,
    },
    math::{Filter, Sublattices},
    notation::sentences,
    scene::Role,
    text::text,
};

#[derive(Default)]
pub struct SailPane {
    pub figure: SailFigure,
    list: LatticeList,
    search: ListSearch,
    browser: Browser,
    drag: Option<drag::Drag>,
    /// The link of the chain that is pointed at.
    lit: Option<Link>,
    cursor: ask::Cursor,
}

impl Pane for SailPane {
    fn update(&mut self, cx: &mut ViewContext) {
        self.figure.titled_file = false;
        self.search.update(cx, &self.figure.list);
    }

    fn standing(&self) -> Standing {
        self.search.standing.clone()
    }

    fn exported(&self) -> AnyFigure {
        SailFigure { titled_file: true, ..self.figure.clone() }.into()
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let filter = self.figure.list.filter;
        match command {
            Command::Move(_) => {
                if let Some(list) = self.search.standing.list(cx.selection.all(), filter) {
                    self.list.command(command, cx, list);
                }
            }
            Command::Open if self.figure.hides_answer() => self.cursor.wants_focus = true,
            Command::NextList if !cx.is_asking => {
                set_filter(widgets::following(filter, &FILTERS), cx);
            }
            _ => self.steer(command, cx),
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        question::show(ui, cx);
        let standing = self.standing();
        let list = standing.list(cx.selection.all(), self.figure.list.filter);
        let listed =
            Listed { noun: "Lattice", list, is_wide: self.search.is_in_sight(&self.figure.list) };
        let mut browser = self.browser;
        let asked = cx.is_asking.then(|| self.figure.clone());
        let mut lit = None;
        let details = |ui: &mut Ui, cx: &mut ViewContext| {
            lit = match &asked {
                Some(figure) => ask::panel(ui, cx, figure, list),
                None => inspector::show(ui, cx),
            };
        };
        browser.show(ui, cx, listed, |ui, cx| self.list(ui, cx, listed), details);
        self.lit = lit;
        self.browser = browser;
        widgets::stage(ui, |ui| {
            if cx.is_presenting || !self.browser.has_inspector {
                match &asked {
                    Some(figure) => ask::strip(ui, cx, figure, list),
                    None => inspector::one_line(ui, cx.selection.lattice(), cx.is_presenting),
                }
            }
            self.plot(ui, cx);
        });
    }

    fn stop(&mut self) {
        self.drag = None;
        self.search.stop();
    }
}

/// Selects the nearest lattice that the filter lets through.
fn set_filter(filter: Filter, cx: &mut ViewContext) {
    let lattice = cx.selection.all().similar_to(cx.selection.lattice(), filter);
    cx.edit(move |figure: &mut SailFigure| {
        figure.follow(lattice);
        figure.list.filter = filter;
    });
}

impl SailPane {
    fn list(&mut self, ui: &mut Ui, cx: &mut ViewContext, listed: Listed) {
        let choice = &self.figure.list;
        let filter = choice.filter;
        let all = cx.selection.all();
        let kind = match filter {
            _ if !choice.is_plain() => "found",
            Filter::All => "all",
            Filter::Good => "good",
            Filter::Bad => "bad",
            Filter::Coprime => "coprime",
        };
        let found =
            if let Standing::Found(found) = &self.search.standing { Some(found) } else { None };
        self.list.footer(ui, cx, listed, |length, row| {
            let stem = format!("{kind}-lattices-n{}", all.index());
            ListExport::new(
                stem,
                Some(length),
                row,
                List::Lattices { n: all.index(), filter, found: found.cloned() },
            )
        });
        widgets::scrolled(ui, "Sublattices", |ui| {
            if cx.is_asking {
                widgets::card_top(ui, |ui| heading(ui, all, false), |_| {});
                ui.add_space(GAP);
            } else {
                self.controls_of_list(ui, cx);
            }
            match listed.list {
                Some(list) => self.list.show(ui, cx, list, Lead::Basis, self.figure.look.framing),
                None => self.search.show_wait(ui, cx, &self.figure.list),
            }
        });
    }

    fn controls_of_list(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (all, choice) = (cx.selection.all(), &self.figure.list);
        let folded =
            widgets::card_top(ui, |ui| heading(ui, all, true), |ui| self.search.icon(ui, choice));
        if let Some(chosen) = kinds(all).filling().show(ui, choice.filter) {
            set_filter(chosen, cx);
        }
        if let Some(choice) = folded.or(self.search.controls(ui, choice)) {
            cx.edit(move |figure: &mut SailFigure| figure.set_list(choice));
        }
    }
}

fn heading(ui: &mut Ui, all: &Sublattices, has_counts: bool) {
    let factors = match all.factors().powers() {
        [] => None,
        _ if all.factors().is_prime() => Some(text!(", a prime")),
        _ => Some(text!(" = {}", all.factors())),
    };
    let index = text!("{}{}", all.index(), factors);
    let whole = text!("[lattice|Sublattices] of [index] {index}", index);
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
            text!(
                "Index {index}: {lattices}{}",
                has_counts.then(|| text!(" = {good} + {bad}", good, bad)),
                index,
                lattices
            )
        }),
    );
}
