//! The Proof view: a few sentences, and a picture that the reader moves.

mod controls;
mod pointer;
mod text;

use egui::Ui;

use crate::{
    figures::{
        ProofFigure,
        proof::{Passage, ProofStep},
    },
    gui::{
        model::{Command, Message, Move, Player, ViewContext},
        views::Pane,
        widgets::{
            self,
            panel::{self, PanelSize},
            plot::Plot,
        },
    },
    math::Lattice,
};

/// Seconds from one played frame to the next.
const PLAY_PERIOD: f64 = 1.4;

#[derive(Default)]
pub struct ProofPane {
    pub figure: ProofFigure,
    held: Option<pointer::Held>,
    /// What was selected when an example took its place.
    own: Option<Lattice>,
    player: Player,
    /// The frames that Play has yet to show.
    film: std::vec::IntoIter<ProofFigure>,
    /// The lattice of the last frame. Any other stops Play.
    played: Option<Lattice>,
}

impl ProofPane {
    fn go_to(&mut self, step: ProofStep) {
        if step != self.figure.step {
            self.figure = ProofFigure::new(step, self.figure.lattice);
            self.stop();
        }
    }
}

impl Pane for ProofPane {
    fn update(&mut self, cx: &mut ViewContext) {
        if self.held.is_some() || self.played != Some(self.figure.lattice) {
            self.player.stop();
        }
        if self.player.tick(cx.egui, PLAY_PERIOD) {
            let Some(frame) = self.film.next() else { return self.player.stop() };
            cx.send(Message::Select(frame.lattice));
            self.played = Some(frame.lattice);
            self.figure = frame;
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        if command == Command::Play {
            self.film = self.figure.film(cx.selection.all()).into_iter();
            self.played = Some(self.figure.lattice);
            return self.player.toggle(cx.egui, 0.0);
        }
        self.player.stop();
        let number = self.figure.step.number();
        let wanted = match command {
            Command::Move(Move::PageUp) => ProofStep::numbered(number - 1),
            Command::Move(Move::PageDown) => ProofStep::numbered(number + 1),
            Command::Move(Move::First) => Some(ProofStep::Question),
            Command::Move(Move::Last) => Some(ProofStep::Sum),
            _ => return self.act(command, cx),
        };
        self.go_to(wanted.unwrap_or(self.figure.step));
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let size = PanelSize { name: "Explanation", share: 0.34, least: 340.0, most: 540.0 };
        panel::left(ui, cx, size).show(ui, cx, |ui, cx| self.explanation(ui, cx));
        widgets::stage(ui, |ui| {
            let words = self.figure.words(cx.selection.all());
            let finding = words.iter().find(|passage| matches!(passage, Passage::Finding(..)));
            let has_plane = !matches!(self.figure.step, ProofStep::Question | ProofStep::Sum);
            let plot =
                Plot::new(self.figure.step.title(), finding.map(Passage::text)).without_heading();
            plot.with_zoom_buttons(has_plane)
                .with_top_taken(self.figure.step == ProofStep::Stuck)
                .show(ui, cx, |canvas, cx| self.plot(canvas, cx));
        });
    }

    fn opened_from(&mut self, selected: Lattice) {
        self.own = Some(selected).filter(|&own| own != self.figure.lattice).or(self.own);
    }

    fn stop(&mut self) {
        self.held = None;
        self.player.stop();
    }

    fn player(&self) -> Option<&Player> {
        Some(&self.player)
    }
}
