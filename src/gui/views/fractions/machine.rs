//! Raney's machine, stepped or played.

use egui::{Button, CursorIcon, Ui};
use serde::{Deserialize, Serialize};

use crate::{
    figures::{self, Drawing, Figure, FractionFigure, MachineFigure, machine::Work},
    gui::{
        model::{Command, Move, Player, ViewContext, ViewId},
        task::Search,
        widgets::{self, action::Action, field::Field, list::LongList, plot, rows},
    },
    math::{Matrix, ReducedMatrix, raney},
    notation::{machine, parse_matrix, phrases},
    scene::{Pen, RectExt, Role},
    text::{Markup, Text, ToText, text},
};

/// Seconds from one played move to the next.
const PLAY_PERIOD: f64 = 1.0;
pub fn explanation() -> Text {
    text!(
        "What the matrices are for: they are the states of a machine. From {} it reads the terms of θ, and writes those of $(aθ + c)/(dθ + b)$. A term is a run of one letter: $[1; 2, 3]$ is $R L L R R R$.",
        phrases::lettered_matrix()
    )
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MachineSettings {
    pub is_shown: bool,
    /// `None` stands for the matrix of the selected lattice.
    pub matrix: Option<Matrix>,
    pub step: usize,
}

#[derive(Default)]
pub struct MachinePane {
    pub settings: MachineSettings,
    /// What the step counts in. Its own step is 0, so that a step starts no search.
    question: Option<MachineFigure>,
    search: Search<MachineFigure, Work>,
    field: Field,
    list: LongList,
    player: Player,
}

impl MachinePane {
    pub fn new(settings: MachineSettings) -> Self {
        let matrix = settings.matrix.filter(|&matrix| raney::check(matrix).is_ok());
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
        let Some(work) = self
            .search
            .run(cx.egui, question.clone(), move |progress| Ok(question.compute(progress)?))
        else {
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

    fn figure(&self) -> Option<MachineFigure> {
        Some(MachineFigure { step: self.settings.step, ..self.question.clone()? })
    }

    pub fn drawing(&self) -> Option<Drawing> {
        Some(Drawing::computed(self.figure()?, self.search.result()?))
    }

    pub fn pause(&mut self) {
        self.search.pause();
        self.player.stop();
    }

    /// The matrix, and the list of moves.
    pub fn panel(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            if ui.available_width() > 300.0 {
                ui.label("Matrix");
            }
            let value = self.question.as_ref().map(|question| question.matrix);
            let read = |text: &str| -> Result<Matrix, figures::Error> {
                let matrix = parse_matrix(text)?;
                Ok(raney::check(matrix).map(|()| matrix)?)
            };
            let width = (ui.available_width() - 130.0).max(60.0);
            self.settings.matrix = self
                .field
                .hinted("[a c; d b]")
                .show(ui, "Matrix to apply", value, width, read)
                .or(self.settings.matrix);
            let button =
                ui.add(Button::new("From the lattice").selected(self.settings.matrix.is_none()));
            if button
                .on_hover_text(
                    "Apply the matrix of the lattice that is selected in the other views",
                )
                .clicked()
            {
                self.settings.matrix = None;
                self.field.reset();
            }
        });
        self.field.complain(ui);
        if !widgets::is_low(ui) {
            widgets::aside(
                ui,
                text!(
                    "Reading $R$ adds column 1 to column 2, and reading $L$ the reverse. Taking row 2 from row 1 writes $R$, and the reverse writes $L$. Grey rows lie between two reduced states."
                ),
            );
        }
        let Some(work) = self.search.result() else { return };
        let cells = |step: u64| {
            let step = usize::try_from(step).ok()?;
            let state = work.run.moments.get(step)?.state;
            let [read, written] = machine::letters(&work.run, step);
            Some((
                [step.to_text(), read, written, state.to_text()],
                if ReducedMatrix::new(state).is_ok() { Role::Good } else { Role::Muted },
            ))
        };
        let columns = [
            (0.0, Markup("Move")),
            (0.16, Markup("Reads")),
            (0.36, Markup("Writes")),
            (0.64, Markup("State")),
        ];
        let (length, step) =
            (work.run.moments.len() as u64, self.settings.step.min(work.run.moments.len() - 1));
        if let Some(row) =
            rows::table(&mut self.list, ui, "Moves", columns, length, Some(step as u64), cells)
        {
            self.go_to(row);
        }
    }

    pub fn buttons(&self, ui: &mut Ui, cx: &mut ViewContext) {
        let (step, last) =
            (self.settings.step, self.search.result().map_or(0, |work| work.run.moments.len() - 1));
        let play =
            Action::new(if self.player.is_on() { "Stop" } else { "Play moves" }, Command::Play);
        Action::new("◀", Command::Move(Move::Up))
            .named("Previous move")
            .enabled(step > 0)
            .show(ui, cx);
        Action::new("▶", Command::Move(Move::Down))
            .named("Next move")
            .enabled(step < last)
            .show(ui, cx);
        play.named("Play moves").enabled(last > 0).show(ui, cx);
    }

    pub fn stage(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let Some(figure) = self.figure() else {
            widgets::body(
                ui,
                text!(
                    "The selected [lattice] is [bad], so it has no matrix. Type one, or click 2θ."
                ),
            );
            return;
        };
        let Some(work) = self.search.show(ui) else { return };
        plot::show(ui, cx, "Raney’s machine", |canvas, cx| {
            let mut picture = figure.picture(&work, canvas.size);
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
        });
    }
}
