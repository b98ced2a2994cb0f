//! Raney's machine, stepped or played.

use egui::{CursorIcon, Ui};

use super::{Number, NumberFields, PANEL, PICTURES};
use crate::{
    figures::{Figure, MachineFigure},
    gui::{
        model::{Command, Move, Player, ViewContext, ViewId},
        style::{
            Icon,
            fonts::FORMULA,
            measures::{CONTROL_HEIGHT, TARGET, TIGHT},
        },
        task::Search,
        views::Pane,
        widgets::{self, Button, field::Field, list::LongList, menu, plot::Plot, rows::Table},
        work::{ApplyMatrix, Compute},
    },
    math::{Image, Matrix, ReducedMatrix},
    notation::{ParseError, Reading, machine, read_matrix},
    scene::{Pen, RectExt, Role},
    text::{ToText, text},
};

/// Seconds from one played move to the next.
const PLAY_PERIOD: f64 = 1.0;

#[derive(Default)]
pub struct MachinePane {
    pub figure: MachineFigure,
    search: Search<Compute<MachineFigure>>,
    /// The image itself, which is shown where the machine cannot run.
    image: Search<ApplyMatrix>,
    field: Field,
    list: LongList,
    fields: NumberFields,
    player: Player,
    /// What Play was started on. Any other stops it.
    played: Option<MachineFigure>,
}

impl Pane for MachinePane {
    fn update(&mut self, cx: &mut ViewContext) {
        if self.played != Some(self.figure.question()) {
            self.player.stop();
        }
        if !self.figure.has_matrix() {
            return self.search = Search::default();
        }
        let Some(work) = self.search.run(cx.egui, Compute::of(&self.figure)) else {
            if self.search.has_failed() {
                self.image.run(cx.egui, ApplyMatrix(self.figure.question()));
            }
            return;
        };
        let last = work.run.moments.len() - 1;
        let is_due = self.player.tick(cx.egui, PLAY_PERIOD);
        self.figure.step = self.figure.step.saturating_add(is_due.into()).min(last);
        if self.figure.step == last {
            self.player.stop();
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        if command == Command::NextFraming {
            return self.number().show_in(widgets::following(None, &PICTURES), cx);
        }
        let Some(work) = self.search.result() else { return };
        let step = self.figure.step;
        let length = work.run.moments.len();
        if let Some(row) = self.list.moved(command, Some(step as u64), length as u64) {
            self.go_to(row);
        } else if command == Command::Play {
            if step + 1 == length {
                self.go_to(0);
            }
            self.played = Some(self.figure.question());
            self.player.toggle(cx.egui, PLAY_PERIOD / 2.0);
        } else if let (Command::Open, Ok(state)) =
            (command, ReducedMatrix::new(work.run.moments[step].state))
        {
            cx.jump(ViewId::Lattice, state.lattice());
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::panel::left(ui, cx, PANEL).show(ui, cx, |ui, cx| {
            widgets::scrolled(ui, "The number", |ui| {
                if let Some(number) = self.fields.show(ui, &self.number()) {
                    number.show_in(None, cx);
                }
                self.matrix(ui, cx);
                self.moves(ui);
            });
        });
        widgets::stage(ui, |ui| {
            super::header(ui, cx, self.number(), None, super::explanation(None), |_| {});
            self.stage(ui, cx);
        });
    }

    fn stop(&mut self) {
        self.search.pause();
        self.image.pause();
        self.player.stop();
    }

    fn has_transport(&self) -> bool {
        true
    }

    fn player(&self) -> Option<&Player> {
        Some(&self.player)
    }
}

/// With no matrix, it takes that of the selected lattice.
fn apply(matrix: Option<Matrix>, cx: &mut ViewContext) {
    let of_lattice = matrix.is_none().then_some(cx.selection.lattice());
    cx.edit(move |figure: &mut MachineFigure| {
        *figure = MachineFigure {
            matrix: matrix.unwrap_or(figure.matrix),
            of_lattice,
            step: 0,
            ..figure.clone()
        };
    });
}

impl MachinePane {
    fn number(&self) -> Number {
        Number { theta: self.figure.theta.clone(), terms: self.figure.terms }
    }

    const fn go_to(&mut self, step: u64) {
        self.figure.step = step as usize;
        self.player.stop();
    }

    fn matrix(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::heading(ui, text!("For $(aθ + c)/(dθ + b)$, the matrix $[a$ $c$; $d$ $b]$"));
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            let value = self.figure.has_matrix().then_some(self.figure.matrix);
            let read = |text: &str| -> Result<Reading<Matrix>, ParseError> {
                Ok(read_matrix(text)?.try_map(|matrix| Image::check(matrix).map(|()| matrix))?)
            };
            let width = (ui.available_width() - CONTROL_HEIGHT - TIGHT).max(TARGET);
            let typed =
                self.field.hinted("[a c; d b]").show(ui, "Matrix to apply", value, width, read);
            if typed.is_some() {
                apply(typed, cx);
            }
            let own = self.figure.of_lattice.is_none().then_some(self.figure.matrix);
            Button::icon(Icon::Down, "Usual matrices").menu(ui, |ui| {
                let usual = [[[2, 0], [0, 1]], [[1, 0], [0, 3]], [[1, 1], [0, 2]]]
                    .map(|entries| Matrix::new(entries).ok());
                for matrix in usual.into_iter().chain([None]) {
                    let name = matrix.map_or_else(|| text!("From the lattice"), machine::map);
                    if menu::option(ui, name, matrix == own).clicked() {
                        apply(matrix, cx);
                        self.field.reset();
                    }
                }
            });
        });
        self.field.complain(ui);
        if !widgets::is_low(ui) && !self.search.has_failed() {
            widgets::aside(
                ui,
                text!(
                    "Reading $R$ adds column 1 to column 2, and reading $L$ adds column 2 to column 1. Subtracting row 2 from row 1 writes $R$, and row 1 from row 2 writes $L$."
                ),
            );
        }
    }

    fn moves(&mut self, ui: &mut Ui) {
        let Some(work) = self.search.result() else { return };
        let cells = |step: u64| {
            let step = usize::try_from(step).ok()?;
            let state = work.run.moments.get(step)?.state;
            let [read, written] = machine::letters(&work.run, step);
            let (state, role) = if ReducedMatrix::new(state).is_ok() {
                (state.to_text(), Role::Ink)
            } else {
                (text!("{} on the way", state), Role::Muted)
            };
            Some(([step.to_text(), read, written, state], role))
        };
        let columns = [
            (0.0, text!("Move")),
            (0.15, text!("Reads")),
            (0.32, text!("Writes")),
            (0.53, text!("State")),
        ];
        let length = work.run.moments.len() as u64;
        let step = self.figure.step.min(work.run.moments.len() - 1);
        let table = Table { name: "Moves", columns, has_matrices: true };
        if let Some(row) = table.show(ui, &mut self.list, length, Some(step as u64), cells) {
            self.go_to(row);
        }
    }

    fn transport(&self, ui: &mut Ui, cx: &mut ViewContext, last: usize) {
        let step = self.figure.step;
        let play = if self.player.is_on() {
            Button::icon(Icon::Pause, "Stop")
        } else {
            Button::icon(Icon::Play, "Play moves")
        };
        let buttons = [
            (Button::icon(Icon::First, "Restart").enabled(step > 0), Command::Move(Move::First)),
            (Button::icon(Icon::Undo, "Previous move").enabled(step > 0), Command::Move(Move::Up)),
            (Button::new("Next move").primary().enabled(step < last), Command::Move(Move::Down)),
            (play.enabled(last > 0), Command::Play),
        ];
        widgets::transport(ui, cx, buttons, |_| {});
    }

    fn image_alone(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let Some(image) = self.image.show(ui) else { return };
        widgets::header(ui, cx, |ui, _| {
            widgets::paragraph(ui, &image.terms, FORMULA, Role::Ink);
            widgets::aside(ui, &image.absence);
        });
    }

    fn stage(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        if !self.figure.has_matrix() {
            let words = text!(
                "The selected [lattice] is [bad], so it has no matrix. Type one, or take 2θ from the menu beside the field."
            );
            widgets::header(ui, cx, |ui, _| drop(widgets::body(ui, words)));
            return;
        }
        if self.search.has_failed() {
            return self.image_alone(ui, cx);
        }
        let Some(work) = self.search.show(ui) else { return };
        if !cx.is_presenting {
            self.transport(ui, cx, work.run.moments.len() - 1);
        }
        Plot::new("Raney’s machine", machine::story(&work.run, self.figure.step_in(&work))).show(
            ui,
            cx,
            |canvas, cx| {
                let mut picture = self.figure.picture(&work, canvas.room);
                let hovered = canvas.pointer().and_then(|pointer| {
                    picture.states.iter().find(|placed| placed.rect.contains(pointer))
                });
                if let Some(placed) = hovered {
                    picture.scene.frame(placed.rect.grown(2.0), Pen::solid(Role::Accent, 1.6));
                    canvas.cursor(CursorIcon::PointingHand);
                    canvas.set_tooltip(text!("Open the [lattice] of {}", placed.state.matrix()));
                    if canvas.response.clicked() {
                        cx.jump(ViewId::Lattice, placed.state.lattice());
                    }
                }
                picture.scene
            },
        );
    }
}
