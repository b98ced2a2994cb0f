//! Where a reduction starts.

use egui::Ui;
use serde::{Deserialize, Serialize};

use crate::{
    figures::ReduceFigure,
    gui::widgets::{self, field::Field},
    math::{Error, Filter, Kind, Lattice, Matrix, Step, Sublattices},
    notation::{parse_count, parse_matrix},
    text::{Term, Text, ToText, text},
};

/// How the starting matrix follows from the selected lattice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StartRule {
    #[default]
    Diagonal,
    Hermite,
    /// The sailbasis with this number, from 0.
    Sailbasis(u64),
    /// It does not: it was typed or drawn at random.
    Own,
}

impl StartRule {
    pub fn matrix(self, lattice: Lattice) -> Matrix {
        match self {
            Self::Diagonal | Self::Own => lattice.diagonal_form().basis(),
            Self::Hermite => lattice.basis(),
            Self::Sailbasis(k) => {
                let sail = lattice.sail();
                sail.sailbasis(k.min(sail.point_count() - 2)).unwrap_or(lattice.basis())
            }
        }
    }
}

/// A reduced matrix with a few steps of each kind undone.
fn random_matrix(all: &Sublattices) -> Option<Matrix> {
    let Kind::Good(reduced) =
        all.get(Filter::Good, fastrand::u64(..all.count(Filter::Good)))?.kind()
    else {
        return None;
    };
    let mut steps = Step::ALL;
    fastrand::shuffle(&mut steps);
    Some(steps.into_iter().fold(reduced.matrix(), |matrix, step| {
        step.undone(matrix, fastrand::u8(1..=2)).unwrap_or(matrix)
    }))
}

/// A new start.
#[derive(Clone, Copy)]
pub enum Choice {
    From(StartRule),
    Own(Matrix),
}

pub struct StartPanel {
    matrix: Field,
    sailbasis: Field,
    /// A typed matrix of negative determinant, with its rows swapped.
    offer: Option<Matrix>,
}

impl Default for StartPanel {
    fn default() -> Self {
        Self { matrix: Field::with_lines(1), sailbasis: Field::default(), offer: None }
    }
}

impl StartPanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        all: &Sublattices,
        lattice: Lattice,
        input: Matrix,
        source: StartRule,
    ) -> Option<Choice> {
        widgets::aside(ui, "Start from a matrix");
        let mut offer = None;
        let read = |text: &str| {
            let input = parse_matrix(text).map_err(|error| error.to_string())?;
            let check = |input: Matrix| {
                ReduceFigure { input, runs: Vec::new(), storyboard: false, camera: None }
                    .reduction()
            };
            check(input).map(|_| input).map_err(|error| {
                let swapped = input.rows_swapped();
                offer = (matches!(error, Error::NegativeDeterminant(_)) && check(swapped).is_ok())
                    .then_some(swapped);
                error.to_string()
            })
        };
        let before = self.matrix.error().map(str::to_owned);
        let mut choice = self
            .matrix
            .show(ui, "Matrix to reduce", input.to_text(), ui.available_width(), read)
            .map(Choice::Own);
        if offer.is_some() || before.as_deref() != self.matrix.error() {
            self.offer = offer;
        }
        self.matrix.complain(ui);
        if let Some(swapped) = self.offer.filter(|_| ui.button("Swap the rows").clicked()) {
            choice = Some(Choice::Own(swapped));
        }
        widgets::aside(ui, text!("or from the selected [lattice]"));
        let number = if let StartRule::Sailbasis(k) = source { k } else { 0 };
        ui.horizontal_wrapped(|ui| {
            let rules = [
                (StartRule::Diagonal, Term::DiagonalForm),
                (StartRule::Hermite, Term::HermiteBasis),
                (StartRule::Sailbasis(number), Term::Sailbasis),
            ];
            for (rule, term) in rules {
                let button = egui::Button::new(term.name())
                    .selected(rule == source)
                    .wrap_mode(egui::TextWrapMode::Extend);
                if widgets::explain(ui.add(button), term.meaning()).clicked() {
                    choice = Some(Choice::From(rule));
                }
            }
            if ui.button("Random").on_hover_text("A random matrix of determinant n").clicked() {
                choice = random_matrix(all).map(Choice::Own);
            }
        });
        if let StartRule::Sailbasis(k) = source {
            let count = lattice.sail().point_count() - 1;
            let k = k.min(count - 1);
            ui.horizontal_wrapped(|ui| {
                let earlier = ui
                    .add_enabled(k > 0, egui::Button::new("◀"))
                    .accessible_name("Previous sailbasis")
                    .clicked();
                let read = |text: &str| parse_count(text, "the number of the sailbasis", 1, count);
                let typed = self.sailbasis.show(
                    ui,
                    "Number of the sailbasis",
                    Text::number(k + 1),
                    70.0,
                    read,
                );
                let later = ui
                    .add_enabled(k + 1 < count, egui::Button::new("▶"))
                    .accessible_name("Next sailbasis")
                    .clicked();
                ui.add(egui::Label::new(text!("of {}", count).to_string()).extend());
                if let Some(number) = typed.or(earlier.then_some(k)).or(later.then_some(k + 2)) {
                    choice = Some(Choice::From(StartRule::Sailbasis(number - 1)));
                }
            });
            self.sailbasis.complain(ui);
        }
        if choice.is_some() {
            self.matrix.reset();
            self.offer = None;
        }
        choice
    }
}
