//! Where a reduction starts.

use egui::Ui;

use crate::{
    figures::{ReduceFigure, reduce::StartRule},
    gui::{
        model::Selection,
        style::{
            Icon,
            fonts::CONTROL,
            measures::{GAP, ICON, SHORT_FIELD, TIGHT},
        },
        widgets::{self, Button, field::Field, menu},
    },
    math::{Error, Filter, Kind, Matrix, Step, Sublattices},
    notation::{ParseError, read_count, read_matrix},
    scene::Role,
    text::{Term, Text, text},
};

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
    /// With the number of a sailbasis.
    From(StartRule, u64),
    Own(Matrix),
}

#[derive(Default)]
pub struct StartPanel {
    matrix: Field,
    sailbasis: Field,
    /// A typed matrix of negative determinant, with its rows swapped.
    offer: Option<Matrix>,
}

impl StartPanel {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        selection: &Selection,
        figure: &ReduceFigure,
    ) -> Option<Choice> {
        let lattice = selection.lattice();
        let input = figure.input;
        let rule = (figure.start_of(lattice) == input).then_some(figure.start);
        widgets::heading(ui, "Start from a matrix");
        let read = |text: &str| {
            self.offer = None;
            let reading = read_matrix(text)?;
            let check =
                |input: Matrix| ReduceFigure { input, ..ReduceFigure::default() }.reduction();
            let swapped = reading.value.rows_swapped();
            check(reading.value).map(|_| reading).map_err(|error| {
                self.offer = (matches!(error, Error::NegativeDeterminant(_))
                    && check(swapped).is_ok())
                .then_some(swapped);
                ParseError::new(error)
            })
        };
        let mut choice = None;
        ui.horizontal_top(|ui| {
            let starts = Button::new("Choose");
            let width = ui.available_width() - starts.width() - ICON - TIGHT - GAP;
            choice = self
                .matrix
                .lines(1)
                .show(ui, "Matrix to reduce", input, width, read)
                .map(Choice::Own);
            starts.menu(ui, |ui| {
                choice = starts_menu(ui, selection.all(), rule, figure.sailbasis).or(choice);
            });
        });
        self.matrix.complain(ui);
        let offer = self.offer.filter(|_| self.matrix.is_refused());
        if let Some(swapped) = offer.filter(|_| Button::new("Swap the rows").clicked(ui)) {
            choice = Some(Choice::Own(swapped));
        }
        if rule == Some(StartRule::Sailbasis) {
            let count = lattice.sail().point_count() - 1;
            let k = figure.sailbasis.min(count - 1);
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
                    choice = Some(Choice::From(StartRule::Sailbasis, number - 1));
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

fn starts_menu(
    ui: &mut Ui,
    all: &Sublattices,
    chosen: Option<StartRule>,
    sailbasis: u64,
) -> Option<Choice> {
    let mut choice = menu::entry(ui, text!("A random matrix of determinant $n$"), "")
        .then(|| random_matrix(all))
        .flatten()
        .map(Choice::Own);
    widgets::menu_section(ui, "A basis of the selected lattice");
    for (rule, term) in [
        (StartRule::Diagonal, Term::DiagonalForm),
        (StartRule::Hermite, Term::HermiteBasis),
        (StartRule::Sailbasis, Term::Sailbasis),
    ] {
        if widgets::explain(menu::option(ui, term.name(), Some(rule) == chosen), term.meaning())
            .clicked()
        {
            choice = Some(Choice::From(rule, sailbasis));
        }
    }
    choice
}
