//! Raney's machine, stepped or played.

use egui::{CursorIcon, Ui};
use serde::{Deserialize, Serialize};

use crate::{
    figures::{self, Drawing, FractionFigure, MachineFigure},
    gui::{
        model::{Command, Move, Player, ViewContext, ViewId},
        style::{
            Icon,
            fonts::FORMULA,
            measures::{CONTROL_HEIGHT, TARGET, TIGHT},
        },
        task::Search,
        widgets::{self, Button, field::Field, list::LongList, menu, plot::Plot, rows::Table},
        work::{ApplyMatrix, RunMachine},
    },
    math::{Image, Matrix, ReducedMatrix},
    notation::{Reading, machine, read_matrix},
    scene::{Pen, RectExt, Role},
    text::{Markup, Text, ToText, text},
};

/// Seconds from one played move to the next.
const PLAY_PERIOD: f64 = 1.0;

pub fn explanation() -> Text {
    text!(
        "The continued fraction of θ goes in, and that of $(aθ + c)/(dθ + b)$ comes out. In between, the [Euclid-reduced] matrices are the states of the machine. Each term is a run of one letter: $[1; 2, 3]$ is $R L L R R R$."
    )
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MachineSettings {
    pub is_shown: bool,
    /// `None` stands for the matrix of the selected lattice.
    pub matrix: Option<Matrix>,
    pub step: usize,
}

impl Default for MachineSettings {
    fn default() -> Self {
        Self { is_shown: false, matrix: Some(figures::machine::doubling()), step: 0 }
    }
}

#[derive(Default)]
pub struct MachinePane {
    pub settings: MachineSettings,
    /// What the step counts in. Its own step is 0, so that a step starts no search.
    question: Option<MachineFigure>,
    search: Search<RunMachine>,
    /// The image itself, which is shown where the machine cannot run.
    image: Search<ApplyMatrix>,
    field: Field,
    list: LongList,
    pub player: Player,
}

impl MachinePane {
    pub fn new(settings: MachineSettings) -> Self {
        let matrix = settings.matrix.filter(|&matrix| Image::check(matrix).is_ok());
        Self { settings: MachineSettings { matrix, ..settings }, ..Self::default() }
    }

    /// Starts again if θ or the matrix has changed.
    pub fn update(&mut self, fraction: &FractionFigure, cx: &ViewContext) {
        let selected = cx.selection.lattice().kind().reduced().map(ReducedMatrix::matrix);
        let question = self.settings.matrix.or(selected).map(|matrix| MachineFigure {
            theta: fraction.theta.clone(),
            matrix,
            terms: fraction.terms,
            step: 0,
        });
        if self.question.is_some() && self.question != question {
            self.go_to(0);
        }
        self.question.clone_from(&question);
        let Some(question) = question else { return self.search = Search::default() };
        let Some(work) = self.search.run(cx.egui, RunMachine(question.clone())) else {
            if self.search.has_failed() {
                self.image.run(cx.egui, ApplyMatrix(question));
            }
            return;
        };
        let last = work.run.moments.len() - 1;
        let is_due = self.player.tick(cx.egui, PLAY_PERIOD);
        self.settings.step = self.settings.step.saturating_add(is_due.into()).min(last);
        if self.settings.step == last {
            self.player.stop();
        }
    }

    const fn go_to(&mut self, step: u64) {
        self.settings.step = step as usize;
        self.player.stop();
    }

    pub fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let Some(work) = self.search.result() else { return };
        let (step, length) = (self.settings.step, work.run.moments.len());
        if let Some(row) = self.list.moved(command, Some(step as u64), length as u64) {
            self.go_to(row);
        } else if command == Command::Play {
            if step + 1 == length {
                self.go_to(0);
            }
            self.player.toggle(cx.egui, PLAY_PERIOD / 2.0);
        } else if let (Command::Open, Ok(state)) =
            (command, ReducedMatrix::new(work.run.moments[step].state))
        {
            cx.jump(ViewId::Lattice, state.lattice());
        }
    }

    pub fn figure(&self) -> Option<MachineFigure> {
        Some(MachineFigure { step: self.settings.step, ..self.question.clone()? })
    }

    pub fn drawing(&self) -> Option<Drawing> {
        Some(Drawing::computed(self.figure()?, self.search.result()?))
    }

    pub fn pause(&mut self) {
        self.search.pause();
        self.image.pause();
        self.player.stop();
    }

    /// The matrix, and the list of moves.
    pub fn panel(&mut self, ui: &mut Ui) {
        widgets::heading(ui, text!("For $(aθ + c)/(dθ + b)$, the matrix $[a$ $c$; $d$ $b]$"));
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            let value = self.question.as_ref().map(|question| question.matrix);
            let read = |text: &str| -> Result<Reading<Matrix>, figures::Error> {
                Ok(read_matrix(text)?.try_map(|matrix| Image::check(matrix).map(|()| matrix))?)
            };
            let width = (ui.available_width() - CONTROL_HEIGHT - TIGHT).max(TARGET);
            let typed =
                self.field.hinted("[a c; d b]").show(ui, "Matrix to apply", value, width, read);
            self.settings.matrix = typed.or(self.settings.matrix);
            Button::icon(Icon::Down, "Usual matrices").menu(ui, |ui| {
                let usual = [[[2, 0], [0, 1]], [[1, 0], [0, 3]], [[1, 1], [0, 2]]]
                    .map(|entries| Matrix::new(entries).ok());
                for matrix in usual.into_iter().chain([None]) {
                    let name = matrix.map_or_else(|| text!("From the lattice"), machine::map);
                    if menu::option(ui, name, matrix == self.settings.matrix).clicked() {
                        self.settings.matrix = matrix;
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
                    "Reading $R$ adds column 1 to column 2, and reading $L$ the reverse. Taking row 2 from row 1 writes $R$, and the reverse writes $L$."
                ),
            );
        }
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
            (0.0, Markup("Move")),
            (0.15, Markup("Reads")),
            (0.32, Markup("Writes")),
            (0.53, Markup("State")),
        ];
        let (length, step) =
            (work.run.moments.len() as u64, self.settings.step.min(work.run.moments.len() - 1));
        let table = Table { name: "Moves", columns, has_matrices: true };
        if let Some(row) = table.show(ui, &mut self.list, length, Some(step as u64), cells) {
            self.go_to(row);
        }
    }

    fn transport(&self, ui: &mut Ui, cx: &mut ViewContext, last: usize) {
        let step = self.settings.step;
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

    pub fn stage(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let Some(figure) = self.figure() else {
            let words = text!(
                "The selected [lattice] is [bad], so it has no matrix. Type one, or take 2θ from the menu beside the field."
            );
            widgets::header(ui, cx, |ui, _| drop(widgets::body(ui, words)));
            return;
        };
        if self.search.has_failed() {
            return self.image_alone(ui, cx);
        }
        let Some(work) = self.search.show(ui) else { return };
        if !cx.is_presenting {
            self.transport(ui, cx, work.run.moments.len() - 1);
        }
        Plot::new("Raney’s machine", machine::story(&work.run, figure.step_in(&work))).show(
            ui,
            cx,
            |canvas, cx| {
                let mut picture = figure.picture(&work, canvas.room);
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
