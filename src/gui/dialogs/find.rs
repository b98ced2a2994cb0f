//! From any basis to its lattice.

use egui::Ui;

use super::DialogState;
use crate::{
    gui::{
        model::{ViewContext, ViewId},
        style::BODY,
        task::Memo,
        widgets::{self, field},
    },
    math::{Filter, Lattice, Matrix, Sublattices},
    notation::{ParseError, input::MAX_TEXT, parse_matrix, text},
    scene::Role,
};

pub struct Find {
    text: String,
    columns: bool,
    wants_focus: bool,
    read: Memo<String, Result<Matrix, ParseError>>,
    row: Memo<Lattice, String>,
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
            "Type or paste any basis: by hand, or from PARI/GP, Sage, Mathematica, Python, MATLAB, Maple, LaTeX or a spreadsheet.",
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
        ui.horizontal(|ui| {
            ui.label("The vectors are the");
            self.columns = widgets::choice(ui, self.columns, &[(false, "Rows"), (true, "Columns")])
                .unwrap_or(self.columns);
        });
        let lattice = if self.text.trim().is_empty() { None } else { self.reading(ui) };
        let go = ui
            .add_enabled(lattice.is_some(), egui::Button::new("Show it").selected(true))
            .on_hover_text("Enter");
        let on_a_button =
            ui.memory(|memory| memory.focused().is_some()) && !ui.ctx().text_edit_focused();
        match lattice {
            Some(lattice) if go.clicked() || (field::enter_pressed(ui) && !on_a_button) => {
                cx.jump(ViewId::Lattice, lattice);
                DialogState::Closed
            }
            _ => DialogState::Open,
        }
    }

    /// Shows how the text is read.
    fn reading(&mut self, ui: &mut Ui) -> Option<Lattice> {
        let matrix = *self
            .read
            .get(self.text.clone(), || parse_matrix(&self.text))
            .as_ref()
            .map_err(|error| widgets::complaint(ui, &error.to_string()))
            .ok()?;
        let basis = if self.columns { matrix.transposed() } else { matrix };
        let [first, second] = basis.rows().map(text::point);
        let lines = if self.columns { "columns" } else { "rows" };
        widgets::body(
            ui,
            &format!("Read as {}, with the {lines} {first} and {second}.", text::matrix(matrix)),
        );
        let lattice = Lattice::from_basis(basis)
            .map_err(|error| widgets::complaint(ui, &error.to_string()))
            .ok()?;
        let row = self.row.get(lattice, || {
            let row = Sublattices::new(lattice.index())
                .position(Filter::All, lattice)
                .expect("every lattice is listed");
            format!(
                "{}: n = {}, row {}",
                text::span(lattice),
                text::number(lattice.index()),
                text::number(row + 1)
            )
        });
        widgets::paragraph(ui, row, BODY, Role::Good);
        Some(lattice)
    }
}
