//! Larger matrices, for which finiteness fails.

use egui::Ui;

use crate::{
    figures::{Figure, LargerFigure},
    gui::{
        model::{Command, ViewContext},
        task::Memo,
        widgets::{self, copy, field::Field, list, plot},
    },
    math::LargerMatrix,
    notation::{parse_larger_matrix, phrases, sentences},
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

pub struct LargerPart {
    pub figure: LargerFigure,
    field: Field,
    sentences: Memo<LargerMatrix, [Text; 2]>,
}

impl LargerPart {
    pub fn new(matrix: LargerMatrix) -> Self {
        Self {
            figure: LargerFigure { matrix },
            field: Field::with_lines(3),
            sentences: Memo::default(),
        }
    }

    pub fn command(&mut self, command: Command) {
        if let Some((family, x)) = MatrixFamily::holding(&self.figure.matrix)
            && let Some(x) = list::moved(command, Some(x.into()), u64::from(LAST_MEMBER) + 1, 10)
        {
            self.figure.matrix = family.member((x as u32).max(family.first()));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        super::controls(ui, cx, |ui, cx| {
            widgets::scrolled(ui, |ui| {
                widgets::aside(
                    ui,
                    text!(
                        "Past 2×2, infinitely many reduced matrices share one determinant. Type any matrix of up to 8×8 entries ≥ 0."
                    ),
                );
                let row =
                    |row: &Vec<u64>| row.iter().map(u64::to_string).collect::<Vec<_>>().join(" ");
                let shown =
                    self.figure.matrix.rows().iter().map(row).collect::<Vec<_>>().join("\n");
                if let Some(matrix) = self.field.show(
                    ui,
                    "Larger matrix",
                    &shown,
                    ui.available_width(),
                    parse_larger_matrix,
                ) {
                    self.figure.matrix = matrix;
                }
                widgets::aside(ui, text!("Enter reads it; Shift+Enter or “;” starts a row."));
                self.field.complain(ui);
                self.families(ui);
                ui.add_space(8.0);
                let figure = &self.figure;
                for sentence in self.sentences.get(figure.matrix.clone(), || figure.sentences()) {
                    widgets::body(ui, &*sentence);
                }
                let subtractions: Vec<Text> =
                    figure.matrix.subtractions().into_iter().map(sentences::subtraction).collect();
                if subtractions.len() > 1 {
                    let steps = phrases::counted(subtractions.len() as u64, "step", "steps");
                    widgets::aside(
                        ui,
                        text!("{steps} are allowed: {}.", Text::join(&subtractions, "; "), steps),
                    );
                }
                copy::value(ui, cx, "Copy matrix as…", |dialect| {
                    dialect.rows(figure.matrix.rows())
                });
            });
        });
        let sentences = self.sentences.get(self.figure.matrix.clone(), || self.figure.sentences());
        widgets::stage(ui, |ui| {
            plot::show(ui, cx, "The matrix", |canvas, _| self.figure.scene(sentences, canvas.size));
        });
    }

    fn families(&mut self, ui: &mut Ui) {
        widgets::heading(ui, "The paper’s infinite families");
        let held = MatrixFamily::holding(&self.figure.matrix);
        let families = [
            (Some(MatrixFamily::Square), text!("3×3 family")),
            (Some(MatrixFamily::Wide), text!("2×3 family")),
        ];
        if let Some(Some(family)) =
            ui.horizontal(|ui| widgets::choice(ui, held.map(|(family, _)| family), &families)).inner
        {
            self.figure.matrix = family.member(family.first());
            self.field.reset();
            return;
        }
        let Some((family, before)) = held else { return };
        let mut x = before;
        ui.horizontal(|ui| {
            ui.spacing_mut().slider_width = (ui.available_width() - 70.0).max(20.0);
            ui.add(egui::Slider::new(&mut x, family.first()..=LAST_MEMBER).show_value(false))
                .accessible_name("Member of the family");
            ui.label(widgets::caption(text!("$x = {x}$", x)));
        });
        widgets::aside(
            ui,
            match family {
                MatrixFamily::Square => {
                    text!(
                        "$[4+x 2+x 1+x; x 1+x 3+x; 1+x 1+x 2+x]$ is reduced, with determinant 1, for every $x$."
                    )
                }
                MatrixFamily::Wide => {
                    text!(
                        "$[x 3 2; 1 2 3]$ is reduced for $x ≥ 5$, and its columns span ℤ² unless $x ≡ 4$ (mod 5)."
                    )
                }
            },
        );
        if x != before {
            self.figure.matrix = family.member(x);
        }
    }
}
