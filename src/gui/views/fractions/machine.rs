//! Raney's machine, stepped or played.

use std::sync::Arc;

use egui::{Button, CursorIcon, Ui};
use serde::{Deserialize, Serialize};

use crate::{
    figures::{self, Drawing, Figure, FractionFigure, MachineFigure, machine::Work},
    gui::{
        model::{Command, Move, Selection, ViewContext, ViewId},
        task::Search,
        widgets::{
            self,
            field::Field,
            list::{self, LongList},
            plot, rows,
        },
    },
    math::{Kind, Matrix, ReducedMatrix, raney},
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

type Answer = Result<Arc<Work>, figures::Error>;

#[derive(Default)]
pub struct MachinePane {
    pub settings: MachineSettings,
    /// What the step counts in. Its own step is 0, so that a step starts no search.
    question: Option<MachineFigure>,
    search: Search<MachineFigure, Answer>,
    field: Field,
    list: LongList,
    /// When the next move is due, while playing.
    playing: Option<f64>,
}

impl MachinePane {
    pub fn new(settings: MachineSettings) -> Self {
        let matrix = settings.matrix.filter(|&matrix| raney::check(matrix).is_ok());
        Self { settings: MachineSettings { matrix, ..settings }, ..Self::default() }
    }

    /// Starts again if θ or the matrix has changed.
    pub fn follow(&mut self, fraction: &FractionFigure, selection: &Selection) {
        let selected = match selection.lattice().kind() {
            Kind::Good(reduced) => Some(reduced.matrix()),
            Kind::Bad(_) => None,
        };
        let question = self.settings.matrix.or(selected).map(|matrix| MachineFigure {
            theta: fraction.theta.clone(),
            matrix,
            terms: fraction.terms,
            step: 0,
        });
        if self.question.is_some() && self.question != question {
            (self.settings.step, self.playing) = (0, None);
        }
        self.question = question;
    }

    fn work(&self) -> Option<Arc<Work>> {
        Arc::unwrap_or_clone(self.search.get(self.question.as_ref()?)?).ok()
    }

    fn figure(&self) -> Option<MachineFigure> {
        Some(MachineFigure { step: self.settings.step, ..self.question.clone()? })
    }

    pub fn drawing(&self) -> Option<Drawing> {
        Some(Drawing::new(self.figure()?, self.work()?))
    }

    pub fn pause(&mut self) {
        self.search.pause();
        self.playing = None;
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
        let Some(work) = self.work() else { return };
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
            (self.settings.step, self.playing) = (usize::try_from(row).unwrap_or(0), None);
        }
    }

    /// Each button stands for a key.
    pub fn buttons(&self, ui: &mut Ui, cx: &mut ViewContext) {
        let last = self.work().map_or(0, |work| work.run.moments.len() - 1);
        for (label, name, is_enabled, command) in [
            ("◀", "Previous move", self.settings.step > 0, Command::Move(Move::Up)),
            ("▶", "Next move", self.settings.step < last, Command::Move(Move::Down)),
            (
                if self.playing.is_some() { "Stop" } else { "Play moves" },
                "Play moves",
                last > 0,
                Command::Play,
            ),
        ] {
            let button = ui
                .add_enabled(is_enabled, Button::new(label).wrap_mode(egui::TextWrapMode::Extend));
            if command.explain(button.accessible_name(name), name).clicked() {
                cx.commands.push(command);
            }
        }
    }

    fn advance(&mut self, ui: &Ui, cx: &ViewContext, length: usize) {
        let (now, before) = (ui.ctx().time(), (self.settings.step, self.playing));
        let step = &mut self.settings.step;
        *step = (*step).min(length - 1);
        if let Some(row) =
            list::moved(&cx.commands, Some(*step as u64), length as u64, self.list.page())
        {
            (*step, self.playing) = (usize::try_from(row).unwrap_or(0), None);
        }
        if cx.pressed(Command::Play) {
            self.playing = self.playing.is_none().then_some(now + PLAY_PERIOD / 2.0);
            if *step + 1 == length {
                *step = 0;
            }
        }
        if self.playing.is_some_and(|due| due <= now) {
            *step = (*step + 1).min(length - 1);
            self.playing = (*step + 1 < length).then_some(now + PLAY_PERIOD);
        }
        if before != (*step, self.playing) {
            ui.ctx().request_repaint();
        } else if let Some(due) = self.playing {
            ui.ctx().request_repaint_after_secs((due - now) as f32);
        }
    }

    pub fn stage(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let Some(question) = self.question.clone() else {
            ui.label(widgets::caption(text!(
                "The selected [lattice] is [bad], so it has no matrix. Type one, or click 2θ."
            )));
            return;
        };
        let was_known = self.search.get(&question).is_some();
        let Some(answer) = self.search.show(ui, question.clone(), move |progress| {
            Some(question.compute(progress).map(Arc::new))
        }) else {
            return;
        };
        if !was_known {
            ui.ctx().request_repaint();
        }
        let work = match &*answer {
            Ok(work) => work,
            Err(error) => return widgets::complaint(ui, &error.to_string()),
        };
        self.advance(ui, cx, work.run.moments.len());
        if cx.pressed(Command::Open)
            && let Ok(state) = ReducedMatrix::new(work.run.moments[self.settings.step].state)
        {
            cx.jump(ViewId::Lattice, state.lattice());
        }
        let Some(figure) = self.figure() else { return };
        plot::show(ui, cx, "Raney’s machine", |canvas, cx| {
            let mut picture = figure.picture(work, canvas.size);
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
