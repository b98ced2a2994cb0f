//! From any form of a lattice to the lattice.

use egui::Ui;

use super::DialogState;
use crate::{
    figures::{SailFigure, sail::Extra},
    frontend::link,
    gui::{
        memo::Memo,
        model::{Message, ViewContext, ViewId},
        style::{
            fonts::{BODY, CONTROL},
            measures::GAP,
        },
        widgets::{self, Button, Choice, field, menu},
    },
    math::{Filter, Lattice, Sublattices},
    notation::{ParseError, Reading, input::MAX_TEXT, lattice::Given, phrases},
    scene::Role,
    text::{Text, text},
};

const EXAMPLES: [(&str, &str); 5] = [
    ("A basis", "[5 2; 1 3]"),
    ("Generators", "(4, 2), (6, 3), (0, 5)"),
    ("A sum of multiples", "ℤ(1, 5) + 7ℤ²"),
    ("A congruence", "x + 5y = 0 mod 13"),
    ("A cyclic quotient", "1/7(1,5)"),
];

pub struct Find {
    text: String,
    columns: bool,
    wants_focus: bool,
    read: Memo<(String, bool), Result<Reading<Given>, ParseError>>,
    row: Memo<Lattice, Text>,
}

impl Find {
    pub fn new(mut text: String) -> Self {
        // Still past the limit if it was, but quick to lay out.
        text.truncate(text.ceil_char_boundary(MAX_TEXT + 1));
        Self {
            text: text.replace("\r\n", "\n"),
            columns: false,
            wants_focus: true,
            read: Memo::default(),
            row: Memo::default(),
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> DialogState {
        widgets::aside(
            ui,
            text!("Type a [lattice], or paste a matrix from a program, a paper or a spreadsheet."),
        );
        egui::ScrollArea::vertical().id_salt("basis").max_height(110.0).show(ui, |ui| {
            let edit = field::edit(&mut self.text, Some(3))
                .hint_text("[5 2; 1 3]")
                .desired_width(f32::INFINITY);
            let response = ui.add(edit).accessible_name("Basis");
            if !ui.is_sizing_pass() && std::mem::take(&mut self.wants_focus) {
                response.request_focus();
            }
        });
        if link::is_meant(self.text.trim()) && self.text.contains(['=', '/']) {
            widgets::body(ui, "This is a link.");
            if !Button::new("Open it").primary().clicked(ui) && !field::enter_confirms(ui) {
                return DialogState::Open;
            }
            cx.send(Message::OpenLink(std::mem::take(&mut self.text)));
            return DialogState::Closed;
        }
        let columns = self.columns;
        let read = self
            .read
            .get((self.text.clone(), columns), || Given::read(&self.text, columns))
            .clone();
        let has_vectors = !read.as_ref().is_ok_and(|read| {
            matches!(read.value, Given::Congruences(_) | Given::CyclicQuotient { .. })
        });
        ui.horizontal_wrapped(|ui| {
            Button::new("Examples").menu(ui, |ui| {
                for (name, example) in EXAMPLES {
                    if menu::entry(ui, name, example) {
                        example.clone_into(&mut self.text);
                        self.columns = false;
                        self.wants_focus = true;
                    }
                }
            });
            if has_vectors {
                ui.add_space(GAP);
                widgets::label(ui, "Vectors are", CONTROL, Role::Muted);
                Choice::new("The vectors are the", &[(false, "Rows"), (true, "Columns")])
                    .set(ui, &mut self.columns);
            }
        });
        let vectors = read.as_ref().map(|read| read.value.vectors(columns)).unwrap_or_default();
        let reading = ui.vertical(|ui| {
            // The dialog keeps its size, so that no button moves from under the pointer.
            ui.set_min_height(if widgets::is_low(ui) { 0.0 } else { 96.0 });
            if self.text.trim().is_empty() { None } else { self.reading(ui, read, columns) }
        });
        let lattice = reading.inner;
        let go = Button::new("Show it").primary().enabled(lattice.is_some()).show(ui);
        match lattice {
            Some(lattice) if go.clicked() || field::enter_confirms(ui) => {
                cx.jump(ViewId::Lattice, lattice);
                cx.edit(|SailFigure { look, .. }| {
                    look.given = vectors;
                    look.camera = None;
                    look.extras.insert(Extra::Given);
                });
                DialogState::Closed
            }
            _ => DialogState::Open,
        }
    }

    /// Shows how the text is read.
    fn reading(
        &mut self,
        ui: &mut Ui,
        read: Result<Reading<Given>, ParseError>,
        columns: bool,
    ) -> Option<Lattice> {
        let found = read.and_then(|read| {
            widgets::reading::show(ui, &read);
            let given = read.value;
            // A note has said so already.
            let other = given
                .lattice(!columns)
                .ok()
                .filter(|_| !read.notes.iter().any(|note| note.contains("columns")));
            Ok((given.lattice(columns)?, other))
        });
        let (lattice, other) = match found {
            Ok(found) => found,
            Err(error) => {
                if let Some(offer) = widgets::reading::refusal(ui, &error) {
                    self.text = offer;
                    self.wants_focus = true;
                }
                return None;
            }
        };
        let row = self.row.get(lattice, || {
            let row = Sublattices::new(lattice.index())
                .position(Filter::All, lattice)
                .expect("every lattice is listed");
            text!("{}: $n = {}$, row {}", phrases::span(lattice), lattice.index(), row + 1)
        });
        widgets::exact(ui, &*row, BODY, Role::Good);
        if let Some(other) = other.filter(|&other| other != lattice) {
            let lines = if columns { "rows" } else { "columns, as PARI/GP writes a basis," };
            widgets::aside(
                ui,
                text!("Its {lines} span another [lattice]: {}.", phrases::span(other), lines),
            );
        }
        Some(lattice)
    }
}
