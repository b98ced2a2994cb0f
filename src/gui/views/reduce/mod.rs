//! The Reduce view: Euclid's algorithm, by hand or played.

mod board;
mod start;
mod trace;
mod walk;

use egui::Ui;

use self::{
    start::{Choice, StartPanel},
    trace::{Request, TracePanel},
    walk::Walk,
};
use crate::{
    figures::{
        Figure, Focus, ReduceFigure,
        reduce::{Motion, StartRule},
    },
    gui::{
        model::{Command, Message, Move, Player, ViewContext, ViewId},
        style::{Icon, measures::MOTION_TIME},
        views::Pane,
        widgets::{
            self, Button, menu,
            panel::{self, PanelSize},
            plot::{self, Plot},
        },
    },
    math::{Matrix, Reduction, Run, Strategy},
    notation::sentences,
    text::text,
};

/// Seconds from one played step to the next.
const PLAY_PERIOD: f64 = 1.0;

const KEPT_ROUTES: usize = 3;

const STRATEGIES: [(Strategy, &str); 3] = [
    (Strategy::RowsFirst, "Rows first"),
    (Strategy::ColumnsFirst, "Columns first"),
    (Strategy::Alternating, "Alternating"),
];

#[derive(Default)]
pub struct ReducePane {
    pub figure: ReduceFigure,
    /// The figure's steps as they were taken, and those that can be redone.
    walk: Walk,
    player: Player,
    /// Whether Play redoes the steps of a route, rather than follow the strategy.
    is_on_route: bool,
    /// The matrix before the last change, and the time of that change.
    last_change: Option<(Matrix, f64)>,
    start: StartPanel,
    trace: TracePanel,
}

impl ReducePane {
    fn play_route(&mut self, route: Option<Reduction>, cx: &mut ViewContext) {
        if let Some(route) = route {
            self.change(cx, |walk, _| *walk = Walk::along(&route));
            self.figure.camera = None;
            self.last_change = None;
            self.is_on_route = true;
            self.player.stop();
            self.player.toggle(cx.egui, 0.0);
        }
    }

    fn choose(choice: Choice, cx: &mut ViewContext) {
        let lattice = cx.selection.lattice();
        cx.edit(move |figure: &mut ReduceFigure| {
            (figure.start, figure.sailbasis) = match choice {
                Choice::From(rule, sailbasis) => (rule, sailbasis),
                Choice::Own(_) => (StartRule::Diagonal, 0),
            };
            figure.restart(if let Choice::Own(input) = choice {
                input
            } else {
                figure.start_of(lattice)
            });
        });
    }

    /// Changes the walk, and moves the picture from the old matrix to the new.
    fn change(&mut self, cx: &mut ViewContext, change: impl FnOnce(&mut Walk, Strategy)) {
        let before = self.walk.reduction().clone();
        change(&mut self.walk, self.figure.strategy);
        let after = self.walk.reduction();
        if before == *after {
            return;
        }
        self.last_change = Some((before.current(), cx.egui.time()));
        let earlier = &mut self.figure.earlier;
        if before.is_reduced() && !earlier.iter().any(|runs| runs == before.runs()) {
            earlier.push(before.runs().to_vec());
            earlier.drain(..earlier.len().saturating_sub(KEPT_ROUTES));
        }
        self.figure.runs = after.runs().to_vec();
        if let Focus::Lattice(own) = self.figure.focus()
            && !self.figure.is_about(cx.selection.lattice())
        {
            cx.send(Message::Select(own));
        }
    }

    /// A command that moves through the walk, which stops Play.
    fn take_steps(&mut self, command: Command, cx: &mut ViewContext) {
        self.player.stop();
        match command {
            Command::Step(step) => self.change(cx, |walk, _| walk.take(Run { step, count: 1 })),
            Command::Move(Move::Down) => {
                self.change(cx, |walk, strategy| walk.advance(strategy, 1));
            }
            Command::Move(Move::PageDown) => {
                self.change(cx, |walk, strategy| walk.advance(strategy, u64::MAX));
            }
            Command::Move(Move::Up) | Command::Undo => self.change(cx, |walk, _| walk.undo()),
            Command::Move(Move::PageUp) => self.change(cx, |walk, _| walk.undo_run()),
            Command::Redo => self.change(cx, |walk, _| walk.redo()),
            Command::Move(Move::First) => {
                self.change(cx, |walk, _| walk.go_to(0));
                self.last_change = None;
            }
            Command::Move(Move::Last) => {
                self.change(cx, |walk, strategy| {
                    while !walk.reduction().is_reduced() {
                        walk.advance(strategy, u64::MAX);
                    }
                });
                self.last_change = None;
            }
            _ => {}
        }
    }

    /// The one bar that steps and plays.
    fn transport(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let goes_on = !self.walk.reduction().is_reduced();
        let can_undo = self.walk.can_undo();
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
                widgets::tick(ui, &mut self.figure.storyboard, "All steps at once");
                widgets::menu_section(ui, "Step, Play and Finish take");
                for (strategy, name) in STRATEGIES {
                    if menu::option(ui, name, strategy == self.figure.strategy).clicked() {
                        self.figure.strategy = strategy;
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
        plot.without_heading().with_zoom_buttons(!self.figure.storyboard).show(
            ui,
            cx,
            |canvas, _| {
                let figure = self.figure.clone();
                let reduction = self.walk.reduction();
                let size = canvas.room;
                if self.figure.storyboard {
                    return figure.picture(reduction, canvas.room);
                }
                let mut picture = canvas.steered(&mut self.figure.camera, |camera| {
                    ReduceFigure { camera, ..figure.clone() }.plane(reduction, motion, size)
                });
                canvas.name_point(&mut picture);
                picture.scene
            },
        );
    }
}

impl Pane for ReducePane {
    fn update(&mut self, cx: &mut ViewContext) {
        let walked = self.walk.reduction();
        if (walked.input() != self.figure.input || walked.runs() != self.figure.runs)
            && let Ok(reduction) = self.figure.reduction()
        {
            self.walk = Walk::new(reduction);
            self.last_change = None;
            self.player.stop();
        }
        if self.player.tick(cx.egui, PLAY_PERIOD) {
            let step = if self.is_on_route { |walk: &mut Walk, _| walk.redo() } else { Walk::play };
            self.change(cx, step);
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
                self.take_steps(command, cx);
            }
            Command::Play => {
                if reduction.is_reduced() {
                    self.take_steps(Command::Move(Move::First), cx);
                }
                self.is_on_route = false;
                self.player.toggle(cx.egui, 0.0);
            }
            Command::NextStrategy => {
                self.figure.strategy = widgets::following(self.figure.strategy, &STRATEGIES);
            }
            Command::NextFraming => self.figure.storyboard = !self.figure.storyboard,
            Command::NextList => self.play_route(self.trace.next_route(reduction), cx),
            Command::Open => {
                if let Some(lattice) = board::final_lattice(reduction) {
                    cx.jump(ViewId::Lattice, lattice);
                }
            }
            _ => {
                self.figure.camera = plot::zoomed(command, self.figure.camera, || {
                    self.figure.plane(reduction, None, cx.canvas).view
                });
            }
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let size = PanelSize { name: "Start and steps", share: 0.29, least: 340.0, most: 440.0 };
        panel::left(ui, cx, size).show(ui, cx, |ui, cx| {
            widgets::scrolled(ui, "The reduction", |ui| {
                if let Some(choice) = self.start.show(ui, cx.selection, &self.figure) {
                    Self::choose(choice, cx);
                }
                self.trace.summary(ui);
                board::show(ui, cx, self.walk.reduction());
                match self.trace.show(ui, cx, &self.figure, self.walk.reduction()) {
                    Some(Request::Play(route)) => self.play_route(Some(route), cx),
                    Some(Request::UndoRuns(count)) => {
                        self.player.stop();
                        self.change(cx, |walk, _| {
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

    fn stop(&mut self) {
        self.player.stop();
        self.trace.pause();
    }

    fn has_transport(&self) -> bool {
        true
    }

    fn player(&self) -> Option<&Player> {
        Some(&self.player)
    }
}
