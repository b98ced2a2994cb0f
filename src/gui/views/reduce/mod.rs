//! The Reduce view: Euclid's algorithm, by hand or played.

mod board;
mod start;
mod trace;
mod walk;

use egui::Ui;
use serde::{Deserialize, Serialize};

use self::{
    start::{Choice, StartPanel, StartRule},
    trace::{Request, TracePanel},
    walk::Walk,
};
use super::View;
use crate::{
    figures::{Drawing, Figure, ReduceFigure, reduce::Motion},
    gui::{
        model::{Command, Message, Move, Player, Selection, ViewContext, ViewId},
        style::{Icon, measures::MOTION_TIME},
        widgets::{self, Button, menu, panel, panel::PanelSize, plot, plot::Plot},
    },
    math::{Lattice, Matrix, Reduction, Run, Strategy},
    notation::sentences,
    scene::Camera,
    text::text,
};

/// Seconds from one played step to the next.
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

    /// The one bar that steps and plays.
    fn transport(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (goes_on, can_undo) = (!self.walk.reduction().is_reduced(), self.walk.can_undo());
        let play = if self.player.is_on() {
            Button::icon(Icon::Pause, "Stop")
        } else {
            Button::icon(Icon::Play, "Play steps")
        };
        let buttons = [
            (Button::icon(Icon::First, "Restart").enabled(can_undo), Command::Move(Move::First)),
            (Button::icon(Icon::Undo, "Undo").enabled(can_undo), Command::Undo),
            (Button::icon(Icon::Redo, "Redo").enabled(self.walk.can_redo()), Command::Redo),
            (Button::new("Step").primary().enabled(goes_on), Command::Move(Move::Down)),
            (play.enabled(goes_on || can_undo), Command::Play),
            (Button::icon(Icon::Last, "Finish").enabled(goes_on), Command::Move(Move::Last)),
        ];
        widgets::transport(ui, cx, buttons, |ui| {
            Button::icon(Icon::Options, "Strategy").menu(ui, |ui| {
                widgets::tick(ui, &mut self.storyboard, "All steps at once");
                menu::section(ui, "Step, Play and Finish take");
                for (strategy, name) in STRATEGIES {
                    if menu::option(ui, name, strategy == self.strategy).clicked() {
                        self.strategy = strategy;
                    }
                }
            });
        });
    }

    fn plot(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let now = cx.egui.time();
        let motion = self
            .last_change
            .map(|(from, time)| (from, (now - time) / MOTION_TIME))
            .filter(|&(_, t)| t < 1.0 && cx.has_motion);
        let motion = motion.map(|(from, t)| Motion { from, share: plot::eased(t) });
        if motion.is_some() {
            ui.ctx().request_repaint();
        }
        let current = self.walk.reduction().current();
        let plot =
            Plot::new("The rows as arrows", text!("{}. {}", current, sentences::stage(current)));
        plot.without_heading().with_zoom_buttons(!self.storyboard).show(ui, cx, |canvas, _| {
            let (figure, reduction, size) = (self.figure(), self.walk.reduction(), canvas.room);
            if self.storyboard {
                return figure.scene(reduction, canvas.room.size);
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
                if let Some(lattice) = board::final_lattice(reduction) {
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
        let size = PanelSize { name: "Start and steps", share: 0.29, least: 340.0, most: 440.0 };
        panel::left(ui, cx, size).show(ui, cx, |ui, cx| {
            widgets::scrolled(ui, "The reduction", |ui| {
                let input = self.walk.reduction().input();
                if let Some(choice) =
                    self.start.show(ui, cx.selection.all(), self.lattice, input, self.source)
                {
                    self.choose(choice, cx);
                }
                board::show(ui, cx, self.walk.reduction());
                match self.trace.show(ui, cx, self.walk.reduction()) {
                    Some(Request::Play(route)) => self.play_route(Some(route), cx),
                    Some(Request::UndoRuns(count)) => {
                        self.player.stop();
                        self.change(cx.egui.time(), |walk, _| {
                            (0..count).for_each(|_| walk.undo_run());
                        });
                    }
                    None => {}
                }
            });
        });
        widgets::stage(ui, |ui| {
            if !cx.is_presenting {
                self.transport(ui, cx);
            }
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

    fn has_transport(&self) -> bool {
        true
    }

    fn player(&self) -> Option<&Player> {
        Some(&self.player)
    }
}
