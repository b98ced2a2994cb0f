//! The Reduce view: Euclid's algorithm, by hand or played.

mod start;
mod trace;
mod walk;

use egui::Ui;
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
        model::{Command, Message, Move, Player, Selection, ViewContext, ViewId},
        widgets::{self, action::Action, panel, panel::PanelSize, plot},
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

pub struct ReduceView {
    source: StartRule,
    strategy: Strategy,
    /// The selected lattice when the walk began. Another selection begins another walk.
    lattice: Lattice,
    walk: Walk,
    storyboard: bool,
    camera: Option<Camera>,
    player: Player,
    /// Whether Play redoes the steps of a route, rather than follow the strategy.
    is_on_route: bool,
    /// The matrix before the last change, and the time of that change.
    last_change: Option<(Matrix, f64)>,
    start: StartPanel,
    trace: TracePanel,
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
            player: Player::default(),
            is_on_route: false,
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
        (self.walk, self.camera, self.last_change) = (walk, None, None);
        self.player.stop();
    }

    fn play_route(&mut self, route: Option<Reduction>, cx: &ViewContext) {
        if let Some(route) = route {
            self.begin(Walk::along(&route));
            self.is_on_route = true;
            self.player.toggle(cx.egui, 0.0);
        }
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

    /// A command that moves through the walk, which stops Play.
    fn take_steps(&mut self, command: Command, now: f64) {
        self.player.stop();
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
            _ => {}
        }
    }

    fn by_hand(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        widgets::heading(
            ui,
            text!("Take a step. A row step keeps the [lattice]; a column step shears it."),
        );
        let (width, current) = (ui.available_width(), self.walk.reduction().current());
        for step in Step::ALL {
            Action::new(phrases::steps(step, 1), Command::Step(step))
                .enabled(step.allowed(current) > 0)
                .at_least(width)
                .show(ui, cx);
        }
        ui.horizontal(|ui| {
            for action in [
                Action::new("Undo", Command::Undo).enabled(self.walk.can_undo()),
                Action::new("Redo", Command::Redo).enabled(self.walk.can_redo()),
                Action::new("Restart", Command::Move(Move::First)).enabled(self.walk.can_undo()),
            ] {
                action.at_least((width - 12.0) / 3.0).show(ui, cx);
            }
        });
        widgets::heading(ui, "The strategy that Step, Play steps and Finish follow");
        widgets::choose(ui, &mut self.strategy, &STRATEGIES);
    }

    fn toolbar(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let goes_on = !self.walk.reduction().is_reduced();
        let play =
            Action::new(if self.player.is_on() { "Stop" } else { "Play steps" }, Command::Play);
        Action::new("Step", Command::Move(Move::Down)).enabled(goes_on).show(ui, cx);
        play.enabled(goes_on || self.walk.can_undo()).at_least(88.0).show(ui, cx);
        Action::new("Finish", Command::Move(Move::Last)).enabled(goes_on).show(ui, cx);
        ui.add_space(8.0);
        ui.checkbox(&mut self.storyboard, "All steps at once");
    }

    fn plot(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let now = cx.egui.time();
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

    fn update(&mut self, cx: &mut ViewContext) {
        let selection = cx.selection;
        if selection.lattice() != self.lattice {
            self.source =
                if self.source == StartRule::Own { StartRule::Diagonal } else { self.source };
            self.lattice = selection.lattice();
            self.begin(Walk::new(Reduction::starting_at(self.source.matrix(self.lattice))));
        }
        if self.player.tick(cx.egui, PLAY_PERIOD) {
            let step = if self.is_on_route { |walk: &mut Walk, _| walk.redo() } else { Walk::play };
            self.change(cx.egui.time(), step);
            if self.walk.reduction().is_reduced() {
                self.player.stop();
            }
        }
        self.trace.update(cx, self.walk.reduction());
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let reduction = self.walk.reduction();
        match command {
            Command::Step(_) | Command::Move(_) | Command::Undo | Command::Redo => {
                self.take_steps(command, cx.egui.time());
            }
            Command::Play => {
                if reduction.is_reduced() {
                    self.take_steps(Command::Move(Move::First), cx.egui.time());
                }
                self.is_on_route = false;
                self.player.toggle(cx.egui, 0.0);
            }
            Command::NextStrategy => self.strategy = widgets::following(self.strategy, &STRATEGIES),
            Command::NextFraming => self.storyboard = !self.storyboard,
            Command::NextList => self.play_route(self.trace.next_route(reduction), cx),
            Command::Open => {
                if let Some(lattice) = trace::final_lattice(reduction) {
                    cx.jump(ViewId::Lattice, lattice);
                }
            }
            _ => {
                self.camera = plot::zoomed(command, self.camera, || {
                    self.figure().picture(reduction, None, cx.canvas).view
                });
            }
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let [steps, trace] = panel::both(
            ui,
            cx,
            PanelSize::new(ui, "Start and steps", 0.2, 260.0..=300.0).preferred(),
            PanelSize::new(ui, "Route", 0.25, 250.0..=400.0),
        );
        steps.show(ui, cx, |ui, cx| {
            widgets::scrolled(ui, |ui| {
                let input = self.walk.reduction().input();
                if let Some(choice) =
                    self.start.show(ui, cx.selection.all(), self.lattice, input, self.source)
                {
                    self.choose(choice, cx);
                }
                self.by_hand(ui, cx);
            });
        });
        trace.show(ui, cx, |ui, cx| {
            let route = self.trace.show(ui, cx, self.walk.reduction());
            self.play_route(route, cx);
        });
        widgets::stage(ui, |ui| {
            widgets::introduction(ui, cx, ViewId::Reduce.explanation());
            widgets::toolbar(ui, cx, |ui, cx| self.toolbar(ui, cx));
            self.plot(ui, cx);
        });
    }

    fn settings(&self) -> ReduceSettings {
        ReduceSettings {
            source: self.source,
            strategy: self.strategy,
            work: Some((self.figure(), self.lattice)),
        }
    }

    fn drawing(&self, _: &Selection) -> Option<Drawing> {
        Some(Drawing::new(self.figure()))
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
