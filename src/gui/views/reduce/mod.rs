//! The Reduce view: Euclid's algorithm, by hand or played.

mod start;
mod trace;
mod walk;

use egui::{Atom, Button, Ui, vec2};
use serde::{Deserialize, Serialize};

use self::{
    start::{Choice, StartPanel, StartRule},
    trace::TracePanel,
    walk::Walk,
};
use super::View;
use crate::{
    figures::{Drawing, Figure, ReduceFigure, reduce::Motion},
    gui::{
        model::{Command, Message, Move, Selection, ViewContext, ViewId},
        widgets::{self, panel, panel::PanelSize, plot},
    },
    math::{Lattice, Matrix, Reduction, Run, Step, Strategy},
    notation::phrases,
    scene::Camera,
    text::text,
};

/// Seconds that a step moves, and seconds from one played step to the next.
const MOTION_TIME: f64 = 0.5;
const PLAY_PERIOD: f64 = 1.0;

const STRATEGIES: [(Strategy, &str); 3] = [
    (Strategy::RowsFirst, "Rows first"),
    (Strategy::ColumnsFirst, "Columns first"),
    (Strategy::Alternating, "Alternating"),
];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ReduceSettings {
    source: StartRule,
    strategy: Strategy,
    /// The reduction, and the lattice that was selected for it.
    work: Option<(ReduceFigure, Lattice)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Playing {
    No,
    Strategy,
    Route,
}

pub struct ReduceView {
    source: StartRule,
    strategy: Strategy,
    /// The selected lattice when the walk began. Another selection begins another walk.
    lattice: Lattice,
    walk: Walk,
    storyboard: bool,
    camera: Option<Camera>,
    playing: Playing,
    /// The matrix before the last change, and the time of that change.
    last_change: Option<(Matrix, f64)>,
    start: StartPanel,
    trace: TracePanel,
}

fn button(ui: &mut Ui, name: &str, width: f32, enabled: bool, command: Command) -> Option<Command> {
    let centred = Button::new((Atom::grow(), name, Atom::grow()))
        .gap(0.0)
        .min_size(vec2(width.max(0.0), 0.0));
    let response = ui.add_enabled(enabled, centred.wrap_mode(egui::TextWrapMode::Extend));
    command.explain(response, name).clicked().then_some(command)
}

impl ReduceView {
    pub fn new(
        ReduceSettings { source, strategy, work }: ReduceSettings,
        selected: Lattice,
    ) -> Self {
        let resumed =
            work.and_then(|(figure, lattice)| Some((figure.reduction().ok()?, figure, lattice)));
        let (reduction, storyboard, camera, lattice) = match resumed {
            Some((reduction, figure, lattice)) => {
                (reduction, figure.storyboard, figure.camera, lattice)
            }
            None => (Reduction::starting_at(source.matrix(selected)), false, None, selected),
        };
        let (start, trace) = (StartPanel::default(), TracePanel::default());
        Self {
            source,
            strategy,
            lattice,
            walk: Walk::new(reduction),
            storyboard,
            camera,
            playing: Playing::No,
            last_change: None,
            start,
            trace,
        }
    }

    pub fn figure(&self) -> ReduceFigure {
        let reduction = self.walk.reduction();
        ReduceFigure {
            input: reduction.input(),
            runs: reduction.runs().to_vec(),
            storyboard: self.storyboard,
            camera: self.camera,
        }
    }

    fn begin(&mut self, walk: Walk) {
        (self.walk, self.camera, self.playing, self.last_change) = (walk, None, Playing::No, None);
    }

    fn choose(&mut self, choice: Choice, cx: &mut ViewContext) {
        self.lattice = cx.selection.lattice();
        let (source, input) = match choice {
            Choice::From(source) => (source, source.matrix(self.lattice)),
            Choice::Own(input) => (StartRule::Own, input),
        };
        self.source = source;
        self.begin(Walk::new(Reduction::starting_at(input)));
        if let Ok(lattice) = Lattice::from_basis(input) {
            self.lattice = lattice;
            cx.send(Message::Select(lattice));
        }
    }

    /// Changes the walk, and moves the picture from the old matrix to the new.
    fn change(&mut self, now: f64, change: impl FnOnce(&mut Walk, Strategy)) {
        let before = self.walk.reduction().current();
        change(&mut self.walk, self.strategy);
        if before != self.walk.reduction().current() {
            self.last_change = Some((before, now));
        }
    }

    fn run(&mut self, command: Command, now: f64) {
        let was_playing = std::mem::replace(&mut self.playing, Playing::No);
        match command {
            Command::Step(step) => self.change(now, |walk, _| walk.take(Run { step, count: 1 })),
            Command::Move(Move::Down) => {
                self.change(now, |walk, strategy| walk.advance(strategy, 1));
            }
            Command::Move(Move::PageDown) => {
                self.change(now, |walk, strategy| walk.advance(strategy, u64::MAX));
            }
            Command::Move(Move::Up) | Command::Undo => self.change(now, |walk, _| walk.undo()),
            Command::Move(Move::PageUp) => self.change(now, |walk, _| walk.undo_run()),
            Command::Redo => self.change(now, |walk, _| walk.redo()),
            Command::Move(Move::First) => {
                self.walk.go_to(0);
                self.last_change = None;
            }
            Command::Move(Move::Last) => {
                while !self.walk.reduction().is_reduced() {
                    self.walk.advance(self.strategy, u64::MAX);
                }
                self.last_change = None;
            }
            Command::Play if was_playing == Playing::No => {
                if self.walk.reduction().is_reduced() {
                    self.run(Command::Move(Move::First), now);
                }
                self.playing = Playing::Strategy;
            }
            Command::Play => {}
            Command::NextStrategy => self.strategy = widgets::following(self.strategy, &STRATEGIES),
            _ => self.playing = was_playing,
        }
    }

    fn play(&mut self, ui: &Ui, now: f64) {
        if self.playing == Playing::No {
            return;
        }
        match self.last_change.map(|(_, time)| time + PLAY_PERIOD - now) {
            Some(wait) if wait > 0.0 => return ui.ctx().request_repaint_after_secs(wait as f32),
            _ if self.playing == Playing::Route => self.change(now, |walk, _| walk.redo()),
            _ => self.change(now, Walk::play),
        }
        if self.walk.reduction().is_reduced() {
            self.playing = Playing::No;
        }
        ui.ctx().request_repaint();
    }

    /// Returns the command of the button that was pressed.
    fn by_hand(&mut self, ui: &mut Ui) -> Option<Command> {
        widgets::heading(
            ui,
            text!("Take a step. A row step keeps the [lattice]; a column step shears it."),
        );
        let (width, current) = (ui.available_width(), self.walk.reduction().current());
        let step = |step: Step| {
            button(
                ui,
                &phrases::steps(step, 1).to_string(),
                width,
                step.allowed(current) > 0,
                Command::Step(step),
            )
        };
        let pressed = Step::ALL.map(step).into_iter().flatten().next();
        let history = [
            ("Undo", self.walk.can_undo(), Command::Undo),
            ("Redo", self.walk.can_redo(), Command::Redo),
            ("Restart", self.walk.can_undo(), Command::Move(Move::First)),
        ];
        let history = ui.horizontal(|ui| {
            history.map(|(name, enabled, command)| {
                button(ui, name, (width - 12.0) / 3.0, enabled, command)
            })
        });
        widgets::heading(ui, "The strategy that Step, Play steps and Finish follow");
        self.strategy = ui
            .horizontal_wrapped(|ui| widgets::choice(ui, self.strategy, &STRATEGIES))
            .inner
            .unwrap_or(self.strategy);
        pressed.or(history.inner.into_iter().flatten().next())
    }

    /// Returns the command of the button that was pressed.
    fn toolbar(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> Option<Command> {
        widgets::introduction(ui, cx, ViewId::Reduce.explanation());
        let goes_on = !self.walk.reduction().is_reduced();
        let buttons = [
            ("Step", 50.0, goes_on, Command::Move(Move::Down)),
            (
                if self.playing == Playing::No { "Play steps" } else { "Stop" },
                88.0,
                goes_on || self.walk.can_undo(),
                Command::Play,
            ),
            ("Finish", 58.0, goes_on, Command::Move(Move::Last)),
        ];
        widgets::toolbar(ui, cx, |ui, _| {
            let pressed = buttons
                .map(|(name, width, enabled, command)| button(ui, name, width, enabled, command));
            ui.add_space(8.0);
            ui.checkbox(&mut self.storyboard, "All steps at once");
            pressed.into_iter().flatten().next()
        })
    }

    fn plot(&mut self, ui: &mut Ui, cx: &mut ViewContext, now: f64) {
        let motion = self
            .last_change
            .map(|(from, time)| (from, (now - time) / MOTION_TIME))
            .filter(|&(_, t)| t < 1.0);
        let motion = motion.map(|(from, t)| Motion { from, share: t * t * (3.0 - 2.0 * t) });
        if motion.is_some() {
            ui.ctx().request_repaint();
        }
        plot::show(ui, cx, "The rows as arrows", |canvas, _| {
            let (figure, reduction, size) = (self.figure(), self.walk.reduction(), canvas.size);
            if self.storyboard {
                return figure.scene(reduction, canvas.size);
            }
            let mut picture = canvas.steered(&mut self.camera, |camera| {
                ReduceFigure { camera, ..figure.clone() }.picture(reduction, motion, size)
            });
            canvas.name_point(&mut picture);
            picture.scene
        });
    }
}

impl View for ReduceView {
    type Settings = ReduceSettings;
    type Figure = ReduceFigure;

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (now, selection) = (ui.ctx().time(), cx.selection);
        if selection.lattice() != self.lattice {
            self.source =
                if self.source == StartRule::Own { StartRule::Diagonal } else { self.source };
            self.lattice = selection.lattice();
            self.begin(Walk::new(Reduction::starting_at(self.source.matrix(self.lattice))));
        }
        for &command in &cx.commands {
            self.run(command, now);
        }
        if cx.pressed(Command::NextFraming) {
            self.storyboard = !self.storyboard;
        }
        self.play(ui, now);
        let (mut choice, mut pressed) = (None, None);
        let [steps, trace] = panel::both(
            ui,
            cx,
            PanelSize::new(ui, "Start and steps", 0.2, 260.0..=300.0).preferred(),
            PanelSize::new(ui, "Route", 0.25, 250.0..=400.0),
        );
        steps.show(ui, cx, |ui, _| {
            widgets::scrolled(ui, |ui| {
                choice = self.start.show(
                    ui,
                    selection.all(),
                    self.lattice,
                    self.walk.reduction().input(),
                    self.source,
                );
                pressed = self.by_hand(ui);
            });
        });
        let route = trace.show(ui, cx, |ui, cx| self.trace.show(ui, cx, self.walk.reduction()));
        widgets::stage(ui, |ui| {
            pressed = self.toolbar(ui, cx).or(pressed);
            self.plot(ui, cx, now);
        });

        if choice.is_some() || pressed.is_some() || route.is_some() {
            ui.ctx().request_repaint();
        }
        if let Some(choice) = choice {
            self.choose(choice, cx);
        } else if let Some(command) = pressed {
            self.run(command, now);
        } else if let Some(route) = route {
            self.begin(Walk::along(&route));
            self.playing = Playing::Route;
        }
    }

    fn settings(&self) -> ReduceSettings {
        ReduceSettings {
            source: self.source,
            strategy: self.strategy,
            work: Some((self.figure(), self.lattice)),
        }
    }

    fn drawing(&mut self, _: &Selection) -> Option<Drawing> {
        Drawing::at_once(self.figure())
    }

    fn restore(&mut self, figure: ReduceFigure, selection: &mut Selection) {
        let lattice = Lattice::from_basis(figure.input).unwrap_or(selection.lattice());
        selection.select(lattice);
        *self = Self::new(
            ReduceSettings {
                source: StartRule::Own,
                strategy: self.strategy,
                work: Some((figure, lattice)),
            },
            lattice,
        );
    }

    fn on_hide(&mut self) {
        self.trace.pause();
    }

    fn plays_itself(&self) -> bool {
        true
    }
}
