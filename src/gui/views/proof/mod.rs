//! The Proof view: a few sentences, and a picture that the reader moves.

mod controls;
mod pointer;
mod text;

use egui::Ui;

use super::View;
use crate::{
    figures::{
        Drawing, Figure, ProofFigure,
        proof::{Moves, Passage, ProofStep},
    },
    gui::{
        model::{Command, Message, Move, Player, Selection, ViewContext},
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

/// An entry of [a c; d b].
#[derive(Clone, Copy, PartialEq, Eq)]
struct Entry {
    row: usize,
    column: usize,
}

pub struct ProofView {
    figure: ProofFigure,
    /// The entry that the keys change in step 2.
    entry: Entry,
    held: Option<pointer::Held>,
    /// What was selected when an example took its place.
    own: Option<Lattice>,
    player: Player,
    /// The frames that Play has yet to show.
    film: std::vec::IntoIter<ProofFigure>,
}

impl ProofView {
    pub fn new(figure: Option<ProofFigure>, selected: Lattice) -> Self {
        let figure = figure.filter(|figure| figure.check().is_ok());
        Self {
            figure: figure.unwrap_or_else(|| ProofFigure::new(ProofStep::Question, selected)),
            entry: Entry { row: 1, column: 0 },
            held: None,
            own: None,
            player: Player::default(),
            film: std::vec::IntoIter::default(),
        }
    }

    fn go_to(&mut self, step: ProofStep) {
        if step != self.figure.step {
            self.figure = ProofFigure::new(step, self.figure.lattice);
            self.on_hide();
        }
    }

    /// Starts afresh on another lattice. While only p moves, the camera stays.
    fn follow(&mut self, lattice: Lattice) {
        let old = std::mem::replace(&mut self.figure.lattice, lattice);
        if old != lattice {
            self.player.stop();
            let only_p = old.index() == lattice.index()
                && old.diagonal_form().e() == lattice.diagonal_form().e();
            let camera = self
                .figure
                .moves
                .camera
                .filter(|_| only_p && self.figure.step >= ProofStep::Sorting);
            self.figure.moves = Moves { camera, ..Moves::default() };
        }
    }
}

impl View for ProofView {
    type Settings = ProofFigure;
    type Figure = ProofFigure;

    fn update(&mut self, cx: &mut ViewContext) {
        self.follow(cx.selection.lattice());
        if self.held.is_some() {
            self.player.stop();
        }
        if self.player.tick(cx.egui, PLAY_PERIOD) {
            let Some(frame) = self.film.next() else { return self.player.stop() };
            cx.send(Message::Select(frame.lattice));
            self.figure = frame;
        }
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        if command == Command::Play {
            self.film = self.figure.film(cx.selection.all()).into_iter();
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
            plot.with_zoom_buttons(has_plane).show(ui, cx, |canvas, cx| self.plot(canvas, cx));
        });
    }

    fn settings(&self) -> ProofFigure {
        self.figure.clone()
    }

    fn drawing(&self, _: &Selection) -> Option<Drawing> {
        Some(Drawing::new(self.figure.clone()))
    }

    fn restore(&mut self, figure: ProofFigure, selection: &mut Selection) {
        let own = Some(selection.lattice()).filter(|&own| own != figure.lattice).or(self.own);
        selection.select(figure.lattice);
        *self = Self { own, ..Self::new(Some(figure), selection.lattice()) };
    }

    fn on_hide(&mut self) {
        self.held = None;
        self.player.stop();
    }

    fn player(&self) -> Option<&Player> {
        Some(&self.player)
    }
}
