//! A list of lattices, with its footer and its choice of kinds.

use egui::{Align, Ui};

use super::{
    browser::{Listed, place_in_list},
    inspector::badge,
    lattice_row::{Columns, LONG_N, Lead},
};
use crate::{
    figures::framing::Framing,
    gui::{
        model::{Command, ListExport, Message, ViewContext},
        style::{
            fonts::{ASIDE, CONTROL},
            measures::{GAP, MATRIX_ROW, SHORT_FIELD},
        },
        widgets::{
            self, Button, Choice, Segment, copy,
            field::Field,
            list::{Extent, LongList},
        },
    },
    math::{Filter, Sublattices, search::List},
    notation::{condition, phrases, read_count, sentences},
    scene::Role,
    text::{Term, Text, ToText, text},
};

pub const FILTERS: [(Filter, &str); 3] =
    [(Filter::All, "All"), (Filter::Good, "Good"), (Filter::Bad, "Bad")];
const ORDER: &str = " They are listed by their first diagonal point.";

#[derive(Default)]
pub struct LatticeList {
    list: LongList,
    row: Field,
}

impl LatticeList {
    /// Moves the selection through the list.
    pub fn command(&self, command: Command, cx: &mut ViewContext, list: List) {
        let row = self.list.moved(command, list.position(cx.selection.lattice()), list.length());
        select(cx, list, row);
    }

    /// The bottom of its panel. `table` gets the length of the list and the selected row.
    pub fn footer(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        Listed { noun, list, .. }: Listed,
        table: impl Fn(u64, u64) -> ListExport,
    ) {
        let Some(list) = list else { return };
        let length = list.length();
        let selected = list.position(cx.selection.lattice());
        if length > 0 {
            let mut typed = None;
            let mut place = |ui: &mut Ui| typed = self.go_to_row(ui, noun, selected, length);
            if cx.is_asking {
                // A copy of the list would hold the answers.
                widgets::footer(ui, true, |ui| widgets::ends(ui, &mut place, |_| {}).0);
            } else {
                copy::footer(ui, cx, place, || table(length, selected.unwrap_or(0)));
            }
            select(cx, list, typed);
        }
    }

    /// "Lattice 7 of 28", which opens a field for the number. Rows count from 1 on screen.
    fn go_to_row(&mut self, ui: &mut Ui, noun: &str, row: Option<u64>, length: u64) -> Option<u64> {
        let number = row.map(|row| row + 1).to_text();
        let mut typed = None;
        let label = row.map_or_else(
            || phrases::counted(length, "row", "rows"),
            |row| place_in_list(noun, row, length),
        );
        ui.add_space(-GAP);
        Button::new(label).quiet().named("Go to a row").menu(ui, |ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            ui.set_width(3.0 * SHORT_FIELD);
            widgets::exact(
                ui,
                text!("Go to a row, from 1 to {length}", length),
                ASIDE,
                Role::Muted,
            );
            if !self.row.is_in_use() && ui.memory(|memory| memory.focused().is_none()) {
                self.row.focus();
            }
            let read = |text: &str| read_count(text, "the row", 1, length);
            typed = self.row.styled(CONTROL, Align::Min).show(
                ui,
                "Go to row",
                &number,
                ui.available_width(),
                read,
            );
            self.row.complain(ui);
            if typed.is_some() {
                ui.close();
            }
        });
        typed.map(|row| row - 1)
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        list: List,
        lead: Lead,
        framing: Framing,
    ) {
        let length = list.length();
        let selected = list.position(cx.selection.lattice());

        if length == 0 {
            return widgets::aside(ui, emptiness(list));
        }
        if selected.is_none() && !cx.is_asking {
            let cause = match list.found {
                Some(_) => text!("it does not meet the condition"),
                None if cx.selection.lattice().kind().is_good() => {
                    text!("its entries have a common factor")
                }
                None => text!("it is [bad], and has no matrix"),
            };
            widgets::aside(ui, text!("The selected [lattice] is not listed: {cause}.", cause));
        }
        if list.found.is_some_and(|found| !found.query.conditions.is_empty()) {
            widgets::aside(ui, text!("{length} of {} found", list.all.count(list.filter), length));
        }
        let columns = Columns {
            lead,
            framing,
            order: list.order().filter(|_| !cx.is_asking),
            hides_answer: cx.is_asking,
            is_long: list.all.index().get() >= LONG_N,
        };
        columns.headings(ui);
        let mut chosen = None;
        self.list.show(
            ui,
            "Lattices",
            Extent { length, row_height: MATRIX_ROW, selected },
            |ui, slot| {
                if list.get(slot.row).is_some_and(|lattice| columns.row(ui, slot, lattice)) {
                    chosen = Some(slot.row);
                }
            },
        );
        select(cx, list, chosen);
    }
}

/// All, good or bad, each with its count.
pub fn kinds(all: &Sublattices) -> Choice<'static, Filter> {
    let segments = FILTERS.map(|(filter, name)| {
        let count = all.count(filter);
        let (mark, meaning) = match filter {
            Filter::Good => (badge(true), Term::Good.meaning() + ORDER),
            Filter::Bad => (badge(false), Term::Bad.meaning() + ORDER),
            _ => (Text::default(), Term::Index.meaning()),
        };
        let hint = text!("{}. {meaning}", phrases::counted(count, "lattice", "lattices"), meaning);
        Segment { mark, count: sentences::rough_count(count), hint, ..Segment::new(filter, name) }
    });
    Choice::of("Kind of lattice", segments)
}

/// Why a list has no row.
pub fn emptiness(list: List) -> Text {
    match list.found {
        Some(found) if list.all.count(list.filter) > 0 => {
            text!("No [lattice] of this list has {}.", condition::written(&found.query.conditions))
        }
        _ => text!("No [lattice] of this [index] is [bad]."),
    }
}

fn select(cx: &mut ViewContext, list: List, row: Option<u64>) {
    cx.messages.extend(row.and_then(|row| list.get(row)).map(Message::Select));
}
