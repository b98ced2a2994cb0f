//! Larger matrices, for which finiteness fails.

use egui::Ui;

use crate::{
    figures::{Figure, LargerFigure},
    gui::{
        memo::Memo,
        model::{Command, ViewContext},
        style::{
            fonts::FORMULA,
            measures::{GAP, SHORT_FIELD},
        },
        views::Pane,
        widgets::{self, Choice, copy, field::Field, list, plot::Plot},
    },
    math::LargerMatrix,
    notation::{read_larger_matrix, sentences},
    scene::Role,
    text::{Text, text},
};

const LAST_MEMBER: u32 = 100;

/// One of the paper's two infinite families.
#[derive(Clone, Copy, PartialEq)]
enum MatrixFamily {
    Square,
    Wide,
}

impl MatrixFamily {
    const fn first(self) -> u32 {
        if matches!(self, Self::Square) { 0 } else { 5 }
    }

    fn member(self, x: u32) -> LargerMatrix {
        if self == Self::Square {
            LargerMatrix::square_family(x)
        } else {
            LargerMatrix::wide_family(x)
        }
    }

    /// The family and the number of a matrix, if it is a member.
    fn holding(matrix: &LargerMatrix) -> Option<(Self, u32)> {
        let corner = u32::try_from(matrix.rows()[0][0]).ok()?;
        let guesses = [(Self::Square, corner.saturating_sub(4)), (Self::Wide, corner)];
        guesses.into_iter().find(|&(family, x)| {
            (family.first()..=LAST_MEMBER).contains(&x) && family.member(x) == *matrix
        })
    }
}

#[derive(Default)]
pub struct LargerPane {
    pub figure: LargerFigure,
    field: Field,
    sentences: Memo<LargerMatrix, [Text; 2]>,
}

impl Pane for LargerPane {
    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        super::command(command, cx);
        if let Some((family, x)) = MatrixFamily::holding(&self.figure.matrix)
            && let Some(x) = list::moved(command, Some(x.into()), u64::from(LAST_MEMBER) + 1, 10)
        {
            self.figure.matrix = family.member((x as u32).max(family.first()));
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::show(self, ui, cx, Self::panel, Self::picture);
    }
}

impl LargerPane {
    fn panel(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::scrolled(ui, "Larger matrices", |ui| {
            widgets::title(ui, "Larger matrices");
            widgets::body(
                ui,
                text!(
                    "For larger matrices there is no such count: infinitely many Euclid-reduced matrices can have the same determinant."
                ),
            );
            self.families(ui);
            ui.add_space(GAP);
            if widgets::fold(ui, cx, "Your own matrix", "up to 8×8") {
                let row =
                    |row: &Vec<u64>| row.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
                let shown =
                    self.figure.matrix.rows().iter().map(row).collect::<Vec<_>>().join("\n");
                if let Some(matrix) = self.field.lines(3).show(
                    ui,
                    "Larger matrix",
                    &shown,
                    ui.available_width(),
                    read_larger_matrix,
                ) {
                    self.figure.matrix = matrix;
                }
                self.field.complain(ui);
                let copy = |ui: &mut Ui| {
                    copy::value(ui, cx, "Copy matrix as…", |dialect| {
                        dialect.rows(self.figure.matrix.rows())
                    });
                };
                widgets::ends(
                    ui,
                    |ui| widgets::aside(ui, "Shift+Enter or “;” starts a row."),
                    copy,
                );
            }
            let subtractions: Vec<Text> =
                self.figure.matrix.subtractions().into_iter().map(sentences::subtraction).collect();
            if subtractions.len() > 1
                && widgets::fold(ui, cx, "Steps that are allowed", subtractions.len())
            {
                widgets::aside(ui, Text::join(&subtractions, "; "));
            }
        });
    }

    fn picture(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let sentences = self.sentences.get(self.figure.matrix.clone(), || self.figure.sentences());
        Plot::new("The matrix", Text::join(&*sentences, " "))
            .show(ui, cx, |canvas, _| self.figure.picture(sentences, canvas.room));
    }

    fn families(&mut self, ui: &mut Ui) {
        let held = MatrixFamily::holding(&self.figure.matrix);
        let families =
            [(Some(MatrixFamily::Square), "3×3 family"), (Some(MatrixFamily::Wide), "2×3 family")];
        if let Some(Some(family)) = Choice::new("The paper’s families", &families)
            .filling()
            .show(ui, held.map(|(family, _)| family))
        {
            self.figure.matrix = family.member(family.first());
            self.field.reset();
            return;
        }
        let Some((family, before)) = held else { return };
        let mut x = before;
        ui.horizontal(|ui| {
            let name = widgets::label(ui, text!("$x = {x}$", x), FORMULA, Role::Ink);
            ui.add_space((SHORT_FIELD - name.rect.width()).max(0.0));
            widgets::slider(
                ui,
                "Member of the family",
                &mut x,
                family.first()..=LAST_MEMBER,
                false,
            );
        });
        widgets::aside(
            ui,
            match family {
                MatrixFamily::Square => {
                    text!(
                        "Add any $x ≥ 0$ to all nine entries of the first member. It stays Euclid-reduced, with determinant 1."
                    )
                }
                MatrixFamily::Wide => {
                    text!(
                        "With any $x ≥ 5$ as its first entry it is Euclid-reduced, and its columns span ℤ² unless $x ≡ 4$ (mod 5)."
                    )
                }
            },
        );
        if x != before {
            self.figure.matrix = family.member(x);
        }
    }
}
