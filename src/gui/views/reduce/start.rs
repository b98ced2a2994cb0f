//! Where a reduction starts.

use egui::Ui;
use serde::{Deserialize, Serialize};

use crate::{
    figures::ReduceFigure,
    gui::{
        style::{
            Icon,
            fonts::CONTROL,
            measures::{GAP, ICON, SHORT_FIELD, TIGHT},
        },
        widgets::{self, Button, field::Field, menu},
    },
    math::{Error, Filter, Kind, Lattice, Matrix, Step, Sublattices},
    notation::{read_count, read_matrix},
    scene::Role,
    text::{Term, Text, text},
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
        widgets::heading(ui, "Start from a matrix");
        let read = |text: &str| {
            self.offer = None;
            let reading = read_matrix(text).map_err(|error| error.to_string())?;
            let check = |input: Matrix| {
                ReduceFigure { input, runs: Vec::new(), storyboard: false, camera: None }
                    .reduction()
            };
            let swapped = reading.value.rows_swapped();
            check(reading.value).map(|_| reading).map_err(|error| {
                self.offer = (matches!(error, Error::NegativeDeterminant(_))
                    && check(swapped).is_ok())
                .then_some(swapped);
                error.to_string()
            })
        };
        let mut choice = None;
        ui.horizontal_top(|ui| {
            let starts = Button::new("Choose");
            let width = ui.available_width() - starts.width() - ICON - TIGHT - GAP;
            choice = self.matrix.show(ui, "Matrix to reduce", input, width, read).map(Choice::Own);
            starts.menu(ui, |ui| choice = starts_menu(ui, all, source).or(choice));
        });
        self.matrix.complain(ui);
        let offer = self.offer.filter(|_| self.matrix.error().is_some());
        if let Some(swapped) = offer.filter(|_| Button::new("Swap the rows").clicked(ui)) {
            choice = Some(Choice::Own(swapped));
        }
        if let StartRule::Sailbasis(k) = source {
            let count = lattice.sail().point_count() - 1;
            let k = k.min(count - 1);
            ui.horizontal_wrapped(|ui| {
                widgets::label(ui, "Sailbasis", CONTROL, Role::Muted);
                let earlier =
                    Button::icon(Icon::Left, "Previous sailbasis").enabled(k > 0).clicked(ui);
                let read = |text: &str| read_count(text, "the number of the sailbasis", 1, count);
                let typed = self.sailbasis.show(
                    ui,
                    "Number of the sailbasis",
                    Text::number(k + 1),
                    SHORT_FIELD,
                    read,
                );
                let later =
                    Button::icon(Icon::Right, "Next sailbasis").enabled(k + 1 < count).clicked(ui);
                widgets::label(ui, text!("of {count}", count), CONTROL, Role::Muted);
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

fn starts_menu(ui: &mut Ui, all: &Sublattices, source: StartRule) -> Option<Choice> {
    let mut choice = menu::entry(ui, text!("A random matrix of determinant $n$"), "")
        .then(|| random_matrix(all))
        .flatten()
        .map(Choice::Own);
    menu::section(ui, "A basis of the selected lattice");
    let number = if let StartRule::Sailbasis(k) = source { k } else { 0 };
    for (rule, term) in [
        (StartRule::Diagonal, Term::DiagonalForm),
        (StartRule::Hermite, Term::HermiteBasis),
        (StartRule::Sailbasis(number), Term::Sailbasis),
    ] {
        if widgets::explain(menu::option(ui, term.name(), rule == source), term.meaning()).clicked()
        {
            choice = Some(Choice::From(rule));
        }
    }
    choice
}
